//! A glass with wine in it, which is what both a brewery and a store look like.

use crate::scene::common::drawing::Drawing;
use crate::scene::common::path::{Area, Path};
use crate::scene::common::style::{Ink, Layer, Paint};

/// In less room than this for each, outlines would be all there is to see, and with the shading slow to paint.
const MIN_ROOM_FOR_FINISH: f64 = 21.0;

pub(super) struct Glass {
    pub area: Area,
    /// The room that it has in its row.
    pub room: f64,
    pub opacity: f64,
    pub is_patterned: bool,
}

impl Glass {
    fn is_fine(&self) -> bool {
        self.room >= MIN_ROOM_FOR_FINISH
    }

    /// The part of the glass that some wine takes up.
    fn fill(&self, path: &mut Path, part @ (left, top, width, height): Area) {
        if self.is_fine() && width > 0.0 {
            path.cup(part, (self.area.2 / 5.0).min(self.area.3 / 2.0).min(width / 2.0).min(9.0));
        } else {
            path.rect(left, top, width, height);
        }
    }

    /// Without a lid, it goes on above the picture.
    pub fn draw(&self, drawing: &mut Drawing, has_lid: bool) {
        if !self.is_fine() {
            return self
                .fill(drawing.path(Layer::Insides, Paint::fill(Ink::Glass).faded(0.17 * self.opacity)), self.area);
        }
        let (left, top, width, _) = self.area;
        let outline = Paint::stroke(Ink::Glass, if self.room < 40.0 { 1.0 } else { 1.4 }).faded(self.opacity);
        let (path, lip) = (drawing.path(Layer::Outlines, outline), (self.room / 20.0).min(3.0));
        self.fill(path, self.area);
        if has_lid {
            path.line(left - lip, top, left + width + lip, top);
        }
    }

    pub fn pour(&self, drawing: &mut Drawing, part @ (left, top, width, height): Area, strength: f64) {
        let paint = if self.is_fine() { Paint::shaded() } else { Paint::fill(Ink::Wine) };
        self.fill(drawing.path(Layer::Wine, paint.faded(self.opacity * strength)), part);
        if self.is_fine() && height > 7.0 {
            let gleam = Paint::fill(Ink::Gleam).faded(0.35 * self.opacity * strength);
            drawing.path(Layer::Surfaces, gleam).rect(left, top, width, 2.0);
        }
    }

    pub fn pour_unsent(&self, drawing: &mut Drawing, part: Area) {
        self.fill(drawing.path(Layer::Unsent, Paint::fill(Ink::Unsent).faded((1.45 * self.opacity).min(1.0))), part);
        if self.is_patterned {
            self.fill(drawing.path(Layer::Unsent, Paint::hatch(Ink::Wine).faded(self.opacity)), part);
        }
    }

    /// A minimum is a dark base, wherever the water is.
    pub fn pour_base(&self, drawing: &mut Drawing, part: Area) {
        self.fill(drawing.path(Layer::Bases, Paint::fill(Ink::Shadow).faded(0.38 * self.opacity)), part);
    }
}
