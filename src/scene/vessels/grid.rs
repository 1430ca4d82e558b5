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
        self.draw_notes(drawing);
        self.draw_row_names(drawing);
        for tick in axis.ticks(((self.plot_bottom - self.plot_top) / 36.0).clamp(2.0, 7.0)) {
            let y = self.y_of(tick);
            if drawing.place_tick(&tick_text(tick), self.pane.left, self.left, y) {
                drawing.path(Layer::Grid, Paint::grid()).rect(self.left, y - 0.5, self.right - self.left, 1.0);
            }
        }
    }

    /// In the top right corner: who is left out, and whether areas are not litres.
    fn draw_notes(&self, drawing: &mut Drawing) {
        let has_widths =
            if self.vessels_touch() { self.pose.lakes.is_to_scale } else { self.room() >= Self::MIN_ROOM_FOR_WIDTHS };
        let is_to_scale = self.axis().is_linear() && self.scene.dimensions.is_to_scale && has_widths;
        let of_scale = (!is_to_scale).then(|| Label::new(&self.words.not_to_scale, 0.0, Pane::TITLE, Ink::Muted));
        let of_left_out = self.notes_on_left_out();
        let rows = of_left_out.iter().map(|note| [Some(note), of_scale.as_ref()]);
        let rows = rows.chain([[of_scale.as_ref(), None], [of_left_out.last(), None]]);
        let rows = rows.map(|row| row.into_iter().flatten().cloned().collect::<Vec<_>>()).filter(|row| !row.is_empty());
        _ = rows.flat_map(|row| [row.clone(), row.into_iter().map(Label::small).collect()]).any(|mut row| {
            if let [first, _] = &mut row[..] {
                first.text += " ·";
            }
            let left = self.right - Label::row_width(&row);
            drawing.place_row(row, left)
        });
    }

    /// What the two rows are, if the margin has room.
    fn draw_row_names(&self, drawing: &mut Drawing) {
        if self.vessels_touch() {
            return;
        }
        let rows = [(&self.words.breweries, self.names), (&self.words.stores, self.stores_bottom + 13.0)];
        let labels =
            rows.map(|(text, y)| Label::new(text, self.left - 4.0, y, Ink::Muted).small().aligned(Align::Right));
        if self.has_stores() && labels.iter().all(|it| it.bounds()[0] >= self.pane.left) {
            labels.into_iter().for_each(|label| _ = drawing.place(label));
        }
    }
}
