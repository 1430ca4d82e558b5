//! Where the vessels, paths and stores go in one frame.

use std::cell::OnceCell;

use crate::instance::Instance;
use crate::scene::common::axis::Axis;
use crate::scene::common::geometry::{Point, mix};
use crate::scene::common::look::Words;
use crate::scene::common::panes::Pane;
use crate::scene::common::path::Area;
use crate::scene::motion::camera::Camera;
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
    pub instance: &'s Instance,
    pub words: &'s Words,
    pub pose: Pose,
    travel: f64,
    /// Whether the frame is of a pour or a split itself, and not of the way from or to another state.
    pub has_arrived: bool,
    camera: Camera,
    pub has_current_lane: bool,
    /// Each brewery's and each store's lane.
    pub brewery_lanes: Vec<usize>,
    pub store_lanes: Vec<usize>,
    /// The paths of what is selected.
    pub selected_paths: Vec<usize>,
    /// Of the vessels in view, once a label has had to keep clear of them.
    pub vessel_areas: OnceCell<Vec<Area>>,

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
        let (state, instance) = (scene.state_at(&instant), scene.finish.instance());
        let Instant { pose, is_undoing, travel } = instant;
        let (mut brewery_lanes, mut store_lanes) = (vec![0; pose.columns.len()], vec![0; pose.stores.len()]);
        for (index, lane) in state.lanes.iter().enumerate() {
            scene.order.breweries[lane.breweries.clone()].iter().for_each(|&i| brewery_lanes[i] = index);
            scene.order.stores[lane.stores.clone()].iter().for_each(|&j| store_lanes[j] = index);
        }
        let ((left, right), is_low) = (pane.card_edges(), pane.bottom < LOW_PANE);
        let has_stores = scene.has_stores();
        let store_lines = if is_low || right - left >= ROOMY_STORE * pose.stores.len() as f64 { 1.0 } else { 2.0 };
        let stores_bottom = pane.bottom - if has_stores { 10.0 + store_lines * LINE } else { 2.0 };
        let plot_top = Pane::CARD_TOP + 33.0;
        let to_names = if is_low { 18.0 } else { 23.0 };
        let drawn = stores_bottom - plot_top - to_names - 1.8 * LINE;
        let plot_bottom = (plot_top + drawn * if has_stores { 0.66 } else { 1.0 }).round();
        Self {
            scene,
            state,
            instance,
            words: &scene.look.words,
            has_current_lane: state.lanes.iter().any(|lane| lane.is_current),
            pose,
            travel,
            has_arrived: travel >= 1.0 || is_undoing,
            camera: scene.shot(travel).camera,
            brewery_lanes,
            store_lanes,
            selected_paths: scene.selected.filter(|_| has_stores).map(|it| it.paths(instance)).unwrap_or_default(),
            vessel_areas: OnceCell::new(),
            pane,
            left,
            right,
            lanes_top: Pane::CARD_TOP,
            plot_top,
            plot_bottom,
            names: plot_bottom + to_names,
            pipes_top: plot_bottom + to_names + 1.8 * LINE,
            stores_top: (stores_bottom - if has_stores { drawn * 0.115 } else { 0.0 }).round(),
            stores_bottom,
            lanes_bottom: pane.bottom,
        }
    }

    pub fn has_stores(&self) -> bool {
        self.scene.has_stores()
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
        &self.scene.order.breweries[self.state.lanes[lane].breweries.clone()]
    }

    /// A lane's left and right.
    pub fn edges(&self, lane: usize) -> (f64, f64) {
        let (left, right) = if self.scene.is_draft { (0.0, 1.0) } else { self.pose.extent(self.members(lane)) };
        (self.x_of(left), self.x_of(right))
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

    /// The members in view, left to right, thinned out where they would overlap.
    pub fn visible(&self, order: &[usize], slots: &[Slot]) -> Vec<usize> {
        let mut last = f64::NEG_INFINITY;
        let is_shown = |&&member: &&usize| {
            let (x, half) = (self.x_of(slots[member].x), self.span_of(slots[member].width) / 2.0);
            let is_shown = self.is_in_view(x - half, x + half) && x - last >= Self::FINEST;
            last = if is_shown { x } else { last };
            is_shown
        };
        // In a quiz, columns pass each other on the way to a cut.
        let mut order = order.to_vec();
        order.sort_by(|&one, &other| slots[one].x.total_cmp(&slots[other].x));
        order.iter().filter(is_shown).copied().collect()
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
        (breweries, stores)
    }
}
