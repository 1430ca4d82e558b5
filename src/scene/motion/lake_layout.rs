//! Lays a pose out as lakes, in which the vessels of a group touch, and so do its stores.

use super::order::Order;
use super::pose::{Lakes, Pose, Slot};
use crate::scene::common::dimensions::Dimensions;
use crate::scene::common::labels::Label;
use crate::timeline::{State, Status};

/// Between two cards, and between a card's edge and its lake, in the drawing's units.
const GAP: f64 = 4.0;
const PADDING: f64 = 3.0;
/// Gaps and padding take at most this share of the row.
const MAX_MARGINS: f64 = 0.25;
/// Where they would take more, neighbours that are narrower than this share one card.
const SLIM: f64 = 24.0;
/// A small group is widened while the step is about it: to this many units, but to no more than this share of the row.
const IN_HAND: (f64, f64) = (190.0, 0.28);
/// Widening a group makes no vessel wider than this.
const WIDEST_IN_HAND: f64 = 48.0;
/// Area is litres only if the narrowest vessel is then at least this wide.
const MIN_VISIBLE: f64 = 2.0;
/// The narrowest store of a lane, as a share of the widest that there can be.
const MIN_STORE: f64 = 0.5;
/// A lane is as wide as its share of the vessels, or as this times its share of the stores if that is more.
const STORE_SHARE: f64 = 0.4;

impl Pose {
    /// `row` is the width of the whole row, in the drawing's units.
    pub fn lay_out_lakes(&mut self, order: &Order, dimensions: &Dimensions, state: &State, row: f64) {
        let ([vessels, stores], is_to_scale) = weights_of(dimensions, row);
        let store_room = STORE_SHARE * vessels.iter().sum::<f64>() / stores.iter().sum::<f64>();
        let members = || {
            state
                .lanes
                .iter()
                .map(|lane| [&order.breweries[lane.breweries.clone()], &order.stores[lane.stores.clone()]])
        };
        let weight_of = |[own_vessels, own_stores]: [&[usize]; 2]| {
            total(own_vessels, &vessels).max(store_room * total(own_stores, &stores))
        };
        let weights: Vec<f64> = members().map(weight_of).collect();

        let ends = ends_of_cards(&weights, state, row);
        let margins = margins_for(ends.iter().filter(|[_, closes]| *closes).count(), row);
        let squeeze = (MAX_MARGINS / margins).min(1.0);
        let [gap, padding] = [GAP, PADDING].map(|length| squeeze * length / row);
        let (widths, scale) = share_out(1.0 - squeeze * margins, &weights, state, (IN_HAND.0 / row).min(IN_HAND.1));

        let mut left = 0.0;
        for (([own_vessels, own_stores], width), ends) in members().zip(widths).zip(ends) {
            let [opens, closes] = ends.map(f64::from);
            let middle = left + opens * padding + width / 2.0;
            let card = (left, middle + width / 2.0 + closes * padding);
            let weight = total(own_vessels, &vessels);
            let widened = width.min(weight * WIDEST_IN_HAND / row);
            let lake = if is_to_scale { weight * scale } else { (weight * scale).max(widened) };
            place(&mut self.columns, own_vessels, &vessels, card, (middle, lake));
            place(&mut self.stores, own_stores, &stores, card, (middle, width));
            left = card.1 + closes * gap;
        }

        (self.unit, self.widest) = (least(vessels.iter().copied()) * scale, scale);
        self.finest = least(self.stores.iter().map(|slot| slot.width)).min(self.unit);
        let rooms = [self.unit * row, row / stores.iter().filter(|&&weight| weight > 0.0).count() as f64];
        let counts = [vessels.len(), stores.len()];
        self.lakes = Lakes {
            share: 1.0,
            growth: f64::from(state.lanes.iter().any(|lane| lane.is_current && lane.status != Status::Probing)),
            apart_from: [0, 1].map(|side| {
                let for_names = Label::room_for_names(counts[side]);
                let is_roomy = counts[side] < counts[1 - side] && row / counts[side] as f64 >= 2.0 * for_names;
                if is_roomy { 0.0 } else { (0.9 * for_names / rooms[side]).max(1.0) }
            }),
            is_to_scale,
        };
    }
}

/// The share of the row that the gaps and padding of some cards would take.
fn margins_for(cards: usize, row: f64) -> f64 {
    (cards as f64 * (GAP + 2.0 * PADDING) - GAP) / row
}

/// For each lane, whether a card opens with it and whether one closes with it. One of no weight does neither.
fn ends_of_cards(weights: &[f64], state: &State, row: f64) -> Vec<[bool; 2]> {
    let drawn: Vec<usize> = (0..weights.len()).filter(|&lane| weights[lane] > 0.0).collect();
    let (is_crowded, all) = (margins_for(drawn.len(), row) > MAX_MARGINS, weights.iter().sum::<f64>());
    let is_slim = |lane: usize| is_crowded && !state.lanes[lane].is_current && weights[lane] / all * row < SLIM;
    let mut ends = vec![[false; 2]; weights.len()];
    for card in drawn.chunk_by(|&lane, &next| is_slim(lane) && is_slim(next)) {
        (ends[card[0]][0], ends[card[card.len() - 1]][1]) = (true, true);
    }
    ends
}

/// How wide each vessel and each store is beside the others, and whether that makes the vessels' areas litres.
fn weights_of(dimensions: &Dimensions, row: f64) -> ([Vec<f64>; 2], bool) {
    let weights = |side: usize, weight_of: &dyn Fn(usize) -> f64| -> Vec<f64> {
        let is_left_out = dimensions.is_left_out[side].iter().enumerate();
        is_left_out.map(|(member, &is_left_out)| if is_left_out { 0.0 } else { weight_of(member) }).collect()
    };
    let to_scale = weights(0, &|i| dimensions.vessels[i].width);
    let narrowest = least(to_scale.iter().copied()) / to_scale.iter().sum::<f64>() * row * (1.0 - MAX_MARGINS);
    let is_to_scale = dimensions.is_to_scale && narrowest >= MIN_VISIBLE;
    let stores = weights(1, &|j| (dimensions.capacities[j] / dimensions.largest_capacity).max(MIN_STORE));
    ([if is_to_scale { to_scale } else { weights(0, &|_| 1.0) }, stores], is_to_scale)
}

/// Shares some room among the lanes by their weights, but gives a current one no less than `least_in_hand`. Gives their
/// widths, and the width for a weight of 1.
fn share_out(room: f64, weights: &[f64], state: &State, least_in_hand: f64) -> (Vec<f64>, f64) {
    let (lanes, all) = (0..weights.len(), weights.iter().sum::<f64>());
    let is_widened = |&lane: &usize| {
        state.lanes[lane].is_current && weights[lane] > 0.0 && weights[lane] / all * room < least_in_hand
    };
    let widened: Vec<usize> = lanes.clone().filter(is_widened).collect();
    let scale = (room - least_in_hand * widened.len() as f64) / (all - total(&widened, weights));
    (lanes.map(|lane| if widened.contains(&lane) { least_in_hand } else { weights[lane] * scale }).collect(), scale)
}

fn total(members: &[usize], weights: &[f64]) -> f64 {
    members.iter().map(|&member| weights[member]).sum()
}

/// Of those that are not 0. None is above 1.
fn least(shares: impl Iterator<Item = f64>) -> f64 {
    shares.filter(|&share| share > 0.0).fold(1.0, f64::min)
}

/// Sets members side by side, so that together they have a middle and a width.
fn place(slots: &mut [Slot], members: &[usize], weights: &[f64], card: (f64, f64), (middle, width): (f64, f64)) {
    let all = total(members, weights).max(f64::MIN_POSITIVE);
    let mut left = middle - width / 2.0;
    for &member in members {
        let (slot, own) = (&mut slots[member], weights[member] / all * width);
        (slot.x, slot.width, slot.card) = (left + own / 2.0, own, card);
        left += own;
    }
}
