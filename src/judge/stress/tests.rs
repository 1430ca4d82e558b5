//! The whole search, on programs that are closures, and on a clock that only their runs move.

use std::pin::pin;
use std::task::{Context, Poll, Waker};

use super::*;
use crate::instance::Instance;
use crate::judge::Judge;
use crate::judge::causes::Suspect;
use crate::methods::solve;
use crate::plan::Solution;

/// What a program does with an instance: it prints this, after so many seconds.
type Program<'p> = &'p dyn Fn(&Instance) -> (String, f64);

struct Bench<'p> {
    program: Program<'p>,
    clock: f64,
    inputs: Vec<String>,
}

impl Host for Bench<'_> {
    type Error = Setback;

    async fn run(&mut self, input: &str, limit: f64, _: Progress) -> Result<Run, Setback> {
        // None of these programs takes a count of test cases.
        let (output, seconds) = match input.strip_prefix("1\n") {
            Some(_) => (String::new(), 0.001),
            None => (self.program)(&input.parse().unwrap()),
        };
        self.clock += seconds.min(limit);
        self.inputs.push(input.to_owned());
        let (ending, output) =
            if seconds > limit { (Termination::TimedOut, String::new()) } else { (Termination::Exited, output) };
        Ok(Run { ending, output, errors: String::new(), seconds })
    }

    fn now(&self) -> f64 {
        self.clock
    }
}

fn tested<'p>(program: Program<'p>, last_failure: Option<&str>) -> (Outcome, Bench<'p>) {
    let schedule = Schedule { count: 200, max_size: 12, ..Schedule::usual(Judge::Qoj) };
    let last_failure = last_failure.map(|text| text.parse().unwrap());
    let settings = Settings { schedule, time_limit: 3.0, shrink_time: 60.0, survey_time: 20.0, last_failure };
    let mut bench = Bench { program, clock: 0.0, inputs: Vec::new() };
    let polled = pin!(test(&mut bench, settings, drop)).poll(&mut Context::from_waker(Waker::noop()));
    let Poll::Ready(Ok(outcome)) = polled else { panic!("the test did not end") };
    (outcome, bench)
}

fn report_on(program: Program) -> TestReport {
    let (Outcome::Failed { report }, _) = tested(program, None) else { panic!("nothing failed") };
    *report
}

fn right(instance: &Instance) -> (String, f64) {
    (solve(instance).to_string(), 0.001)
}

fn wrong_where(fails: impl Fn(&Instance) -> bool) -> impl Fn(&Instance) -> (String, f64) {
    move |instance| if fails(instance) { ("0\n7/1".to_owned(), 0.001) } else { right(instance) }
}

fn pattern_in(report: &TestReport) -> Option<String> {
    report.pattern.as_ref().map(|it| it.condition.to_string())
}

#[test]
fn the_last_failure_is_tried_first_unless_the_judge_could_not_give_it() {
    let (outcome, bench) = tested(&right, Some("1 1\n7 7 7\n7\n1\n"));
    assert!(matches!(outcome, Outcome::Passed { count: 200 }));
    assert_eq!((&*bench.inputs[0], bench.inputs.len()), ("1 1\n7 7 7\n7\n1\n", 202));
    assert_eq!(tested(&right, Some("1 1\n7 777 7\n7\n1\n")).1.inputs.len(), 201);
}

#[test]
fn a_bound_is_named_exactly_and_apart_from_the_others_that_grow_with_it() {
    let named = |fails: fn(&Instance) -> bool| pattern_in(&report_on(&wrong_where(fails)));
    assert_eq!(named(|it| it.stores().len() >= 12).unwrap(), "there are 12 stores or more");
    assert_eq!(named(|it| it.breweries().len() >= 11).unwrap(), "there are 11 breweries or more");
    assert_eq!(named(|it| it.paths().len() > 40).unwrap(), "there are 41 paths or more");
}

#[test]
fn a_sign_is_named_with_both_counts() {
    let report = report_on(&wrong_where(|it| it.stores().iter().any(|store| store.d.is_zero())));
    let (failed, others) = (report.failed, 200 - report.failed);
    assert_eq!(
        report.pattern.unwrap().to_string(),
        format!(
            "It fails only where a store has d = 0: {failed} of {failed} such instances, and none of {others} others."
        )
    );
}

#[test]
fn no_pattern_is_made_up_for_failures_that_fall_by_chance_or_by_size() {
    let hash = |it: &Instance, seed: u64| {
        it.to_string().bytes().fold(seed, |sum, byte| (sum ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)) >> 20
    };
    for seed in 0..8 {
        let by_chance = wrong_where(|it| hash(it, seed) % 12 == 0);
        let by_size = wrong_where(|it| hash(it, seed) % 60 < it.paths().len() as u64);
        for report in [report_on(&by_chance), report_on(&by_size)] {
            assert!(report.failed > 5);
            assert_eq!(pattern_in(&report), None, "seed {seed}");
        }
    }
}

#[test]
fn the_answer_to_a_simpler_problem_is_recognised() {
    let resemblance = |change: fn(&mut crate::instance::Draft)| {
        let program = |instance: &Instance| {
            let mut draft = instance.lists().clone();
            change(&mut draft);
            right(&Instance::new(draft).unwrap())
        };
        report_on(&program).resemblance.map(|it| it.problem.to_string())
    };
    assert_eq!(resemblance(|it| it.breweries.iter_mut().for_each(|it| it.c = 9999.into())).unwrap(), "with no caps");
    let every_path = resemblance(|it| {
        let (n, m) = (it.breweries.len(), it.stores.len());
        it.paths = (0..n * m).map(|at| crate::instance::Path { brewery: at / m, store: at % m }).collect();
    });
    assert_eq!(every_path.unwrap(), "if every brewery had a path to every store");
    assert_eq!(resemblance(|it| it.breweries.iter_mut().for_each(|it| it.b = 1.into())), None);
}

#[test]
fn a_cause_is_stated_only_if_the_other_wrong_outputs_bear_it_out() {
    let suspects = |cost_of: fn(&Solution) -> String| {
        let program = |instance: &Instance| {
            let solution = solve(instance);
            (format!("{}\n{}", solution.volume(), cost_of(&solution)), 0.001)
        };
        report_on(&program).suspects
    };
    // On the least instance with a jump, a cost of 0 is short by just that jump.
    assert_eq!(
        suspects(|solution| if is_large_or_linear(solution) { "0/1".into() } else { solution.cost().as_fraction() }),
        []
    );
    assert_eq!(
        suspects(|solution| format!("-{}", solution.cost().as_fraction()).replace("-0/", "0/")),
        [Suspect::Sign]
    );
}

fn is_large_or_linear(solution: &Solution) -> bool {
    let breweries = solution.instance.breweries();
    breweries.len() > 2 || breweries.iter().any(|brewery| brewery.a.is_zero())
}

#[test]
fn a_repeated_test_finds_the_same_evidence() {
    let program = wrong_where(|instance| instance.paths().len() % 7 == 3 && instance.stores().len() > 1);
    let evidence = |report: &TestReport| (report.tried, report.failed, pattern_in(report), report.input.clone());
    let first = report_on(&program);
    let (Outcome::Failed { report: again }, _) = tested(&program, Some(&first.input)) else { panic!("nothing failed") };
    assert_eq!(evidence(&first), evidence(&again));
}

#[test]
fn an_endless_loop_is_not_waited_out_each_time_but_a_slow_program_gets_its_whole_time() {
    let stuck =
        |it: &Instance| if it.breweries().iter().any(|it| it.a.is_zero()) { (String::new(), 1e9) } else { right(it) };
    let report = report_on(&stuck);
    assert_eq!(
        (report.shrinking, pattern_in(&report).unwrap()),
        (Shrinking::Minimal, "a brewery has a = 0".to_owned())
    );
    assert!(report.input.starts_with("1 1\n0 "));

    // From 4 breweries on it seems stuck beside the runs before, but only from 11 on is it too slow.
    let slow =
        |it: &Instance| (right(it).0, [0.001, 1.0, 4.0][[4, 11].partition_point(|&n| n <= it.breweries().len())]);
    let (outcome, _) = tested(&slow, Some(&format!("11 1 {} 1 {}", "1 1 1 ".repeat(11), "1 ".repeat(11))));
    assert!(matches!(outcome, Outcome::Failed { report } if report.input.starts_with("11 1\n")));
}

#[test]
fn silence_is_shrunk_only_if_the_program_prints_something_elsewhere() {
    assert_eq!(report_on(&|_| (String::new(), 0.001)).shrinking, Shrinking::Pointless);
    let report = report_on(&|it| if it.breweries().len() > 2 { (String::new(), 0.001) } else { right(it) });
    assert_eq!((report.origin, &report.input[..4]), (Origin::Sample, "3 1\n"));
}

#[test]
fn one_stall_of_the_machine_blames_no_program() {
    for stalled in [0, 50] {
        let runs = std::cell::Cell::new(0);
        let program = |it: &Instance| (right(it).0, if runs.replace(runs.get() + 1) == stalled { 99.0 } else { 0.001 });
        assert!(matches!(tested(&program, None).0, Outcome::Passed { count: 200 }));
    }
}
