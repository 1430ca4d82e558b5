//! What probably went wrong in a program, going by its output. These are guesses, and are worded as such.

use std::fmt;
use std::mem::discriminant;

use serde::Serialize;

use super::overflow::{Outgrown, longest_term, outgrown};
use crate::formats::{cells, normalise};
use crate::judge::promise::could_give;
use crate::judge::verdict::{ROUNDING, Verdict, judge_answer};
use crate::judge::{Judge, compare, worded};
use crate::number::{Exact, Fraction, MAX_ANSWER_DIGITS, NumberError, read_fraction};
use crate::plan::{Curve, Solution};

/// With the volume right, no slip in the logic is likely to move the cost by this factor.
const WILD_COST: f64 = 10.0;
/// A wrong volume can move it much further.
const WILD_VOLUME: f64 = 1e5;
/// Terms that have wrapped fill most of a machine word, though their ratio may look fair.
const WRAPPED_BITS: u64 = 48;
/// By chance alone, a wrong plan's cost may have terms this much longer than the right one's.
const SPARE_BITS: u64 = 16;
/// A term that has wrapped even in 32 bits nearly always has this many digits.
const WRAPPED_DIGITS: usize = 8;
/// A cost this short fits an `int` even before it is reduced.
const SAFE_BITS: u64 = 24;
/// Where the cost's numerator is smaller, nearly any slip is short by what the jumps cost.
const LEAST_TELLING_COST: u64 = 32;
/// A suspect is held against so many other wrong outputs, spread over the test.
const MOST_COMPARED: usize = 40;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Diagnosis {
    #[serde(serialize_with = "worded::one")]
    #[cfg_attr(feature = "wasm", tsify(type = "Worded<Verdict>"))]
    pub verdict: Verdict,
    /// The likeliest first.
    #[serde(serialize_with = "worded::each")]
    #[cfg_attr(feature = "wasm", tsify(type = "Worded<Suspect>[]"))]
    pub suspects: Vec<Suspect>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub(crate) enum Suspect {
    /// The program's points of λ and flow are right, and its cost is not.
    Sum,
    /// The cost is short by exactly this, which is what the curve's jumps cost.
    Jumps { cost: Exact },
    /// A value is no number, and some a is 0.
    Division,
    /// A value is negative, and too short to have wrapped.
    Sign,
    /// The program answers the sample rightly once a line with 1 comes before it.
    CountFirst,
    /// The cost is very nearly right.
    Precision,
    /// Long numbers alone are no evidence, so there is always a symptom.
    Overflow { symptom: Symptom, outgrown: Option<Outgrown> },
    /// No judge could give the instance, so a right program may fail on it. It stands in place of any cause.
    Illegal { is_within_limits: bool },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Symptom {
    #[error("the output is negative")]
    Negative,
    #[error("the output has punctuation for digits, as a negative number has when it is printed digit by digit")]
    Garbled,
    #[error("the output is wildly off")]
    Wild,
    #[error("the output's terms are far longer than the right ones")]
    Bloated,
}

impl Suspect {
    /// A wrong sign makes long costs negative as well as short ones.
    fn is_borne_out_by(&self, other: &Self) -> bool {
        let is_negative = matches!(other, Self::Overflow { symptom: Symptom::Negative | Symptom::Garbled, .. });
        discriminant(self) == discriminant(other) || (*self == Self::Sign && is_negative)
    }

    /// Whether the output shows by itself that the arithmetic is at fault. A wrong plan can make a cost negative too.
    pub fn convicts_arithmetic(&self) -> bool {
        matches!(self, Self::Precision | Self::Overflow { symptom: Symptom::Bloated, .. })
    }
}

impl fmt::Display for Suspect {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Sum => write!(formatter, "The points of λ and flow are right, so the fault is likely in the sum."),
            Self::Jumps { cost } => write!(
                formatter,
                "The cost is short by exactly what the jumps cost, {cost}. It likely leaves out the litres that a \
                 brewery with a = 0 adds at its price b."
            ),
            Self::Division => write!(formatter, "Division by zero is a likely cause: a brewery here has a = 0."),
            Self::Sign => write!(
                formatter,
                "The output is negative, with numbers too short for an overflow. A wrong sign or a subtraction the \
                 wrong way round is a likely cause."
            ),
            Self::CountFirst => write!(
                formatter,
                "It expects a count of test cases first: with a line \"1\" before it, the sample gets the right answer. \
                 The judge gives one instance, and no count."
            ),
            Self::Precision => write!(formatter, "Lost precision is a likely cause: the relative error is tiny."),
            Self::Overflow { symptom, outgrown } => {
                let length = outgrown.map_or(String::new(), |outgrown| format!(", and {outgrown}"));
                write!(formatter, "Overflow is a likely cause: {symptom}{length}.")
            }
            Self::Illegal { is_within_limits } => {
                let breach = if *is_within_limits {
                    "breaks the promise of a small common denominator"
                } else {
                    "is outside their limits"
                };
                write!(
                    formatter,
                    "No judge could give this input, because it {breach}. A program that they accept may fail on it."
                )
            }
        }
    }
}

/// `printout` is whatever else the program printed, which may hold its points of λ and flow. The curve of a large
/// instance takes a while, so it is asked for only when a value is wrong.
pub(crate) fn diagnose<'c>(
    solution: &Solution,
    curve: impl FnOnce() -> &'c Curve,
    output: &str,
    printout: &str,
) -> Diagnosis {
    let verdict = judge_answer(solution, output);
    let suspects = match (illegal(solution), printed_values(&verdict, output)) {
        _ if verdict.has_right_values() => Vec::new(),
        (Some(illegal), _) => vec![illegal],
        (None, None) => Vec::new(),
        (None, Some([volume, _])) => {
            let curve = curve();
            let is_sum = volume == Printed::Number(solution.volume().into()) && compare(curve, printout).agrees();
            let is_telling = *solution.cost().numerator() >= LEAST_TELLING_COST.into();
            let mut suspects = suspects_in(solution, curve, output);
            suspects.retain(|suspect| is_telling || !matches!(suspect, Suspect::Jumps { .. }));
            is_sum.then_some(Suspect::Sum).into_iter().chain(suspects).collect()
        }
    };
    Diagnosis { verdict, suspects }
}

/// What the smallest failure suggests, and most of the other wrong outputs do too. Each comes with its instance.
pub(crate) fn surviving_suspects((solution, output): (&Solution, &str), others: &[(&Solution, &str)]) -> Vec<Suspect> {
    let mut suspects = suspects_in(solution, &solution.sweep(), output);
    let others = others.iter().filter(|(other, _)| other.instance != solution.instance && !suspects.is_empty());
    let others: Vec<_> = others.collect();
    let compared = others.iter().step_by(others.len().div_ceil(MOST_COMPARED).max(1));
    let of_others: Vec<_> = compared.map(|(other, output)| suspects_in(other, &other.sweep(), output)).collect();
    suspects.retain(|suspect| {
        let agrees = |own: &&Vec<Suspect>| own.iter().any(|other| suspect.is_borne_out_by(other));
        of_others.len() >= 2 && 2 * of_others.iter().filter(agrees).count() > of_others.len()
    });
    suspects
}

/// The volume and the cost, if the output has two words and one of them is wrong.
fn printed_values(verdict: &Verdict, output: &str) -> Option<[Printed; 2]> {
    let words: Vec<_> = cells(output).take(3).map(|word| Printed::read(&normalise(word))).collect();
    words.try_into().ok().filter(|_| !verdict.has_right_values())
}

fn suspects_in(solution: &Solution, curve: &Curve, output: &str) -> Vec<Suspect> {
    let verdict = judge_answer(solution, output);
    let Some([volume, cost]) = &printed_values(&verdict, output) else { return Vec::new() };
    let (is_volume_right, mut suspects) = (*volume == Printed::Number(solution.volume().into()), Vec::new());
    let jumps = cost_of_jumps(curve);
    if !jumps.is_zero() && matches!(cost, Printed::Number(cost) if cost + &jumps == solution.cost().into()) {
        return vec![Suspect::Jumps { cost: jumps.exact() }];
    }
    let printed = [volume, cost];
    if printed.contains(&&Printed::Undefined) && solution.instance.breweries().iter().any(|brewery| brewery.a.is_zero())
    {
        suspects.push(Suspect::Division);
    }
    if let Verdict::CostHigh { by } | Verdict::CostLow { by } = &verdict {
        suspects.extend((by.to_f64() < ROUNDING * solution.cost().to_f64()).then_some(Suspect::Precision));
    }
    let factor = if is_volume_right { WILD_COST } else { WILD_VOLUME };
    let is_wild = volume.is_off_by(factor, solution.volume()) || cost.is_off_by(factor, solution.cost());
    let outgrown = outgrown(solution, curve);
    let is_negative = printed.contains(&&Printed::Negative);
    let is_garbled = *cost == Printed::Other && output.split_whitespace().next_back().is_some_and(is_garbled);
    let has_long_term =
        cells(output).flat_map(|word| word.split('/')).any(|term| term.trim_start_matches('-').len() >= WRAPPED_DIGITS);
    let is_short = solution.cost().numerator().bits() + 2 * solution.cost().denominator().bits() < SAFE_BITS;
    if (is_negative || is_garbled) && !has_long_term && is_short && outgrown.is_none() {
        return vec![Suspect::Sign];
    }
    let symptoms = [
        (is_negative, Symptom::Negative),
        (is_garbled, Symptom::Garbled),
        (cost.is_bloated(solution.cost()) && !suspects.contains(&Suspect::Precision), Symptom::Bloated),
        // Where the numbers are short, a slip in the logic is the likelier way to be far off.
        (is_wild && outgrown.is_some(), Symptom::Wild),
    ];
    suspects
        .extend(symptoms.into_iter().find_map(|(is, symptom)| is.then_some(Suspect::Overflow { symptom, outgrown })));
    suspects
}

/// Nothing, if some judge could give the instance.
pub(crate) fn illegal(solution: &Solution) -> Option<Suspect> {
    let judges = [Judge::Qoj, Judge::Bzoj];
    let is_within_limits = judges.iter().any(|judge| judge.breaches(&solution.instance).is_empty());
    (!judges.iter().any(|&judge| could_give(judge, solution))).then_some(Suspect::Illegal { is_within_limits })
}

/// `'0' + v % 10` is one of the nine characters before `0` when v is negative.
fn is_garbled(cost: &str) -> bool {
    let is_wrapped =
        |term: &str| term.contains(|digit| digit != '0') && term.chars().all(|digit| ('\''..='0').contains(&digit));
    let is_whole = |term: &str| !term.is_empty() && term.chars().all(|digit| digit.is_ascii_digit());
    let mut terms = cost.match_indices('/').map(|(at, _)| (&cost[..at], &cost[at + 1..]));
    terms.any(|(p, q)| (is_wrapped(p) && (is_whole(q) || is_wrapped(q))) || (is_whole(p) && is_wrapped(q)))
}

fn cost_of_jumps(curve: &Curve) -> Fraction {
    let jumps = curve.points().windows(2).filter(|ends| ends[0].level == ends[1].level);
    jumps.map(|ends| Fraction::from(&(&(&ends[1].volume - &ends[0].volume) * &ends[0].level).exact())).sum()
}

/// One word of an output.
#[derive(PartialEq)]
enum Printed {
    Number(Fraction),
    /// In either term.
    Negative,
    /// Such as `1/0`, `inf` or `-nan`.
    Undefined,
    Other,
}

impl Printed {
    fn read(word: &str) -> Self {
        let unsigned = word.trim_start_matches('-').replace("/-", "/");
        match read_fraction(&unsigned, MAX_ANSWER_DIGITS) {
            Ok(value) if unsigned == word || value.is_zero() => Self::Number(value),
            Ok(_) => Self::Negative,
            Err(NumberError::ZeroDenominator) => Self::Undefined,
            Err(_) if ["nan", "inf"].iter().any(|name| unsigned.to_ascii_lowercase().starts_with(name)) => {
                Self::Undefined
            }
            Err(_) => Self::Other,
        }
    }

    /// Numbers that have wrapped are seldom 0, and beside a small value any other would count as a multiple.
    fn is_off_by(&self, factor: f64, right: &Exact) -> bool {
        let Self::Number(value) = self else { return false };
        let ratio = (value.to_f64() + 1.0) / (right.to_f64() + 1.0);
        !value.is_zero() && ratio.max(ratio.recip()) >= factor
    }

    fn is_bloated(&self, right: &Exact) -> bool {
        let least = WRAPPED_BITS.max(longest_term(right) + SPARE_BITS);
        matches!(self, Self::Number(value) if (&value.parts).max(&value.scale).bits() >= least)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::case_text;

    const JUMP: &str = "1 1 0 1 1 1 1";

    fn suspects(instance: &str, output: &str, printout: &str) -> Vec<Suspect> {
        let solution = crate::solve(&instance.parse().unwrap());
        let curve = solution.sweep();
        diagnose(&solution, || &curve, output, printout).suspects
    }

    fn on_sketch(output: &str) -> Vec<Suspect> {
        suspects(&case_text("edge/sketch"), output, "")
    }

    #[test]
    fn a_negative_output_suggests_overflow_only_if_it_is_long() {
        let overflow = |symptom| [Suspect::Overflow { symptom, outgrown: None }];
        for output in ["12 -713/12", "12 713/-12", "12 -713/-12", "-12 713/12", "12 −5", "12\n,/7", "12\n713/)"] {
            assert_eq!(on_sketch(output), [Suspect::Sign], "{output}");
        }
        assert_eq!(on_sketch("12 -1713713713/12"), overflow(Symptom::Negative));
        for output in ["12\n//25417024740900", "12\n(*0.-(*0.-/12"] {
            assert_eq!(on_sketch(output), overflow(Symptom::Garbled), "{output}");
        }
        assert_eq!(on_sketch("12 8797564601382879692/201094690545412101"), overflow(Symptom::Bloated));
    }

    #[test]
    fn nothing_is_guessed_of_an_ordinary_slip() {
        let outputs = [
            "12 713/12",
            "12 60/1",
            "12 0/1",
            "0 0/1",
            "300 90000/1",
            "12 59.4167",
            "12 1426/24",
            "12",
            "12 x",
            "12 99999999/7",
            "12 x/12",
            "12 713//12",
        ];
        for output in outputs {
            assert_eq!(on_sketch(output), [], "{output}");
        }
    }

    #[test]
    fn long_numbers_are_blamed_only_with_a_symptom() {
        let long = "5 2 227 0 3 59 0 10 269 1 3 179 0 4 2 0 279 3 293 0 1 0 1 1 0 0 1 0 1";
        assert_eq!(suspects(long, "296 160000/1", ""), []);
        assert_eq!(
            suspects(long, "296 7/3", "")[0].to_string(),
            "Overflow is a likely cause: the output is wildly off, and the running sums of the curve's area do not fit \
             in signed 64-bit integers."
        );
    }

    #[test]
    fn on_input_that_no_judge_could_give_that_is_said_in_place_of_a_cause() {
        let illegal = |is_within_limits| [Suspect::Illegal { is_within_limits }];
        assert_eq!(suspects(&case_text("contest/primes"), "1 -1/1", ""), illegal(true));
        assert_eq!(suspects(&case_text("contest/primes"), "Assertion failed here", ""), illegal(true));
        assert_eq!(suspects("1 1 0 301 1 1 1", "1 0/1", ""), illegal(false));
        assert_eq!(suspects("1 1 0 301 1 1 1", "1 602/2", ""), []);
    }

    #[test]
    fn a_tiny_error_suggests_lost_precision() {
        for output in ["12 59416666667/1000000000", "12 5941666/100000"] {
            assert_eq!(on_sketch(output), [Suspect::Precision], "{output}");
        }
        assert_eq!(on_sketch("12 5941/100"), []);
    }

    #[test]
    fn a_cost_without_the_jumps_is_recognised_exactly() {
        // The one jump is of 2 litres at 6.
        for output in ["12 569/12", "10 569/12", "12 1138/24"] {
            assert_eq!(on_sketch(output), [Suspect::Jumps { cost: 12.into() }], "{output}");
        }
        assert_eq!(on_sketch("12 570/12"), []);
        assert_eq!(suspects(JUMP, "1 0/1", ""), [], "too small to tell");
        assert_eq!(suspects("2 1 0 2 1 0 50 3 3 1 1", "3 0/1", ""), [Suspect::Jumps { cost: 102.into() }]);
    }

    #[test]
    fn right_points_with_a_wrong_cost_point_at_the_sum() {
        assert_eq!(suspects("1 1 0 40 1 1 1", "1 0/1", "40 1"), [Suspect::Sum, Suspect::Jumps { cost: 40.into() }]);
        assert_eq!(suspects(JUMP, "1 2/1", "1 0\n1 1"), [Suspect::Sum]);
        for (output, printout) in
            [("1 2/1", "1 2"), ("1 2/1", "5 1"), ("1 2/1", ""), ("2 2/1", "1 1"), ("1 1/1", "1 1")]
        {
            assert_eq!(suspects(JUMP, output, printout), [], "{output} after {printout}");
        }
    }

    #[test]
    fn no_number_at_all_points_at_a_linear_brewery_if_there_is_one() {
        for output in ["1 0/0", "1 -1/0", "1 -nan", "inf 1/1", "1 NaN/1"] {
            assert_eq!(suspects(JUMP, output, ""), [Suspect::Division], "{output}");
            assert_eq!(suspects("1 1 1 0 1 1 1", output, ""), [], "{output}");
        }
    }
}
