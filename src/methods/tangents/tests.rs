use proptest::prelude::*;
use serde_json::to_value;

use super::steps::steps;
use crate::number::Fraction;
use crate::testing::{assert_feasible, case, seeded, show, timeline, tiny_instance_with_minimums};

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn every_replayed_step_is_the_iterators_and_its_terms_add_up_to_its_flow(instance in tiny_instance_with_minimums()) {
        let mut timeline = timeline(&instance);
        for (index, step) in steps(&instance).enumerate() {
            let (state, moment) = show(&mut timeline, "tangents", index + 1);
            prop_assert_eq!(&to_value(&step).unwrap()["kind"], &moment["kind"]);
            assert_feasible(&state);
            if let Some(line) = state.cut.and_then(|cut| cut.line) {
                let terms = line.summands.iter().map(|it| match &it.divisor {
                    Some(divisor) => &(&Fraction::from(&line.level) - &(&it.amount).into()) / &divisor.into(),
                    None => (&it.amount).into(),
                });
                prop_assert_eq!(&terms.sum::<Fraction>(), &state.lanes[0].volume);
            }
            if moment["kind"] == "corner" {
                prop_assert!(moment["stopped"]["count"] != 0 || moment["capped"]["count"] != 0);
                prop_assert!(crate::solve(&instance).curve().iter().any(|it| to_value(it).unwrap() == moment["point"]));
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
        if let Some(across) = state.plot.and_then(|plot| plot.lens?.probe).filter(|_| moment["kind"] != "probe") {
            let is_corner = moment["kind"] == "corner";
            assert!(if is_corner { across == 1.0 } else { (0.0..1.0).contains(&across) }, "step {step}");
            seen[usize::from(is_corner)] += 1;
        }
    }
    assert!(seen[0] > 5 && seen[1] > 5, "{seen:?}");
}
