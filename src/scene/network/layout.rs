//! Where the nodes stand. Each group is a card, with its source on the left and its sink on the right.

use super::cast::{BREWERIES, Band, Cast, STORES, title_rows};
use crate::scene::common::geometry::{Point, mix};
use crate::scene::common::labels::Label;
use crate::scene::common::panes::Pane;

/// From one node to the next below it.
const ROW: [f64; 2] = [25.0, 170.0];
const RADIUS: [f64; 2] = [10.0, 24.0];
const CARD_GAP: f64 = 6.0;
const TITLE: f64 = 17.0;
/// Under the cards, for what the numbers mean.
const FOOTER: f64 = 22.0;
const PADDING: f64 = 5.0;

/// One band's place.
#[derive(Clone)]
pub(super) struct Card {
    pub top: f64,
    pub bottom: f64,
    /// The height of its source and its sink.
    pub hub: f64,
    /// How far their edges bend to arrive level, from 0 to 1. In a wide fan, straight ones leave no room for numbers.
    pub bend: f64,
    pub heights: [Vec<f64>; 2],
}

pub(super) struct Layout {
    pub cast: Cast,
    pub cards: Vec<Card>,
    pub left: f64,
    pub right: f64,
    pub radius: f64,
    pub row: f64,
}

impl Layout {
    pub fn rows_in(pane: Pane) -> f64 {
        (pane.bottom - FOOTER - Pane::CARD_TOP - 2.0 * PADDING) / ROW[0]
    }

    pub fn of(cast: Cast, pane: Pane) -> Self {
        let (left, right, count) = (pane.left + 8.0, pane.card_edges().1, cast.bands.len() as f64);
        let [title, gap] = if title_rows(cast.bands.len()) > 0.0 { [TITLE, CARD_GAP] } else { [PADDING, 0.0] };
        let free = pane.bottom - FOOTER - Pane::CARD_TOP - count * title - (count - 1.0) * gap - PADDING;
        let room = free / cast.bands.iter().map(Band::rows).sum::<usize>() as f64;
        let (row, mut top) = (room.min(ROW[1]), Pane::CARD_TOP);
        let card = |band: &Band| {
            let (rows, own_top) = (band.rows() as f64, top);
            let hub = top + title + room * rows / 2.0;
            top += title + room * rows + PADDING / count + gap;
            let heights = band.sides.each_ref().map(|nodes| {
                let count = nodes.len() as f64;
                let step = (row * rows / count).min(ROW[1]).min(2.0 * row);
                (0..nodes.len()).map(|rank| hub + step * (rank as f64 - (count - 1.0) / 2.0)).collect()
            });
            Card { top: own_top, bottom: top - gap, hub, bend: f64::from(rows > 4.0 || row < 2.0 * ROW[0]), heights }
        };
        let cards = cast.bands.iter().map(card).collect();
        let radius = (0.4 * row).min((right - left) / 28.0).clamp(RADIUS[0], RADIUS[1]);
        Self { cast, cards, left, right, radius, row }
    }

    /// Takes everything part of the way back to where it stood before. At a split, both cards so start as the one.
    pub fn come_from(&mut self, old: &Self, share: f64) {
        (self.radius, self.row) = (mix(old.radius, self.radius, share), mix(old.row, self.row, share));
        let olds = || old.cast.bands.iter().zip(&old.cards);
        let has = |band: &Band, i: usize| band.sides[BREWERIES].iter().any(|node| node.members.contains(&i));
        let first = |band: &Band| band.sides[BREWERIES][0].members[0];
        for (band, card) in self.cast.bands.iter().zip(&mut self.cards) {
            let mut kin = olds().filter(|(it, _)| has(it, first(band)) || has(band, first(it))).map(|(_, card)| card);
            let Some(highest) = kin.next() else { continue };
            let lowest = kin.next_back().unwrap_or(highest);
            for side in [BREWERIES, STORES] {
                for (node, y) in band.sides[side].iter().zip(&mut card.heights[side]) {
                    let mut earlier = olds().flat_map(|(band, card)| band.sides[side].iter().zip(&card.heights[side]));
                    let same = earlier.find(|(it, _)| node.single().is_some() && it.members == node.members);
                    *y = same.map_or(*y, |(_, from)| mix(*from, *y, share));
                }
            }
            (card.top, card.bottom) = (mix(highest.top, card.top, share), mix(lowest.bottom, card.bottom, share));
            card.hub = mix(highest.hub.midpoint(lowest.hub), card.hub, share);
            card.bend = mix(highest.bend, card.bend, share);
        }
    }

    pub fn is_narrow(&self) -> bool {
        self.right - self.left < 560.0
    }

    /// A name in the size that suits the nodes.
    pub fn lettered(&self, name: Label) -> Label {
        match self.radius {
            ..13.5 => name.bold().small(),
            ..21.0 => name.bold(),
            _ => name.large(),
        }
    }

    /// The x of the source or of the sink.
    pub fn hub_x(&self, side: usize) -> f64 {
        let margin = if self.is_narrow() { 20.0 } else { 0.065 * (self.right - self.left) };
        [self.left + margin, self.right - margin][side]
    }

    /// The x of the breweries or of the stores.
    pub fn column_x(&self, side: usize) -> f64 {
        mix(self.hub_x(side), self.hub_x(1 - side), if self.is_narrow() { 0.36 } else { 0.31 })
    }

    /// The curve from a card's source or sink to a point beside its column.
    pub fn spoke(&self, card: &Card, side: usize, end: Point) -> [Point; 4] {
        let hub = (self.hub_x(side), card.hub);
        let handle = |straight: f64, bent: f64| {
            (mix(hub.0, end.0, mix(straight, bent, card.bend)), mix(hub.1, end.1, mix(straight, 1.0, card.bend)))
        };
        [hub, handle(1.0 / 3.0, 0.2), handle(2.0 / 3.0, 0.3), end]
    }
}
