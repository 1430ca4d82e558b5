//! The facts that a sentence about a step needs. Unlike a `Step`, they stay short however large the group.

use serde::Serialize;
use tsify::Tsify;

use super::rounds::{Position, RoundRecord, Rounds};
use super::solver::Move;
use super::steps::Hop;
use crate::instance::Id;
use crate::number::{Exact, Fraction};
use crate::timeline::{Focus, ShortList, State};

/// The most hops that a sentence spells out.
const MAX_HOPS: usize = 7;

/// A group as the sentences show it.
#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(super) struct Summary {
    pub breweries: ShortList,
    pub stores: ShortList,
    pub volume: Exact,
    pub level: Option<Exact>,
    /// Its breweries again, by whether they have a path to any store.
    pub with_paths: ShortList,
    pub pathless: ShortList,
}

#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub(super) enum SplitMoment {
    Start,
    Fit {
        volume: Exact,
        caps: Exact,
    },
    Pour {
        group: Summary,
        at_cap: ShortList,
        dry: ShortList,
        at_minimum: ShortList,
        /// Linear breweries that take only part of their cap.
        tied: ShortList,
        /// Whether some path is missing, so that the pour's cost may be out of reach.
        is_bound: bool,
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
    /// All of a round's direct hops, in one move.
    Direct {
        count: usize,
        sent: Exact,
        unsent: Exact,
        stuck: ShortList,
    },
    /// All of its reroutes but the first, in one move.
    Rerouted {
        count: usize,
        unsent: Exact,
    },
    Cut {
        unsent: Exact,
        choked: Summary,
    },
    Split {
        level: Option<Exact>,
        unsent: Exact,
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

impl Rounds {
    pub fn summary(&self, round: usize) -> Summary {
        let (pathless, with_paths): (Vec<_>, Vec<_>) =
            self.breweries_of(round).iter().partition(|&&i| self.is_pathless(i));
        Summary {
            breweries: ShortList::of(self.breweries_of(round).iter().copied()),
            stores: ShortList::of(self.stores_of(round).iter().copied()),
            volume: self.volume_of(round).exact(),
            level: self.list[round].level.as_ref().map(Fraction::exact),
            with_paths: ShortList::of(with_paths),
            pathless: ShortList::of(pathless),
        }
    }

    fn is_pathless(&self, brewery: usize) -> bool {
        self.finish.instance().paths_from(brewery).is_empty()
    }

    /// `state` is the state at `step`.
    pub fn moment(&self, step: usize, state: &State) -> SplitMoment {
        let solution = &self.finish.solution;
        let (round, after) = match self.locate(step) {
            Position::Start => return SplitMoment::Start,
            Position::Fit => {
                let caps =
                    solution.instance.breweries().iter().map(|it| Fraction::from(&it.c)).sum::<Fraction>().exact();
                return SplitMoment::Fit { volume: solution.volume.clone(), caps };
            }
            Position::Done => {
                let (volume, cost) = (solution.volume.clone(), solution.cost.clone());
                return SplitMoment::Done { volume, cost, groups: solution.settled.len() };
            }
            Position::InRound { round, after, .. } => (round, after),
        };
        match (after, &state.focus, self.list[round].sides) {
            (_, Focus::Path { trail, amount }, _) => self.augment(trail, amount, state),
            (Move::Pour, ..) => self.pour(round, state),
            (Move::Cut, _, Some([choked, _])) => {
                SplitMoment::Cut { unsent: self.unsent(choked, state).exact(), choked: self.summary(choked) }
            }
            (_, Focus::Split { unsent }, Some([choked, rest])) => {
                let level = self.list[round].level.as_ref().map(Fraction::exact);
                SplitMoment::Split {
                    level,
                    unsent: unsent.exact(),
                    choked: self.summary(choked),
                    rest: self.summary(rest),
                }
            }
            _ => SplitMoment::Settle { group: self.summary(round) },
        }
    }

    /// If the step is a key moment that stands for several paths, what they did together.
    pub fn batch_of_paths(&self, step: usize, state: &State) -> Option<SplitMoment> {
        let Position::InRound { round, after: Move::Augment, paths_done } = self.locate(step) else { return None };
        let (RoundRecord { direct, paths, .. }, unsent) = (&self.list[round], self.unsent(round, state));
        if paths_done == *direct && paths_done > 1 {
            let stuck =
                ShortList::of(self.breweries_of(round).iter().copied().filter(|&i| state.sent[i] < state.quotas[i]));
            let sent = (&self.volume_of(round) - &unsent).exact();
            return Some(SplitMoment::Direct { count: paths_done, sent, unsent: unsent.exact(), stuck });
        }
        (paths_done == *paths && paths_done > direct + 2)
            .then(|| SplitMoment::Rerouted { count: paths - direct - 1, unsent: unsent.exact() })
    }

    fn unsent(&self, round: usize, state: &State) -> Fraction {
        self.breweries_of(round).iter().map(|&i| &state.quotas[i] - &state.sent[i]).sum()
    }

    fn pour(&self, round: usize, state: &State) -> SplitMoment {
        let [mut at_cap, mut dry, mut at_minimum, mut tied] = [const { Vec::new() }; 4];
        for &i in self.breweries_of(round).iter().filter(|&&i| !self.finish.instance().breweries()[i].c.is_zero()) {
            let (brewery, quota) = (&self.finish.instance().breweries()[i], &state.quotas[i]);
            if *quota == Fraction::from(&brewery.c) {
                at_cap.push(i);
            } else if quota.is_zero() {
                // Its price is not why it ends with nothing.
                dry.extend(Some(i).filter(|&i| !self.is_pathless(i)));
            } else if *quota == Fraction::from(&brewery.min) {
                at_minimum.push(i);
            } else if brewery.a.is_zero() {
                tied.push(i);
            }
        }
        SplitMoment::Pour {
            group: self.summary(round),
            at_cap: ShortList::of(at_cap),
            dry: ShortList::of(dry),
            at_minimum: ShortList::of(at_minimum),
            tied: ShortList::of(tied),
            is_bound: self.finish.lacks_paths(),
        }
    }

    fn augment(&self, trail: &[usize], amount: &Fraction, state: &State) -> SplitMoment {
        let mut hops = Hop::along(self.finish.instance(), trail.iter().copied());
        let (source, sink, hop_count) = (hops[0].brewery, hops[hops.len() - 1].store, hops.len());
        hops.retain(|_| hop_count <= MAX_HOPS);
        let unsent = &(&state.quotas[source.0] - &state.sent[source.0]) + amount;
        let room = &(&Fraction::from(&self.finish.instance().stores()[sink.0].d) - &state.held[sink.0]) + amount;
        SplitMoment::Augment {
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
