//! Numbers as spreadsheets show them, with either decimal mark and with thousands set apart.

use num_integer::Integer;

use crate::formats::dispatch::words::{is_among, simplified};
use crate::formats::source::cause::Cause;
use crate::formats::source::cells::{normalise, opens_number, signed_coefficient};
use crate::formats::source::error::excerpt;
use crate::formats::source::expected::Expected;
use crate::number::Signed;

const CURRENCIES: [char; 4] = ['$', '€', '£', '¥'];

/// Which decimal marks a table uses beyond doubt. They decide what `1,200` is.
#[derive(Clone, Copy, Default)]
pub(crate) struct DecimalMarks {
    comma: bool,
    point: bool,
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_grouped(text: &str, is_mark: impl Fn(char) -> bool) -> bool {
    let mut groups = text.split(is_mark);
    let opens_well = |first: &str| (1..=3).contains(&first.len()) && is_digits(first) && !first.starts_with('0');
    groups.next().is_some_and(opens_well) && groups.all(|group| group.len() == 3 && is_digits(group))
}

/// The last comma or point, unless it could set thousands apart.
fn certain_mark(digits: &str) -> Option<char> {
    digits.chars().rfind(|it| matches!(it, ',' | '.')).filter(|&mark| !is_grouped(digits, |it| it == mark))
}

impl DecimalMarks {
    pub fn observe(&mut self, cell: &str) {
        let cell = normalise(cell);
        for digits in cell.split(|it: char| !it.is_ascii_digit() && !matches!(it, ',' | '.')) {
            let mark = certain_mark(digits.trim_end_matches([',', '.']));
            self.comma |= mark == Some(',');
            self.point |= mark == Some('.');
        }
    }

    pub fn with_point(self) -> Self {
        Self { point: true, ..self }
    }

    pub fn read(self, cell: &str, expected: impl Fn() -> Expected) -> Result<Signed, Cause> {
        let text = normalise(cell);
        // An apostrophe before a fraction keeps it from becoming a date in a spreadsheet.
        let text = text.strip_prefix('\'').filter(|rest| rest.contains('/')).unwrap_or(&text);
        let text = without_unit(text).trim_matches(CURRENCIES).trim();
        let (sign, unsigned) = text.split_at(usize::from(text.starts_with(['-', '+'])));
        let mark = match certain_mark(unsigned) {
            Some(mark) => mark,
            None if unsigned.matches(',').count() > 1 => '.',
            None if unsigned.matches('.').count() > 1 => ',',
            None if unsigned.contains(',') && self.comma && !self.point => ',',
            None if unsigned.contains(',') && self.point && !self.comma => '.',
            None if unsigned.contains(',') => return Err(Cause::Mark { found: excerpt(cell) }),
            None if unsigned.contains('.') && self.comma && !self.point => ',',
            None => '.',
        };
        let (whole, decimals) =
            unsigned.rsplit_once(mark).map_or((unsigned, None), |(whole, rest)| (whole, Some(rest)));
        let sets_apart = |it: char| it != mark && (it.is_whitespace() || matches!(it, ',' | '.' | '\'' | '’'));
        let whole = if is_grouped(whole, sets_apart) { whole.replace(sets_apart, "") } else { whole.to_owned() };
        let spelling = [sign, &whole, decimals.map_or("", |_| "."), decimals.unwrap_or("")].concat();
        signed_coefficient(&spelling, expected).map_err(|cause| match cause {
            Cause::Number { expected, fault, .. } => Cause::Number { expected, found: excerpt(cell), fault },
            other => other,
        })
    }

    /// Whether a cell such as `1.400` is read as a decimal though no number tells that from thousands.
    pub fn is_guess(self, cell: &str) -> bool {
        let (cell, is_in_number) = (normalise(cell), |it: char| it.is_ascii_digit() || matches!(it, ',' | '.'));
        let is_open = |digits: &str| digits.matches('.').count() == 1 && is_grouped(digits, |it| it == '.');
        !self.point && !self.comma && cell.split(|it| !is_in_number(it)).any(is_open)
    }

    pub fn spell(self, value: &Signed) -> String {
        let text = value.as_coefficient();
        match text.split_once('.') {
            // A fourth place tells it from thousands.
            Some((whole, decimals)) if self.comma => {
                format!("{whole},{decimals}{}", if decimals.len() == 3 { "0" } else { "" })
            }
            _ if self.is_guess(&text) => text + "0",
            _ => text,
        }
    }
}

pub(crate) fn without_unit(value: &str) -> &str {
    ["MW", "mw", "兆瓦"].iter().find_map(|unit| value.strip_suffix(unit)).unwrap_or(value).trim_end()
}

/// Whether a maximum says that there is none.
pub(crate) fn is_infinite(cell: &str) -> bool {
    let words = "inf +inf infinity ∞ +∞ \\infty np.inf math.inf numpy.inf float('inf') float(\"inf\") unlimited unbounded 无穷 不限";
    cell.len() < 16 && is_among(words, &simplified(without_unit(cell)))
}

/// Whether a cell is words, a formula or one number, and not several numbers that another delimiter parts.
pub(crate) fn is_one_value(cell: &str) -> bool {
    let has_letters = cell.contains(|it: char| it.is_alphabetic() && !matches!(it, 'e' | 'E'));
    let is_number = || DecimalMarks { comma: true, point: false }.read(cell, || Expected::Formula).is_ok();
    let is_parted =
        cell.split([';', '|', '\t', '&']).skip(1).any(|rest| opens_number(rest.trim_start())) || cell.ends_with(',');
    !is_parted && (has_letters || !cell.contains([' ', ',']) || is_number())
}

/// Whether a limit such as `450/200` is rather two numbers than a fraction, which nobody would leave unreduced.
pub(crate) fn is_pair(cell: &str) -> bool {
    let two_tables =
        cell.split_once('/').and_then(|(one, other)| Some((one.parse::<u64>().ok()?, other.parse().ok()?)));
    two_tables.is_some_and(|(one, other)| other >= 10 && one.gcd(&other) > 1)
}
