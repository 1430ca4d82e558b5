//! The facts that the proof in words needs.

use serde::Serialize;
use tsify::Tsify;

use crate::instance::Id;
use crate::number::{Exact, Fraction};
use crate::timeline::{Cut, Finish, ShortList, State, Target};

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Bound {
    /// The minimum cut: breweries with their total cap, and stores with their total capacity.
    pub breweries: Share,
    pub caps: Exact,
    pub stores: Share,
    pub capacities: Exact,
    /// How many groups have a level, and the lowest and highest of those.
    pub groups: usize,
    pub lowest: Option<Exact>,
    pub highest: Option<Exact>,
    /// The breweries of the groups that have none, but for those that have no paths.
    pub idle: ShortList,
    pub pathless: ShortList,
    pub has_minimums: bool,
    /// Whether the minimums alone make up the volume.
    pub is_all_minimums: bool,
}

/// Some of the breweries or stores, and the others, so that a sentence can name the shorter list.
#[derive(Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct Share {
    pub these: ShortList,
    pub others: ShortList,
}

impl Share {
    fn of(count: usize, is_member: impl Fn(usize) -> bool) -> Self {
        let (these, others): (Vec<_>, Vec<_>) = (0..count).partition(|&it| is_member(it));
        Self { these: ShortList::of(these), others: ShortList::of(others) }
    }
}

impl Finish {
    /// A brewery or store that can take nothing adds nothing to the cut, and is left out of it.
    pub(super) fn is_brewery_in_cut(&self, i: usize) -> bool {
        !self.reach.breweries[i] && !self.instance().breweries()[i].c.is_zero()
    }

    pub(super) fn is_store_in_cut(&self, j: usize) -> bool {
        self.reach.stores[j].is_some() && !self.instance().stores()[j].d.is_zero()
    }

    /// The finished state, with its minimum cut.
    pub fn proof(&self) -> State {
        let breweries =
            (0..self.brewery_order.len()).filter(|&i| self.is_brewery_in_cut(i)).map(|i| Target::Brewery { id: Id(i) });
        let stores =
            (0..self.store_order.len()).filter(|&j| self.is_store_in_cut(j)).map(|j| Target::Store { id: Id(j) });
        let reached = [self.reach.breweries.clone(), self.reach.stores.iter().map(Option::is_some).collect()];
        State {
            cut: Some(Cut { members: breweries.chain(stores).collect(), reached, line: None }),
            ..self.state().clone()
        }
    }

    pub fn bound(&self) -> Bound {
        let instance = self.instance();
        let breweries = (0..instance.breweries().len()).filter(|&i| self.is_brewery_in_cut(i));
        let stores = (0..instance.stores().len()).filter(|&j| self.is_store_in_cut(j));
        let levels = self.solution.settled.iter().filter_map(|it| it.quotas.level.as_ref());
        let idle = self.solution.settled.iter().map(|it| &it.quotas).filter(|it| it.level.is_none());
        let has_paths = |i: &usize| !instance.paths_from(*i).is_empty();
        let minimums: Fraction = instance.breweries().iter().map(|brewery| Fraction::from(&brewery.min)).sum();
        Bound {
            is_all_minimums: !self.solution.volume().is_zero() && minimums == self.solution.volume().into(),
            has_minimums: instance.breweries().iter().any(|it| !it.min.is_zero()),
            idle: ShortList::of(idle.flat_map(|it| it.group.breweries.iter().copied()).filter(has_paths)),
            pathless: ShortList::of((0..instance.breweries().len()).filter(|i| !has_paths(i))),
            caps: breweries.map(|i| Fraction::from(&instance.breweries()[i].c)).sum::<Fraction>().exact(),
            capacities: stores.map(|j| Fraction::from(&instance.stores()[j].d)).sum::<Fraction>().exact(),
            breweries: Share::of(instance.breweries().len(), |i| self.is_brewery_in_cut(i)),
            stores: Share::of(instance.stores().len(), |j| self.is_store_in_cut(j)),
            groups: levels.clone().count(),
            lowest: levels.clone().min().map(Fraction::exact),
            highest: levels.max().map(Fraction::exact),
        }
    }
}
