//! The few numbers that may be negative: fixed costs, and the intercepts of lines.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::exact::Exact;
use super::fraction::Fraction;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Signed {
    is_negative: bool,
    pub size: Exact,
}

impl Signed {
    pub fn new(is_negative: bool, size: Exact) -> Self {
        Self { is_negative: is_negative && !size.is_zero(), size }
    }

    pub fn difference(gain: &Fraction, loss: &Fraction) -> Self {
        loss.distance_from(gain).map(|(is_negative, size)| Self::new(is_negative, size)).unwrap_or_default()
    }

    /// `start` plus all the terms.
    pub fn total<'t>(start: &Fraction, terms: impl Iterator<Item = &'t Self> + Clone) -> Self {
        let side = |is_negative: bool| -> Fraction {
            terms.clone().filter(|it| it.is_negative == is_negative).map(|it| Fraction::from(&it.size)).sum()
        };
        Self::difference(&(start + &side(false)), &side(true))
    }

    pub fn is_negative(&self) -> bool {
        self.is_negative
    }

    pub fn is_zero(&self) -> bool {
        self.size.is_zero()
    }

    pub fn as_coefficient(&self) -> String {
        format!("{}{}", self.sign(), self.size.as_coefficient())
    }

    fn sign(&self) -> &'static str {
        if self.is_negative { "-" } else { "" }
    }
}

impl fmt::Display for Signed {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}{}", self.sign(), self.size)
    }
}
