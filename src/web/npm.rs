//! What the npm package offers.

use wasm_bindgen::prelude::*;

use super::{checked_solution, to_js};
use crate::methods::{Steps, steps};

#[wasm_bindgen(unchecked_return_type = "Plan")]
pub fn solve(text: &str) -> Result<JsValue, JsValue> {
    to_js(&checked_solution(text)?.plan())
}

/// The judge's two lines.
#[wasm_bindgen]
pub fn answer(text: &str) -> Result<String, JsValue> {
    Ok(checked_solution(text)?.to_string())
}

/// The lazy solver. The package wraps it in a generator.
#[wasm_bindgen]
pub struct Stepper(Steps);

#[wasm_bindgen]
impl Stepper {
    #[wasm_bindgen(constructor)]
    pub fn new(text: &str) -> Result<Self, JsValue> {
        Ok(Self(steps(&text.parse()?)))
    }

    #[wasm_bindgen(unchecked_return_type = "Step | null")]
    pub fn advance(&mut self) -> Result<JsValue, JsValue> {
        to_js(&self.0.next())
    }
}
