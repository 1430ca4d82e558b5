//! The online judges: their limits and promise, instances for them, and verdicts on an output.

mod dice;
mod generate;
mod limits;
mod overflow;
mod planted;
mod promise;
mod verdict;

pub(crate) use generate::{Family, Recipe};
pub(crate) use limits::{Breach, Judge};
pub(crate) use overflow::overflow_risk;
pub(crate) use promise::{generate, keeps_promise};
pub(crate) use verdict::{Verdict, judge_answer};
