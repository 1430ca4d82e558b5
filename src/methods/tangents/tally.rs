//! A cut's line, added up. Probes come near each other, so each line is the one before with a few terms changed.

use std::mem::replace;
use std::ops::{AddAssign, Range, SubAssign};

use super::cuts::{Choked, Cuts};
use super::height::{Passed, Term};
use crate::instance::{Model, Ramp};
use crate::number::Whole;

/// A cut's capacity as λ varies: `(λ · width + steady − floors) / slopes`, in the model's units.
pub(super) struct Tangent {
    pub width: Whole,
    pub steady: Whole,
    pub floors: Whole,
}

pub(super) struct Tally {
    passed: Passed,
    choked: Choked,
    /// None for a choked brewery, whose stores count in its place.
    terms: Vec<Option<Term>>,
    width: Whole,
    /// In the model's units.
    steady: Whole,
    floors: Whole,
    /// Each brewery after the rank of its start, and after that of its lid, in rising order.
    by_start: Vec<(usize, usize)>,
    by_lid: Vec<(usize, usize)>,
}

impl Tally {
    /// With nobody open, and nobody choked.
    pub fn new(model: &Model) -> Self {
        let by = |rank_of: fn(&Ramp) -> usize| {
            let mut ranked: Vec<_> = model.ramps.iter().map(rank_of).zip(0..).collect();
            ranked.sort_unstable();
            ranked
        };
        Self {
            passed: Passed::default(),
            choked: Choked::default(),
            terms: vec![Some(Term::Minimum); model.ramps.len()],
            width: Whole::ZERO,
            steady: model.sum_of_minimums(),
            floors: Whole::ZERO,
            by_start: by(|ramp| ramp.start_rank),
            by_lid: by(|ramp| ramp.lid_rank),
        }
    }

    /// `widths` has `slopes` over each brewery's own.
    pub fn move_to(&mut self, passed: Passed, choked: Choked, cuts: &Cuts, model: &Model, widths: &[Whole]) {
        let (was_passed, was_choked) = (replace(&mut self.passed, passed), replace(&mut self.choked, choked));
        let stores = &cuts.stores.members[between(was_choked.stores, choked.stores)];
        let capacity: Whole = stores.iter().map(|&j| &model.capacities[j]).sum();
        if choked.stores > was_choked.stores {
            self.steady += capacity
        } else {
            self.steady -= capacity
        }

        let changed = ranked_in(&self.by_start, between(was_passed.starts, passed.starts))
            .chain(ranked_in(&self.by_lid, between(was_passed.lids, passed.lids)))
            .chain(cuts.breweries.members[between(was_choked.breweries, choked.breweries)].iter().copied());
        for i in changed.collect::<Vec<_>>() {
            let ramp = &model.ramps[i];
            let term = (!cuts.breweries.is_among_first(choked.breweries, i)).then(|| passed.term(ramp));
            let old = replace(&mut self.terms[i], term);
            if old != term {
                self.count(old, ramp, &widths[i], |sum, part| sum.sub_assign(part));
                self.count(term, ramp, &widths[i], |sum, part| sum.add_assign(part));
            }
        }
    }

    fn count(&mut self, term: Option<Term>, ramp: &Ramp, width: &Whole, change: fn(&mut Whole, &Whole)) {
        match term {
            None => {}
            Some(Term::Minimum) => change(&mut self.steady, &ramp.min),
            Some(Term::Cap) => change(&mut self.steady, &ramp.cap),
            Some(Term::Rising) => {
                change(&mut self.width, width);
                change(&mut self.floors, &(width * &ramp.floor));
            }
        }
    }

    pub fn tangent(&self, slopes: &Whole) -> Tangent {
        Tangent { width: self.width.clone(), steady: &self.steady * slopes, floors: self.floors.clone() }
    }
}

fn between(one: usize, other: usize) -> Range<usize> {
    one.min(other)..one.max(other)
}

fn ranked_in(ranked: &[(usize, usize)], ranks: Range<usize>) -> impl Iterator<Item = usize> {
    let first = ranked.partition_point(|(rank, _)| *rank < ranks.start);
    ranked[first..].iter().take_while(move |(rank, _)| *rank < ranks.end).map(|(_, brewery)| *brewery)
}
