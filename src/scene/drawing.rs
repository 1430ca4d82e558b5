//! A picture as plain data: paths gathered by how they are painted, and labels.

use serde::Deserialize;
use tsify::Tsify;

use super::labels::{Label, Placer};

/// A colour, by what it means.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Ink {
    Ground,
    Paper,
    Text,
    Muted,
    Pipe,
    Wine,
    Settled,
    Forward,
    Backward,
    Cut,
}

/// CSS colours, and the font.
#[derive(Clone, Default, Deserialize, Tsify)]
pub(crate) struct Palette {
    pub ground: String,
    pub paper: String,
    pub text: String,
    pub muted: String,
    pub pipe: String,
    pub wine: String,
    pub settled: String,
    pub forward: String,
    pub backward: String,
    pub cut: String,
    pub font: String,
}

impl Palette {
    pub fn colour(&self, ink: Ink) -> &str {
        match ink {
            Ink::Ground => &self.ground,
            Ink::Paper => &self.paper,
            Ink::Text => &self.text,
            Ink::Muted => &self.muted,
            Ink::Pipe => &self.pipe,
            Ink::Wine => &self.wine,
            Ink::Settled => &self.settled,
            Ink::Forward => &self.forward,
            Ink::Backward => &self.backward,
            Ink::Cut => &self.cut,
        }
    }
}

/// Back to front.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Layer {
    Lanes,
    Grid,
    Pipes,
    Insides,
    Wine,
    Outlines,
    Levels,
    Halo,
    Trail,
    Marks,
    Margins,
    Pills,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Style {
    Fill,
    Hatch,
    /// A `dash` of 0 is a solid line.
    Stroke {
        width: f64,
        dash: f64,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Paint {
    pub ink: Ink,
    pub opacity: f64,
    pub style: Style,
}

impl Paint {
    pub fn fill(ink: Ink) -> Self {
        Self { ink, opacity: 1.0, style: Style::Fill }
    }

    pub fn hatch(ink: Ink) -> Self {
        Self { style: Style::Hatch, ..Self::fill(ink) }
    }

    pub fn stroke(ink: Ink, width: f64) -> Self {
        Self::dashed(ink, width, 0.0)
    }

    pub fn dashed(ink: Ink, width: f64, dash: f64) -> Self {
        Self { style: Style::Stroke { width, dash }, ..Self::fill(ink) }
    }

    pub fn faded(self, opacity: f64) -> Self {
        Self { opacity: self.opacity * opacity, ..self }
    }
}

pub(crate) type Point = (f64, f64);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Segment {
    Move(Point),
    Line(Point),
    Curve(Point, Point, Point),
    Close,
    /// A corner and a size.
    Rect(Point, Point),
}

#[derive(Debug, PartialEq)]
pub(crate) struct Path {
    pub layer: Layer,
    pub paint: Paint,
    pub segments: Vec<Segment>,
}

impl Path {
    pub fn rect(&mut self, x: f64, y: f64, width: f64, height: f64) {
        if width > 0.0 && height > 0.0 {
            self.segments.push(Segment::Rect((x, y), (width, height)));
        }
    }

    pub fn rounded(&mut self, x: f64, y: f64, width: f64, height: f64, radius: f64) {
        let r = radius.min(width / 4.0).min(height / 2.0);
        if r < 1.5 {
            return self.rect(x, y, width, height);
        }
        let (right, bottom) = (x + width, y + height);
        let corners = [
            ((right - r, y), (right, y), (right, y + r)),
            ((right, bottom - r), (right, bottom), (right - r, bottom)),
            ((x + r, bottom), (x, bottom), (x, bottom - r)),
            ((x, y + r), (x, y), (x + r, y)),
        ];
        self.segments.push(Segment::Move((x + r, y)));
        for (start, corner, end) in corners {
            let handle = |point: Point| ((point.0 + corner.0) / 2.0, (point.1 + corner.1) / 2.0);
            self.segments.extend([Segment::Line(start), Segment::Curve(handle(start), handle(end), end)]);
        }
        self.segments.push(Segment::Close);
    }

    pub fn line(&mut self, x: f64, y: f64, to_x: f64, to_y: f64) {
        self.polyline(&[(x, y), (to_x, to_y)]);
    }

    pub fn polyline(&mut self, points: &[Point]) {
        self.segments.push(Segment::Move(points[0]));
        self.segments.extend(points[1..].iter().copied().map(Segment::Line));
    }

    pub fn curve(&mut self, [start, first, second, end]: [Point; 4]) {
        self.segments.extend([Segment::Move(start), Segment::Curve(first, second, end)]);
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Align {
    Left,
    Centre,
    Right,
}

#[derive(Debug)]
pub(crate) struct Drawing {
    /// In the drawing's own units, each of which is `scale` CSS pixels.
    pub width: f64,
    pub height: f64,
    pub scale: f64,
    pub paths: Vec<Path>,
    pub labels: Vec<Label>,
    pub(super) placer: Placer,
}

impl Drawing {
    /// The distance between hatching lines, measured across, and the share of that which a line covers.
    pub const HATCH: (f64, f64) = (8.0, 0.3);
    /// The gap after a dash, as a share of the dash.
    pub const DASH_GAP: f64 = 0.7;

    pub(super) fn new(width: f64, height: f64, scale: f64) -> Self {
        Self { width, height, scale, paths: Vec::new(), labels: Vec::new(), placer: Placer::new(width, height) }
    }

    pub(super) fn path(&mut self, layer: Layer, paint: Paint) -> &mut Path {
        let at = self.paths.iter().rposition(|path| path.layer == layer && path.paint == paint).unwrap_or_else(|| {
            self.paths.push(Path { layer, paint, segments: Vec::new() });
            self.paths.len() - 1
        });
        &mut self.paths[at]
    }

    pub(super) fn finish(mut self) -> Self {
        self.paths.retain(|path| !path.segments.is_empty());
        self.paths.sort_by_key(|path| path.layer);
        self
    }
}
