//! What is accepted. Anything within these limits is solved exactly.

/// The most breweries in an instance.
pub(crate) const MAX_BREWERIES: usize = 20_000;
/// The most stores in an instance.
pub(crate) const MAX_STORES: usize = 20_000;
/// The most paths in an instance.
pub(crate) const MAX_PATHS: usize = 500_000;
/// The longest text or file, in bytes.
pub(crate) const MAX_TEXT_BYTES: usize = 32 << 20;
/// The most digits above or below the line of a coefficient in lowest terms.
pub(crate) const MAX_DIGITS: usize = 60;
/// The most digits in a row, and the largest exponent, in a coefficient as written. Leaves room for padding zeros.
pub(crate) const MAX_WRITTEN_DIGITS: usize = 100;
/// The most characters in a name.
pub(crate) const MAX_NAME_CHARS: usize = 100;
/// The longest common denominator that the coefficients may call for, in bits. Time grows with its square.
pub(crate) const MAX_DENOMINATOR_BITS: usize = 16_384;
/// The most for those bits times the number of breweries and stores. Memory grows with it.
pub(crate) const MAX_TOTAL_DENOMINATOR_BITS: usize = 1 << 25;
