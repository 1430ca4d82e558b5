//! The vessels' axis, with its lines.

use super::frame::Frame;
use crate::scene::common::axis::tick_text;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::labels::{Align, Label};
use crate::scene::common::panes::Pane;
use crate::scene::common::style::{Ink, Layer, Paint};
use crate::scene::motion::camera::Camera;

impl Frame<'_> {
    pub fn draw_grid(&self, drawing: &mut Drawing) {
        let (axis, words) = (self.axis(), self.words);
        if [self.scene.from, self.scene.to].iter().any(|shot| shot.camera != Camera::WHOLE) {
            // The margins are painted again on top, to cover what has been panned into them.
            let (width, height) = (drawing.width, self.lanes_bottom + 2.0);
            let margins = drawing.path(Layer::Margins, Paint::fill(Ink::Ground));
            margins.rect(0.0, 0.0, self.left - 2.0, height);
            margins.rect(self.right + 2.0, 0.0, width - self.right, height);
        }
        let title = match axis.is_linear() {
            false => &words.log_axis,
            true if axis.level_at(0.0) > 0.0 => &words.raised_axis,
            true => &words.axis,
        };
        let label = |text: &str, x| Label::new(text, x, Pane::TITLE, Ink::Muted);
        _ = [title, &words.axis].iter().any(|it| drawing.place(label(it, self.pane.left + 8.0).aligned(Align::Left)));
        if !(axis.is_linear() && self.scene.dimensions.is_to_scale) || self.room() < Self::MIN_ROOM_FOR_WIDTHS {
            drawing.place(label(&words.not_to_scale, self.right).aligned(Align::Right));
        }
        self.draw_row_names(drawing);
        for tick in axis.ticks(((self.plot_bottom - self.plot_top) / 36.0).clamp(2.0, 7.0)) {
            let y = self.y_of(tick);
            if drawing.place_tick(&tick_text(tick), self.pane.left, self.left, y) {
                drawing.path(Layer::Grid, Paint::grid()).rect(self.left, y - 0.5, self.right - self.left, 1.0);
            }
        }
    }

    /// What the two rows are, if the margin has room.
    fn draw_row_names(&self, drawing: &mut Drawing) {
        let rows = [(&self.words.breweries, self.names), (&self.words.stores, self.stores_bottom + 13.0)];
        let labels =
            rows.map(|(text, y)| Label::new(text, self.left - 4.0, y, Ink::Muted).small().aligned(Align::Right));
        if self.has_stores() && labels.iter().all(|it| it.bounds()[0] >= self.pane.left) {
            labels.into_iter().for_each(|label| _ = drawing.place(label));
        }
    }
}
