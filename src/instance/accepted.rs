//! An instance that has been held against the limits.

use std::sync::Arc;

use super::id::Id;
use super::limits::{Excess, Limit};
use super::lists::{Brewery, Draft, Path, Store};
use super::units::Units;
use crate::number::{Fraction, Signed};

/// A problem instance: breweries, stores and the paths between them. Cloning is cheap.
///
/// Make one by parsing the contest's text form or the JSON form. It prints in the text form.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance(Arc<Accepted>);

#[derive(Debug, PartialEq, Eq)]
struct Accepted {
    lists: Draft,
    /// Brewery i's paths are `first_path[i]..first_path[i + 1]`.
    first_path: Vec<usize>,
    units: Units,
}

impl Instance {
    /// Holds a draft against the limits. Its paths name breweries and stores that it has.
    pub(crate) fn new(mut lists: Draft) -> Result<Self, Excess> {
        Limit::Breweries.admit(lists.breweries.len())?;
        Limit::Stores.admit(lists.stores.len())?;
        lists.paths.sort_unstable();
        lists.paths.dedup();
        Limit::Paths.admit(lists.paths.len())?;
        let units = Units::of(&lists)?;
        let first_path =
            (0..=lists.breweries.len()).map(|i| lists.paths.partition_point(|path| path.brewery < i)).collect();
        Ok(Self(Arc::new(Accepted { lists, first_path, units })))
    }

    pub(crate) fn lists(&self) -> &Draft {
        &self.0.lists
    }

    pub(crate) fn breweries(&self) -> &[Brewery] {
        &self.0.lists.breweries
    }

    pub(crate) fn stores(&self) -> &[Store] {
        &self.0.lists.stores
    }

    /// Sorted by brewery, then by store.
    pub(crate) fn paths(&self) -> &[Path] {
        &self.0.lists.paths
    }

    pub(crate) fn paths_from(&self, brewery: usize) -> std::ops::Range<usize> {
        self.0.first_path[brewery]..self.0.first_path[brewery + 1]
    }

    pub(crate) fn stores_of(&self, brewery: usize) -> impl Iterator<Item = usize> + Clone {
        self.paths()[self.paths_from(brewery)].iter().map(|path| path.store)
    }

    pub(crate) fn find_path(&self, brewery: Id, store: Id) -> Option<usize> {
        let own = self.0.first_path.get(brewery.0..=brewery.0.checked_add(1)?)?;
        Some(own[0] + self.paths()[own[0]..own[1]].binary_search_by_key(&store.0, |path| path.store).ok()?)
    }

    pub(crate) fn has_names(&self) -> bool {
        self.breweries().iter().any(|brewery| brewery.name.is_some())
            || self.stores().iter().any(|store| store.name.is_some())
    }

    /// Whether it has what the contest's problem lacks.
    pub(crate) fn has_minimums_or_fixed_costs(&self) -> bool {
        self.breweries().iter().any(|brewery| !brewery.min.is_zero() || !brewery.fixed.is_zero())
    }

    /// The reader refuses an instance where this is negative, so that no plan's cost is.
    pub(crate) fn cost_at_minimums(&self) -> Signed {
        self.add_fixed_costs(&self.breweries().iter().map(|brewery| brewery.running_cost(&(&brewery.min).into())).sum())
    }

    pub(crate) fn add_fixed_costs(&self, running_cost: &Fraction) -> Signed {
        Signed::total(running_cost, self.breweries().iter().map(|brewery| &brewery.fixed))
    }

    pub(crate) fn units(&self) -> &Units {
        &self.0.units
    }
}
