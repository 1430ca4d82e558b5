//! The `gensokyo` command. It lives in the library to reach its private parts, and is not part of the Rust API.

mod cases;
mod failure;
mod generate;
mod input;
mod method;
mod stress;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand};

use self::cases::{solve_and_verify, write_form};
use self::failure::{Failure, warn};
use self::input::Input;
use crate::formats::Form;
use crate::judge::judge_answer;

/// Solves "Drunken Gensokyo" exactly: prints the largest volume and its least cost.
#[derive(Parser)]
#[command(version, args_conflicts_with_subcommands = true)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    input: Input,
}

#[derive(Subcommand)]
enum Command {
    /// Print the answer, or the whole plan
    Solve(Solve),
    #[command(flatten)]
    Method(method::Command),
    /// Write an instance in the text or the JSON form
    Convert {
        #[command(flatten)]
        input: Input,
        /// The form to write
        #[arg(long)]
        to: Form,
    },
    /// Make seeded instances
    Generate(generate::Options),
    /// Look for a small instance on which your program fails
    Stress(stress::Options),
}

#[derive(Args)]
struct Solve {
    #[command(flatten)]
    input: Input,
    /// Print the plan as JSON: amounts, marginal costs, groups and flows
    #[arg(long)]
    json: bool,
    /// Print the plan as CSV
    #[arg(long, conflicts_with = "json")]
    csv: bool,
}

/// Runs the command with the process's arguments.
pub fn run() -> ExitCode {
    let Arguments { command, input } = Arguments::parse();
    let command = command.unwrap_or(Command::Solve(Solve { input, json: false, csv: false }));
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
            Self::Convert { input, to } => {
                let instance = input.read()?.0;
                if to == Form::Text && instance.has_names() {
                    warn("note", &"the text form has no place for names, so they are left out");
                }
                out.write_all(write_form(&instance, to)?.as_bytes())?;
            }
            Self::Generate(options) => options.run(out)?,
            Self::Stress(options) => return options.run(out),
        }
        Ok(ExitCode::SUCCESS)
    }
}

impl Solve {
    fn run(self, out: &mut impl Write) -> Result<(), Failure> {
        let (instance, expected) = self.input.read()?;
        let solution = solve_and_verify(&instance)?;
        if let Some(expected) = expected {
            warn(
                "note",
                &format_args!("compared the expected output with ours: {}", judge_answer(&solution, &expected)),
            );
        }
        if self.json {
            serde_json::to_writer_pretty(&mut *out, &solution.plan()).map_err(io::Error::from)?;
            writeln!(out)?;
        } else if self.csv {
            out.write_all(solution.plan().to_csv().as_bytes())?;
        } else {
            writeln!(out, "{solution}")?;
        }
        Ok(())
    }
}
