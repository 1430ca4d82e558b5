//! The `gensokyo` command. It lives in the library to reach its private parts, and is not part of the Rust API.

mod generate;
mod input;
mod stress;

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand};

use self::input::{Input, warn};
use crate::instance::{Form, Instance};
use crate::proof::Flaw;
use crate::solver::{Solution, solve, steps};
use crate::verdict::judge_answer;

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
    /// Print the algorithm's steps as JSON Lines
    Trace(Input),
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

#[derive(Debug, thiserror::Error)]
enum Failure {
    /// Something the user can mend.
    #[error("{0}")]
    Refused(String),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
    #[error("the answer failed its own check, which is a bug in gensokyo: {0}")]
    Unproven(#[from] Flaw),
}

impl Failure {
    fn refused(cause: impl ToString) -> Self {
        Self::Refused(cause.to_string())
    }

    fn at(path: &Path, cause: impl std::fmt::Display) -> Self {
        Self::Refused(format!("{}: {cause}", path.display()))
    }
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
            Self::Trace(input) => {
                for step in steps(&input.read()?.0) {
                    serde_json::to_writer(&mut *out, &step).map_err(io::Error::from)?;
                    writeln!(out)?;
                }
            }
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

fn solve_and_verify(instance: &Instance) -> Result<Solution, Flaw> {
    let solution = solve(instance);
    solution.verify().map(|()| solution)
}

fn write_form(instance: &Instance, form: Form) -> Result<String, Failure> {
    instance.write(form).map_err(|cause| Failure::Refused(format!("too large to write in this form: {cause}")))
}

/// Writes `STEM.in` and `STEM.ans` in `folder`, and never over another file. Returns the path of the first.
fn save_case(folder: &Path, stem: &str, text: &str, solution: &Solution) -> Result<PathBuf, Failure> {
    std::fs::create_dir_all(folder).map_err(|error| Failure::at(folder, error))?;
    let paths = case_paths(folder, stem);
    for (path, content) in paths.iter().zip([text, &format!("{solution}\n")]) {
        let written = std::fs::File::create_new(path).and_then(|mut file| file.write_all(content.as_bytes()));
        written.map_err(|error| Failure::at(path, error))?;
    }
    let [instance_path, _] = paths;
    Ok(instance_path)
}

fn case_paths(folder: &Path, stem: &str) -> [PathBuf; 2] {
    ["in", "ans"].map(|extension| folder.join(format!("{stem}.{extension}")))
}
