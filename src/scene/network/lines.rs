//! Draws the edges as arrows, with their numbers.

use super::cast::BREWERIES;
use super::edges::{Edge, Ends, Role, point_on};
use super::graph::Graph;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::geometry::{Point, curve_until, distance_to_piece, mix};
use crate::scene::common::labels::Label;
use crate::scene::common::look::filled;
use crate::scene::common::style::{Ink, Layer, Paint, Style};
use crate::timeline::Focus;

/// Where along a path its number may stand, best first.
const SPOTS: [f64; 9] = [0.5, 0.3, 0.7, 0.2, 0.8, 0.4, 0.6, 0.13, 0.87];
/// How far a number must be from every other line not to be taken for that one's, and how far is plenty.
const CLEARANCE: [f64; 2] = [5.0, 20.0];

impl Graph<'_> {
    pub(super) fn draw_edges(&self, drawing: &mut Drawing, edges: &[Edge]) {
        let is_crowd = edges.len() > 60;
        edges.iter().for_each(|edge| self.draw_edge(drawing, edge, is_crowd));
        let mut numbered: Vec<&Edge> = edges.iter().filter(|it| self.is_numbered(it)).collect();
        numbered.sort_by_key(|it| (it.capacity.is_none(), it.role == Role::Plain, !self.is_selected(it)));
        for edge in numbered {
            if edge.role == Role::Backward(1.0) {
                self.draw_undo(drawing, edge);
            }
            self.draw_number(drawing, edge, edges);
        }
    }

    fn band_of(&self, edge: &Edge) -> usize {
        let (Ends::Hub(index) | Ends::Between(index, _)) = edge.ends;
        self.vertices[index].band
    }

    fn is_numbered(&self, edge: &Edge) -> bool {
        let is_summed = |index: usize| self.node(&self.vertices[index]).single().is_none();
        let is_among_others = matches!(edge.ends, Ends::Between(from, to) if is_summed(from) && is_summed(to));
        let has_news = edge.capacity.is_some()
            || edge.litres > 0.0
            || matches!(edge.role, Role::Forward(1.0) | Role::Backward(1.0));
        has_news
            && !self.is_waiting(self.band_of(edge))
            && (edge.role != Role::Summed || is_among_others || self.is_selected(edge))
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
    fn way_back(&self, edge: &Edge) -> [Point; 4] {
        let Ends::Between(brewery, store) = edge.ends else { return edge.curve };
        let [to, .., from] = edge.curve;
        let (run, rise) = (from.0 - to.0, from.1 - to.1);
        let lift = (0.4 * self.layout.row).clamp(24.0, 60.0) / run.hypot(rise).max(1.0);
        let [first, second] =
            [0.3, 0.7].map(|t| (mix(from.0, to.0, t) + lift * rise, mix(from.1, to.1, t) - lift * run));
        [self.rim_of(&self.vertices[store], first), first, second, self.rim_of(&self.vertices[brewery], second)]
    }

    fn draw_undo(&self, drawing: &mut Drawing, edge: &Edge) {
        let Focus::Path { amount, .. } = &self.state.focus else { return };
        let text = filled(&self.scene.look.words.network.undo, &[&self.write(amount)]);
        let label = Label::new(&text, 0.0, 0.0, Ink::Backward).on_pill();
        _ = SPOTS.iter().map(|&t| point_on(self.way_back(edge), t)).any(|(x, y)| drawing.place(label.clone().at(x, y)));
    }

    fn draw_number(&self, drawing: &mut Drawing, edge: &Edge, edges: &[Edge]) {
        let label = |text: &str| match edge.role {
            Role::Forward(1.0) => Label::new(text, 0.0, 0.0, Ink::Forward).on_pill(),
            Role::Backward(1.0) => Label::new(text, 0.0, 0.0, Ink::Backward).bold(),
            Role::InCut if edge.litres > 0.0 => Label::new(text, 0.0, 0.0, Ink::Cut).on_pill(),
            Role::InCut => Label::new(text, 0.0, 0.0, Ink::Cut),
            Role::Changed => Label::new(text, 0.0, 0.0, Ink::Wine).bold(),
            _ => Label::new(text, 0.0, 0.0, if edge.litres > 0.0 { Ink::Text } else { Ink::Muted }),
        };
        let spots = self.spots_on(edge, edges);
        // Where a change has no room, the new value stands alone.
        let brief = |text: &str| text.rsplit("→ ").next().unwrap_or(text).to_owned();
        let texts = [
            written(&edge.flow, edge.capacity.as_deref()),
            written(&brief(&edge.flow), edge.capacity.as_deref().map(brief).as_deref()),
        ];
        // Alone on a path, 3/2 would be read as 3 of 2.
        let texts =
            texts.map(|it| if edge.capacity.is_none() && it.contains('/') { self.scene.in_litres(&it) } else { it });
        let labels = texts.iter().flat_map(|text| [label(text), label(text).small()]);
        _ = labels.into_iter().any(|label| {
            spots(label.width()).into_iter().any(|(x, y)| {
                let label = label.clone().at(x, y);
                let [left, top, right, bottom] = label.bounds();
                let is_placed = drawing.place(label);
                if is_placed {
                    let plates = drawing.path(Layer::Plates, Paint::fill(Ink::Paper));
                    plates.rounded(left - 3.0, top, right - left + 6.0, bottom - top, 10.0);
                }
                is_placed
            })
        });
    }

    /// Where a number of some width may stand, best first.
    fn spots_on(&self, edge: &Edge, edges: &[Edge]) -> impl Fn(f64) -> Vec<Point> {
        let mut spots = SPOTS.map(|t| point_on(edge.curve, t)).to_vec();
        let mut beside = None;
        match edge.ends {
            Ends::Hub(index) if self.layout.cards[self.band_of(edge)].bend > 0.5 => {
                let vertex = &self.vertices[index];
                beside = Some((vertex.at, vertex.half_width, if vertex.side == BREWERIES { -1.0 } else { 1.0 }));
            }
            Ends::Hub(_) => spots.truncate(3),
            Ends::Between(..) => {
                let is_rival = |it: &&Edge| {
                    it.capacity.is_none() && it.ends != edge.ends && it.litres > 0.0 && it.role != Role::Summed
                };
                let clearance = |&spot: &Point| {
                    edges
                        .iter()
                        .filter(is_rival)
                        .map(|it| distance_to_piece(spot, it.curve[0], it.curve[3]))
                        .fold(CLEARANCE[1], f64::min)
                };
                spots.sort_by_cached_key(|spot| -(clearance(spot) as i32));
                if edge.role == Role::Plain && !self.is_selected(edge) {
                    spots.retain(|spot| clearance(spot) >= CLEARANCE[0]);
                }
            }
        }
        let gap = if self.layout.is_narrow() { [11.0, 3.0] } else { [30.0, 12.0] };
        move |width| match beside {
            // In a fan the numbers stand in a column, where their edges run level.
            Some(((x, y), half, way)) => gap.map(|gap| (x + way * (half + gap + width / 2.0), y)).to_vec(),
            None => spots.clone(),
        }
    }
}

/// Such as `2 / 3`. Between fractions, the stroke that parts them gets more room than their own.
fn written(flow: &str, capacity: Option<&str>) -> String {
    let Some(capacity) = capacity else { return flow.to_owned() };
    let space = if flow.contains('/') || capacity.contains('/') { '\u{2002}' } else { ' ' };
    format!("{flow}{space}/{space}{capacity}")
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
