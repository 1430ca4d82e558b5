//! A list that stays short however large the instance.

use serde::Serialize;
use tsify::Tsify;

use crate::instance::Id;

/// The lowest-numbered few of some breweries or stores.
#[derive(Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct Few {
    pub first: Vec<Id>,
    pub count: usize,
}

impl Few {
    const LISTED: usize = 5;

    pub fn of(members: impl IntoIterator<Item = usize>) -> Self {
        let mut all: Vec<usize> = members.into_iter().collect();
        all.sort_unstable();
        Self { first: all.iter().copied().take(Self::LISTED).map(Id).collect(), count: all.len() }
    }
}
