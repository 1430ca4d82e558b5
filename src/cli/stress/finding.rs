//! A failure of the program, and how it was come by.

use super::capture::MAX_OUTPUT_BYTES;
use super::options::Options;
use super::program::{Ending, Run};
use crate::judge::{Verdict, judge_answer};
use crate::plan::Solution;

/// An instance on which the program failed, and how.
pub(super) struct Finding {
    pub solution: Solution,
    pub run: Run,
    pub fault: String,
}

/// The instance that failed first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Origin {
    Sample,
    Generated { number: u32 },
}

/// How the shrinking ended.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shrinking {
    /// No brewery, store or path can go, and no value can drop by one, be halved, or be 0 or 1.
    Minimal,
    OutOfTime,
    Interrupted,
    /// It never began, because the very first run failed with no output.
    Pointless,
}

impl Finding {
    /// Nothing, unless the run is the program's fault.
    pub fn of(options: &Options, solution: Solution, run: Run) -> Option<Self> {
        let fault = match run.ending {
            Ending::Interrupted => return None,
            Ending::TimedOut => format!("Time-out: still running after {:?}", options.time_limit),
            Ending::Flooded => format!("Too much output: more than {MAX_OUTPUT_BYTES} bytes"),
            Ending::TooMuchMemory => format!("Too much memory: more than {} MB", options.memory_limit),
            Ending::Exited(status) if !status.success() => format!("Crash: {status}"),
            Ending::Exited(_) => match (judge_answer(&solution, &run.output), options.files.last()) {
                (Verdict::Right, _) => return None,
                (_, Some(name)) if run.is_silent() => format!("Wrong answer: nothing was written to {name}"),
                (verdict, _) => format!("Wrong answer: {verdict}"),
            },
        };
        Some(Self { solution, run, fault })
    }
}
