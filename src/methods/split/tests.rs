use proptest::prelude::*;
use serde_json::{Value, json, to_value};

use super::fold::fold;
use super::record::Record;
use super::rounds::Rounds;
use super::steps::{Step, steps};
use crate::instance::{Id, Instance, Model};
use crate::number::Fraction;
use crate::testing::{assert_feasible, case, parsed, seeded, show, timeline, tiny_instance_with_minimums};
use crate::timeline::{Focus, State, Status};

/// The picture and the sentence have the step's own numbers.
fn assert_shows(step: &Step, moment: &Value, state: &State) {
    let told = to_value(step).unwrap();
    assert_eq!(told["kind"], moment["kind"]);
    let path_of = |brewery, store| state.instance.find_path(brewery, store).unwrap();
    match step {
        Step::Fit { flows, .. } => {
            assert_eq!(told["volume"], moment["volume"]);
            // The iterator's flows are shown, unless they leave a brewery below its minimum.
            let sent = |i| {
                flows
                    .iter()
                    .filter(|flow| flow.brewery == Id(i))
                    .map(|flow| Fraction::from(&flow.amount))
                    .sum::<Fraction>()
            };
            if state.instance.breweries().iter().enumerate().all(|(i, brewery)| sent(i) >= (&brewery.min).into()) {
                let flows = flows.iter().map(|flow| (path_of(flow.brewery, flow.store), (&flow.amount).into()));
                assert_eq!(state.flows, Vec::from_iter(flows));
            }
        }
        Step::Pour { quotas, .. } => {
            assert_eq!(told["level"], moment["group"]["level"]);
            assert!(quotas.iter().all(|quota| state.made(quota.brewery.0).exact() == quota.amount));
        }
        Step::Augment { amount, hops, .. } => {
            let trail = hops.iter().map(|hop| path_of(hop.brewery, hop.store)).collect();
            assert_eq!(state.focus, Focus::Path { trail, amount: amount.into() });
        }
        Step::Cut { breweries, unsent, .. } => {
            let left: Fraction = breweries.iter().map(|&Id(i)| &state.quotas[i] - &state.sent[i]).sum();
            assert_eq!((&left.exact(), &json!(breweries.len())), (unsent, &moment["choked"]["breweries"]["count"]));
            assert_eq!(told["unsent"], moment["unsent"]);
        }
        Step::Split { .. } => assert_eq!(told["rest"]["volume"], moment["rest"]["volume"]),
        Step::Settle { .. } => assert_eq!(told["level"], moment["group"]["level"]),
        Step::Done { cost, .. } => assert_eq!(json!(cost), moment["cost"]),
    }
}

/// Folds the public iterator from step 0. Then seeks to each step in turn, backward, and in an order that jumps about.
fn assert_seeking_agrees_with_folding(instance: &Instance) {
    let (mut timeline, model) = (timeline(instance), Model::new(instance));
    let mut folded = vec![State::start(instance)];
    for (index, step) in steps(instance).enumerate() {
        let mut state = folded[index].clone();
        fold(&mut state, &step, &model, &timeline.finish);
        let (shown, moment) = show(&mut timeline, "steps", index + 1);
        assert_eq!(*shown, state);
        assert_shows(&step, &moment, &state);
        folded.push(state);
    }
    assert_eq!(folded.last(), Some(timeline.finish.state()));
    let (run, count) = (timeline.run("steps").unwrap(), folded.len());
    assert_eq!(run.course().last_step + 1, count);
    for step in (0..count).rev().chain((0..count).map(|turn| turn * turn * 7 % count)) {
        // Neither a seek that is given up nor a leap may leave a trace.
        run.approach(step * 3 % count);
        run.show(step, true);
        assert_eq!(*run.show(step, false).0, folded[step], "step {step}");
    }
}

#[test]
fn seeking_agrees_with_folding_at_contest_size() {
    assert_seeking_agrees_with_folding(&case("contest/ties"));
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn seeking_agrees_with_folding_from_step_0(instance in tiny_instance_with_minimums()) {
        assert_seeking_agrees_with_folding(&instance);
    }

    #[test]
    fn a_resumed_round_has_the_steps_that_it_had(instance in tiny_instance_with_minimums()) {
        let (all, Record { course, rounds, .. }) = (Vec::from_iter(steps(&instance)), Record::of(&instance, |_| {}).unwrap());
        let rounds = Rounds { list: rounds, course, finish: timeline(&instance).finish };
        let mut resumed = steps(&instance);
        for (round, chapter) in rounds.course.chapters.iter().enumerate().rev() {
            let first = resumed.resume(rounds.begun(round), rounds.list[round].groups_made);
            let own = [first].into_iter().chain(resumed.by_ref().take(chapter.last - chapter.first));
            prop_assert_eq!(&Vec::from_iter(own), &all[chapter.first - 1..chapter.last]);
        }
    }

    #[test]
    fn every_lane_holds_its_volume_within_its_limits_and_once_poured_at_its_level(instance in tiny_instance_with_minimums()) {
        let mut timeline = timeline(&instance);
        for step in 1..=timeline.run("steps").unwrap().course().last_step {
            let (state, _) = show(&mut timeline, "steps", step);
            assert_feasible(&state);
            prop_assert!(state.lanes.iter().flat_map(|lane| lane.breweries.clone()).eq(0..instance.breweries().len()));
            for lane in &state.lanes {
                let members = &timeline.finish.brewery_order[lane.breweries.clone()];
                prop_assert_eq!(&members.iter().map(|&i| state.made(i)).sum::<Fraction>(), &lane.volume);
                for (brewery, made) in members.iter().map(|&i| (&instance.breweries()[i], state.made(i))) {
                    prop_assert!(made >= (&brewery.min).into());
                    let is_poured = !matches!(lane.status, Status::Fitting | Status::Choked | Status::Waiting);
                    if is_poured && made != (&brewery.min).into() && made != (&brewery.c).into() {
                        prop_assert_eq!(Some(&brewery.marginal_cost(&made)), lane.level.as_ref());
                    }
                }
            }
        }
    }
}

#[test]
fn key_moments_tell_each_round_in_six_moves_at_most_and_count_every_path() {
    let instance = case("contest/uniform");
    let mut timeline = timeline(&instance);
    let run = timeline.run("steps").unwrap();
    let moments: Vec<Value> =
        run.course().key_steps.clone().into_iter().map(|step| parsed(&run.show(step, true).1)).collect();
    let kinds: Vec<_> = moments.iter().map(|moment| moment["kind"].as_str().unwrap()).collect();
    assert_eq!(kinds[..8], ["fit", "pour", "direct", "augment", "rerouted", "cut", "split", "pour"]);
    assert!(kinds.len() <= 2 + 6 * run.course().chapters.len());
    let paths = moments.iter().map(|moment| moment["count"].as_u64().unwrap_or(u64::from(moment["kind"] == "augment")));
    assert_eq!(
        paths.sum::<u64>() as usize,
        steps(&instance).filter(|step| matches!(step, Step::Augment { .. })).count()
    );
}

#[test]
fn each_wrong_pick_is_explained() {
    let mut timeline = timeline(&"4 3 1 0 6 1 2 6 2 0 6 1 1 6 2 3 5 1 0 0 1 1 0 0 1 1 0 0 1".parse().unwrap());
    let run = timeline.run("steps").unwrap();
    assert_eq!(parsed(&run.mistakes(0, &[Id(0)])), json!([]));
    let mistakes = parsed(&run.mistakes(0, &[Id(1)]));
    assert_eq!((&mistakes[0]["kind"], &mistakes[0]["brewery"]), (&json!("hasUnsent"), &json!(1)));
    assert_eq!(mistakes[1], json!({"kind": "sendsElsewhere", "brewery": 2, "stores": {"first": [2], "count": 1}}));
}

#[test]
fn a_long_seek_goes_in_slices_and_arrives_at_the_same_state() {
    let instance = case("contest/uniform");
    let (mut sliced, mut stepwise) = (timeline(&instance), timeline(&instance));
    let run = sliced.run("steps").unwrap();
    let step = run.course().chapters[0].decided_at.unwrap();
    assert!(step > 130 && !run.approach(step));
    let (state, _) = (0..=step).map(|at| show(&mut stepwise, "steps", at)).reduce(|_, later| later).unwrap();
    assert_eq!(show(&mut sliced, "steps", step).0, state);
}

#[test]
fn the_record_grows_with_the_rounds_and_not_with_the_steps() {
    let instance = case("contest/staircase");
    let bytes = postcard::to_allocvec(&Record::of(&instance, |_| {}).unwrap()).unwrap();
    assert!(bytes.len() < 20 * steps(&instance).count(), "{} bytes", bytes.len());
}
