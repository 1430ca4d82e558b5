//! Any step's exact state, and the facts for sentences, the inspector and rising water.
//!
//! A method takes part by implementing [`Run`]. Nothing here, or above, knows how a method lays out its steps.

mod bends;
mod bound;
mod compare;
mod course;
mod few;
mod finish;
mod inspect;
mod plot;
mod printout;
mod reasons;
mod rising;
mod run;
mod state;
mod target;
#[cfg(test)]
mod tests;

pub(crate) use bends::Bends;
pub(crate) use compare::compare;
pub(crate) use course::{Chapter, Course, Stop, Stride};
pub(crate) use few::Few;
pub(crate) use finish::Finish;
pub(crate) use plot::{Lens, Plot, PlotLine, Role, Spot};
pub(crate) use run::{Facts, Run, Timeline, facts};
pub(crate) use state::{Cut, CutLine, Focus, Lane, State, Status, Summand};
pub(crate) use target::Target;
