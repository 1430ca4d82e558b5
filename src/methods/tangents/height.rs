//! Where a probe is made, and so how each brewery stands there.

use crate::instance::{Model, Ramp};
use crate::number::Fraction;

/// The levels from one brewery's start to the next. Both ends are ranks in the model's prices.
#[derive(Clone, Copy, Default)]
pub(super) struct Stretch {
    pub from: usize,
    pub to: usize,
}

/// What a brewery wants, and so adds to a cut in which it is not choked.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Term {
    /// It is not open in this stretch, so it makes its minimum, which is mostly 0.
    Minimum,
    /// (λ − b) / 2a.
    Rising,
    Cap,
}

/// How many of the model's prices count as passed: by the breweries that start at them, and by those whose lids they
/// are. At the end of a stretch the two differ.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Passed {
    pub starts: usize,
    pub lids: usize,
}

impl Passed {
    pub fn term(self, ramp: &Ramp) -> Term {
        if ramp.start_rank >= self.starts {
            Term::Minimum
        } else if ramp.lid_rank < self.lids {
            Term::Cap
        } else {
            Term::Rising
        }
    }
}

/// A level within a stretch. At a greater height no brewery wants less.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Height {
    pub level: Fraction,
    pub passed: Passed,
}

impl Height {
    /// With no stretch, nobody is open.
    pub fn new(model: &Model, stretch: Option<Stretch>, level: Fraction) -> Self {
        let price = &level.parts * &model.instance.units().per_price;
        let lids = model.prices.partition_point(|it| it * &level.scale <= price);
        Self { level, passed: Passed { starts: stretch.map_or(0, |it| it.from + 1), lids } }
    }

    pub fn of_price(model: &Model, rank: usize) -> Self {
        Self { level: model.price(rank), passed: Passed { starts: rank + 1, lids: rank + 1 } }
    }
}
