//! Where the vessels, paths and stores go in one frame.

use std::cell::OnceCell;
use std::rc::Rc;

use crate::instance::Instance;
use crate::scene::common::axis::Axis;
use crate::scene::common::geometry::{Point, mix};
use crate::scene::common::labels::Label;
use crate::scene::common::panes::Pane;
use crate::scene::common::path::Area;
use crate::scene::common::words::Words;
use crate::scene::motion::camera::Camera;
use crate::scene::motion::order::Order;
use crate::scene::motion::pose::{Pose, Slot};
use crate::scene::motion::scene::Scene;
use crate::scene::motion::script::Instant;
use crate::timeline::{State, Status, Target};

/// From one line of text to the next.
pub(crate) const LINE: f64 = 16.0;
/// With less room than this for each, a store's name and amount take a line each.
const ROOMY_STORE: f64 = 100.0;
/// A pane that is lower than this gets a tighter layout.
const LOW_PANE: f64 = 340.0;

pub(crate) struct Frame<'s> {
    pub scene: &'s Scene,
    /// The state that this frame belongs to.
    pub state: &'s State,
    pub order: &'s Order,
    pub instance: &'s Instance,
    pub words: &'s Words,
    pub pose: Pose,
    travel: f64,
    /// Whether the frame is of a pour or a split itself, and not of the way from or to another state.
    pub has_arrived: bool,
    camera: Camera,
    /// How far the vessels touch, from 0 to 1. Zooming in parts them.
    pub closeness: f64,
    /// How far bands stand in for the paths and the stores touch, from 0 to 1.
    pub banding: f64,
    pub has_current_lane: bool,
    /// Each brewery's and each store's lane.
    pub brewery_lanes: Vec<usize>,
    pub store_lanes: Vec<usize>,
    /// The paths of what is selected.
    pub selected_paths: Vec<usize>,
    /// What a label must keep clear of, once one has had to.
    pub obstacles: OnceCell<Vec<Area>>,

    room_for_names: [f64; 2],

    pub pane: Pane,
    /// The edges of the columns.
    pub left: f64,
    pub right: f64,
    /// The heights of the rows, from the top down.
    pub lanes_top: f64,
    pub plot_top: f64,
    pub plot_bottom: f64,
    pub names: f64,
    pub pipes_top: f64,
    pub stores_top: f64,
    pub stores_bottom: f64,
    pub lanes_bottom: f64,
}

impl<'s> Frame<'s> {
    /// The closest that two columns or lanes are drawn.
    pub const FINEST: f64 = 2.0;
    /// In less room than this, telling columns apart matters more than their widths.
    pub const MIN_ROOM_FOR_WIDTHS: f64 = 5.0;

    pub fn new(scene: &'s Scene, pane: Pane, instant: Instant) -> Self {
        let ((state, order), instance) = (scene.state_at(&instant), scene.finish.instance());
        let Instant { pose, is_undoing, travel } = instant;
        let (mut brewery_lanes, mut store_lanes) = (vec![0; pose.columns.len()], vec![0; pose.stores.len()]);
        for (index, lane) in state.lanes.iter().enumerate() {
            order.breweries[lane.breweries.clone()].iter().for_each(|&i| brewery_lanes[i] = index);
            order.stores[lane.stores.clone()].iter().for_each(|&j| store_lanes[j] = index);
        }
        let ((left, right), is_low) = (pane.card_edges(), pane.bottom < LOW_PANE);
        let has_stores = scene.has_stores();
        let store_lines = if is_low || right - left >= ROOMY_STORE * pose.stores.len() as f64 { 1.0 } else { 2.0 };
        let camera = scene.shot(travel).camera;
        let [closeness, of_stores] = pose.lakes.closeness(camera.magnification());
        let banding = closeness.max(of_stores);
        let stores_bottom = pane.bottom - if has_stores { 10.0 + mix(store_lines, 1.0, banding) * LINE } else { 2.0 };
        let plot_top = Pane::CARD_TOP + 33.0;
        let (to_names, to_pipes) =
            (if is_low { 18.0 } else { mix(23.0, 20.0, banding) }, mix(1.8, 1.6, banding) * LINE);
        let drawn = stores_bottom - plot_top - to_names - to_pipes;
        // The shares of the height that the vessels and the stores take. The paths have the rest.
        let (plot_share, store_share) =
            (mix(0.66, mix(0.8, 0.64, pose.lakes.growth), banding), mix(0.115, 0.09, banding));
        let plot_bottom = (plot_top + drawn * if has_stores { plot_share } else { 1.0 }).round();
        let mut frame = Self {
            scene,
            state,
            order,
            instance,
            words: &scene.look.words,
            room_for_names: [pose.columns.len(), pose.stores.len()].map(Label::room_for_names),
            has_current_lane: state.lanes.iter().any(|lane| lane.is_current),
            pose,
            travel,
            has_arrived: travel >= 1.0 || is_undoing,
            camera,
            closeness,
            banding,
            brewery_lanes,
            store_lanes,
            selected_paths: Vec::new(),
            obstacles: OnceCell::new(),
            pane,
            left,
            right,
            lanes_top: Pane::CARD_TOP,
            plot_top,
            plot_bottom,
            names: plot_bottom + to_names,
            pipes_top: plot_bottom + to_names + to_pipes,
            stores_top: (stores_bottom - if has_stores { drawn * store_share } else { 0.0 }).round(),
            stores_bottom,
            lanes_bottom: pane.bottom,
        };
        let paths = scene.selected.filter(|_| has_stores).into_iter().flat_map(|target| target.paths(instance));
        frame.selected_paths = paths.filter(|&path| frame.has_ends(path)).collect();
        frame
    }

    pub fn has_stores(&self) -> bool {
        self.scene.has_stores()
    }

    /// Whether it is laid out as lakes, however far it has been zoomed into.
    pub fn has_lakes(&self) -> bool {
        self.pose.lakes.share > 0.5
    }

    /// Whether lakes are on their way to other places, so that a label could not tell which it is about.
    pub fn is_regrouping(&self) -> bool {
        let had_other_lanes = |(left, _): &(Rc<State>, _)| left.lanes.len() != self.state.lanes.len();
        self.has_lakes() && !self.has_arrived && self.scene.left.as_ref().is_some_and(had_other_lanes)
    }

    /// Whether counts stand in for the vessels' names.
    pub fn vessels_touch(&self) -> bool {
        self.closeness > 0.5
    }

    pub fn axis(&self) -> &Axis {
        &self.scene.to.axis
    }

    /// The room that a brewery has at the least.
    pub fn room(&self) -> f64 {
        self.span_of(self.pose.unit)
    }

    /// A lane's breweries, left to right.
    pub fn members(&self, lane: usize) -> &'s [usize] {
        &self.order.breweries[self.state.lanes[lane].breweries.clone()]
    }

    pub fn stores_of(&self, lane: usize) -> &'s [usize] {
        &self.order.stores[self.state.lanes[lane].stores.clone()]
    }

    /// Whether a lane has been widened enough to name every one of its vessels, so that they need no count.
    pub fn has_names_in_lake(&self, lane: usize) -> bool {
        let least = self.room_for_names[0] * self.camera.magnification();
        self.is_current(lane)
            && self.state.lanes.len() > 1
            && self.can_name(self.members(lane), &self.pose.columns, least)
    }

    /// Whether a lane's stores have names, and not a count. Under a band they come all or none.
    pub fn names_stores_of(&self, lane: usize) -> bool {
        self.banding <= 0.5 || self.can_name(self.stores_of(lane), &self.pose.stores, self.room_for_names[1])
    }

    fn can_name(&self, members: &[usize], slots: &[Slot], least: f64) -> bool {
        let rooms = members.iter().map(|&member| self.span_of(slots[member].width));
        rooms.filter(|&room| room > 0.0).reduce(f64::min).is_some_and(|room| room >= least)
    }

    /// A lane's left and right.
    pub fn edges(&self, lane: usize) -> (f64, f64) {
        let (left, right) = if self.scene.is_draft { (0.0, 1.0) } else { self.pose.extent(self.members(lane)) };
        (self.x_of(left), self.x_of(right))
    }

    /// The left and right of as much of a lane as is in view.
    pub fn shown_edges(&self, lane: usize) -> Option<(f64, f64)> {
        let (left, right) = self.edges(lane);
        Some((left.max(self.left), right.min(self.right))).filter(|(left, right)| right > left)
    }

    pub fn x_of(&self, along_row: f64) -> f64 {
        self.left + self.camera.project(along_row) * (self.right - self.left)
    }

    pub fn span_of(&self, along_row: f64) -> f64 {
        along_row * self.camera.magnification() * (self.right - self.left)
    }

    /// From 0 at the bottom of the axis to 1 at its top.
    pub fn height_of(&self, level: f64) -> f64 {
        let (before, height) = (&self.scene.from.axis, self.axis().height_of(level));
        if before == self.axis() || self.travel >= 1.0 {
            height
        } else {
            mix(before.height_of(level), height, self.travel)
        }
    }

    /// Kept within the axis.
    pub fn y_of(&self, level: f64) -> f64 {
        self.plot_bottom - self.height_of(level).clamp(0.0, 1.0) * (self.plot_bottom - self.plot_top)
    }

    pub fn is_in_view(&self, left: f64, right: f64) -> bool {
        right >= self.left && left <= self.right
    }

    /// The members in view, left to right. Where they would overlap, there is one for each stretch of `FINEST`.
    pub fn visible(&self, order: &[usize], slots: &[Slot]) -> Vec<usize> {
        let is_shown = |&&member: &&usize| {
            let (x, half) = (self.x_of(slots[member].x), self.span_of(slots[member].width) / 2.0);
            half > 0.0 && self.is_in_view(x - half, x + half)
        };
        let mut shown: Vec<usize> = order.iter().filter(is_shown).copied().collect();
        // Columns pass each other on the way to a split.
        shown.sort_by(|&one, &other| slots[one].x.total_cmp(&slots[other].x));
        shown.dedup_by_key(|&mut member| (self.x_of(slots[member].x) / Self::FINEST).floor());
        shown
    }

    /// The left and the width of all of a slot's room. One that stands for several has their whole stretch.
    pub fn strip_of(&self, slot: &Slot) -> (f64, f64) {
        let (x, width) = (self.x_of(slot.x), self.span_of(slot.width));
        if width < Self::FINEST {
            ((x / Self::FINEST).floor() * Self::FINEST, Self::FINEST)
        } else {
            (x - width / 2.0, width)
        }
    }

    /// Whether both its ends are drawn.
    pub fn has_ends(&self, path: usize) -> bool {
        let ends = self.instance.paths()[path];
        self.pose.columns[ends.brewery].width > 0.0 && self.pose.stores[ends.store].width > 0.0
    }

    /// The Bézier curve of a pipe, from its brewery down to its store.
    pub fn pipe(&self, path: usize) -> [Point; 4] {
        let ends = self.instance.paths()[path];
        self.s_curve(self.x_of(self.pose.columns[ends.brewery].x), self.x_of(self.pose.stores[ends.store].x))
    }

    pub fn s_curve(&self, top_x: f64, bottom_x: f64) -> [Point; 4] {
        let middle = self.pipes_top.midpoint(self.stores_top);
        [(top_x, self.pipes_top), (top_x, middle), (bottom_x, middle), (bottom_x, self.stores_top)]
    }

    pub fn status(&self, lane: usize) -> Status {
        self.state.lanes[lane].status
    }

    /// Whether the step is about this lane.
    pub fn is_current(&self, lane: usize) -> bool {
        self.state.lanes[lane].is_current
    }

    /// Whether the step is about this lane, or about all.
    pub fn is_in_focus(&self, lane: usize) -> bool {
        !self.has_current_lane || self.is_current(lane)
    }

    /// What waits outside the current group fades. Settled wine stays as it is.
    pub fn opacity(&self, lane: usize) -> f64 {
        if self.is_in_focus(lane) || self.status(lane) == Status::Settled { 1.0 } else { 0.55 }
    }

    /// The breweries and the stores that matter most: the selected one, those on the trail, then the neighbours.
    pub fn featured(&self) -> (Vec<usize>, Vec<usize>) {
        let trail = self.state.focus.trail();
        let chosen = self.selected_paths.first().into_iter().chain(trail.first()).chain(trail.last());
        let paths = chosen.chain(trail.iter().take(16)).chain(self.selected_paths.iter().take(16));
        let (mut breweries, mut stores): (Vec<_>, Vec<_>) =
            paths.map(|&path| self.instance.paths()[path]).map(|it| (it.brewery, it.store)).unzip();
        match self.scene.selected {
            Some(Target::Brewery { id }) => breweries.insert(0, id.0),
            Some(Target::Store { id }) => stores.insert(0, id.0),
            _ => {}
        }
        breweries.retain(|&i| self.pose.columns[i].width > 0.0);
        stores.retain(|&j| self.pose.stores[j].width > 0.0);
        (breweries, stores)
    }
}
