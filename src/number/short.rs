//! Finds out whether a long fraction reduces to a short one. Nearly none does, and a gcd takes long to say so.

use num_traits::ToPrimitive;

use super::Whole;
use super::exact::Exact;
use super::fraction::Fraction;

/// The leading bits of two terms fix their ratio closely enough to tell apart all fractions with terms this long.
const SHORT_BITS: u32 = 60;

impl Fraction {
    /// In lowest terms, if neither then has more than [`SHORT_BITS`].
    pub fn if_short(&self) -> Option<Exact> {
        let shift = self.parts.bits().max(self.scale.bits()).saturating_sub(u128::BITS.into());
        let (mut dividend, mut divisor) = ((&self.parts >> shift).to_u128()?, (&self.scale >> shift).to_u128()?);
        // If there is such a fraction, it is the last short one among the convergents of that ratio.
        let (mut earlier, mut latest) = ([0, 1], [1, 0]);
        while let Some(quotient) = dividend.checked_div(divisor) {
            let next = [0, 1].map(|term| quotient.saturating_mul(latest[term]).saturating_add(earlier[term]));
            if next[0].max(next[1]) >> SHORT_BITS > 0 {
                break;
            }
            (earlier, latest) = (latest, next);
            (dividend, divisor) = (divisor, dividend - quotient * divisor);
        }
        let [parts, scale] = latest.map(Whole::from);
        (&self.parts * &scale == &self.scale * &parts).then(|| Exact::reducing(&parts, &scale))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{long_number, seeded};

    fn word() -> impl Strategy<Value = u64> {
        (prop_oneof![any::<u64>(), Just(u64::MAX)], prop_oneof![0..64, 2..6]).prop_map(|(bits, shift)| bits >> shift)
    }

    proptest! {
        #![proptest_config(seeded(5000))]

        #[test]
        fn agrees_with_reducing(parts in word(), scale in word(), shared in long_number(), nudge in 0..2u32) {
            let shared = shared + 1u32;
            let value = Fraction::new(&shared * parts + nudge, shared * scale.max(1));
            let is_short = |it: &Exact| it.numerator().bits().max(it.denominator().bits()) <= SHORT_BITS.into();
            prop_assert_eq!(value.if_short(), Some(value.exact()).filter(is_short));
        }
    }
}
