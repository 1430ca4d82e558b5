//! The method, one move at a time.

use std::mem::take;

use super::round::Round;
use super::shortlist::Ranking;
use crate::instance::{Instance, Model};
use crate::methods::report::Report;
use crate::network::Router;
use crate::number::Whole;
use crate::plan::{Flaw, Group, Settled, Solution};

/// Finds the largest volume and the least cost of storing it.
pub fn solve(instance: &Instance) -> Solution {
    let mut solver = Solver::new(instance);
    while solver.advance().is_some() {}
    solver.into_solution()
}

/// Reports, at each round, how many breweries have settled.
pub(crate) fn checked_solution(instance: &Instance, report: Report) -> Result<Solution, Flaw> {
    let (mut solver, mut settled) = (Solver::new(instance), 0);
    while let Some(made) = solver.advance() {
        if matches!(made, Move::Split | Move::Settle) {
            settled += if made == Move::Settle { solver.round.group.breweries.len() } else { 0 };
            report(settled, instance.breweries().len());
        }
    }
    let solution = solver.into_solution();
    solution.verify().map(|()| solution)
}

/// The kind of step that the solver has just made. Whoever wants only the answer need not pay for a whole `Step`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Move {
    Fit,
    Pour,
    Augment,
    Cut,
    Split,
    Settle,
    Done,
}

pub(super) struct Solver {
    pub model: Model,
    pub router: Router,
    /// The latest round.
    pub round: Round,
    ranking: Ranking,
    /// The groups still to do, the next one last.
    pub waiting: Vec<(Group, Ranking)>,
    pub settled: Vec<Settled>,
    pub groups_made: usize,
    last_move: Option<Move>,
}

impl Solver {
    pub fn new(instance: &Instance) -> Self {
        Self {
            model: Model::new(instance),
            router: Router::new(instance),
            round: Round::default(),
            ranking: Ranking::default(),
            waiting: Vec::new(),
            settled: Vec::new(),
            groups_made: 0,
            last_move: None,
        }
    }

    /// Begins a round of an earlier run again, and forgets all other groups.
    pub fn resume(&mut self, round: Round, groups_made: usize) -> Move {
        (self.waiting, self.settled, self.groups_made) = (Vec::new(), Vec::new(), groups_made);
        self.ranking = Ranking::default();
        let first = self.begin(round);
        *self.last_move.insert(first)
    }

    pub fn advance(&mut self) -> Option<Move> {
        let next = match self.last_move {
            None => self.fit(),
            Some(Move::Fit | Move::Split | Move::Settle) => self.begin_round(),
            Some(Move::Pour | Move::Augment) => self.route(),
            Some(Move::Cut) => self.split(),
            Some(Move::Done) => return None,
        };
        self.last_move = Some(next);
        self.last_move
    }

    /// Finds the volume: a maximum flow with every brewery at its cap.
    fn fit(&mut self) -> Move {
        let mut everyone = Group::everyone(&self.model.instance);
        let write_cap = |brewery: usize, quota: &mut Whole| quota.clone_from(&self.model.ramps[brewery].cap);
        self.router.open_all(&self.model, &Whole::ONE, write_cap);
        while self.router.augment(&self.model) {
            everyone.volume += self.router.amount();
        }
        self.waiting.push((everyone, Ranking::of_everyone(&self.model)));
        self.groups_made = 1;
        Move::Fit
    }

    fn begin_round(&mut self) -> Move {
        let Some((group, ranking)) = self.waiting.pop() else { return Move::Done };
        self.ranking = ranking;
        self.begin(Round::pouring(&self.model, group, &self.ranking))
    }

    fn begin(&mut self, round: Round) -> Move {
        round.hand_to(&self.model, &mut self.router);
        self.round = round;
        if self.round.is_idle() { self.settle() } else { Move::Pour }
    }

    fn route(&mut self) -> Move {
        if self.router.augment(&self.model) {
            Move::Augment
        } else if self.router.has_unsent() {
            Move::Cut
        } else {
            self.settle()
        }
    }

    fn settle(&mut self) -> Move {
        self.settled.push(Settled { quotas: self.round.quotas(&self.model), flows: self.router.flows().collect() });
        Move::Settle
    }

    fn split(&mut self) -> Move {
        let groups = self.round.split(&self.model, &self.router, self.groups_made);
        let rankings = take(&mut self.ranking).split(self.round.in_play().breweries.len(), &self.router);
        self.groups_made += 2;
        self.waiting.extend(groups.into_iter().zip(rankings).rev());
        Move::Split
    }

    /// Call once the solver is done.
    pub fn into_solution(self) -> Solution {
        Solution::new(&self.model, self.settled)
    }
}
