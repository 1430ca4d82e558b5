//! Numbers as the page writes and reads them.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::formats::normalise;
use crate::instance::MAX_WRITTEN_DIGITS;
use crate::number::{Exact, Fraction, Notation, in_few_digits, read_fraction};
use crate::web::{to_error, to_js};

/// An answer has room for more characters than a number in a sentence.
const ANSWER_LENGTH: usize = 14;

/// For numbers that the wasm itself wrote, or that the link decoder has bounded.
pub(super) fn read_number(text: &str) -> Result<Fraction, JsValue> {
    read_fraction(text, usize::MAX).map_err(to_error)
}

#[derive(Serialize, Tsify)]
struct Change {
    rose: bool,
    by: Exact,
}

#[wasm_bindgen(unchecked_return_type = "Change | null")]
pub fn change(before: &str, after: &str) -> Result<JsValue, JsValue> {
    to_js(&read_number(after)?.distance_from(&read_number(before)?).map(|(rose, by)| Change { rose, by }))
}

pub(super) fn notation(prefers_decimals: bool) -> Notation {
    if prefers_decimals { Notation::Decimals } else { Notation::Fractions }
}

/// The exact value if it is short, otherwise `≈` and a rounded one.
#[wasm_bindgen]
pub fn written(exact: &str, prefers_decimals: bool) -> Result<String, JsValue> {
    Ok(notation(prefers_decimals).write(&read_number(exact)?))
}

/// For a value that is known only as a float.
#[wasm_bindgen]
pub fn rounded(size: f64) -> String {
    format!("≈{}", in_few_digits(size, 5))
}

/// What the user typed, in lowest terms, unless it is no number.
#[wasm_bindgen]
pub fn typed(text: &str) -> Option<String> {
    let value = read_fraction(&normalise(&text.replace(' ', "")), 100 * MAX_WRITTEN_DIGITS).ok()?;
    Some(value.exact().to_string()).filter(|it| it.len() <= 100 * MAX_WRITTEN_DIGITS)
}

/// An answer as a decimal: exact if that is short, and otherwise `≈` and at least three places.
#[wasm_bindgen]
pub fn decimal(exact: &str) -> Result<String, JsValue> {
    let value = read_number(exact)?;
    let whole_digits = value.to_f64().max(1.0).log10() as usize + 1;
    Ok(Notation::Decimals.exactly(&value, ANSWER_LENGTH).unwrap_or_else(|| value.roughly((whole_digits + 3).max(6))))
}
