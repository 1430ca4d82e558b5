//! Reads a cost such as `500+5.3P+0.004P^2` or `price * (a + b*P + c*P^2)` as a sum of terms.

use super::numbers::Marks;
use crate::formats::heading::{mentions, simplified};
use crate::formats::wanted::Wanted;
use crate::instance::is_short;
use crate::number::{Fraction, Signed};

const MAX_LENGTH: usize = 600;
const MAX_DEPTH: usize = 8;
const MAX_TERMS: usize = 16;
/// The highest power of P, and the most columns in a term.
const MAX_DEGREE: usize = 9;

/// `factor`, times a row's cells in `columns`, times P to the `power`.
#[derive(Clone)]
pub(super) struct Term {
    pub factor: Signed,
    pub columns: Vec<usize>,
    pub power: usize,
}

impl Term {
    pub fn of(columns: Vec<usize>, power: usize) -> Self {
        Self { factor: Signed::new(false, 1.into()), columns, power }
    }

    pub fn constant(factor: Signed) -> Self {
        Self { factor, columns: Vec::new(), power: 0 }
    }
}

pub(super) fn product(one: &Signed, other: &Signed) -> Signed {
    let size = &Fraction::from(&one.size) * &Fraction::from(&other.size);
    Signed::new(one.is_negative() != other.is_negative(), size.exact())
}

pub(super) fn quotient(dividend: &Signed, divisor: &Signed) -> Option<Signed> {
    let size = (!divisor.is_zero()).then(|| &Fraction::from(&dividend.size) / &Fraction::from(&divisor.size))?;
    Some(Signed::new(dividend.is_negative() != divisor.is_negative(), size.exact()))
}

pub(super) fn has_valve_point(formula: &str) -> bool {
    mentions("sin( sin[ sin{", &simplified(formula).replace(' ', ""))
}

/// `symbols` are the columns' keys. Nothing comes of what is not a polynomial in one variable.
pub(super) fn parse(formula: &str, symbols: &[&str], marks: Marks) -> Option<Vec<Term>> {
    let text = compact(formula)?;
    let mut parser = Parser { rest: &text, symbols, marks, variable: None };
    let terms = parser.sum(0).filter(|_| parser.rest.is_empty())?;
    match parser.variable {
        // A bare number could be a price or a fixed cost, and P2 a square that has lost its place.
        None if terms.iter().any(|term| !term.factor.is_zero()) => None,
        Some(name) if name.ends_with('2') && terms.iter().all(|term| term.power < 2) => None,
        _ => Some(terms),
    }
}

/// Whether two terms have one power, as when a `^2` is lost. Brackets that are multiplied out do that rightly.
pub(super) fn repeats_a_power(formula: &str, terms: &[Term]) -> bool {
    let is_repeated = |(at, term): (usize, &Term)| terms[..at].iter().any(|it| it.power == term.power);
    terms.iter().enumerate().any(is_repeated) && compact(formula).is_some_and(|it| !it.contains('('))
}

/// What follows the last equals sign, without spaces, a closing unit, or typography.
fn compact(formula: &str) -> Option<String> {
    let formula = simplified(Some(formula).filter(|it| it.len() <= MAX_LENGTH)?);
    let right = formula.rsplit('=').next()?;
    let right =
        ["$/", "€/", "£/", "元/", "₹/", "rs/"].iter().find_map(|it| right.split_once(it)).map_or(right, |it| it.0);
    let mut text = String::new();
    for word in right.trim_end_matches(['(', '[']).split_whitespace() {
        let is_in_number = |it: char| it.is_ascii_digit() || matches!(it, '.' | ',');
        if text.ends_with(is_in_number) && word.starts_with(is_in_number) {
            return None;
        }
        text.extend(word.chars().filter(|it| !matches!(it, '_' | '$' | '\\')).map(|character| match character {
            '·' | '×' | '⋅' | '∗' => '*',
            '[' => '(',
            ']' => ')',
            _ => character,
        }));
    }
    let spellings = [("**", "^"), ("²", "^2"), ("³", "^3"), ("^{2}", "^2"), ("{i}", "i"), ("cdot", "*")];
    Some(spellings.iter().fold(text, |text, (old, new)| text.replace(old, new)))
}

struct Parser<'f> {
    rest: &'f str,
    symbols: &'f [&'f str],
    marks: Marks,
    variable: Option<&'f str>,
}

fn multiplied(left: &[Term], right: &[Term]) -> Option<Vec<Term>> {
    let pair = |one: &Term, other: &Term| {
        let (factor, columns) = (product(&one.factor, &other.factor), [&one.columns[..], &other.columns].concat());
        let term = Term { factor, columns, power: one.power + other.power };
        Some(term).filter(|it| is_short(&it.factor.size) && it.power.max(it.columns.len()) <= MAX_DEGREE)
    };
    let pairs = left.iter().flat_map(|one| right.iter().map(move |other| pair(one, other)));
    (left.len() * right.len() <= MAX_TERMS).then(|| pairs.collect())?
}

fn reciprocal(terms: &[Term]) -> Option<Vec<Term>> {
    let [Term { factor, columns, power: 0 }] = terms else { return None };
    let one = Term::of(Vec::new(), 0);
    Some(vec![Term { factor: quotient(&one.factor, factor).filter(|_| columns.is_empty())?, ..one }])
}

impl<'f> Parser<'f> {
    fn eat(&mut self, character: char) -> bool {
        self.rest.strip_prefix(character).map(|rest| self.rest = rest).is_some()
    }

    fn take(&mut self, length: usize) -> &'f str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    fn sum(&mut self, depth: usize) -> Option<Vec<Term>> {
        let mut terms = Vec::new();
        while terms.is_empty() || self.rest.starts_with(['+', '-']) {
            self.eat('+');
            let sign = Term::constant(Signed::new(self.eat('-'), 1.into()));
            terms.extend(self.product(vec![sign], depth)?);
        }
        (terms.len() <= MAX_TERMS).then_some(terms)
    }

    fn product(&mut self, sign: Vec<Term>, depth: usize) -> Option<Vec<Term>> {
        let mut terms = multiplied(&sign, &self.power(depth)?)?;
        loop {
            let factor = if self.eat('/') {
                let divisor = self.power(depth)?;
                // In P^2/2a, the a could be above the line or below it.
                if terms[0].power > 0 && self.rest.starts_with(char::is_alphabetic) {
                    return None;
                }
                reciprocal(&divisor)?
            } else if self.eat('*') || self.rest.starts_with(|it: char| it.is_alphabetic() || it == '(') {
                self.power(depth)?
            } else {
                return Some(terms);
            };
            terms = multiplied(&terms, &factor)?;
        }
    }

    fn power(&mut self, depth: usize) -> Option<Vec<Term>> {
        let base = self.atom(depth)?;
        if !self.eat('^') {
            return Some(base);
        }
        let base = if self.eat('-') { reciprocal(&base)? } else { base };
        let exponent = self.rest.chars().next()?.to_digit(10)?;
        self.take(1);
        (0..exponent).try_fold(vec![Term::of(Vec::new(), 0)], |terms, _| multiplied(&terms, &base))
    }

    fn atom(&mut self, depth: usize) -> Option<Vec<Term>> {
        if self.eat('(') {
            return (depth < MAX_DEPTH).then(|| self.sum(depth + 1))?.filter(|_| self.eat(')'));
        }
        if self.rest.starts_with(|it: char| it.is_ascii_digit() || it == '.') {
            let digits = self.take(number_length(self.rest));
            let factor = self.marks.read(digits, || Wanted::Formula).ok()?;
            return Some(vec![Term::constant(factor)]);
        }
        let named = self.symbols.iter().enumerate().filter(|(_, key)| !key.is_empty() && self.rest.starts_with(*key));
        match (named.max_by_key(|(_, key)| key.len()), variable_length(self.rest)) {
            (Some((column, key)), length) if key.len() > length => {
                self.take(key.len());
                self.eat('i');
                Some(vec![Term::of(vec![column], 0)])
            }
            (_, 0) => None,
            (_, length) => {
                let name = self.take(length);
                (*self.variable.get_or_insert(name) == name).then(|| vec![Term::of(Vec::new(), 1)])
            }
        }
    }
}

fn number_length(text: &str) -> usize {
    let rest = text.trim_start_matches(|it: char| it.is_ascii_digit() || matches!(it, '.' | ','));
    let exponent = rest.strip_prefix('e').map(|it| it.strip_prefix(['+', '-']).unwrap_or(it));
    let is_digit = |it: char| it.is_ascii_digit();
    text.len() - exponent.filter(|it| it.starts_with(is_digit)).map_or(rest, |it| it.trim_start_matches(is_digit)).len()
}

/// Such as P, x, Pg, Pi or PG3.
fn variable_length(text: &str) -> usize {
    let Some(rest) = text.strip_prefix("pg").or_else(|| text.strip_prefix(['p', 'x'])) else { return 0 };
    text.len() - rest.strip_prefix('i').unwrap_or_else(|| rest.trim_start_matches(|it: char| it.is_ascii_digit())).len()
}
