//! Exercises as they are pasted: equations, limits and a demand, wherever they stand in a paragraph.
//!
//! ```text
//! text ─ fold ─ tokens ─ equations, comparisons, sentences ─ generators
//!                                                          ╰ leftovers
//! ```
//!
//! Each finder marks the tokens that it understands, `leftovers.rs` weighs the rest, and `guesses.rs` doubts
//! all that the text does not tie down. The result is only ever a proposal, so where the text is damaged there is a guess for the grid beside the refusal.

mod comparisons;
mod costs;
mod equations;
mod find;
mod fold;
mod generators;
mod guesses;
mod latex;
mod left_side;
mod leftovers;
mod limit_table;
mod owners;
mod prices;
mod read;
mod sentences;
mod tokens;

pub(crate) use find::demand_in;
pub(crate) use read::Exercise;
