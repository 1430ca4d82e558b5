//! Draws the nodes, and the cards that they stand on.

use super::cast::{BREWERIES, STORES, ends_of};
use super::graph::Graph;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::geometry::Point;
use crate::scene::common::labels::Label;
use crate::scene::common::number_text::level_text;
use crate::scene::common::style::{Ink, Layer, Paint};

impl Graph<'_> {
    pub(super) fn draw_nodes(&self, drawing: &mut Drawing) {
        let (layout, selected) = (&self.layout, self.scene.selected.map(ends_of).unwrap_or_default());
        for vertex in &self.vertices {
            let node = self.node(vertex);
            self.draw_node(drawing, vertex.band, vertex.name.clone(), vertex.half_width, node.is_reached);
            if node.single().is_some_and(|member| selected.contains(&(vertex.side, member))) {
                let ring = drawing.path(Layer::Rims, Paint::stroke(Ink::Text, 2.5));
                ring.stadium(vertex.at, vertex.half_width + 2.0, layout.radius + 2.0);
            }
        }
        for (band, card) in layout.cards.iter().enumerate() {
            for (side, name) in [(BREWERIES, "s"), (STORES, "t")] {
                let name = layout.lettered(Label::new(name, layout.hub_x(side), card.hub, Ink::Text));
                self.draw_node(
                    drawing,
                    band,
                    Label { size: name.size.max(Label::SIZE), ..name },
                    layout.radius,
                    side == BREWERIES,
                );
            }
        }
        if let Some((from, (x, y))) =
            self.scene.tether.and_then(|(target, to)| Some((self.place_of(ends_of(target)[0])?, to)))
        {
            let to = (x / drawing.scale, y / drawing.scale);
            drawing.path(Layer::Marks, Paint::dashed(Ink::Forward, 2.5, 6.0)).polyline(&[from, to]);
        }
    }

    fn place_of(&self, (side, member): (usize, usize)) -> Option<Point> {
        self.vertices.iter().find(|it| it.side == side && self.node(it).single() == Some(member)).map(|it| it.at)
    }

    fn draw_node(&self, drawing: &mut Drawing, band: usize, name: Label, half_width: f64, is_reached: bool) {
        let (at, radius) = ((name.x, name.y), self.layout.radius);
        let rim =
            match is_reached && self.shows_cut(band) {
                true => Paint::stroke(Ink::Cut, 2.0),
                false => Paint::stroke(Ink::Glass, if radius < 16.0 { 1.0 } else { 1.4 })
                    .faded(if self.is_in_hand(band) { 1.0 } else { 0.55 }),
            };
        drawing.path(Layer::Nodes, Paint::fill(Ink::Paper)).stadium(at, half_width, radius);
        drawing.path(Layer::Rims, rim).stadium(at, half_width, radius);
        drawing.place(if self.is_waiting(band) { Label { ink: Ink::Muted, ..name } } else { name });
        drawing.reserve((at.0 - half_width, at.1 - radius + 2.0, 2.0 * half_width, 2.0 * radius - 4.0));
    }

    /// Ties the two nodes of each group together, with its level between them.
    pub(super) fn draw_groups(&self, drawing: &mut Drawing) {
        let of_side = |side: usize| self.vertices.iter().filter(move |vertex| vertex.side == side);
        for (brewery, store) in of_side(BREWERIES).zip(of_side(STORES)) {
            let Some(level) = self.node(brewery).lane.and_then(|lane| self.state.lanes[lane].level.as_ref()) else {
                continue;
            };
            let tie = Paint::stroke(Ink::Unsent, 2.0 * self.layout.radius).faded(0.42);
            drawing.path(Layer::Grid, tie).polyline(&[brewery.at, store.at]);
            let (x, y) = (brewery.at.0.midpoint(store.at.0), brewery.at.1.midpoint(store.at.1));
            let label = Label::new(&level_text(&self.scene.write(level)), x, y, Ink::Wine);
            _ = drawing.place(label.clone().on_pill()) || drawing.place(label.on_pill().small());
        }
    }

    pub(super) fn draw_cards(&self, drawing: &mut Drawing) {
        let (left, width, look) = (self.layout.left, self.layout.right - self.layout.left, &self.scene.look);
        for (index, (band, card)) in self.bands().enumerate() {
            let area = (left, card.top, width, card.bottom - card.top);
            drawing
                .path(Layer::Lanes, Paint::fill(Ink::Paper).faded(if self.is_in_hand(index) { 1.0 } else { 0.45 }))
                .card(area);
            if look.palette.is_plain() {
                drawing.path(Layer::Grid, Paint::stroke(Ink::Pipe, 1.0).faded(0.5)).card(area);
            }
            if let Some(lane) = band.lane.filter(|_| self.state.lanes.len() > 1).map(|lane| &self.state.lanes[lane]) {
                let ((word, ink), y) = (look.words.standing_of(lane), card.top + 11.0);
                let level =
                    lane.level.as_ref().filter(|_| !lane.is_current).map(|it| level_text(&self.scene.write(it)));
                let level = level.map(|it| Label::new(&it, 0.0, y, Ink::Muted));
                drawing
                    .place_row([Label::new(word, 0.0, y, ink).bold()].into_iter().chain(level).collect(), left + 10.0);
            }
        }
    }
}
