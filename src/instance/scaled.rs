//! An instance in whole numbers, so that a method never adds fractions.

use num_traits::Zero;

use super::accepted::Instance;
use crate::number::{Fraction, Whole, grow_to_multiple};

/// A brewery's marginal cost: `floor + slope · x`, for x from `min` to `cap`.
pub(crate) struct Ramp {
    pub slope: Whole,
    pub floor: Whole,
    pub min: Whole,
    pub cap: Whole,
    /// Where the marginal cost at the minimum and at the cap stand in [`Model::prices`].
    pub start_rank: usize,
    pub lid_rank: usize,
    pub rough: RoughRamp,
}

impl Ramp {
    pub fn is_linear(&self) -> bool {
        self.slope.is_zero()
    }
}

/// A ramp in floats. It only ever suggests where to look.
#[derive(Clone, Copy)]
pub(crate) struct RoughRamp {
    floor: f64,
    width: f64,
    min: f64,
    cap: f64,
}

impl RoughRamp {
    /// Whether it wants nothing at this price or below.
    pub fn is_dry_up_to(self, price: f64) -> bool {
        self.floor > price && self.min == 0.0
    }

    pub fn wants(self, price: f64) -> f64 {
        // At its floor a linear brewery gives 0 · ∞, which `min` turns into the cap.
        ((price - self.floor) * self.width).min(self.cap).max(self.min)
    }
}

pub(crate) struct Model {
    pub instance: Instance,
    pub ramps: Vec<Ramp>,
    pub capacities: Vec<Whole>,
    /// Every price at which a brewery starts to rise or meets its lid, once each and rising.
    /// Between two of them, what each brewery wants is linear in the level.
    pub prices: Vec<Whole>,
    pub rough_prices: Vec<f64>,
    /// The length of the largest cap or capacity.
    pub volume_bits: u64,
}

impl Model {
    pub fn new(instance: &Instance) -> Self {
        let units = instance.units();
        let mut ends = Vec::with_capacity(2 * instance.breweries().len());
        let mut ramps = Vec::with_capacity(instance.breweries().len());
        for brewery in instance.breweries() {
            let slope = units.slope(brewery);
            let (floor, cap) = (brewery.b.in_parts(&units.per_price), brewery.c.in_parts(&units.per_litre));
            let min = brewery.min.in_parts(&units.per_litre);
            ends.extend([(&floor + &slope * &min, ends.len()), (&floor + &slope * &cap, ends.len() + 1)]);
            let rough =
                RoughRamp { floor: rough(&floor), width: rough(&slope).recip(), min: rough(&min), cap: rough(&cap) };
            ramps.push(Ramp { slope, floor, min, cap, start_rank: 0, lid_rank: 0, rough });
        }

        ends.sort_unstable_by(|one, other| one.0.cmp(&other.0));
        let mut prices: Vec<Whole> = Vec::new();
        for (price, end) in ends {
            if prices.last() != Some(&price) {
                prices.push(price);
            }
            let ramp = &mut ramps[end / 2];
            *(if end % 2 == 0 { &mut ramp.start_rank } else { &mut ramp.lid_rank }) = prices.len() - 1;
        }
        let capacities: Vec<_> = instance.stores().iter().map(|store| store.d.in_parts(&units.per_litre)).collect();
        let volume_bits = ramps.iter().map(|it| &it.cap).chain(&capacities).map(Whole::bits).max().unwrap_or(0);
        Self {
            volume_bits,
            instance: instance.clone(),
            ramps,
            capacities,
            rough_prices: prices.iter().map(rough).collect(),
            prices,
        }
    }

    /// The least common multiple of the slopes. Over it, what every brewery gains for a unit of price is whole.
    pub fn common_slope(&self) -> Whole {
        let mut common = Whole::ONE;
        self.ramps.iter().filter(|it| !it.is_linear()).for_each(|it| grow_to_multiple(&mut common, &it.slope));
        common
    }

    pub fn price(&self, rank: usize) -> Fraction {
        self.marginal_cost(self.prices[rank].clone(), &Whole::ONE)
    }

    pub fn sum_of_minimums(&self) -> Whole {
        self.ramps.iter().map(|it| &it.min).sum()
    }

    /// A volume in the model's units, as litres.
    pub fn litres(&self, volume: &Whole) -> Fraction {
        Fraction::of(volume, &self.instance.units().per_litre)
    }

    /// `parts / scale` of the model's price units, as a marginal cost.
    pub fn marginal_cost(&self, parts: Whole, scale: &Whole) -> Fraction {
        Fraction::new(parts, scale * &self.instance.units().per_price)
    }
}

pub(crate) fn rough(whole: &Whole) -> f64 {
    num_traits::ToPrimitive::to_f64(whole).unwrap_or(f64::MAX)
}
