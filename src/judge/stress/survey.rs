//! Goes on past the first failure, and keeps the evidence: on which instances the program passed, and on which not.

use super::host::{Host, Termination};
use super::schedule::Origin;
use super::setback::Setback;
use super::shrink::{Shrinking, shrink};
use super::trial::{Finding, Patience, Tester, Trial};
use crate::instance::Instance;
use crate::judge::probes::CHECKED_BYTES;

/// A program that prints nothing on this many instances is taken to print nothing on any.
const SILENT_RUNS: usize = 8;
/// Nothing is to be learnt from more runs of a program that has failed on all of this many.
const HOPELESS_RUNS: usize = 30;
/// The survey ends by these counts and not by the clock, so that a program is told the same each time. If the schedule
/// ends with too few failures, up to `EXTRA_INSTANCES` more are tried.
const ENOUGH_FAILURES: usize = 24;
const ENOUGH_INSTANCES: usize = 300;
const EXTRA_INSTANCES: u32 = 300;
/// How many of the first failures are shrunk too. What the reported one has by chance, these are likely to lack.
const FURTHER_SHRUNK: usize = 2;
const MOST_KEPT: usize = 2000;

#[derive(Default)]
pub(super) struct Survey {
    /// Of the generated instances. The sample and the last failure were not drawn like them, and are not counted.
    pub passed: Vec<Finding>,
    /// How many passed. Of a very long search, `passed` holds only the latest.
    pub passes: usize,
    pub failed: Vec<Finding>,
    /// Failures that a pattern must fit, but that are not counted.
    pub uncounted: Vec<Finding>,
    /// Whether time ran out, or the user stopped it.
    pub is_cut_short: bool,
    has_output: bool,
}

type Scheduled = Result<(Origin, Instance), Setback>;

impl Survey {
    pub fn record<H>(&mut self, tester: &mut Tester<H>, origin: Origin, trial: &Trial) {
        let is_counted = matches!(origin, Origin::Generated { .. });
        tester.tried += u32::from(is_counted);
        match trial {
            Trial::Passed(finding) => {
                self.has_output = true;
                self.passes += usize::from(is_counted);
                if self.passed.len() == MOST_KEPT {
                    self.passed.drain(..MOST_KEPT / 2);
                }
                let mut kept = finding.clone();
                // Only its probes are needed, and a test has hundreds of these.
                let length = (CHECKED_BYTES..kept.run.errors.len()).find(|&at| kept.run.errors.is_char_boundary(at));
                kept.run.errors = kept.run.errors[..length.unwrap_or(kept.run.errors.len())].to_owned();
                self.passed.extend(is_counted.then_some(kept));
            }
            Trial::Failed(finding) => {
                self.has_output |= !finding.run.is_silent();
                if is_counted { &mut self.failed } else { &mut self.uncounted }.push(finding.clone());
            }
            Trial::Void => {}
        }
    }

    /// For a failure that turned out to be none.
    pub fn forget(&mut self, finding: &Finding) {
        for findings in [&mut self.failed, &mut self.uncounted] {
            findings.retain(|it| it.solution.instance != finding.solution.instance);
        }
    }

    /// Whether the program has printed nothing so far, and prints nothing on the next few instances either.
    pub async fn is_always_silent<H: Host>(
        &mut self,
        tester: &mut Tester<'_, H>,
        scheduled: &mut impl Iterator<Item = Scheduled>,
        first: &Finding,
    ) -> Result<bool, H::Error> {
        let patience = if first.run.ending == Termination::TimedOut { Patience::Short } else { Patience::Full };
        for _ in 0..SILENT_RUNS {
            if self.has_output || tester.is_interrupted {
                break;
            }
            let Some((origin, instance)) = scheduled.next().transpose()? else { break };
            let trial = tester.try_out(&instance, patience).await?;
            self.record(tester, origin, &trial);
        }
        Ok(!self.has_output && !tester.is_interrupted)
    }

    fn has_enough(&self, is_stuck: bool) -> bool {
        match self.passes {
            0 => self.failed.len() >= HOPELESS_RUNS,
            // Each of its failures takes a while.
            passes if is_stuck => self.failed.len() >= ENOUGH_FAILURES && passes >= ENOUGH_FAILURES,
            passes => self.failed.len() >= ENOUGH_FAILURES && self.failed.len() + passes >= ENOUGH_INSTANCES,
        }
    }

    /// For `seconds` at most: more of the schedule, further instances if failures are rare, and more shrinking.
    ///
    /// What it tries does not depend on whether `first` was the last test's failure, as it is when a test is repeated.
    pub async fn go_on<H: Host>(
        &mut self,
        tester: &mut Tester<'_, H>,
        scheduled: &mut impl Iterator<Item = Scheduled>,
        first: &Finding,
        seconds: f64,
    ) -> Result<(), H::Error> {
        let deadline = tester.host.now() + seconds;
        let is_over = |tester: &Tester<H>| tester.is_interrupted || tester.host.now() > deadline;
        let is_stuck = |finding: &Finding| finding.run.ending == Termination::TimedOut;
        let mut extra = None;
        while !is_over(tester) && !self.has_enough(is_stuck(first)) {
            let next = scheduled.find_map(Result::ok).or_else(|| {
                let near = &self.failed.first().unwrap_or(first).solution.instance;
                let extra = extra.get_or_insert_with(|| tester.schedule.instances_near(near, EXTRA_INSTANCES));
                let instance = (self.failed.len() < ENOUGH_FAILURES).then(|| extra.next())??;
                Some((Origin::Generated { number: tester.tried + 1 }, instance))
            });
            let Some((origin, instance)) = next else { break };
            let trial = tester.try_out(&instance, Patience::Short).await?;
            // A run that was cut short may only have been slow, unless the program is known to get stuck.
            if !matches!(&trial, Trial::Failed(finding) if is_stuck(finding) && !is_stuck(first)) {
                self.record(tester, origin, &trial);
            }
        }
        self.is_cut_short = is_over(tester);

        for finding in self.failed.iter().filter(|finding| !is_stuck(finding)).take(FURTHER_SHRUNK) {
            if is_over(tester) {
                break;
            }
            if let Some((smaller, Shrinking::Minimal)) = shrink(tester, finding, deadline).await? {
                self.uncounted.push(smaller);
            }
        }
        Ok(())
    }
}
