//! The vessels and the stores, where they touch.

use crate::scene::common::dimensions::Standing;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::path::Area;
use crate::scene::common::style::{Ink, Layer, Paint};
use crate::scene::vessels::frame::Frame;

const GLASS_TINT: f64 = 0.11;
/// Narrower stores have no line between them.
const MIN_PARTED_STORE: f64 = 4.0;

impl Frame<'_> {
    pub fn draw_lakes(&self, drawing: &mut Drawing) {
        if self.closeness > 0.0 {
            self.visible(&self.order.breweries, &self.pose.columns)
                .into_iter()
                .for_each(|i| self.draw_water(drawing, i));
        }
        if self.banding > 0.0 {
            self.visible(&self.order.stores, &self.pose.stores).into_iter().for_each(|j| self.draw_stock(drawing, j));
        }
    }

    fn draw_water(&self, drawing: &mut Drawing, i: usize) {
        let (vessel, column) = (&self.scene.dimensions.vessels[i], &self.pose.columns[i]);
        let opacity = self.opacity(self.brewery_lanes[i]) * solidity(self.closeness);
        let glass = Paint::fill(Ink::Glass).faded(GLASS_TINT * self.closeness);
        fill(drawing, Layer::Insides, glass, self.vessel_area(i));
        if column.litres == 0.0 {
            return;
        }
        let is_capped = vessel.standing_with(column.litres) == Standing::AtCap;
        let wine = Paint::fill(if is_capped { Ink::CappedWine } else { Ink::OpenWine }).faded(opacity);
        let (all, pallor) = (self.wine_area(i, column.litres), if column.has_unsent() { column.pallor } else { 0.0 });
        if pallor > 0.0 {
            fill(drawing, Layer::Unsent, Paint::fill(Ink::Unsent).faded(solidity(self.closeness)), all);
            if self.scene.look.palette.is_patterned {
                fill(drawing, Layer::Unsent, Paint::hatch(Ink::Wine).faded(opacity), all);
            }
            fill(drawing, Layer::Wine, wine, self.wine_area(i, column.sent));
        }
        // Pale wine at a cap is a little darker too.
        let strength = (1.0 - pallor).max(if is_capped { 0.22 } else { 0.0 });
        if strength > 0.0 {
            fill(drawing, Layer::Wine, wine.faded(strength), all);
        }
        if vessel.min > 0.0 && !is_capped {
            fill(drawing, Layer::Bases, Paint::fill(Ink::Shadow).faded(0.2 * opacity), self.wine_area(i, vessel.min));
        }
    }

    fn draw_stock(&self, drawing: &mut Drawing, j: usize) {
        let area @ (left, top, width, height) = self.store_area(j);
        let opacity = self.opacity(self.store_lanes[j]) * solidity(self.banding);
        fill(drawing, Layer::Insides, Paint::fill(Ink::Glass).faded(1.4 * GLASS_TINT * self.banding), area);
        fill(drawing, Layer::Wine, Paint::fill(Ink::OpenWine).faded(opacity), self.held_area(j));
        if width >= MIN_PARTED_STORE {
            fill(drawing, Layer::Surfaces, Paint::fill(Ink::Paper).faded(0.4 * self.banding), (left, top, 1.0, height));
        }
    }
}

/// A lake stays solid until the columns that fade in over it nearly are.
fn solidity(closeness: f64) -> f64 {
    (4.0 * closeness).min(1.0)
}

pub(super) fn fill(drawing: &mut Drawing, layer: Layer, paint: Paint, (left, top, width, height): Area) {
    drawing.path(layer, paint).rect(left, top, width, height);
}
