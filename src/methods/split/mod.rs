//! Pour and split: the decomposition method.
//!
//! ```text
//! find the most that fits                  fit
//! for each unsettled group:                begin_round
//!   pour its volume to one level           pour.rs
//!   push along augmenting paths            route
//!   if all is sent: settle                 settle
//!   else: cut off what is choked
//!     and split in two                     split
//! add up the costs                         into_solution
//! ```
//!
//! There are at most 2n − 1 rounds. `solver` makes one move at a time, and `steps` describes each move.
//! The rest is for the page: `replay` resumes the steps from a `record` of the `rounds`, `fold` makes the picture of each
//! step, and `moment` and `story` give the facts for the sentences.

#[cfg(feature = "page")]
mod fold;
#[cfg(feature = "page")]
mod moment;
mod pour;
#[cfg(feature = "page")]
mod record;
#[cfg(feature = "page")]
mod replay;
mod round;
#[cfg(feature = "page")]
mod rounds;
mod shortlist;
mod solver;
mod steps;
#[cfg(feature = "page")]
mod story;
#[cfg(all(test, feature = "page"))]
mod tests;
#[cfg(feature = "page")]
mod uneven;

#[cfg(feature = "page")]
pub(crate) use record::Record;
#[cfg(feature = "page")]
pub(super) use replay::Replay;
pub(crate) use solver::checked_solution;
pub use solver::solve;
pub use steps::{Hop, Part, Quota, Step, Steps, steps};
