//! The order within a lake: those at their caps by lid, then those at the level, then those that are too dear.
//!
//! It depends only on who is in a group and on its volume, so it changes only with the groups, and tells a quiz nothing.

use super::order::Order;
use crate::scene::common::dimensions::{Dimensions, Standing, Vessel};
use crate::timeline::{Finish, State, Status};

/// Floors that differ by less than this share of the level look alike, so the lids give the order instead.
const VISIBLE_FLOORS: f64 = 0.1;
/// How far a level that was found in floats may be from a floor or a lid, and still count as on it.
const TOLERANCE: f64 = 1e-9;

impl Order {
    pub fn of_lakes(finish: &Finish, state: &State, dimensions: &Dimensions) -> Self {
        let (mut breweries, mut stores) = (finish.brewery_order.clone(), finish.store_order.clone());
        let (vessels, is_left_out) = (&dimensions.vessels, &dimensions.is_left_out[0]);
        for lane in &state.lanes {
            let members = &mut breweries[lane.breweries.clone()];
            // Before its pour a group stands as it will after it, so that the pour moves nothing but wine.
            let volume =
                if lane.status == Status::Empty { finish.solution.volume().to_f64() } else { lane.volume.to_f64() };
            let level = lane.level.as_ref().map_or_else(|| rough_level(members, vessels, volume), |own| own.to_f64());
            let standing = |i: usize| match lane.level {
                Some(_) => vessels[i].standing_with(state.quotas[i].to_f64()),
                None => standing_at(&vessels[i], level),
            };
            let floors = || members.iter().map(|&i| vessels[i].floor).filter(|&floor| floor <= level);
            let spread = floors().fold(0.0, f64::max) - floors().fold(level, f64::min);
            members.sort_by_cached_key(|&i| {
                let (vessel, standing) = (&vessels[i], standing(i));
                let price = match standing {
                    Standing::AtLevel if spread > VISIBLE_FLOORS * level => vessel.floor,
                    Standing::AtCap | Standing::AtLevel => vessel.lid(),
                    Standing::AtMinimum | Standing::TooDear => vessel.level_with(vessel.min),
                };
                // Floats that are not negative sort as their bits do.
                (is_left_out[i], standing, price.to_bits(), vessel.lid().to_bits(), i)
            });
            stores[lane.stores.clone()].sort_unstable_by_key(|&j| (dimensions.capacities[j].to_bits(), j));
        }
        Self { breweries, stores }
    }
}

/// The lowest level at which some breweries want a volume between them.
fn rough_level(members: &[usize], vessels: &[Vessel], volume: f64) -> f64 {
    let (mut low, mut high) = (0.0, members.iter().map(|&i| vessels[i].lid()).fold(0.0, f64::max));
    for _ in 0..48 {
        let middle = f64::midpoint(low, high);
        let wanted: f64 = members.iter().map(|&i| vessels[i].wants(middle)).sum();
        *if wanted < volume * (1.0 - 1e-12) { &mut low } else { &mut high } = middle;
    }
    high
}

fn standing_at(vessel: &Vessel, level: f64) -> Standing {
    let [below, above] =
        [1.0 - TOLERANCE, 1.0 + TOLERANCE].map(|share| vessel.standing_with(vessel.wants(level * share)));
    match (below, above) {
        _ if below == above => below,
        // A linear brewery at the very level takes a part of its cap.
        _ if vessel.slope == 0.0 => Standing::AtLevel,
        (_, Standing::AtCap) => above,
        _ => below,
    }
}
