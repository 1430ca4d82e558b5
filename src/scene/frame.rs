//! Where everything goes in one frame.

use super::axis::Axis;
use super::blend::mix;
use super::camera::Camera;
use super::drawing::Point;
use super::motion::{Scene, Shot};
use super::paint::Ink;
use super::pose::{Pose, Slot};
use crate::instance::Instance;
use crate::number::Fraction;
use crate::timeline::{Status, Target};

/// Two lines of text.
const CAPTIONS: f64 = 36.0;

pub(super) struct Frame<'s> {
    pub scene: &'s Scene,
    pub instance: &'s Instance,
    pub pose: Pose,
    camera: Camera,
    pub volumes: [f64; 2],
    has_current_lane: bool,
    /// Each brewery's and each store's lane.
    pub brewery_lanes: Vec<usize>,
    pub store_lanes: Vec<usize>,
    /// The paths of what is selected.
    pub selected_paths: Vec<usize>,

    /// CSS pixels to a unit.
    pub scale: f64,
    pub width: f64,
    pub height: f64,
    /// The edges of the columns, and the right edge of the plot if there is one.
    pub left: f64,
    pub right: f64,
    pub far_right: f64,
    /// From the top down.
    pub lanes_top: f64,
    pub plot_top: f64,
    pub plot_bottom: f64,
    pub pipes_top: f64,
    pub stores_top: f64,
    pub stores_bottom: f64,
    pub lanes_bottom: f64,
}

impl<'s> Frame<'s> {
    /// The closest that two columns or lanes are drawn.
    pub const FINEST: f64 = 2.0;

    pub fn new(scene: &'s Scene) -> Self {
        let (Shot { pose, camera, volumes, .. }, instance) = (scene.shot(), scene.finish.instance());
        let (mut brewery_lanes, mut store_lanes) = (vec![0; pose.columns.len()], vec![0; pose.stores.len()]);
        for (index, lane) in scene.state.lanes.iter().enumerate() {
            scene.order.breweries[lane.breweries.clone()].iter().for_each(|&i| brewery_lanes[i] = index);
            scene.order.stores[lane.stores.clone()].iter().for_each(|&j| store_lanes[j] = index);
        }
        let (scale, (left, right)) = (scene.look.scale(), scene.look.edges(scene.state.plot.is_some()));
        let (width, height) = scene.look.size();
        let (plot_top, lanes_bottom) = (58.0, height - 6.0);
        let drawn = lanes_bottom - plot_top - 2.0 * CAPTIONS - 8.0;
        let plot_bottom = plot_top + drawn * 0.57;
        let stores_bottom = lanes_bottom - CAPTIONS - 2.0;
        Self {
            scene,
            instance,
            volumes,
            has_current_lane: scene.state.lanes.iter().any(|lane| lane.is_current),
            far_right: scene.look.edges(false).1,
            pose,
            camera,
            brewery_lanes,
            store_lanes,
            selected_paths: scene.selected.map(|target| target.paths(instance)).unwrap_or_default(),
            scale,
            width,
            height,
            left,
            right,
            lanes_top: 26.0,
            plot_top,
            plot_bottom,
            pipes_top: plot_bottom + CAPTIONS + 6.0,
            stores_top: stores_bottom - drawn * 0.11,
            stores_bottom,
            lanes_bottom,
        }
    }

    pub fn axis(&self) -> &Axis {
        &self.scene.to.axis
    }

    pub fn write(&self, value: &Fraction) -> String {
        self.scene.finish.notation.write(value)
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
        if before == self.axis() || self.scene.progress >= 1.0 {
            height
        } else {
            mix(before.height_of(level), height, self.scene.eased())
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
        self.scene.state.lanes[lane].status
    }

    /// Whether the step is about this lane.
    pub fn is_current(&self, lane: usize) -> bool {
        self.scene.state.lanes[lane].is_current
    }

    /// Whether the step is about this lane, or about all.
    pub fn is_in_focus(&self, lane: usize) -> bool {
        !self.has_current_lane || self.is_current(lane)
    }

    pub fn ink(&self, lane: usize) -> Ink {
        if self.status(lane) == Status::Settled { Ink::Settled } else { Ink::Wine }
    }

    /// What is outside the current group fades.
    pub fn opacity(&self, lane: usize) -> f64 {
        match self.status(lane) {
            _ if self.is_in_focus(lane) => 1.0,
            Status::Settled => 0.65,
            _ => 0.4,
        }
    }

    /// The breweries and the stores that matter most: the selected one, those on the trail, then the neighbours.
    pub fn featured(&self) -> (Vec<usize>, Vec<usize>) {
        let trail = self.scene.state.focus.trail();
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

/// The part of a Bézier curve from its start to `t`. Its last point is the curve's point at `t`.
pub(super) fn curve_until([a, b, c, d]: [Point; 4], t: f64) -> [Point; 4] {
    let between = |from: Point, to: Point| (mix(from.0, to.0, t), mix(from.1, to.1, t));
    let (ab, bc, cd) = (between(a, b), between(b, c), between(c, d));
    let (abc, bcd) = (between(ab, bc), between(bc, cd));
    [a, ab, abc, between(abc, bcd)]
}
