//! Small sums on points and lengths: blending, easing, curves and distances.

pub(crate) type Point = (f64, f64);

pub(crate) fn mix(from: f64, to: f64, share: f64) -> f64 {
    from + (to - from) * share
}

/// Bends a progress from 0 to 1, so that a move starts and ends gently.
pub(crate) fn ease(share: f64) -> f64 {
    share * share * (3.0 - 2.0 * share)
}

/// Whether two floats stand for one number.
pub(crate) fn is_same(one: f64, other: f64) -> bool {
    (one - other).abs() <= 1e-12 * one.abs().max(other.abs())
}

/// The part of a Bézier curve from its start to `t`. Its last point is the curve's point at `t`.
pub(crate) fn curve_until([a, b, c, d]: [Point; 4], t: f64) -> [Point; 4] {
    let between = |from: Point, to: Point| (mix(from.0, to.0, t), mix(from.1, to.1, t));
    let (ab, bc, cd) = (between(a, b), between(b, c), between(c, d));
    let (abc, bcd) = (between(ab, bc), between(bc, cd));
    [a, ab, abc, between(abc, bcd)]
}

/// How far a point is from the straight piece between two others.
pub(crate) fn distance_to_piece((x, y): Point, from: Point, to: Point) -> f64 {
    let (run, rise) = (to.0 - from.0, to.1 - from.1);
    let along = (((x - from.0) * run + (y - from.1) * rise) / (run * run + rise * rise)).clamp(0.0, 1.0);
    ((x - from.0 - along * run).powi(2) + (y - from.1 - along * rise).powi(2)).sqrt()
}

pub(crate) fn distance_to_curve(point: Point, curve: [Point; 4]) -> f64 {
    const SAMPLES: u32 = 16;
    let at = |sample: u32| curve_until(curve, f64::from(sample) / f64::from(SAMPLES))[3];
    (0..SAMPLES).map(|sample| distance_to_piece(point, at(sample), at(sample + 1))).fold(f64::INFINITY, f64::min)
}

/// Of some indices with their distances, the closest one that is within `reach`.
pub(crate) fn nearest(distances: impl Iterator<Item = (usize, f64)>, reach: f64) -> Option<usize> {
    distances
        .filter(|(_, distance)| *distance <= reach)
        .min_by(|one, other| one.1.total_cmp(&other.1))
        .map(|(it, _)| it)
}
