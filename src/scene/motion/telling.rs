//! Numbers as a frame writes them.

use super::scene::Scene;
use crate::number::Fraction;
use crate::scene::common::geometry::is_same;
use crate::scene::common::number_text::rounded_text;

impl Scene {
    pub(in crate::scene) fn write(&self, value: &Fraction) -> String {
        self.finish.notation.write(value)
    }

    /// Whether what is drawn is the state's own value, and not one on the way there.
    pub(in crate::scene) fn has_reached(&self, drawn: f64, own: &Fraction) -> bool {
        self.progress >= 1.0 || is_same(drawn, own.to_f64())
    }

    /// The text for a value as it is drawn: exact at rest, and rounded in the middle of a move.
    pub(in crate::scene) fn tell(&self, drawn: f64, own: &Fraction) -> String {
        if self.has_reached(drawn, own) { self.write(own) } else { rounded_text(drawn, 3) }
    }

    pub(in crate::scene) fn in_litres(&self, number: &str) -> String {
        self.look.words.litres.replace("{}", number)
    }
}
