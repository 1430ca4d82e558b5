//! The breweries. A vessel's floor is at b, its lid at b + 2a·c, and its width goes as 1/a.

use super::captions::Caption;
use super::drawing::Drawing;
use super::frame::Frame;
use super::labels::Label;
use super::paint::{Ink, Layer, Paint};
use crate::instance::Id;
use crate::number::Fraction;
use crate::timeline::{Cut, Status, Target};

const WIDEST_VESSEL: f64 = 130.0;
const PAN_DEPTH: f64 = 9.0;
/// Narrower than this, outlines and hatching would be all there is to see.
const MIN_DETAILED: f64 = 3.5;

/// Left, top, width and height.
pub(super) type Area = (f64, f64, f64, f64);

impl Frame<'_> {
    pub fn draw_vessels(&self, drawing: &mut Drawing) {
        let visible = self.visible(&self.scene.order.breweries, &self.pose.columns);
        visible.iter().for_each(|&i| self.draw_vessel(drawing, i));
        if let Some(cut) = &self.scene.state.cut {
            self.draw_cut_breweries(drawing, cut);
        }
        for &path in &self.selected_paths {
            self.draw_ring(drawing, self.vessel_area(self.instance.paths()[path].brewery), false);
        }
        if let Some(Target::Brewery { id }) = self.scene.selected {
            self.draw_ring(drawing, self.vessel_area(id.0), true);
        }
        self.draw_captions(drawing, self.plot_bottom + 17.0, &self.pose.columns, &self.featured().0, &visible, &|i| {
            let brewery = &self.instance.breweries()[i];
            let number = self.scene.look.words.brewery.replace("{}", &Id(i).to_string());
            Caption { name: brewery.name.as_deref(), number, amounts: Box::new(move || self.amounts_of(i)) }
        });
    }

    /// Ways to write what a brewery makes, or before that what it may make.
    fn amounts_of(&self, i: usize) -> Vec<String> {
        let (brewery, words) = (&self.instance.breweries()[i], &self.scene.look.words);
        let [min, cap] = [&brewery.min, &brewery.c].map(Fraction::from);
        if cap.is_zero() || self.status(self.brewery_lanes[i]) == Status::Empty {
            let most = self.write(&cap);
            let range =
                if min.is_zero() { words.cap.replace("{}", &most) } else { format!("{}–{most}", self.write(&min)) };
            return vec![range, format!("≤{most}")];
        }
        let made = self.scene.state.made(i);
        let (amount, is_at_minimum) = (self.write(&made), made == min && !min.is_zero());
        let remark = if made == cap { Some(&words.at_cap) } else { is_at_minimum.then_some(&words.at_minimum) };
        remark.map(|it| it.replace("{}", &amount)).into_iter().chain([amount, made.roughly(3)]).collect()
    }

    /// A tint behind each choked brewery, and a mark on each that adds to the cut.
    fn draw_cut_breweries(&self, drawing: &mut Drawing, cut: &Cut) {
        let is_choked = |&i: &usize| cut.choked.get(i) == Some(&true);
        for run in self
            .scene
            .order
            .breweries
            .chunk_by(|one, next| is_choked(one) == is_choked(next))
            .filter(|run| is_choked(&run[0]))
        {
            let (left, right) = self.pose.extent(run);
            let (left, right, top) = (self.x_of(left), self.x_of(right), self.plot_top - 6.0);
            drawing.path(Layer::Grid, Paint::fill(Ink::Cut).faded(0.12)).rect(
                left,
                top,
                right - left,
                self.pipes_top - top,
            );
            let label =
                Label::new(&self.scene.look.words.choked, left.midpoint(right), self.pipes_top + 12.0, Ink::Cut)
                    .on_pill();
            if label.width() <= right - left {
                drawing.place(label);
            }
        }
        for member in &cut.members {
            if let Target::Brewery { id } = member {
                self.draw_cut_mark(drawing, self.vessel_area(id.0), self.plot_bottom + 4.0);
            }
        }
    }

    pub fn vessel_area(&self, i: usize) -> Area {
        let (vessel, room) = (&self.scene.shapes.vessels[i], self.span_of(self.pose.unit));
        // In a crowd, telling columns apart matters more than their widths.
        let width = if room < 5.0 {
            (room * 0.85).max(Self::FINEST)
        } else {
            ((room * 0.76).min(WIDEST_VESSEL) * vessel.width).max(MIN_DETAILED * 0.85)
        };
        let (left, floor) = (self.x_of(self.pose.columns[i].x) - width / 2.0, self.y_of(vessel.floor));
        if vessel.slope == 0.0 {
            let depth = PAN_DEPTH.min(room.max(4.0));
            return (left, floor - depth / 2.0, width, depth);
        }
        let height = (floor - self.y_of(vessel.lid())).max(2.0);
        (left, floor - height, width, height)
    }

    fn draw_vessel(&self, drawing: &mut Drawing, i: usize) {
        let (vessel, column, lane) = (&self.scene.shapes.vessels[i], self.pose.columns[i], self.brewery_lanes[i]);
        let (ink, opacity) = (self.ink(lane), self.opacity(lane));
        let (left, top, width, height) = self.vessel_area(i);
        let (x, right, bottom, room) = (left + width / 2.0, left + width, top + height, self.span_of(self.pose.unit));
        let is_above_plot = |level| self.height_of(level) > 1.0 + 1e-9;

        if room >= MIN_DETAILED {
            let stem = Paint::stroke(Ink::Pipe, 1.0).faded(opacity * if room < 24.0 { 0.4 } else { 1.0 });
            drawing.path(Layer::Pipes, stem).line(x, bottom, x, self.plot_bottom + 7.0);
        }
        let outline = Paint::stroke(Ink::Text, if room < 24.0 { 0.7 } else { 1.3 }).faded(0.75 * opacity);
        if is_above_plot(vessel.floor) {
            let size = (room * 0.4).min(6.0);
            return drawing.path(Layer::Outlines, outline).polyline(&[
                (x - size, top + size),
                (x, top),
                (x + size, top + size),
            ]);
        }
        if vessel.cap == 0.0 {
            let (y, half) = (self.y_of(vessel.floor), width.min(14.0) / 2.0);
            return drawing.path(Layer::Outlines, outline).line(x - half, y, x + half, y);
        }
        if room < MIN_DETAILED {
            drawing.path(Layer::Insides, Paint::fill(Ink::Pipe).faded(0.4 * opacity)).rect(left, top, width, height);
        } else if is_above_plot(vessel.lid()) {
            drawing.path(Layer::Outlines, outline).polyline(&[
                (left, top),
                (left, bottom),
                (right, bottom),
                (right, top),
            ]);
        } else {
            drawing.path(Layer::Outlines, outline).rect(left, top, width, height);
        }

        // The wine between two amounts. A linear brewery is a pan, which fills sideways.
        let mut pour = |layer: Layer, paint: Paint, from: f64, to: f64| {
            let path = drawing.path(layer, paint.faded(opacity));
            if vessel.slope == 0.0 {
                path.rect(left + width * from / vessel.cap, top, width * (to - from) / vessel.cap, height);
            } else {
                let y_at = |litres| {
                    if height > 2.0 {
                        self.y_of(vessel.level_with(litres))
                    } else {
                        bottom - height * litres / vessel.cap
                    }
                };
                path.rect(left, y_at(to), width, y_at(from) - y_at(to));
            }
        };
        if vessel.min > 0.0 {
            // The minimum is a solid base, wherever the water is.
            pour(Layer::Insides, Paint::fill(ink).faded(0.6), 0.0, vessel.min);
            pour(Layer::Bases, Paint::fill(Ink::Text).faded(0.35), 0.0, vessel.min);
        }
        pour(Layer::Wine, Paint::fill(ink), 0.0, column.sent);
        if column.litres > column.sent * (1.0 + 1e-9) {
            pour(
                Layer::Wine,
                Paint::fill(ink).faded(if room < MIN_DETAILED { 0.4 } else { 0.15 }),
                column.sent,
                column.litres,
            );
            if room >= MIN_DETAILED {
                pour(Layer::Wine, Paint::hatch(ink), column.sent, column.litres);
            }
        }
    }

    /// Around what is selected, and more thinly around its neighbours.
    pub fn draw_ring(&self, drawing: &mut Drawing, (left, top, width, height): Area, is_selected: bool) {
        let paint = if is_selected { Paint::stroke(Ink::Text, 2.5) } else { Paint::stroke(Ink::Text, 1.2) };
        drawing.path(Layer::Marks, paint).rounded(left - 3.0, top - 3.0, width + 6.0, height + 6.0, 4.0);
    }

    /// A heavy outline, and a bar across the pipe at `y`.
    pub fn draw_cut_mark(&self, drawing: &mut Drawing, (left, top, width, height): Area, y: f64) {
        if !self.is_in_view(left, left + width) {
            return;
        }
        if width >= 12.0 {
            drawing.path(Layer::Marks, Paint::stroke(Ink::Cut, 2.2)).rect(left, top, width, height);
        }
        let bar = width.clamp(2.0, 40.0);
        drawing.path(Layer::Marks, Paint::fill(Ink::Cut)).rect(left + (width - bar) / 2.0, y - 3.0, bar, 6.0);
    }
}
