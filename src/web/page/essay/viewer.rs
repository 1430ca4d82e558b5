//! Facts about a solved instance that only the essay shows.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::methods::tangents::Section;
use crate::methods::{Step, steps};
use crate::number::{Exact, Fraction};
use crate::timeline::{State, Status};
use crate::web::page::numbers::read_number;
use crate::web::page::viewer::Viewer;
use crate::web::{to_error, to_js};

/// Some amounts, one for each brewery, and what they come to.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Bill {
    amounts: Vec<Exact>,
    marginal_costs: Vec<Exact>,
    cost: Exact,
}

/// Of each kind of number that a program meets, the one with the longest denominator.
#[derive(Serialize, Tsify)]
struct Longest {
    amount: Length,
    cost: Length,
    level: Length,
}

#[derive(Serialize, Tsify)]
struct Length {
    number: Exact,
    bits: u64,
}

fn longest(numbers: impl IntoIterator<Item = Exact>) -> Length {
    let number = numbers.into_iter().max_by_key(|number| number.denominator().bits()).unwrap_or_default();
    Length { bits: number.denominator().bits(), number }
}

impl Viewer {
    fn bill_for(&self, amounts: &[Fraction]) -> Result<JsValue, JsValue> {
        let each = || self.timeline.finish.instance().breweries().iter().zip(amounts);
        to_js(&Bill {
            amounts: amounts.iter().map(Fraction::exact).collect(),
            marginal_costs: each().map(|(brewery, amount)| brewery.marginal_cost(amount).exact()).collect(),
            cost: each().map(|(brewery, amount)| brewery.running_cost(amount)).sum::<Fraction>().exact(),
        })
    }
}

#[wasm_bindgen]
impl Viewer {
    #[wasm_bindgen(unchecked_return_type = "Bill")]
    pub fn bill(&self, amounts: Vec<String>) -> Result<JsValue, JsValue> {
        self.bill_for(&amounts.iter().map(|amount| read_number(amount)).collect::<Result<Vec<_>, _>>()?)
    }

    #[wasm_bindgen(js_name = bestBill, unchecked_return_type = "Bill")]
    pub fn best_bill(&self) -> Result<JsValue, JsValue> {
        self.bill_for(&self.timeline.finish.state().quotas)
    }

    /// The finished groups with a plan of the reader's: an amount for each brewery, and a flow for each path.
    #[wasm_bindgen(js_name = showTrial)]
    pub fn show_trial(&mut self, amounts: Vec<String>, flows: Vec<String>) -> Result<(), JsValue> {
        let (finish, instance) = (&self.timeline.finish, self.timeline.finish.instance());
        if amounts.len() != instance.breweries().len() || flows.len() != instance.paths().len() {
            return Err(to_error("there must be one amount for each brewery, and one flow for each path"));
        }
        let quotas = amounts.iter().map(|amount| read_number(amount)).collect::<Result<_, _>>()?;
        let mut state = State { lanes: finish.state().lanes.clone(), quotas, ..State::start(instance) };
        let flows: Vec<_> = flows.iter().map(|flow| read_number(flow)).collect::<Result<_, _>>()?;
        state.add_flows(flows.into_iter().enumerate());
        state.lanes.iter_mut().for_each(|lane| (lane.status, lane.level) = (Status::Given, None));
        self.scene.show(state);
        Ok(())
    }

    /// The level of each settled group that has any wine, from the lowest.
    pub fn levels(&self) -> Vec<String> {
        let levels = self.timeline.finish.state().lanes.iter().filter_map(|lane| lane.level.as_ref());
        levels.map(|level| level.exact().to_string()).collect()
    }

    #[wasm_bindgen(js_name = showSection, unchecked_return_type = "Section | null")]
    pub fn show_section(&mut self, level: &str) -> Result<JsValue, JsValue> {
        let (state, section) = Section::at(self.timeline.finish.instance(), &read_number(level)?).unzip();
        state.into_iter().for_each(|state| self.scene.show(state));
        to_js(&section)
    }

    #[wasm_bindgen(unchecked_return_type = "Corner[]")]
    pub fn corners(&self) -> Result<JsValue, JsValue> {
        to_js(&self.timeline.finish.curve().corners())
    }

    #[wasm_bindgen(unchecked_return_type = "Longest")]
    pub fn longest(&self) -> Result<JsValue, JsValue> {
        let finish = &self.timeline.finish;
        let levels = steps(finish.instance()).filter_map(|step| match step {
            Step::Pour { level, .. } => Some(level),
            _ => None,
        });
        to_js(&Longest {
            amount: longest(finish.state().quotas.iter().map(Fraction::exact)),
            cost: longest([finish.solution.cost().clone()]),
            level: longest(levels),
        })
    }
}
