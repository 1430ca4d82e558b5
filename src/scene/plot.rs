//! The supply curve, beside the vessels and on their axis, so that the water line runs on into it.

use super::axis::{even_ticks, tick_text};
use super::blend::mix;
use super::drawing::{Drawing, Point};
use super::frame::Frame;
use super::hit::nearest;
use super::labels::{Align, Label};
use super::lens::{draw_meeting_and_probe, ink_of, stroke_of};
use super::look::PLOT_GAP;
use super::paint::{Ink, Layer, Paint};
use super::vessels::Area;
use crate::timeline::{Plot, PlotLine, Spot};

const PADDING: f64 = 16.0;
/// With more corners than this, dots would hide the curve.
const MAX_DOTS: usize = 60;
/// How far a pointer may miss a corner.
const CORNER_REACH: f64 = 12.0;
/// Lines at a smaller angle in radians, or whose probes are nearer on the plot, cannot be told apart and get the lens.
const CLEAR_ANGLE: f64 = 0.12;
const CLEAR_DISTANCE: f64 = 24.0;
const KEY_ROW: f64 = 16.0;
/// On a logarithmic axis a straight piece bends, and is drawn in parts of about this height.
const SAMPLE_HEIGHT: f64 = 6.0;

impl Frame<'_> {
    fn plot_left(&self) -> f64 {
        self.right + PLOT_GAP
    }

    fn place_of(&self, spot: Spot) -> Point {
        let (share, right) =
            ((spot.volume - self.volumes[0]) / (self.volumes[1] - self.volumes[0]), self.far_right - PADDING);
        (mix(self.plot_left() + PADDING, right, share).clamp(self.plot_left(), self.far_right), self.y_of(spot.level))
    }

    /// The places along some straight pieces, as far as the axis goes.
    fn places_along(&self, spots: impl Iterator<Item = Spot>) -> Vec<Point> {
        let (top, mut places, mut last) = (self.axis().level_at(1.0), Vec::<Point>::new(), None);
        for to in spots {
            let from: Spot = last.replace(to).unwrap_or(to);
            let reach = if to.level > top && from.level < to.level {
                (top - from.level) / (to.level - from.level)
            } else {
                1.0
            };
            let parts = if self.axis().is_linear() {
                1.0
            } else {
                ((self.y_of(from.level) - self.y_of(to.level)) / SAMPLE_HEIGHT).ceil().max(1.0)
            };
            for part in (1..=parts as u32).filter(|_| from.level <= top) {
                let share = reach * f64::from(part) / parts;
                let place = self.place_of(Spot {
                    level: mix(from.level, to.level, share),
                    volume: mix(from.volume, to.volume, share),
                });
                if places.last().is_none_or(|it| (it.0 - place.0).hypot(it.1 - place.1) > 0.7) {
                    places.push(place);
                }
            }
        }
        places
    }

    pub fn draw_plot(&self, drawing: &mut Drawing, plot: &Plot) {
        let (left, width) = (self.plot_left(), self.far_right - self.plot_left());
        drawing.path(Layer::Plot, Paint::fill(Ink::Paper)).rounded(
            left,
            self.lanes_top,
            width,
            self.lanes_bottom - self.lanes_top,
            10.0,
        );
        let title =
            Label::new(&self.scene.look.words.plot, left + width / 2.0, self.lanes_top + 14.0, Ink::Text).bold();
        title.shortened(width - 4.0).map(|title| drawing.place(title));
        for volume in even_ticks(self.volumes, (width / 60.0).max(2.0)) {
            let (x, _) = self.place_of(Spot { level: 0.0, volume });
            if drawing.place(Label::new(&tick_text(volume), x, self.plot_bottom + 14.0, Ink::Muted)) {
                drawing.path(Layer::PlotLines, Paint::stroke(Ink::Pipe, 1.0)).line(
                    x,
                    self.plot_bottom,
                    x,
                    self.plot_bottom + 4.0,
                );
            }
        }
        if let Some([low, high]) = plot.band.map(|band| band.map(|level| self.y_of(level))) {
            drawing.path(Layer::Plot, Paint::fill(Ink::Forward).faded(0.12)).rect(
                left,
                high,
                width,
                (low - high).max(1.0),
            );
        }
        self.draw_curve(drawing, plot);
        self.draw_key(drawing, &plot.lines);
        if let Some((lens, meeting)) = plot.lens.as_ref().zip(plot.meeting).filter(|_| self.is_too_close(plot)) {
            self.draw_lens(drawing, lens, self.lens_area(self.place_of(meeting)), self.place_of(meeting));
        }
        plot.lines.iter().rev().for_each(|line| self.draw_line(drawing, line, plot.band.unwrap_or_default()));
        self.draw_points(drawing, plot);
    }

    fn draw_curve(&self, drawing: &mut Drawing, plot: &Plot) {
        if plot.shows_rest || !self.scene.compared.is_empty() {
            drawing
                .path(Layer::PlotLines, Paint::stroke(Ink::Wine, 1.5).faded(0.35))
                .polyline(&self.places_along(plot.curve.iter().copied()));
        }
        if let Some(tip) = plot.traced {
            let mut places = self.places_along(plot.up_to(tip).iter().copied().chain([tip]));
            drawing.path(Layer::PlotLines, Paint::stroke(Ink::Wine, 2.2)).polyline(&places);
            let feet = [places.last(), places.first()].map(|it| it.map(|it| (it.0, self.plot_bottom)));
            places.extend(feet.into_iter().flatten());
            drawing.path(Layer::Plot, Paint::fill(Ink::Wine).faded(0.18)).polyline(&places);
        }
        let corners = plot.known();
        for &corner in corners.iter().filter(|it| corners.len() <= MAX_DOTS && self.is_on_axis(it)) {
            drawing.path(Layer::PlotMarks, Paint::fill(Ink::Wine)).dot(self.place_of(corner), 3.0);
        }
    }

    fn is_on_axis(&self, spot: &Spot) -> bool {
        (-1e-9..=1.0 + 1e-9).contains(&self.height_of(spot.level))
    }

    /// A little beyond the levels in hand, and no further than the plot's sides.
    fn draw_line(&self, drawing: &mut Drawing, line: &PlotLine, [low, high]: [f64; 2]) {
        let (PlotLine { through, slope, .. }, axis) = (line, self.axis());
        let level_with =
            |volume: f64| if *slope > 0.0 { through.level + (volume - through.volume) / slope } else { f64::NAN };
        let low = axis.level_at((axis.height_of(low) - 0.12).max(0.0)).max(level_with(self.volumes[0]));
        let high = axis
            .level_at((axis.height_of(high) + 0.18).min(1.0))
            .min(level_with(self.volumes[1] + 0.03 * (self.volumes[1] - self.volumes[0])));
        let ends = [low, high]
            .map(|level| self.place_of(Spot { level, volume: through.volume + slope * (level - through.level) }));
        drawing.path(Layer::PlotMarks, stroke_of(line.role)).polyline(&ends);
    }

    /// The lines' formulas. They stand at the top left, which a rising curve leaves free.
    fn draw_key(&self, drawing: &mut Drawing, lines: &[PlotLine]) {
        let left = self.plot_left() + 6.0;
        for (line, row) in lines.iter().zip(0..) {
            let y = self.plot_top + 2.0 + KEY_ROW * f64::from(row);
            let label = Label::new(&line.text, left + 22.0, y, ink_of(line.role)).aligned(Align::Left);
            let Some(label) = label.shortened(self.far_right - left - 24.0) else { continue };
            drawing.path(Layer::Lens, Paint::fill(Ink::Paper).faded(0.85)).rect(
                left,
                y - 8.0,
                label.width() + 22.0,
                KEY_ROW,
            );
            drawing.path(Layer::LensLines, stroke_of(line.role)).line(left, y, left + 17.0, y);
            drawing.place(label);
        }
    }

    fn draw_points(&self, drawing: &mut Drawing, plot: &Plot) {
        let probe = plot.probe.filter(|it| self.is_on_axis(it)).map(|it| self.place_of(it));
        if let Some((x, y)) = probe.or(plot.level.map(|level| (self.plot_left(), self.y_of(level)))) {
            drawing.path(Layer::PlotLines, Paint::dashed(Ink::Wine, 1.5, 5.0)).line(self.right, y, x, y);
        }
        draw_meeting_and_probe(drawing, Layer::PlotMarks, plot.meeting.map(|it| self.place_of(it)), probe);
        for (spot, is_on) in self.scene.compared.iter().filter(|(it, _)| self.is_on_axis(it)) {
            let (x, y) = self.place_of(*spot);
            if *is_on {
                drawing.path(Layer::PlotMarks, Paint::stroke(Ink::Settled, 1.8)).rect(x - 4.5, y - 4.5, 9.0, 9.0);
            } else {
                let cross = drawing.path(Layer::PlotMarks, Paint::stroke(Ink::Text, 2.5));
                [-6.0, 6.0].into_iter().for_each(|arm| cross.line(x - 6.0, y - arm, x + 6.0, y + arm));
            }
        }
    }

    fn is_too_close(&self, plot: &Plot) -> bool {
        let [lower, higher, ..] = &plot.lines[..] else { return false };
        let litres_to_a_unit =
            (self.volumes[1] - self.volumes[0]) / (self.far_right - self.plot_left() - 2.0 * PADDING);
        let levels_to_a_unit =
            (self.axis().level_at(1.0) - self.axis().level_at(0.0)) / (self.plot_bottom - self.plot_top);
        let angle = |line: &PlotLine| (line.slope * levels_to_a_unit / litres_to_a_unit).atan();
        let [from, to] = [lower.through, higher.through].map(|spot| self.place_of(spot));
        angle(lower) - angle(higher) < CLEAR_ANGLE || (to.0 - from.0).hypot(to.1 - from.1) < CLEAR_DISTANCE
    }

    /// Under the plot if that is free, and otherwise in the corner furthest from the meeting.
    fn lens_area(&self, (x, y): Point) -> Area {
        let (left, width) = (self.plot_left(), self.far_right - self.plot_left());
        if self.scene.look.is_narrow() {
            return (left + 4.0, self.pipes_top - 10.0, width - 8.0, self.lanes_bottom - self.pipes_top + 6.0);
        }
        let (own_width, top) = (0.5 * width, self.plot_top + 3.0 * KEY_ROW - 4.0);
        let height = (0.45 * (self.plot_bottom - self.plot_top)).max(84.0);
        let is_left = x > left + own_width + 20.0 || y > top + height + 14.0;
        let corner = if is_left {
            (left + 6.0, top)
        } else {
            (self.far_right - own_width - 6.0, self.plot_bottom - height - 4.0)
        };
        (corner.0, corner.1, own_width, height)
    }

    pub fn hit_plot(&self, plot: &Plot, x: f64, y: f64) -> Option<(f64, Option<usize>)> {
        let is_inside =
            x >= self.plot_left() && (self.plot_top - CORNER_REACH..self.plot_bottom + CORNER_REACH).contains(&y);
        let places = plot.known().iter().map(|&it| self.place_of(it));
        let level = self.axis().level_at(((self.plot_bottom - y) / (self.plot_bottom - self.plot_top)).clamp(0.0, 1.0));
        is_inside.then(|| (level, nearest(places.map(|it| (it.0 - x).hypot(it.1 - y)).enumerate(), CORNER_REACH)))
    }
}
