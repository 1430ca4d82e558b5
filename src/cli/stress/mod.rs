//! `gensokyo stress`: runs somebody's program on generated instances until it fails, then shrinks the instance.

mod program;
mod report;
mod shrink;

use std::ffi::OsString;
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use clap::{Args, ValueEnum, value_parser};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use self::program::{Ending, Program, Run};
use super::cases::solve_and_verify;
use super::failure::Failure;
use super::generate::instance_of;
use crate::instance::Instance;
use crate::judge::Verdict;
use crate::judge::{Family, Judge, Recipe, judge_answer, keeps_promise};
use crate::plan::Solution;

#[derive(Args)]
pub(super) struct Options {
    /// Whose limits the instances keep
    #[arg(long, default_value = "qoj")]
    judge: Judge,
    /// Also use instances that break the statement's promise of a small common denominator
    #[arg(long)]
    no_promise: bool,
    /// Use one family only [default: all in turn]
    #[arg(long)]
    family: Option<Family>,
    /// How many instances to try
    #[arg(long, default_value_t = 500, value_parser = value_parser!(u32).range(1..))]
    count: u32,
    /// The most breweries, and the most stores
    #[arg(long, default_value_t = 100, value_parser = value_parser!(u32).range(1..=Judge::MAX_SIZE as i64))]
    max_size: u32,
    /// The same seed always gives the same instances
    #[arg(long, default_value_t = 1)]
    seed: u32,
    /// How long one run may take
    #[arg(long, value_name = "SECONDS", default_value = "3", value_parser = seconds)]
    time_limit: Duration,
    /// How long to go on shrinking a failing instance
    #[arg(long, value_name = "SECONDS", default_value = "120", value_parser = seconds)]
    shrink_time: Duration,
    /// Where to save a failing instance
    #[arg(long, value_name = "FOLDER", default_value = ".")]
    out: PathBuf,
    /// The address of the page, for the link
    #[arg(long, value_name = "URL", default_value = "http://127.0.0.1:4173/")]
    page: String,
    /// Your program and its arguments. It is run without a shell, and reads the instance from standard input
    #[arg(trailing_var_arg = true, required = true, value_name = "PROGRAM")]
    command: Vec<OsString>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|seconds| (0.001..=86_400.0).contains(seconds));
    seconds.map(Duration::from_secs_f64).ok_or("expected seconds, from 0.001 to 86400")
}

/// An instance on which the program failed, and how.
struct Finding {
    solution: Solution,
    run: Run,
    fault: String,
}

impl Options {
    pub fn run(self, out: &mut impl Write) -> Result<ExitCode, Failure> {
        let program = Program::new(&self.command, self.time_limit);
        let bar = ProgressBar::new(self.count.into()).with_finish(ProgressFinish::AndClear);
        bar.set_style(ProgressStyle::with_template("{bar:30} {pos}/{len} {msg}").map_err(Failure::refused)?);
        for index in 0..self.count {
            let recipe = self.recipe(index);
            bar.set_message(format!("{} × {}", recipe.breweries, recipe.stores));
            if let Some(finding) = self.try_out(&program, &instance_of(&recipe, !self.no_promise)?)? {
                let (finding, is_minimal) = shrink::shrink(finding, self.shrink_time, |smaller| {
                    bar.set_message(format!(
                        "failed; shrinking at {} × {}",
                        smaller.breweries().len(),
                        smaller.stores().len()
                    ));
                    self.try_out(&program, smaller)
                })?;
                bar.finish_and_clear();
                report::report(&self, &finding, index + 1, is_minimal, out)?;
                return Ok(ExitCode::FAILURE);
            }
            bar.inc(1);
        }
        bar.finish_and_clear();
        writeln!(
            out,
            "All {} instances passed, up to {1} × {1}, within {2}'s limits.",
            self.count,
            self.max_size,
            self.judge.name()
        )?;
        Ok(ExitCode::SUCCESS)
    }

    /// Sizes grow slowly at first, so that most runs are quick and the first failure is small already.
    fn recipe(&self, index: u32) -> Recipe {
        let progress = u64::from(index + 1) * 1000 / u64::from(self.count);
        let size =
            (u64::from(self.max_size) * progress.pow(4)).div_ceil(1000u64.pow(4)).max((1 + progress / 20).min(5));
        let (size, turn) = (size.min(self.max_size.into()) as usize, (self.count - 1 - index) as usize);
        let families = Family::value_variants();
        let family = self.family.unwrap_or(families[turn % families.len()]);
        let (breweries, stores) = [(size, size), (size, size.div_ceil(2)), (size.div_ceil(2), size)][turn % 3];
        let seed = self.seed.wrapping_mul(1_000_003).wrapping_add(index);
        Recipe { family, breweries, stores, judge: Some(self.judge), seed }
    }

    /// Runs the program, unless the judge could never give this instance.
    fn try_out(&self, program: &Program, instance: &Instance) -> Result<Option<Finding>, Failure> {
        let solution = solve_and_verify(instance)?;
        if !self.judge.breaches(instance).is_empty() || !(self.no_promise || keeps_promise(self.judge, &solution)) {
            return Ok(None);
        }
        let run = program.run(instance.to_string())?;
        let fault = match run.ending {
            Ending::TimedOut => format!("Time-out: still running after {:?}", self.time_limit),
            Ending::Flooded => format!("Too much output: more than {} bytes", program::MAX_OUTPUT_BYTES),
            Ending::Exited(status) if !status.success() => format!("Crash: {status}"),
            Ending::Exited(_) => match judge_answer(&solution, &run.output) {
                Verdict::Right => return Ok(None),
                verdict => format!("Wrong answer: {verdict}"),
            },
        };
        Ok(Some(Finding { solution, run, fault }))
    }
}
