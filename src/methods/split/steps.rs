//! The solver's moves as data.

use std::iter::FusedIterator;

use serde::Serialize;

use super::round::Round;
use super::solver::{Move, Solver};
use crate::instance::{Id, Instance, Model};
use crate::number::{Exact, Fraction, Whole};
use crate::plan::{Flow, Group, as_fraction, ids, list_flows, totals};

/// Solves lazily: each call of `next` does one step's work.
pub fn steps(instance: &Instance) -> Steps {
    Steps(Solver::new(instance))
}

/// The iterator that [`steps`] returns.
pub struct Steps(Solver);

/// One move of the algorithm. It serialises as `gensokyo trace` prints it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Step {
    /// A maximum flow with every brewery at its cap gives the volume. Everyone starts in group 1 with it.
    #[non_exhaustive]
    Fit {
        /// The most litres that can be stored.
        volume: Exact,
        /// One way to store them, whatever it costs.
        flows: Vec<Flow>,
    },
    /// A group's volume is shared out at one level of marginal cost. The group's paths start empty.
    #[non_exhaustive]
    Pour {
        /// Which group.
        group: Id,
        /// Its litres.
        volume: Exact,
        /// The lowest level at which its breweries want that much.
        level: Exact,
        /// What each of them wants there.
        quotas: Vec<Quota>,
    },
    /// Some unsent wine reaches a store with room along a shortest path.
    #[non_exhaustive]
    Augment {
        /// Which group.
        group: Id,
        /// How many litres.
        amount: Exact,
        /// The way it takes.
        hops: Vec<Hop>,
    },
    /// Wine is left that reaches only full stores.
    #[non_exhaustive]
    Cut {
        /// Which group.
        group: Id,
        /// How many litres are left.
        unsent: Exact,
        /// The breweries that they can reach.
        breweries: Vec<Id>,
        /// The stores that they can reach.
        stores: Vec<Id>,
    },
    /// The group parts along the cut.
    #[non_exhaustive]
    Split {
        /// Which group.
        group: Id,
        /// What the unsent wine could reach. It goes next.
        choked: Part,
        /// Everyone else.
        rest: Part,
    },
    /// A group's quotas and flows are final. A group with no volume settles without a pour.
    #[non_exhaustive]
    Settle {
        /// Which group.
        group: Id,
        /// Its litres.
        volume: Exact,
        /// Its level, unless it has no volume.
        level: Option<Exact>,
    },
    /// Every group is settled.
    #[non_exhaustive]
    Done {
        /// The litres stored.
        volume: Exact,
        /// Their cost, always written `p/q`.
        #[serde(serialize_with = "as_fraction")]
        cost: Exact,
    },
}

/// What one brewery is to make.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Quota {
    /// Which brewery.
    pub brewery: Id,
    /// How many litres.
    pub amount: Exact,
}

/// One path along an augmenting path.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Hop {
    /// The path's brewery.
    pub brewery: Id,
    /// The path's store.
    pub store: Id,
    /// Whether the hop runs from the store to the brewery, and so takes wine off the path.
    pub backward: bool,
}

/// One side of a split.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Part {
    /// The new group's number.
    pub group: Id,
    /// The litres that it must store.
    pub volume: Exact,
    /// Its breweries.
    pub breweries: Vec<Id>,
    /// Its stores.
    pub stores: Vec<Id>,
}

impl Iterator for Steps {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        let made = self.0.advance()?;
        Some(self.describe(made))
    }
}

impl FusedIterator for Steps {}

impl Steps {
    /// Gives the first step of a round of an earlier run. The steps that follow are right as far as that round's end.
    pub(super) fn resume(&mut self, round: Round, groups_made: usize) -> Step {
        let made = self.0.resume(round, groups_made);
        self.describe(made)
    }

    pub(super) fn pass_over(&mut self, count: usize) {
        std::iter::from_fn(|| self.0.advance()).take(count).for_each(drop);
    }

    pub(super) fn model(&self) -> &Model {
        &self.0.model
    }

    /// What each path carries in this round so far, in litres.
    pub(super) fn flows(&self) -> impl Iterator<Item = (usize, Fraction)> {
        let per_litre = self.0.round.per_litre(&self.0.model);
        self.0.router.flows().map(move |(path, parts)| (path, Fraction::new(parts, per_litre.clone())))
    }

    fn describe(&self, made: Move) -> Step {
        let Solver { model, router, round, waiting, settled, .. } = &self.0;
        let group = round.group.id();
        let volume = |group: &Group| model.litres(&group.volume).exact();
        let level = || round.level(model).map(|level| Exact::deferring(level.parts, &level.scale));
        let litres = |parts: Whole| Exact::deferring(parts, &round.per_litre(model));
        let part = |from_top: usize| {
            let side = &waiting[waiting.len() - from_top].0;
            Part { group: side.id(), volume: volume(side), breweries: ids(&side.breweries), stores: ids(&side.stores) }
        };
        match made {
            Move::Fit => Step::Fit { volume: volume(&waiting[0].0), flows: list_flows(&model.instance, self.flows()) },
            Move::Pour => {
                // The picture adds them up, and relies on their having this one scale.
                let per_litre = round.per_litre(model);
                let quota = |(i, parts)| Quota { brewery: Id(i), amount: Exact::deferring(parts, &per_litre) };
                let (level, quotas) = (level().unwrap_or_default(), round.each_quota(model).map(quota).collect());
                Step::Pour { group, volume: volume(&round.group), level, quotas }
            }
            Move::Augment => {
                let hop = |(place, path): (usize, usize)| {
                    let ends = model.instance.paths()[path];
                    Hop { brewery: Id(ends.brewery), store: Id(ends.store), backward: place % 2 == 1 }
                };
                let amount = litres(router.amount());
                Step::Augment { group, amount, hops: router.trail().enumerate().map(hop).collect() }
            }
            Move::Cut => {
                let [choked, _] = round.split(model, router, 0);
                let unsent = litres(router.total_unsent());
                Step::Cut { group, unsent, breweries: ids(&choked.breweries), stores: ids(&choked.stores) }
            }
            Move::Split => Step::Split { group, choked: part(1), rest: part(2) },
            Move::Settle => Step::Settle { group, volume: volume(&round.group), level: level() },
            Move::Done => {
                let (volume, cost) = totals(model, settled);
                Step::Done { volume, cost }
            }
        }
    }
}
