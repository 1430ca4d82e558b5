//! What is accepted. Anything within these limits is solved exactly.

use num_traits::Pow;
use serde::Serialize;

use crate::number::{Exact, Whole};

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
/// The most columns in a table of generators.
pub(crate) const MAX_COLUMNS: usize = 200;
/// The most stores in a sheet, which has a column for each.
pub(crate) const MAX_SHEET_STORES: usize = 2000;
/// The most lines with letters or digits in a table, lists or equations, and the most without numbers in a row
/// in any form.
pub(crate) const MAX_LINES: usize = 100_000;
/// The longest common denominator that the coefficients may call for, in bits. Time grows with its square.
pub(crate) const MAX_DENOMINATOR_BITS: usize = 16_384;
/// The most for those bits times the number of breweries and stores. Memory grows with it.
pub(crate) const MAX_TOTAL_DENOMINATOR_BITS: usize = 1 << 25;

/// How an instance is beyond the limits.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub(crate) enum Excess {
    #[error("expected at most {most} {limit}, found {found}")]
    TooMany { limit: Limit, most: usize, found: String },
    #[error(
        "expected coefficients whose common denominator fits {max_bits} bits at this size, found too many distinct \
         long ones; {}",
        .rounding.map_or("round them to fewer digits".to_owned(), |it| it.to_string())
    )]
    Arithmetic { max_bits: usize, rounding: Option<Rounding> },
}

/// A rounding that brings an instance within the arithmetic budget.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[error(
    "they would fit with {} rounded to {digits} significant digits",
    if *.only_quadratic { "the quadratic coefficients" } else { "every number" }
)]
pub(crate) struct Rounding {
    pub digits: usize,
    pub only_quadratic: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Limit {
    #[error("breweries")]
    Breweries,
    #[error("generators")]
    Generators,
    #[error("stores")]
    Stores,
    #[error("stores in a sheet (JSON has room for more)")]
    SheetStores,
    #[error("paths")]
    Paths,
    #[error("columns")]
    Columns,
    #[error("lines")]
    Lines,
    #[error("bytes of text")]
    Bytes,
}

impl Limit {
    pub fn most(self) -> usize {
        match self {
            Self::Breweries | Self::Generators => MAX_BREWERIES,
            Self::Stores => MAX_STORES,
            Self::SheetStores => MAX_SHEET_STORES,
            Self::Paths => MAX_PATHS,
            Self::Columns => MAX_COLUMNS,
            Self::Lines => MAX_LINES,
            Self::Bytes => MAX_TEXT_BYTES,
        }
    }

    pub fn admit(self, count: usize) -> Result<(), Excess> {
        if count <= self.most() { Ok(()) } else { Err(self.exceeded_by(count)) }
    }

    /// For a count that is a lower bound, because reading stopped at the limit.
    pub fn admit_so_far(self, count: usize) -> Result<(), Excess> {
        self.admit(count).map_err(|_| self.exceeded_by(format!("≥ {}", self.most() + 1)))
    }

    pub fn exceeded_by(self, found: impl ToString) -> Excess {
        Excess::TooMany { limit: self, most: self.most(), found: found.to_string() }
    }
}

/// Whether a value is short enough to be a coefficient.
pub(crate) fn is_short(value: &Exact) -> bool {
    let longer = value.numerator().max(value.denominator());
    longer.bits() <= 3 * MAX_DIGITS as u64 || *longer < Whole::from(10u32).pow(MAX_DIGITS)
}
