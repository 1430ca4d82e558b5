//! The words above and below the network: its flow, its cut, what is left out, and what the numbers mean.

use super::amounts::DIGITS;
use super::cast::{BREWERIES, STORES, Scope};
use super::edges::{Edges, Ends, Role};
use super::graph::Graph;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::labels::{Align, Label};
use crate::scene::common::number_text::{level_text, rounded_text};
use crate::scene::common::panes::Pane;
use crate::scene::common::style::Ink;
use crate::scene::common::words::filled;
use crate::timeline::Status;

impl Graph<'_> {
    pub(super) fn draw_captions(&self, drawing: &mut Drawing, edges: &Edges) {
        let (words, layout) = (&self.scene.look.words, &self.layout);
        let left_out = match layout.cast.scope {
            Scope::All => Some(&words.paths_hidden).filter(|_| edges.is_thinned),
            Scope::Group => Some(&words.network.only_group),
            Scope::Some => Some(&words.network.only_some),
            Scope::Path => Some(&words.network.only_path),
            Scope::Groups => Some(&words.network.only_groups),
            Scope::Neighbours => Some(&words.network.only_neighbours),
        };
        if let Some(text) = left_out {
            let label = Label::new(text, layout.right, Pane::TITLE, Ink::Muted).aligned(Align::Right);
            drawing.place(if layout.is_narrow() { label.small() } else { label });
        }
        _ = self.headings(edges).into_iter().any(|label| drawing.place(label.aligned(Align::Left)));
        self.draw_key(drawing);
    }

    /// Ways to give the flow of the group in hand, best first. At a cut, that is the sum of the cut's edges.
    fn headings(&self, edges: &Edges) -> Vec<Label> {
        let in_hand = || self.vertices.iter().filter(|it| it.side == BREWERIES && self.is_in_hand(it.band));
        let members: Vec<usize> = in_hand().flat_map(|it| &self.node(it).members).copied().collect();
        // Part of the way along a path, more has left the source than has reached the sink.
        if members.is_empty() || (!self.state.focus.trail().is_empty() && self.lit < 1.0) {
            return Vec::new();
        }
        let words = &self.scene.look.words.network;
        let (_, flow) = self.total(&members, |i| self.pose.columns[i].sent, |i| self.state.sent[i].clone());
        let (flow, label) =
            (self.scene.in_litres(&flow), |text: &str, ink| Label::new(text, self.layout.left, Pane::TITLE, ink));
        let plain = label(&filled(&words.flow, &[&flow]), Ink::Muted);
        if !in_hand().any(|it| self.shows_cut(it.band)) {
            return vec![plain];
        }
        let in_cut = edges.drawn.iter().filter(|it| it.role == Role::InCut).filter_map(|it| match it.ends {
            Ends::Hub(index) => Some(self.capacity_of(&self.vertices[index])).filter(|(litres, _)| *litres > 0.0),
            Ends::Between(..) => None,
        });
        let (amounts, terms): (Vec<f64>, Vec<String>) = in_cut.unzip();
        let sums = [
            Some(terms.join(" + ")).filter(|it| !it.is_empty()),
            Some(rounded_text(amounts.iter().sum::<f64>() + 0.0, DIGITS)),
        ];
        let sums =
            sums.into_iter().flatten().map(|sum| label(&filled(&words.cut_is_flow, &[&sum, &flow]), Ink::Cut).bold());
        sums.flat_map(|it| [it.clone(), it.small()]).chain([plain]).collect()
    }

    /// Under each of the three kinds of edge.
    fn draw_key(&self, drawing: &mut Drawing) {
        let (words, layout) = (&self.scene.look.words.network, &self.layout);
        let lane = self.state.lanes.iter().find(|it| it.is_current);
        let offered = match lane.map(|it| it.status) {
            None => &words.of_cap,
            Some(Status::Probing) => &words.of_want,
            Some(_) => &words.of_quota,
        };
        let in_hand = self.vertices.iter().find(|it| self.is_in_hand(it.band));
        let column = in_hand.map(|it| self.pose.columns[self.node(it).members[0]]).filter(|it| it.line >= 1.0);
        let level = column.and_then(|it| it.level).zip(lane.and_then(|it| it.level.as_ref()));
        let at_level =
            level.map(|(drawn, own)| filled(&words.at_level, &[offered, &level_text(&self.scene.tell(drawn, own))]));
        let under = |side: usize| layout.hub_x(side).midpoint(layout.column_x(side));
        let keys = [
            (at_level.as_ref().unwrap_or(offered), under(BREWERIES)),
            (&words.of_room, under(STORES)),
            (&words.unlimited, layout.left.midpoint(layout.right)),
        ];
        for (text, x) in keys {
            drawing.place_inside(Label::new(text, x, self.pane.bottom - 8.0, Ink::Muted));
        }
    }
}
