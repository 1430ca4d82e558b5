//! Why a program is wrong. `diagnosis` goes by one output, and `pattern`, `placing` and `simpler` by many runs.

mod condition;
mod diagnosis;
mod greedy;
mod overflow;
mod pattern;
mod placing;
mod profile;
mod simpler;

pub(crate) use condition::Condition;
pub(crate) use diagnosis::{Diagnosis, Suspect, diagnose, illegal, surviving_suspects};
pub(crate) use pattern::{Pattern, find_pattern};
pub(crate) use placing::{Placing, Probed, place};
pub(crate) use simpler::{Resemblance, find_resemblance};
