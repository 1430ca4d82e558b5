//! Picks the vessels of the augmenting path, and the selected one, out of their lake, and keeps labels off the paths.

use crate::scene::common::drawing::Drawing;
use crate::scene::common::geometry::curve_until;
use crate::scene::common::labels::Label;
use crate::scene::common::style::{Ink, Layer, Paint};
use crate::scene::vessels::frame::Frame;
use crate::timeline::{Focus, Target};

/// On a longer path, only the first and the last vessel are picked out.
const MAX_PINNED: usize = 8;
const LONGEST_NAME: f64 = 130.0;

impl Frame<'_> {
    pub fn draw_pins(&self, drawing: &mut Drawing) {
        if self.banding > 0.5 {
            self.reserve_paths(drawing);
        }
        if !self.vessels_touch() {
            return;
        }
        if let Some(Target::Brewery { id } | Target::Path { brewery: id, .. }) = self.scene.selected {
            self.draw_pin(drawing, id.0, Ink::Text, "");
        }
        let Focus::Path { trail, amount } = &self.state.focus else { return };
        // Every other hop leaves a brewery. Each is picked out once the path has got to it.
        let reached = (self.scene.progress * trail.len() as f64) as usize;
        let is_pinned = |&hop: &usize| trail.len() < 2 * MAX_PINNED || hop == 0 || hop + 1 == trail.len();
        for hop in (0..trail.len().min(reached + 1)).step_by(2).filter(is_pinned) {
            let sends = if hop == 0 {
                format!(" ↓ {}", self.scene.in_litres(&self.scene.write(amount)))
            } else {
                String::new()
            };
            self.draw_pin(drawing, self.instance.paths()[trail[hop]].brewery, Ink::Forward, &sends);
        }
        let (left, top, width, height) = self.store_area(self.instance.paths()[trail[trail.len() - 1]].store);
        if reached == trail.len() {
            drawing.path(Layer::Marks, Paint::stroke(Ink::Forward, 2.0)).rect(left, top, width, height);
        }
    }

    /// An outline, a stem down to the band, and the name above.
    fn draw_pin(&self, drawing: &mut Drawing, i: usize, ink: Ink, remark: &str) {
        let (column, (left, glass_top, width, height)) = (&self.pose.columns[i], self.vessel_area(i));
        let (x, bottom) = (left + width / 2.0, glass_top + height);
        if column.width == 0.0 || !self.is_in_view(x, x) {
            return;
        }
        let top = if column.litres > 0.0 { self.surface(i, column.litres).1.min(bottom - 2.0) } else { glass_top };
        for (layer, paint) in [(Layer::Halo, Paint::stroke(Ink::Paper, 4.0)), (Layer::Trail, Paint::stroke(ink, 2.0))] {
            drawing.path(layer, paint).rect(left, top, width, bottom - top);
        }
        let is_named = self.has_names_in_lake(self.brewery_lanes[i]);
        let stem_end = if is_named { self.stem_end() } else { self.pipes_top };
        drawing.path(Layer::Trail, Paint::stroke(ink, 2.0)).line(x, bottom, x, stem_end);
        drawing.reserve((x - 1.0, top, 2.0, stem_end - top));
        if is_named && remark.is_empty() {
            return;
        }

        let Some(name) = Label::new(&self.name_of(i), x, 0.0, ink).bold().shortened(LONGEST_NAME) else { return };
        let label = Label { text: name.text.clone() + remark, ..name }.on_pill();
        // Above the water line, which has the level's own label.
        let lowest = column.level.map_or(top, |level| top.min(self.y_of(level))) - 13.0;
        let rows = (0..).map(|row| lowest - 11.0 * f64::from(row)).take_while(|&y| y >= self.plot_top - 14.0);
        if self.place_clear(drawing, &label, rows.map(|y| (x, y)))
            && let Some(y) = drawing.labels.last().map(|placed| placed.y)
        {
            drawing.path(Layer::Trail, Paint::stroke(ink, 1.0)).line(x, y, x, top);
        }
    }

    /// Only the middle of the band has labels.
    fn reserve_paths(&self, drawing: &mut Drawing) {
        let paths = self.state.focus.trail().iter().chain(&self.selected_paths);
        let xs = paths.flat_map(|&path| [0.1, 0.9].map(|t| curve_until(self.pipe(path), t)[3].0));
        let (left, right) = xs.fold((f64::INFINITY, f64::NEG_INFINITY), |(left, right), x| (left.min(x), right.max(x)));
        if left <= right {
            drawing.reserve((left - 6.0, self.pipes_top, right - left + 12.0, self.stores_top - self.pipes_top));
        }
    }
}
