//! The breweries. A vessel's floor is at b, its lid at b + 2a·c, and its width goes as 1/a.

use super::frame::Frame;
use super::glass::Glass;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::geometry::Point;
use crate::scene::common::labels::Label;
use crate::scene::common::path::Area;
use crate::scene::common::style::{Ink, Layer, Paint};
use crate::timeline::{Cut, Focus, Target};

const WIDEST_VESSEL: f64 = 120.0;
const PAN_DEPTH: f64 = 11.0;
/// Narrower than this, a vessel has no stem.
const MIN_DETAILED: f64 = 3.5;

impl Frame<'_> {
    pub fn draw_vessels(&self, drawing: &mut Drawing) {
        let visible = self.visible(&self.scene.order.breweries, &self.pose.columns);
        visible.iter().for_each(|&i| self.draw_vessel(drawing, i));
        if let Some(cut) = &self.state.cut {
            self.draw_cut_breweries(drawing, cut);
        }
        for &path in &self.selected_paths {
            self.draw_ring(drawing, self.vessel_area(self.instance.paths()[path].brewery), false);
        }
        if let Some(Target::Brewery { id }) = self.scene.selected {
            self.draw_ring(drawing, self.vessel_area(id.0), true);
        }
    }

    /// A tint behind each choked brewery, and a mark on each that adds to the cut.
    fn draw_cut_breweries(&self, drawing: &mut Drawing, cut: &Cut) {
        let is_choked = |&i: &usize| cut.line.is_some() && cut.reached[0][i];
        for run in self
            .scene
            .order
            .breweries
            .chunk_by(|one, next| is_choked(one) == is_choked(next))
            .filter(|run| is_choked(&run[0]))
        {
            let (left, right) = self.pose.extent(run);
            let (left, right, top) = (self.x_of(left), self.x_of(right), self.plot_top - 6.0);
            drawing.path(Layer::Grid, Paint::fill(Ink::Cut).faded(0.08)).rect(
                left,
                top,
                right - left,
                self.pipes_top - top,
            );
            let label = Label::new(&self.words.choked, left.midpoint(right), self.pipes_top + 12.0, Ink::Cut).on_pill();
            if label.width() <= right - left {
                drawing.place(label);
            }
        }
        for member in &cut.members {
            if let Target::Brewery { id } = member {
                self.draw_cut_mark(drawing, self.vessel_area(id.0), self.stem_end() - 3.0);
            }
        }
    }

    pub fn vessel_area(&self, i: usize) -> Area {
        let (vessel, room) = (&self.scene.dimensions.vessels[i], self.room());
        let width = if room < Self::MIN_ROOM_FOR_WIDTHS {
            (room * 0.85).max(Self::FINEST)
        } else {
            ((room * 0.74).min(WIDEST_VESSEL) * vessel.width).max(MIN_DETAILED * 0.85)
        };
        let (left, floor) = (self.x_of(self.pose.columns[i].x) - width / 2.0, self.y_of(vessel.floor));
        if vessel.slope == 0.0 {
            let depth = PAN_DEPTH.min(room.max(4.0));
            return (left, floor - depth / 2.0, width, depth);
        }
        let height = (floor - self.y_of(vessel.lid())).max(2.0);
        (left, floor - height, width, height)
    }

    /// Places a label at the first of some spots where it covers no vessel, and tells whether there was one.
    pub fn place_clear(&self, drawing: &mut Drawing, label: &Label, spots: impl IntoIterator<Item = Point>) -> bool {
        let areas = self.vessel_areas.get_or_init(|| {
            let visible = self.visible(&self.scene.order.breweries, &self.pose.columns);
            visible.into_iter().map(|i| self.vessel_area(i)).collect()
        });
        spots.into_iter().any(|(x, y)| {
            let label = drawing.slid_inside(label.clone().at(x, y));
            let [from, top, to, bottom] = label.bounds();
            let misses = |it: &Area| {
                to + 1.5 < it.0 || from - 1.5 > it.0 + it.2 || bottom + 1.0 < it.1 || top - 1.0 > it.1 + it.3
            };
            areas.iter().all(misses) && drawing.place(label)
        })
    }

    /// What some litres take up of a vessel. A linear brewery is a pan, which fills sideways.
    fn wine_area(&self, i: usize, litres: f64) -> Area {
        let (vessel, (left, top, width, height)) = (&self.scene.dimensions.vessels[i], self.vessel_area(i));
        let share = if vessel.cap > 0.0 { litres / vessel.cap } else { 0.0 };
        if vessel.slope == 0.0 {
            return (left, top, width * share, height);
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

    fn is_above_axis(&self, level: f64) -> bool {
        self.height_of(level) > 1.0 + 1e-9
    }

    pub fn is_out_of_sight(&self, i: usize) -> bool {
        self.is_above_axis(self.scene.dimensions.vessels[i].floor)
    }

    pub(super) fn glass(&self, area: Area, room: f64, lane: usize) -> Glass {
        Glass { area, room, opacity: self.opacity(lane), is_patterned: self.scene.look.palette.is_patterned }
    }

    fn draw_vessel(&self, drawing: &mut Drawing, i: usize) {
        let (vessel, column) = (&self.scene.dimensions.vessels[i], self.pose.columns[i]);
        let glass = self.glass(self.vessel_area(i), self.room(), self.brewery_lanes[i]);
        let Glass { area: (left, top, width, height), room, opacity, .. } = glass;
        let (x, bottom) = (left + width / 2.0, top + height);

        if room >= MIN_DETAILED && (self.has_stores() || matches!(self.state.focus, Focus::Joined | Focus::Pour)) {
            let (thickness, strength) = if room < 24.0 { (1.0, 0.25) } else { (2.0, 0.4) };
            let stems = drawing.path(Layer::Pipes, Paint::fill(Ink::Pipe).faded(opacity * strength));
            stems.rect(x - thickness / 2.0, bottom, thickness, self.stem_end() - bottom);
        }
        let outline = Paint::stroke(Ink::Glass, 1.0).faded(opacity);
        if self.is_out_of_sight(i) {
            let (size, ink) = ((room * 0.4).min(6.0), if column.litres > 0.0 { Ink::Wine } else { Ink::Glass });
            let caret = [(x - size, top + size), (x, top), (x + size, top + size)];
            return drawing.path(Layer::Outlines, Paint { ink, ..outline }).polyline(&caret);
        }
        if vessel.cap == 0.0 {
            let (y, half) = (self.y_of(vessel.floor), width.min(14.0) / 2.0);
            return drawing.path(Layer::Outlines, outline).line(x - half, y, x + half, y);
        }
        glass.draw(drawing, !self.is_above_axis(vessel.lid()));
        let is_pale = column.has_unsent() && column.pallor > 0.0;
        if is_pale {
            glass.pour_unsent(drawing, self.wine_area(i, column.litres));
            glass.pour(drawing, self.wine_area(i, column.sent), 1.0);
        }
        if !is_pale || column.pallor < 1.0 {
            glass.pour(drawing, self.wine_area(i, column.litres), if is_pale { 1.0 - column.pallor } else { 1.0 });
        }
        glass.pour_base(drawing, self.wine_area(i, vessel.min));
    }

    /// Around what is selected, and more thinly around its neighbours.
    pub fn draw_ring(&self, drawing: &mut Drawing, (left, top, width, height): Area, is_selected: bool) {
        let paint = if is_selected { Paint::stroke(Ink::Text, 2.5) } else { Paint::stroke(Ink::Text, 1.2) };
        drawing.path(Layer::Marks, paint).rounded(left - 3.0, top - 3.0, width + 6.0, height + 6.0, 6.0);
    }

    /// A bar across the pipe at `y`.
    pub fn draw_cut_mark(&self, drawing: &mut Drawing, (left, _, width, _): Area, y: f64) {
        if !self.is_in_view(left, left + width) {
            return;
        }
        let bar = width.clamp(2.0, 40.0);
        drawing.path(Layer::Marks, Paint::fill(Ink::Cut)).rect(left + (width - bar) / 2.0, y - 2.5, bar, 5.0);
    }
}
