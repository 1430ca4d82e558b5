//! Maximum flow, for whoever needs one. Start at `router`: `layers`, `ledger` and `links` are there for its speed.

mod layers;
mod ledger;
mod links;
mod minimums;
mod router;

pub(crate) use minimums::overflow_of_minimums;
pub(crate) use router::Router;
