//! Judges somebody's two output lines against the solution.

use num_traits::One;
use serde::Serialize;

use crate::formats::{cells, excerpt, normalise};
use crate::number::{Exact, Fraction, MAX_ANSWER_DIGITS, gcd, read_fraction};
use crate::plan::Solution;

/// A cost that is off by less than this share is taken for the right one, rounded.
pub(super) const ROUNDING: f64 = 1e-5;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum Verdict {
    #[error("it is right")]
    Right,
    #[error("expected two values, the volume and the cost, found {found}")]
    Count { found: usize },
    #[error("\"{found}\" is not a non-negative number")]
    Unreadable { found: String },
    #[error("the volume is too low by {by}")]
    VolumeLow { by: Exact },
    #[error("the volume is too high by {by}")]
    VolumeHigh { by: Exact },
    #[error("the cost is too high by {by}")]
    CostHigh { by: Exact },
    #[error("the cost is impossibly low, by {by}")]
    CostLow { by: Exact },
    #[error("the cost is close, but the judge wants the exact fraction and not a decimal")]
    Rounded,
    #[error("the cost has the right value, but both its terms can be divided by {factor}")]
    Unreduced { factor: Exact },
    #[error("the values are right, but the judge wants \"{found}\" written as {wanted}")]
    Misspelt { found: String, wanted: String },
}

impl Verdict {
    /// Whether at most the way of writing them is wrong.
    pub fn has_right_values(&self) -> bool {
        matches!(self, Self::Right | Self::Rounded | Self::Unreduced { .. } | Self::Misspelt { .. })
    }
}

pub(crate) fn judge_answer(solution: &Solution, answer: &str) -> Verdict {
    let found = cells(answer).count();
    let mut values = cells(answer).map(normalise);
    let (Some(volume_text), Some(cost_text), 2) = (values.next(), values.next(), found) else {
        return Verdict::Count { found };
    };
    let read =
        |text: &str| read_fraction(text, MAX_ANSWER_DIGITS).map_err(|_| Verdict::Unreadable { found: excerpt(text) });
    let (volume, cost) = match (read(&volume_text), read(&cost_text)) {
        (Ok(volume), Ok(cost)) => (volume, cost),
        (Err(verdict), _) | (_, Err(verdict)) => return verdict,
    };
    match (volume.distance_from(&solution.volume().into()), cost.distance_from(&solution.cost().into())) {
        (Some((true, by)), _) => return Verdict::VolumeHigh { by },
        (Some((false, by)), _) => return Verdict::VolumeLow { by },
        (_, Some((_, by)))
            if !cost_text.contains('/') && cost_text.contains('.') && by.to_f64() < ROUNDING * cost.to_f64() =>
        {
            return Verdict::Rounded;
        }
        (_, Some((true, by))) => return Verdict::CostHigh { by },
        (_, Some((false, by))) => return Verdict::CostLow { by },
        (None, None) => {}
    }
    let (right_volume, right_cost) = (solution.volume().to_string(), solution.cost().as_fraction());
    if volume_text != right_volume {
        return Verdict::Misspelt { found: excerpt(&volume_text), wanted: right_volume };
    }
    if answer.split_ascii_whitespace().eq([&right_volume, &right_cost]) {
        return Verdict::Right;
    }
    if cost_text == right_cost {
        return Verdict::Misspelt { found: excerpt(answer.trim()), wanted: format!("{right_volume} {right_cost}") };
    }
    match gcd(&cost.parts, &cost.scale) {
        factor if cost_text.contains('/') && !factor.is_one() => {
            Verdict::Unreduced { factor: Fraction::new(factor, One::one()).exact() }
        }
        _ => Verdict::Misspelt { found: excerpt(&cost_text), wanted: right_cost },
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::case;

    #[test]
    fn tells_each_kind_of_wrong_answer_apart() {
        let solution = crate::solve(&case("edge/sketch"));
        let verdicts = [
            ("12\r\n713/12\r\n", "it is right"),
            (
                "１２　７１３／１２",
                "the values are right, but the judge wants \"１２　７１３／１２\" written as 12 713/12",
            ),
            ("12", "expected two values, the volume and the cost, found 1"),
            ("12 713/12 0", "expected two values, the volume and the cost, found 3"),
            ("12 -5/3", "\"-5/3\" is not a non-negative number"),
            ("11 713/12", "the volume is too low by 1"),
            ("15 1/1", "the volume is too high by 3"),
            ("12 60/1", "the cost is too high by 7/12"),
            ("12 59.4", "the cost is impossibly low, by 1/60"),
            ("12 59.4167", "the cost is close, but the judge wants the exact fraction and not a decimal"),
            ("12 2139/36", "the cost has the right value, but both its terms can be divided by 3"),
            ("12.0 713/12", "the values are right, but the judge wants \"12.0\" written as 12"),
        ];
        for (answer, verdict) in verdicts {
            assert_eq!(judge_answer(&solution, answer).to_string(), verdict);
        }
        let whole_cost = crate::solve(&case("contest/sample"));
        assert_eq!(judge_answer(&whole_cost, "8 42"), Verdict::Misspelt { found: "42".into(), wanted: "42/1".into() });
    }
}
