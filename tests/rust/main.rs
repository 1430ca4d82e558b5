//! The public API and the command, tested from outside. One crate, so that it is linked once.

mod brute_force;
mod cases;
mod checker;
mod command;
mod dispatch;
mod exercises;
mod generate;
mod guesses;
mod limits;
mod mapping;
mod properties;
mod reading;
mod released;
mod sheets;
mod support;
