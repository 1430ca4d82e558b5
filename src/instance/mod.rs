//! The model of a problem instance, and the ways to read, write, change and generate one.

mod cells;
mod commas;
mod decode;
mod edit;
mod error;
mod generate;
mod json;
mod judge;
pub(crate) mod limits;
mod matrix;
mod read;
mod units;
mod write;

use std::fmt;
use std::sync::Arc;

use num_traits::Pow;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

pub(crate) use cells::{cells, normalise};
pub(crate) use decode::{Legacy, decode};
pub(crate) use edit::{Edit, edit_text};
pub use error::ReadError;
pub(crate) use error::{Cause, Limit, Place, excerpt, excerpt_of};
pub(crate) use generate::{Family, Recipe};
pub(crate) use judge::{Breach, Judge};
pub(crate) use read::{Form, Note, read};
pub(crate) use units::Units;

use crate::number::{Exact, Whole};
use crate::sort::sort_by;

/// Names one brewery, store or group. It prints, and serialises, as its number, which counts from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Id(pub(crate) usize);

impl Id {
    /// The id of the item at `index`, counting from 0.
    pub fn from_index(index: usize) -> Self {
        Self(index)
    }

    /// The position in a list such as [`Plan::breweries`](crate::Plan::breweries), counting from 0.
    pub fn index(self) -> usize {
        self.0
    }
}

impl fmt::Display for Id {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        (self.0 as u128 + 1).fmt(formatter)
    }
}

impl Serialize for Id {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.saturating_add(1).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Id {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let index = usize::deserialize(deserializer)?.checked_sub(1);
        index.map(Self).ok_or_else(|| de::Error::custom("numbering starts at 1"))
    }
}

/// Makes any amount x from 0 to `c` at the cost `a`·x² + `b`·x.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Brewery {
    pub a: Exact,
    pub b: Exact,
    pub c: Exact,
    pub name: Option<String>,
}

/// Holds at most `d`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Store {
    pub d: Exact,
    pub name: Option<String>,
}

/// Joins a brewery to a store, both by index.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Path {
    pub brewery: usize,
    pub store: usize,
}

/// The lists of an instance, free to change and not yet held against the limits.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Draft {
    pub breweries: Vec<Brewery>,
    pub stores: Vec<Store>,
    pub paths: Vec<Path>,
}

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
    pub(crate) fn new(mut lists: Draft) -> Result<Self, Cause> {
        Limit::Breweries.admit(lists.breweries.len())?;
        Limit::Stores.admit(lists.stores.len())?;
        sort_by(&mut lists.paths, Ord::cmp);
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
        self.paths().binary_search(&Path { brewery: brewery.0, store: store.0 }).ok()
    }

    pub(crate) fn has_names(&self) -> bool {
        self.breweries().iter().any(|it| it.name.is_some()) || self.stores().iter().any(|it| it.name.is_some())
    }

    pub(crate) fn units(&self) -> &Units {
        &self.0.units
    }
}

/// Whether a value is short enough to be a coefficient.
fn is_short(value: &Exact) -> bool {
    let longer = value.numerator().max(value.denominator());
    longer.bits() <= 3 * limits::MAX_DIGITS as u64 || *longer < Whole::from(10u32).pow(limits::MAX_DIGITS)
}
