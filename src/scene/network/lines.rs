//! Draws the edges as arrows.

use super::cast::BREWERIES;
use super::edges::{Edge, Ends, Role};
use super::graph::Graph;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::geometry::{Point, curve_until, distance_to_piece, mix};
use crate::scene::common::style::{Ink, Layer, Paint, Style};

impl Graph<'_> {
    pub(super) fn draw_edges(&self, drawing: &mut Drawing, edges: &[Edge]) {
        let is_crowd = edges.len() > 60;
        edges.iter().for_each(|edge| self.draw_edge(drawing, edge, is_crowd));
    }

    pub(super) fn band_of(&self, edge: &Edge) -> usize {
        let (Ends::Hub(index) | Ends::Between(index, _)) = edge.ends;
        self.vertices[index].band
    }

    fn draw_edge(&self, drawing: &mut Drawing, edge: &Edge, is_crowd: bool) {
        let thickest = (0.24 * self.layout.radius).clamp(3.0, 5.5);
        let share = (edge.litres / self.scene.largest_flow()).min(1.0);
        // In half pixels, so that many edges share a paint.
        let width = (2.0 * mix(2.0, thickest, share)).round() / 2.0;
        let strength = if self.is_in_hand(self.band_of(edge)) { 1.0 } else { 0.55 };
        let (layer, paint) = match edge.role {
            Role::InCut => {
                (Layer::Trail, Paint::stroke(Ink::Cut, if edge.litres > 0.0 { width.max(2.5) } else { 1.0 }))
            }
            _ if self.is_selected(edge) => {
                (Layer::Levels, Paint::stroke(Ink::Text, if edge.litres > 0.0 { width } else { 1.0 }))
            }
            Role::Summed if edge.litres > 0.0 => (Layer::Pipes, Paint::stroke(Ink::Wine, width).faded(0.2)),
            Role::Summed => (Layer::Pipes, Paint::stroke(Ink::Pipe, 1.0).faded(0.35)),
            _ if edge.litres > 0.0 => (Layer::Wine, Paint::stroke(Ink::Wine, width).faded(0.5 * strength)),
            Role::Parted => (Layer::Pipes, Paint::dashed(Ink::Pipe, 1.0, 3.0).faded(0.6)),
            _ if is_crowd && edge.capacity.is_none() => {
                (Layer::Pipes, Paint::stroke(Ink::Pipe, 1.0).faded(0.55 * strength))
            }
            _ => (Layer::Pipes, Paint::stroke(Ink::Pipe, 1.0).faded(strength)),
        };
        // Many heads at one sink would be a blot.
        let is_in_fan = matches!(edge.ends, Ends::Hub(it) if self.vertices[it].side != BREWERIES)
            && self.layout.cards[self.band_of(edge)].bend > 0.5;
        let head = match edge.role {
            Role::Parted | Role::Summed => 0.0,
            _ if is_in_fan => 0.0,
            _ if edge.litres > 0.0 => 0.45 + 0.1 * width,
            _ if is_crowd && edge.capacity.is_none() => 0.0,
            _ => 0.55,
        };
        if edge.role != Role::Forward(1.0) {
            draw_arrow(drawing, edge.curve, (layer, paint), head);
        }
        let (curve, ink, dash, lit) = match edge.role {
            Role::Forward(lit) => (edge.curve, Ink::Forward, 0.0, lit),
            Role::Backward(lit) => (self.way_back(edge), Ink::Backward, 7.0, lit),
            _ => return,
        };
        if lit > 0.0 {
            let paint = Paint::dashed(ink, thickest.min(4.0), dash);
            draw_arrow(drawing, curve_until(curve, lit), (Layer::Marks, paint), 0.45 + 0.12 * thickest);
        }
    }

    /// The residual edge: an arc from the store back to the brewery, beside the path that it takes wine off.
    pub(super) fn way_back(&self, edge: &Edge) -> [Point; 4] {
        let Ends::Between(brewery, store) = edge.ends else { return edge.curve };
        let [to, .., from] = edge.curve;
        let (run, rise) = (from.0 - to.0, from.1 - to.1);
        let lift = (0.4 * self.layout.row).clamp(24.0, 60.0) / run.hypot(rise).max(1.0);
        let [first, second] =
            [0.3, 0.7].map(|t| (mix(from.0, to.0, t) + lift * rise, mix(from.1, to.1, t) - lift * run));
        [self.rim_of(&self.vertices[store], first), first, second, self.rim_of(&self.vertices[brewery], second)]
    }
}

/// The line stops under the head, so that a thin ink is even.
fn draw_arrow(drawing: &mut Drawing, curve: [Point; 4], (layer, paint): (Layer, Paint), head: f64) {
    let [.., handle, end] = curve;
    let reach = (end.0 - handle.0).hypot(end.1 - handle.1).max(f64::MIN_POSITIVE);
    let back = |length: f64| {
        (mix(end.0, handle.0, (length / reach).min(1.0)), mix(end.1, handle.1, (length / reach).min(1.0)))
    };
    let cap = if let Style::Stroke { width, .. } = paint.style
        && paint.style.has_round_ends()
    {
        width / 2.0
    } else {
        0.0
    };
    let (line, stop) = (drawing.path(layer, paint), back(if head > 0.0 { 12.0 * head + 0.6 * cap } else { 0.0 }));
    // A straight line is quicker to paint than a curve that happens to be one.
    match distance_to_piece(curve[1], curve[0], end) < 0.1 {
        true => line.polyline(&[curve[0], stop]),
        false => line.curve([curve[0], curve[1], handle, stop]),
    }
    if head > 0.0 {
        drawing.path(layer, Paint::fill(paint.ink).faded(paint.opacity)).sized_arrowhead(
            handle,
            back(3.0 * head),
            head,
        );
    }
}
