//! The ways to solve an instance.

mod split;

pub use split::{Hop, Part, Quota, Step, Steps, solve, steps};
pub(crate) use split::{Move, Round, Solver};
