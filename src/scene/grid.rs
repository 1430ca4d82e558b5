//! The ground, and the axis with its lines.

use super::axis::tick_text;
use super::drawing::Drawing;
use super::frame::Frame;
use super::labels::{Align, Label};
use super::look::PLOT_GAP;
use super::paint::{Ink, Layer, Paint};

impl Frame<'_> {
    pub fn draw_grid(&self, drawing: &mut Drawing) {
        let (axis, words) = (self.axis(), &self.scene.look.words);
        // A little over, or a canvas of fractional size would keep a trace of the last frame along its edge.
        drawing.path(Layer::Lanes, Paint::fill(Ink::Ground)).rect(0.0, 0.0, self.width + 1.0, self.height + 1.0);
        // The margins are painted again on top, to cover what has been panned into them.
        let margins = drawing.path(Layer::Margins, Paint::fill(Ink::Ground));
        margins.rect(0.0, 0.0, self.left - 2.0, self.height);
        margins.rect(self.right + 2.0, 0.0, self.width - self.right, self.height);

        let title = match axis.is_linear() {
            false => &words.log_axis,
            true if axis.level_at(0.0) > 0.0 => &words.raised_axis,
            true => &words.axis,
        };
        drawing.place(Label::new(title, 8.0, 13.0, Ink::Muted).aligned(Align::Left));
        if !(axis.is_linear() && self.scene.shapes.is_to_scale) {
            drawing.place(Label::new(&words.not_to_scale, self.far_right, 13.0, Ink::Muted).aligned(Align::Right));
        }
        for tick in axis.ticks(((self.plot_bottom - self.plot_top) / 32.0).clamp(2.0, 8.0)) {
            let (y, paint) = (self.y_of(tick), Paint::stroke(Ink::Pipe, 1.0).faded(0.25));
            let label = Label::new(&tick_text(tick), 0.0, y, Ink::Muted).aligned(Align::Right);
            if drawing.place(label.clone().at((self.left - 5.0).max(label.width()), y)) {
                drawing.path(Layer::Grid, paint).line(self.left, y, self.right, y);
                if self.scene.state.plot.is_some() {
                    drawing.path(Layer::PlotLines, paint).line(self.right + PLOT_GAP, y, self.far_right, y);
                }
            }
        }
    }
}
