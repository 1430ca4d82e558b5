//! One solved instance on the page: where it stands, what that looks like, and the facts for the panels.

use std::cell::OnceCell;

use js_sys::Date;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::paint::{Hatching, paint};
use super::text::read_number;
use crate::instance::Id;
use crate::judge::{Judge, judge_answer, keeps_promise};
use crate::number::{Exact, Fraction};
use crate::scene::Scene;
use crate::timeline::{Focus, Supply, Target, Timeline};
use crate::web::{from_js, to_error, to_js};

const PATHS_BETWEEN_LOOKS_AT_THE_CLOCK: usize = 128;
/// A dragged level snaps to a corner of the supply curve within this share of the axis.
const SNAP: f64 = 0.002;

#[wasm_bindgen]
pub struct Viewer {
    timeline: Timeline,
    scene: Scene,
    supply: OnceCell<Supply>,
    hatching: Option<Hatching>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Outline<'t> {
    volume: &'t Exact,
    cost: String,
    brewery_names: Vec<Option<&'t str>>,
    store_names: Vec<Option<&'t str>>,
    paths: usize,
    /// Whether it is within the limits of QOJ, and of BZOJ, and yet breaks that judge's promise.
    breaks_promise: [bool; 2],
    last_step: usize,
    rounds: Vec<RoundOutline>,
}

#[derive(Serialize, Tsify)]
struct RoundOutline {
    /// Its first and last steps.
    first: usize,
    last: usize,
    parent: Option<usize>,
    splits: bool,
}

#[wasm_bindgen]
impl Viewer {
    #[wasm_bindgen(constructor)]
    pub fn new(record: &[u8]) -> Result<Self, JsValue> {
        let mut timeline = Timeline::new(postcard::from_bytes(record).map_err(to_error)?).map_err(to_error)?;
        let state = timeline.state(0);
        Ok(Self { scene: Scene::new(&timeline, state), timeline, supply: OnceCell::new(), hatching: None })
    }

    #[wasm_bindgen(unchecked_return_type = "Outline")]
    pub fn outline(&self) -> Result<JsValue, JsValue> {
        let (timeline, instance) = (&self.timeline, self.timeline.instance());
        let rounds = timeline.rounds.iter().map(|it| RoundOutline {
            first: it.first_step,
            last: it.last_step(),
            parent: it.parent,
            splits: it.rest.is_some(),
        });
        to_js(&Outline {
            volume: timeline.solution.volume(),
            cost: timeline.solution.cost().as_fraction(),
            brewery_names: instance.breweries().iter().map(|it| it.name.as_deref()).collect(),
            store_names: instance.stores().iter().map(|it| it.name.as_deref()).collect(),
            paths: instance.paths().len(),
            breaks_promise: [Judge::Qoj, Judge::Bzoj]
                .map(|judge| judge.breaches(instance).is_empty() && !keeps_promise(judge, &timeline.solution)),
            last_step: timeline.last_step(),
            rounds: rounds.collect(),
        })
    }

    /// Goes to a step. If that takes more than about `milliseconds` it gives null, and a further call carries on.
    #[wasm_bindgen(js_name = showStep, unchecked_return_type = "Moment | null")]
    pub fn show_step(&mut self, step: usize, milliseconds: f64) -> Result<JsValue, JsValue> {
        let started = Date::now();
        while !self.timeline.approach(step, PATHS_BETWEEN_LOOKS_AT_THE_CLOCK) {
            if Date::now() - started > milliseconds {
                return Ok(JsValue::NULL);
            }
        }
        self.scene.state = self.timeline.state(step);
        self.scene.begin_move(&self.timeline);
        to_js(&self.timeline.moment(step, &self.scene.state))
    }

    #[wasm_bindgen(js_name = showProof, unchecked_return_type = "Bound")]
    pub fn show_proof(&mut self) -> Result<JsValue, JsValue> {
        self.scene.state = self.timeline.state(usize::MAX);
        self.scene.state.focus = Focus::Proof;
        self.scene.begin_move(&self.timeline);
        to_js(&self.timeline.bound())
    }

    #[wasm_bindgen(js_name = showWater, unchecked_return_type = "Rise")]
    pub fn show_water(&mut self, level: &str) -> Result<JsValue, JsValue> {
        let level = read_number(level)?.min(self.supply().top().clone());
        if self.scene.state.water().is_none() {
            self.scene.state = self.timeline.state(usize::MAX);
        }
        self.timeline.flood(&mut self.scene.state, level);
        self.scene.begin_move(&self.timeline);
        to_js(&self.timeline.rise(self.supply(), &self.scene.state))
    }

    fn supply(&self) -> &Supply {
        self.supply.get_or_init(|| Supply::of(&self.timeline))
    }

    /// Volume and level of each corner of the supply curve, in turn.
    #[wasm_bindgen(js_name = supplyCurve)]
    pub fn supply_curve(&self) -> Vec<f64> {
        self.supply().corners.iter().flat_map(|corner| [corner.volume.to_f64(), corner.level.to_f64()]).collect()
    }

    /// The level of the next corner up or down.
    #[wasm_bindgen(js_name = nextLevel)]
    pub fn next_level(&self, level: &str, upward: bool) -> Result<String, JsValue> {
        Ok(self.supply().next_level(&read_number(level)?, upward).exact().to_string())
    }

    /// A tidy level at about this share of the way up to the highest one.
    #[wasm_bindgen(js_name = levelAt)]
    pub fn level_at(&self, share: f64) -> Result<String, JsValue> {
        let rough = self.scene.level_at(share.clamp(0.0, 1.0) * self.scene.height_of(self.supply().top().to_f64()));
        let level = read_number(&format!("{:.3e}", rough.max(0.0)))?;
        let corners = [false, true].map(|upward| self.supply().next_level(&level, upward));
        let is_near = |corner: &&Fraction| (self.share_of(corner.to_f64()) - share).abs() <= SNAP;
        let corner = if share >= 1.0 { Some(self.supply().top()) } else { corners.into_iter().find(is_near) };
        Ok(corner.unwrap_or(&level).exact().to_string())
    }

    #[wasm_bindgen(js_name = shareOf)]
    pub fn share_of(&self, level: f64) -> f64 {
        let top = self.scene.height_of(self.supply().top().to_f64());
        if top > 0.0 { (self.scene.height_of(level) / top).clamp(0.0, 1.0) } else { 1.0 }
    }

    #[wasm_bindgen(unchecked_return_type = "Summary | null")]
    pub fn summary(&self, round: usize) -> Result<JsValue, JsValue> {
        to_js(&(round < self.timeline.rounds.len()).then(|| self.timeline.summary(round)))
    }

    #[wasm_bindgen(js_name = breweriesOf, unchecked_return_type = "Id[]")]
    pub fn breweries_of(&self, round: usize) -> Result<JsValue, JsValue> {
        let members = if round < self.timeline.rounds.len() { self.timeline.breweries_of(round) } else { &[] };
        to_js(&members.iter().copied().map(Id).collect::<Vec<_>>())
    }

    #[wasm_bindgen(unchecked_return_type = "Details | null")]
    pub fn details(&self, brewery: Option<usize>, store: Option<usize>) -> Result<JsValue, JsValue> {
        to_js(&Target::numbered(brewery, store).and_then(|target| self.timeline.details(&self.scene.state, target)))
    }

    #[wasm_bindgen(unchecked_return_type = "Verdict")]
    pub fn judge(&self, answer: &str) -> Result<JsValue, JsValue> {
        to_js(&judge_answer(&self.timeline.solution, answer))
    }
}

/// The picture.
#[wasm_bindgen]
impl Viewer {
    #[wasm_bindgen(js_name = setLook)]
    pub fn set_look(&mut self, #[wasm_bindgen(unchecked_param_type = "Look")] look: JsValue) -> Result<(), JsValue> {
        self.scene.look = from_js(look)?;
        Ok(())
    }

    pub fn select(&mut self, brewery: Option<usize>, store: Option<usize>) {
        self.scene.selected = Target::numbered(brewery, store).filter(|it| it.exists_in(self.timeline.instance()));
    }

    /// `progress` is how far the move to the latest state has got, from 0 to 1.
    pub fn paint(&mut self, context: &CanvasRenderingContext2d, ratio: f64, progress: f64) -> Result<(), JsValue> {
        self.scene.progress = progress.clamp(0.0, 1.0);
        paint(context, &self.scene.draw(&self.timeline), &self.scene.look.palette, ratio, &mut self.hatching)
    }

    pub fn svg(&self) -> String {
        self.scene.draw(&self.timeline).to_svg(&self.scene.look.palette)
    }

    #[wasm_bindgen(unchecked_return_type = "Target | null")]
    pub fn hit(&self, x: f64, y: f64) -> Result<JsValue, JsValue> {
        to_js(&self.scene.hit(&self.timeline, x, y))
    }

    pub fn zoom(&mut self, factor: f64, x: f64) {
        self.scene.zoom(factor, x);
    }

    pub fn pan(&mut self, pixels: f64) {
        self.scene.pan(pixels);
    }

    pub fn fit(&mut self) {
        self.scene.fit();
    }

    pub fn follow(&mut self) {
        self.scene.follow(&self.timeline);
    }

    pub fn reveal(&mut self) {
        self.scene.reveal();
    }
}
