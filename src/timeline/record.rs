//! One checked run of the solver, small enough to pass from the worker to the page.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::instance::{Draft, Id, Instance};
use crate::methods::{Move, Solver};
use crate::number::{Exact, Fraction, Whole};
use crate::plan::{Flaw, MinimumCut, Settled};

#[derive(Serialize, Deserialize)]
pub(crate) struct Record {
    pub(super) lists: Draft,
    pub(super) rounds: Vec<RoundRecord>,
    pub(super) settled: Vec<Settled>,
    pub(super) volume: Exact,
    pub(super) cost: Exact,
    pub(super) minimum_cut: MinimumCut,
    pub(super) fit_flows: Vec<(usize, Whole)>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct RoundRecord {
    pub group: Id,
    /// Where its members stand in the timeline's orders.
    pub breweries: Range<usize>,
    pub stores: Range<usize>,
    /// In the model's units.
    pub(super) volume: Whole,
    pub level: Option<Fraction>,
    pub first_step: usize,
    pub paths: usize,
    pub parent: Option<usize>,
    /// If it splits, the round of the side that is not choked. The choked side's round is the very next.
    pub rest: Option<usize>,
}

impl RoundRecord {
    pub fn last_step(&self) -> usize {
        let pour = usize::from(self.level.is_some());
        self.first_step + pour + self.paths + usize::from(self.rest.is_some())
    }
}

impl Record {
    /// Solves and checks. `report` hears, after each step, how many breweries have settled.
    pub fn of(instance: &Instance, mut report: impl FnMut(usize)) -> Result<Self, Flaw> {
        let mut solver = Solver::new(instance);
        let (mut rounds, mut fit_flows) = (Vec::<RoundRecord>::new(), Vec::new());
        // One for each waiting group.
        let mut parents = vec![None];
        let (mut step, mut breweries_settled, mut stores_settled) = (0, 0, 0);
        while let Some(made) = solver.advance() {
            step += 1;
            let (group, count) = (&solver.round.group, rounds.len());
            if made == Move::Pour || (made == Move::Settle && solver.round.is_idle()) {
                let parent = parents.pop().flatten();
                parent
                    .filter(|&parent| parent + 1 < count)
                    .into_iter()
                    .for_each(|it: usize| rounds[it].rest = Some(count));
                rounds.push(RoundRecord {
                    group: group.id(),
                    breweries: breweries_settled..breweries_settled + group.breweries.len(),
                    stores: stores_settled..stores_settled + group.stores.len(),
                    volume: group.volume.clone(),
                    level: solver.round.level(&solver.model),
                    first_step: step,
                    paths: 0,
                    parent,
                    rest: None,
                });
            }
            match made {
                Move::Fit => fit_flows = solver.router.flows().collect(),
                Move::Augment => rounds[count - 1].paths += 1,
                Move::Split => parents.extend([Some(count - 1); 2]),
                Move::Settle => {
                    breweries_settled += group.breweries.len();
                    stores_settled += group.stores.len();
                }
                Move::Pour | Move::Cut | Move::Done => {}
            }
            report(breweries_settled);
        }
        let solution = solver.into_solution();
        let minimum_cut = solution.proof()?.cut;
        let (settled, volume, cost) = (solution.settled, solution.volume, solution.cost);
        Ok(Self { lists: instance.lists().clone(), rounds, settled, volume, cost, minimum_cut, fit_flows })
    }
}
