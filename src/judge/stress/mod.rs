//! Tests somebody's program: finds an instance that it fails on, shrinks that, and looks for what its failures share.
//!
//! The command and the page both use this. Each supplies a [`Host`], which knows how to run the program. Start at
//! `search`. The functions are `async` only so that the page can answer a request for a run later.

mod host;
mod report;
mod schedule;
mod search;
mod setback;
mod shrink;
mod survey;
#[cfg(test)]
mod tests;
mod trial;
mod trim;

pub(crate) use host::{Host, Progress, Run, Stage, Termination};
pub(crate) use report::{CPP_PROBE, PYTHON_PROBE, TestReport};
pub(crate) use schedule::{Origin, Schedule};
pub(crate) use search::{Outcome, Settings, test};
pub(crate) use setback::Setback;
pub(crate) use shrink::Shrinking;
