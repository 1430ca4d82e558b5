//! A cut and a split among lakes. The choked vessels are coloured where they stand, and the split then takes them aside.

use super::water::fill;
use crate::number::Fraction;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::geometry::{Point, mix};
use crate::scene::common::labels::Label;
use crate::scene::common::number_text::rounded_text;
use crate::scene::common::style::{Ink, Layer, Paint};
use crate::scene::common::words::filled;
use crate::scene::vessels::frame::Frame;
use crate::timeline::{Focus, Lane, Status};

impl Frame<'_> {
    pub fn draw_choking(&self, drawing: &mut Drawing) {
        if !self.has_lakes() {
            return;
        }
        let finish = &self.scene.finish;
        let members_of = |lane: &Lane| [finish.breweries_in(lane).to_vec(), finish.stores_in(lane).to_vec()];
        match (&self.state.focus, &self.state.cut) {
            (Focus::Choked(choked), _) => {
                let members = members_of(choked);
                self.tint(drawing, &members, (self.scene.progress * 10.0).round() / 10.0);
                self.label_choked(drawing, &members[0]);
            }
            (Focus::Split { unsent, level }, _) => {
                let Some(choked) = (0..self.state.lanes.len()).find(|&lane| self.status(lane) == Status::Choked) else {
                    return;
                };
                self.tint(drawing, &members_of(&self.state.lanes[choked]), 1.0);
                self.draw_parting(drawing, choked, unsent, level.to_f64());
            }
            (_, Some(cut)) if cut.line.is_some() => {
                let reached = |side: &Vec<bool>| (0..side.len()).filter(|&member| side[member]).collect();
                self.tint(drawing, &cut.reached.each_ref().map(reached), 1.0);
            }
            _ => {}
        }
    }

    fn tint(&self, drawing: &mut Drawing, [breweries, stores]: &[Vec<usize>; 2], opacity: f64) {
        let paint = |strength: f64| Paint::fill(Ink::Cut).faded(strength * opacity);
        for i in self.visible(breweries, &self.pose.columns) {
            let column = &self.pose.columns[i];
            fill(drawing, Layer::Bases, paint(0.25), self.wine_area(i, column.litres));
            fill(drawing, Layer::Bases, paint(0.7), self.wine_area(i, column.sent.min(column.litres)));
        }
        for j in self.visible(stores, &self.pose.stores) {
            fill(drawing, Layer::Bases, paint(0.7), self.held_area(j));
        }
    }

    /// Above the middle one of them.
    fn label_choked(&self, drawing: &mut Drawing, breweries: &[usize]) {
        let shown = self.visible(breweries, &self.pose.columns);
        let Some(column) = shown.get(shown.len() / 2).map(|&i| &self.pose.columns[i]) else { return };
        let count = breweries.iter().filter(|&&i| self.pose.columns[i].width > 0.0).count().to_string();
        let texts = self.words.lakes.choked.iter().map(|text| filled(text, &[&count]));
        let spot = (self.x_of(column.x), self.y_of(column.level.unwrap_or(0.0)));
        self.place_above(drawing, texts, Ink::Cut, spot, 0.8 * (self.right - self.left));
    }

    /// The old level stays as a line, so that a still picture shows which side sank and which rose.
    fn draw_parting(&self, drawing: &mut Drawing, choked: usize, unsent: &Fraction, old_level: f64) {
        let (y, crossed) = (self.y_of(old_level), self.pose.crossed);
        let (left, right) = (self.edges(choked).0.max(self.left), self.edges(choked + 1).1.min(self.right));
        drawing.path(Layer::Levels, Paint::dashed(Ink::Text, 1.2, 3.0).faded(0.7)).line(left, y, right, y);
        if !self.has_arrived || crossed == 0.0 {
            return;
        }
        let moved = if crossed < 1.0 { rounded_text(crossed * unsent.to_f64(), 3) } else { self.scene.write(unsent) };
        let (words, moved) = (&self.words.lakes, self.scene.in_litres(&moved));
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
    fn place_above(
        &self,
        drawing: &mut Drawing,
        texts: impl Iterator<Item = String>,
        ink: Ink,
        (x, y): Point,
        room: f64,
    ) {
        let heights = || (0..3).map(|row| (y - 16.0 - 22.0 * f64::from(row)).max(self.plot_top - 12.0));
        let heights = || heights().chain([self.pipes_top + 14.0]);
        let mut labels = texts.map(|text| Label::new(&text, x, y, ink).on_pill());
        labels.any(|label| label.width() <= room && self.place_clear(drawing, &label, heights().map(|y| (x, y))));
    }
}
