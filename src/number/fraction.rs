//! Fractions that are not kept in lowest terms.

use std::cmp::Ordering;
use std::iter::Sum;
use std::ops::{Add, Div, Mul, Sub};

use num_traits::{One, ToPrimitive, Zero};
use serde::{Deserialize, Serialize};

use super::Whole;
use super::exact::Exact;
use super::gcd::gcd;

const WORD: f64 = (1u128 << 64) as f64;

/// `parts / scale`, compared by value. The scale is positive.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Fraction {
    pub parts: Whole,
    pub scale: Whole,
}

impl Fraction {
    pub fn new(parts: Whole, scale: Whole) -> Self {
        Self { parts, scale }
    }

    pub fn of(parts: &Whole, scale: &Whole) -> Self {
        if parts.is_zero() { Self::default() } else { Self::new(parts.clone(), scale.clone()) }
    }

    pub fn is_zero(&self) -> bool {
        self.parts.is_zero()
    }

    pub fn exact(&self) -> Exact {
        Exact::reducing(&self.parts, &self.scale)
    }

    /// Close enough to draw with, even when both terms are beyond the range of a float.
    pub fn to_f64(&self) -> f64 {
        // A frame converts thousands. Most are short, and wasm has no quick way with 128 bits or with powers.
        if let Some((parts, scale)) = self.parts.to_u64().zip(self.scale.to_u64()) {
            return parts as f64 / scale as f64;
        }
        let leading = |whole: &Whole| {
            let mut words = whole.iter_u64_digits().rev();
            let value = words.by_ref().take(2).fold(0.0, |high, word| high * WORD + word as f64);
            (value, words.len() as i32)
        };
        let ((parts, up), (scale, down)) = (leading(&self.parts), leading(&self.scale));
        if up == down { parts / scale } else { parts / scale * WORD.powi(up - down) }
    }

    /// Combines the parts of both over their least common scale.
    fn combine(&self, other: &Self, combine_parts: impl Fn(Whole, &Whole) -> Whole) -> Self {
        if self.scale == other.scale || other.is_zero() {
            return Self::new(combine_parts(self.parts.clone(), &other.parts), self.scale.clone());
        }
        let shared = gcd(&self.scale, &other.scale);
        let (own_factor, other_factor) = (&other.scale / &shared, &self.scale / &shared);
        let parts = combine_parts(&self.parts * &own_factor, &(&other.parts * other_factor));
        Self::new(parts, &self.scale * own_factor)
    }

    /// Unless they are equal: whether this is the larger, and by how much they differ.
    pub fn distance_from(&self, other: &Self) -> Option<(bool, Exact)> {
        match self.cmp(other) {
            Ordering::Equal => None,
            Ordering::Greater => Some((true, (self - other).exact())),
            Ordering::Less => Some((false, (other - self).exact())),
        }
    }

    pub fn add_in_place(&mut self, other: &Self) {
        if self.is_zero() {
            self.clone_from(other);
        } else if self.scale == other.scale {
            self.parts += &other.parts;
        } else {
            *self = &*self + other;
        }
    }

    /// The caller makes sure that the difference is not negative.
    pub fn subtract_in_place(&mut self, other: &Self) {
        if self.scale == other.scale {
            self.parts -= &other.parts;
        } else {
            *self = &*self - other;
        }
    }
}

impl Default for Fraction {
    fn default() -> Self {
        Self::new(Whole::ZERO, Whole::one())
    }
}

impl From<&Exact> for Fraction {
    fn from(exact: &Exact) -> Self {
        Self::of(exact.numerator(), exact.denominator())
    }
}

impl Add for &Fraction {
    type Output = Fraction;

    fn add(self, other: Self) -> Fraction {
        self.combine(other, |own, other| own + other)
    }
}

/// The caller makes sure that the difference is not negative.
impl Sub for &Fraction {
    type Output = Fraction;

    fn sub(self, other: Self) -> Fraction {
        self.combine(other, |own, other| own - other)
    }
}

impl Mul for &Fraction {
    type Output = Fraction;

    fn mul(self, other: Self) -> Fraction {
        Fraction::new(&self.parts * &other.parts, &self.scale * &other.scale)
    }
}

/// The caller makes sure that the divisor is not zero.
impl Div for &Fraction {
    type Output = Fraction;

    fn div(self, other: Self) -> Fraction {
        Fraction::new(&self.parts * &other.scale, &self.scale * &other.parts)
    }
}

/// Adds in pairs, so that only the last few additions work on very long numbers.
impl Sum for Fraction {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        let mut sums: Vec<Self> = Vec::new();
        for term in terms.filter(|term| !term.is_zero()) {
            match sums.last_mut() {
                Some(last) if last.scale == term.scale => last.parts += term.parts,
                _ => sums.push(term),
            }
        }
        while sums.len() > 1 {
            let pairs = sums.chunks(2);
            sums = pairs.map(|pair| pair.get(1).map_or_else(|| pair[0].clone(), |next| &pair[0] + next)).collect();
        }
        sums.pop().unwrap_or_default()
    }
}

impl Ord for Fraction {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.scale == other.scale || self.is_zero() || other.is_zero() {
            return self.parts.cmp(&other.parts);
        }
        // The lengths of the cross products often settle it without multiplying.
        let [own_bits, other_bits] = [self.parts.bits() + other.scale.bits(), other.parts.bits() + self.scale.bits()];
        if own_bits.abs_diff(other_bits) > 1 {
            return own_bits.cmp(&other_bits);
        }
        (&self.parts * &other.scale).cmp(&(&other.parts * &self.scale))
    }
}

impl PartialOrd for Fraction {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Fraction {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Fraction {}
