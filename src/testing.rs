//! What the unit tests share.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::Instance;
use crate::number::Whole;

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

/// Rich in the digits that make carries.
pub fn long_number() -> impl Strategy<Value = Whole> {
    let digit = prop_oneof![any::<u32>(), any::<u32>(), Just(0), Just(1), Just(u32::MAX)];
    prop::collection::vec(digit, 0..12).prop_map(Whole::new)
}

/// Goes through bytes, as it does on the way from the worker.
#[cfg(feature = "page")]
pub fn timeline(instance: &Instance) -> crate::timeline::Timeline {
    let bytes = postcard::to_allocvec(&crate::timeline::Record::of(instance, |_| {}).unwrap()).unwrap();
    crate::timeline::Timeline::new(postcard::from_bytes(&bytes).unwrap()).unwrap()
}
