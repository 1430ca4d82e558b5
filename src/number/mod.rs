//! Exact non-negative numbers.
//!
//! [`Exact`] is what users see, and they see it in lowest terms. Reducing costs a gcd, so work in progress is kept in a
//! [`Fraction`], which is reduced only when somebody looks at it.

mod exact;
mod fraction;
mod gcd;
mod notation;
mod short;
mod signed;
mod spelling;

pub use exact::Exact;
pub(crate) use fraction::Fraction;
pub(crate) use gcd::{divide, gcd, grow_to_multiple};
pub(crate) use notation::{Notation, in_few_digits};
pub(crate) use signed::Signed;
pub use spelling::NumberError;
pub(crate) use spelling::{MAX_ANSWER_DIGITS, read_fraction};

/// A whole number of any size. One that fits a machine word is stored without allocating.
pub(crate) type Whole = num_bigint::BigUint;
