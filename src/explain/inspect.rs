//! The exact values of one brewery, store or path, and the orders that they give.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::reasons::{BreweryReason, PathReason, StoreReason};
use crate::instance::Id;
use crate::number::{Exact, Fraction, Signed, Whole};
use crate::timeline::{Finish, State, Target};

/// The most paths listed for one brewery or store. Those that carry wine, now or in the end, come first.
const MAX_LISTED_PATHS: usize = 24;

/// What the instance gives it, and its values in the state on show.
#[derive(Debug, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub(crate) enum Details {
    Brewery {
        id: Id,
        a: String,
        b: String,
        c: String,
        min: String,
        fixed: String,
        made: Exact,
        sent: Exact,
        marginal_cost: Exact,
        paths: Paths,
    },
    Store {
        id: Id,
        d: String,
        held: Exact,
        is_full: bool,
        paths: Paths,
    },
    Path {
        flow: PathFlow,
    },
}

/// Its values in the finished plan, and why it ends so.
#[derive(Debug, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub(crate) enum Ending {
    Brewery { made: Exact, marginal_cost: Exact, settled_in: usize, limits_volume: bool, reason: BreweryReason },
    Store { held: Exact, is_full: bool, settled_in: usize, limits_volume: bool, reason: StoreReason },
    Path { brewery: Id, store: Id, reason: PathReason },
}

#[derive(Debug, Serialize, Tsify)]
pub(crate) struct Paths {
    first: Vec<PathFlow>,
    count: usize,
}

#[derive(Debug, Serialize, Tsify)]
pub(crate) struct PathFlow {
    brewery: Id,
    store: Id,
    now: Exact,
    planned: Exact,
}

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum BreweryColumn {
    A,
    B,
    C,
    Min,
    Fixed,
    Made,
    Sent,
    MarginalCost,
    FinallyMade,
    FinalMarginalCost,
    SettledIn,
    LimitsVolume,
    Paths,
}

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum StoreColumn {
    D,
    Held,
    FinallyHeld,
    FinalMarginalCost,
    SettledIn,
    LimitsVolume,
    Paths,
}

impl Finish {
    pub fn details(&self, state: &State, target: Target) -> Option<Details> {
        let instance = self.instance();
        if !target.exists_in(instance) {
            return None;
        }
        let flow = |path: usize| PathFlow {
            brewery: Id(instance.paths()[path].brewery),
            store: Id(instance.paths()[path].store),
            now: state.flow(path).exact(),
            planned: self.state().flow(path).exact(),
        };
        let mut all = target.paths(instance);
        all.sort_by_cached_key(|&path| [state, self.state()].map(|it| !it.carries(path)));
        let mut paths =
            Paths { first: all.iter().copied().take(MAX_LISTED_PATHS).map(flow).collect(), count: all.len() };
        Some(match target {
            Target::Brewery { id } => {
                let (brewery, made) = (&instance.breweries()[id.0], state.made(id.0));
                let [a, b, c, min] = [&brewery.a, &brewery.b, &brewery.c, &brewery.min].map(Exact::as_coefficient);
                Details::Brewery {
                    id,
                    a,
                    b,
                    c,
                    min,
                    fixed: brewery.fixed.as_coefficient(),
                    sent: state.sent(id.0).exact(),
                    marginal_cost: brewery.marginal_cost(&made).exact(),
                    made: made.exact(),
                    paths,
                }
            }
            Target::Store { id } => {
                let (d, held) = (&instance.stores()[id.0].d, state.held(id.0).exact());
                Details::Store { id, d: d.as_coefficient(), is_full: held == *d, held, paths }
            }
            Target::Path { .. } => Details::Path { flow: paths.first.pop()? },
        })
    }

    pub fn ending(&self, target: Target) -> Option<Ending> {
        let instance = self.instance();
        if !target.exists_in(instance) {
            return None;
        }
        Some(match target {
            Target::Brewery { id: Id(i) } => Ending::Brewery {
                made: self.state().made(i).exact(),
                marginal_cost: self.final_marginal_cost(i).exact(),
                settled_in: self.settled_in[self.brewery_groups[i]],
                limits_volume: self.is_brewery_in_cut(i),
                reason: self.brewery_reason(i),
            },
            Target::Store { id: Id(j) } => {
                let held = self.state().held(j).exact();
                Ending::Store {
                    is_full: held == instance.stores()[j].d,
                    held,
                    settled_in: self.settled_in[self.store_groups[j]],
                    limits_volume: self.is_store_in_cut(j),
                    reason: self.store_reason(j),
                }
            }
            Target::Path { brewery, store } => {
                Ending::Path { brewery, store, reason: self.path_reason(instance.find_path(brewery, store)?) }
            }
        })
    }

    pub fn breweries_by(&self, state: &State, column: BreweryColumn) -> Vec<Id> {
        let breweries = self.instance().breweries();
        // Lifts every fixed cost to at least 0.
        let lift = breweries.iter().map(|it| &it.fixed.size).max().map(Fraction::from).unwrap_or_default();
        rising_order(breweries.iter().enumerate().map(|(i, it)| {
            Some(match column {
                BreweryColumn::A => (&it.a).into(),
                BreweryColumn::B => (&it.b).into(),
                BreweryColumn::C => (&it.c).into(),
                BreweryColumn::Min => (&it.min).into(),
                BreweryColumn::Fixed => (&Signed::total(&lift, [&it.fixed].into_iter()).size).into(),
                BreweryColumn::Made => state.made(i),
                BreweryColumn::Sent => state.sent(i),
                BreweryColumn::MarginalCost => it.marginal_cost(&state.made(i)),
                BreweryColumn::FinallyMade => self.state().made(i),
                BreweryColumn::FinalMarginalCost => self.final_marginal_cost(i),
                BreweryColumn::SettledIn => count(self.brewery_groups[i]),
                BreweryColumn::LimitsVolume => count(usize::from(!self.is_brewery_in_cut(i))),
                BreweryColumn::Paths => count(self.instance().paths_from(i).len()),
            })
        }))
    }

    pub fn stores_by(&self, state: &State, column: StoreColumn) -> Vec<Id> {
        let instance = self.instance();
        let mut sums = vec![Fraction::default(); instance.stores().len()];
        match column {
            StoreColumn::Held => sums = state.all_held(),
            StoreColumn::Paths => instance.paths().iter().for_each(|path| sums[path.store].add_in_place(&count(1))),
            _ => {}
        }
        rising_order(sums.into_iter().enumerate().map(|(j, sum)| match column {
            StoreColumn::D => Some((&instance.stores()[j].d).into()),
            StoreColumn::Held | StoreColumn::Paths => Some(sum),
            StoreColumn::FinallyHeld => Some(self.state().held(j)),
            StoreColumn::FinalMarginalCost => self.marginal_cost_at(j),
            StoreColumn::LimitsVolume => Some(count(usize::from(!self.is_store_in_cut(j)))),
            StoreColumn::SettledIn => Some(count(self.store_groups[j])),
        }))
    }
}

fn count(value: usize) -> Fraction {
    Fraction::new(value.into(), Whole::ONE)
}

/// Those with no value come last.
fn rising_order(values: impl Iterator<Item = Option<Fraction>>) -> Vec<Id> {
    let (mut keyed, mut last) = (Vec::new(), Vec::new());
    for (index, value) in values.enumerate() {
        match value {
            Some(value) => keyed.push((value.to_f64(), value, Id(index))),
            None => last.push(Id(index)),
        }
    }
    // Comparing long fractions is slow, so floats decide wherever they clearly differ. A stable sort compares equal
    // values least often.
    keyed.sort_by(|(rough, exact, _), (other_rough, other_exact, _)| {
        let is_clear = rough.is_normal() && other_rough.is_normal() && (rough / other_rough - 1.0).abs() > 1e-9;
        if is_clear { rough.total_cmp(other_rough) } else { exact.cmp(other_exact) }
    });
    keyed.into_iter().map(|(.., id)| id).chain(last).collect()
}
