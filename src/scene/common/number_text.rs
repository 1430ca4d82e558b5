//! Writes the numbers of a frame in the middle of a move, which are known only as floats.

use super::geometry::is_same;
use crate::number::in_few_digits;

pub(crate) fn to_digits(value: f64, digits: usize) -> f64 {
    format!("{value:.places$e}", places = digits - 1).parse().unwrap_or(value)
}

/// Writes about `digits` significant digits, with `≈` in front if that rounds the value.
pub(crate) fn rounded_text(value: f64, digits: usize) -> String {
    let (sign, size) = (if value < 0.0 { "−" } else { "" }, value.abs());
    let short =
        if (1.0..1e6).contains(&size) && is_same(size, size.round()) { size.round() } else { to_digits(size, digits) };
    match is_same(short, size) {
        true if size == 0.0 || (1e-3..1e12).contains(&size) => format!("{sign}{short}"),
        true => format!("{sign}{short:e}"),
        false => format!("≈{sign}{}", in_few_digits(size, digits)),
    }
}

/// Such as `λ = 13/3` or `λ ≈ 4.33`.
pub(crate) fn level_text(number: &str) -> String {
    number.strip_prefix('≈').map_or_else(|| format!("λ = {number}"), |rounded| format!("λ ≈ {rounded}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_exact_or_says_that_it_is_not() {
        let values = [73.0, 54.75, 59.4444, 0.1 + 0.2, 0.0, -2.5, 1234567.8, 2e40, 0.0123456];
        let texts = ["73", "54.75", "≈59.44", "0.3", "0", "−2.5", "≈1.235M", "2e40", "≈0.01235"];
        assert_eq!(values.map(|it| rounded_text(it, 4)), texts);
    }
}
