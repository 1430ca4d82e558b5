//! Breweries, stores and paths.

use serde::{Deserialize, Serialize};

use super::id::Id;
use crate::number::{Exact, Fraction, Signed};

/// Makes any amount x from `min` to `c` at the cost `a`·x² + `b`·x + `fixed`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Brewery {
    pub a: Exact,
    pub b: Exact,
    pub c: Exact,
    /// At most `c`.
    pub min: Exact,
    pub fixed: Signed,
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

impl Brewery {
    /// Without the fixed part.
    pub fn running_cost(&self, amount: &Fraction) -> Fraction {
        &(&(&Fraction::from(&self.a) * amount) + &Fraction::from(&self.b)) * amount
    }

    /// The minimum or the cap, if an amount is one of them. A solver's amounts are long, and these are short.
    pub fn limit_at(&self, amount: &Fraction) -> Option<Fraction> {
        [&self.min, &self.c].map(Fraction::from).into_iter().find(|limit| limit == amount)
    }

    pub(crate) fn marginal_cost(&self, amount: &Fraction) -> Fraction {
        let rise = &Fraction::from(&self.a) * amount;
        &(&rise + &rise) + &Fraction::from(&self.b)
    }
}

impl Draft {
    pub fn remove_brewery(&mut self, brewery: Id) {
        self.breweries.remove(brewery.0);
        self.drop_paths_at(brewery, |path| &mut path.brewery);
    }

    pub fn remove_store(&mut self, store: Id) {
        self.stores.remove(store.0);
        self.drop_paths_at(store, |path| &mut path.store);
    }

    /// Drops the paths that end at a removed node, and renumbers the ends after it.
    fn drop_paths_at(&mut self, removed: Id, end_of: impl Fn(&mut Path) -> &mut usize) {
        self.paths.retain_mut(|path| {
            let end = end_of(path);
            let stays = *end != removed.0;
            *end -= usize::from(*end > removed.0);
            stays
        });
    }
}
