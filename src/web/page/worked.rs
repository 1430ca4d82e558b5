//! The viewer's facts for a worked solution. None of them moves the page.

use wasm_bindgen::prelude::*;

use super::viewer::Viewer;
use crate::web::to_js;

#[wasm_bindgen]
impl Viewer {
    /// Of the round that this step decides.
    #[wasm_bindgen(unchecked_return_type = "Working | null")]
    pub fn working(&mut self, view: &str, step: usize) -> Result<JsValue, JsValue> {
        let run = self.run(view)?;
        while !run.approach(step) {}
        let (state, _) = run.show(step, false);
        to_js(&self.timeline.finish.working(&state))
    }

    /// Those of the breweries from one index up to another.
    #[wasm_bindgen(js_name = planRows, unchecked_return_type = "PlanRow[]")]
    pub fn plan_rows(&self, from: usize, to: usize, x: &str) -> Result<JsValue, JsValue> {
        to_js(&self.timeline.finish.plan_rows(from..to, x))
    }

    #[wasm_bindgen(js_name = planTotals, unchecked_return_type = "PlanTotals")]
    pub fn plan_totals(&self) -> Result<JsValue, JsValue> {
        to_js(&self.timeline.finish.plan_totals())
    }
}
