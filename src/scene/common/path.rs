//! Figures that are painted alike, and the shapes that they are made of.

use super::geometry::{Point, curve_until};
use super::style::{Layer, Paint};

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
        self.rounded(left, top, width, height, if width < 8.0 { 0.0 } else { 12.0 });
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
