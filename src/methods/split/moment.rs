//! The facts that a sentence about a step needs. Unlike a `Step`, they stay short however large the group.

use serde::Serialize;
use tsify::Tsify;

use super::steps::{Hop, Step};
use crate::instance::Id;
use crate::number::{Exact, Fraction};
use crate::timeline::{Finish, Focus, Lane, ShortList, State};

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
        /// Whether this is the first pour at which another group waits, with its stores emptied.
        starts_waiting: bool,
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
        unsent: Exact,
        choked: Summary,
        rest: Summary,
        /// Whether this is the first split that leaves wine on both sides.
        is_first: bool,
    },
    Settle {
        group: Summary,
    },
    Done {
        volume: Exact,
        cost: Exact,
        /// Those that have any wine.
        groups: usize,
    },
}

impl Summary {
    pub fn of(lane: &Lane, finish: &Finish) -> Self {
        let breweries = finish.breweries_in(lane).iter().copied();
        let (pathless, with_paths): (Vec<_>, Vec<_>) = breweries.clone().partition(|&i| is_pathless(i, finish));
        Self {
            breweries: ShortList::of(breweries),
            stores: ShortList::of(finish.stores_in(lane).iter().copied()),
            volume: lane.volume.exact(),
            level: lane.level.as_ref().map(Fraction::exact),
            with_paths: ShortList::of(with_paths),
            pathless: ShortList::of(pathless),
        }
    }
}

fn is_pathless(brewery: usize, finish: &Finish) -> bool {
    finish.instance().paths_from(brewery).is_empty()
}

fn with_wine(state: &State) -> impl Iterator<Item = usize> {
    (0..state.lanes.len()).filter(|&lane| !state.lanes[lane].volume.is_zero())
}

/// Whether just two lanes have wine, and this is the left one.
fn is_first_of_two(lane: usize, state: &State) -> bool {
    matches!(with_wine(state).take(3).collect::<Vec<_>>()[..], [first, _] if first == lane)
}

impl SplitMoment {
    /// `state` has had the step folded into it.
    pub fn of(step: Option<&Step>, state: &State, finish: &Finish) -> Self {
        let current = state.lanes.iter().position(|lane| lane.is_current).unwrap_or(0);
        let summary = |lane: usize| Summary::of(&state.lanes[lane], finish);
        match (step, &state.focus) {
            (Some(Step::Fit { volume, .. }), _) => {
                let caps: Fraction =
                    finish.instance().breweries().iter().map(|brewery| Fraction::from(&brewery.c)).sum();
                Self::Fit { volume: volume.clone(), caps: caps.exact() }
            }
            (Some(Step::Pour { .. }), _) => Self::pour(current, state, finish),
            (Some(Step::Augment { amount, hops, .. }), _) => Self::augment(amount, hops, state),
            (Some(Step::Cut { unsent, .. }), Focus::Choked(choked)) => {
                Self::Cut { unsent: unsent.clone(), choked: Summary::of(choked, finish) }
            }
            (Some(Step::Split { .. }), Focus::Split { unsent, .. }) => {
                let is_first = is_first_of_two(current, state);
                Self::Split { unsent: unsent.exact(), choked: summary(current), rest: summary(current + 1), is_first }
            }
            (Some(Step::Settle { .. }), _) => Self::Settle { group: summary(current) },
            (Some(Step::Done { volume, cost }), _) => {
                Self::Done { volume: volume.clone(), cost: cost.clone(), groups: with_wine(state).count() }
            }
            _ => Self::Start,
        }
    }

    /// What several paths did together. They are all direct or all reroutes, like the last of them.
    pub fn of_paths(count: usize, last: &Step, state: &State, finish: &Finish) -> Option<Self> {
        let Step::Augment { hops, .. } = last else { return None };
        let lane = state.lanes.iter().find(|lane| lane.is_current)?;
        let breweries = finish.breweries_in(lane).iter().copied();
        let sent: Fraction = breweries.clone().map(|i| state.sent[i].clone()).sum();
        let unsent = (&lane.volume - &sent).exact();
        if hops.len() > 1 {
            return Some(Self::Rerouted { count, unsent });
        }
        let stuck = ShortList::of(breweries.filter(|&i| state.sent[i] < state.quotas[i]));
        Some(Self::Direct { count, sent: sent.exact(), unsent, stuck })
    }

    fn pour(current: usize, state: &State, finish: &Finish) -> Self {
        let lane = &state.lanes[current];
        let [mut at_cap, mut dry, mut at_minimum, mut tied] = [const { Vec::new() }; 4];
        for &i in finish.breweries_in(lane).iter().filter(|&&i| !finish.instance().breweries()[i].c.is_zero()) {
            let (brewery, quota) = (&finish.instance().breweries()[i], &state.quotas[i]);
            if *quota == Fraction::from(&brewery.c) {
                at_cap.push(i);
            } else if quota.is_zero() {
                // One with no path would make nothing at any price, so it is not called too dear.
                dry.extend(Some(i).filter(|&i| !is_pathless(i, finish)));
            } else if *quota == Fraction::from(&brewery.min) {
                at_minimum.push(i);
            } else if brewery.a.is_zero() {
                tied.push(i);
            }
        }
        Self::Pour {
            group: Summary::of(lane, finish),
            at_cap: ShortList::of(at_cap),
            dry: ShortList::of(dry),
            at_minimum: ShortList::of(at_minimum),
            tied: ShortList::of(tied),
            is_bound: finish.lacks_paths(),
            starts_waiting: is_first_of_two(current, state),
        }
    }

    fn augment(amount: &Exact, hops: &[Hop], state: &State) -> Self {
        let (source, sink, hop_count) = (hops[0].brewery, hops[hops.len() - 1].store, hops.len());
        let unsent = &(&state.quotas[source.0] - &state.sent[source.0]) + &amount.into();
        let room = &(&Fraction::from(&state.instance.stores()[sink.0].d) - &state.held[sink.0]) + &amount.into();
        let hops = if hop_count <= MAX_HOPS { hops.to_vec() } else { Vec::new() };
        Self::Augment {
            amount: amount.clone(),
            unsent: unsent.exact(),
            room: room.exact(),
            source,
            sink,
            hop_count,
            hops,
        }
    }
}
