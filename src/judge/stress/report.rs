//! All that is said about a failure, as facts. The command and the page each put them into words.

use serde::Serialize;

use super::host::{Run, Termination};
use super::schedule::Origin;
use super::shrink::Shrinking;
use super::survey::Survey;
use super::trial::Finding;
use crate::formats::{Link, OUTPUT_HEADING, excerpt_of, first_lines};
use crate::judge::causes::{
    Condition, Pattern, Placing, Probed, Resemblance, Suspect, find_pattern, find_resemblance, illegal, place,
    surviving_suspects,
};
use crate::judge::{Verdict, judge_answer, worded};
use crate::plan::Solution;

/// The line that prints a probe.
pub(crate) const CPP_PROBE: &str = r#"fprintf(stderr, "lambda = %.9f, flow = %.9f\n", (double)lambda, (double)flow);"#;
pub(crate) const PYTHON_PROBE: &str = r#"import sys; print(f"lambda = {level}, flow = {flow}", file=sys.stderr)"#;

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct TestReport {
    /// Of the first instance that failed. All else here is about what that was shrunk to.
    pub origin: Origin,
    pub shrinking: Shrinking,
    #[serde(skip)]
    pub solution: Solution,
    pub input: String,
    /// The right output.
    pub answer: String,
    pub run: Run,
    /// What is wrong with the output, if the program got as far as exiting.
    #[serde(serialize_with = "worded::optional")]
    #[cfg_attr(feature = "wasm", tsify(type = "Worded<Verdict> | null"))]
    pub verdict: Option<Verdict>,
    /// What this output suggests, and most of the other wrong ones do too.
    #[serde(serialize_with = "worded::each")]
    #[cfg_attr(feature = "wasm", tsify(type = "Worded<Suspect>[]"))]
    pub suspects: Vec<Suspect>,
    /// How many generated instances were tried, and how many of them failed.
    pub tried: usize,
    pub failed: usize,
    pub pattern: Option<Pattern>,
    pub resemblance: Option<Resemblance>,
    /// What its probes tell, if it prints any.
    #[serde(serialize_with = "worded::optional")]
    #[cfg_attr(feature = "wasm", tsify(type = "Worded<Placing> | null"))]
    pub placing: Option<Placing>,
    /// Whether probes could tell more, and it printed none.
    pub lacks_probes: bool,
    /// Whether the search for causes ended early, so that another might find more.
    pub is_cut_short: bool,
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
        Self {
            origin,
            shrinking,
            answer: solution.to_string(),
            solution,
            input,
            run,
            verdict,
            suspects: Vec::new(),
            tried: 0,
            failed: 0,
            pattern: None,
            resemblance: None,
            placing: None,
            lacks_probes: false,
            is_cut_short: false,
            link,
        }
    }

    pub(super) fn with_causes(mut self, survey: &Survey) -> Self {
        (self.tried, self.failed) = (survey.failed.len() + survey.passes, survey.failed.len());
        self.is_cut_short = survey.is_cut_short;
        let is_spelling = self.verdict.as_ref().is_some_and(Verdict::has_right_values);
        if let Some(illegal) = illegal(&self.solution).filter(|_| !is_spelling) {
            self.suspects.push(illegal);
            return self;
        }

        let answered = survey.failed.iter().filter(|finding| finding.run.ending == Termination::Exited);
        let answers: Vec<_> = answered.map(|finding| (&finding.solution, &*finding.run.output)).collect();
        if self.verdict.is_some() {
            self.suspects = surviving_suspects((&self.solution, &self.run.output), &answers);
        }
        self.resemblance = find_resemblance(answers.into_iter());
        self.placing = self.placing_by(survey).filter(|_| !is_spelling);
        self.lacks_probes = self.placing.is_none() && !is_spelling;
        self.pattern = self.pattern_in(survey);
        if self.pattern.as_ref().is_some_and(|pattern| !pattern.condition.is_about_arithmetic()) {
            self.suspects.retain(|suspect| !matches!(suspect, Suspect::Overflow { .. }));
        }
        self
    }

    fn placing_by(&self, survey: &Survey) -> Option<Placing> {
        let smallest = [Finding { solution: self.solution.clone(), run: self.run.clone() }];
        let kinds: [(&[Finding], _, _); 4] = [
            (&smallest, true, false),
            (&survey.uncounted, true, false),
            (&survey.failed, true, true),
            (&survey.passed, false, true),
        ];
        place(kinds.into_iter().flat_map(|(findings, has_failed, is_counted)| {
            findings.iter().map(move |Finding { solution, run }| {
                let has_exited = run.ending == Termination::Exited;
                Probed { solution, errors: &run.errors, has_failed, has_exited, is_counted }
            })
        }))
    }

    /// The pattern must not point another way than the outputs or the probes do, which are the firmer evidence.
    fn pattern_in(&self, survey: &Survey) -> Option<Pattern> {
        let solutions =
            |findings: &'_ [Finding]| findings.iter().map(|finding| finding.solution.clone()).collect::<Vec<_>>();
        let [failed, uncounted, passed] =
            [&survey.failed, &survey.uncounted, &survey.passed].map(|some| solutions(some));
        let is_arithmetic = self.suspects.iter().any(Suspect::convicts_arithmetic);
        let is_plausible = |condition: &Condition| !is_arithmetic || condition.is_about_arithmetic();
        let mut pattern = find_pattern(&self.solution, &failed, &uncounted, &passed, is_plausible)?;
        let is_placed = self.placing.as_ref().is_some_and(Placing::names_a_stage);
        pattern.has_advice &= !(is_placed && matches!(pattern.condition, Condition::Has { .. }));
        Some(pattern)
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
