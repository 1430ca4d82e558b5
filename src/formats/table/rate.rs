//! Tells a cost for each hour from an incremental cost, which is its slope, and turns the one into the other.

use super::formula::{Term, product, quotient};
use super::sheet::Sheet;
use super::split::content;
use crate::formats::cause::Cause;
use crate::formats::error::{ReadError, excerpt};
use crate::formats::heading::{is_incremental, mentions, simplified};
use crate::formats::wanted::Wanted;
use crate::number::Signed;

/// Whether a unit is for a longer time than an hour.
pub(super) fn is_long_term(unit: &str) -> bool {
    mentions("yr year month day 年 月 天", unit)
}

fn signed(power: usize) -> Signed {
    Signed::new(false, (power as u64).into())
}

/// Both lists go by the power of P.
pub(super) fn slope_of(coefficients: &[Signed]) -> Vec<Signed> {
    coefficients.iter().enumerate().skip(1).map(|(power, it)| product(it, &signed(power))).collect()
}

impl Sheet<'_> {
    /// Refuses a formula, or its heading, whose own name or unit says that it is something else than it is read as.
    pub fn check_rate(&self, part: &str, is_read_as_incremental: bool) -> Result<(), ReadError> {
        let text = simplified(&content(part)).replace(' ', "");
        let name = text.split_once('=').map_or("", |it| it.0);
        if mentions("/kw /gw", &text) || is_long_term(&text) {
            Err(ReadError::unexpected(self.text, part, Wanted::Formula))
        } else if !is_read_as_incremental && (text.contains("/mwh") || is_incremental(name)) {
            Err(self.refuse_rate(part))
        } else {
            Ok(())
        }
    }

    /// The cost for each hour, from the terms of the formula in `part`. An incremental cost gives no fixed part.
    pub fn hourly(&self, part: &str, mut terms: Vec<Term>, is_incremental: bool) -> Result<Vec<Term>, ReadError> {
        self.check_rate(part, is_incremental)?;
        if is_incremental {
            for term in &mut terms {
                term.power += 1;
                term.factor = quotient(&term.factor, &signed(term.power)).unwrap_or_default();
            }
            return Ok(terms);
        }
        // A title may speak of incremental costs above any table, but above straight lines it may mean them.
        let title = self.incremental_title.filter(|_| terms.iter().all(|term| term.power < 2));
        title.map_or(Ok(terms), |title| Err(self.refuse_rate(title)))
    }

    fn refuse_rate(&self, part: &str) -> ReadError {
        ReadError::at(self.text, part, Cause::Rate { found: excerpt(part.trim()) })
    }
}
