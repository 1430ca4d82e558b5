//! What a method gives the page: its course, and any step's exact state and facts.
//!
//! A method takes part by implementing [`Run`]. Nothing here, or above, knows how a method lays out its steps.

mod course;
mod finish;
mod margins;
mod plot;
mod run;
mod short_list;
mod shown;
mod state;
mod target;
#[cfg(test)]
mod tests;
mod water;

pub(crate) use course::{Chapter, Course, Stop, Stride};
pub(crate) use finish::Finish;
pub(crate) use margins::Margins;
pub(crate) use plot::{Lens, Plot, PlotLine, Role, Spot};
pub(crate) use run::{Facts, Run, Timeline, facts};
pub(crate) use short_list::ShortList;
pub(crate) use state::{Cut, CutLine, Focus, Lane, State, Status, Summand};
pub(crate) use target::Target;
pub(crate) use water::Water;
