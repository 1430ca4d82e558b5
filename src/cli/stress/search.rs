//! Tries one instance after another, and shrinks the first that fails.

use std::io::Write;
use std::process::ExitCode;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::finding::{Finding, Origin, Shrinking};
use super::options::Options;
use super::program::Program;
use super::report::{dimensions, report};
use super::shrink::shrink;
use super::signals::{is_interrupted, listen_for_interruption};
use crate::cli::cases::solve_and_verify;
use crate::cli::failure::Failure;
use crate::cli::generate::instance_of;
use crate::instance::Instance;
use crate::judge::keeps_promise;

/// What a shell reports for a command that Ctrl-C ended.
const INTERRUPTED_CODE: u8 = 130;

impl Options {
    pub fn run(self, out: &mut impl Write) -> Result<ExitCode, Failure> {
        listen_for_interruption().map_err(Failure::refused)?;
        let program = Program::new(&self)?;
        let bar = ProgressBar::new(self.count.into()).with_finish(ProgressFinish::AndClear);
        bar.set_style(ProgressStyle::with_template("{bar:30} {pos}/{len} {msg}").map_err(Failure::refused)?);
        let sample = self.sample().map(|sample| (Origin::Sample, Ok(sample)));
        let generated = (0..self.count)
            .map(|index| (Origin::Generated { number: index + 1 }, instance_of(&self.recipe(index), !self.no_promise)));
        for (runs_before, (origin, instance)) in sample.into_iter().chain(generated).enumerate() {
            let instance = instance?;
            bar.set_message(dimensions(&instance));
            if let Some(finding) = self.try_out(&program, &instance)? {
                // Such a program would fail on anything, and the least instance of all would only mislead.
                let (finding, shrinking) = if runs_before == 0 && finding.run.is_silent() {
                    (finding, Shrinking::Pointless)
                } else {
                    shrink(finding, self.shrink_time, |smaller| {
                        bar.set_message(format!("failed; shrinking at {} (Ctrl-C to stop here)", dimensions(smaller)));
                        self.try_out(&program, smaller)
                    })?
                };
                bar.finish_and_clear();
                report(&self, &finding, origin, shrinking, out)?;
                return Ok(ExitCode::FAILURE);
            }
            if is_interrupted() {
                let passed = bar.position();
                bar.finish_and_clear();
                writeln!(out, "Interrupted, after {passed} of {} instances had passed.", self.count)?;
                return Ok(ExitCode::from(INTERRUPTED_CODE));
            }
            bar.inc(u64::from(origin != Origin::Sample));
        }
        bar.finish_and_clear();
        let Self { count, max_size, judge, .. } = self;
        writeln!(
            out,
            "All {count} instances passed, up to {max_size} × {max_size}, within {}'s limits.",
            judge.name()
        )?;
        Ok(ExitCode::SUCCESS)
    }

    /// Runs the program, unless the judge could never give this instance.
    fn try_out(&self, program: &Program, instance: &Instance) -> Result<Option<Finding>, Failure> {
        let solution = solve_and_verify(instance)?;
        if !self.judge.breaches(instance).is_empty() || !(self.no_promise || keeps_promise(self.judge, &solution)) {
            return Ok(None);
        }
        Ok(Finding::of(self, solution, program.run(&instance.to_string())?))
    }
}
