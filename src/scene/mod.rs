//! From a state to shapes. Height is marginal cost, and area is litres.
//!
//! Nothing here knows of a browser: a [`Drawing`] is plain data, which `web` paints and [`svg`] writes. Floats begin
//! here, and decide nothing but where things go.

mod axis;
mod camera;
mod captions;
mod drawing;
mod frame;
mod hit;
mod labels;
mod lanes;
mod order;
mod pipes;
mod pose;
mod stores;
mod svg;
#[cfg(test)]
mod tests;
mod trail;
mod vessels;

use serde::Deserialize;
use tsify::Tsify;

use self::axis::Axis;
use self::camera::Camera;
pub(crate) use self::drawing::{Align, Drawing, Palette, Segment, Style};
use self::frame::Frame;
pub(crate) use self::labels::Label;
use self::order::Order;
use self::pose::{Pose, Shapes};
use crate::timeline::{State, Target, Timeline};

/// The few words on the picture, in the page's language. `{}` stands for a value.
#[derive(Clone, Default, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Words {
    pub axis: String,
    pub log_axis: String,
    pub not_to_scale: String,
    pub pipes_hidden: String,
    pub litres: String,
    pub fitting: String,
    pub routing: String,
    pub waiting: String,
    pub settled: String,
    pub idle: String,
    pub rising: String,
    pub choked: String,
    pub cap: String,
    pub full: String,
    pub held_of: String,
}

/// How the page wants the picture.
#[derive(Clone, Default, Deserialize, Tsify)]
pub(crate) struct Look {
    /// In CSS pixels.
    pub width: f64,
    pub height: f64,
    pub words: Words,
    pub palette: Palette,
}

pub(crate) struct Scene {
    pub state: State,
    pub look: Look,
    pub selected: Option<Target>,
    /// How far the move from the last state to this one has got, from 0 to 1.
    pub progress: f64,
    order: Order,
    shapes: Shapes,
    axis: Axis,
    from: (Pose, Camera),
    to: (Pose, Camera),
}

impl Scene {
    pub fn new(timeline: &Timeline, state: State) -> Self {
        let (order, shapes) = (Order::of(timeline), Shapes::of(timeline));
        let shot = (Pose::of(timeline, &order, &shapes, &state), Camera::WHOLE);
        let axis = Axis::fit(timeline, &shapes);
        Self {
            state,
            look: Look::default(),
            selected: None,
            progress: 1.0,
            order,
            shapes,
            axis,
            from: shot.clone(),
            to: shot,
        }
    }

    /// Call when the state has changed. The move starts from wherever the last one had got to.
    pub fn begin_move(&mut self, timeline: &Timeline) {
        self.from = self.shot();
        self.to.0 = Pose::of(timeline, &self.order, &self.shapes, &self.state);
        self.progress = 0.0;
    }

    fn shot(&self) -> (Pose, Camera) {
        let eased = self.progress * self.progress * (3.0 - 2.0 * self.progress);
        (self.from.0.towards(&self.to.0, eased), self.from.1.towards(self.to.1, eased))
    }

    /// Moves the camera at once. `change` also gets the narrowest view allowed.
    fn steer(&mut self, change: impl FnOnce(Camera, f64) -> Camera) {
        let camera = change(self.shot().1, self.narrowest_view());
        (self.from.1, self.to.1) = (camera, camera);
    }

    fn narrowest_view(&self) -> f64 {
        (self.to.0.unit * Frame::columns_at_closest(&self.look)).min(1.0)
    }

    /// `x` is in CSS pixels, and stays where it is.
    pub fn zoom(&mut self, factor: f64, x: f64) {
        let anchor = Frame::share_of_width(&self.look, x).clamp(0.0, 1.0);
        self.steer(|camera, narrowest| camera.zoomed(factor, anchor, narrowest));
    }

    pub fn pan(&mut self, pixels: f64) {
        let share = Frame::share_of_width(&self.look, pixels) - Frame::share_of_width(&self.look, 0.0);
        self.steer(|camera, _| camera.panned(share));
    }

    pub fn fit(&mut self) {
        self.steer(|_, _| Camera::WHOLE);
    }

    /// Makes the current move end with the current group filling the view.
    pub fn follow(&mut self, timeline: &Timeline) {
        let round = self.state.focus.round().unwrap_or(0);
        let (left, right) = self.to.0.extent(&self.order.breweries[timeline.rounds[round].breweries.clone()]);
        self.to.1 = Camera::around(left, right, 2.0 * self.narrowest_view());
    }

    /// Pans, if need be, until the selected brewery or store is in view.
    pub fn reveal(&mut self) {
        let x = match self.selected {
            Some(Target::Brewery { id } | Target::Path { brewery: id, .. }) => self.to.0.columns[id.0].x,
            Some(Target::Store { id }) => self.to.0.stores[id.0].x,
            None => return,
        };
        self.steer(|camera, _| camera.showing(x));
    }

    /// The level at some share of the axis's height, and back.
    pub fn level_at(&self, height: f64) -> f64 {
        self.axis.level_at(height)
    }

    pub fn height_of(&self, level: f64) -> f64 {
        self.axis.height_of(level)
    }

    pub fn draw(&self, timeline: &Timeline) -> Drawing {
        let frame = Frame::new(self, timeline);
        let mut drawing = Drawing::new(frame.width, frame.height, frame.scale);
        // Labels go to whoever asks first, so the order here is their order of importance.
        frame.draw_axis(&mut drawing);
        frame.draw_trail(&mut drawing);
        frame.draw_lanes(&mut drawing);
        frame.draw_vessels(&mut drawing);
        frame.draw_stores(&mut drawing);
        frame.draw_pipes(&mut drawing);
        drawing.finish()
    }

    /// What is at a point, in CSS pixels.
    pub fn hit(&self, timeline: &Timeline, x: f64, y: f64) -> Option<Target> {
        let frame = Frame::new(self, timeline);
        frame.hit(x / frame.scale, y / frame.scale)
    }
}

fn mix(from: f64, to: f64, share: f64) -> f64 {
    from + (to - from) * share
}
