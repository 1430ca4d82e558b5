//! A fact with its English. That is written once, in Rust, for the command and the page alike.

use std::fmt::Display;

use serde::{Serialize, Serializer};

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Worded<T> {
    fact: T,
    wording: String,
}

impl<T: Display> Worded<T> {
    pub fn of(fact: T) -> Self {
        Self { wording: fact.to_string(), fact }
    }

    pub fn all(facts: impl IntoIterator<Item = T>) -> Vec<Self> {
        facts.into_iter().map(Self::of).collect()
    }
}

pub(super) fn one<S: Serializer>(fact: &(impl Display + Serialize), serializer: S) -> Result<S::Ok, S::Error> {
    Worded::of(fact).serialize(serializer)
}

pub(super) fn optional<S: Serializer>(
    fact: &Option<impl Display + Serialize>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    fact.as_ref().map(Worded::of).serialize(serializer)
}

pub(super) fn each<S: Serializer>(facts: &[impl Display + Serialize], serializer: S) -> Result<S::Ok, S::Error> {
    Worded::all(facts).serialize(serializer)
}
