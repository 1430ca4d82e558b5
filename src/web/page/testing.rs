//! Hosts a test of the user's program on the page. The test pauses at each run, until the page gives it the result.

use std::cell::{LazyCell, RefCell};
use std::future::poll_fn;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use js_sys::Date;
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::judge::causes::{Diagnosis, Suspect, diagnose, illegal};
use crate::judge::stress::{
    CPP_PROBE, Host, Outcome, PYTHON_PROBE, Progress, Run, Schedule, Setback, Settings, TestReport, test,
};
use crate::judge::{Judge, Worded};
use crate::methods::solve;
use crate::web::{checked_solution, from_js, to_error, to_js};

/// Times are in seconds.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct TestSettings {
    judge: Judge,
    time_limit: f64,
    shrink_time: f64,
    survey_time: f64,
    last_failure: Option<String>,
}

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
enum TestEvent {
    /// `preview` is the shrunken failure, which comes once, before its cause is known.
    Run { input: String, seconds: f64, progress: Progress, preview: Option<Box<TestReport>> },
    Done {
        outcome: Outcome,
        english: English,
        /// After a pass, the inputs for a closer look.
        extremes: Vec<String>,
    },
}

/// The rest of the command's words for a report.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct English {
    pattern: Option<PatternInEnglish>,
    /// What the probes show on the smallest instance.
    probe_example: Option<String>,
}

#[derive(Serialize, Tsify)]
struct PatternInEnglish {
    condition: String,
    example: Option<String>,
    advice: &'static str,
    /// The anchor of the essay's section.
    section: &'static str,
}

/// What passes between the paused test and the page.
#[derive(Default)]
struct Mailbox {
    request: Option<TestEvent>,
    reply: Option<Run>,
    preview: Option<Box<TestReport>>,
}

struct Page(Rc<RefCell<Mailbox>>);

impl Host for Page {
    type Error = Setback;

    async fn run(&mut self, input: &str, seconds: f64, progress: Progress) -> Result<Run, Setback> {
        let preview = self.0.borrow_mut().preview.take();
        self.0.borrow_mut().request = Some(TestEvent::Run { input: input.to_owned(), seconds, progress, preview });
        Ok(poll_fn(|_| self.0.borrow_mut().reply.take().map_or(Poll::Pending, Poll::Ready)).await)
    }

    fn now(&self) -> f64 {
        Date::now() / 1000.0
    }
}

#[wasm_bindgen]
pub struct ProgramTest {
    mailbox: Rc<RefCell<Mailbox>>,
    schedule: Schedule,
    test: Pin<Box<dyn Future<Output = Result<Outcome, Setback>>>>,
}

#[wasm_bindgen]
impl ProgramTest {
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "TestSettings")] settings: JsValue) -> Result<Self, JsValue> {
        let TestSettings { judge, time_limit, shrink_time, survey_time, last_failure } = from_js(settings)?;
        let last_failure = last_failure.and_then(|text| text.parse().ok());
        let schedule = Schedule::usual(judge);
        let settings = Settings { schedule, time_limit, shrink_time, survey_time, last_failure };
        let mailbox = Rc::<RefCell<Mailbox>>::default();
        let (mut page, for_preview) = (Page(mailbox.clone()), mailbox.clone());
        let preview = move |report: TestReport| for_preview.borrow_mut().preview = Some(report.into());
        Ok(Self { mailbox, schedule, test: Box::pin(async move { test(&mut page, settings, preview).await }) })
    }

    /// Goes on to the next request for a run, or to the end. `run` answers the request before. Do not call it after the end.
    #[wasm_bindgen(unchecked_return_type = "TestEvent")]
    pub fn advance(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Run | null")] run: JsValue,
    ) -> Result<JsValue, JsValue> {
        self.mailbox.borrow_mut().reply = from_js(run)?;
        let Poll::Ready(outcome) = self.test.as_mut().poll(&mut Context::from_waker(Waker::noop())) else {
            return to_js(&self.mailbox.borrow_mut().request.take());
        };
        let outcome = outcome.map_err(to_error)?;
        let report = if let Outcome::Failed { report } = &outcome { Some(report) } else { None };
        let pattern = report.and_then(|report| report.pattern.as_ref()).map(|pattern| {
            let (advice, section) = pattern.condition.advice();
            PatternInEnglish { condition: pattern.condition.to_string(), example: pattern.example(), advice, section }
        });
        let probe_example = report.and_then(|report| report.placing.as_ref()?.fault.example());
        let extremes = matches!(outcome, Outcome::Passed { .. }).then(|| self.schedule.extremes());
        let extremes = extremes.into_iter().flatten().map(|instance| instance.to_string()).collect();
        to_js(&TestEvent::Done { outcome, english: English { pattern, probe_example }, extremes })
    }
}

#[wasm_bindgen(js_name = probeLine)]
pub fn probe_line(is_python: bool) -> String {
    if is_python { PYTHON_PROBE } else { CPP_PROBE }.to_owned()
}

/// What is known of an output for the user's own input.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct JudgedRun {
    answer: String,
    diagnosis: Diagnosis,
    /// Whether the input is the instance's numbers and nothing else, as a program expects.
    is_plain: bool,
    illegal: Option<Worded<Suspect>>,
}

#[wasm_bindgen(js_name = judgeRun, unchecked_return_type = "JudgedRun")]
pub fn judge_run(input: &str, output: &str) -> Result<JsValue, JsValue> {
    let solution = checked_solution(input)?;
    let curve = LazyCell::new(|| solution.sweep());
    to_js(&JudgedRun {
        answer: solution.to_string(),
        diagnosis: diagnose(&solution, || &*curve, output, ""),
        is_plain: input.split_ascii_whitespace().eq(solution.instance.to_string().split_ascii_whitespace()),
        illegal: illegal(&solution).map(Worded::of),
    })
}

/// The input and the answer of every instance that a test would try, in order.
#[wasm_bindgen(js_name = testCases, unchecked_return_type = "[string, string][]")]
pub fn test_cases(#[wasm_bindgen(unchecked_param_type = "Judge")] judge: JsValue) -> Result<JsValue, JsValue> {
    let cases = Schedule::usual(from_js(judge)?).instances().map(|scheduled| {
        let solution = solve(&scheduled?.1);
        solution.verify()?;
        Ok((solution.instance.to_string(), format!("{solution}\n")))
    });
    to_js(&cases.collect::<Result<Vec<_>, Setback>>().map_err(to_error)?)
}
