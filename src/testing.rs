//! What the unit tests share.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::Instance;
use crate::network::overflow_of_minimums;
use crate::number::{Fraction, Signed, Whole};

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(2015), failure_persistence: None, ..ProptestConfig::default() }
}

pub fn case_text(name: &str) -> String {
    std::fs::read_to_string(format!("{}/tests/cases/{name}.in", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

pub fn case(name: &str) -> Instance {
    case_text(name).parse().unwrap()
}

/// Up to 5 × 4, from so few values that zeros and ties are everywhere.
pub fn tiny_instance() -> impl Strategy<Value = Instance> {
    let values = |count| {
        prop::collection::vec(prop::sample::select(&["0", "0", "1", "1", "2", "2", "3", "1/2", "7/3"][..]), count)
    };
    (1..=5usize, 1..=4usize).prop_flat_map(move |(n, m)| {
        let matrix = prop::collection::vec(prop::sample::select(&["0", "1"][..]), n * m);
        (values(3 * n + m), matrix).prop_map(move |(values, matrix)| {
            format!("{n} {m} {} {}", values.join(" "), matrix.join(" ")).parse().unwrap()
        })
    })
}

/// The same, half the time with minimums that fit and with fixed costs.
pub fn tiny_instance_with_minimums() -> impl Strategy<Value = Instance> {
    (tiny_instance(), any::<bool>(), prop::collection::vec((0..4u32, 0..3u64), 5)).prop_map(
        |(plain, has_any, extras)| {
            let mut instance = plain;
            for (i, (thirds, fixed)) in
                extras.into_iter().enumerate().take(if has_any { instance.breweries().len() } else { 0 })
            {
                let mut draft = instance.lists().clone();
                let brewery = &mut draft.breweries[i];
                brewery.min = (&Fraction::from(&brewery.c) * &Fraction::new(thirds.into(), 3u32.into())).exact();
                brewery.fixed = Signed::new(false, fixed.into());
                instance =
                    Instance::new(draft).ok().filter(|it| overflow_of_minimums(it).is_none()).unwrap_or(instance);
            }
            instance
        },
    )
}

/// Rich in the digits that make carries.
pub fn long_number() -> impl Strategy<Value = Whole> {
    let digit = prop_oneof![any::<u32>(), any::<u32>(), Just(0), Just(1), Just(u32::MAX)];
    prop::collection::vec(digit, 0..12).prop_map(Whole::new)
}

/// Goes through bytes, as it does on the way from the worker.
#[cfg(feature = "page")]
pub fn timeline(instance: &Instance) -> crate::timeline::Timeline {
    let bytes = postcard::to_allocvec(&crate::methods::Record::of(instance, |_| {}).unwrap()).unwrap();
    crate::methods::timeline(postcard::from_bytes(&bytes).unwrap(), Default::default()).unwrap()
}

/// The state and the facts at a step of a view.
#[cfg(feature = "page")]
pub fn show(
    timeline: &mut crate::timeline::Timeline,
    view: &str,
    step: usize,
) -> (std::rc::Rc<crate::timeline::State>, serde_json::Value) {
    let run = timeline.run(view).unwrap();
    while !run.approach(step) {}
    let (state, facts) = run.show(step.min(run.course().last_step), false);
    (state, parsed(&facts))
}

#[cfg(feature = "page")]
pub fn parsed(facts: &crate::timeline::Facts) -> serde_json::Value {
    serde_json::from_str(facts.as_ref().unwrap().get()).unwrap()
}

/// The flows add up, and keep within the quotas, caps and capacities.
#[cfg(feature = "page")]
pub fn assert_feasible(state: &crate::timeline::State) {
    let instance = &state.instance;
    let total = |is_wanted: &dyn Fn(crate::instance::Path) -> bool| -> Fraction {
        (0..instance.paths().len()).filter(|&path| is_wanted(instance.paths()[path])).map(|path| state.flow(path)).sum()
    };
    for (i, brewery) in instance.breweries().iter().enumerate() {
        assert_eq!(total(&|path| path.brewery == i), state.sent(i));
        assert!(state.sent(i) <= state.made(i) && state.made(i) <= Fraction::from(&brewery.c));
    }
    for (j, store) in instance.stores().iter().enumerate() {
        assert_eq!(total(&|path| path.store == j), state.held(j));
        assert!(state.held(j) <= Fraction::from(&store.d));
    }
}
