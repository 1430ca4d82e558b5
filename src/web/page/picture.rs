//! The viewer's picture: painting, pointing, the camera, and figures for export.

use std::rc::Rc;

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::numbers::read_number;
use super::paint::paint;
use super::viewer::Viewer;
use crate::number::Fraction;
use crate::scene::{Drawing, Look, Palette, Scene};
use crate::timeline::{Focus, State, Target};
use crate::web::{from_js, to_error, to_js};

#[derive(Serialize, Tsify)]
struct Figure<T> {
    svg: String,
    facts: T,
}

#[wasm_bindgen]
impl Viewer {
    #[wasm_bindgen(js_name = setLook)]
    pub fn set_look(&mut self, #[wasm_bindgen(unchecked_param_type = "Look")] look: JsValue) -> Result<(), JsValue> {
        self.scene.set_look(from_js(look)?);
        Ok(())
    }

    pub fn select(&mut self, brewery: Option<usize>, store: Option<usize>) {
        self.scene.select(self.target(brewery, store));
    }

    /// Draws a line from a brewery or store to the pointer. With neither, it takes the line away.
    pub fn tether(&mut self, brewery: Option<usize>, store: Option<usize>, x: f64, y: f64) {
        self.scene.tether = self.target(brewery, store).map(|target| (target, (x, y)));
    }

    fn target(&self, brewery: Option<usize>, store: Option<usize>) -> Option<Target> {
        Target::numbered(brewery, store).filter(|target| target.exists_in(self.timeline.finish.instance()))
    }

    #[wasm_bindgen(js_name = showDraft)]
    pub fn show_draft(&mut self) {
        self.scene.show_draft();
    }

    /// Each vessel with a given amount, for a picture of the vessels alone: perhaps with a water line, or a pipe.
    #[wasm_bindgen(js_name = showAmounts)]
    pub fn show_amounts(
        &mut self,
        amounts: Vec<String>,
        level: Option<String>,
        is_joined: bool,
    ) -> Result<(), JsValue> {
        let instance = self.timeline.finish.instance();
        if amounts.len() != instance.breweries().len() {
            return Err(to_error("there must be one amount for each brewery"));
        }
        let amounts = amounts.iter().map(|amount| read_number(amount)).collect::<Result<Vec<Fraction>, _>>()?;
        let state = State::holding(instance, amounts, level.as_deref().map(read_number).transpose()?);
        self.scene.show(State { focus: if is_joined { Focus::Joined } else { Focus::Lanes }, ..state });
        Ok(())
    }

    /// How long the latest move wants to take, where an ordinary one takes 1.
    #[wasm_bindgen(js_name = moveLength)]
    pub fn move_length(&self) -> f64 {
        self.scene.move_length()
    }

    /// Makes it an ordinary one.
    pub fn hurry(&mut self) {
        self.scene.hurry();
    }

    /// `progress` is how far the move to the latest state has got, from 0 to 1.
    pub fn paint(&mut self, context: &CanvasRenderingContext2d, ratio: f64, progress: f64) -> Result<(), JsValue> {
        self.scene.progress = progress.clamp(0.0, 1.0);
        paint(context, &self.scene.draw(), &self.scene.look().palette, ratio, &mut self.hatching)
    }

    /// The picture as it will be when its move ends, in other colours and with a caption.
    pub fn svg(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Palette")] palette: JsValue,
        caption: &str,
    ) -> Result<String, JsValue> {
        let palette = from_js(palette)?;
        Ok(self.exported(&palette, caption).to_svg(&palette))
    }

    /// The same on a canvas, which is made as large as it needs.
    #[wasm_bindgen(js_name = paintExport)]
    pub fn paint_export(
        &mut self,
        context: &CanvasRenderingContext2d,
        ratio: f64,
        #[wasm_bindgen(unchecked_param_type = "Palette")] palette: JsValue,
        caption: &str,
    ) -> Result<(), JsValue> {
        let (palette, canvas): (Palette, _) = (from_js(palette)?, context.canvas().ok_or(JsValue::NULL)?);
        let drawing = self.exported(&palette, caption);
        let [width, height] =
            [drawing.width, drawing.height].map(|length| ((length * drawing.scale).ceil() * ratio).round());
        canvas.set_width(width as u32);
        canvas.set_height(height as u32);
        context.set_fill_style_str(&palette.ground);
        context.fill_rect(0.0, 0.0, width, height);
        paint(context, &drawing, &palette, ratio, &mut None)
    }

    /// A key moment, drawn aside so that the page stays where it is.
    #[wasm_bindgen(js_name = stepFigure, unchecked_return_type = "Figure<MomentOf[keyof MomentOf]>")]
    pub fn step_figure(
        &mut self,
        view: &str,
        step: usize,
        #[wasm_bindgen(unchecked_param_type = "Look")] look: JsValue,
    ) -> Result<JsValue, JsValue> {
        let run = self.run(view)?;
        while !run.approach(step) {}
        let (state, facts) = run.show(step, true);
        self.figure(state, facts, look)
    }

    #[wasm_bindgen(js_name = proofFigure, unchecked_return_type = "Figure<Bound>")]
    pub fn proof_figure(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Look")] look: JsValue,
    ) -> Result<JsValue, JsValue> {
        self.figure(self.timeline.finish.proof().into(), self.timeline.finish.bound(), look)
    }

    #[wasm_bindgen(unchecked_return_type = "Target | null")]
    pub fn hit(&self, x: f64, y: f64) -> Result<JsValue, JsValue> {
        to_js(&self.scene.hit(x, y))
    }

    /// The left, top, width and height of a brewery, store or path when the move ends, if it is in view.
    #[wasm_bindgen(js_name = areaOf, unchecked_return_type = "[number, number, number, number] | null")]
    pub fn area_of(&self, brewery: Option<usize>, store: Option<usize>) -> Result<JsValue, JsValue> {
        to_js(&self.target(brewery, store).and_then(|target| self.scene.area_of(target)))
    }

    #[wasm_bindgen(js_name = roomForList, unchecked_return_type = "[number, number, number, number] | null")]
    pub fn room_for_list(&self) -> Result<JsValue, JsValue> {
        to_js(&self.scene.room_for_list())
    }

    /// Such as `2x² + x`, where `x` is the letter for the amount.
    #[wasm_bindgen(js_name = costFormula)]
    pub fn cost_formula(&self, brewery: usize, x: &str) -> Option<String> {
        let finish = &self.timeline.finish;
        Some(finish.instance().breweries().get(brewery.checked_sub(1)?)?.formula(x, finish.notation))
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

    #[wasm_bindgen(js_name = isZoomed)]
    pub fn is_zoomed(&self) -> bool {
        self.scene.is_zoomed()
    }

    pub fn follow(&mut self, is_always: bool) {
        self.scene.follow(is_always);
    }

    pub fn reveal(&mut self) {
        self.scene.reveal();
    }
}

impl Viewer {
    fn exported(&mut self, palette: &Palette, caption: &str) -> Drawing {
        let own = self.scene.look().clone();
        self.scene.set_look(Look { palette: palette.clone(), ..own.clone() });
        let progress = std::mem::replace(&mut self.scene.progress, 1.0);
        let mut drawing = self.scene.draw();
        drawing.add_caption(caption);
        self.scene.set_look(own);
        self.scene.progress = progress;
        drawing
    }

    fn figure(&self, state: Rc<State>, facts: impl Serialize, look: JsValue) -> Result<JsValue, JsValue> {
        let mut scene = Scene::new(&self.timeline.finish);
        scene.set_look(from_js(look)?);
        scene.show(state);
        scene.follow(false);
        scene.progress = 1.0;
        to_js(&Figure { svg: scene.draw().to_svg(&scene.look().palette), facts })
    }
}
