//! Runs the program on one instance, and judges the run.

use super::host::{Host, Progress, Run, Stage, Termination};
use super::schedule::Schedule;
use super::setback::Setback;
use crate::instance::Instance;
use crate::judge::{Verdict, judge_answer};
use crate::methods::solve;
use crate::plan::Solution;

/// A run that takes this many times as long as the slowest one that passed is taken to be stuck.
const STUCK_FACTOR: f64 = 20.0;
const LEAST_STUCK_SECONDS: f64 = 0.4;

/// An instance, and the program's run on it.
#[derive(Clone)]
pub(super) struct Finding {
    pub solution: Solution,
    pub run: Run,
}

pub(super) enum Trial {
    Passed(Finding),
    Failed(Finding),
    /// The judge could not give the instance, or the user stopped the run.
    Void,
}

/// How long to wait for a run.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Patience {
    Full,
    /// Only until it seems stuck. Waiting out every endless loop would leave no time to learn anything.
    Short,
}

pub(super) struct Tester<'h, H> {
    pub host: &'h mut H,
    pub schedule: Schedule,
    /// What the host is told with each run.
    pub stage: Stage,
    pub tried: u32,
    pub is_interrupted: bool,
    time_limit: f64,
    slowest_pass: f64,
}

impl<'h, H: Host> Tester<'h, H> {
    pub fn new(host: &'h mut H, schedule: Schedule, time_limit: f64) -> Self {
        Self { host, schedule, stage: Stage::Searching, tried: 0, is_interrupted: false, time_limit, slowest_pass: 0.0 }
    }

    pub fn seconds(&self, patience: Patience) -> f64 {
        match patience {
            Patience::Full => self.time_limit,
            Patience::Short => (STUCK_FACTOR * self.slowest_pass).max(LEAST_STUCK_SECONDS).min(self.time_limit),
        }
    }

    /// Whether the program is right once it is told that one test case follows.
    pub async fn passes_after_a_count(&mut self, solution: &Solution) -> Result<bool, H::Error> {
        let run = self.run(&format!("1\n{}", solution.instance), &solution.instance, Patience::Short).await?;
        Ok(run.ending == Termination::Exited && judge_answer(solution, &run.output) == Verdict::Right)
    }

    async fn run(&mut self, input: &str, instance: &Instance, patience: Patience) -> Result<Run, H::Error> {
        let (breweries, stores) = (instance.breweries().len(), instance.stores().len());
        let progress = Progress { stage: self.stage, tried: self.tried, breweries, stores };
        let run = self.host.run(input, self.seconds(patience), progress).await?;
        self.is_interrupted |= run.ending == Termination::Interrupted;
        Ok(run)
    }

    pub async fn try_out(&mut self, instance: &Instance, patience: Patience) -> Result<Trial, H::Error> {
        let solution = solve(instance);
        solution.verify().map_err(Setback::from)?;
        if !self.schedule.allows(&solution) {
            return Ok(Trial::Void);
        }
        let run = self.run(&instance.to_string(), instance, patience).await?;
        Ok(match run.ending {
            Termination::Interrupted => Trial::Void,
            Termination::Exited if judge_answer(&solution, &run.output) == Verdict::Right => {
                self.slowest_pass = self.slowest_pass.max(run.seconds);
                Trial::Passed(Finding { solution, run })
            }
            _ => Trial::Failed(Finding { solution, run }),
        })
    }
}
