//! A picture as plain data: paths gathered by how they are painted, and labels.

use super::geometry::{Point, curve_until};
use super::labels::{Align, Label, Placer};
use super::style::{Ink, Layer, Paint};

/// Left, top, width and height.
pub(crate) type Area = (f64, f64, f64, f64);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Segment {
    Move(Point),
    Line(Point),
    Curve(Point, Point, Point),
    Close,
    /// The top left corner, then the width and the height.
    Rect(Point, Point),
}

#[derive(Debug, PartialEq)]
pub(crate) struct Path {
    pub layer: Layer,
    pub paint: Paint,
    pub segments: Vec<Segment>,
}

/// The top and the bottom of a figure.
pub(crate) fn heights_of(figure: &[Segment]) -> (f64, f64) {
    figure.iter().fold((f64::INFINITY, f64::NEG_INFINITY), |(top, bottom), segment| match *segment {
        Segment::Move((_, y)) | Segment::Line((_, y)) | Segment::Curve(.., (_, y)) => (top.min(y), bottom.max(y)),
        Segment::Rect((_, y), (_, height)) => (y, y + height),
        Segment::Close => (top, bottom),
    })
}

impl Path {
    pub fn figures(&self) -> impl Iterator<Item = &[Segment]> {
        self.segments.chunk_by(|_, next| !matches!(next, Segment::Move(_) | Segment::Rect(..)))
    }

    /// Open at the top, with round corners at the bottom. A shallow one is the lowest part of a deep one.
    pub fn cup(&mut self, (left, top, width, height): Area, radius: f64) {
        if height <= 0.0 {
            return;
        }
        let (right, bottom, third) = (left + width, top + height, radius / 3.0);
        let corner = |wall: f64, inward: f64| {
            let whole = [(radius, 0.0), (third, 0.0), (0.0, third), (0.0, radius)];
            // It is a parabola, whose height goes as the square.
            curve_until(whole.map(|(x, y)| (wall + inward * x, bottom - y)), (height / radius).sqrt().min(1.0))
        };
        let ([a, b, c, d], [e, f, g, h]) = (corner(left, 1.0), corner(right, -1.0));
        self.polyline(&[(d.0, top), d]);
        self.segments.extend([Segment::Curve(c, b, a), Segment::Line(e), Segment::Curve(f, g, h)]);
        self.segments.push(Segment::Line((h.0, top)));
    }

    /// A triangle with its tip at a point, upward if `height` is positive.
    pub fn triangle(&mut self, (x, y): Point, height: f64) {
        self.polyline(&[(x, y), (x + 0.6 * height, y + height), (x - 0.6 * height, y + height)]);
    }

    pub fn arrowhead(&mut self, from: Point, tip: Point) {
        self.sized_arrowhead(from, tip, 1.0);
    }

    pub fn sized_arrowhead(&mut self, from: Point, tip: Point, size: f64) {
        let (run, rise) = (tip.0 - from.0, tip.1 - from.1);
        let length = run.hypot(rise).max(f64::MIN_POSITIVE);
        let (cos, sin) = (size * run / length, size * rise / length);
        let corner = |along: f64, across: f64| (tip.0 + along * cos - across * sin, tip.1 + along * sin + across * cos);
        self.polyline(&[corner(3.0, 0.0), corner(-9.0, 6.0), corner(-9.0, -6.0)]);
    }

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

    pub fn card(&mut self, (left, top, width, height): Area) {
        self.rounded(left, top, width, height, if width < 20.0 { 0.0 } else { 12.0 });
    }

    pub fn dot(&mut self, (x, y): Point, radius: f64) {
        let handle = 4.0 * radius / 3.0;
        self.curve([(x - radius, y), (x - radius, y - handle), (x + radius, y - handle), (x + radius, y)]);
        self.segments.extend([
            Segment::Curve((x + radius, y + handle), (x - radius, y + handle), (x - radius, y)),
            Segment::Close,
        ]);
    }

    /// Adds clockwise shapes as one figure, so that a thin ink is no darker where they overlap.
    pub fn union(&mut self, shapes: &Self) {
        let Some(&Segment::Move(anchor)) = shapes.segments.first() else { return };
        self.segments.push(Segment::Move(anchor));
        for figure in shapes.figures() {
            let [Segment::Move(start), rest @ ..] = figure else { continue };
            self.segments.push(Segment::Line(*start));
            self.segments.extend(rest.iter().filter(|it| **it != Segment::Close));
            self.segments.extend([Segment::Line(*start), Segment::Line(anchor)]);
        }
    }

    /// A circle, or one that is drawn out sideways.
    pub fn stadium(&mut self, (x, y): Point, half_width: f64, radius: f64) {
        let (left, right, top, bottom) = (x - half_width + radius, x + half_width - radius, y - radius, y + radius);
        let handle = 0.552 * radius;
        self.polyline(&[(left, top), (right, top)]);
        self.segments.extend([
            Segment::Curve((right + handle, top), (right + radius, y - handle), (right + radius, y)),
            Segment::Curve((right + radius, y + handle), (right + handle, bottom), (right, bottom)),
            Segment::Line((left, bottom)),
            Segment::Curve((left - handle, bottom), (left - radius, y + handle), (left - radius, y)),
            Segment::Curve((left - radius, y - handle), (left - handle, top), (left, top)),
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
    pub(in crate::scene) placer: Placer,
}

impl Drawing {
    /// The distance between hatching lines, measured across, and the share of that which a line covers.
    pub const HATCH: (f64, f64) = (8.0, 0.3);
    /// The gap after a dash, as a share of the dash.
    pub const DASH_GAP: f64 = 0.7;

    pub(in crate::scene) fn new(width: f64, height: f64, scale: f64) -> Self {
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

    pub(in crate::scene) fn path(&mut self, layer: Layer, paint: Paint) -> &mut Path {
        let at = self.paths.iter().rposition(|path| path.layer == layer && path.paint == paint).unwrap_or_else(|| {
            self.paths.push(Path { layer, paint, segments: Vec::new() });
            self.paths.len() - 1
        });
        &mut self.paths[at]
    }

    pub(in crate::scene) fn finish(mut self) -> Self {
        self.paths.retain(|path| !path.segments.is_empty());
        self.paths.sort_by_key(|path| path.layer);
        self
    }
}

impl Drawing {
    pub(in crate::scene) fn keep_labels_between(&mut self, left: f64, right: f64) {
        (self.placer.room[0], self.placer.room[2]) = (left, right);
    }

    /// A small framed picture over the chart.
    pub(in crate::scene) fn inset(&mut self, (left, top, width, height): Area) {
        for paint in [Paint::fill(Ink::Paper), Paint::stroke(Ink::Pipe, 1.0)] {
            self.path(Layer::Lens, paint).rounded(left, top, width, height, 6.0);
        }
    }

    /// Adds a label unless it would touch another, and tells whether it did.
    pub(in crate::scene) fn place(&mut self, label: Label) -> bool {
        self.placer.is_free(label.bounds()).then(|| self.add(label)).is_some()
    }

    fn add(&mut self, mut label: Label) {
        let bounds @ [left, top, right, bottom] = label.bounds();
        if label.on_pill {
            self.path(Layer::Pills, Paint::fill(label.ink)).rounded(left, top, right - left, bottom - top, 10.0);
            label.ink = Ink::Paper;
        }
        self.placer.taken.push(bounds);
        self.labels.push(label);
    }

    /// Adds a label anywhere on the picture, in the place of any that it would touch, unless one of those is on a pill.
    pub(in crate::scene) fn place_over_others(&mut self, label: Label) -> bool {
        let mut alone = Placer::new(self.width, self.height);
        alone.taken.push(label.bounds());
        if self.labels.iter().any(|it| it.on_pill && alone.touches(it.bounds())) {
            return false;
        }
        self.labels.retain(|it| !alone.touches(it.bounds()));
        self.add(label);
        true
    }

    /// Keeps later labels off an area.
    pub(in crate::scene) fn reserve(&mut self, (left, top, width, height): Area) {
        self.placer.taken.push([left, top, left + width, top + height]);
    }

    /// A number in the margin between `left` and `right`. A long one runs on into the card.
    pub(in crate::scene) fn place_tick(&mut self, text: &str, left: f64, right: f64, y: f64) -> bool {
        let label = Label::new(text, 0.0, y, Ink::Muted).aligned(Align::Right);
        let x = (right - 6.0).max(left + label.width() + 0.5);
        self.place(label.at(x, y))
    }

    /// Sets labels end to end from `left`, all or none.
    pub(in crate::scene) fn place_row(&mut self, labels: Vec<Label>, left: f64) -> bool {
        let [_, top, _, bottom] = labels[0].bounds();
        if !self.placer.is_free([left, top, left + Label::row_width(&labels), bottom]) {
            return false;
        }
        // The first ends where the second begins, so that another font cannot make them meet.
        let mut x = left;
        for (rank, label) in labels.into_iter().enumerate() {
            let (width, y) = (label.width(), label.y);
            let placed = if rank == 0 {
                label.aligned(Align::Right).at(x + width, y)
            } else {
                label.aligned(Align::Left).at(x, y)
            };
            self.place(placed);
            x += width + Label::SPACE;
        }
        true
    }

    /// Makes the drawing taller, and sets a text under it.
    pub fn add_caption(&mut self, text: &str) {
        if text.is_empty() {
            return;
        }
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

    /// Slides a centred label sideways into the picture, if need be.
    pub(in crate::scene) fn slid_inside(&self, label: Label) -> Label {
        let half = label.width() / 2.0 + 0.5;
        Label { x: label.x.max(self.placer.room[0] + half).min(self.placer.room[2] - half), ..label }
    }

    pub(in crate::scene) fn place_inside(&mut self, label: Label) -> bool {
        self.place(self.slid_inside(label))
    }
}
