//! One checked run of the solver, small enough to pass from the worker to the page.

use serde::{Deserialize, Serialize};

use super::rounds::RoundRecord;
use super::solver::{Move, Solver};
use crate::instance::{Draft, Instance};
use crate::number::{Exact, Whole};
use crate::plan::{Flaw, Reach, Settled};
use crate::timeline::{Chapter, Course};

#[derive(Serialize, Deserialize)]
pub(crate) struct Record {
    pub(super) lists: Draft,
    /// It has a chapter for each round.
    pub(super) course: Course,
    pub(super) rounds: Vec<RoundRecord>,
    pub(super) settled: Vec<Settled>,
    pub(super) volume: Exact,
    pub(super) cost: Exact,
    pub(super) reach: Reach,
    pub(super) fit_flows: Vec<(usize, Whole)>,
}

impl Record {
    /// Solves and checks. `report` hears, after each step, how many breweries have settled.
    pub fn of(instance: &Instance, mut report: impl FnMut(usize)) -> Result<Self, Flaw> {
        let (mut solver, mut notes) = (Solver::new(instance), Notes::default());
        while let Some(made) = solver.advance() {
            notes.add(made, &solver);
            report(notes.breweries_settled);
        }
        let solution = solver.into_solution();
        let reach = solution.proof()?.reach;
        let (Notes { course, rounds, fit_flows, .. }, lists) = (notes, instance.lists().clone());
        let (settled, volume, cost) = (solution.settled, solution.volume, solution.cost);
        Ok(Self { lists, course, rounds, settled, volume, cost, reach, fit_flows })
    }
}

/// What is written down while the solver runs.
#[derive(Default)]
struct Notes {
    course: Course,
    rounds: Vec<RoundRecord>,
    fit_flows: Vec<(usize, Whole)>,
    /// For each waiting group, the round that it split from and which side of that it is.
    origins: Vec<(usize, usize)>,
    breweries_settled: usize,
    stores_settled: usize,
    /// How many of this round's paths had more than one hop. They come last, since room only ever shrinks.
    reroutes: usize,
}

impl Notes {
    fn add(&mut self, made: Move, solver: &Solver) {
        self.course.last_step += 1;
        let step = self.course.last_step;
        match made {
            Move::Fit => self.fit_flows = solver.router.flows().collect(),
            Move::Done => {}
            _ => self.add_to_round(made, solver),
        }
        self.course.key_steps.push(step);
    }

    fn add_to_round(&mut self, made: Move, solver: &Solver) {
        if made == Move::Pour || solver.round.is_idle() {
            self.begin_round(solver);
        }
        let (step, index) = (self.course.last_step, self.rounds.len() - 1);
        let (round, chapter) = (&mut self.rounds[index], &mut self.course.chapters[index]);
        chapter.last = step;
        match made {
            Move::Augment => {
                round.paths += 1;
                self.reroutes += usize::from(solver.router.trail().nth(1).is_some());
                chapter.routine_steps = round.paths - self.reroutes;
                // The direct hops are one key moment, the first reroute is another, and the rest are a third.
                if round.paths > 1 && !matches!(self.reroutes, 1 | 2) {
                    self.course.key_steps.pop();
                }
            }
            Move::Cut => chapter.decided_at = Some(step),
            Move::Split => {
                chapter.splits = true;
                self.origins.extend([(index, 1), (index, 0)]);
            }
            Move::Settle => {
                (chapter.is_marked, chapter.decided_at) = (true, (!solver.round.is_idle()).then_some(step));
                (self.breweries_settled, self.stores_settled) = (round.breweries.end, round.stores.end);
            }
            Move::Fit | Move::Pour | Move::Done => {}
        }
    }

    fn begin_round(&mut self, Solver { model, round, groups_made, .. }: &Solver) {
        let origin = self.origins.pop();
        if let Some((parent, side)) = origin {
            self.rounds[parent].sides.get_or_insert_default()[side] = self.rounds.len();
        }
        let (first, parent) = (self.course.last_step, origin.map(|(parent, _)| parent));
        self.course.chapters.push(Chapter { first, parent, ..Chapter::default() });
        self.rounds.push(RoundRecord {
            group: round.group.id(),
            groups_made: *groups_made,
            breweries: self.breweries_settled..self.breweries_settled + round.group.breweries.len(),
            stores: self.stores_settled..self.stores_settled + round.group.stores.len(),
            volume: round.group.volume.clone(),
            level: round.level(model),
            pour: round.pour.clone(),
            paths: 0,
            sides: None,
        });
        self.reroutes = 0;
    }
}
