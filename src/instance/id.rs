//! The numbers that users know things by.

use std::fmt;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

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
