//! The commands that follow one method.

use std::io::{self, Write};

use clap::{Args, Subcommand};

use super::failure::Failure;
use super::input::Input;
use super::progress::with_progress;
use crate::methods::Method;

#[derive(Subcommand)]
pub(super) enum Command {
    /// Print the algorithm's steps as JSON Lines
    Trace(Options),
    /// Print the corners of the supply curve, a line `level volume` for each
    Curve(Options),
}

#[derive(Args)]
pub(super) struct Options {
    #[command(flatten)]
    input: Input,
    /// The method to use
    #[arg(long, value_enum, default_value_t)]
    method: Method,
}

impl Command {
    pub fn run(self, out: &mut impl Write) -> Result<(), Failure> {
        let (Self::Trace(options) | Self::Curve(options)) = &self;
        let (instance, method) = (options.input.read()?.0, options.method);
        if let Self::Trace(_) = self {
            for step in method.steps(&instance) {
                serde_json::to_writer(&mut *out, &step).map_err(io::Error::from)?;
                writeln!(out)?;
            }
        } else {
            for corner in with_progress(|report| method.curve(&instance, report))? {
                writeln!(out, "{corner}")?;
            }
        }
        Ok(())
    }
}
