//! Finds the points of λ and flow in a program's debugging lines.

use crate::formats::normalise;
use crate::number::{Fraction, NumberError, read_fraction};

/// Enough for any contest solution's exact numbers, and quick to compare.
const MAX_DIGITS_PRINTED: usize = 2000;
const MAX_POINTS: usize = 5000;
/// A program that drops trailing zeros still keeps this many digits, so a whole number is good to that.
const USUAL_DIGITS: i32 = 6;
/// Where a line has several, the earlier word counts.
const LEVEL_WORDS: [&str; 10] = ["λ", "lambda", "lamda", "lam", "level", "price", "水位", "mid", "x", "l"];
const FLOW_WORDS: [&str; 10] = ["flow", "maxflow", "mf", "volume", "vol", "litres", "流量", "f", "v", "y"];
/// The words after so many of each list could as well name something else.
const PLAIN_WORDS: usize = 7;
const NO_NUMBERS: [&str; 3] = ["nan", "inf", "infinity"];

pub(super) struct Printed {
    pub text: String,
    pub value: Fraction,
    pub is_negative: bool,
    /// Such as `nan`, `inf` or `1/0`. Its value is then 0.
    pub is_undefined: bool,
    /// How far rounding may have moved it.
    pub slack: f64,
    /// The word before it, in lower case.
    label: String,
    /// Whether it stands in brackets straight after that word, as in `flow(3)`.
    is_argument: bool,
}

pub(super) struct PrintedPoint {
    pub line: usize,
    pub level: Printed,
    pub volume: Printed,
}

impl PrintedPoint {
    /// Whether its line calls the two numbers a level and a flow in so many words.
    pub fn is_plainly_named(&self) -> bool {
        [(&self.level, LEVEL_WORDS), (&self.volume, FLOW_WORDS)]
            .iter()
            .all(|(number, words)| words[..PLAIN_WORDS].contains(&number.label.as_str()))
    }
}

#[derive(Default)]
pub(super) struct Printout {
    pub points: Vec<PrintedPoint>,
    /// The lines, from 1, that have digits but were not taken for a point.
    pub skipped: Vec<usize>,
    /// The last two lines, if they are shaped like the program's answer.
    pub output: Option<String>,
}

impl Printout {
    /// A line is a point if it names one number λ and one the flow. If no line does, it is one if it has just two.
    pub fn read(text: &str) -> Self {
        let (text, output) = split_output(text);
        let lines = text.lines().zip(1..).map(|(line, number)| (number, normalise(line)));
        let lines =
            lines.map(|(number, line)| (number, line.contains(|sign: char| sign.is_ascii_digit()), numbers_in(&line)));
        let mut lines: Vec<_> = lines
            .map(|(number, has_digits, numbers)| (has_digits, (number, numbers.unwrap_or_default())))
            .filter_map(|(has_digits, line)| (has_digits || !line.1.is_empty()).then_some(line))
            .collect();
        let any_is_named = lines.iter().any(|(_, numbers)| named_places(numbers).is_some());
        let mut printout = Self { output: output.map(str::to_owned), ..Self::default() };
        for (line, numbers) in lines.drain(..) {
            let places = if any_is_named { named_places(&numbers) } else { plain_places(&numbers) };
            let mut numbers: Vec<_> = numbers.into_iter().map(Some).collect();
            match places.filter(|_| printout.points.len() < MAX_POINTS).map(|it| it.map(|at| numbers[at].take())) {
                Some([Some(level), Some(volume)]) => printout.points.push(PrintedPoint { line, level, volume }),
                _ => printout.skipped.push(line),
            }
        }
        printout.allow_for_rounding();
        printout
    }

    /// `0.5` may be 0.500000 with its zeros dropped, so the longest decimals tell how the program rounds: to so many
    /// places, or to so many digits. Fractions are exact, and so are whole numbers where there is no decimal.
    fn allow_for_rounding(&mut self) {
        let mut numbers: Vec<_> = self.points.iter_mut().flat_map(|it| [&mut it.level, &mut it.volume]).collect();
        let Some((places, digits)) = numbers
            .iter()
            .filter_map(|it| precision(&it.text))
            .reduce(|one, other| (one.0.max(other.0), one.1.max(other.1)))
        else {
            return;
        };
        for number in numbers.iter_mut().filter(|it| !it.text.contains('/')) {
            let size = number.value.to_f64();
            let (own_places, digits) =
                precision(&number.text).map_or((0, digits.max(USUAL_DIGITS)), |it| (it.0, digits));
            let places_by_digits = digits - 1 - size.max(f64::MIN_POSITIVE).log10().floor() as i32;
            let rounding = 0.5 * 10f64.powi(-places.min(places_by_digits).max(own_places));
            // A float's own error may show in the last digits.
            number.slack = rounding + 1e-9 * size.max(1.0);
        }
    }
}

fn split_output(text: &str) -> (&str, Option<&str>) {
    let text = text.trim_end();
    let (before, last_two) = text.split_at(text.rmatch_indices('\n').nth(1).map_or(0, |(at, _)| at));
    // A wrong cost can look like anything, so one value on a line is enough.
    let is_value = |line: &str| {
        line.split_whitespace().count() == 1
            && numbers_in(&normalise(line))
                .is_none_or(|numbers| numbers.len() <= 1 || line.contains('/') && !line.contains([',', '=']))
    };
    let has_number = |line: &str| numbers_in(&normalise(line)).is_none_or(|numbers| !numbers.is_empty());
    match last_two.trim_start_matches('\n').lines().collect::<Vec<_>>()[..] {
        [volume, cost] if is_value(volume) && has_number(volume) && is_value(cost) => (before, Some(last_two.trim())),
        _ => (text, None),
    }
}

/// A decimal's places and significant digits.
fn precision(text: &str) -> Option<(i32, i32)> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let decimals = mantissa.split_once('.').map_or(0, |(_, decimals)| decimals.len()) as i32;
    let digits = mantissa.bytes().filter(u8::is_ascii_digit).skip_while(|&it| it == b'0').count() as i32;
    text.contains(['.', 'e', 'E']).then(|| (decimals - exponent.parse().unwrap_or(0), digits))
}

fn named_places(numbers: &[Printed]) -> Option<[usize; 2]> {
    let only = |words: [&str; 10]| {
        let word = words.into_iter().find(|word| numbers.iter().any(|it| it.label == *word))?;
        let mut places = (0..numbers.len()).filter(|&at| numbers[at].label == word);
        places.next().filter(|_| places.next().is_none())
    };
    Some([only(LEVEL_WORDS)?, only(FLOW_WORDS)?])
}

fn plain_places(numbers: &[Printed]) -> Option<[usize; 2]> {
    let [first, second] = numbers else { return None };
    let is_swapped = FLOW_WORDS.contains(&first.label.as_str()) && !first.is_argument
        || LEVEL_WORDS.contains(&second.label.as_str());
    Some(if is_swapped { [1, 0] } else { [0, 1] })
}

/// Nothing, if one of them cannot be read.
fn numbers_in(line: &str) -> Option<Vec<Printed>> {
    let line = line.split('/').map(str::trim).collect::<Vec<_>>().join("/");
    let (mut numbers, mut label, mut rest) = (Vec::new(), "", line.as_str());
    while let Some(first) = rest.chars().next() {
        let is_word = first.is_alphabetic() || first == '_';
        let length = if is_word { word_length(rest) } else { number_length(rest) };
        let (token, after) = rest.split_at(length.max(first.len_utf8()));
        let is_undefined = NO_NUMBERS.iter().any(|word| token.eq_ignore_ascii_case(word))
            && !after.trim_start().starts_with(['=', ':']);
        if is_word && !is_undefined {
            label = token;
        } else if length > 0 {
            let (value, is_undefined) = match read_fraction(token.trim_start_matches('-'), MAX_DIGITS_PRINTED) {
                Ok(value) => (value, false),
                Err(error) if is_undefined || matches!(error, NumberError::ZeroDenominator) => {
                    (Fraction::default(), true)
                }
                Err(_) => return None,
            };
            let is_negative = first == '-' && !value.is_zero();
            numbers.push(Printed {
                text: token.to_owned(),
                value,
                is_negative,
                is_undefined,
                slack: 0.0,
                is_argument: line[..line.len() - rest.len()].strip_suffix('(').is_some_and(|it| it.ends_with(label)),
                label: std::mem::take(&mut label).to_ascii_lowercase(),
            });
        }
        rest = after;
    }
    Some(numbers)
}

/// Digits belong to a word such as `x1`, but not to one in a script without spaces.
fn word_length(text: &str) -> usize {
    let is_ascii = text.starts_with(|it: char| it.is_ascii());
    let belongs = |it: char| {
        if is_ascii { it.is_ascii_alphanumeric() || it == '_' } else { it.is_alphabetic() && !it.is_ascii() }
    };
    text.find(|it| !belongs(it)).unwrap_or(text.len())
}

fn number_length(text: &str) -> usize {
    let digits_after = |at: usize, marks: &[&str]| {
        let start = at + marks.iter().find(|mark| text[at..].starts_with(**mark))?.len();
        let count = text[start..].bytes().take_while(u8::is_ascii_digit).count();
        (count > 0).then_some(start + count)
    };
    let Some(whole) = digits_after(0, &["-.", "-", ".", ""]) else { return 0 };
    let decimal = digits_after(whole, &["."]).unwrap_or(whole);
    let scaled = digits_after(decimal, &["e+", "e-", "e", "E+", "E-", "E"]).unwrap_or(decimal);
    digits_after(scaled, &["/-", "/"]).unwrap_or(scaled)
}
