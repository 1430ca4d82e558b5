//! Maximum flow, for whoever needs one. Start at `router`: the other files are there for its speed.

mod layers;
mod ledger;
mod links;
mod router;

pub(crate) use router::Router;
