//! The lines in hand, magnified where the chart cannot tell them apart.

use crate::scene::common::drawing::Drawing;
use crate::scene::common::geometry::{Point, mix};
use crate::scene::common::labels::{Align, Label};
use crate::scene::common::path::Area;
use crate::scene::common::style::{Ink, Layer, Paint};
use crate::timeline::{Lens, Role};

pub(crate) fn ink_of(role: Role) -> Ink {
    match role {
        Role::Lower => Ink::Backward,
        Role::Higher => Ink::Forward,
        Role::New => Ink::Cut,
    }
}

/// Each role has a stroke of its own, so that the lines can be told apart without colour.
pub(crate) fn stroke_of(role: Role) -> Paint {
    let dash = match role {
        Role::Lower => 6.0,
        Role::Higher => 0.0,
        Role::New => 3.0,
    };
    Paint::dashed(ink_of(role), 1.8, dash)
}

/// A ring where the lines meet, and a dot where the flow really is.
pub(crate) fn draw_meeting_and_probe(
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

/// `source` is where the meeting is on the chart.
pub(crate) fn draw_lens(drawing: &mut Drawing, lens: &Lens, title: &str, area: Area, source: Option<Point>) {
    let (left, top, right, bottom) = (area.0, area.1, area.0 + area.2, area.1 + area.3);
    if let Some(source) = source {
        let nearest = (source.0.clamp(left, right), source.1.clamp(top, bottom));
        drawing.path(Layer::PlotLines, Paint::stroke(Ink::Pipe, 1.0)).polyline(&[source, nearest]);
    }
    drawing.inset(area);
    let label = |text: &str, x, y| Label::new(text, x, y, Ink::Muted);
    drawing.place(label(&lens.levels[0], left + 5.0, bottom - 10.0).aligned(Align::Left));
    drawing.place(label(&lens.levels[1], right - 5.0, bottom - 10.0).aligned(Align::Right));
    let (x, side) = if lens.across < 0.5 { (right - 6.0, Align::Right) } else { (left + 6.0, Align::Left) };
    drawing.place(label(title, x, top + 10.0).aligned(side));

    // The meeting is at a height of 1, and a line may run on a little past it.
    let highest = 1.25;
    let place =
        |across: f64, up: f64| (mix(left + 12.0, right - 12.0, across), mix(bottom - 22.0, top + 16.0, up / highest));
    let mut line = |role, from: Point, to: Point| {
        let reach = if to.1 > highest { (highest - from.1) / (to.1 - from.1) } else { 1.0 };
        let ends = [place(from.0, from.1), place(mix(from.0, to.0, reach), mix(from.1, to.1, reach))];
        drawing.path(Layer::LensLines, stroke_of(role)).polyline(&ends);
    };
    line(Role::Lower, (0.0, 0.0), (1.0, lens.across.max(1e-9).recip()));
    line(Role::Higher, (1.0, 0.0), (0.0, (1.0 - lens.across).max(1e-9).recip()));
    match lens.new_line {
        Some([first, last]) if first < last => line(Role::New, (0.0, first), (1.0, last)),
        Some([first, last]) => line(Role::New, (1.0, last), (0.0, first)),
        None => {}
    }
    for (role, across) in [(Role::Lower, 0.0), (Role::Higher, 1.0)] {
        drawing.path(Layer::LensMarks, Paint::fill(ink_of(role))).dot(place(across, 0.0), 3.0);
    }
    let probe = lens.probe.map(|up| place(lens.across, up));
    draw_meeting_and_probe(drawing, Layer::LensMarks, Some(place(lens.across, 1.0)), probe);
}
