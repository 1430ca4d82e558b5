//! A brewery, store or path that the user can point at.

use serde::Serialize;
use tsify::Tsify;

use crate::instance::{Id, Instance};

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
