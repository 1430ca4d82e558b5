//! The state on show, and the move towards it.

use std::rc::Rc;

use super::axes::{Axes, axis_as_known};
use super::camera::Camera;
use super::chart_window::Window;
use super::demand::Demand;
use super::order::Order;
use super::pose::{Pose, counts_of, has_room_for_names};
use super::script::{Instant, Script};
use crate::scene::common::axis::Axis;
use crate::scene::common::dimensions::Dimensions;
use crate::scene::common::look::{Look, Parts};
use crate::scene::common::panes::Panes;
use crate::timeline::{Finish, Spot, State, Status, Target};

/// The part of a pose that is in view: the camera, the vessels' axis, and the supply chart's window.
#[derive(Clone, Copy)]
pub(crate) struct Shot {
    pub camera: Camera,
    pub axis: Axis,
    pub window: Option<Window>,
}

pub(crate) struct Scene {
    pub state: Rc<State>,
    pub(in crate::scene) selected: Option<Target>,
    /// What has been selected or looked for since the last step.
    pub(in crate::scene) sought: Option<Target>,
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
    axes: Axes,
    /// If the state is laid out as lakes, the width of the row that they were laid out for.
    lake_row: Option<f64>,
    pub(in crate::scene) script: Script,
    pub(in crate::scene) from: Shot,
    pub(in crate::scene) to: Shot,
}

impl Scene {
    pub fn new(finish: &Rc<Finish>) -> Self {
        let (state, order, dimensions) =
            (State::start(finish.instance()), Rc::new(Order::of(finish)), Dimensions::of(finish));
        let (axes, pose) = (Axes::of(finish, &dimensions, &Look::default()), Pose::of(&order, &dimensions, &state));
        let shot = Shot { camera: Camera::WHOLE, axis: axes.usual(false), window: None };
        Self {
            state: state.into(),
            look: Look::default(),
            selected: None,
            sought: None,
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
            axes,
            lake_row: None,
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
            self.axes = Axes::of(&self.finish, &self.dimensions, &self.look);
            (self.from.axis, self.to.axis) = (self.axis(), self.axis());
        }
        let is_outdated = old.is_quiz != self.look.is_quiz || self.lake_row != self.row_for_lakes();
        if is_outdated && !self.is_draft && self.demand.is_none() {
            // At once, since the way from the one order to the other would show what a quiz hides.
            let (progress, (_, pose)) = (self.progress, self.set_out());
            (self.script, self.from, self.progress) = (Script::straight(pose.clone(), pose), self.to, progress);
        }
    }

    pub fn select(&mut self, target: Option<Target>) {
        if target != self.selected {
            (self.selected, self.sought) = (target, target);
        }
    }

    pub fn show(&mut self, state: impl Into<Rc<State>>) {
        self.sought = None;
        let (old, is_at_rest) = (std::mem::replace(&mut self.state, state.into()), self.progress >= 1.0);
        let (old_order, (from, to)) = (self.order.clone(), self.set_out());
        self.script = Script::between(&self.finish, (&old, from), (&self.state, to), is_at_rest);
        self.left = Some((old, old_order));
    }

    /// Call when the state has been changed in place.
    pub fn begin_move(&mut self) {
        let (from, to) = self.set_out();
        self.script = Script::straight(from, to);
    }

    /// A move starts from wherever the last one had got to. Gives its first pose and its last.
    fn set_out(&mut self) -> (Pose, Pose) {
        (self.is_draft, self.demand, self.left) = (false, None, None);
        self.lake_row = self.row_for_lakes();
        self.order = match (self.lake_row, self.look.is_quiz) {
            (Some(_), _) => Rc::new(Order::of_lakes(&self.finish, &self.state, &self.dimensions)),
            (None, true) => Rc::new(Order::as_known(&self.finish, &self.state)),
            (None, false) => self.usual_order.clone(),
        };
        let now = self.script.at(self.progress);
        self.from = self.shot(now.travel);
        self.to = Shot { camera: self.to.camera, axis: self.axis(), window: self.state.plot.as_ref().map(Window::of) };
        self.progress = 0.0;
        let mut pose = Pose::of(&self.order, &self.dimensions, &self.state);
        if let Some(row) = self.lake_row {
            pose.lay_out_lakes(&self.order, &self.dimensions, &self.state, row);
        }
        (now.pose, pose)
    }

    /// The width of the row, if columns in it would be too narrow to name.
    fn row_for_lakes(&self) -> Option<f64> {
        let (left, right) = self.panes().vessels?.card_edges();
        if self.shows_network() || !self.has_stores() || self.state.lanes[0].status == Status::Given {
            return None;
        }
        // Gaps come with each split. Going by the last of them keeps a whole run to one layout, but a quiz may not.
        let lanes: Vec<_> = if self.look.is_quiz || self.state.plot.is_some() {
            self.state.lanes.iter().map(counts_of).collect()
        } else {
            let groups = self.finish.solution.settled.iter().map(|settled| &settled.quotas.group);
            groups.map(|group| [group.breweries.len(), group.stores.len()]).collect()
        };
        // Rounded, so that a pixel more or less does not cut a move short.
        (!has_room_for_names(&lanes, right - left)).then(|| ((right - left) / 20.0).ceil() * 20.0)
    }

    fn axis(&self) -> Axis {
        let has_lakes = self.lake_row.is_some();
        match self.look.is_quiz {
            true => axis_as_known(&self.finish, &self.state, &self.dimensions, has_lakes),
            false => self.axes.at(&self.state, &self.dimensions, &self.look, has_lakes),
        }
    }

    /// The start, laid out so that adding a brewery, store or path moves nothing else.
    pub fn show_draft(&mut self) {
        self.state = State::start(self.finish.instance()).into();
        let (from, _) = self.set_out();
        (self.is_draft, self.lake_row, self.order) = (true, None, Rc::new(Order::numerical(self.finish.instance())));
        let mut to = Pose::of(&self.order, &self.dimensions, &self.state);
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
        self.axes.usual(false).is_linear() && self.dimensions.is_to_scale
    }

    /// The state that a frame belongs to, and its order.
    pub(in crate::scene) fn state_at(&self, instant: &Instant) -> (&State, &Order) {
        let left = self.left.as_ref().filter(|_| instant.is_undoing);
        left.map_or((&self.state, &self.order), |(state, order)| (state, order))
    }

    /// Rising water and a dispatch are no flows in a network, and keep their vessels.
    pub(in crate::scene) fn shows_network(&self) -> bool {
        self.look.is_network && self.state.water().is_none() && self.demand.is_none()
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
        self.axes.usual(self.lake_row.is_some()).level_at(height)
    }

    pub fn height_of(&self, level: f64) -> f64 {
        self.axes.usual(self.lake_row.is_some()).height_of(level)
    }
}
