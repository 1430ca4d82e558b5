//! The `gensokyo` command. It lives in the library to reach its private parts, and is not part of the Rust API.

mod cases;
mod convert;
mod failure;
mod generate;
mod input;
mod method;
mod progress;
mod solve;
mod stress;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use self::failure::{Failure, warn};

/// Solves "Drunken Gensokyo" exactly: prints the largest volume and its least cost.
#[derive(Parser)]
#[command(version, args_conflicts_with_subcommands = true)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    basics: solve::Basics,
}

#[derive(Subcommand)]
enum Command {
    /// Print the answer, or the whole plan
    Solve(solve::Options),
    #[command(flatten)]
    Method(method::Command),
    /// Write an instance in the text form, as JSON or as a table of generators
    Convert(convert::Options),
    /// Make seeded instances
    Generate(generate::Options),
    /// Look for a small instance on which your program fails
    Stress(stress::Options),
}

/// Runs the command with the process's arguments.
pub fn run() -> ExitCode {
    let Arguments { command, basics } = Arguments::parse();
    let command = command.unwrap_or(Command::Solve(basics.into()));
    let mut out = BufWriter::new(io::stdout().lock());
    match command.run(&mut out).and_then(|code| Ok(out.flush().map(|()| code)?)) {
        Ok(code) => code,
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(failure) => {
            warn("error", &failure);
            ExitCode::from(if matches!(failure, Failure::Unproven(_)) { 3 } else { 2 })
        }
    }
}

impl Command {
    fn run(self, out: &mut impl Write) -> Result<ExitCode, Failure> {
        match self {
            Self::Solve(options) => options.run(out)?,
            Self::Method(command) => command.run(out)?,
            Self::Convert(options) => options.run(out)?,
            Self::Generate(options) => options.run(out)?,
            Self::Stress(options) => return options.run(out),
        }
        Ok(ExitCode::SUCCESS)
    }
}
