//! Holds somebody's own points against the supply curve.

use serde::Serialize;

use super::printout::{Printed, PrintedPoint, Printout};
use crate::formats::excerpt;
use crate::number::{Fraction, MAX_ANSWER_DIGITS, read_fraction};
use crate::plan::{Corner, Curve, Point};

/// A solution in floats often probes a hair beside a corner. This share of the level still counts as finding it.
const NUDGE: f64 = 1e-6;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Comparison {
    pub points: usize,
    /// The lines, from 1, that gave no point.
    pub skipped: Vec<usize>,
    /// The first point, as printed, that is not on the curve.
    pub off: Option<Stray>,
    /// The lowest corner with no point at it.
    pub missed: Option<Corner>,
    /// The ends of the lowest jump that costs something and lacks a point at one of them. A program that does not look
    /// at both may not know of the jump.
    pub unseen_jump: Option<[Corner; 2]>,
    /// The program's two lines of output, if they came after the points.
    pub output: Option<String>,
    /// The level and volume of every point that can be drawn, and whether it is on the curve.
    #[serde(skip)]
    pub spots: Vec<([f64; 2], bool)>,
}

impl Comparison {
    pub fn agrees(&self) -> bool {
        self.points > 0 && self.off.is_none() && self.missed.is_none()
    }
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Stray {
    pub line: usize,
    pub level: String,
    pub volume: String,
    /// The curve's own point at that level. A level that is negative or no number has none.
    pub right: Option<Corner>,
}

pub(crate) fn compare(curve: &Curve, text: &str) -> Comparison {
    let (text, on_one_line) = split_answer_on_one_line(curve, text);
    let Printout { points, skipped, output } = Printout::read(text);
    let output = on_one_line.map(str::to_owned).or(output);
    let (corners, mut off, mut spots) = (curve.points(), None, Vec::new());
    // Every curve starts at level 0, so nobody need print that.
    let mut is_found: Vec<bool> = (0..corners.len()).map(|index| index == 0).collect();
    let mut is_printed = vec![false; corners.len()];
    for PrintedPoint { line, level, volume } in &points {
        let ([lowest, highest], [least, most]) = (range(level, 0.0), range(volume, 0.0));
        let is_odd = [level, volume].iter().any(|number| number.is_negative || number.is_undefined);
        let is_on = !is_odd && curve.volume_at(&lowest, false) <= most && least <= curve.volume_at(&highest, true);
        spots.extend((!is_odd).then(|| ([level, volume].map(|it| it.value.to_f64()), is_on)));
        if is_on {
            let ([lowest, highest], [least, most]) = (range(level, NUDGE), range(volume, NUDGE));
            let found =
                corners.partition_point(|it| it.level < lowest)..corners.partition_point(|it| it.level <= highest);
            for index in found {
                is_found[index] = true;
                is_printed[index] |= (&least..=&most).contains(&&corners[index].volume);
            }
        } else if off.is_none() {
            let right = Point { level: level.value.clone(), volume: curve.volume_at(&level.value, true) };
            let right = (!level.is_negative && !level.is_undefined).then(|| right.exact());
            off = Some(Stray { line: *line, level: excerpt(&level.text), volume: excerpt(&volume.text), right });
        }
    }
    let missed = is_found.iter().position(|is| !is).map(|index| corners[index].exact());
    let is_unseen_jump = |&top: &usize| {
        let level = &corners[top].level;
        corners[top - 1].level == *level && !level.is_zero() && !(is_printed[top - 1] && is_printed[top])
    };
    let unseen_jump = (1..corners.len()).find(is_unseen_jump).map(|top| [top - 1, top].map(|it| corners[it].exact()));
    Comparison { points: points.len(), skipped, off, missed, unseen_jump, output, spots }
}

/// A last line of two bare values is the answer, if it starts with the whole volume and is no point of the curve.
fn split_answer_on_one_line<'t>(curve: &Curve, text: &'t str) -> (&'t str, Option<&'t str>) {
    let (before, last) = text.trim_end().rsplit_once('\n').unwrap_or(("", text));
    let values: Vec<_> = last.split_whitespace().map(|word| read_fraction(word, MAX_ANSWER_DIGITS).ok()).collect();
    let is_answer = match &values[..] {
        [Some(volume), cost] if curve.points().last().is_some_and(|end| end.volume == *volume) => {
            let flows = curve.volume_at(volume, false)..=curve.volume_at(volume, true);
            cost.as_ref().is_none_or(|cost| !flows.contains(cost))
        }
        _ => false,
    };
    if is_answer { (before, Some(last.trim())) } else { (text, None) }
}

/// What a printed number may stand for. A rounded one may also be off by `share` of itself.
fn range(number: &Printed, share: f64) -> [Fraction; 2] {
    let slack = if number.slack > 0.0 { number.slack.max(share * number.value.to_f64().max(1.0)) } else { 0.0 };
    let slack = read_fraction(&format!("{slack:e}"), 400).unwrap_or_default();
    [&number.value - (&slack).min(&number.value), &number.value + &slack]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::case;

    const SKETCH: &str = "1 1/2\n2 5/4\n3 5/2\n4 4\n13/3 14/3\n6 27/4\n7 10\n9 12";

    fn with_sketch(text: &str) -> Comparison {
        compare(&crate::solve(&case("edge/sketch")).sweep(), text)
    }

    /// The line that is off, the level that is missed, and the lines skipped.
    fn found(text: &str) -> (Option<usize>, Option<String>, usize) {
        let found = with_sketch(text);
        (found.off.map(|it| it.line), found.missed.map(|it| it.level.to_string()), found.skipped.len())
    }

    #[test]
    fn right_points_pass_however_they_are_printed() {
        let spellings = [
            "13/3 14/3",
            "4.33333 4.66667",
            "(13 / 3, 14 / 3)",
            "flow 4.667 at 4.333",
            "x1: 4.3333333333333339e0 -> 4.6666666666666661",
            "f(13/3) = 14/3",
            "maxflow(13/3)=14/3",
            "f=14/3 at 13/3",
            "１３/３，１４/３",
        ];
        for spelling in spellings {
            assert_eq!(found(&SKETCH.replace("13/3 14/3", spelling)), (None, None, 0), "{spelling}");
        }
    }

    #[test]
    fn either_end_of_a_jump_is_on_the_curve_and_beyond_it_is_not() {
        assert_eq!(found(&SKETCH.replace("6 27/4", "6 35/4")), (None, None, 0));
        assert_eq!(found(&SKETCH.replace("6 27/4", "6.0000001 8.7500001")), (None, None, 0));
        assert_eq!(found(&SKETCH.replace("6 27/4", "6 9")), (Some(6), Some("6".into()), 0));
        assert_eq!(found(&format!("{SKETCH}\n1000 12\n5 11/2")), (None, None, 0));
    }

    #[test]
    fn a_jump_is_seen_only_with_both_its_ends() {
        let unseen =
            |more: &str| with_sketch(&format!("{SKETCH}\n{more}")).unseen_jump.map(|it| it.map(|it| it.to_string()));
        for more in ["", "6 8"] {
            assert_eq!(unseen(more), Some(["6 27/4".into(), "6 35/4".into()]));
        }
        for more in ["6 35/4", "6.0000001 8.7500001"] {
            assert_eq!(unseen(more), None);
        }
    }

    #[test]
    fn the_output_may_follow_the_points() {
        let found = with_sketch(&format!("{SKETCH}\r\n12\r\n-569/12\r\n\r\n"));
        assert_eq!(
            (found.agrees(), &found.skipped[..], found.output.as_deref()),
            (true, &[][..], Some("12\r\n-569/12"))
        );
        for ending in ["", "12", "12\ncost 5", "12\n\n5"] {
            assert_eq!(with_sketch(&format!("{SKETCH}\n{ending}")).output, None, "{ending}");
        }
    }

    #[test]
    fn the_output_may_be_on_one_line_or_no_number_at_all() {
        for ending in
            ["12 713/12", "12 60", "12 nan", "12\nnan", "12\n-nan", "12\n1/0", "12\ninf/1", "nan\nnan", "12\n?"]
        {
            let found = with_sketch(&format!("{SKETCH}\n{ending}\n"));
            assert_eq!((found.agrees(), found.output.as_deref()), (true, Some(ending)));
        }
        assert_eq!(with_sketch(&format!("{SKETCH}\n12 12")).output, None);
        assert_eq!(with_sketch("1,1/2\n2,5/4").points, 2);
    }

    #[test]
    fn a_point_that_is_no_number_is_off_the_curve() {
        for line in ["4 nan", "4 1/0", "inf 12", "nan nan"] {
            assert_eq!(found(&format!("{line}\n{SKETCH}")).0, Some(1), "{line}");
        }
    }

    #[test]
    fn the_first_stray_and_the_first_missed_corner_are_named() {
        assert_eq!(found(&SKETCH.replace("13/3 14/3\n", "")), (None, Some("13/3".into()), 0));
        for wrong in ["13/3 5", "4.33333 4.66680", "13/3 -14/3", "-13/3 14/3", "13/3 4666666667/1000000000"] {
            assert_eq!(found(&SKETCH.replace("13/3 14/3", wrong)).0, Some(5), "{wrong}");
        }
        assert_eq!(found("1 0.5\n4 5").0, Some(2));
    }

    #[test]
    fn other_numbers_are_never_taken_for_a_point_in_silence() {
        assert_eq!(found("n=7 m=4\niter 3: flow=4, lambda=4 (0.01 s)"), (None, Some("1".into()), 1));
        assert_eq!(found("3 4 4\n4 4/-1\nhello"), (None, Some("1".into()), 2));
        for line in ["l=4 r=6 lambda=13/3 flow=14/3", "l=4 r=6 mid=5 f=11/2"] {
            assert_eq!(found(line), (None, Some("1".into()), 0), "{line}");
        }
        assert_eq!(found("水位1 流量0.5"), (None, Some("2".into()), 0));
    }
}
