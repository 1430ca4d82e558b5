//! Finds the rarest condition that holds wherever a program fails, and names it only if chance would not explain that.

use std::collections::BTreeMap;
use std::fmt;

use serde::Serialize;

use super::condition::{Condition, Measure, Sign, WideNumber};
use super::profile::{Profile, Sighting};
use crate::plan::Solution;

/// A condition is named if failures that fell at random would all have had it less often than this. It is far below
/// the usual 5%, because some forty conditions are tried.
const CHANCE: f64 = 1e-4;
/// What an `int`, a `double`, a `long long` and an `__int128` hold.
const WORD_BITS: &[u64] = &[31, 53, 63, 127];
/// Fractions on the way are multiplied by one another, so they overflow a word long before they fill one.
const FACTOR_BITS: &[u64] = &[15, 23, 31, 47, 63, 127];
/// Each measure, and the least bound on it that could be a program's own. Any failure needs a few breweries.
const MEASURES: [(Measure, u64); 7] = [
    (Measure::Breweries, 8),
    (Measure::Stores, 8),
    (Measure::Nodes, 16),
    (Measure::Paths, 24),
    (Measure::Value, 4),
    (Measure::Level, 8),
    (Measure::Volume, 8),
];

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Pattern {
    pub condition: Condition,
    /// How many instances failed, how many had the condition, and how many did not.
    pub failed: usize,
    pub with: usize,
    pub without: usize,
    /// Whether the condition's advice is to be given. Failures may need a condition that is not their cause.
    pub has_advice: bool,
    /// Where it shows in the smallest failure.
    pub sighting: Option<Sighting>,
}

impl fmt::Display for Pattern {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { condition, failed, with, without, .. } = self;
        write!(
            formatter,
            "It fails only where {condition}: {failed} of {with} such instances, and none of {without} others."
        )
    }
}

impl Pattern {
    /// The sighting as a sentence.
    pub fn example(&self) -> Option<String> {
        let (Condition::Has { sign }, Some(Sighting { breweries, level })) = (self.condition, &self.sighting) else {
            return None;
        };
        let (first, second) = (breweries.first()?, breweries.last()?);
        Some(match sign {
            Sign::CapStops => format!("Here B{first} stops at its cap, below the level {level}."),
            Sign::FloorAboveLevel => format!("Here B{first} makes nothing at the level {level}."),
            Sign::PanPartlyFull => format!("Here B{first} is partly full at the level {level}."),
            Sign::TiedPans => format!("Here B{first} and B{second} tie at the level {level}."),
            Sign::ChokedTogether => {
                format!("Here B{first} and B{second} are both choked after the pour to the level {level}.")
            }
            _ => return None,
        })
    }
}

/// `smallest` and the `uncounted` failures must fit the pattern too. They are shrunken, and so lack most of what large
/// instances have whether it matters or not.
pub(crate) fn find_pattern(
    smallest: &Solution,
    failed: &[Solution],
    uncounted: &[Solution],
    passed: &[Solution],
    is_plausible: impl Fn(&Condition) -> bool,
) -> Option<Pattern> {
    if passed.is_empty() {
        return None;
    }
    let profiles = |solutions| -> Vec<_> { <[Solution]>::iter(solutions).map(Profile::of).collect() };
    let (smallest, failed, uncounted, passed) =
        (Profile::of(smallest), profiles(failed), profiles(uncounted), profiles(passed));
    let patterns = shared_conditions(&smallest, uncounted.iter().chain(&failed))
        .into_iter()
        .filter(is_plausible)
        .filter_map(|condition| {
            let passed: Vec<_> = passed.iter().map(|it| (it, it.holds(condition))).collect();
            let with = failed.len() + passed.iter().filter(|it| it.1).count();
            let is_telling = failed.len() as f64 >= least_fatal_share(condition) * with as f64;
            let sighting = if let Condition::Has { sign } = condition { smallest.signs[&sign].clone() } else { None };
            let pattern = Pattern {
                condition,
                failed: failed.len(),
                with,
                without: failed.len() + passed.len() - with,
                has_advice: failed.len() as f64 >= least_share_for_advice(condition) * with as f64,
                sighting,
            };
            (is_telling && chance(condition, &failed, &passed) < CHANCE).then_some(pattern)
        });
    patterns.min_by_key(|it| it.with)
}

/// A bound is fitted to the failures, so it says something only if most of the instances that reach it fail. Large
/// values also make long numbers, so a bound on values has to be nearly always fatal to be told from overflow.
fn least_fatal_share(condition: Condition) -> f64 {
    match condition {
        Condition::AtLeast { measure: Measure::Value | Measure::Level | Measure::Volume, .. } => 0.8,
        Condition::AtLeast { .. } => 0.5,
        _ => 0.0,
    }
}

/// A sign that is seldom fatal is only the setting of the fault. Long numbers overflow by luck, so they need no share.
fn least_share_for_advice(condition: Condition) -> f64 {
    if matches!(condition, Condition::Has { .. }) { 0.15 } else { 0.0 }
}

/// The signs that all the failures have, and the tightest bounds that they all pass.
fn shared_conditions<'p>(smallest: &Profile, others: impl Iterator<Item = &'p Profile<'p>> + Clone) -> Vec<Condition> {
    let is_shared = |condition: &Condition| smallest.holds(*condition) && others.clone().all(|it| it.holds(*condition));
    let signs = smallest.signs.keys().map(|&sign| Condition::Has { sign }).filter(is_shared);
    let bounds = MEASURES.into_iter().filter_map(|(measure, lowest)| {
        let least = others.clone().map(|it| it.measure(measure)).fold(smallest.measure(measure), u64::min);
        (least >= lowest).then_some(Condition::AtLeast { measure, least })
    });
    let ladders = [(WideNumber::Cost, WORD_BITS), (WideNumber::Sum, WORD_BITS), (WideNumber::Working, FACTOR_BITS)];
    let lengths = ladders.into_iter().filter_map(|(number, ladder)| {
        ladder.iter().rev().map(|&bits| Condition::Longer { number, bits }).find(is_shared)
    });
    signs.chain(bounds).chain(lengths).collect()
}

/// How likely it is that every failure would have the condition, if the failures fell at random. Large instances have
/// nearly every sign, and fail more often too, so for a sign each failure is drawn among instances of about its size.
fn chance(condition: Condition, failed: &[Profile], passed: &[(&Profile, bool)]) -> f64 {
    let band =
        |it: &Profile| if let Condition::Has { .. } = condition { it.measure(Measure::Nodes).ilog2() } else { 0 };
    let mut bands: BTreeMap<u32, (f64, f64)> = BTreeMap::new();
    for (profile, holds) in passed {
        let (with, all) = bands.entry(band(profile)).or_default();
        (*with, *all) = (*with + f64::from(*holds), *all + 1.0);
    }
    let share_of = |failure: &Profile| {
        let (with, all) = bands.entry(band(failure)).or_default();
        (*with, *all) = (*with + 1.0, *all + 1.0);
        *with / *all
    };
    failed.iter().map(share_of).product()
}
