//! The online judges: their limits and promise, instances for them, verdicts on an output, and testing a program.

pub mod causes;
mod compare;
mod dice;
mod generate;
mod limits;
mod planted;
mod printout;
mod probes;
mod promise;
pub mod stress;
mod verdict;
mod worded;

pub(crate) use compare::compare;
pub(crate) use generate::{Family, Recipe};
pub(crate) use limits::{Breach, Judge};
pub(crate) use promise::{generate, keeps_promise};
pub(crate) use verdict::{Verdict, judge_answer};
pub(crate) use worded::Worded;
