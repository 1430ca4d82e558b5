//! Seeking over the steps, in bounded memory.
//!
//! A round depends only on who is in its group, and a settled group never changes. So a timeline keeps one line per
//! round and the final solution, and rebuilds any step by running that step's round again.

mod bound;
mod inspect;
mod moment;
mod record;
mod rising;
mod state;
#[cfg(test)]
mod tests;

pub(crate) use inspect::Target;
pub(crate) use moment::Few;
pub(crate) use record::{Record, RoundRecord};
pub(crate) use rising::Supply;
pub(crate) use state::{Focus, Lane, State, Status};

use crate::instance::{Excess, Instance, Model};
use crate::methods::{Move, Round};
use crate::network::Router;
use crate::number::Whole;
use crate::plan::{Group, MinimumCut, Quotas, Solution};

pub(crate) struct Timeline {
    pub solution: Solution,
    /// In the order they run: a round that splits is followed by all its choked side's, then all the rest's.
    pub rounds: Vec<RoundRecord>,
    pub minimum_cut: MinimumCut,
    /// The settled groups' members end to end. Every round's group is one stretch of each list.
    pub brewery_order: Vec<usize>,
    pub store_order: Vec<usize>,
    fit_flows: Vec<(usize, Whole)>,
    model: Model,
    router: Router,
    replay: Option<Replay>,
}

/// The round that the router holds.
struct Replay {
    round: usize,
    quotas: Quotas,
    paths_done: usize,
}

/// Position 0 is before the first step, and position k is after step k.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Position {
    Start,
    Fit,
    InRound { round: usize, after: Move, paths_done: usize },
    Done,
}

impl Timeline {
    pub fn new(record: Record) -> Result<Self, Excess> {
        let Record { lists, rounds, settled, volume, cost, minimum_cut, fit_flows } = record;
        let instance = Instance::new(lists)?;
        let groups = || settled.iter().map(|it| &it.quotas.group);
        Ok(Self {
            brewery_order: groups().flat_map(|group| &group.breweries).copied().collect(),
            store_order: groups().flat_map(|group| &group.stores).copied().collect(),
            model: Model::new(&instance),
            router: Router::new(&instance),
            solution: Solution { instance, settled, volume, cost },
            rounds,
            minimum_cut,
            fit_flows,
            replay: None,
        })
    }

    pub fn instance(&self) -> &Instance {
        &self.solution.instance
    }

    pub fn last_step(&self) -> usize {
        self.rounds.last().map_or(1, RoundRecord::last_step) + 1
    }

    pub fn locate(&self, step: usize) -> Position {
        match step {
            0 => return Position::Start,
            1 => return Position::Fit,
            _ if step >= self.last_step() => return Position::Done,
            _ => {}
        }
        let round = self.rounds.partition_point(|it| it.first_step <= step) - 1;
        let record = &self.rounds[round];
        let offset = step - record.first_step;
        let after = match record.rest {
            None if step == record.last_step() => Move::Settle,
            _ if offset == 0 => Move::Pour,
            _ if offset <= record.paths => Move::Augment,
            _ if step == record.last_step() => Move::Split,
            _ => Move::Cut,
        };
        Position::InRound { round, after, paths_done: offset.min(record.paths) }
    }

    pub fn breweries_of(&self, round: usize) -> &[usize] {
        &self.brewery_order[self.rounds[round].breweries.clone()]
    }

    pub fn stores_of(&self, round: usize) -> &[usize] {
        &self.store_order[self.rounds[round].stores.clone()]
    }

    /// Replays at most `max_paths` paths towards a step, and tells whether it is there. A long round can so be
    /// spread over several frames.
    pub fn approach(&mut self, step: usize, max_paths: usize) -> bool {
        let Position::InRound { round, paths_done, .. } = self.locate(step) else { return true };
        let mut replay = match self.replay.take() {
            Some(replay) if replay.round == round && replay.paths_done <= paths_done => replay,
            _ => self.restart(round),
        };
        for _ in 0..(paths_done - replay.paths_done).min(max_paths) {
            self.router.augment(&self.model);
            replay.paths_done += 1;
        }
        self.replay.insert(replay).paths_done == paths_done
    }

    fn restart(&mut self, round: usize) -> Replay {
        let sorted = |members: &[usize]| {
            let mut members = members.to_vec();
            members.sort_unstable();
            members
        };
        let RoundRecord { group, volume, .. } = &self.rounds[round];
        let (breweries, stores) = (sorted(self.breweries_of(round)), sorted(self.stores_of(round)));
        let group = Group { index: group.index(), breweries, stores, volume: volume.clone() };
        Replay { round, quotas: Round::begin(&self.model, &mut self.router, group).quotas(&self.model), paths_done: 0 }
    }
}
