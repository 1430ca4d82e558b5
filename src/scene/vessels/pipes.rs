//! The paths, as pipes as thick as their flow.

use std::ops::Range;

use super::frame::Frame;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::labels::{Align, Label};
use crate::scene::common::style::{Ink, Layer, Paint};
use crate::timeline::{Focus, Status, Target};

/// More pipes than these are a blur, and slow to paint.
const MAX_CARRYING: usize = 240;
const MAX_PIPES: usize = 300;
/// Up to this many paths, even those between lanes are drawn.
const FEW_PATHS: usize = 80;
const THICKEST: f64 = 9.0;

impl Frame<'_> {
    /// The pipes to draw, with their flows, and whether any in view were left out.
    pub fn shown_pipes(&self) -> (Vec<(usize, f64)>, bool) {
        if self.banding >= 1.0 {
            return (Vec::new(), false);
        }
        let instance = self.instance;
        let is_in_view = |path: usize| {
            let [(top_x, _), .., (bottom_x, _)] = self.pipe(path);
            self.is_in_view(top_x, top_x) || self.is_in_view(bottom_x, bottom_x)
        };
        let lane_of = |path: usize| self.brewery_lanes[instance.paths()[path].brewery];
        let mut pipes: Vec<_> =
            self.pose.flows.iter().copied().filter(|&(path, flow)| flow > 0.0 && is_in_view(path)).collect();
        let is_thinned = pipes.len() > MAX_CARRYING;
        if is_thinned {
            let rank = |&(path, flow): &(usize, f64)| if self.is_current(lane_of(path)) { -flow } else { flow.recip() };
            pipes.sort_by(|one, other| rank(one).total_cmp(&rank(other)));
            pipes.truncate(MAX_CARRYING);
        }

        let is_few = instance.paths().len() <= FEW_PATHS;
        let shows_empty = |&i: &usize| {
            let x = self.x_of(self.pose.columns[i].x);
            is_few || (self.is_in_view(x, x) && self.is_in_focus(self.brewery_lanes[i]))
        };
        let candidates: Vec<_> =
            (0..instance.breweries().len()).filter(shows_empty).map(|i| instance.paths_from(i)).collect();
        let (count, room) = (candidates.iter().map(Range::len).sum::<usize>(), MAX_PIPES - pipes.len());
        if count > room && !(pipes.is_empty() && self.status(0) == Status::Empty) {
            return (pipes, true);
        }
        // Before there is wine to show, a sample of the paths at least tells how they run.
        let sample = candidates.into_iter().flatten().step_by(if count > room { count.div_ceil(room) | 1 } else { 1 });
        let empty = sample.filter(|&path| {
            (is_few || !self.crosses_lanes(path)) && self.pose.flow(path) == 0.0 && self.has_ends(path)
        });
        pipes.extend(empty.map(|path| (path, 0.0)));
        (pipes, is_thinned || count > room)
    }

    fn crosses_lanes(&self, path: usize) -> bool {
        let ends = self.instance.paths()[path];
        self.brewery_lanes[ends.brewery] != self.store_lanes[ends.store]
    }

    /// In half pixels, so that many pipes share a paint.
    pub fn thickness(&self, flow: f64) -> f64 {
        let thickest = (self.room() * 0.3).clamp(1.0, THICKEST);
        ((thickest * (flow / self.scene.largest_flow()).min(1.3) * 2.0).round() / 2.0)
            .max(thickest.min(4.5) / 3.0)
            .max(1.0)
    }

    fn draw_tether(&self, drawing: &mut Drawing) {
        let (start, (x, y)) = match self.scene.tether {
            Some((Target::Brewery { id }, to)) => ((self.x_of(self.pose.columns[id.0].x), self.pipes_top), to),
            Some((Target::Store { id }, to)) => ((self.x_of(self.pose.stores[id.0].x), self.stores_top), to),
            _ => return,
        };
        let scale = drawing.scale;
        drawing.path(Layer::Marks, Paint::dashed(Ink::Forward, 2.5, 6.0)).polyline(&[start, (x / scale, y / scale)]);
    }

    pub fn draw_pipes(&self, drawing: &mut Drawing) {
        let (pipes, is_thinned) = self.shown_pipes();
        let is_crowd = pipes.len() > FEW_PATHS;
        let has_highlight = !self.selected_paths.is_empty() || matches!(self.state.focus, Focus::Path { .. });
        for (path, flow) in pipes {
            let lane = self.brewery_lanes[self.instance.paths()[path].brewery];
            let paint = if flow > 0.0 {
                Paint::stroke(Ink::Wine, self.thickness(flow)).faded(if is_crowd && has_highlight {
                    0.35
                } else {
                    0.45
                })
            } else if self.crosses_lanes(path) {
                Paint::dashed(Ink::Pipe, 1.0, 3.0).faded(0.8)
            } else {
                Paint::stroke(Ink::Pipe, 1.0).faded(if is_crowd { 0.3 } else { 0.9 })
            };
            // A path that leads out of view cannot be followed, and many of them would hide those that can.
            let leaves_view = is_crowd && self.pipe(path).iter().any(|&(x, _)| !self.is_in_view(x, x));
            let opacity = match (leaves_view, self.is_in_focus(lane)) {
                (true, _) => 0.25,
                (_, false) => 0.65,
                _ => 1.0,
            } * (1.0 - self.banding);
            drawing.path(Layer::Pipes, paint.faded(opacity)).curve(self.pipe(path));
        }
        for &path in self.selected_paths.iter().take(MAX_CARRYING) {
            let flow = self.pose.flow(path);
            let paint = if flow > 0.0 {
                Paint::stroke(Ink::Text, self.thickness(flow).max(2.0))
            } else {
                Paint::dashed(Ink::Text, 1.0, 4.0)
            };
            drawing.path(Layer::Levels, paint.faded(0.8)).curve(self.pipe(path));
        }
        self.draw_tether(drawing);
        if is_thinned && self.banding == 0.0 {
            let (text, y) = (&self.words.paths_hidden, self.lanes_bottom - 9.0);
            drawing.place(Label::new(text, self.right - 6.0, y, Ink::Muted).aligned(Align::Right));
        }
    }
}
