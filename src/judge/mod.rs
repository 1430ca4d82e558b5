//! The online judges: their limits and promise, instances for them, and verdicts on an output.

mod generate;
mod limits;
mod promise;
mod verdict;

pub(crate) use generate::{Family, Recipe};
pub(crate) use limits::{Breach, Judge};
pub(crate) use promise::{generate, keeps_promise};
pub(crate) use verdict::{Verdict, judge_answer};
