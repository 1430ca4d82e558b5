//! At the start, each brewery's cost stands over its vessel.

use super::drawing::Drawing;
use super::frame::Frame;
use super::labels::Label;
use super::paint::Ink;
use crate::timeline::Status;

/// In less room than this, no formula fits.
const MIN_ROOM: f64 = 30.0;

impl Frame<'_> {
    pub fn draw_costs(&self, drawing: &mut Drawing) {
        let room = self.span_of(self.pose.unit);
        if self.status(0) != Status::Empty || room < MIN_ROOM {
            return;
        }
        let visible = self.visible(&self.scene.order.breweries, &self.pose.columns);
        let label = |&i: &usize| {
            Label::new(&self.cost_text(i), self.x_of(self.pose.columns[i].x), self.lanes_top + 16.0, Ink::Wine)
        };
        let labels: Vec<Label> = visible.iter().map(label).collect();
        // Where one row is too tight, every other formula goes in a second.
        let needs_two_rows = labels.iter().any(|it| it.width() > room - 2.0);
        for (rank, label) in labels.into_iter().enumerate().filter(|(_, it)| it.width() <= 2.0 * room) {
            let y = if needs_two_rows { self.lanes_top + 9.0 + 15.0 * (rank % 2) as f64 } else { label.y };
            drawing.place_inside(Label { y, ..label });
        }
    }

    /// Such as `2x² + x`.
    fn cost_text(&self, i: usize) -> String {
        let (brewery, x) = (&self.instance.breweries()[i], &self.scene.look.words.x);
        let terms = [
            (&brewery.a, format!("{x}²"), false),
            (&brewery.b, x.clone(), false),
            (&brewery.fixed.size, String::new(), brewery.fixed.is_negative()),
        ];
        let mut text = String::new();
        for (factor, power, is_negative) in terms.into_iter().filter(|(factor, ..)| !factor.is_zero()) {
            text += match (text.is_empty(), is_negative) {
                (true, false) => "",
                (true, true) => "−",
                (false, false) => " + ",
                (false, true) => " − ",
            };
            text += &match self.write(&factor.into()) {
                factor if power.is_empty() => factor,
                factor if factor == "1" => power,
                factor if factor.contains('/') => format!("({factor}){power}"),
                factor => factor + &power,
            };
        }
        if text.is_empty() { "0".to_owned() } else { text }
    }
}
