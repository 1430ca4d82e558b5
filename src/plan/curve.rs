//! The supply curve: the litres that can be stored when none may cost more than a level. The cost is the area.

use std::fmt;

use num_traits::Zero;
use serde::Serialize;

use crate::number::{Exact, Fraction, Whole};

/// A point where the supply curve bends. Between two corners it is straight. It prints as `level volume`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Corner {
    /// The marginal cost λ. Two corners at one level are the ends of a jump.
    pub level: Exact,
    /// The litres stored there.
    pub volume: Exact,
}

impl fmt::Display for Corner {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} {}", self.level, self.volume)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Point {
    pub level: Fraction,
    pub volume: Fraction,
}

impl Point {
    pub fn exact(&self) -> Corner {
        Corner { level: self.level.exact(), volume: self.volume.exact() }
    }
}

/// It is traced from level 0 upward, and keeps only the points where it bends.
pub(crate) struct Curve {
    points: Vec<Point>,
    /// How fast the volume grows on the last piece, in any one unit. A jump has no rate.
    last_rate: Option<Whole>,
}

impl Curve {
    pub fn starting_with(volume: Fraction) -> Self {
        Self { points: vec![Point { level: Fraction::default(), volume }], last_rate: None }
    }

    pub fn points(&self) -> &[Point] {
        &self.points
    }

    pub fn end(&self) -> &Point {
        &self.points[self.points.len() - 1]
    }

    /// Goes on to a point: by a jump if it is at the level of the last, and otherwise at `rate`.
    pub fn reach(&mut self, point: Point, rate: &Whole) {
        let rate = (point.level != self.end().level).then_some(rate);
        if rate.is_none() && point.volume == self.end().volume {
            return;
        }
        if self.points.len() > 1 && self.last_rate.as_ref() == rate {
            self.points.pop();
        }
        self.points.push(point);
        self.last_rate = rate.cloned();
    }

    /// Ends the curve where the whole volume is first reached.
    pub fn finish(&mut self) {
        if self.last_rate.take().is_some_and(|rate| rate.is_zero()) {
            self.points.pop();
        }
    }

    pub fn corners(&self) -> Vec<Corner> {
        self.points.iter().map(Point::exact).collect()
    }

    /// ∫ λ df.
    pub fn area(&self) -> Fraction {
        let strips = self.points.windows(2).map(|it| &(&it[1].volume - &it[0].volume) * &(&it[0].level + &it[1].level));
        let twice: Fraction = strips.map(|strip| Fraction::from(&strip.exact())).sum();
        Fraction::new(twice.parts, twice.scale << 1u8)
    }

    /// At a jump, this is its upper end if `is_after`, and else its lower end.
    pub fn volume_at(&self, level: &Fraction, is_after: bool) -> Fraction {
        let passed = self.points.partition_point(|it| if is_after { it.level <= *level } else { it.level < *level });
        match (self.points[..passed].last(), self.points.get(passed)) {
            (Some(last), Some(next)) => {
                let share = &(level - &last.level) / &(&next.level - &last.level);
                &last.volume + &(&(&next.volume - &last.volume) * &share)
            }
            (Some(only), None) | (None, Some(only)) => only.volume.clone(),
            (None, None) => Fraction::default(),
        }
    }
}
