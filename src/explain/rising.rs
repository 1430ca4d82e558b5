//! Rising water: the finished solution, seen as one level that climbs from zero.
//!
//! Up to level λ each brewery makes the lesser of its final amount and what it wants at λ, and its final flows shrink
//! in proportion. Level against total volume is the supply curve, and the area to its left is the cost.

use serde::Serialize;
use tsify::Tsify;

use crate::number::{Exact, Fraction};
use crate::plan::Point;
use crate::timeline::{Finish, Focus, Plot, Spot, State, Status, Water};

/// With more breweries than this, summing the exact cost would not keep up with a dragged slider.
const MAX_EXACT_BREWERIES: usize = 500;

/// The totals at one level.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Rise {
    pub level: Exact,
    pub volume: Exact,
    /// On large instances, only the rough cost is given until the water is at the top.
    pub cost: Option<Exact>,
    pub rough_cost: f64,
    pub rough_level: f64,
    /// How many groups the water has reached, and how many have any volume.
    pub settled: usize,
    pub groups: usize,
}

impl Finish {
    /// The highest level at which anything changes.
    pub fn top(&self) -> &Fraction {
        &self.curve().end().level
    }

    /// The nearest corner's level above or below `level`, or the end of the curve.
    pub fn next_level(&self, level: &Fraction, upward: bool) -> &Fraction {
        let points = self.curve().points();
        let below = points.partition_point(|it| if upward { it.level <= *level } else { it.level < *level });
        &points[if upward { below.min(points.len() - 1) } else { below.saturating_sub(1) }].level
    }

    /// Sets the water in the finished state.
    pub fn flood(&self, state: &mut State, level: Fraction) -> Rise {
        for lane in &mut state.lanes {
            let is_rising = lane.level.as_ref().is_some_and(|own| level < *own);
            lane.status = if is_rising { Status::Rising } else { Status::Settled };
        }
        let is_rising = self.brewery_groups.iter().map(|&group| state.lanes[group].status == Status::Rising).collect();
        let point = Point { volume: self.curve().volume_at(&level, true), level: level.clone() };
        let spot = Spot::of(&point);
        state.plot = Some(Plot {
            traced: Some(spot),
            shows_rest: true,
            point: Some(point.clone()),
            probe: Some(spot),
            ..Plot::of(self.spots().clone())
        });
        state.focus = Focus::Water(Water { level, is_rising });

        let with_volume = || state.lanes.iter().filter(|lane| lane.level.is_some());
        let cost = self.cost_so_far(state, &point.level);
        Rise {
            level: point.level.exact(),
            volume: point.volume.exact(),
            rough_level: spot.level,
            rough_cost: cost.as_ref().map_or_else(|| self.rough_cost(spot), Exact::to_f64),
            cost,
            settled: with_volume().filter(|lane| lane.status == Status::Settled).count(),
            groups: with_volume().count(),
        }
    }

    fn cost_so_far(&self, state: &State, level: &Fraction) -> Option<Exact> {
        if self.brewery_order.len() > MAX_EXACT_BREWERIES {
            return (level >= self.top()).then(|| self.solution.cost.clone());
        }
        let costs = self.brewery_order.iter().map(|&i| self.instance().breweries()[i].running_cost(&state.made(i)));
        Some(self.instance().add_fixed_costs(&costs.sum()).size)
    }

    pub(super) fn rough_cost(&self, up_to: Spot) -> f64 {
        let passed = self.spots().iter().copied().take_while(|it| it.level <= up_to.level);
        let spots: Vec<Spot> = passed.chain([up_to]).collect();
        let area: f64 =
            spots.windows(2).map(|it| (it[1].volume - it[0].volume) * (it[0].level + it[1].level) / 2.0).sum();
        area + self.cost_at_minimums
    }
}
