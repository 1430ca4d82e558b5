//! A scene as one frame.

use super::drawing::Drawing;
use super::frame::Frame;
use super::look::PLOT_GAP;
use super::motion::Scene;
use crate::timeline::Target;

impl Scene {
    pub fn draw(&self) -> Drawing {
        let frame = Frame::new(self);
        let mut drawing = Drawing::new(frame.width, frame.height, frame.scale);
        // Labels go to whoever asks first, so the order here is their order of importance.
        frame.draw_grid(&mut drawing);
        if let Some(plot) = &self.state.plot {
            drawing.keep_labels_between(frame.right + PLOT_GAP, frame.far_right);
            frame.draw_plot(&mut drawing, plot);
        }
        drawing.keep_labels_between(frame.left - 2.0, frame.right + 2.0);
        frame.draw_trail(&mut drawing);
        frame.draw_lanes(&mut drawing);
        frame.draw_vessels(&mut drawing);
        frame.draw_costs(&mut drawing);
        frame.draw_stores(&mut drawing);
        frame.draw_pipes(&mut drawing);
        drawing.finish()
    }

    /// What is at a point, in CSS pixels.
    pub fn hit(&self, x: f64, y: f64) -> Option<Target> {
        let frame = Frame::new(self);
        frame.hit(x / frame.scale, y / frame.scale)
    }

    /// If the point is on the plot: the level there, and the corner if one is near.
    pub fn hit_plot(&self, x: f64, y: f64) -> Option<(f64, Option<usize>)> {
        let (plot, frame) = (self.state.plot.as_ref()?, Frame::new(self));
        frame.hit_plot(plot, x / frame.scale, y / frame.scale)
    }

    /// The free space under the plot, in CSS pixels: left, top, width and height. A narrow picture has none.
    pub fn room_under_plot(&self) -> Option<[f64; 4]> {
        let (frame, left) = (Frame::new(self), self.look.edges(true).1 + PLOT_GAP);
        let top = frame.plot_bottom + 26.0;
        let room = [left, top, frame.far_right - left, frame.lanes_bottom - top];
        (!self.look.is_narrow()).then(|| room.map(|it| it * self.look.scale()))
    }
}
