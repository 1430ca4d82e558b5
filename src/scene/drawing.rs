//! A picture as plain data: paths gathered by how they are painted, and labels.

use super::labels::{Align, Label, Placer};
use super::paint::{Ink, Layer, Paint};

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

    pub fn dot(&mut self, (x, y): Point, radius: f64) {
        let handle = 4.0 * radius / 3.0;
        self.curve([(x - radius, y), (x - radius, y - handle), (x + radius, y - handle), (x + radius, y)]);
        self.segments.extend([
            Segment::Curve((x + radius, y + handle), (x - radius, y + handle), (x - radius, y)),
            Segment::Close,
        ]);
    }

    pub fn line(&mut self, x: f64, y: f64, to_x: f64, to_y: f64) {
        self.polyline(&[(x, y), (to_x, to_y)]);
    }

    pub fn polyline(&mut self, points: &[Point]) {
        self.segments.extend(points.first().copied().map(Segment::Move));
        self.segments.extend(points.iter().skip(1).copied().map(Segment::Line));
    }

    pub fn curve(&mut self, [start, first, second, end]: [Point; 4]) {
        self.segments.extend([Segment::Move(start), Segment::Curve(first, second, end)]);
    }
}

#[derive(Debug)]
pub(crate) struct Drawing {
    /// In the drawing's own units, each of which is `scale` CSS pixels.
    pub width: f64,
    pub height: f64,
    pub scale: f64,
    pub paths: Vec<Path>,
    pub labels: Vec<Label>,
    /// The lines under an exported picture.
    pub caption: Vec<Label>,
    pub(super) placer: Placer,
}

impl Drawing {
    /// The distance between hatching lines, measured across, and the share of that which a line covers.
    pub const HATCH: (f64, f64) = (8.0, 0.3);
    /// The gap after a dash, as a share of the dash.
    pub const DASH_GAP: f64 = 0.7;

    pub(super) fn new(width: f64, height: f64, scale: f64) -> Self {
        Self {
            width,
            height,
            scale,
            paths: Vec::new(),
            labels: Vec::new(),
            caption: Vec::new(),
            placer: Placer::new(width, height),
        }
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

impl Drawing {
    pub(super) fn keep_labels_between(&mut self, left: f64, right: f64) {
        (self.placer.room[0], self.placer.room[2]) = (left, right);
    }

    /// Keeps later labels out of a place.
    pub(super) fn reserve(&mut self, bounds: [f64; 4]) {
        self.placer.taken.push(bounds);
    }

    /// Tells whether there was room.
    pub(super) fn place(&mut self, label: Label) -> bool {
        let bounds @ [left, top, right, bottom] = label.bounds();
        if !self.placer.is_free(bounds) {
            return false;
        }
        if label.on_pill {
            for paint in [Paint::fill(Ink::Paper), Paint::stroke(label.ink, 1.0)] {
                self.path(Layer::Pills, paint).rounded(left, top, right - left, bottom - top, 8.0);
            }
        }
        self.placer.taken.push(bounds);
        self.labels.push(label);
        true
    }

    /// Makes the drawing taller, and sets a text under it.
    pub fn add_caption(&mut self, text: &str) {
        let line = |text: &str| Label::new(text.trim(), 12.0, 0.0, Ink::Text).aligned(Align::Left);
        let mut lines = vec![String::new()];
        for word in text.split_inclusive(|it: char| it == ' ' || it >= '\u{3000}') {
            match lines.last_mut().filter(|last| line(&format!("{last}{word}")).width() <= self.width - 24.0) {
                Some(last) => last.push_str(word),
                None => lines.push(word.to_owned()),
            }
        }
        for text in lines.iter().filter(|text| !text.is_empty()) {
            self.caption.push(line(text).at(12.0, self.height + 10.0));
            self.height += 19.0;
        }
        self.height += 8.0;
    }

    /// Slides a centred label sideways into the picture if need be, then places it.
    pub(super) fn place_inside(&mut self, label: Label) -> bool {
        let half = label.width() / 2.0 + 0.5;
        let x = label.x.max(self.placer.room[0] + half).min(self.placer.room[2] - half);
        self.place(Label { x, ..label })
    }
}
