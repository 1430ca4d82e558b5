//! What Tangents has in hand on the chart: its levels, its lines, and two insets for when it looks closely.

use super::chart::Chart;
use super::lens::{draw_lens, ink_of, stroke_of};
use crate::scene::common::drawing::Drawing;
use crate::scene::common::labels::{Align, Label};
use crate::scene::common::path::Area;
use crate::scene::common::style::{Ink, Layer, Paint};
use crate::scene::motion::chart_window::Window;
use crate::timeline::{PlotLine, Spot};

/// Lines at a smaller angle, in radians, cannot be told apart and get the lens.
const CLEAR_ANGLE: f64 = 0.12;
const KEY_ROW: f64 = 18.0;
/// A lower chart has room for one inset only.
const MIN_HEIGHT_FOR_BOTH: f64 = 330.0;

impl Chart<'_> {
    pub fn draw_tangents(&self, drawing: &mut Drawing) {
        let Some(band) = self.plot.band else { return };
        let (left, top, width, height) = self.area;
        let [low, high] = band.map(|level| self.place_of(Spot { level, volume: 0.0 }).0.clamp(left, left + width));
        drawing.path(Layer::Plot, Paint::fill(Ink::Forward).faded(0.08)).rect(low, top, (high - low).max(1.0), height);
        // A line bounds the flow only within its stretch, and is faint beyond.
        let reaches = [(self.window.levels, 0.25), (self.plot.stretch.unwrap_or(band), 1.0)];
        for (levels, opacity) in reaches {
            for line in self.plot.lines.iter().rev() {
                let overhang = 0.03 * (self.window.levels[1] - self.window.levels[0]);
                if let Some(ends) = self.clip(line.at(levels[0] - overhang), line.at(levels[1] + overhang)) {
                    drawing.path(Layer::Tangents, stroke_of(line.role).faded(opacity)).polyline(&ends);
                }
            }
        }

        let (right, mut bottom) = (left + width, top + height - 8.0);
        let lens = self.plot.lens.as_ref().zip(self.plot.meeting).filter(|_| self.are_lines_too_close());
        let [low, high] = self.window.levels;
        let so_far = Window::over(self.plot, [Window::whole(self.plot).levels[0].min(low), high]);
        let is_close_up = high - low < 0.5 * (high - so_far.levels[0]);
        if is_close_up && (lens.is_none() || height >= MIN_HEIGHT_FOR_BOTH) {
            let size = (0.2 * width, (0.15 * height).max(36.0));
            self.draw_overview(drawing, so_far, (right - size.0, bottom - size.1, size.0, size.1));
            bottom -= size.1 + 8.0;
        }
        if let Some((lens, meeting)) = lens {
            let size = ((0.32 * width).max(130.0), (0.28 * height).max(76.0));
            let area = (right - size.0, bottom - size.1, size.0, size.1);
            draw_lens(drawing, lens, &self.scene.look.words.lens, area, self.find(meeting));
            bottom -= size.1 + 8.0;
        }
        self.draw_key(drawing, bottom);
    }

    fn are_lines_too_close(&self) -> bool {
        let angle = |line: &PlotLine| {
            let [from, to] = self.window.levels.map(|level| self.place_of(line.at(level)));
            (from.1 - to.1).atan2(to.0 - from.0)
        };
        matches!(&self.plot.lines[..], [lower, higher, ..] if angle(lower) - angle(higher) < CLEAR_ANGLE)
    }

    /// The curve so far, with a frame around the part in view.
    fn draw_overview(&self, drawing: &mut Drawing, so_far: Window, (left, top, width, height): Area) {
        drawing.inset((left, top, width, height));
        let inset = self.inset(so_far, (left + 5.0, top + 5.0, width - 10.0, height - 10.0));
        drawing.path(Layer::LensLines, Paint::stroke(Ink::Wine, 1.5)).polyline(&inset.trace(self.plot.traced));
        let [from, to] = [0, 1].map(|end| {
            let (x, y) = inset.place_of(Spot { level: self.window.levels[end], volume: self.window.volumes[end] });
            (x.clamp(left + 4.0, left + width - 4.0), y.clamp(top + 4.0, top + height - 4.0))
        });
        let frame = drawing.path(Layer::LensMarks, Paint::stroke(Ink::Forward, 1.2));
        frame.rect(from.0 - 2.0, to.1 - 2.0, to.0 - from.0 + 4.0, from.1 - to.1 + 4.0);
    }

    /// The lines' formulas. They stand at the top left, or at the right above `bottom` if the points are up there.
    fn draw_key(&self, drawing: &mut Drawing, bottom: f64) {
        let (left, top, width, _) = self.area;
        let label = |line: &PlotLine| Label::new(&line.text, 0.0, 0.0, ink_of(line.role)).bold().aligned(Align::Left);
        let Some(widest) = self.plot.lines.iter().map(|it| label(it).width() + 30.0).reduce(f64::max) else { return };
        let height = KEY_ROW * self.plot.lines.len() as f64;
        let mut points = [self.plot.meeting, self.plot.probe].into_iter().filter_map(|spot| self.find(spot?));
        let is_taken = points.any(|(_, y)| y < top + height + 24.0) && bottom - height > top + height + 24.0;
        let (left, top) = if is_taken { (left + width - widest, bottom - height) } else { (left + 6.0, top) };
        drawing.path(Layer::Lens, Paint::fill(Ink::Paper).faded(0.85)).rect(left, top, widest, height);
        for (line, row) in self.plot.lines.iter().zip(0..) {
            let y = top + KEY_ROW * (f64::from(row) + 0.5);
            drawing.path(Layer::LensLines, stroke_of(line.role)).line(left + 2.0, y, left + 22.0, y);
            drawing.place(label(line).at(left + 27.0, y));
        }
    }
}
