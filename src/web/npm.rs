//! What the npm package offers.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::{checked_solution, from_js, to_error, to_js};
use crate::methods::{AnyStep, Method};

/// How a text was read.
#[derive(Serialize, Tsify)]
struct Reading {
    /// What was guessed or left out and could change the answer, as the command says it.
    warnings: Vec<String>,
    /// The role of each column of a table, as a line `columns = …` would give it.
    roles: Vec<String>,
    /// For generators that were read from free text or with a doubt, the plain table of what was read.
    #[tsify(type = "string | null")]
    proposal: Option<String>,
}

#[wasm_bindgen(unchecked_return_type = "Reading")]
pub fn read(text: &str) -> Result<JsValue, JsValue> {
    let reading = crate::formats::read(text)?;
    let roles = reading.roles().into_iter().map(str::to_owned).collect();
    to_js(&Reading { warnings: reading.warnings(), roles, proposal: reading.proposal() })
}

#[wasm_bindgen(unchecked_return_type = "Plan")]
pub fn solve(text: &str) -> Result<JsValue, JsValue> {
    to_js(&checked_solution(text)?.plan())
}

/// The judge's two lines.
#[wasm_bindgen]
pub fn answer(text: &str) -> Result<String, JsValue> {
    Ok(checked_solution(text)?.to_string())
}

#[wasm_bindgen(unchecked_return_type = "Corner[]")]
pub fn curve(text: &str, #[wasm_bindgen(unchecked_param_type = "Method")] method: JsValue) -> Result<JsValue, JsValue> {
    to_js(&from_js::<Method>(method)?.curve(&text.parse()?, &mut |_, _| {}).map_err(to_error)?)
}

/// A lazy solver. The package wraps it in a generator.
#[wasm_bindgen]
pub struct Stepper(Box<dyn Iterator<Item = AnyStep>>);

#[wasm_bindgen]
impl Stepper {
    #[wasm_bindgen(constructor)]
    pub fn new(text: &str, #[wasm_bindgen(unchecked_param_type = "Method")] method: JsValue) -> Result<Self, JsValue> {
        Ok(Self(from_js::<Method>(method)?.steps(&text.parse()?)))
    }

    #[wasm_bindgen(unchecked_return_type = "StepOf[Method] | null")]
    pub fn advance(&mut self) -> Result<JsValue, JsValue> {
        to_js(&self.0.next())
    }
}
