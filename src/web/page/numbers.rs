//! Numbers as the page writes and reads them.

use wasm_bindgen::prelude::*;

use super::text::read_number;
use crate::formats::normalise;
use crate::instance::MAX_WRITTEN_DIGITS;
use crate::number::{Notation, read_fraction};

pub(super) fn notation(prefers_decimals: bool) -> Notation {
    if prefers_decimals { Notation::Decimals } else { Notation::Fractions }
}

/// The exact value if it is short, otherwise `≈` and a rounded one.
#[wasm_bindgen]
pub fn written(exact: &str, prefers_decimals: bool) -> Result<String, JsValue> {
    Ok(notation(prefers_decimals).write(&read_number(exact)?))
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
    let short =
        (exact.len() < 40).then(|| value.exact().as_coefficient()).filter(|it| it.len() <= 14 && !it.contains('/'));
    Ok(short.unwrap_or_else(|| value.roughly((whole_digits + 3).max(6))))
}
