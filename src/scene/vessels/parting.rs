//! What a split does to the two sides: the choked one sinks, and the other rises by as many litres.

use super::frame::Frame;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::geometry::{Point, mix};
use crate::scene::common::labels::Label;
use crate::scene::common::number_text::rounded_text;
use crate::scene::common::style::{Ink, Layer, Paint};
use crate::scene::common::words::filled;
use crate::timeline::{Focus, Status};

impl Frame<'_> {
    /// The old level stays as a line, so that a still picture shows which side sank and which rose.
    pub fn draw_parting(&self, drawing: &mut Drawing) {
        let choked = (0..self.state.lanes.len()).find(|&lane| self.status(lane) == Status::Choked);
        let (Focus::Split { unsent, level }, Some(choked)) = (&self.state.focus, choked) else { return };
        let (y, crossed) = (self.y_of(level.to_f64()), self.pose.crossed);
        let (left, right) = (self.edges(choked).0.max(self.left), self.edges(choked + 1).1.min(self.right));
        drawing.path(Layer::Marks, Paint::dashed(Ink::Text, 1.2, 3.0).faded(0.7)).line(left, y, right, y);
        if !self.has_arrived || crossed == 0.0 {
            return;
        }
        let moved = if crossed < 1.0 { rounded_text(crossed * unsent.to_f64(), 3) } else { self.scene.write(unsent) };
        let (words, moved) = (self.words, self.scene.in_litres(&moved));
        for (lane, texts, ink) in [(choked, &words.sinks, Ink::Cut), (choked + 1, &words.rises, Ink::Wine)] {
            let Some((left, right)) = self.shown_edges(lane) else { continue };
            let surfaces = self.members(lane).iter().map(|&i| (i, self.pose.columns[i].litres));
            let top = surfaces.filter(|(_, litres)| *litres > 0.0).map(|(i, litres)| self.surface(i, litres).1);
            let texts = texts.iter().map(|text| filled(text, &[&moved]));
            self.place_above(
                drawing,
                texts,
                ink,
                (left.midpoint(right), top.fold(y, f64::min)),
                (right - left + 30.0).max(130.0),
            );
        }
        let note = Label::new(&words.old_level, 0.0, y - 9.0, Ink::Muted);
        let half = note.width() / 2.0 + 6.0;
        let spots = (0..=8).map(|eighth| (mix(left + half, right - half, f64::from(eighth) / 8.0), note.y));
        self.place_clear(drawing, &note, spots.filter(|_| right - left >= 2.0 * half));
    }

    /// The first of some texts that finds room, on a pill over a point.
    pub(super) fn place_above(
        &self,
        drawing: &mut Drawing,
        texts: impl Iterator<Item = String>,
        ink: Ink,
        (x, y): Point,
        room: f64,
    ) {
        let labels: Vec<Label> = texts.map(|text| Label::new(&text, x, y, ink).on_pill()).collect();
        let above = (0..5).map(|row| (y - 16.0 - 22.0 * f64::from(row)).max(self.plot_top - 12.0));
        // Among the paths only if no text fits above.
        _ = [above.collect(), vec![self.pipes_top + 14.0]].iter().any(|heights| {
            labels.iter().filter(|label| label.width() <= room).any(|label| {
                let slack = ((room - label.width()) / 2.0 - 20.0).clamp(0.0, 60.0);
                self.place_clear(
                    drawing,
                    label,
                    heights.iter().flat_map(|&y| [x, x - slack, x + slack].map(|x| (x, y))),
                )
            })
        });
    }
}
