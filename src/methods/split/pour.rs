//! Finds the lowest level at which a group's breweries want its volume between them, ignoring paths.
//!
//! What they want rises with the level, in a straight line between one floor or lid and the next. So the search is
//! for the right stretch, and within it the level is one division away.

use std::cmp::Ordering;
use std::mem;

use num_traits::{One, Zero};
use serde::{Deserialize, Serialize};

use crate::instance::{Model, Ramp, rough};
use crate::number::{Whole, divide, grow_to_multiple};
use crate::plan::Group;

/// A level, and what it takes to work out any quota there.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Pour {
    /// Parts in one of the model's volume units. It makes every quota whole.
    pub scale: Whole,
    /// The level is this over `scale`, in the model's price units.
    pub level: Whole,
    /// Of the lowest of the model's prices that is not below the level.
    pub rank: usize,
    /// The parts that a tied brewery gets for each unit between its minimum and its cap.
    tied_share: Whole,
}

impl Pour {
    /// Works in place, because this runs for every brewery in every round.
    pub fn write_quota(&self, ramp: &Ramp, quota: &mut Whole) {
        let mut write_product = |long: &Whole, short: &Whole| {
            quota.clone_from(long);
            *quota *= short;
        };
        match ramp.stand(self.rank) {
            Stand::Dry if ramp.min.is_zero() => quota.set_zero(),
            Stand::Dry => write_product(&self.scale, &ramp.min),
            Stand::Tied => {
                write_product(&self.tied_share, &(&ramp.cap - &ramp.min));
                *quota += &self.scale * &ramp.min;
            }
            Stand::Full => write_product(&self.scale, &ramp.cap),
            Stand::Filling => {
                write_product(&self.scale, &ramp.floor);
                *quota = divide(&self.level - mem::take(quota), &ramp.slope);
            }
        }
    }
}

/// The group's volume is positive, and between the sums of its minimums and its caps.
pub(super) fn pour(model: &Model, group: &Group) -> Pour {
    pour_from(model, group, guess_rank(model, group))
}

/// Bisects for the stretch. The first probe is a guess that is almost always right, but only exact tests decide.
fn pour_from(model: &Model, group: &Group, mut rank: usize) -> Pour {
    let (mut low, mut high) = (0, model.prices.len() - 1);
    loop {
        let stretch = Stretch::up_to(model, group, rank);
        match stretch.locate_level() {
            Ordering::Less => high = rank - 1,
            Ordering::Greater => low = rank + 1,
            Ordering::Equal => return stretch.share_out(),
        }
        rank = low.midpoint(high);
    }
}

fn guess_rank(model: &Model, group: &Group) -> usize {
    let mut ramps: Vec<_> = group.breweries.iter().map(|&i| model.ramps[i].rough).collect();
    // A hair less, so that rounding does not carry the guess past a volume that is met exactly.
    let volume = rough(&group.volume) * (1.0 - 1e-12);
    let (mut low, mut high) = (0usize, model.prices.len() - 1);
    while low < high {
        let middle = low.midpoint(high);
        let price = model.rough_prices[middle];
        if ramps.iter().map(|ramp| ramp.wants(price)).sum::<f64>() < volume {
            low = middle + 1;
        } else {
            high = middle;
            ramps.retain(|ramp| !ramp.is_dry_up_to(price));
        }
    }
    low
}

/// How a brewery stands while the level is in a stretch.
enum Stand {
    /// At its minimum, which is mostly 0.
    Dry,
    Filling,
    /// Linear, with its price at the very top of the stretch.
    Tied,
    Full,
}

impl Ramp {
    fn stand(&self, rank: usize) -> Stand {
        if self.lid_rank < rank {
            Stand::Full
        } else if self.start_rank < rank {
            Stand::Filling
        } else if self.start_rank == rank && self.is_linear() {
            Stand::Tied
        } else {
            Stand::Dry
        }
    }
}

/// The levels above the price before `rank`, up to and with the price at `rank`.
///
/// Here the filling breweries want Σ (λ − floor) / slope. Multiplied by `slopes`, the equation for the level is
/// `λ · width = target`.
struct Stretch<'m> {
    model: &'m Model,
    rank: usize,
    /// The least common multiple of the filling breweries' slopes.
    slopes: Whole,
    width: Whole,
    /// Nothing, if the breweries that do not rise here make too much.
    target: Option<Whole>,
    tied_room: Whole,
}

impl<'m> Stretch<'m> {
    fn up_to(model: &'m Model, group: &Group, rank: usize) -> Self {
        let (mut slopes, mut steady, mut tied_room) = (Whole::one(), Whole::ZERO, Whole::ZERO);
        let mut filling = Vec::new();
        for ramp in group.breweries.iter().map(|&i| &model.ramps[i]) {
            match ramp.stand(rank) {
                Stand::Dry if ramp.min.is_zero() => {}
                Stand::Dry => steady += &ramp.min,
                Stand::Filling => {
                    grow_to_multiple(&mut slopes, &ramp.slope);
                    filling.push(ramp);
                }
                Stand::Tied => {
                    steady += &ramp.min;
                    tied_room += &ramp.cap - &ramp.min;
                }
                Stand::Full => steady += &ramp.cap,
            }
        }
        let (mut width, mut floors) = (Whole::ZERO, Whole::ZERO);
        let mut own_width = Whole::ZERO;
        for ramp in filling {
            own_width.clone_from(&slopes);
            own_width = divide(own_width, &ramp.slope);
            width += &own_width;
            own_width *= &ramp.floor;
            floors += &own_width;
        }
        let target = (steady <= group.volume).then(|| (&group.volume - steady) * &slopes + floors);
        Self { model, rank, slopes, width, target, tied_room }
    }

    /// Whether the level is below, in or above this stretch.
    fn locate_level(&self) -> Ordering {
        let prices = &self.model.prices;
        match &self.target {
            None => Ordering::Less,
            Some(target) if self.rank > 0 && &prices[self.rank - 1] * &self.width >= *target => Ordering::Less,
            Some(target) if &prices[self.rank] * &self.width + &self.tied_room * &self.slopes < *target => {
                Ordering::Greater
            }
            Some(_) => Ordering::Equal,
        }
    }

    fn share_out(self) -> Pour {
        let target = self.target.unwrap_or_default();
        let top = &self.model.prices[self.rank];
        let wanted_at_top = top * &self.width;
        // The level is `level / divisor`. At the top, tied breweries share what is left in proportion to their room.
        let (level, divisor, tied_share) = if wanted_at_top >= target {
            // With no width, the minimums alone make the volume, and the level is 0.
            (target, self.width.max(Whole::ONE), Whole::ZERO)
        } else {
            (top * &self.tied_room, self.tied_room, target - wanted_at_top)
        };
        Pour { scale: &self.slopes * divisor, level: level * &self.slopes, rank: self.rank, tied_share }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{seeded, tiny_instance};

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn a_wrong_guess_changes_nothing(instance in tiny_instance(), share in 1u32..=6) {
            let model = Model::new(&instance);
            let mut group = Group::everyone(&instance);
            group.volume = model.ramps.iter().map(|ramp| &ramp.cap).sum::<Whole>() * share / 6u32;
            if !group.volume.is_zero() {
                let right = pour(&model, &group);
                let quotas = model.ramps.iter().map(|ramp| {
                    let mut quota = Whole::ZERO;
                    right.write_quota(ramp, &mut quota);
                    quota
                });
                prop_assert_eq!(quotas.sum::<Whole>(), &group.volume * &right.scale);
                for guess in 0..model.prices.len() {
                    prop_assert_eq!(&pour_from(&model, &group, guess), &right);
                }
            }
        }
    }
}
