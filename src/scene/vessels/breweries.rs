//! The breweries as vessels that stand apart.

use super::frame::Frame;
use super::glass::Glass;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::labels::Label;
use crate::scene::common::path::Area;
use crate::scene::common::style::{Ink, Layer, Paint};
use crate::timeline::{Cut, Focus, Target};

/// Narrower than this, a vessel has no stem.
const MIN_DETAILED: f64 = 3.5;

impl Frame<'_> {
    pub fn draw_vessels(&self, drawing: &mut Drawing) {
        let visible = self.visible(&self.order.breweries, &self.pose.columns);
        visible.iter().filter(|_| self.closeness < 1.0).for_each(|&i| self.draw_vessel(drawing, i));
        if let Some(cut) = &self.state.cut {
            if !self.has_lakes() {
                self.draw_choked_runs(drawing, cut);
            }
            let members = cut
                .members
                .iter()
                .filter_map(|member| if let Target::Brewery { id } = member { Some(id.0) } else { None });
            for i in self.visible(&members.collect::<Vec<_>>(), &self.pose.columns) {
                self.draw_cut_mark(drawing, self.vessel_area(i), self.stem_end() - 3.0);
            }
        }
        if self.vessels_touch() {
            return;
        }
        for &path in &self.selected_paths {
            self.draw_ring(drawing, self.vessel_area(self.instance.paths()[path].brewery), false);
        }
        if let Some(Target::Brewery { id }) = self.scene.selected
            && self.pose.columns[id.0].width > 0.0
        {
            self.draw_ring(drawing, self.vessel_area(id.0), true);
        }
    }

    /// A tint behind each choked brewery.
    fn draw_choked_runs(&self, drawing: &mut Drawing, cut: &Cut) {
        let is_choked = |&i: &usize| cut.line.is_some() && cut.reached[0][i];
        for run in self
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
    }

    /// `closeness` fades it into its lake.
    pub(super) fn glass(&self, area: Area, room: f64, lane: usize, closeness: f64) -> Glass {
        let opacity = self.opacity(lane) * (1.0 - closeness);
        Glass { area, room, opacity, is_patterned: self.scene.look.palette.is_patterned }
    }

    fn draw_vessel(&self, drawing: &mut Drawing, i: usize) {
        let (vessel, column) = (&self.scene.dimensions.vessels[i], self.pose.columns[i]);
        let glass = self.glass(self.vessel_area(i), self.room(), self.brewery_lanes[i], self.closeness);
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
        let bar = if self.banding > 0.5 { width } else { width.clamp(2.0, 40.0) };
        drawing.path(Layer::Marks, Paint::fill(Ink::Cut)).rect(left + (width - bar) / 2.0, y - 2.5, bar, 5.0);
    }
}
