//! The units in which every coefficient of an instance is a whole number.

use num_traits::One;

use super::limits::{Excess, MAX_DENOMINATOR_BITS, MAX_TOTAL_DENOMINATOR_BITS};
use super::lists::{Brewery, Draft};
use crate::number::{Exact, Whole, grow_to_multiple};

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Units {
    /// Volume units in a litre.
    pub per_litre: Whole,
    /// Price units in a marginal cost of 1.
    pub per_price: Whole,
}

impl Units {
    /// Finds the units, unless they, or the levels to come, would make numbers beyond the budget.
    pub(super) fn of(lists: &Draft) -> Result<Self, Excess> {
        let nodes = lists.breweries.len() + lists.stores.len();
        let max_bits = MAX_DENOMINATOR_BITS.min(MAX_TOTAL_DENOMINATOR_BITS / nodes.max(1));
        let mut bits_left = max_bits as u64;
        let mut common_multiple = |divisors: &mut dyn Iterator<Item = &Whole>| {
            let mut multiple = Whole::one();
            for divisor in divisors {
                grow_to_multiple(&mut multiple, divisor);
                if multiple.bits() > bits_left {
                    return Err(Excess::Arithmetic { max_bits, rounding: None });
                }
            }
            bits_left -= multiple.bits();
            Ok(multiple)
        };

        let caps = lists.breweries.iter().flat_map(|brewery| [&brewery.c, &brewery.min]);
        let rooms = lists.stores.iter().map(|store| &store.d);
        let per_litre = common_multiple(&mut caps.chain(rooms).map(Exact::denominator))?;
        let prices = lists.breweries.iter().flat_map(|brewery| [&brewery.a, &brewery.b]);
        let per_price = common_multiple(&mut prices.map(Exact::denominator))? * &per_litre;
        // A level divides by a sum of 1/a, so the numerators of a end up in denominators too.
        let slopes = lists.breweries.iter().map(|brewery| &brewery.a).filter(|a| !a.is_zero());
        common_multiple(&mut slopes.map(Exact::numerator))?;
        // Fixed costs are only ever added up, but that sum must stay short too.
        let fixed = lists.breweries.iter().map(|brewery| &brewery.fixed.size);
        if !fixed.clone().all(Exact::is_integer) {
            common_multiple(&mut fixed.map(Exact::denominator))?;
        }
        Ok(Self { per_litre, per_price })
    }

    /// 2a, in price units per volume unit.
    pub fn slope(&self, brewery: &Brewery) -> Whole {
        brewery.a.in_parts(&(&self.per_price / &self.per_litre)) << 1u8
    }
}
