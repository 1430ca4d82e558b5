//! Sets each edge's flow and capacity on it.

use super::cast::{BREWERIES, Scope};
use super::edges::{Edge, Ends, Role, point_on};
use super::graph::{Graph, Vertex};
use crate::scene::common::drawing::Drawing;
use crate::scene::common::geometry::{Point, distance_to_piece};
use crate::scene::common::labels::Label;
use crate::scene::common::style::{Ink, Layer, Paint};
use crate::scene::common::words::filled;
use crate::timeline::Focus;

/// Where along a path its number may stand, best first.
const SPOTS: [f64; 9] = [0.5, 0.3, 0.7, 0.2, 0.8, 0.4, 0.6, 0.13, 0.87];
/// How far a number must be from every other line not to be taken for that one's, and how far is plenty.
const CLEARANCE: [f64; 2] = [5.0, 20.0];
/// Along a path with more hops than these, one backward hop says the amount for all.
const MAX_NUMBERED_HOPS: usize = 5;

impl Graph<'_> {
    pub(super) fn draw_numbers(&self, drawing: &mut Drawing, edges: &[Edge]) {
        let mut numbered: Vec<&Edge> = edges.iter().filter(|it| self.is_numbered(it)).collect();
        numbered.sort_by_key(|it| (it.capacity.is_none(), it.role == Role::Plain, !self.is_selected(it)));
        let backward = edges.iter().filter(|edge| edge.role == Role::Backward(1.0));
        let (on_hubs, on_paths) = numbered.split_at(numbered.partition_point(|edge| edge.capacity.is_some()));
        on_hubs.iter().for_each(|edge| self.draw_number(drawing, edge, edges));
        backward.take(if self.is_path_long() { 1 } else { usize::MAX }).for_each(|edge| self.draw_undo(drawing, edge));
        on_paths.iter().for_each(|edge| self.draw_number(drawing, edge, edges));
    }

    fn is_path_long(&self) -> bool {
        self.state.focus.trail().len() > MAX_NUMBERED_HOPS
    }

    /// Whether a number would only draw the eye from what the picture is about.
    fn is_aside(&self, edge: &Edge) -> bool {
        let (is_hop, is_path) = (matches!(edge.role, Role::Forward(_) | Role::Backward(_)), edge.capacity.is_none());
        match self.layout.cast.scope {
            Scope::Groups => is_path,
            _ if self.is_path_long() => is_path || !is_hop,
            Scope::Path => !is_hop,
            _ => false,
        }
    }

    fn is_numbered(&self, edge: &Edge) -> bool {
        let is_summed = |index: usize| self.node(&self.vertices[index]).single().is_none();
        let is_among_others = matches!(edge.ends, Ends::Between(from, to) if is_summed(from) && is_summed(to));
        let has_news = edge.capacity.is_some()
            || edge.litres > 0.0
            || matches!(edge.role, Role::Forward(1.0) | Role::Backward(1.0));
        has_news
            && (!self.is_aside(edge) || self.is_selected(edge))
            && !self.is_waiting(self.band_of(edge))
            && (edge.role != Role::Summed || is_among_others || self.is_selected(edge))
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
        // Where a change has no room, the new value stands alone.
        let brief = |text: &str| text.rsplit("→ ").next().unwrap_or(text).to_owned();
        let texts = [
            self.written(&edge.flow, edge.capacity.as_deref()),
            self.written(&brief(&edge.flow), edge.capacity.as_deref().map(brief).as_deref()),
        ];
        // Alone on a path, 3/2 would be read as 3 of 2.
        let texts =
            texts.map(|it| if edge.capacity.is_none() && it.contains('/') { self.scene.in_litres(&it) } else { it });
        let labels = texts.iter().flat_map(|text| [label(text), label(text).small()]);
        _ = labels.into_iter().any(|label| {
            self.spots_on(edge, edges, label.width()).into_iter().any(|(x, y)| {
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
    fn spots_on(&self, edge: &Edge, edges: &[Edge], width: f64) -> Vec<Point> {
        let spots = SPOTS.map(|t| point_on(edge.curve, t));
        match edge.ends {
            // In a fan the numbers stand in a column, where their edges run level.
            Ends::Hub(index) if self.layout.cards[self.band_of(edge)].bend > 0.5 => {
                let Vertex { at: (x, y), half_width, side, .. } = self.vertices[index];
                let way = if side == BREWERIES { -1.0 } else { 1.0 };
                let gaps = if self.layout.is_narrow() { [11.0, 3.0] } else { [30.0, 12.0] };
                gaps.map(|gap| (x + way * (half_width + gap + width / 2.0), y)).to_vec()
            }
            Ends::Hub(_) => spots[..3].to_vec(),
            Ends::Between(..) => {
                let others = || edges.iter().filter(|other| other.capacity.is_none() && other.ends != edge.ends);
                let has_number = |other: &&Edge| other.litres > 0.0 && other.role != Role::Summed;
                let mut rated = spots.map(|spot| {
                    (spot, clearance(spot, width, others().filter(has_number)), clearance(spot, width, others()))
                });
                // A line that has a number of its own is the one that this could most be taken for.
                rated.sort_by_key(|&(_, numbered, any)| (numbered < CLEARANCE[0], -(any as i32), -(numbered as i32)));
                let is_needed = edge.role != Role::Plain || self.is_selected(edge);
                let clear = rated.into_iter().filter(|&(_, numbered, _)| is_needed || numbered >= CLEARANCE[0]);
                clear.map(|(spot, ..)| spot).collect()
            }
        }
    }

    /// Such as `2 / 3`, or `2 of 10/3`, since a stroke between fractions would read as one of theirs.
    fn written(&self, flow: &str, capacity: Option<&str>) -> String {
        match capacity {
            None => flow.to_owned(),
            Some(capacity) if flow.contains('/') || capacity.contains('/') => {
                filled(&self.scene.look.words.held_of, &[flow, capacity])
            }
            Some(capacity) => format!("{flow} / {capacity}"),
        }
    }
}

/// How far a number of some width is from the nearest of some paths, up to what is plenty.
fn clearance<'e>((x, y): Point, width: f64, paths: impl Iterator<Item = &'e Edge>) -> f64 {
    let points = [-0.5, 0.0, 0.5].map(|share| (x + share * (width - Label::SIZE).max(0.0), y));
    let distances = paths.flat_map(|path| points.map(|point| distance_to_piece(point, path.curve[0], path.curve[3])));
    distances.fold(CLEARANCE[1], f64::min)
}
