//! Rising water: the finished solution, seen as one level that climbs from zero.
//!
//! Up to level λ each brewery makes the lesser of its final amount and what it wants at λ, and its final flows shrink
//! in proportion. Level against total volume is the supply curve, and the area under it is the cost.

use num_traits::Zero;
use serde::Serialize;
use tsify::Tsify;

use super::Timeline;
use super::state::{Focus, State, Status};
use crate::instance::Brewery;
use crate::number::{Exact, Fraction, Whole, grow_to_multiple};

/// With more breweries than this, summing the exact cost would not keep up with a dragged slider.
const MAX_EXACT_BREWERIES: usize = 500;

/// The corners of the supply curve, from the origin up. Between them it is straight.
pub(crate) struct Supply {
    pub corners: Vec<Corner>,
}

pub(crate) struct Corner {
    pub volume: Fraction,
    pub level: Fraction,
}

/// The totals at one level.
#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Rise {
    pub level: Exact,
    pub volume: Exact,
    /// On large instances, only the rough cost is given until the water is at the top.
    pub cost: Option<Exact>,
    pub rough_cost: f64,
    pub rough_volume: f64,
    pub rough_level: f64,
    /// How many groups the water has reached, and how many have any volume.
    pub frozen: usize,
    pub groups: usize,
}

enum Event {
    Starts(usize),
    Fills(usize),
    /// The brewery stops rising, at its lid or at its group's level.
    Stops(usize),
    /// A group reaches its level. This is its volume, less the caps of the breweries that filled earlier.
    Freezes(Whole),
}

impl Supply {
    /// Sweeps the level upward. With `slopes` as a common denominator, the volume is always
    /// `fixed + (λ · width − floors) / slopes`, so no step needs a gcd.
    pub fn of(timeline: &Timeline) -> Self {
        let model = &timeline.model;
        let units = model.instance.units();
        let mut slopes = Whole::ONE;
        model.ramps.iter().filter(|it| !it.is_linear()).for_each(|it| grow_to_multiple(&mut slopes, &it.slope));

        let (mut fixed, mut width, mut floors) = (Whole::ZERO, Whole::ZERO, Whole::ZERO);
        let mut corners = vec![Corner { volume: Fraction::default(), level: Fraction::default() }];
        for at_level in events(timeline).chunk_by(|one, next| one.0 == next.0) {
            let level = &at_level[0].0;
            let mut add_corner = |fixed: &Whole, width: &Whole, floors: &Whole| {
                let parts =
                    (fixed * &slopes) * &level.scale + &level.parts * &units.per_price * width - floors * &level.scale;
                let volume = Fraction::new(parts, &slopes * &level.scale * &units.per_litre);
                if corners.last().is_none_or(|last| last.level != *level || last.volume != volume) {
                    corners.push(Corner { volume, level: level.clone() });
                }
            };
            add_corner(&fixed, &width, &floors);
            for (_, event) in at_level {
                match event {
                    Event::Freezes(volume) => fixed += volume,
                    &Event::Fills(i) => fixed += &model.ramps[i].cap,
                    &Event::Starts(i) | &Event::Stops(i) => {
                        let own_width = &slopes / &model.ramps[i].slope;
                        let own_floor = &own_width * &model.ramps[i].floor;
                        (width, floors) = match event {
                            Event::Starts(_) => (width + own_width, floors + own_floor),
                            _ => (width - own_width, floors - own_floor),
                        };
                    }
                }
            }
            add_corner(&fixed, &width, &floors);
        }
        Self { corners }
    }

    pub fn top(&self) -> &Fraction {
        &self.corners[self.corners.len() - 1].level
    }

    /// The nearest corner's level above or below `level`, or the end of the curve.
    pub fn next_level(&self, level: &Fraction, upward: bool) -> &Fraction {
        let below = self.corners.partition_point(|it| if upward { it.level <= *level } else { it.level < *level });
        &self.corners[if upward { below.min(self.corners.len() - 1) } else { below.saturating_sub(1) }].level
    }

    /// The volume at a level, and roughly the area up to it.
    fn up_to(&self, level: &Fraction) -> (Fraction, f64) {
        let (passed, ahead) = self.corners.split_at(self.corners.partition_point(|it| it.level <= *level));
        let last = &passed[passed.len() - 1];
        let volume = ahead.first().map_or_else(
            || last.volume.clone(),
            |next| {
                let share = &(level - &last.level) / &(&next.level - &last.level);
                &last.volume + &(&(&next.volume - &last.volume) * &share)
            },
        );
        let points = passed.iter().map(|it| (&it.volume, &it.level)).chain([(&volume, level)]);
        let points: Vec<_> = points.map(|(volume, level)| (volume.to_f64(), level.to_f64())).collect();
        let area = points.windows(2).map(|pair| (pair[1].0 - pair[0].0) * (pair[0].1 + pair[1].1) / 2.0).sum();
        (volume, area)
    }
}

/// What happens to the producing breweries as the level rises, in order.
fn events(timeline: &Timeline) -> Vec<(Fraction, Event)> {
    let model = &timeline.model;
    let price = |rank: usize| model.marginal_cost(model.prices[rank].clone(), &Whole::ONE);
    let mut events = Vec::new();
    for quotas in timeline.solution.settled.iter().map(|it| &it.quotas) {
        let Some(level) = &quotas.level else { continue };
        let mut left = quotas.group.volume.clone();
        for (i, _) in quotas.each().filter(|(_, parts)| !parts.is_zero()) {
            let curve = &model.ramps[i];
            let lid = price(curve.lid_rank);
            if !curve.is_linear() {
                events.extend([
                    (price(curve.start_rank), Event::Starts(i)),
                    ((&lid).min(level).clone(), Event::Stops(i)),
                ]);
            }
            if lid < *level {
                left -= &curve.cap;
                events.push((lid, Event::Fills(i)));
            }
        }
        events.push((level.clone(), Event::Freezes(left)));
    }
    events.sort_by(|one, other| one.0.cmp(&other.0));
    events
}

impl Brewery {
    fn made_up_to(&self, level: &Fraction, final_amount: &Fraction) -> Fraction {
        let (a, b) = (Fraction::from(&self.a), Fraction::from(&self.b));
        match *level < b {
            true => Fraction::default(),
            false if a.is_zero() => final_amount.clone(),
            false => (&(level - &b) / &(&a + &a)).min(final_amount.clone()),
        }
    }
}

/// What is on show. Under rising water that is less than the state holds, and is worked out only when asked for.
impl State {
    pub fn water(&self) -> Option<&Fraction> {
        if let Focus::Water { level } = &self.focus { Some(level) } else { None }
    }

    pub fn made(&self, i: usize) -> Fraction {
        let quota = &self.quotas[i];
        self.water().map_or_else(|| quota.clone(), |level| self.instance.breweries()[i].made_up_to(level, quota))
    }

    pub fn sent(&self, i: usize) -> Fraction {
        if self.water().is_some() { self.made(i) } else { self.sent[i].clone() }
    }

    pub fn flow(&self, path: usize) -> Fraction {
        let Ok(at) = self.flows.binary_search_by_key(&path, |(path, _)| *path) else { return Fraction::default() };
        let (flow, i) = (&self.flows[at].1, self.instance.paths()[path].brewery);
        if self.water().is_some() { &(flow * &self.made(i)) / &self.quotas[i] } else { flow.clone() }
    }

    pub fn held(&self, store: usize) -> Fraction {
        if self.water().is_none() {
            return self.held[store].clone();
        }
        let paths = self.flows.iter().map(|(path, _)| *path).filter(|&path| self.instance.paths()[path].store == store);
        paths.map(|path| self.flow(path)).sum()
    }
}

impl Timeline {
    /// Sets the water in the finished state.
    pub fn flood(&self, state: &mut State, level: Fraction) {
        for lane in &mut state.lanes {
            let is_rising = self.rounds[lane.round].level.as_ref().is_some_and(|own| level < *own);
            lane.status = if is_rising { Status::Rising } else { Status::Settled };
        }
        state.focus = Focus::Water { level };
    }

    /// `state` has been flooded.
    pub fn rise(&self, supply: &Supply, state: &State) -> Rise {
        let level = state.water().unwrap_or(supply.top());
        let (volume, rough_cost) = supply.up_to(level);
        let cost_of = |&i: &usize| {
            let (brewery, x) = (&self.instance().breweries()[i], state.made(i));
            &(&(&Fraction::from(&brewery.a) * &x) + &Fraction::from(&brewery.b)) * &x
        };
        let cost = if self.brewery_order.len() <= MAX_EXACT_BREWERIES {
            Some(self.brewery_order.iter().map(cost_of).sum::<Fraction>().exact())
        } else {
            (level >= supply.top()).then(|| self.solution.cost.clone())
        };
        let with_volume = || state.lanes.iter().filter(|lane| self.rounds[lane.round].level.is_some());
        Rise {
            level: level.exact(),
            rough_level: level.to_f64(),
            rough_volume: volume.to_f64(),
            volume: volume.exact(),
            cost,
            rough_cost,
            frozen: with_volume().filter(|lane| lane.status == Status::Settled).count(),
            groups: with_volume().count(),
        }
    }
}
