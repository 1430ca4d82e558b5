//! Flows and capacities as text.

use super::graph::Graph;
use crate::number::Fraction;
use crate::scene::common::number_text::rounded_text;

/// A sum of more terms than these is written from floats.
const MAX_EXACT_TERMS: usize = 32;
/// An edge has room for fewer digits of a rounded number than a sentence has.
pub(super) const DIGITS: usize = 4;

impl Graph<'_> {
    pub(super) fn write(&self, value: &Fraction) -> String {
        let text = self.scene.write(value);
        if text.starts_with('≈') {
            format!("≈{}", rounded_text(value.to_f64(), DIGITS).trim_start_matches('≈'))
        } else {
            text
        }
    }

    pub(super) fn tell(&self, drawn: f64, own: &Fraction) -> String {
        if self.scene.has_reached(drawn, own) { self.write(own) } else { self.scene.tell(drawn, own) }
    }

    /// A sum over some members as this frame has it.
    pub(super) fn total(
        &self,
        members: &[usize],
        drawn: impl Fn(usize) -> f64,
        own: impl Fn(usize) -> Fraction,
    ) -> (f64, String) {
        let sum = members.iter().map(|&it| drawn(it)).sum();
        let text = match members {
            [member] => self.tell(sum, &own(*member)),
            _ if members.len() <= MAX_EXACT_TERMS => self.tell(sum, &members.iter().map(|&it| own(it)).sum()),
            _ => rounded_text(sum, DIGITS),
        };
        (sum, text)
    }
}
