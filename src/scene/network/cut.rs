//! Shades all that the source still reaches. The edges that leave the shade are the minimum cut.

use std::ops::Range;

use super::cast::BREWERIES;
use super::edges::{Edge, Ends};
use super::graph::Graph;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::path::{Area, Path, Segment};
use crate::scene::common::style::{Ink, Layer, Paint};

const CORNER: f64 = 10.0;

impl Graph<'_> {
    pub(super) fn draw_reached(&self, drawing: &mut Drawing, edges: &[Edge]) {
        let Some(band) = (0..self.layout.cards.len()).find(|&band| self.shows_cut(band)) else { return };
        let (layout, card, runs) = (&self.layout, &self.layout.cards[band], self.reached_runs(band));
        let paint = Paint::fill(Ink::Cut).faded(0.13 * (self.scene.progress * 10.0).round() / 10.0);
        let mut shapes = Path { layer: Layer::Grid, paint, segments: Vec::new() };
        let around_source = layout.radius + if layout.is_narrow() { 6.0 } else { 14.0 };
        shapes.stadium((layout.hub_x(BREWERIES), card.hub), around_source, around_source);
        for run in &runs {
            let (left, top, width, height) = self.area_around(run);
            shapes.rounded(left, top, width, height, CORNER);
            if self.vertices[run.start].side != BREWERIES {
                continue;
            }
            let [upper, lower] = [top, top + height].map(|y| layout.spoke(card, BREWERIES, (left + width / 2.0, y)));
            shapes.curve(upper);
            shapes.segments.extend([Segment::Line(lower[3]), Segment::Curve(lower[2], lower[1], lower[0])]);
            let leads_to = |stores: &&Range<usize>| {
                edges
                    .iter()
                    .any(|it| matches!(it.ends, Ends::Between(from, to) if run.contains(&from) && stores.contains(&to)))
            };
            for (to_left, to_top, _, to_height) in runs.iter().filter(leads_to).map(|it| self.area_around(it)) {
                let (from, to) = (left + width - CORNER, to_left + CORNER);
                shapes.polyline(&[(from, top), (to, to_top), (to, to_top + to_height), (from, top + height)]);
            }
        }
        drawing.path(Layer::Grid, paint).union(&shapes);
    }

    /// The reached vertices, in runs that stand one above another.
    fn reached_runs(&self, band: usize) -> Vec<Range<usize>> {
        let mut runs: Vec<Range<usize>> = Vec::new();
        for (index, vertex) in
            self.vertices.iter().enumerate().filter(|(_, it)| it.band == band && self.node(it).is_reached)
        {
            match runs.last_mut().filter(|run| run.end == index && vertex.rank > 0) {
                Some(run) => run.end += 1,
                None => runs.push(index..index + 1),
            }
        }
        runs
    }

    fn area_around(&self, run: &Range<usize>) -> Area {
        let (vertices, radius) = (&self.vertices[run.clone()], self.layout.radius);
        let margin = (self.layout.row / 2.0 - radius).clamp(2.0, 16.0);
        let half = vertices.iter().map(|it| it.half_width).fold(0.0, f64::max) + margin.max(6.0);
        let heights = || vertices.iter().map(|it| it.at.1);
        let (top, bottom) = (heights().fold(f64::INFINITY, f64::min), heights().fold(0.0, f64::max));
        (vertices[0].at.0 - half, top - radius - margin, 2.0 * half, bottom - top + 2.0 * (radius + margin))
    }
}
