//! The state on show, and the move towards it.

use std::rc::Rc;

use super::camera::Camera;
use super::chart_window::Window;
use super::demand::Demand;
use super::order::Order;
use super::pose::Pose;
use super::script::{Instant, Script};
use crate::scene::common::axis::Axis;
use crate::scene::common::dimensions::Dimensions;
use crate::scene::common::look::{Look, Parts};
use crate::scene::common::panes::Panes;
use crate::timeline::{Finish, Spot, State, Target};

/// The part of a pose that is in view: the camera, the vessels' axis, and the supply chart's window.
#[derive(Clone, Copy)]
pub(crate) struct Shot {
    pub camera: Camera,
    pub axis: Axis,
    pub window: Option<Window>,
}

pub(crate) struct Scene {
    pub state: Rc<State>,
    pub selected: Option<Target>,
    /// How far the move from the last state to this one has got, from 0 to 1.
    pub progress: f64,
    /// The user's own points, and whether each is on the curve.
    pub compared: Vec<(Spot, bool)>,
    /// A path that is being drawn: where it starts, and where the pointer is in CSS pixels.
    pub tether: Option<(Target, (f64, f64))>,
    pub(in crate::scene) look: Look,
    pub(in crate::scene) finish: Rc<Finish>,
    pub(in crate::scene) order: Rc<Order>,
    usual_order: Rc<Order>,
    /// The state that the move comes from, and its order.
    pub(in crate::scene) left: Option<(Rc<State>, Rc<Order>)>,
    pub(in crate::scene) dimensions: Dimensions,
    /// Whether the instance is being built, so that nothing may depend on its solution.
    pub(in crate::scene) is_draft: bool,
    /// The demand on show. Only the dispatch view has one.
    pub(in crate::scene) demand: Option<Demand>,
    usual_axis: Axis,
    pub(in crate::scene) script: Script,
    pub(in crate::scene) from: Shot,
    pub(in crate::scene) to: Shot,
}

impl Scene {
    pub fn new(finish: &Rc<Finish>) -> Self {
        let (state, order, dimensions) =
            (State::start(finish.instance()), Rc::new(Order::of(finish)), Dimensions::of(finish));
        let (axis, pose) = (Axis::fit(&finish.levels, &dimensions), Pose::of(&order, &dimensions, &state));
        let shot = Shot { camera: Camera::WHOLE, axis, window: None };
        Self {
            state: state.into(),
            look: Look::default(),
            selected: None,
            progress: 1.0,
            compared: Vec::new(),
            tether: None,
            finish: finish.clone(),
            usual_order: order.clone(),
            order,
            left: None,
            dimensions,
            is_draft: false,
            demand: None,
            usual_axis: axis,
            script: Script::straight(pose.clone(), pose),
            from: shot,
            to: shot,
        }
    }

    pub fn look(&self) -> &Look {
        &self.look
    }

    pub fn set_look(&mut self, look: Look) {
        let old = std::mem::replace(&mut self.look, look);
        if (old.parts, old.span) != (self.look.parts, self.look.span) {
            self.usual_axis = match (self.look.span, self.look.parts) {
                (Some(span), _) => Axis::between(span),
                (None, Parts::Vessels) => Axis::around(&self.finish.levels, &self.dimensions),
                (None, _) => Axis::fit(&self.finish.levels, &self.dimensions),
            };
            (self.from.axis, self.to.axis) = (self.axis(), self.axis());
        }
        if old.is_quiz != self.look.is_quiz && !self.is_draft && self.demand.is_none() {
            // At once, since the way from the one order to the other would show what a quiz hides.
            let (progress, (_, pose)) = (self.progress, self.set_out());
            (self.script, self.from, self.progress) = (Script::straight(pose.clone(), pose), self.to, progress);
        }
    }

    pub fn show(&mut self, state: impl Into<Rc<State>>) {
        let (old, is_at_rest) = (std::mem::replace(&mut self.state, state.into()), self.progress >= 1.0);
        let (old_order, (from, to)) = (self.order.clone(), self.set_out());
        self.script =
            Script::between(&self.order, (&old, from), (&self.state, to), is_at_rest && old_order == self.order);
        self.left = Some((old, old_order));
    }

    /// Call when the state has been changed in place.
    pub fn begin_move(&mut self) {
        let (from, to) = self.set_out();
        self.script = Script::straight(from, to);
    }

    /// A move starts from wherever the last one had got to. Gives its first pose and its last.
    fn set_out(&mut self) -> (Pose, Pose) {
        self.order = match self.look.is_quiz {
            true => Rc::new(Order::as_known(&self.finish, &self.state)),
            false => self.usual_order.clone(),
        };
        (self.is_draft, self.demand, self.left) = (false, None, None);
        let now = self.script.at(self.progress);
        self.from = self.shot(now.travel);
        self.to = Shot { camera: self.to.camera, axis: self.axis(), window: self.state.plot.as_ref().map(Window::of) };
        self.progress = 0.0;
        (now.pose, Pose::of(&self.order, &self.dimensions, &self.state))
    }

    /// The usual axis, stretched if the level on show lies outside it, as a probe's or the user's may.
    fn axis(&self) -> Axis {
        if self.look.is_quiz {
            // The usual one would show how high later rounds go.
            let known: Vec<f64> =
                self.state.lanes.iter().filter_map(|lane| Some(lane.level.as_ref()?.to_f64())).collect();
            return Axis::fit(&known, &self.dimensions);
        }
        let level = self.state.lanes[0].level.as_ref().filter(|_| self.state.lanes.len() == 1);
        let is_free = self.look.span.is_none() && self.state.water().is_none();
        level
            .filter(|level| is_free && !level.is_zero())
            .map_or(self.usual_axis, |level| self.usual_axis.or_reaching(level.to_f64()))
    }

    /// The start, laid out so that adding a brewery, store or path moves nothing else.
    pub fn show_draft(&mut self) {
        self.state = State::start(self.finish.instance()).into();
        let (from, mut to) = self.set_out();
        (self.is_draft, self.order) = (true, Rc::new(Order::numerical(self.finish.instance())));
        to.leave_room_to_build();
        self.script = Script::straight(from, to);
        self.to.axis = Axis::up_to(self.dimensions.vessels.iter().map(|vessel| vessel.lid()).fold(10.0, f64::max));
    }

    /// How long the move wants to take, where an ordinary one takes 1.
    pub fn move_length(&self) -> f64 {
        self.script.length()
    }

    /// Skips the stages of a pour or a split, and goes straight to its end like an ordinary move.
    pub fn hurry(&mut self) {
        self.script.hurry();
    }

    /// The axis is the one that the move ends with. A frame blends its heights with those of the one before.
    pub(in crate::scene) fn shot(&self, travel: f64) -> Shot {
        let (from, to) = (&self.from, &self.to);
        Shot {
            camera: from.camera.towards(to.camera, travel),
            axis: to.axis,
            window: to.window.map(|window| from.window.unwrap_or(window).towards(window, travel)),
        }
    }

    pub(in crate::scene) fn panes(&self) -> Panes {
        match &self.demand {
            Some(demand) => Panes::of_dispatch(&self.look, !demand.outputs.is_empty()),
            None => Panes::of(&self.look, self.state.plot.as_ref()),
        }
    }

    /// Whether the vessels' areas are litres, when they are not crowded.
    pub fn is_to_scale(&self) -> bool {
        self.usual_axis.is_linear() && self.dimensions.is_to_scale
    }

    /// The state that a frame belongs to.
    pub(in crate::scene) fn state_at(&self, instant: &Instant) -> &State {
        self.left.as_ref().filter(|_| instant.is_undoing).map_or(&self.state, |(state, _)| state)
    }

    /// The flow that gets the thickest line. In a quiz the final plan has no say in it.
    pub(in crate::scene) fn largest_flow(&self) -> f64 {
        if self.look.is_quiz { self.dimensions.largest_capacity } else { self.dimensions.largest_flow }
    }

    pub(in crate::scene) fn has_stores(&self) -> bool {
        self.look.parts != Parts::Vessels && self.demand.is_none()
    }

    /// The level at some share of the usual axis's height. `height_of` is its inverse.
    pub fn level_at(&self, height: f64) -> f64 {
        self.usual_axis.level_at(height)
    }

    pub fn height_of(&self, level: f64) -> f64 {
        self.usual_axis.height_of(level)
    }
}
