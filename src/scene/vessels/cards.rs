//! The cards that the lanes stand on. Each lane has its own, except that in a crowd slim lakes touch and share one.

use std::ops::Range;

use super::frame::Frame;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::style::{Ink, Layer, Paint};

/// Lanes that are closer than this touch.
const TOUCHING: f64 = 0.01;

pub(crate) struct Card {
    pub lanes: Range<usize>,
    /// How many of them are drawn.
    pub groups: usize,
    pub left: f64,
    pub right: f64,
}

impl<'s> Frame<'s> {
    /// Those in view, left to right.
    pub fn cards(&self) -> Vec<Card> {
        let card_of = |lane: usize| {
            let (left, right) = self.edges(lane);
            Card { lanes: lane..lane + 1, groups: 1, left, right }
        };
        let mut cards: Vec<Card> = (0..self.state.lanes.len()).map(card_of).collect();
        cards.retain(|card| card.right > card.left);
        cards.dedup_by(|next, card| {
            let are_alike = self.status(next.lanes.start) == self.status(card.lanes.start);
            // The two sides of a split pass through each other on their way apart.
            let is_shared =
                self.vessels_touch() && next.left < card.right + if are_alike { TOUCHING } else { -TOUCHING };
            if is_shared {
                (card.lanes.end, card.groups) = (next.lanes.end, card.groups + 1);
                (card.left, card.right) = (card.left.min(next.left), card.right.max(next.right));
            }
            is_shared
        });
        cards.retain(|card| self.is_in_view(card.left, card.right));
        cards
    }

    /// The left and right of as much of a card as is in view.
    pub fn shown_part(&self, card: &Card) -> (f64, f64) {
        (card.left.max(self.left), card.right.min(self.right))
    }

    pub fn breweries_on(&self, card: &Card) -> impl Iterator<Item = usize> + Clone {
        card.lanes.clone().flat_map(|lane| self.members(lane)).copied()
    }

    pub fn stores_on(&self, card: &Card) -> impl Iterator<Item = usize> + Clone {
        card.lanes.clone().flat_map(|lane| self.stores_of(lane)).copied()
    }

    pub fn draw_card(&self, drawing: &mut Drawing, card: &Card) {
        // Lakes that shared a card part as they are zoomed into.
        let inset = (self.pose.lakes.share - self.closeness).min((card.right - card.left) / 8.0).max(0.0);
        let (left, right) = (card.left.max(self.left - 20.0) + inset, card.right.min(self.right + 20.0) - inset);
        let (lane, width, height) = (card.lanes.start, right - left, self.lanes_bottom - self.lanes_top);
        let ground = Paint::fill(Ink::Paper).faded(if self.is_in_focus(lane) { 1.0 } else { 0.45 });
        drawing.path(Layer::Lanes, ground).card((left, self.lanes_top, width, height));
        // On a plain background, only an outline tells the lanes apart.
        let stands_out = self.is_current(lane) && self.state.lanes.len() > 3;
        if stands_out || (self.scene.look.palette.is_plain() && self.has_stores()) {
            let outline = Paint::stroke(if stands_out { Ink::Wine } else { Ink::Pipe }, 1.0).faded(0.5);
            drawing.path(Layer::Grid, outline).rounded(left, self.lanes_top, width, height, 12.0);
        }
    }
}
