//! A round as a whole: how it went, and what is wrong with a prediction of it.

use serde::Serialize;
use tsify::Tsify;

use super::moment::Summary;
use super::rounds::Rounds;
use crate::instance::Id;
use crate::number::Exact;
use crate::plan::ids;
use crate::timeline::{Focus, Lane, ShortList, State};

/// In a larger group a prediction is only whether it splits.
const MAX_CHOICES: usize = 16;

#[derive(Serialize, Tsify)]
pub(super) struct Story {
    group: Summary,
    paths: usize,
    sides: Option<[Side; 2]>,
    /// The breweries to pick the choked ones from, if there are few enough.
    choices: Vec<Id>,
}

/// The choked side, or the rest.
#[derive(Serialize, Tsify)]
struct Side {
    chapter: usize,
    group: Summary,
}

/// Why a brewery is choked though it was not picked, or is not though it was.
#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(super) enum Mistake {
    HasUnsent {
        brewery: Id,
        unsent: Exact,
    },
    /// Unsent wine reaches these stores, and can go on backward along this brewery's flow.
    SendsInto {
        brewery: Id,
        stores: ShortList,
    },
    /// All its wine has arrived, in these stores, which no unsent wine reaches.
    SendsElsewhere {
        brewery: Id,
        stores: ShortList,
    },
}

impl Rounds {
    pub fn story(&self, round: usize) -> Story {
        let summary = |round: usize| {
            Summary::of(&Lane { level: self.list[round].level.clone(), ..self.lane(round) }, &self.finish)
        };
        let record = &self.list[round];
        let choices = (2..=MAX_CHOICES).contains(&record.breweries.len()).then(|| ids(&self.breweries(round)));
        let sides = record.sides.map(|sides| sides.map(|chapter| Side { chapter, group: summary(chapter) }));
        Story { group: summary(round), paths: record.paths, sides, choices: choices.unwrap_or_default() }
    }

    /// `state` is at the round's cut, or at its settle.
    pub fn mistakes(&self, round: usize, picks: &[Id], state: &State) -> Vec<Mistake> {
        let choked = if let Focus::Choked(lane) = &state.focus { self.finish.breweries_in(lane) } else { &[] };
        let instance = self.finish.instance();
        let mistake = |i: usize| {
            let carrying = instance.paths_from(i).filter(|&path| state.carries(path));
            let (brewery, stores) = (Id(i), ShortList::of(carrying.map(|path| instance.paths()[path].store)));
            match (choked.contains(&i), picks.contains(&brewery)) {
                (true, false) if state.sent[i] < state.quotas[i] => {
                    Some(Mistake::HasUnsent { brewery, unsent: (&state.quotas[i] - &state.sent[i]).exact() })
                }
                (true, false) => Some(Mistake::SendsInto { brewery, stores }),
                (false, true) => Some(Mistake::SendsElsewhere { brewery, stores }),
                _ => None,
            }
        };
        self.breweries(round).into_iter().filter_map(mistake).collect()
    }
}
