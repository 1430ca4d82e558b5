use proptest::prelude::*;
use serde_json::{Value, to_value};

use super::steps::{Step, steps};
use crate::instance::Id;
use crate::number::Fraction;
use crate::plan::list_flows;
use crate::testing::{assert_feasible, case, seeded, show, timeline, tiny_instance_with_minimums};
use crate::timeline::State;

/// The picture and the sentence have the step's own numbers.
fn assert_shows(step: &Step, moment: &Value, state: &State) {
    let told = to_value(step).unwrap();
    let shown: &[(&str, &str)] = match step {
        Step::Stretch { .. } => &[("/from", "/from"), ("/to", "/to")],
        Step::Jump { .. } => &[("/level", "/level"), ("/from", "/from"), ("/to", "/to")],
        Step::Straight { .. } => &[("/from", "/from/level"), ("/to", "/to/level")],
        Step::Done { .. } => &[("/volume", "/volume")],
        _ => &[("/level", "/point/level"), ("/volume", "/point/volume")],
    };
    for (in_step, in_moment) in shown.iter().chain(&[("/kind", "/kind")]) {
        assert_eq!(told.pointer(in_step).unwrap(), moment.pointer(in_moment).unwrap());
    }
    if let Step::Probe { breweries, stores, flows, .. } = step {
        assert_eq!(flows, &list_flows(&state.instance, state.flows.clone().into_iter()));
        let reached = |side: &Vec<bool>| Vec::from_iter((0..side.len()).filter(|&member| side[member]).map(Id));
        assert_eq!(state.cut.as_ref().unwrap().reached.each_ref().map(reached), [breweries.clone(), stores.clone()]);
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn every_replayed_step_is_the_iterators_and_its_terms_add_up_to_its_flow(instance in tiny_instance_with_minimums()) {
        let mut timeline = timeline(&instance);
        for (index, step) in steps(&instance).enumerate() {
            let (state, moment) = show(&mut timeline, "tangents", index + 1);
            assert_shows(&step, &moment, &state);
            assert_feasible(&state);
            if let Some(line) = state.cut.as_ref().and_then(|cut| cut.line.as_ref()) {
                let terms = line.summands.iter().map(|term| match &term.divisor {
                    Some(divisor) => &(&Fraction::from(&line.level) - &(&term.amount).into()) / &divisor.into(),
                    None => (&term.amount).into(),
                });
                prop_assert_eq!(&terms.sum::<Fraction>(), &state.lanes[0].volume);
            }
            if moment["kind"] == "corner" {
                prop_assert!(moment["stopped"]["count"] != 0 || moment["capped"]["count"] != 0);
                prop_assert!(crate::solve(&instance).curve().iter().any(|corner| to_value(corner).unwrap() == moment["point"]));
            }
        }
    }
}

#[test]
fn the_lens_puts_a_miss_short_of_the_meeting_and_a_corner_on_it() {
    let mut timeline = timeline(&case("contest/uniform"));
    let mut seen = [0, 0];
    for step in 1..=steps(&case("contest/uniform")).count() {
        let (state, moment) = show(&mut timeline, "tangents", step);
        if let Some(across) =
            state.plot.as_ref().and_then(|plot| plot.lens.as_ref()?.probe).filter(|_| moment["kind"] != "probe")
        {
            let is_corner = moment["kind"] == "corner";
            assert!(if is_corner { across == 1.0 } else { (0.0..1.0).contains(&across) }, "step {step}");
            seen[usize::from(is_corner)] += 1;
        }
    }
    assert!(seen[0] > 5 && seen[1] > 5, "{seen:?}");
}
