//! Cuts a text into columns, whichever way they were written. No code is run or understood.

mod blocks;
mod brackets;
mod cut;
mod header;
pub mod lines;
mod ranges;
pub mod setting;
pub mod sheet;
pub mod signs;
pub mod split;
mod table;
mod two_tables;
