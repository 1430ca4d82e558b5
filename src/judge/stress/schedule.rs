//! Which instances a program is given, and in what order. The same schedule gives the same ones in every release.

use serde::Serialize;

use super::setback::Setback;
use crate::instance::Instance;
use crate::judge::dice::Dice;
use crate::judge::promise::could_give;
use crate::judge::{Family, Judge, Recipe, generate};
use crate::plan::Solution;

/// Where an instance came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum Origin {
    LastFailure,
    Sample,
    Generated { number: u32 },
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Schedule {
    pub judge: Judge,
    pub keeps_promise: bool,
    /// Without one, the families take turns.
    pub family: Option<Family>,
    /// How many instances follow the problem's sample.
    pub count: u32,
    /// The most breweries, and the most stores.
    pub max_size: u32,
    pub seed: u32,
}

impl Schedule {
    pub const USUAL_COUNT: u32 = 500;

    /// What the command does when it is given no flags but the judge.
    pub fn usual(judge: Judge) -> Self {
        let max_size = Judge::MAX_SIZE as u32;
        Self { judge, keeps_promise: true, family: None, count: Self::USUAL_COUNT, max_size, seed: 1 }
    }

    /// The sample, and then the generated instances. Each is made only when it is asked for.
    pub fn instances(self) -> impl Iterator<Item = Result<(Origin, Instance), Setback>> {
        let generated = (0..self.count).map(move |index| {
            let instance = generate(&self.recipe(index), self.keeps_promise)?.ok_or(Setback::NoInstance)?;
            Ok((Origin::Generated { number: index + 1 }, instance))
        });
        self.sample().map(|sample| Ok((Origin::Sample, sample))).into_iter().chain(generated)
    }

    /// Further instances, for a program that fails too seldom to show a pattern. They have as many breweries as the
    /// one that failed, or as many stores, or both, or neither, so that the size which matters can be told.
    pub(super) fn instances_near(self, failed: &Instance, count: u32) -> impl Iterator<Item = Instance> + use<> {
        let (n, m) = (failed.breweries().len(), failed.stores().len());
        let mut dice = Dice(self.seed.into());
        (0..count).filter_map(move |turn| {
            let mut other = |size: usize| 1 + dice.below((2 * size).min(self.max_size as usize));
            let (breweries, stores) = [(n, m), (n, other(m)), (other(n), m), (other(n), other(m))][turn as usize % 4];
            let family = self.family_at(dice.below(Family::ALL.len()));
            let seed = self.seed_at(self.count.wrapping_add(turn));
            generate(&Recipe { family, breweries, stores, judge: Some(self.judge), seed }, self.keeps_promise).ok()?
        })
    }

    /// The sample, and a few instances of the largest size, one of them with as many paths as the judge allows. They are
    /// where an array that is too short shows.
    #[cfg(feature = "page")]
    pub fn extremes(self) -> impl Iterator<Item = Instance> {
        let (breweries, stores, judge) = (self.max_size as usize, self.max_size as usize, Some(self.judge));
        let largest = [Family::Complete, Family::Planted, Family::Chain].into_iter().filter_map(move |family| {
            generate(&Recipe { family, breweries, stores, judge, seed: self.seed }, self.keeps_promise).ok()?
        });
        self.sample().into_iter().chain(largest)
    }

    /// Whether a program can be blamed for failing on this.
    pub(super) fn allows(&self, solution: &Solution) -> bool {
        match self.keeps_promise {
            true => could_give(self.judge, solution),
            false => self.judge.breaches(&solution.instance).is_empty(),
        }
    }

    /// The problem's sample, which every judge allows, unless it is larger than was asked for.
    pub(super) fn sample(&self) -> Option<Instance> {
        let sample: Instance = include_str!("sample.in").parse().expect("the sample is valid");
        (sample.breweries().len().max(sample.stores().len()) <= self.max_size as usize).then_some(sample)
    }

    /// Sizes grow slowly at first, so that most runs are quick and the first failure is small already.
    fn recipe(&self, index: u32) -> Recipe {
        let progress = u64::from(index + 1) * 1000 / u64::from(self.count);
        let size =
            (u64::from(self.max_size) * progress.pow(4)).div_ceil(1000u64.pow(4)).max((1 + progress / 20).min(5));
        let (size, turn) = (size.min(self.max_size.into()) as usize, (self.count - 1 - index) as usize);
        // Three divides the number of families, so without a shift each would always get the same shape.
        let shape = (turn + if self.family.is_some() { 0 } else { turn / Family::ALL.len() }) % 3;
        let (breweries, stores) = [(size, size), (size, size.div_ceil(2)), (size.div_ceil(2), size)][shape];
        Recipe { family: self.family_at(turn), breweries, stores, judge: Some(self.judge), seed: self.seed_at(index) }
    }

    fn family_at(&self, turn: usize) -> Family {
        self.family.unwrap_or(Family::ALL[turn % Family::ALL.len()])
    }

    fn seed_at(&self, index: u32) -> u32 {
        self.seed.wrapping_mul(1_000_003).wrapping_add(index)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn every_family_comes_in_every_shape() {
        let schedule = Schedule::usual(Judge::Qoj);
        let large = (0..schedule.count).map(|index| schedule.recipe(index)).filter(|it| it.breweries + it.stores > 100);
        let kinds: HashSet<_> = large.map(|it| (it.family as u8, it.breweries.cmp(&it.stores))).collect();
        assert_eq!(kinds.len(), 3 * Family::ALL.len());
    }
}
