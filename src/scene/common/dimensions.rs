//! The sizes that stay the same through a run: each vessel's shape, the stores' capacities and the largest flow.

use super::geometry::is_same;
use crate::instance::Instance;
use crate::timeline::Finish;

/// The narrowest vessel, as a share of the widest. Beyond that, area is no longer litres.
const MIN_WIDTH: f64 = 0.16;

pub(crate) struct Dimensions {
    pub vessels: Vec<Vessel>,
    pub capacities: Vec<f64>,
    pub largest_capacity: f64,
    /// The flow that gets the thickest pipe.
    pub largest_flow: f64,
    pub is_to_scale: bool,
    /// For each brewery and each store, whether lakes leave it out, for a cap of 0 or for having no paths.
    pub is_left_out: [Vec<bool>; 2],
}

/// How a vessel stands in its lake. The vessels stand in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Standing {
    AtCap,
    AtLevel,
    AtMinimum,
    TooDear,
}

pub(crate) struct Vessel {
    pub floor: f64,
    pub slope: f64,
    pub min: f64,
    pub cap: f64,
    fixed: f64,
    /// As a share of the widest.
    pub width: f64,
}

impl Vessel {
    pub fn level_with(&self, litres: f64) -> f64 {
        self.floor + self.slope * litres
    }

    pub fn cost_of(&self, litres: f64) -> f64 {
        self.level_with(litres / 2.0) * litres + self.fixed
    }

    pub fn lid(&self) -> f64 {
        self.level_with(self.cap)
    }

    /// A linear brewery wants its cap at its own price.
    pub fn wants(&self, level: f64) -> f64 {
        match self.slope == 0.0 {
            true if level >= self.floor => self.cap,
            true => self.min,
            false => ((level - self.floor) / self.slope).max(self.min).min(self.cap),
        }
    }

    pub fn standing_with(&self, litres: f64) -> Standing {
        match litres {
            _ if is_same(litres, self.cap) => Standing::AtCap,
            0.0 => Standing::TooDear,
            _ if is_same(litres, self.min) => Standing::AtMinimum,
            _ => Standing::AtLevel,
        }
    }
}

impl Dimensions {
    pub fn of(finish: &Finish) -> Self {
        let breweries = finish.instance().breweries();
        let mut slopes: Vec<f64> = breweries.iter().map(|it| 2.0 * it.a.to_f64()).filter(|&it| it > 0.0).collect();
        slopes.sort_by(f64::total_cmp);
        let is_to_scale = slopes.first().zip(slopes.last()).is_none_or(|(least, most)| least / most >= MIN_WIDTH);
        // If widths must be clamped, clamp some at each end rather than leave nearly all at the narrowest.
        let widest = slopes.get(if is_to_scale { 0 } else { slopes.len() / 3 }).copied().unwrap_or(1.0);
        let vessels = breweries.iter().map(|it| {
            let slope = 2.0 * it.a.to_f64();
            let width = (widest / slope).clamp(if is_to_scale { MIN_WIDTH } else { 2.0 * MIN_WIDTH }, 1.0);
            let fixed = it.fixed.size.to_f64() * if it.fixed.is_negative() { -1.0 } else { 1.0 };
            Vessel { floor: it.b.to_f64(), slope, min: it.min.to_f64(), cap: it.c.to_f64(), fixed, width }
        });
        let capacities: Vec<f64> = finish.instance().stores().iter().map(|it| it.d.to_f64()).collect();
        Self {
            vessels: vessels.collect(),
            largest_capacity: capacities.iter().copied().fold(f64::MIN_POSITIVE, f64::max),
            largest_flow: finish.solution.flows().map(|(_, it)| it.to_f64()).fold(f64::MIN_POSITIVE, f64::max),
            capacities,
            is_to_scale,
            is_left_out: left_out(finish.instance()),
        }
    }
}

fn left_out(instance: &Instance) -> [Vec<bool>; 2] {
    let mut sides = [instance.breweries().len(), instance.stores().len()].map(|count| vec![true; count]);
    for path in instance.paths() {
        sides[0][path.brewery] = instance.breweries()[path.brewery].c.is_zero();
        sides[1][path.store] = instance.stores()[path.store].d.is_zero();
    }
    // An empty picture would say less than one of idle vessels.
    sides.map(|side| if side.contains(&false) { side } else { vec![false; side.len()] })
}
