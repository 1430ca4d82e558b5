//! The exact values of one brewery, store or path.

use serde::Serialize;
use tsify::Tsify;

use super::Timeline;
use super::moment::Few;
use super::state::{Lane, State, Status};
use crate::instance::{Id, Instance};
use crate::number::{Exact, Fraction};
use crate::plan::Flow;

/// The most pipes listed for one brewery or store. Those that carry wine come first.
const MAX_PIPES: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum Target {
    Brewery { id: Id },
    Store { id: Id },
    Path { brewery: Id, store: Id },
}

impl Target {
    /// A brewery, a store, or with both numbers the path between them.
    pub fn numbered(brewery: Option<usize>, store: Option<usize>) -> Option<Self> {
        match [brewery, store].map(|number| number?.checked_sub(1).map(Id)) {
            [Some(brewery), Some(store)] => Some(Self::Path { brewery, store }),
            [Some(id), None] => Some(Self::Brewery { id }),
            [None, store] => store.map(|id| Self::Store { id }),
        }
    }

    pub fn exists_in(self, instance: &Instance) -> bool {
        match self {
            Self::Brewery { id } => id.0 < instance.breweries().len(),
            Self::Store { id } => id.0 < instance.stores().len(),
            Self::Path { brewery, store } => instance.find_path(brewery, store).is_some(),
        }
    }

    /// The paths that end here, or the path itself.
    pub fn paths(self, instance: &Instance) -> Vec<usize> {
        match self {
            Self::Brewery { id } => instance.paths_from(id.0).collect(),
            Self::Store { id } => {
                (0..instance.breweries().len()).filter_map(|i| instance.find_path(Id(i), id)).collect()
            }
            Self::Path { brewery, store } => instance.find_path(brewery, store).into_iter().collect(),
        }
    }
}

#[derive(Debug, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub(crate) enum Details {
    Brewery {
        id: Id,
        a: String,
        b: String,
        c: String,
        made: Exact,
        sent: Exact,
        marginal_cost: Exact,
        group: Id,
        /// Given once its group has settled.
        reason: Option<Box<Reason>>,
        pipes: Pipes,
    },
    Store {
        id: Id,
        d: String,
        held: Exact,
        is_full: bool,
        group: Id,
        pipes: Pipes,
    },
    Path {
        flow: Flow,
    },
}

#[derive(Debug, Serialize, Tsify)]
pub(crate) struct Pipes {
    first: Vec<Flow>,
    count: usize,
}

/// Why a brewery makes no more than it does.
#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum Reason {
    AtCap,
    NoPath,
    /// Its group has no volume: its stores hold nothing, or went to cheaper groups.
    NoRoom {
        stores: Few,
    },
    TooDear {
        level: Exact,
    },
    Held {
        level: Exact,
        stores: Few,
    },
}

impl Timeline {
    pub fn details(&self, state: &State, target: Target) -> Option<Details> {
        let instance = self.instance();
        if !target.exists_in(instance) {
            return None;
        }
        let flow = |path: usize| Flow::on(instance, path, &state.flow(path));
        let mut paths = target.paths(instance);
        paths.sort_by_key(|path| state.flows.binary_search_by_key(path, |(path, _)| *path).is_err());
        let mut pipes = Pipes { first: paths.iter().copied().take(MAX_PIPES).map(flow).collect(), count: paths.len() };
        Some(match target {
            Target::Brewery { id } => {
                let (brewery, made) = (&instance.breweries()[id.0], state.made(id.0));
                let lane = state.lanes.iter().find(|lane| self.breweries_of(lane.round).contains(&id.0))?;
                let [a, b, c] = [&brewery.a, &brewery.b, &brewery.c].map(Exact::as_coefficient);
                Details::Brewery {
                    id,
                    a,
                    b,
                    c,
                    sent: state.sent(id.0).exact(),
                    marginal_cost: brewery.marginal_cost(&made).exact(),
                    group: self.rounds[lane.round].group,
                    reason: (lane.status == Status::Settled).then(|| Box::new(self.reason(id.0, &made, lane))),
                    made: made.exact(),
                    pipes,
                }
            }
            Target::Store { id } => {
                let (d, held) = (&instance.stores()[id.0].d, state.held(id.0).exact());
                let lane = state.lanes.iter().find(|lane| self.stores_of(lane.round).contains(&id.0))?;
                let group = self.rounds[lane.round].group;
                Details::Store { id, d: d.as_coefficient(), is_full: held == *d, held, group, pipes }
            }
            Target::Path { .. } => Details::Path { flow: pipes.first.pop()? },
        })
    }

    fn reason(&self, i: usize, made: &Fraction, lane: &Lane) -> Reason {
        let stores = self.instance().stores_of(i);
        match self.rounds[lane.round].level.as_ref().map(Fraction::exact) {
            _ if *made == Fraction::from(&self.instance().breweries()[i].c) => Reason::AtCap,
            _ if stores.clone().next().is_none() => Reason::NoPath,
            None => Reason::NoRoom { stores: Few::of(stores) },
            Some(level) if made.is_zero() => Reason::TooDear { level },
            Some(level) => {
                // A settled group's stores are in rising order.
                let own = stores.filter(|store| self.stores_of(lane.round).binary_search(store).is_ok());
                Reason::Held { level, stores: Few::of(own) }
            }
        }
    }
}
