//! The viewer's supply curve: rising water, the corners, and the user's own points.

use std::rc::Rc;

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::numbers::read_number;
use super::viewer::Viewer;
use crate::explain::Bends;
use crate::number::Fraction;
use crate::plan::{Corner, Point};
use crate::timeline::Spot;
use crate::web::to_js;

/// A dragged level snaps to a corner of the supply curve within this share of the axis.
const SNAP: f64 = 0.002;
/// It is rounded by no more than this share.
const GRAIN: f64 = 0.0005;

#[derive(Serialize, Tsify)]
struct PlotHit {
    level: f64,
    /// How far up the water's range the pointer is.
    share: f64,
    corner: Option<Corner>,
}

#[wasm_bindgen]
impl Viewer {
    #[wasm_bindgen(js_name = showWater, unchecked_return_type = "Rise")]
    pub fn show_water(&mut self, level: &str) -> Result<JsValue, JsValue> {
        let finish = &self.timeline.finish;
        if self.scene.state.water().is_none() {
            self.scene.state = finish.state().clone().into();
        }
        let rise = finish.flood(Rc::make_mut(&mut self.scene.state), read_number(level)?.min(finish.top().clone()));
        self.scene.begin_move();
        to_js(&rise)
    }

    /// The level of the next corner up or down.
    #[wasm_bindgen(js_name = nextLevel)]
    pub fn next_level(&self, level: &str, upward: bool) -> Result<String, JsValue> {
        Ok(self.timeline.finish.next_level(&read_number(level)?, upward).exact().to_string())
    }

    /// A tidy level at about this share of the way up to the highest one.
    #[wasm_bindgen(js_name = levelAt)]
    pub fn level_at(&self, share: f64) -> Result<String, JsValue> {
        let (finish, share) = (&self.timeline.finish, share.clamp(0.0, 1.0));
        let top = self.scene.height_of(finish.top().to_f64());
        let [rough, next] = [share, share + GRAIN].map(|share| self.scene.level_at(share * top).max(0.0));
        let places = (-(next - rough).log10()).ceil().clamp(0.0, 130.0) as usize;
        let level = read_number(&format!("{rough:.places$}"))?;
        let corners = [false, true].map(|upward| finish.next_level(&level, upward));
        let is_on_corner = finish.next_level(corners[0], true) == &level;
        let is_near = |corner: &&Fraction| !is_on_corner && (self.share_of(corner.to_f64()) - share).abs() <= SNAP;
        let corner = if share >= 1.0 { Some(finish.top()) } else { corners.into_iter().find(is_near) };
        Ok(corner.unwrap_or(&level).exact().to_string())
    }

    #[wasm_bindgen(js_name = shareOf)]
    pub fn share_of(&self, level: f64) -> f64 {
        let top = self.scene.height_of(self.timeline.finish.top().to_f64());
        if top > 0.0 { (self.scene.height_of(level) / top).clamp(0.0, 1.0) } else { 1.0 }
    }

    #[wasm_bindgen(js_name = hitPlot, unchecked_return_type = "PlotHit | null")]
    pub fn hit_plot(&self, x: f64, y: f64) -> Result<JsValue, JsValue> {
        to_js(&self.scene.hit_plot(x, y).map(|(level, corner)| PlotHit {
            level,
            share: self.share_of(level),
            corner: corner.and_then(|index| self.timeline.finish.curve().points().get(index)).map(Point::exact),
        }))
    }

    /// Where a level and a volume are on the chart, in CSS pixels.
    #[wasm_bindgen(js_name = placeOnPlot, unchecked_return_type = "[number, number] | null")]
    pub fn place_on_plot(&self, level: f64, volume: f64) -> Result<JsValue, JsValue> {
        to_js(&self.scene.place_of(Spot { level, volume }))
    }

    /// How many corners are on show, and how many of those are no further than the point in hand. Nothing, without a plot.
    #[wasm_bindgen(js_name = cornerCounts, unchecked_return_type = "[number, number] | null")]
    pub fn corner_counts(&self) -> Result<JsValue, JsValue> {
        to_js(&self.scene.state.plot.as_ref().map(|plot| {
            let known = plot.known().len();
            [known, plot.probe.map_or(known, |probe| plot.up_to(probe).len().min(known))]
        }))
    }

    #[wasm_bindgen(unchecked_return_type = "Bend | null")]
    pub fn bend(&self, index: usize) -> Result<JsValue, JsValue> {
        let finish = &self.timeline.finish;
        to_js(&self.bends.get_or_init(|| Bends::of(finish)).at(finish.curve(), index))
    }

    /// All of the curve's, whether or not they are on show.
    #[wasm_bindgen(js_name = curveLength)]
    pub fn curve_length(&self) -> usize {
        self.timeline.finish.curve().points().len()
    }

    /// Those from one index up to another, as `gensokyo curve` prints them.
    #[wasm_bindgen(js_name = cornersAsText)]
    pub fn corners_as_text(&self, from: usize, to: usize) -> String {
        self.timeline.finish.curve().points()[from..to].iter().map(|point| format!("{}\n", point.exact())).collect()
    }

    /// The step at which a view's run gets to a point of the curve, if it traces the curve.
    #[wasm_bindgen(js_name = stepAt)]
    pub fn step_at(&mut self, view: &str, level: &str, volume: &str) -> Result<Option<usize>, JsValue> {
        Ok(self.run(view)?.step_at(&Point { level: read_number(level)?, volume: read_number(volume)? }))
    }
}
