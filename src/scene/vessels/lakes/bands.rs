//! One band for all of a group's paths, with the litres that they carry.

use super::counts::place_between;
use crate::number::Fraction;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::geometry::is_same;
use crate::scene::common::labels::Label;
use crate::scene::common::number_text::rounded_text;
use crate::scene::common::style::{Ink, Layer, Paint};
use crate::scene::common::words::filled;
use crate::scene::vessels::frame::Frame;
use crate::timeline::Status;

const MIN_LABELLED: f64 = 30.0;

impl Frame<'_> {
    pub fn draw_bands(&self, drawing: &mut Drawing) {
        if self.banding == 0.0 {
            return;
        }
        let (top, bottom) = (self.pipes_top, self.stores_top - 3.0);
        for card in self.cards().iter().filter(|card| self.stores_on(card).next().is_some()) {
            let (lane, (left, right)) = (card.lanes.start, self.shown_part(card));
            let slots = || self.breweries_on(card).map(|i| &self.pose.columns[i]);
            let (sent, made) = (slots().map(|slot| slot.sent).sum(), slots().map(|slot| slot.litres).sum());
            let paint =
                if sent > 0.0 { Paint::fill(Ink::Unsent).faded(0.42) } else { Paint::fill(Ink::Glass).faded(0.05) };
            let padding = ((right - left) / 5.0).min(3.0);
            let band = drawing.path(Layer::Pipes, paint.faded(self.banding));
            band.rounded(left + padding, top, right - left - 2.0 * padding, bottom - top, 4.0);
            if right - left >= MIN_LABELLED && !self.is_regrouping() {
                let ink = if sent > 0.0 { Ink::Wine } else { Ink::Muted };
                let label = |text: &String| Label::new(text, 0.0, top.midpoint(bottom), ink).bold();
                drawing.with_faded_labels(2.0 * self.banding - 1.0, |drawing| {
                    let texts = self.loads_of(lane, sent, made);
                    let mut labels = texts.iter().map(label).flat_map(|label| [label.clone(), label.small()]);
                    labels.any(|label| place_between(drawing, &label, (left + padding, right - padding)));
                });
            }
        }
    }

    /// Ways to write what a band carries, best first.
    fn loads_of(&self, lane: usize, sent: f64, made: f64) -> Vec<String> {
        let (words, volume) = (&self.words.lakes, &self.state.lanes[lane].volume);
        let write = |litres: f64| write_volume(self, litres, volume);
        let fill_in = |texts: &[String], values: &[&str]| texts.iter().map(|text| filled(text, values)).collect();
        let all = self.scene.in_litres(&write(made));
        match self.status(lane) {
            _ if made == 0.0 => Vec::new(),
            _ if is_same(sent, made) => vec![format!("↓ {all}"), all],
            Status::Waiting if sent == 0.0 => fill_in(&words.to_be_sent, &[&all]),
            _ => fill_in(&words.partly_sent, &[&write(sent), &all]),
        }
    }
}

/// Exactly, if it is the lane's own volume.
fn write_volume(frame: &Frame, litres: f64, volume: &Fraction) -> String {
    if is_same(litres, volume.to_f64()) { frame.scene.write(volume) } else { rounded_text(litres, 4) }
}
