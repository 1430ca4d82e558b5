//! All that is said about a failure, as facts. The command and the page each put them into words.

use serde::Serialize;

use super::host::{Run, Termination};
use super::schedule::Origin;
use super::shrink::Shrinking;
use super::survey::Survey;
use super::trial::Finding;
use crate::formats::{Link, OUTPUT_HEADING, excerpt_of, first_lines};
use crate::judge::causes::{
    Condition, Pattern, Resemblance, Suspect, diagnose, find_pattern, find_resemblance, illegal,
};
use crate::judge::{Verdict, judge_answer, worded};
use crate::plan::Solution;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct TestReport {
    /// Of the first instance that failed. All else here is about what that was shrunk to.
    pub origin: Origin,
    pub shrinking: Shrinking,
    #[serde(skip)]
    pub solution: Solution,
    pub input: String,
    pub run: Run,
    /// What is wrong with the output, if the program got as far as exiting.
    #[serde(serialize_with = "worded::optional")]
    #[cfg_attr(feature = "wasm", tsify(type = "Worded<Verdict> | null"))]
    pub verdict: Option<Verdict>,
    /// What this one output suggests.
    #[serde(serialize_with = "worded::each")]
    #[cfg_attr(feature = "wasm", tsify(type = "Worded<Suspect>[]"))]
    pub suspects: Vec<Suspect>,
    /// How many generated instances were tried, and how many of them failed.
    pub tried: usize,
    pub failed: usize,
    pub pattern: Option<Pattern>,
    pub resemblance: Option<Resemblance>,
    /// The fragment of a link that opens the right plan, with the program's output beside it.
    pub link: Option<String>,
}

impl TestReport {
    /// With only what the one failure shows.
    pub(super) fn of(finding: &Finding, origin: Origin, shrinking: Shrinking) -> Self {
        let Finding { solution, run } = finding.clone();
        let verdict = (run.ending == Termination::Exited).then(|| judge_answer(&solution, &run.output));
        let input = solution.instance.to_string();
        let link = link_to(&input, &run);
        let (suspects, pattern, resemblance) = (Vec::new(), None, None);
        Self {
            origin,
            shrinking,
            solution,
            input,
            run,
            verdict,
            suspects,
            tried: 0,
            failed: 0,
            pattern,
            resemblance,
            link,
        }
    }

    pub(super) fn with_causes(mut self, survey: &Survey) -> Self {
        self.suspects = if self.verdict.is_some() {
            let curve = self.solution.sweep();
            diagnose(&self.solution, || &curve, &self.run.output, &self.run.errors).suspects
        } else {
            Vec::from_iter(illegal(&self.solution))
        };

        let solutions =
            |findings: &'_ [Finding]| findings.iter().map(|finding| finding.solution.clone()).collect::<Vec<_>>();
        let (failed, uncounted) = (solutions(&survey.failed), solutions(&survey.uncounted));
        (self.tried, self.failed) = (failed.len() + survey.passes, failed.len());
        if matches!(self.suspects[..], [Suspect::Illegal { .. }]) {
            return self;
        }
        // The pattern and the output must not point different ways. Of the two, the firmer evidence stays.
        let is_arithmetic = self.suspects.iter().any(Suspect::convicts_arithmetic);
        let is_plausible = |condition: &Condition| !is_arithmetic || condition.is_about_arithmetic();
        self.pattern = find_pattern(&self.solution, &failed, &uncounted, &survey.passed, is_plausible);
        if self.pattern.as_ref().is_some_and(|pattern| !pattern.condition.is_about_arithmetic()) {
            self.suspects.retain(|suspect| !matches!(suspect, Suspect::Overflow { .. }));
        }

        let answered = survey.failed.iter().filter(|finding| finding.run.ending == Termination::Exited);
        self.resemblance = find_resemblance(answered.map(|finding| (&finding.solution, &*finding.run.output)));
        self
    }
}

/// Of an output that is too long for a link, the start is kept.
fn link_to(input: &str, run: &Run) -> Option<String> {
    let whole = run.output.lines().map(|line| excerpt_of(line, usize::MAX)).collect();
    let endings = [whole, first_lines(&run.output)].map(|lines| format!("\n{OUTPUT_HEADING}\n{}\n", lines.join("\n")));
    endings.into_iter().filter(|_| !run.is_silent()).chain([String::new()]).find_map(|ending| {
        // Any step past the end means the end.
        Link { text: format!("{input}{ending}"), view: "steps".to_owned(), step: u32::MAX, level: "0".to_owned() }
            .encode()
            .ok()
    })
}
