//! The whole test, from the first instance to the report.
//!
//! ```text
//! run instances until one fails
//! shrink that one
//! run more, to see where else it fails       survey.rs
//! report what the failures share             report.rs
//! ```

use serde::Serialize;

use super::host::{Host, Stage};
use super::report::TestReport;
use super::schedule::{Origin, Schedule};
use super::shrink::{Shrinking, shrink};
use super::survey::Survey;
use super::trial::{Patience, Tester, Trial};
use crate::instance::Instance;
use crate::judge::causes::Suspect;

/// Times are in seconds.
pub(crate) struct Settings {
    pub schedule: Schedule,
    /// For one run.
    pub time_limit: f64,
    pub shrink_time: f64,
    pub survey_time: f64,
    /// Where an earlier version of the program failed. It is tried before anything else.
    pub last_failure: Option<Instance>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum Outcome {
    Passed {
        count: u32,
    },
    /// By the user, before anything had failed.
    Interrupted {
        passed: u32,
    },
    Failed {
        report: Box<TestReport>,
    },
}

/// `preview` is given the shrunken failure at once, before the search goes on to look for its cause.
pub(crate) async fn test<H: Host>(
    host: &mut H,
    settings: Settings,
    preview: impl FnOnce(TestReport),
) -> Result<Outcome, H::Error> {
    let Settings { schedule, time_limit, shrink_time, survey_time, last_failure } = settings;
    let (mut tester, mut survey) = (Tester::new(host, schedule, time_limit), Survey::default());
    let mut instances = last_failure.map(|it| Ok((Origin::LastFailure, it))).into_iter().chain(schedule.instances());

    while let Some((origin, instance)) = instances.next().transpose()? {
        tester.stage = Stage::Searching;
        let trial = tester.try_out(&instance, Patience::Full).await?;
        if tester.is_interrupted {
            return Ok(Outcome::Interrupted { passed: tester.tried });
        }
        survey.record(&mut tester, origin, &trial);
        let Trial::Failed(first) = trial else { continue };

        tester.stage = Stage::Shrinking;
        if schedule.sample().is_some_and(|sample| sample == instance)
            && tester.passes_after_a_count(&first.solution).await?
        {
            let mut report = TestReport::of(&first, origin, Shrinking::Pointless);
            report.suspects.push(Suspect::CountFirst);
            return Ok(Outcome::Failed { report: report.into() });
        }
        // A program that never prints would fail on anything, and the least instance of all would only mislead.
        if survey.is_always_silent(&mut tester, &mut instances, &first).await? {
            return Ok(Outcome::Failed { report: TestReport::of(&first, origin, Shrinking::Pointless).into() });
        }
        let deadline = tester.host.now() + shrink_time;
        let Some((smallest, shrinking)) = shrink(&mut tester, &first, deadline).await? else {
            survey.forget(&first);
            continue;
        };
        preview(TestReport::of(&smallest, origin, shrinking));

        tester.stage = Stage::Surveying;
        survey.go_on(&mut tester, &mut instances, &first, survey_time).await?;
        return Ok(Outcome::Failed {
            report: TestReport::of(&smallest, origin, shrinking).with_causes(&survey).into(),
        });
    }
    Ok(Outcome::Passed { count: tester.tried })
}
