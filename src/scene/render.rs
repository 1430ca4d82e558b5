//! Draws a frame by calling each picture in turn, and tells the page where things are in it.

use super::common::drawing::Drawing;
use super::common::style::{Ink, Layer, Paint};
use super::dispatch::chart::draw_demand;
use super::motion::scene::Scene;
use super::network::graph::Graph;
use super::supply::chart::Chart;
use super::vessels::frame::Frame;
use crate::timeline::{Spot, Target};

impl Scene {
    pub(super) fn frame(&self, progress: f64) -> Option<Frame<'_>> {
        Some(Frame::new(self, self.panes().vessels.filter(|_| !self.shows_network())?, self.script.at(progress)))
    }

    pub(super) fn graph(&self) -> Option<Graph<'_>> {
        Some(Graph::new(self, self.panes().vessels.filter(|_| self.shows_network())?))
    }

    pub(super) fn chart(&self) -> Option<Chart<'_>> {
        Chart::new(self, self.panes().chart?)
    }

    /// Labels go to whoever asks first, so the order of the calls is their order of importance.
    pub fn draw(&self) -> Drawing {
        let (width, height) = self.look.size();
        let mut drawing = Drawing::new(width, height, self.look.scale());
        // A little over, or a canvas of fractional size would keep a trace of the last frame along its edge.
        drawing.path(Layer::Lanes, Paint::fill(Ink::Ground)).rect(0.0, 0.0, width + 1.0, height + 1.0);
        if let Some(chart) = self.chart() {
            chart.draw_card(&mut drawing);
            chart.draw_tangents(&mut drawing);
            chart.draw_supply(&mut drawing);
        }
        if let Some(graph) = self.graph() {
            graph.draw(&mut drawing);
        }
        if let Some(frame) = self.frame(self.progress) {
            drawing.keep_labels_between(frame.pane.left, frame.pane.right);
            frame.draw_grid(&mut drawing);
            drawing.keep_labels_between(frame.left - 2.0, frame.right + 2.0);
            frame.draw_trail(&mut drawing);
            frame.draw_pins(&mut drawing);
            frame.draw_lanes(&mut drawing);
            frame.draw_choking(&mut drawing);
            frame.draw_parting(&mut drawing);
            frame.draw_lakes(&mut drawing);
            frame.draw_pour(&mut drawing);
            frame.draw_vessels(&mut drawing);
            frame.draw_names(&mut drawing);
            if frame.has_stores() {
                frame.draw_stores(&mut drawing);
                frame.draw_pipes(&mut drawing);
            }
            frame.draw_counts(&mut drawing);
            frame.draw_bands(&mut drawing);
        }
        if let Some((demand, pane)) = self.demand.as_ref().zip(self.panes().chart) {
            draw_demand(&mut drawing, self, demand, pane);
        }
        drawing.finish()
    }

    /// What is at a point. Here and below, places are in CSS pixels.
    pub fn hit(&self, x: f64, y: f64) -> Option<Target> {
        let (x, y) = (x / self.look.scale(), y / self.look.scale());
        self.graph().map_or_else(|| self.frame(self.progress)?.hit(x, y), |graph| graph.hit((x, y)))
    }

    /// If the point is on the chart: the level there, and the corner if one is near.
    pub fn hit_plot(&self, x: f64, y: f64) -> Option<(f64, Option<usize>)> {
        self.chart()?.hit(x / self.look.scale(), y / self.look.scale())
    }

    /// Where a point is on the chart.
    pub fn place_of(&self, spot: Spot) -> Option<[f64; 2]> {
        let (x, y) = self.chart()?.place_of(spot);
        Some([x, y].map(|length| length * self.look.scale()))
    }

    /// The left, top, width and height of a brewery, store or path when the move ends, if it is in view.
    pub fn area_of(&self, target: Target) -> Option<[f64; 4]> {
        let frame = self.frame(1.0)?;
        let (left, top, width, height) = match target {
            Target::Brewery { id } => frame.vessel_area(id.0),
            Target::Store { id } => frame.store_area(id.0),
            Target::Path { brewery, store } => {
                let [from, .., to] = frame.pipe(frame.instance.find_path(brewery, store)?);
                (from.0.min(to.0), from.1, (to.0 - from.0).abs(), to.1 - from.1)
            }
        };
        frame
            .is_in_view(left, left + width)
            .then(|| [left, top, width, height].map(|length| length * self.look.scale()))
    }

    /// The free space for the list of corners: left, top, width and height. A small picture has none.
    pub fn room_for_list(&self) -> Option<[f64; 4]> {
        Some(self.panes().list?.map(|length| length * self.look.scale()))
    }
}
