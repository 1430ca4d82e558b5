//! Why a brewery, store or path ends as it does.

use serde::Serialize;
use tsify::Tsify;

use crate::instance::Id;
use crate::number::{Exact, Fraction};
use crate::timeline::{Finish, Margins, ShortList, Target};

/// Why a brewery makes what it makes.
#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum BreweryReason {
    /// `level` is its group's, unless its minimum leaves it no choice.
    AtCap {
        amount: Exact,
        level: Option<Exact>,
    },
    NoPath,
    /// Its group has no volume: its stores hold nothing, or went to cheaper groups.
    NoRoom {
        stores: ShortList,
    },
    TooDear {
        level: Exact,
    },
    /// One more litre would cost it `price`, and nothing dearer can give way.
    AtMinimum {
        amount: Exact,
        price: Exact,
    },
    Held {
        amount: Exact,
        level: Exact,
        stores: ShortList,
    },
}

/// What more room at a store would do.
#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub(crate) enum StoreReason {
    /// The cost would rise at this rate at first. A whole litre may cost more, as its makers get dearer on the way.
    Marginal {
        rate: Exact,
        /// All who tie to make it.
        breweries: ShortList,
        /// Whether any of them has a path here. If not, they relieve another, which does.
        is_direct: bool,
    },
    NoPath,
    /// Whoever could bring more is at their cap.
    AllAtCap {
        spare: Exact,
    },
}

#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum PathReason {
    Carries {
        amount: Exact,
        made: Exact,
    },
    NothingMade,
    NoRoom,
    /// Its store belongs to a group at a level no higher than its brewery's.
    FilledByOthers,
    NotNeeded,
}

/// The stores where more room would be filled at the lowest rate.
#[derive(Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct CheapestRoom {
    pub rate: Exact,
    pub stores: ShortList,
}

impl Finish {
    pub(super) fn final_marginal_cost(&self, i: usize) -> Fraction {
        let (brewery, made) = (&self.instance().breweries()[i], &self.state().quotas[i]);
        // The group's own level is quick to compare with that of another member.
        match (brewery.limit_at(made), &self.solution.settled[self.brewery_groups[i]].quotas.level) {
            (None, Some(level)) => level.clone(),
            (limit, _) => brewery.marginal_cost(limit.as_ref().unwrap_or(made)),
        }
    }

    /// The rate at which the cost would rise with more room at a store, if anyone could fill it.
    pub(super) fn marginal_cost_at(&self, store: usize) -> Option<Fraction> {
        self.reach.stores[store].map(|i| self.final_marginal_cost(i))
    }

    pub(super) fn brewery_reason(&self, i: usize) -> BreweryReason {
        let (brewery, made) = (&self.instance().breweries()[i], &self.state().quotas[i]);
        let (stores, amount, group) = (self.instance().stores_of(i), made.exact(), self.brewery_groups[i]);
        match self.solution.settled[group].quotas.level.as_ref().map(Fraction::exact) {
            _ if stores.clone().next().is_none() => BreweryReason::NoPath,
            level if amount == brewery.c => {
                BreweryReason::AtCap { amount, level: level.filter(|_| brewery.min < brewery.c) }
            }
            None => BreweryReason::NoRoom { stores: ShortList::of(stores) },
            Some(level) if amount.is_zero() => BreweryReason::TooDear { level },
            Some(_) if amount == brewery.min => {
                BreweryReason::AtMinimum { amount, price: brewery.marginal_cost(made).exact() }
            }
            Some(level) => BreweryReason::Held {
                amount,
                level,
                stores: ShortList::of(stores.filter(|&j| self.store_groups[j] == group)),
            },
        }
    }

    pub(super) fn store_reason(&self, j: usize) -> StoreReason {
        match self.marginal_cost_at(j) {
            Some(rate) => {
                let margins = self.margins.get_or_init(|| Margins::new(self.state(), |i| self.final_marginal_cost(i)));
                let makers = margins.next_makers(j, &rate);
                let is_direct = makers.iter().any(|&i| self.instance().find_path(Id(i), Id(j)).is_some());
                StoreReason::Marginal { rate: rate.exact(), breweries: ShortList::of(makers), is_direct }
            }
            None if (Target::Store { id: Id(j) }).paths(self.instance()).is_empty() => StoreReason::NoPath,
            None => StoreReason::AllAtCap {
                spare: (&Fraction::from(&self.instance().stores()[j].d) - &self.state().held[j]).exact(),
            },
        }
    }

    pub(super) fn path_reason(&self, path: usize) -> PathReason {
        let (ends, flow) = (self.instance().paths()[path], self.state().flow(path));
        let made = &self.state().quotas[ends.brewery];
        if !flow.is_zero() {
            PathReason::Carries { amount: flow.exact(), made: made.exact() }
        } else if made.is_zero() {
            PathReason::NothingMade
        } else if self.instance().stores()[ends.store].d.is_zero() {
            PathReason::NoRoom
        } else if self.brewery_groups[ends.brewery] != self.store_groups[ends.store] {
            PathReason::FilledByOthers
        } else {
            PathReason::NotNeeded
        }
    }

    pub fn cheapest_room(&self) -> Option<CheapestRoom> {
        let rates: Vec<_> = (0..self.store_order.len()).map(|j| self.marginal_cost_at(j)).collect();
        let lowest = rates.iter().flatten().min()?;
        let stores = ShortList::of((0..rates.len()).filter(|&j| rates[j].as_ref() == Some(lowest)));
        Some(CheapestRoom { rate: lowest.exact(), stores })
    }
}
