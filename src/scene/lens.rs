//! The lines in hand, magnified where the plot cannot tell them apart.

use super::blend::mix;
use super::drawing::{Drawing, Point};
use super::frame::Frame;
use super::labels::{Align, Label};
use super::paint::{Ink, Layer, Paint};
use super::vessels::Area;
use crate::timeline::{Lens, Role};

pub(super) fn ink_of(role: Role) -> Ink {
    match role {
        Role::Lower => Ink::Backward,
        Role::Higher => Ink::Forward,
        Role::New => Ink::Cut,
    }
}

/// They differ in more than colour.
pub(super) fn stroke_of(role: Role) -> Paint {
    let dash = match role {
        Role::Lower => 6.0,
        Role::Higher => 0.0,
        Role::New => 3.0,
    };
    Paint::dashed(ink_of(role), 1.8, dash)
}

/// A ring where the lines meet, and a dot where the flow really is.
pub(super) fn draw_meeting_and_probe(
    drawing: &mut Drawing,
    layer: Layer,
    meeting: Option<Point>,
    probe: Option<Point>,
) {
    if let Some(meeting) = meeting {
        drawing.path(layer, Paint::stroke(Ink::Text, 1.8)).dot(meeting, 6.5);
    }
    if let Some(probe) = probe {
        drawing.path(layer, Paint::fill(Ink::Text)).dot(probe, 3.8);
    }
}

impl Frame<'_> {
    /// `source` is where the meeting is on the plot.
    pub fn draw_lens(&self, drawing: &mut Drawing, lens: &Lens, (left, top, width, height): Area, source: Point) {
        let (right, bottom) = (left + width, top + height);
        let nearest = (source.0.clamp(left, right), source.1.clamp(top, bottom));
        drawing.path(Layer::PlotLines, Paint::stroke(Ink::Muted, 1.0)).polyline(&[source, nearest]);
        drawing.path(Layer::Lens, Paint::fill(Ink::Paper)).rounded(left, top, width, height, 6.0);
        drawing.path(Layer::Lens, Paint::stroke(Ink::Muted, 1.0)).rounded(left, top, width, height, 6.0);
        let title =
            Label::new(&self.scene.look.words.lens, right - 5.0, bottom - 10.0, Ink::Muted).aligned(Align::Right);
        for (level, y) in lens.levels.iter().zip([bottom - 10.0, top + 10.0]) {
            drawing.place(Label::new(level, left + 5.0, y, Ink::Muted).aligned(Align::Left));
        }
        _ = drawing.place(title.clone()) || drawing.place(title.at(right - 5.0, top + 10.0));
        drawing.reserve([left, top, right, bottom]);

        // The meeting is at 1 across, and a line may run on a little past it.
        let widest = 1.25;
        let place =
            |across: f64, up: f64| (mix(left + 12.0, right - 6.0, across / widest), mix(bottom - 22.0, top + 22.0, up));
        let mut line = |role, (from, to): (Point, Point)| {
            let reach = if to.0 > widest { (widest - from.0) / (to.0 - from.0) } else { 1.0 };
            let ends = [place(from.0, from.1), place(mix(from.0, to.0, reach), mix(from.1, to.1, reach))];
            drawing.path(Layer::LensLines, stroke_of(role)).polyline(&ends);
        };
        line(Role::Lower, ((0.0, 0.0), (lens.height.max(1e-9).recip(), 1.0)));
        line(Role::Higher, ((0.0, 1.0), ((1.0 - lens.height).max(1e-9).recip(), 0.0)));
        if let Some([low, high]) = lens.new_line {
            line(Role::New, if low < high { ((low, 0.0), (high, 1.0)) } else { ((high, 1.0), (low, 0.0)) });
        }
        for (role, up) in [(Role::Lower, 0.0), (Role::Higher, 1.0)] {
            drawing.path(Layer::LensMarks, Paint::fill(ink_of(role))).dot(place(0.0, up), 3.0);
        }
        let probe = lens.probe.map(|across| place(across, lens.height));
        draw_meeting_and_probe(drawing, Layer::LensMarks, Some(place(1.0, lens.height)), probe);
    }
}
