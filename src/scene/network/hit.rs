//! What is under the pointer.

use super::cast::BREWERIES;
use super::edges::Ends;
use super::graph::{Graph, Vertex};
use crate::instance::Id;
use crate::scene::common::geometry::{Point, distance_to_curve, nearest};
use crate::timeline::Target;

/// How far a pointer may miss a node or an edge.
const REACH: f64 = 8.0;

impl Graph<'_> {
    pub fn hit(&self, point: Point) -> Option<Target> {
        let gap = |it: &Vertex| {
            ((point.0 - it.at.0).abs() - it.half_width).max((point.1 - it.at.1).abs() - self.layout.radius)
        };
        let id = |index: usize| self.node(&self.vertices[index]).single().map(Id);
        let ends = nearest(self.vertices.iter().map(gap).enumerate(), REACH).map(Ends::Hub).or_else(|| {
            let edges = self.edges().drawn;
            nearest(edges.iter().map(|it| distance_to_curve(point, it.curve)).enumerate(), REACH)
                .map(|it| edges[it].ends)
        })?;
        Some(match ends {
            Ends::Hub(index) if self.vertices[index].side == BREWERIES => Target::Brewery { id: id(index)? },
            Ends::Hub(index) => Target::Store { id: id(index)? },
            Ends::Between(from, to) => Target::Path { brewery: id(from)?, store: id(to)? },
        })
    }
}
