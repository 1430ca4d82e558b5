//! The shapes of the vessels and the stores. A vessel's floor is at b, its lid at b + 2a·c, and its width goes as 1/a.

use super::frame::Frame;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::geometry::{Point, mix};
use crate::scene::common::labels::Label;
use crate::scene::common::path::Area;

const WIDEST_VESSEL: f64 = 120.0;
const NARROWEST_VESSEL: f64 = 3.0;
const WIDEST_STORE: f64 = 112.0;
const PAN_DEPTH: f64 = 11.0;
const PAN_DEPTH_IN_LAKE: f64 = 9.0;

impl Frame<'_> {
    pub fn vessel_area(&self, i: usize) -> Area {
        let (vessel, room) = (&self.scene.dimensions.vessels[i], self.room());
        let width = if room < Self::MIN_ROOM_FOR_WIDTHS {
            (room * 0.85).max(Self::FINEST)
        } else {
            ((self.span_of(self.pose.widest) * 0.74).min(WIDEST_VESSEL) * vessel.width).max(NARROWEST_VESSEL)
        };
        let (slot, floor) = (&self.pose.columns[i], self.y_of(vessel.floor));
        let (left, width) = blend((self.x_of(slot.x) - width / 2.0, width), self.strip_of(slot), self.closeness);
        if vessel.slope == 0.0 {
            let depth = mix(PAN_DEPTH.min(room.max(4.0)), PAN_DEPTH_IN_LAKE, self.closeness);
            return (left, floor - depth / 2.0, width, depth);
        }
        let height = (floor - self.y_of(vessel.lid())).max(2.0);
        (left, floor - height, width, height)
    }

    /// Places a label at the first of some spots where it covers no vessel, and tells whether there was one. In a lake
    /// there is glass everywhere, so it only keeps off the wine.
    pub fn place_clear(&self, drawing: &mut Drawing, label: &Label, spots: impl IntoIterator<Item = Point>) -> bool {
        let areas = self.obstacles.get_or_init(|| {
            let visible = self.visible(&self.order.breweries, &self.pose.columns);
            let wine =
                |i: usize| Some(self.wine_area(i, self.pose.columns[i].litres)).filter(|area| area.2 * area.3 > 0.0);
            let obstacle = |i: usize| if self.is_among_lakes() { wine(i) } else { Some(self.vessel_area(i)) };
            visible.into_iter().filter_map(obstacle).collect()
        });
        spots.into_iter().any(|(x, y)| {
            let label = drawing.slid_inside(label.clone().at(x, y));
            let [from, top, to, bottom] = label.bounds();
            let misses = |&(x, y, width, height): &Area| {
                to + 1.5 < x || from - 1.5 > x + width || bottom + 1.0 < y || top - 1.0 > y + height
            };
            areas.iter().all(misses) && drawing.place(label)
        })
    }

    /// Whether the vessels touch, or would without the zoom. A few of them never do, however many stores there are.
    pub fn is_among_lakes(&self) -> bool {
        self.pose.lakes.closeness(1.0)[0] > 0.5
    }

    /// What some litres take up of a vessel. A linear brewery is a pan, which fills sideways.
    pub fn wine_area(&self, i: usize, litres: f64) -> Area {
        let (vessel, (left, top, width, height)) = (&self.scene.dimensions.vessels[i], self.vessel_area(i));
        let share = if vessel.cap > 0.0 { litres / vessel.cap } else { 0.0 };
        if vessel.slope == 0.0 {
            // Pans that touch would look like a dotted line, so they fill from the bottom.
            let depth = height * mix(1.0, share, self.closeness);
            return (left, top + height - depth, width * mix(share, 1.0, self.closeness), depth);
        }
        let surface = if height > 2.0 { self.y_of(vessel.level_with(litres)) } else { top + height * (1.0 - share) };
        (left, surface, width, top + height - surface)
    }

    /// The middle of the surface that some litres would have.
    pub fn surface(&self, i: usize, litres: f64) -> Point {
        (self.x_of(self.pose.columns[i].x), self.wine_area(i, litres).1)
    }

    pub fn stem_end(&self) -> f64 {
        self.names - 13.0
    }

    pub fn is_above_axis(&self, level: f64) -> bool {
        self.height_of(level) > 1.0 + 1e-9
    }

    pub fn is_out_of_sight(&self, i: usize) -> bool {
        self.is_above_axis(self.scene.dimensions.vessels[i].floor)
    }

    pub fn store_area(&self, j: usize) -> Area {
        let (dimensions, slot) = (&self.scene.dimensions, self.pose.stores[j]);
        let room = self.span_of(slot.width);
        let widest = (room * 0.84).min(self.room().max(40.0)).min(WIDEST_STORE);
        let width = (widest * (dimensions.capacities[j] / dimensions.largest_capacity).max(0.3))
            .max((room.min(5.0) * 0.84).max(Self::FINEST));
        let (left, width) = blend((self.x_of(slot.x) - width / 2.0, width), self.strip_of(&slot), self.banding);
        (left, self.stores_top, width, self.stores_bottom - self.stores_top)
    }

    /// What a store's wine takes up of it.
    pub fn held_area(&self, j: usize) -> Area {
        let (capacity, (left, top, width, height)) = (self.scene.dimensions.capacities[j], self.store_area(j));
        let depth = if capacity > 0.0 { height * (self.pose.stores[j].litres / capacity).min(1.0) } else { 0.0 };
        (left, top + height - depth, width, depth)
    }
}

/// Between two pairs of a left and a width.
fn blend(apart: (f64, f64), touching: (f64, f64), closeness: f64) -> (f64, f64) {
    (mix(apart.0, touching.0, closeness), mix(apart.1, touching.1, closeness))
}
