//! Tangents: the method that contestants write. It traces f(λ), the maximum flow when each brewery may make what it
//! wants at the level λ.
//!
//! ```text
//! between each b and the next:
//!   take a cut at both ends
//!   more flow than before: a jump
//!   each cut is a line in λ
//!   probe where the lines meet
//!   if the flow is on them: corner
//!   else: new line, do both halves
//! add up the area
//! ```
//!
//! ```
//! let instance: gensokyo::Instance = "2 1\n1 0 9\n2 0 9\n1\n1\n1".parse()?;
//! let corners = gensokyo::tangents::curve(&instance);
//! assert_eq!(corners[1].level.to_string(), "4/3");
//! # Ok::<(), gensokyo::ReadError>(())
//! ```

mod cuts;
mod height;
#[cfg(feature = "page")]
mod moment;
#[cfg(feature = "page")]
mod plot;
mod probe;
#[cfg(feature = "page")]
mod replay;
#[cfg(feature = "page")]
mod section;
mod solver;
mod steps;
mod tally;
#[cfg(all(test, feature = "page"))]
mod tests;

#[cfg(feature = "page")]
pub(super) use replay::Replay;
#[cfg(feature = "page")]
pub(crate) use section::Section;
pub(super) use steps::reported_curve;
pub use steps::{Line, Step, Steps, curve, steps};
