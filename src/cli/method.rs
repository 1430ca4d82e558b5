//! The commands that follow one method.

use std::io::{self, Write};

use clap::Subcommand;

use super::failure::Failure;
use super::input::Input;
use crate::methods::steps;

#[derive(Subcommand)]
pub(super) enum Command {
    /// Print the algorithm's steps as JSON Lines
    Trace(Input),
}

impl Command {
    pub fn run(self, out: &mut impl Write) -> Result<(), Failure> {
        let Self::Trace(input) = self;
        for step in steps(&input.read()?.0) {
            serde_json::to_writer(&mut *out, &step).map_err(io::Error::from)?;
            writeln!(out)?;
        }
        Ok(())
    }
}
