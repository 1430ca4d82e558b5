//! The augmenting path. It lights up hop by hop; backward hops are dashed and run upward.

use super::frame::Frame;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::geometry::curve_until;
use crate::scene::common::labels::Label;
use crate::scene::common::style::{Ink, Layer, Paint};
use crate::timeline::Focus;

/// A longer path is drawn thinly, with no arrows and no amounts.
const MAX_DETAILED_HOPS: usize = 15;
/// With narrower columns, an amount on every hop would hide the path.
const MIN_ROOM_FOR_AMOUNTS: f64 = 60.0;
const MAX_DRAWN_HOPS: usize = 600;

impl Frame<'_> {
    pub fn draw_trail(&self, drawing: &mut Drawing) {
        let Focus::Path { trail, amount } = &self.state.focus else { return };
        if !self.has_stores() {
            return;
        }
        let (is_detailed, amount) = (trail.len() <= MAX_DETAILED_HOPS, self.scene.write(amount));
        let (width, travelled) = (if is_detailed { 3.5_f64 } else { 2.0 }, self.scene.progress * trail.len() as f64);
        let is_roomy = self.room() >= MIN_ROOM_FOR_AMOUNTS;
        // An odd stride keeps both kinds of hop.
        let stride = (trail.len() / MAX_DRAWN_HOPS) | 1;
        for (place, &path) in
            trail.iter().enumerate().step_by(stride).take_while(|&(place, _)| (place as f64) < travelled)
        {
            let (is_backward, share) = (place % 2 == 1, (travelled - place as f64).min(1.0));
            let mut pipe = self.pipe(path);
            let (ink, dash, sign) =
                if is_backward { (Ink::Backward, 7.0, "↑ −") } else { (Ink::Forward, 0.0, "↓ +") };
            if is_backward {
                pipe.reverse();
            }
            let lit = curve_until(pipe, share);
            let halo = (width + 3.0).max(self.thickness(self.pose.flow(path)));
            drawing.path(Layer::Halo, Paint::stroke(Ink::Paper, halo).faded(0.8)).curve(lit);
            drawing.path(Layer::Trail, Paint::dashed(ink, width.max(halo - 3.0), dash)).curve(lit);
            if is_detailed {
                drawing.path(Layer::Marks, Paint::fill(ink)).arrowhead(lit[2], lit[3]);
            }
            if is_detailed && share == 1.0 && (place == 0 || is_roomy) && !self.vessels_touch() {
                let spots = [0.5, 0.3, 0.7, 0.18, 0.82].map(|t| curve_until(pipe, t)[3]);
                let mut spots = spots.into_iter().filter(|&(x, _)| self.is_in_view(x, x));
                spots.any(|(x, y)| {
                    drawing.place_inside(
                        Label::new(&format!("{sign}{amount}").replace("+≈", "≈+").replace("−≈", "≈−"), x, y, ink)
                            .on_pill(),
                    )
                });
            }
        }
        if !self.vessels_touch() {
            self.draw_source(drawing, trail[0]);
        }
    }

    /// In a crowd, a path that starts in mid-air would be hard to tie to its vessel.
    fn draw_source(&self, drawing: &mut Drawing, path: usize) {
        let i = self.instance.paths()[path].brewery;
        let (left, top, width, height) = self.vessel_area(i);
        let (x, outline) = (left + width / 2.0, drawing.path(Layer::Trail, Paint::stroke(Ink::Forward, 2.0)));
        outline.rounded(left - 2.0, top - 2.0, width + 4.0, height + 4.0, 6.0);
        outline.line(x, top + height + 2.0, x, self.stem_end());
    }
}
