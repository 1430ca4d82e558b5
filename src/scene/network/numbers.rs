//! Sets each edge's flow and capacity on it.

use super::cast::BREWERIES;
use super::edges::{Edge, Ends, Role, point_on};
use super::graph::Graph;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::geometry::{Point, distance_to_piece};
use crate::scene::common::labels::Label;
use crate::scene::common::look::filled;
use crate::scene::common::style::{Ink, Layer, Paint};
use crate::timeline::Focus;

/// Where along a path its number may stand, best first.
const SPOTS: [f64; 9] = [0.5, 0.3, 0.7, 0.2, 0.8, 0.4, 0.6, 0.13, 0.87];
/// How far a number must be from every other line not to be taken for that one's, and how far is plenty.
const CLEARANCE: [f64; 2] = [5.0, 20.0];

impl Graph<'_> {
    pub(super) fn draw_numbers(&self, drawing: &mut Drawing, edges: &[Edge]) {
        let mut numbered: Vec<&Edge> = edges.iter().filter(|it| self.is_numbered(it)).collect();
        numbered.sort_by_key(|it| (it.capacity.is_none(), it.role == Role::Plain, !self.is_selected(it)));
        for edge in numbered {
            if edge.role == Role::Backward(1.0) {
                self.draw_undo(drawing, edge);
            }
            self.draw_number(drawing, edge, edges);
        }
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
