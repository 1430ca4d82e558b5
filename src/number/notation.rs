//! Numbers in a few characters, for labels and sentences.

use super::fraction::Fraction;

/// A number that needs more characters than this is shown rounded.
const BRIEF_LENGTH: usize = 9;

/// One instance keeps to one.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Notation {
    /// A fraction wherever that is short.
    #[default]
    Fractions,
    Decimals,
}

impl Notation {
    /// The exact value if it is short, otherwise `≈` and four or five digits.
    pub fn write(self, value: &Fraction) -> String {
        self.exactly(value, BRIEF_LENGTH).unwrap_or_else(|| format!("≈{}", in_few_digits(value.to_f64(), 5)))
    }

    /// For a calculation on paper, where the exact value is not a click away: at least six digits, if it is rounded.
    pub fn write_at_length(self, value: &Fraction) -> String {
        self.exactly(value, BRIEF_LENGTH).unwrap_or_else(|| value.roughly(6))
    }

    /// The exact value, if it takes no more than `length` characters, which are at most 15.
    pub fn exactly(self, value: &Fraction, length: usize) -> Option<String> {
        // A digit holds less than four bits.
        let exact =
            value.if_short().filter(|it| it.numerator().bits().max(it.denominator().bits()) < 4 * length as u64)?;
        let fraction = (self == Self::Fractions).then(|| exact.to_string());
        let decimal = || Some(exact.as_coefficient()).filter(|it| !it.contains('/'));
        let is_short = |text: &String| text.len() <= length;
        fraction.filter(is_short).or_else(|| decimal().filter(is_short))
    }
}

/// A size to about so many significant digits, such as `7.3036`, `0.01235`, `123.46k` or `1.277e9`.
pub(crate) fn in_few_digits(size: f64, digits: usize) -> String {
    let scientific = |digits: usize| format!("{size:.places$e}", places = digits - 1);
    // Rounded first, since that may carry it over a power of ten.
    let rounded: f64 = scientific(digits).parse().unwrap_or(size);
    let fixed = |value: f64, digits: usize| {
        format!("{value:.places$}", places = (digits as f64 - 1.0 - value.log10().floor()).max(0.0) as usize)
    };
    match rounded {
        0.0 => "0".to_owned(),
        1e-3..1.0 => fixed(size, digits.min(4)),
        1.0..1e5 => fixed(if size < 10f64.powi(digits as i32) { rounded } else { size }, digits),
        1e5..1e6 => fixed(rounded / 1e3, digits) + "k",
        1e6..1e9 => fixed(rounded / 1e6, digits) + "M",
        _ => scientific(digits.min(4)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::read_fraction;

    #[test]
    fn a_number_is_exact_or_says_that_it_is_not() {
        let both = |text: &str| {
            [Notation::Fractions, Notation::Decimals].map(|it| it.write(&read_fraction(text, 1000).unwrap()))
        };
        assert_eq!(both("26/12"), ["13/6", "≈2.1667"]);
        assert_eq!(both("49/2"), ["49/2", "24.5"]);
        assert_eq!(both("101/2"), ["101/2", "50.5"]);
        assert_eq!(both("0.001562"), ["0.001562"; 2]);
        assert_eq!(both("239280460859/49774800"), ["≈4807.3"; 2]);
        assert_eq!(both("1e40"), ["≈1.000e40"; 2]);
        assert_eq!(both(&format!("{}/{}1", "2".repeat(900), "3".repeat(899))), ["≈0.6667"; 2]);
    }

    #[test]
    fn a_rounded_number_has_four_or_five_digits_at_any_size() {
        let sizes = [0.00123456, 7.303571, 9.999996, 31920.74, 99999.7, 123456.7, 127668185.8, 1276681858.0];
        let texts = ["0.001235", "7.3036", "10.000", "31921", "100.00k", "123.46k", "127.67M", "1.277e9"];
        assert_eq!(sizes.map(|size| in_few_digits(size, 5)), texts);
    }
}
