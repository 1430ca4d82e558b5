//! The public number type.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;

use num_rational::Ratio;
use num_traits::{One, ToPrimitive, Zero};
use serde::{Serialize, Serializer};

use super::Whole;
use super::gcd::gcd;

/// A non-negative rational number of any size, in lowest terms.
///
/// It prints, and serialises, as `12` or `713/12`, and parses from those and from decimals:
///
/// ```
/// let a: gensokyo::Exact = "0.001562".parse()?;
/// assert_eq!(a.to_string(), "781/500000");
/// # Ok::<(), gensokyo::NumberError>(())
/// ```
#[derive(Clone, Default)]
pub struct Exact {
    ratio: Ratio<Whole>,
    /// Whether the terms may still have a common factor. Nothing public shows them so.
    is_deferred: bool,
}

impl Exact {
    /// About four times as quick as `Ratio::new`, from 1,000 bits to 7,000.
    pub(crate) fn reducing(parts: &Whole, scale: &Whole) -> Self {
        let shared = gcd(parts, scale);
        Self { ratio: Ratio::new_raw(parts / &shared, scale / &shared), is_deferred: false }
    }

    /// The same number, but reduced only when it is written out. The page draws a pour's thousands of quotas without
    /// writing them, and reducing each would take longer than the rest of a seek.
    pub(crate) fn deferring(parts: Whole, scale: &Whole) -> Self {
        if parts.is_zero() {
            Self::default()
        } else {
            Self { ratio: Ratio::new_raw(parts, scale.clone()), is_deferred: true }
        }
    }

    fn lowest(&self) -> Cow<'_, Ratio<Whole>> {
        match self.is_deferred {
            true => Cow::Owned(Self::reducing(self.numerator(), self.denominator()).ratio),
            false => Cow::Borrowed(&self.ratio),
        }
    }

    /// This and the next are in lowest terms, except in the numbers of a step.
    pub(crate) fn numerator(&self) -> &Whole {
        self.ratio.numer()
    }

    pub(crate) fn denominator(&self) -> &Whole {
        self.ratio.denom()
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.ratio.is_zero()
    }

    pub(crate) fn is_integer(&self) -> bool {
        self.lowest().is_integer()
    }

    pub(crate) fn to_integer(&self) -> Option<u64> {
        self.is_integer().then(|| self.lowest().numer().to_u64())?
    }

    /// The whole part of half of this.
    pub(crate) fn halved(&self) -> Self {
        Self { ratio: (&self.ratio / Whole::from(2u32)).trunc(), is_deferred: false }
    }

    /// How many parts this is when one is `scale` parts. `scale` is a multiple of the denominator.
    pub(crate) fn in_parts(&self, scale: &Whole) -> Whole {
        if self.denominator().is_one() {
            self.numerator() * scale
        } else {
            scale / self.denominator() * self.numerator()
        }
    }

    /// `p/q` even for a whole number, as the judge wants the cost.
    pub(crate) fn as_fraction(&self) -> String {
        let lowest = self.lowest();
        format!("{}/{}", lowest.numer(), lowest.denom())
    }

    /// An approximation, for display.
    pub fn to_f64(&self) -> f64 {
        self.ratio.to_f64().unwrap_or(f64::INFINITY)
    }
}

impl From<u64> for Exact {
    fn from(value: u64) -> Self {
        Self { ratio: Ratio::from_integer(value.into()), is_deferred: false }
    }
}

impl fmt::Display for Exact {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.lowest().fmt(formatter)
    }
}

impl fmt::Debug for Exact {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

// `Ratio` compares by a recursion as deep as the numbers are long. That is 200 times slower at 1,000 bits, and overflows
// a 1 MB stack at 14,000.
impl Ord for Exact {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.denominator() == other.denominator() {
            return self.numerator().cmp(other.numerator());
        }
        (self.numerator() * other.denominator()).cmp(&(other.numerator() * self.denominator()))
    }
}

impl PartialOrd for Exact {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Exact {
    fn eq(&self, other: &Self) -> bool {
        if self.is_deferred || other.is_deferred {
            return self.cmp(other).is_eq();
        }
        self.numerator() == other.numerator() && self.denominator() == other.denominator()
    }
}

impl Eq for Exact {}

impl Serialize for Exact {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            serializer.collect_str(self)
        } else {
            let lowest = self.lowest();
            (lowest.numer(), lowest.denom()).serialize(serializer)
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{long_number, seeded};

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn a_deferred_number_cannot_be_told_from_a_reduced_one(x in long_number(), y in long_number(), shared in 1..99u32) {
            let (parts, scale) = (x * shared, (y + 1u32) * shared);
            let (reduced, deferred) = (Exact::reducing(&parts, &scale), Exact::deferring(parts, &scale));
            let seen = |number: &Exact| (format!("{number} {number:?}"), number.as_fraction(), number.to_f64(), number.to_integer());
            prop_assert_eq!(seen(&deferred), seen(&reduced));
            prop_assert!(deferred == reduced && deferred.cmp(&reduced).is_eq());
        }
    }
}
