//! The state on show, the move towards it, and the camera.

use std::rc::Rc;

use super::axis::Axis;
use super::blend::mix;
use super::camera::Camera;
use super::look::Look;
use super::order::Order;
use super::pose::Pose;
use super::shapes::Shapes;
use crate::timeline::{Finish, Plot, Spot, State, Target};

/// Zooming stops when a column is this wide.
const WIDEST_COLUMN: f64 = 110.0;
/// Columns narrower than this have no room for their names and amounts.
const READABLE_COLUMN: f64 = 34.0;
/// The camera does not move of its own accord for a smaller gain.
const WORTHWHILE_ZOOM: f64 = 1.5;

#[derive(Clone)]
pub(super) struct Shot {
    pub pose: Pose,
    pub camera: Camera,
    pub axis: Axis,
    /// The litres at the left and right of the plot.
    pub volumes: [f64; 2],
}

pub(crate) struct Scene {
    pub state: State,
    pub look: Look,
    pub selected: Option<Target>,
    /// How far the move from the last state to this one has got, from 0 to 1.
    pub progress: f64,
    /// The user's own points, and whether each is on the curve.
    pub compared: Vec<(Spot, bool)>,
    /// A path that is being drawn: where it starts, and where the pointer is in CSS pixels.
    pub tether: Option<(Target, (f64, f64))>,
    pub(super) finish: Rc<Finish>,
    pub(super) order: Order,
    pub(super) shapes: Shapes,
    /// Whether the instance is being built, so that nothing may depend on its solution.
    pub(super) is_draft: bool,
    usual_axis: Axis,
    pub(super) from: Shot,
    pub(super) to: Shot,
}

impl Scene {
    pub fn new(finish: &Rc<Finish>) -> Self {
        let (state, order, shapes) = (State::start(finish.instance()), Order::of(finish), Shapes::of(finish));
        let axis = Axis::fit(&finish.levels, &shapes);
        let shot = Shot { pose: Pose::of(&order, &shapes, &state), camera: Camera::WHOLE, axis, volumes: [0.0, 1.0] };
        Self {
            state,
            look: Look::default(),
            selected: None,
            progress: 1.0,
            compared: Vec::new(),
            tether: None,
            finish: finish.clone(),
            order,
            shapes,
            is_draft: false,
            usual_axis: axis,
            from: shot.clone(),
            to: shot,
        }
    }

    pub fn show(&mut self, state: State) {
        self.state = state;
        self.begin_move();
    }

    /// Call when the state has changed. The move starts from wherever the last one had got to.
    pub fn begin_move(&mut self) {
        if std::mem::take(&mut self.is_draft) {
            self.order = Order::of(&self.finish);
        }
        self.from = self.shot();
        let plot = self.state.plot.as_ref();
        let axis = plot.and_then(|it| it.band).map_or(self.usual_axis, |[low, high]| {
            // A far end is left out of sight, or it would flatten the meeting.
            let meeting = plot.and_then(|it| it.meeting);
            self.usual_axis.or_reaching([low, meeting.map_or(high, |it| high.min(2.0 * it.level))])
        });
        let volumes = plot.map_or(self.to.volumes, |plot| volumes_under(plot, axis.level_at(1.0)));
        self.to =
            Shot { pose: Pose::of(&self.order, &self.shapes, &self.state), camera: self.to.camera, axis, volumes };
        self.progress = 0.0;
    }

    /// The start, laid out so that adding a brewery, store or path moves nothing else.
    pub fn show_draft(&mut self) {
        self.show(State::start(self.finish.instance()));
        (self.is_draft, self.order) = (true, Order::numerical(self.finish.instance()));
        self.to.pose.leave_room_to_build();
        self.to.axis = Axis::up_to(self.shapes.vessels.iter().map(|it| it.lid()).fold(10.0, f64::max));
    }

    pub(super) fn eased(&self) -> f64 {
        self.progress * self.progress * (3.0 - 2.0 * self.progress)
    }

    /// The axis is the one that the move ends with. A frame blends its heights with those of the one before.
    pub(super) fn shot(&self) -> Shot {
        let (from, to, share) = (&self.from, &self.to, self.eased());
        Shot {
            pose: from.pose.towards(&to.pose, share),
            camera: from.camera.towards(to.camera, share),
            axis: to.axis,
            volumes: [0, 1].map(|end| mix(from.volumes[end], to.volumes[end], share)),
        }
    }

    /// Moves the camera at once. `change` also gets the narrowest view allowed.
    fn steer(&mut self, change: impl FnOnce(Camera, f64) -> Camera) {
        let camera = change(self.from.camera.towards(self.to.camera, self.eased()), self.narrowest_view());
        (self.from.camera, self.to.camera) = (camera, camera);
    }

    fn row_width(&self) -> f64 {
        let (left, right) = self.look.edges(self.state.plot.is_some());
        right - left
    }

    fn narrowest_view(&self) -> f64 {
        (self.to.pose.unit * self.row_width() / WIDEST_COLUMN).min(1.0)
    }

    pub fn is_zoomed(&self) -> bool {
        self.to.camera != Camera::WHOLE
    }

    /// `x` is in CSS pixels, and stays where it is.
    pub fn zoom(&mut self, factor: f64, x: f64) {
        let anchor = ((x / self.look.scale() - self.look.edges(false).0) / self.row_width()).clamp(0.0, 1.0);
        self.steer(|camera, narrowest| camera.zoomed(factor, anchor, narrowest));
    }

    pub fn pan(&mut self, pixels: f64) {
        let share = pixels / self.look.scale() / self.row_width();
        self.steer(|camera, _| camera.panned(share));
    }

    pub fn fit(&mut self) {
        self.steer(|_, _| Camera::WHOLE);
    }

    /// Makes the current move end with the current groups filling the view: always, or if they are too narrow to read.
    pub fn follow(&mut self, is_always: bool) {
        let mut current = self.state.lanes.iter().filter(|lane| lane.is_current).map(|lane| lane.breweries.clone());
        let close = current.next().map(|first| {
            let places = first.start..current.next_back().map_or(first.end, |last| last.end);
            let (left, right) = self.to.pose.extent(&self.order.breweries[places]);
            Camera::around(left, right, 2.0 * self.narrowest_view())
        });
        let is_crowded = self.to.pose.unit * self.row_width() < READABLE_COLUMN;
        let is_wanted = |close: &Camera| is_always || (is_crowded && close.magnification() >= WORTHWHILE_ZOOM);
        self.to.camera = close.filter(is_wanted).unwrap_or(Camera::WHOLE);
    }

    /// Pans, if need be, until the selected brewery or store is in view.
    pub fn reveal(&mut self) {
        let x = match self.selected {
            Some(Target::Brewery { id } | Target::Path { brewery: id, .. }) => self.to.pose.columns[id.0].x,
            Some(Target::Store { id }) => self.to.pose.stores[id.0].x,
            None => return,
        };
        self.steer(|camera, _| camera.showing(x));
    }

    /// The level at some share of the usual axis's height, and back.
    pub fn level_at(&self, height: f64) -> f64 {
        self.usual_axis.level_at(height)
    }

    pub fn height_of(&self, level: f64) -> f64 {
        self.usual_axis.height_of(level)
    }
}

/// The range of litres that shows the curve up to a level, and where the lines in hand meet.
fn volumes_under(plot: &Plot, level: f64) -> [f64; 2] {
    let (passed, ahead) = plot.curve.split_at(plot.curve.partition_point(|it| it.level <= level));
    let (least, last) = (plot.curve[0].volume, passed.last().unwrap_or(&plot.curve[0]));
    let reached = ahead
        .first()
        .map_or(last.volume, |next| mix(last.volume, next.volume, (level - last.level) / (next.level - last.level)));
    let most = reached.max(plot.meeting.map_or(0.0, |it| it.volume));
    if most <= 0.0 { [0.0, 1.0] } else { [if least < most { least } else { 0.0 }, most] }
}
