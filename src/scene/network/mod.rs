//! The textbook's picture: a source, the breweries, the stores and a sink, with flow / capacity on the edges.
//!
//! `cast` chooses who is drawn, `layout` says where, and `edges` says what runs between them. Start at `graph`.

mod amounts;
mod captions;
mod cast;
mod cut;
mod edges;
pub mod graph;
mod hit;
mod layout;
mod lines;
mod nodes;
mod numbers;

use graph::Graph;

use crate::scene::common::drawing::Drawing;

impl Graph<'_> {
    pub fn draw(&self, drawing: &mut Drawing) {
        let edges = self.edges();
        // Labels go to whoever asks first, so the order here is their order of importance.
        drawing.keep_labels_between(self.pane.left, self.pane.right);
        self.draw_nodes(drawing);
        self.draw_cards(drawing);
        self.draw_groups(drawing);
        self.draw_captions(drawing, &edges);
        self.draw_reached(drawing, &edges.drawn);
        self.draw_edges(drawing, &edges.drawn);
        self.draw_numbers(drawing, &edges.drawn);
    }
}
