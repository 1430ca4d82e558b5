//! A state in floats, laid out along a row from 0 to 1. Two poses can be blended, which is all the animation there is.

use super::mix;
use super::order::Order;
use crate::number::Fraction;
use crate::timeline::{State, Status, Timeline};

/// The narrowest vessel, as a share of the widest. Beyond that, area is no longer litres.
const MIN_WIDTH: f64 = 0.16;
/// A store needs this share of the room that a brewery does.
const STORE_ROOM: f64 = 0.8;
/// The gaps between lanes take at most this share of the row.
const MAX_GAPS: f64 = 0.2;

/// What never changes in a run.
pub(super) struct Shapes {
    pub vessels: Vec<Vessel>,
    pub capacities: Vec<f64>,
    pub largest_capacity: f64,
    /// The flow that gets the thickest pipe.
    pub largest_flow: f64,
    pub is_to_scale: bool,
}

pub(super) struct Vessel {
    pub floor: f64,
    pub slope: f64,
    pub cap: f64,
    /// As a share of the widest.
    pub width: f64,
}

impl Vessel {
    pub fn level_with(&self, litres: f64) -> f64 {
        self.floor + self.slope * litres
    }

    pub fn lid(&self) -> f64 {
        self.level_with(self.cap)
    }
}

impl Shapes {
    pub fn of(timeline: &Timeline) -> Self {
        let breweries = timeline.instance().breweries();
        let mut slopes: Vec<f64> = breweries.iter().map(|it| 2.0 * it.a.to_f64()).filter(|&it| it > 0.0).collect();
        slopes.sort_by(f64::total_cmp);
        let is_to_scale = slopes.first().zip(slopes.last()).is_none_or(|(least, most)| least / most >= MIN_WIDTH);
        // If widths must be clamped, clamp some at each end rather than leave nearly all at the narrowest.
        let widest = slopes.get(if is_to_scale { 0 } else { slopes.len() / 3 }).copied().unwrap_or(1.0);
        let vessels = breweries.iter().map(|it| {
            let slope = 2.0 * it.a.to_f64();
            let width = (widest / slope).clamp(if is_to_scale { MIN_WIDTH } else { 2.0 * MIN_WIDTH }, 1.0);
            Vessel { floor: it.b.to_f64(), slope, cap: it.c.to_f64(), width }
        });
        let capacities: Vec<f64> = timeline.instance().stores().iter().map(|it| it.d.to_f64()).collect();
        Self {
            vessels: vessels.collect(),
            largest_capacity: capacities.iter().copied().fold(f64::MIN_POSITIVE, f64::max),
            largest_flow: timeline.solution.flows().map(|(_, it)| it.to_f64()).fold(f64::MIN_POSITIVE, f64::max),
            capacities,
            is_to_scale,
        }
    }
}

#[derive(Clone)]
pub(super) struct Pose {
    /// The room that a brewery has at the least.
    pub unit: f64,
    pub columns: Vec<Slot>,
    pub stores: Vec<Slot>,
    /// By path.
    pub flows: Vec<(usize, f64)>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Slot {
    pub x: f64,
    pub width: f64,
    /// What a brewery makes or a store holds.
    pub litres: f64,
    /// These two are for breweries.
    pub sent: f64,
    pub level: f64,
}

impl Pose {
    pub fn of(timeline: &Timeline, order: &Order, shapes: &Shapes, state: &State) -> Self {
        let slot = |litres: &Fraction| Slot { litres: litres.to_f64(), ..Slot::default() };
        let columns =
            state.quotas.iter().zip(&state.sent).map(|(quota, sent)| Slot { sent: sent.to_f64(), ..slot(quota) });
        let flows = state.flows.iter().map(|(path, litres)| (*path, litres.to_f64())).collect();
        let mut pose =
            Self { unit: 0.0, columns: columns.collect(), stores: state.held.iter().map(slot).collect(), flows };
        pose.lay_out(timeline, order, state);
        if let Some(level) = state.water() {
            pose.lower_water(level, shapes, state);
        }
        pose
    }

    fn lay_out(&mut self, timeline: &Timeline, order: &Order, state: &State) {
        let rounds = || state.lanes.iter().map(|lane| &timeline.rounds[lane.round]);
        let units = || rounds().map(|it| (it.breweries.len() as f64).max(it.stores.len() as f64 * STORE_ROOM));
        let (filled, gaps) = (units().sum::<f64>(), (state.lanes.len() - 1) as f64);
        let gap = (0.2 + filled / 200.0).min(MAX_GAPS * filled / gaps.max(1.0));
        self.unit = (filled + gap * gaps).recip();

        let mut left = 0.0;
        for ((round, lane), width) in rounds().zip(&state.lanes).zip(units().map(|it| it * self.unit)) {
            let breweries = &order.breweries[round.breweries.clone()];
            for (slots, members) in
                [(&mut self.columns, breweries), (&mut self.stores, &order.stores[round.stores.clone()])]
            {
                let each = width / members.len() as f64;
                for (rank, &member) in members.iter().enumerate() {
                    (slots[member].x, slots[member].width) = (left + (rank as f64 + 0.5) * each, each);
                }
            }
            let level = match lane.status {
                Status::Empty | Status::Fitting => None,
                Status::Rising => state.water(),
                _ => round.level.as_ref(),
            };
            let level = level.map_or(0.0, Fraction::to_f64);
            breweries.iter().for_each(|&i| self.columns[i].level = level);
            left += width + gap * self.unit;
        }
    }

    /// Rising water in floats, which is quick enough to follow a drag at any size.
    fn lower_water(&mut self, level: &Fraction, shapes: &Shapes, state: &State) {
        let (mut shares, rough_level) = (Vec::new(), level.to_f64());
        for (i, (column, vessel)) in self.columns.iter_mut().zip(&shapes.vessels).enumerate() {
            // A linear brewery jumps from empty to full, which a rounded level could get wrong.
            let wanted =
                if vessel.slope == 0.0 { state.made(i).to_f64() } else { (rough_level - vessel.floor) / vessel.slope };
            let made = wanted.clamp(0.0, column.litres);
            shares.push(made / column.litres);
            (column.litres, column.sent) = (made, made);
        }
        self.stores.iter_mut().for_each(|store| store.litres = 0.0);
        for (path, litres) in &mut self.flows {
            let ends = state.instance.paths()[*path];
            *litres *= shares[ends.brewery];
            self.stores[ends.store].litres += *litres;
        }
    }

    pub fn towards(&self, other: &Self, share: f64) -> Self {
        if share >= 1.0 {
            return other.clone();
        }
        let blend =
            |from: &[Slot], to: &[Slot]| from.iter().zip(to).map(|(from, to)| from.towards(to, share)).collect();
        let ending = self.flows.iter().filter(|(path, _)| other.flow(*path) == 0.0).map(|&(path, _)| (path, 0.0));
        let lasting = other.flows.iter().copied().filter(|(_, litres)| *litres > 0.0);
        let mut flows: Vec<_> =
            lasting.chain(ending).map(|(path, litres)| (path, mix(self.flow(path), litres, share))).collect();
        flows.sort_by_key(|(path, _)| *path);
        Self {
            unit: mix(self.unit, other.unit, share),
            columns: blend(&self.columns, &other.columns),
            stores: blend(&self.stores, &other.stores),
            flows,
        }
    }

    pub fn flow(&self, path: usize) -> f64 {
        self.flows.binary_search_by_key(&path, |(path, _)| *path).map_or(0.0, |at| self.flows[at].1)
    }

    /// The left and right edges of some neighbouring columns, given left to right. Every group has a brewery.
    pub fn extent(&self, breweries: &[usize]) -> (f64, f64) {
        let (first, last) = (self.columns[breweries[0]], self.columns[breweries[breweries.len() - 1]]);
        (first.x - first.width / 2.0, last.x + last.width / 2.0)
    }
}

impl Slot {
    fn towards(&self, other: &Self, share: f64) -> Self {
        let blend = |field: fn(&Self) -> f64| mix(field(self), field(other), share);
        Self {
            x: blend(|it| it.x),
            width: blend(|it| it.width),
            litres: blend(|it| it.litres),
            sent: blend(|it| it.sent),
            level: blend(|it| it.level),
        }
    }
}
