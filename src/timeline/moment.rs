//! The facts that a sentence about a step needs. Unlike a `Step`, they stay short however large the group.

use serde::Serialize;
use tsify::Tsify;

use super::state::{Focus, State};
use super::{Position, Timeline};
use crate::instance::Id;
use crate::methods::{Hop, Move};
use crate::number::{Exact, Fraction};

/// The most hops that a sentence spells out.
const MAX_HOPS: usize = 7;

/// The lowest-numbered few of some breweries or stores.
#[derive(Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct Few {
    pub first: Vec<Id>,
    pub count: usize,
}

impl Few {
    const LISTED: usize = 5;

    pub fn of(members: impl IntoIterator<Item = usize>) -> Self {
        let mut first: Vec<Id> = members.into_iter().map(Id).collect();
        let count = first.len();
        first.sort_unstable();
        first.truncate(Self::LISTED);
        Self { first, count }
    }
}

/// A group as the tree and the sentences show it.
#[derive(Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct Summary {
    pub group: Id,
    pub breweries: Few,
    pub stores: Few,
    pub volume: Exact,
    pub level: Option<Exact>,
}

#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub(crate) enum Moment {
    Start,
    Fit {
        volume: Exact,
        caps: Exact,
    },
    Pour {
        group: Summary,
        at_cap: Few,
        dry: Few,
        /// Linear breweries that take only part of their cap.
        tied: Few,
    },
    Augment {
        amount: Exact,
        /// What the source had, and what the sink had room for, before this path.
        unsent: Exact,
        room: Exact,
        source: Id,
        sink: Id,
        hop_count: usize,
        /// None, if there are too many.
        hops: Vec<Hop>,
    },
    Cut {
        unsent: Exact,
        choked: Summary,
    },
    Split {
        level: Option<Exact>,
        choked: Summary,
        rest: Summary,
    },
    Settle {
        group: Summary,
    },
    Done {
        volume: Exact,
        cost: Exact,
        groups: usize,
    },
}

impl Timeline {
    pub fn summary(&self, round: usize) -> Summary {
        Summary {
            group: self.rounds[round].group,
            breweries: Few::of(self.breweries_of(round).iter().copied()),
            stores: Few::of(self.stores_of(round).iter().copied()),
            volume: self.volume_of(round).exact(),
            level: self.rounds[round].level.as_ref().map(Fraction::exact),
        }
    }

    /// `state` is the state at `step`.
    pub fn moment(&self, step: usize, state: &State) -> Moment {
        let solution = &self.solution;
        let (round, after) = match self.locate(step) {
            Position::Start => return Moment::Start,
            Position::Fit => {
                let caps = state.quotas.iter().cloned().sum::<Fraction>().exact();
                return Moment::Fit { volume: solution.volume.clone(), caps };
            }
            Position::Done => {
                let (volume, cost) = (solution.volume.clone(), solution.cost.clone());
                return Moment::Done { volume, cost, groups: solution.settled.len() };
            }
            Position::InRound { round, after, .. } => (round, after),
        };
        match (after, &state.focus, self.rounds[round].rest) {
            (_, Focus::Path { trail, amount, .. }, _) => self.augment(trail, amount, state),
            (Move::Pour, ..) => self.pour(round, state),
            (Move::Cut, ..) => {
                let unsent: Fraction =
                    self.breweries_of(round + 1).iter().map(|&i| &state.quotas[i] - &state.sent[i]).sum();
                Moment::Cut { unsent: unsent.exact(), choked: self.summary(round + 1) }
            }
            (.., Some(rest)) => {
                let level = self.rounds[round].level.as_ref().map(Fraction::exact);
                Moment::Split { level, choked: self.summary(round + 1), rest: self.summary(rest) }
            }
            (.., None) => Moment::Settle { group: self.summary(round) },
        }
    }

    fn pour(&self, round: usize, state: &State) -> Moment {
        let (mut at_cap, mut dry, mut tied) = (Vec::new(), Vec::new(), Vec::new());
        for &i in self.breweries_of(round).iter().filter(|&&i| !self.instance().breweries()[i].c.is_zero()) {
            let (brewery, quota) = (&self.instance().breweries()[i], &state.quotas[i]);
            if *quota == Fraction::from(&brewery.c) {
                at_cap.push(i);
            } else if quota.is_zero() {
                dry.push(i);
            } else if brewery.a.is_zero() {
                tied.push(i);
            }
        }
        Moment::Pour { group: self.summary(round), at_cap: Few::of(at_cap), dry: Few::of(dry), tied: Few::of(tied) }
    }

    fn augment(&self, trail: &[usize], amount: &Fraction, state: &State) -> Moment {
        let mut hops = Hop::along(self.instance(), trail.iter().copied());
        let (source, sink, hop_count) = (hops[0].brewery, hops[hops.len() - 1].store, hops.len());
        hops.retain(|_| hop_count <= MAX_HOPS);
        let unsent = &(&state.quotas[source.0] - &state.sent[source.0]) + amount;
        let room = &(&Fraction::from(&self.instance().stores()[sink.0].d) - &state.held[sink.0]) + amount;
        Moment::Augment {
            amount: amount.exact(),
            unsent: unsent.exact(),
            room: room.exact(),
            source,
            sink,
            hop_count,
            hops,
        }
    }
}
