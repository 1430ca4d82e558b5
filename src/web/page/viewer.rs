//! One solved instance on the page: where it stands, and the facts for the panels.

use std::cell::OnceCell;

use js_sys::Date;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::memory::make_room;
use super::numbers::notation;
use super::paint::Hatching;
use crate::explain::{Bends, Merit};
use crate::instance::Id;
use crate::judge::{Judge, keeps_promise};
use crate::methods::timeline;
use crate::number::{Exact, Fraction};
use crate::scene::Scene;
use crate::timeline::{CutLine, Facts, Run, Stop, Target, Timeline};
use crate::web::{from_js, to_error, to_js};

/// A viewer soon holds several states, and each has every long amount of the record a few times over.
const MEMORY_PER_RECORD_BYTE: usize = 15;

#[wasm_bindgen]
pub struct Viewer {
    pub(super) timeline: Timeline,
    pub(super) scene: Scene,
    pub(super) bends: OnceCell<Bends>,
    pub(super) merit: Option<Merit>,
    pub(super) hatching: Option<Hatching>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Outline<'t> {
    volume: &'t Exact,
    cost: String,
    brewery_names: Vec<Option<&'t str>>,
    store_names: Vec<Option<&'t str>>,
    paths: usize,
    has_minimums_or_fixed_costs: bool,
    /// Whether the vessels' areas are litres.
    is_to_scale: bool,
    /// The room left in all the stores together.
    spare: Exact,
    /// Whether it is within the limits of QOJ, and of BZOJ, and yet breaks that judge's promise.
    breaks_promise: [bool; 2],
    /// The views that are not offered at this size, each with the most breweries and stores for which it is.
    too_large_for: Vec<(&'t str, usize)>,
}

/// Where the page stands in a run.
#[derive(Serialize, Tsify)]
struct Sight<'s> {
    stop: Stop,
    #[tsify(type = "MomentOf[keyof MomentOf]")]
    moment: Facts,
    line: Option<&'s CutLine>,
}

impl Viewer {
    pub(super) fn run(&mut self, view: &str) -> Result<&mut (dyn Run + 'static), JsValue> {
        self.timeline.run(view).ok_or_else(|| to_error(format!("no view is called {view}")))
    }
}

#[wasm_bindgen]
impl Viewer {
    #[wasm_bindgen(constructor)]
    pub fn new(record: &[u8], prefers_decimals: bool) -> Result<Self, JsValue> {
        make_room(record.len().saturating_mul(MEMORY_PER_RECORD_BYTE));
        let record = postcard::from_bytes(record).map_err(to_error)?;
        let timeline = timeline(record, notation(prefers_decimals)).map_err(to_error)?;
        Ok(Self { scene: Scene::new(&timeline.finish), timeline, bends: OnceCell::new(), merit: None, hatching: None })
    }

    #[wasm_bindgen(unchecked_return_type = "Outline")]
    pub fn outline(&self) -> Result<JsValue, JsValue> {
        let (solution, instance) = (&self.timeline.finish.solution, self.timeline.finish.instance());
        let room: Fraction = instance.stores().iter().map(|it| Fraction::from(&it.d)).sum();
        to_js(&Outline {
            volume: solution.volume(),
            cost: solution.cost().as_fraction(),
            brewery_names: instance.breweries().iter().map(|it| it.name.as_deref()).collect(),
            store_names: instance.stores().iter().map(|it| it.name.as_deref()).collect(),
            paths: instance.paths().len(),
            has_minimums_or_fixed_costs: instance.has_minimums_or_fixed_costs(),
            is_to_scale: self.scene.is_to_scale(),
            spare: (&room - &solution.volume().into()).exact(),
            breaks_promise: [Judge::Qoj, Judge::Bzoj]
                .map(|judge| judge.breaches(instance).is_empty() && !keeps_promise(judge, solution)),
            too_large_for: self.timeline.too_large_for(),
        })
    }

    /// Works towards a step for about `milliseconds` at most, and tells whether it is there. Once it has been, the
    /// view's other calls may be made.
    pub fn approach(&mut self, view: &str, step: usize, milliseconds: f64) -> Result<bool, JsValue> {
        let (run, started) = (self.run(view)?, Date::now());
        while !run.approach(step) {
            if Date::now() - started > milliseconds {
                return Ok(false);
            }
        }
        Ok(true)
    }

    #[wasm_bindgen(js_name = showStep, unchecked_return_type = "Sight")]
    pub fn show_step(&mut self, view: &str, step: usize, is_leap: bool) -> Result<JsValue, JsValue> {
        let run = self.run(view)?;
        let stop = run.course().stop(step);
        let (state, moment) = run.show(stop.step, is_leap);
        self.scene.show(state);
        to_js(&Sight { stop, moment, line: self.scene.state.cut.as_ref().and_then(|cut| cut.line.as_ref()) })
    }

    #[wasm_bindgen(js_name = showProof, unchecked_return_type = "Bound")]
    pub fn show_proof(&mut self) -> Result<JsValue, JsValue> {
        self.scene.show(self.timeline.finish.proof());
        to_js(&self.timeline.finish.bound())
    }

    #[wasm_bindgen(unchecked_return_type = "Course")]
    pub fn course(&mut self, view: &str) -> Result<JsValue, JsValue> {
        to_js(self.run(view)?.course())
    }

    #[wasm_bindgen(unchecked_return_type = "Stop")]
    pub fn neighbour(
        &mut self,
        view: &str,
        step: usize,
        is_forward: bool,
        #[wasm_bindgen(unchecked_param_type = "Stride")] stride: JsValue,
    ) -> Result<JsValue, JsValue> {
        to_js(&self.run(view)?.course().neighbour(step, is_forward, from_js(stride)?))
    }

    #[wasm_bindgen(unchecked_return_type = "Story | null")]
    pub fn story(&mut self, view: &str, chapter: usize) -> Result<JsValue, JsValue> {
        to_js(&self.run(view)?.story(chapter))
    }

    #[wasm_bindgen(unchecked_return_type = "Mistake[] | null")]
    pub fn mistakes(
        &mut self,
        view: &str,
        chapter: usize,
        #[wasm_bindgen(unchecked_param_type = "Id[]")] picks: JsValue,
    ) -> Result<JsValue, JsValue> {
        to_js(&self.run(view)?.mistakes(chapter, &from_js::<Vec<Id>>(picks)?))
    }

    #[wasm_bindgen(unchecked_return_type = "Details | null")]
    pub fn details(&self, brewery: Option<usize>, store: Option<usize>) -> Result<JsValue, JsValue> {
        to_js(
            &Target::numbered(brewery, store)
                .and_then(|target| self.timeline.finish.details(&self.scene.state, target)),
        )
    }

    #[wasm_bindgen(unchecked_return_type = "Ending | null")]
    pub fn ending(&self, brewery: Option<usize>, store: Option<usize>) -> Result<JsValue, JsValue> {
        to_js(&Target::numbered(brewery, store).and_then(|target| self.timeline.finish.ending(target)))
    }

    #[wasm_bindgen(js_name = breweriesBy, unchecked_return_type = "Id[]")]
    pub fn breweries_by(
        &self,
        #[wasm_bindgen(unchecked_param_type = "BreweryColumn")] column: JsValue,
    ) -> Result<JsValue, JsValue> {
        to_js(&self.timeline.finish.breweries_by(&self.scene.state, from_js(column)?))
    }

    #[wasm_bindgen(js_name = storesBy, unchecked_return_type = "Id[]")]
    pub fn stores_by(
        &self,
        #[wasm_bindgen(unchecked_param_type = "StoreColumn")] column: JsValue,
    ) -> Result<JsValue, JsValue> {
        to_js(&self.timeline.finish.stores_by(&self.scene.state, from_js(column)?))
    }

    #[wasm_bindgen(js_name = cheapestRoom, unchecked_return_type = "CheapestRoom | null")]
    pub fn cheapest_room(&self) -> Result<JsValue, JsValue> {
        to_js(&self.timeline.finish.cheapest_room())
    }
}
