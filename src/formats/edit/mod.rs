//! Changes to the text of an instance: what-if, the grid, and the answers to questions.

mod answers;
mod apply;
mod change;
mod grid;
#[cfg(test)]
mod grid_tests;
mod matpower;
mod sheet;
mod splice;
#[cfg(test)]
mod tests;
mod what_if;

pub(crate) use apply::edit_text;
pub(crate) use change::Edit;
pub(crate) use what_if::round_text;
