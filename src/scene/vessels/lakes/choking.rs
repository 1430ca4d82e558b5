//! A cut and a split among lakes. The choked vessels are coloured where they stand, and the split then takes them aside.

use super::water::fill;
use crate::scene::common::drawing::Drawing;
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
            (Focus::Split { .. }, _) => {
                let choked = self.state.lanes.iter().find(|lane| lane.status == Status::Choked);
                choked.into_iter().for_each(|lane| self.tint(drawing, &members_of(lane), 1.0));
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
}
