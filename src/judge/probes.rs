//! Holds one run's probes, the lines `lambda = L, flow = F`, against the true curve.
//!
//! Only a plain fault counts here, so floats will do, and they are quick enough for every run of a test.

use serde::Serialize;

use super::printout::{Printed, PrintedPoint, Printout};
use crate::formats::excerpt;
use crate::plan::Solution;

/// A host leaves out the middle of a longer text, which could join two halves of lines into a false point.
pub(crate) const CHECKED_BYTES: usize = 1 << 15;
/// A flow in floats may be off by this share of itself, through its ε alone.
const FLOW_TOLERANCE: f64 = 1e-4;
/// Many programs probe a hair beside a corner.
const BESIDE_CORNER: f64 = 2e-4;

/// A probe as it was printed, and the flow that the curve has there.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Probe {
    pub level: String,
    pub flow: String,
    pub right: String,
}

/// The first of each kind of fault.
#[derive(Default)]
pub(crate) struct CheckedProbes {
    pub below: Option<Probe>,
    pub above: Option<Probe>,
    /// A level that is negative, infinite or no number.
    pub odd_level: Option<String>,
    /// The level of a corner with no probe at it.
    pub missed_corner: Option<String>,
}

/// The whole lines that are checked.
pub(crate) fn checked_part(errors: &str) -> &str {
    let last_break = errors.as_bytes().get(..CHECKED_BYTES).map(|start| start.iter().rposition(|&byte| byte == b'\n'));
    last_break.map_or(errors, |at| &errors[..at.unwrap_or(0)])
}

/// Nothing, if the run printed no probe.
pub(crate) fn check_probes(solution: &Solution, errors: &str) -> Option<CheckedProbes> {
    let mut points = Printout::read(checked_part(errors)).points;
    points.retain(PrintedPoint::is_plainly_named);
    let curve = (!points.is_empty()).then(|| solution.sweep())?;
    let corners: Vec<_> = curve.points().iter().map(|corner| [corner.level.to_f64(), corner.volume.to_f64()]).collect();
    let (mut checked, mut levels) = (CheckedProbes::default(), Vec::new());
    for PrintedPoint { level, volume: flow, .. } in &points {
        if level.is_negative || level.is_undefined {
            checked.odd_level.get_or_insert_with(|| tidy(level));
        } else if !flow.is_undefined {
            let ([lowest, highest], [least, most]) = (range(level, 1e-9), range(flow, FLOW_TOLERANCE));
            let (side, right) = match [flow_at(&corners, lowest), flow_at(&corners, highest)] {
                [right, _] if most < right => (Some(&mut checked.below), right),
                [_, right] if least > right => (Some(&mut checked.above), right),
                _ => (None, 0.0),
            };
            if let Some(first @ None) = side {
                *first = Some(Probe { level: tidy(level), flow: tidy(flow), right: rounded(right) });
            }
            levels.push(range(level, BESIDE_CORNER));
        }
    }
    let is_missed = |level: f64| level > 0.0 && !levels.iter().any(|&[from, to]| (from..=to).contains(&level));
    let missed = corners.iter().position(|&[level, _]| is_missed(level)).filter(|_| errors.len() < CHECKED_BYTES);
    checked.missed_corner = missed.map(|index| excerpt(&curve.points()[index].level.exact().to_string()));
    Some(checked)
}

fn value_of(number: &Printed) -> f64 {
    if number.is_negative { -number.value.to_f64() } else { number.value.to_f64() }
}

/// What a number may stand for, if it was rounded and may also be off by a share of itself.
fn range(number: &Printed, share: f64) -> [f64; 2] {
    let slack = number.slack + share * number.value.to_f64().max(1.0);
    [value_of(number) - slack, value_of(number) + slack]
}

fn flow_at(corners: &[[f64; 2]], level: f64) -> f64 {
    let next = corners.partition_point(|corner| corner[0] <= level);
    match (next.checked_sub(1).map(|index| corners[index]), corners.get(next)) {
        (Some([from, flow]), Some([to, next_flow])) => flow + (next_flow - flow) * (level - from) / (to - from),
        (last, _) => last.map_or(0.0, |[_, flow]| flow),
    }
}

fn tidy(number: &Printed) -> String {
    let is_short_fraction = number.text.contains('/') && number.text.len() <= 12;
    if is_short_fraction || number.is_undefined { number.text.clone() } else { rounded(value_of(number)) }
}

/// To four places, without the zeros at the end.
fn rounded(value: f64) -> String {
    excerpt(format!("{value:.4}").trim_end_matches('0').trim_end_matches('.'))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::case;

    const CORNERS: [&str; 8] = ["1 1/2", "2 5/4", "3 5/2", "4 4", "13/3 14/3", "6 27/4", "7 10", "9 12"];

    fn checked(points: &[&str]) -> Option<CheckedProbes> {
        let lines = points.iter().map(|point| format!("lambda = {}\n", point.replace(' ', ", flow = ")));
        check_probes(&crate::solve(&case("edge/sketch")), &lines.collect::<String>())
    }

    fn faults(points: &[&str]) -> [bool; 4] {
        let found = checked(points).unwrap();
        [found.below.is_some(), found.above.is_some(), found.odd_level.is_some(), found.missed_corner.is_some()]
    }

    #[test]
    fn each_kind_of_fault_is_told_from_the_others() {
        let with = |point| faults(&[&CORNERS[..], &[point]].concat());
        for right in ["6 35/4", "6 8", "1e18 12", "5.0000001 5.49999", "0 0"] {
            assert_eq!(with(right), [false; 4], "{right}");
        }
        assert_eq!(with("5 5"), [true, false, false, false]);
        assert_eq!(with("6 9"), [false, true, false, false]);
        for odd in ["-1 0", "inf 12", "-nan nan", "1/0 12"] {
            assert_eq!(with(odd), [false, false, true, false], "{odd}");
        }
        assert_eq!(faults(&CORNERS[1..]), [false, false, false, true]);
        assert_eq!(checked(&["5 5"]).unwrap().below.unwrap().right, "5.5");
    }

    #[test]
    fn other_debugging_lines_are_no_probes() {
        let solution = crate::solve(&case("edge/sketch"));
        assert!(["", "3 4", "x = 3, y = 4", "l=1 f=2"].iter().all(|errors| check_probes(&solution, errors).is_none()));
    }
}
