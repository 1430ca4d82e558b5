//! A state in floats, laid out along a row from 0 to 1. Two poses can be blended, which is all the animation there is.

use super::order::Order;
use crate::number::Fraction;
use crate::scene::common::dimensions::Dimensions;
use crate::scene::common::geometry::{is_same, mix};
use crate::scene::common::labels::Label;
use crate::timeline::{Focus, Lane, State, Status};

/// A store needs this share of the room that a brewery does.
const STORE_ROOM: f64 = 0.8;
/// The gaps between lanes take at most this share of the row.
const MAX_GAPS: f64 = 0.2;
/// While an instance is being built, the row grows by this many columns at a time.
const DRAFT_COLUMNS: usize = 8;

#[derive(Clone)]
pub(crate) struct Pose {
    /// The room that a brewery has at the least.
    pub unit: f64,
    /// The room of the widest vessel, and that of the narrowest vessel or store. They differ only among lakes.
    pub widest: f64,
    pub finest: f64,
    pub lakes: Lakes,
    pub columns: Vec<Slot>,
    pub stores: Vec<Slot>,
    /// One for each path.
    pub flows: Vec<(usize, f64)>,
    /// How much of the pipe under the vessels runs with wine, from 0 to 1.
    pub pipe: f64,
    /// How far the unsent wine of a split has crossed, from 0 to 1.
    pub crossed: f64,
    /// The one level of a state that has a chart. Unlike a group's level, it glides.
    pub tide: Option<f64>,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Lakes {
    /// 1 if the pose is laid out as lakes, and 0 if as columns.
    pub share: f64,
    /// How far the bands have grown to make room for augmenting paths, from 0 to 1.
    pub growth: f64,
    /// The magnification at which the vessels begin to come apart, and the stores. It is 0 if they never touch.
    pub apart_from: [f64; 2],
    /// Whether the vessels' widths make their areas litres.
    pub is_to_scale: bool,
}

impl Lakes {
    /// Zooming in by this much more finishes the way from lakes to columns.
    pub const BLEND: f64 = 1.4;

    /// How far the vessels touch, and the stores, from 0 to 1.
    pub fn closeness(&self, magnification: f64) -> [f64; 2] {
        self.apart_from
            .map(|from| self.share * ((Self::BLEND - magnification / from) / (Self::BLEND - 1.0)).clamp(0.0, 1.0))
    }

    fn towards(&self, other: &Self, share: f64) -> Self {
        let [from, to] = [[self, other], [other, self]].map(|[own, either]| if own.share > 0.0 { own } else { either });
        Self {
            share: mix(self.share, other.share, share),
            growth: mix(self.growth, other.growth, share),
            apart_from: [0, 1].map(|side| mix(from.apart_from[side], to.apart_from[side], share)),
            is_to_scale: to.is_to_scale,
        }
    }
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Slot {
    pub x: f64,
    /// It is 0 for a brewery or store that lakes leave out.
    pub width: f64,
    /// The left and right of what it claims of its lane's card.
    pub card: (f64, f64),
    /// What a brewery makes or a store holds.
    pub litres: f64,
    /// The fields from here on are used for breweries only.
    pub sent: f64,
    /// The capacity of its edge from the source.
    pub offer: f64,
    /// What it had before the pour or split that the pose belongs to, if it takes part.
    pub before: Option<f64>,
    /// How pale the unsent wine is, from 0 to 1.
    pub pallor: f64,
    /// The water line of its lane, and how much of that is drawn, from 0 to 1.
    pub level: Option<f64>,
    pub line: f64,
}

impl Pose {
    pub fn of(order: &Order, dimensions: &Dimensions, state: &State) -> Self {
        let slot = |litres: &Fraction| Slot { litres: litres.to_f64(), ..Slot::default() };
        let column =
            |(quota, sent): (_, &Fraction)| Slot { sent: sent.to_f64(), pallor: 1.0, line: 1.0, ..slot(quota) };
        let mut pose = Self {
            unit: 0.0,
            widest: 0.0,
            finest: 0.0,
            lakes: Lakes::default(),
            columns: state.quotas.iter().zip(&state.sent).map(column).collect(),
            stores: state.held.iter().map(slot).collect(),
            flows: state.flows.iter().map(|(path, litres)| (*path, litres.to_f64())).collect(),
            pipe: f64::from(state.focus == Focus::Joined),
            crossed: 1.0,
            tide: state.tide().map(Fraction::to_f64),
        };
        let offers_quotas = state.offers_quotas();
        for (column, vessel) in pose.columns.iter_mut().zip(&dimensions.vessels) {
            column.offer = if offers_quotas { column.litres } else { vessel.cap };
        }
        state.before.iter().for_each(|(i, litres)| pose.columns[*i].before = Some(litres.to_f64()));
        pose.lay_out(order, state);
        if let Some(level) = state.water() {
            pose.lower_water(level, dimensions, state);
        }
        pose
    }

    fn lay_out(&mut self, order: &Order, state: &State) {
        let (unit, gap) = unit_and_gap(state.lanes.iter().map(counts_of));
        (self.unit, self.widest, self.finest) = (unit, unit, unit);

        let mut left = 0.0;
        for lane in &state.lanes {
            let width = units_for(counts_of(lane)) * unit;
            let breweries = &order.breweries[lane.breweries.clone()];
            for (slots, members) in
                [(&mut self.columns, breweries), (&mut self.stores, &order.stores[lane.stores.clone()])]
            {
                let each = width / members.len() as f64;
                for (rank, &member) in members.iter().enumerate() {
                    slots[member].stand_at(left + rank as f64 * each, each);
                }
            }
            let follows_tide = matches!(lane.status, Status::Rising | Status::Probing);
            let level = if follows_tide { self.tide } else { lane.level.as_ref().map(Fraction::to_f64) };
            breweries.iter().for_each(|&i| self.columns[i].level = level);
            left += width + gap * self.unit;
        }
    }

    /// Puts the columns in places of one size from the left, so that adding one moves no other.
    pub fn leave_room_to_build(&mut self) {
        let unit = (self.columns.len().max(self.stores.len()).next_multiple_of(DRAFT_COLUMNS) as f64).recip();
        (self.unit, self.widest, self.finest) = (unit, unit, unit);
        for slots in [&mut self.columns, &mut self.stores] {
            for (rank, slot) in slots.iter_mut().enumerate() {
                slot.stand_at(rank as f64 * unit, unit);
            }
        }
    }

    /// Rising water in floats, which is quick enough to follow a drag at any size.
    fn lower_water(&mut self, level: &Fraction, dimensions: &Dimensions, state: &State) {
        let (mut shares, rough_level) = (Vec::new(), level.to_f64());
        for (i, (column, vessel)) in self.columns.iter_mut().zip(&dimensions.vessels).enumerate() {
            // A linear brewery jumps from empty to full, which a rounded level could get wrong.
            let wanted =
                if vessel.slope == 0.0 { state.made(i).to_f64() } else { (rough_level - vessel.floor) / vessel.slope };
            let made = wanted.max(vessel.min).min(column.litres);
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
        let tide = self.tide.zip(other.tide).map(|(from, to)| mix(from, to, share));
        let blend = |from: &[Slot], to: &[Slot]| {
            from.iter().zip(to).map(|(from, to)| from.towards(to, share, tide.is_some())).collect()
        };
        let ending = self.flows.iter().filter(|(path, _)| other.flow(*path) == 0.0).map(|&(path, _)| (path, 0.0));
        let lasting = other.flows.iter().copied().filter(|(_, litres)| *litres > 0.0);
        let mut flows: Vec<_> =
            lasting.chain(ending).map(|(path, litres)| (path, mix(self.flow(path), litres, share))).collect();
        flows.sort_by_key(|(path, _)| *path);
        Self {
            unit: mix(self.unit, other.unit, share),
            widest: mix(self.widest, other.widest, share),
            finest: mix(self.finest, other.finest, share),
            lakes: self.lakes.towards(&other.lakes, share),
            columns: blend(&self.columns, &other.columns),
            stores: blend(&self.stores, &other.stores),
            flows,
            pipe: mix(self.pipe, other.pipe, share),
            crossed: mix(self.crossed, other.crossed, share),
            tide,
        }
    }

    pub fn flow(&self, path: usize) -> f64 {
        self.flows.binary_search_by_key(&path, |(path, _)| *path).map_or(0.0, |at| self.flows[at].1)
    }

    /// The left and right edges of some columns. Every group has a brewery.
    pub fn extent(&self, breweries: &[usize]) -> (f64, f64) {
        let widen = |(left, right): (f64, f64), slot: &Slot| (left.min(slot.card.0), right.max(slot.card.1));
        breweries.iter().map(|&i| &self.columns[i]).fold((f64::INFINITY, f64::NEG_INFINITY), widen)
    }
}

/// How many breweries and stores a lane has.
pub(super) fn counts_of(lane: &Lane) -> [usize; 2] {
    [lane.breweries.len(), lane.stores.len()]
}

fn units_for([breweries, stores]: [usize; 2]) -> f64 {
    (breweries as f64).max(stores as f64 * STORE_ROOM)
}

/// A brewery's share of the row, and the gap between lanes as a share of that.
fn unit_and_gap(lanes: impl ExactSizeIterator<Item = [usize; 2]>) -> (f64, f64) {
    let (gaps, filled) = ((lanes.len() - 1) as f64, lanes.map(units_for).sum::<f64>());
    let gap = (0.09 + filled / 150.0).min(MAX_GAPS * filled / gaps.max(1.0));
    ((filled + gap * gaps).recip(), gap)
}

/// Whether lanes with so many breweries and stores, set as columns in a row this wide, leave room for every name.
pub(super) fn has_room_for_names(lanes: &[[usize; 2]], row: f64) -> bool {
    let unit = row * unit_and_gap(lanes.iter().copied()).0;
    [0, 1].into_iter().all(|side| {
        let room = Label::room_for_names(lanes.iter().map(|counts| counts[side]).sum());
        lanes.iter().all(|&counts| unit * units_for(counts) >= room * counts[side] as f64)
    })
}

impl Slot {
    fn stand_at(&mut self, left: f64, width: f64) {
        (self.x, self.width, self.card) = (left + width / 2.0, width, (left, left + width));
    }

    /// The litres gained or lost so far in a pour or a split, unless there are none.
    pub fn gain(&self) -> Option<f64> {
        self.before.filter(|&before| !is_same(before, self.litres)).map(|before| self.litres - before)
    }

    pub fn has_unsent(&self) -> bool {
        self.litres > self.sent * (1.0 + 1e-9)
    }

    /// Where a blended water line would show a false level, it is hidden until the move ends.
    fn towards(&self, other: &Self, share: f64, glides: bool) -> Self {
        let blend = |field: fn(&Self) -> f64| mix(field(self), field(other), share);
        let levels = self.level.zip(other.level).filter(|(from, to)| glides || from == to);
        Self {
            x: blend(|slot| slot.x),
            width: blend(|slot| slot.width),
            card: (blend(|slot| slot.card.0), blend(|slot| slot.card.1)),
            litres: blend(|slot| slot.litres),
            sent: blend(|slot| slot.sent),
            offer: blend(|slot| slot.offer),
            before: other.before,
            pallor: match (self.has_unsent(), other.has_unsent()) {
                (true, false) => self.pallor,
                (false, true) => other.pallor,
                _ => blend(|slot| slot.pallor),
            },
            level: levels.map(|(from, to)| mix(from, to, share)),
            line: blend(|slot| slot.line),
        }
    }
}
