//! Finds the rows that sum up or repeat others. A sum is left out if its name says so too, and otherwise all are used.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::roles::Roles;
use crate::formats::dispatch::formulas::numbers::DecimalMarks;
use crate::formats::dispatch::records::sheet::{Layout, Sheet};
use crate::formats::dispatch::records::split::content;
use crate::formats::dispatch::words::title::{TOTALS, WHOLES, is_total};
use crate::formats::dispatch::words::{is_among, key_and_unit, key_of, simplified, tokens};
use crate::formats::source::accept::generator_name;
use crate::formats::source::doubt::{Doubt, Doubts};
use crate::formats::source::expected::Expected;
use crate::formats::source::role::Role;
use crate::number::Fraction;

const NOT_GENERATORS: &str = "max min maximum minimum std stdev count demand load loss losses reserve 负荷 网损";

/// Many distinct fractions would make each addition slower, and no spreadsheet sums such.
const MAX_SCALE_BITS: u64 = 1000;
/// How far, as a share of itself, a sum may be off by noise and by rounding, and how far a rounded average.
const NOISE: f64 = 1e-9;
const ROUNDING: f64 = 1e-3;
const ABOUT: f64 = 0.025;

/// A column's numbers, with 0 for what is none.
#[derive(Default)]
struct Amounts {
    values: Vec<Fraction>,
    /// The sums of the first so many, roughly.
    running: Vec<f64>,
    total: Fraction,
    /// How many of the values have each number of decimal places.
    places: BTreeMap<usize, usize>,
}

/// How many decimal places a value has, if they end.
fn places_of(value: &Fraction) -> Option<usize> {
    let spelled = value.exact().as_coefficient();
    (!spelled.contains('/')).then(|| spelled.split_once('.').map_or(0, |it| it.1.len()))
}

/// Whether a value is another, or that other rounded to the places that the value has.
fn is_rounding(value: &Fraction, exact: &Fraction) -> bool {
    value == exact || places_of(value).is_some_and(|places| value.to_places(places) == exact.to_places(places))
}

fn is_within(slack: &Fraction, value: &Fraction, sum: &Fraction) -> bool {
    *value <= sum + slack && *sum <= value + slack
}

/// For a row that its name already calls a total: the rows above it may have been rounded after they were summed.
fn is_near(value: &Fraction, sum: &Fraction) -> bool {
    is_within(&(sum * &Fraction::decimal(1, 4)), value, sum)
}

impl Amounts {
    fn of(cells: &[&str], decimal_marks: DecimalMarks) -> Self {
        let (mut values, mut total) = (Vec::new(), Fraction::default());
        for cell in cells {
            let value = decimal_marks.read(&content(cell), || Expected::Formula).unwrap_or_default();
            values.push(Fraction::from(&value.size));
            total.add_in_place(&values[values.len() - 1]);
            if total.scale.bits() > MAX_SCALE_BITS {
                return Self::of(&vec![""; cells.len()], decimal_marks);
            }
        }
        let mut places = BTreeMap::new();
        values.iter().filter_map(places_of).for_each(|it| *places.entry(it).or_default() += 1);
        let sums = values.iter().scan(0.0, |sum, value| {
            *sum += value.to_f64();
            Some(*sum)
        });
        Self { running: [0.0].into_iter().chain(sums).collect(), values, total, places }
    }

    fn sum(&self, rows: Range<usize>) -> f64 {
        self.running[rows.end] - self.running[rows.start]
    }

    /// The two or more rows right above a row that add up to it, and those right below.
    fn neighbours_adding_up_to(&self, row: usize) -> impl Iterator<Item = Range<usize>> {
        let own = self.sum(row..row + 1);
        let half_a_digit = places_of(&self.values[row]).map_or(0.0, |places| 0.5 / 10f64.powf(places as f64));
        let slack = half_a_digit.min(ROUNDING * own).max(NOISE * own);
        let place_of = |sum: f64| self.running.partition_point(|&running| running < sum - slack).min(self.values.len());
        let sides = [place_of(self.running[row] - own)..row, row + 1..place_of(self.running[row + 1] + own)];
        sides.into_iter().filter(move |rows| rows.len() > 1 && (self.sum(rows.clone()) - own).abs() <= slack)
    }

    fn of_others(&self, row: usize) -> Fraction {
        &self.total - &self.values[row]
    }

    /// As a spreadsheet would show it: with noise in the 16th digit, or with every row rounded to the same places.
    fn is_sum(&self, row: usize) -> bool {
        let (value, sum) = (&self.values[row], &self.of_others(row));
        let is_shared = |places: &usize| *places > 0 && self.places.get(places).is_some_and(|&count| count > 2);
        let rounding =
            || places_of(value).filter(is_shared).map(|places| Fraction::decimal(5 * self.values.len(), places + 1));
        is_within(&(sum * &Fraction::decimal(1, 14)), value, sum)
            || rounding().is_some_and(|it| is_within(&it, value, sum))
    }

    fn is_rounded_sum(&self, row: usize) -> bool {
        self.is_sum(row) || is_rounding(&self.values[row], &self.of_others(row))
    }
}

/// What names such as G1, G2 or A, B have in common.
fn pattern(name: &str) -> Option<&str> {
    let stem = name.trim_end_matches(char::is_numeric);
    if stem.len() < name.len() { Some(stem) } else { (name.chars().count() == 1).then_some("") }
}

struct Rows {
    labels: Vec<String>,
    caps: Option<Amounts>,
    /// The other columns of numbers, but for those that are all zeros.
    others: Vec<(Role, Amounts)>,
}

#[derive(PartialEq)]
enum Verdict {
    Generator,
    MaybeTotal,
    Total,
}

impl Rows {
    fn of(sheet: &Sheet, roles: &Roles, decimal_marks: DecimalMarks) -> Self {
        let label_of = |row: usize| {
            let mut filled = sheet.columns.iter().map(|it| content(it.cells[row])).filter(|cell| !cell.is_empty());
            let name = roles.find(Role::Name).or(Some(0).filter(|&first| !roles.is_used(first)));
            let name = || name.map(|column| content(sheet.columns[column].cells[row]));
            filled.next().filter(|cell| is_total(cell)).or_else(name).unwrap_or_default().into_owned()
        };
        let amounts = |column: usize| (roles.roles[column], Amounts::of(&sheet.columns[column].cells, decimal_marks));
        let others =
            roles.of_cost().chain(roles.find(Role::Pmin)).map(amounts).filter(|it| !it.1.total.is_zero()).collect();
        let caps = roles.find(Role::Pmax).map(|column| amounts(column).1);
        Self { labels: (0..sheet.rows.len()).map(label_of).collect(), caps, others }
    }

    /// For a row whose maximum is the sum of all the others'. That alone is often chance.
    fn by_numbers(&self, row: usize) -> Verdict {
        let own = pattern(&self.labels[row]);
        let mut patterns = self.labels.iter().enumerate().filter(|it| it.0 != row).map(|it| pattern(it.1));
        let shared = patterns.next().flatten().filter(|&first| patterns.all(|it| it == Some(first)));
        let is_named = self.labels.iter().any(|it| !it.is_empty());
        let is_odd = (shared.is_some() && own != shared) || (is_named && self.labels[row].is_empty());
        let is_exact = self.others.iter().map(|it| &it.1).chain(&self.caps).all(|it| it.is_sum(row));
        if is_exact && (is_odd || (is_named && own.is_none() && self.others.len() > 2)) {
            Verdict::Total
        } else if self.others.iter().all(|(_, amounts)| amounts.is_rounded_sum(row))
            || is_odd
            || self.sums_up_neighbours(row)
        {
            Verdict::MaybeTotal
        } else {
            Verdict::Generator
        }
    }

    /// Maximums add up by chance all the time, so the row must also stand out by its name, and have their sums or
    /// averages for its other numbers.
    fn sums_up_neighbours(&self, row: usize) -> bool {
        let Some(caps) = &self.caps else { return false };
        let own = pattern(&self.labels[row]);
        caps.neighbours_adding_up_to(row).any(|rows| {
            let is_of_a_kind = own.is_some() && rows.clone().all(|other| pattern(&self.labels[other]) == own);
            let sums_up = |(_, amounts): &(Role, Amounts)| {
                let (value, sum) = (amounts.sum(row..row + 1), amounts.sum(rows.clone()));
                let weighted: f64 = rows.clone().map(|at| amounts.sum(at..at + 1) * caps.sum(at..at + 1)).sum();
                let summaries = [0.0, sum, sum / rows.len() as f64, weighted / caps.sum(rows.clone())];
                summaries.iter().any(|summary| (summary - value).abs() <= ABOUT * value)
            };
            !is_of_a_kind && !self.labels[rows.start].is_empty() && self.others.iter().all(sums_up)
        })
    }

    /// `above` has what the rows since the last total come to, and what all the generators so far do.
    fn judge(&self, row: usize, above: &[Fraction; 2]) -> Verdict {
        let (label, cap) = (simplified(&self.labels[row]), self.cap(row));
        let caps = self.caps.as_ref().filter(|_| !cap.is_zero() && self.labels.len() > 2);
        let sums_all = || caps.is_some_and(|it| is_near(&cap, &it.of_others(row)));
        let sums_above = || !cap.is_zero() && above.iter().any(|sum| is_near(&cap, sum));
        let says_total = tokens(&label).any(|word| is_among(TOTALS, word));
        let says_whole = !label.is_empty() && tokens(&label).all(|word| is_among(WHOLES, word));
        match () {
            _ if is_total(&label) || (says_total && sums_above()) || ((says_total || says_whole) && sums_all()) => {
                Verdict::Total
            }
            _ if says_total || is_among(NOT_GENERATORS, &key_and_unit(&label).0) => Verdict::MaybeTotal,
            _ if caps.is_some_and(|it| it.is_rounded_sum(row)) => self.by_numbers(row),
            _ if self.sums_up_neighbours(row) => Verdict::MaybeTotal,
            _ => Verdict::Generator,
        }
    }

    fn cap(&self, row: usize) -> Fraction {
        self.caps.as_ref().map(|it| it.values[row].clone()).unwrap_or_default()
    }
}

/// The rows that are taken as generators. `kept` has the keys of names that are known to be such.
pub(crate) fn rows_to_use<'t>(
    sheet: &Sheet<'t>,
    roles: &Roles,
    decimal_marks: DecimalMarks,
    kept: &BTreeSet<String>,
    doubts: &mut Doubts<'t>,
) -> Vec<usize> {
    if !matches!(sheet.layout, Layout::Table { .. }) {
        return (0..sheet.rows.len()).collect();
    }
    let (rows, mut used, mut above) = (Rows::of(sheet, roles, decimal_marks), Vec::new(), <[Fraction; 2]>::default());
    let mut names = BTreeSet::new();
    for (row, label) in rows.labels.iter().enumerate() {
        let name = generator_name(Some(&label[..]).filter(|it| !it.is_empty()), row);
        let is_kept = kept.contains(&key_of(&simplified(&name)));
        let verdict = if is_kept { Verdict::Generator } else { rows.judge(row, &above) };
        let is_repeated = !is_kept && !label.is_empty() && roles.find(Role::Name).is_some() && !names.insert(label);
        if verdict != Verdict::Generator {
            doubts.add(sheet.rows[row], |line| Doubt::Sum { line, name, is_used: verdict != Verdict::Total });
        } else if is_repeated {
            doubts.add(sheet.rows[row], |line| Doubt::Repeated { line, name });
        }
        doubts.guessed.extend((verdict == Verdict::MaybeTotal || is_repeated).then_some(sheet.rows[row]));
        if verdict == Verdict::Total {
            above[0] = Fraction::default();
            doubts.unused.push(sheet.rows[row]);
        } else {
            used.push(row);
            above.iter_mut().for_each(|sum| sum.add_in_place(&rows.cap(row)));
        }
    }
    used
}
