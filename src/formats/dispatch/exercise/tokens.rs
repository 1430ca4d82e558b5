//! Cuts folded text into numbers, outputs, words and signs, and keeps track of which are understood.

use std::collections::BTreeSet;
use std::ops::Range;

use super::fold::Folded;
use crate::formats::dispatch::words::{is_among, variable_index};
use crate::formats::source::error::span;
use crate::formats::source::quantity::Quantity;

/// Chinese has no spaces, so the words that matter are looked for, and stand for English ones.
const CHINESE: [(&str, &str); 14] = [
    ("最大 上限 容量 额定 額定", "max"),
    ("最小 下限", "min"),
    ("负荷 負荷 负载 負載 需求", "load"),
    ("总 總", "total"),
    ("兆瓦", "mw"),
    ("机组 機組 发电机 發電機 电厂 電廠", "unit"),
    ("范围 範圍 约束 限制", "limits"),
    ("至 到", "to"),
    ("和 与 與 及", "and"),
    ("皆 均 都 每 各", "each"),
    ("忽略 不计 不計 不考虑 不考慮", "neglect"),
    ("无 無 没有 沒有", "no"),
    ("损 損", "loss"),
    ("为 為 是", "is"),
];
const MAX_TOKENS: usize = 1_000_000;
pub(super) const OPERATORS: &str = "+ - * / ^";
/// The Symbol font's ≤ is pasted as £.
pub(super) const COMPARISONS: &str = "≤ ≥ ∈ £";
const OTHER_SCALES: &str = "kw gw w pu % kwh 万 千";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind<'f> {
    Number,
    /// Such as `P1`. In `P^2_1`, the `power` stands inside it.
    Output {
        index: &'f str,
        power: &'f str,
    },
    /// Such as `P1max`.
    Limit {
        index: &'f str,
        quantity: Quantity,
    },
    Word,
    Sign,
}

pub(super) struct Token<'f> {
    pub kind: Kind<'f>,
    pub text: &'f str,
    /// Its text, or the English for it.
    pub key: &'f str,
    /// Whether no space stands before it.
    pub is_glued: bool,
    pub is_used: bool,
    pub is_in_equation: bool,
}

/// A number of MW.
#[derive(Clone)]
pub(super) struct Amount {
    /// With its sign.
    pub number: Range<usize>,
    pub end: usize,
    pub has_unit: bool,
}

pub(super) struct Tokens<'f, 't> {
    pub folded: &'f Folded<'t>,
    pub list: Vec<Token<'f>>,
    /// The words that label an equation, as in `Gas: C = 9P`.
    pub names: BTreeSet<&'f str>,
}

fn after_digits(text: &str) -> &str {
    text.trim_start_matches(|it: char| it.is_ascii_digit())
}

/// What `text` has before its end `rest`.
fn before<'f>(text: &'f str, rest: &str) -> &'f str {
    &text[..text.len() - rest.len()]
}

fn is_letter(character: char) -> bool {
    character.is_alphabetic() && character < '\u{2E80}'
}

fn number_in<'f>(text: &'f str, marks: &[char]) -> &'f str {
    let go_on = |rest: Option<&'f str>| rest.filter(|it| after_digits(it).len() < it.len()).map(after_digits);
    let mut rest = after_digits(text);
    while let Some(more) = go_on(rest.strip_prefix(marks)) {
        rest = more;
    }
    let exponent = rest.strip_prefix('e').map(|it| it.strip_prefix(['+', '-']).unwrap_or(it));
    before(text, go_on(exponent).unwrap_or(rest))
}

/// Such as the `1 200` of `1 200 MW`, where `first` is the `1`.
fn spaced_number_in<'f>(text: &'f str, first: &str) -> Option<&'f str> {
    let mut rest = &text[first.len()..];
    while let Some(group) = rest.strip_prefix(' ').filter(|group| group.len() - after_digits(group).len() == 3) {
        rest = &group[number_in(group, &['.', ',']).len()..];
    }
    let after_unit = rest.trim_start().strip_prefix("mw")?;
    (first.len() <= 3 && after_digits(first).is_empty() && !after_unit.trim_start().starts_with('≤'))
        .then(|| before(text, rest))
}

fn limit_in(text: &str) -> Option<(Kind<'_>, &str)> {
    let rest = text.strip_prefix("pg").or_else(|| text.strip_prefix('p'))?;
    let (first, rest) =
        rest.split_at(if rest.starts_with(['i', 'a', 'b', 'c']) { 1 } else { before(rest, after_digits(rest)).len() });
    let side = rest.strip_prefix([',', '^', '(']).unwrap_or(rest);
    let sides = [("max", Quantity::Cap), ("min", Quantity::Minimum)];
    let (quantity, more) = sides.into_iter().find_map(|(word, it)| Some((it, side.strip_prefix(word)?)))?;
    let more = more.trim_start_matches("imum");
    let more = more.strip_prefix(')').filter(|_| rest.starts_with('(')).unwrap_or(more);
    let late = more.strip_prefix([',', 'g']).unwrap_or(more);
    let (index, rest) = match before(late, after_digits(late)) {
        index if first.is_empty() && !index.is_empty() => (index, after_digits(late)),
        _ => (first, more),
    };
    (!rest.starts_with(is_letter)).then(|| (Kind::Limit { index, quantity }, before(text, rest)))
}

/// An output's index may follow its exponent, or be set apart as in text copied from a PDF.
fn output_in<'f>(text: &'f str, word: &'f str) -> Option<(Kind<'f>, &'f str)> {
    let index = if word.ends_with('i') { variable_index(word).map(|_| "i") } else { variable_index(word) }?;
    let rest = &text[word.len()..];
    let raised = ["^2_", "^3_"].into_iter().find(|it| rest.starts_with(it));
    let late = raised.map(|it| &rest[it.len()..]).or_else(|| rest.strip_prefix(' ')).filter(|_| index.is_empty());
    let late = late.map(|it| it.strip_prefix('g').unwrap_or(it)).filter(|late| {
        let (digits, more) = (number_in(late, &['.']), after_digits(late));
        let opens_limit = more.trim_start().strip_prefix('≤').is_some_and(|it| it.trim_start().starts_with('p'));
        digits.len() == 1 && digits != "0" && !opens_limit
    });
    Some(match late {
        Some(late) => {
            (Kind::Output { index: &late[..1], power: raised.map_or("", |it| &it[..2]) }, before(text, &late[1..]))
        }
        None => (Kind::Output { index, power: "" }, word),
    })
}

/// The kind and the text of the token that `rest` opens with, and what it stands for if that is not its text.
fn token_in<'f>(rest: &'f str, first: char, last: &str) -> ((Kind<'f>, &'f str), Option<&'static str>) {
    let number = number_in(rest, if last == "[" { &['.', '/'] } else { &['.', ',', '/'] });
    if first.is_ascii_digit() || (first == '.' && !number.is_empty()) {
        let spaced = spaced_number_in(rest, number).filter(|_| is_among("is are of be to and = : ≤ ≥", last));
        return ((Kind::Number, spaced.unwrap_or(number)), None);
    }
    if is_letter(first) {
        let word = before(rest, after_digits(rest.trim_start_matches(is_letter)));
        let plain = if is_among("inf infinity", word) { Kind::Number } else { Kind::Word };
        return (limit_in(rest).or_else(|| output_in(rest, word)).unwrap_or((plain, word)), None);
    }
    let mut chinese = CHINESE.iter().flat_map(|&(words, key)| words.split(' ').map(move |word| (word, key)));
    match first.is_alphabetic().then(|| chinese.find(|it| rest.starts_with(it.0))) {
        Some(Some((word, key))) => ((Kind::Word, &rest[..word.len()]), Some(key)),
        Some(None) => ((Kind::Word, &rest[..first.len_utf8()]), None),
        None => ((if first == '∞' { Kind::Number } else { Kind::Sign }, &rest[..first.len_utf8()]), None),
    }
}

impl<'f, 't> Tokens<'f, 't> {
    /// Returns `None` for a text that is too long to be an exercise.
    pub fn of(folded: &'f Folded<'t>) -> Option<Self> {
        let (mut list, mut rest) = (Vec::<Token>::new(), &folded.text[..]);
        loop {
            let start = rest.trim_start_matches([' ', '_']);
            let Some(first) = start.chars().next() else { return Some(Self { folded, list, names: BTreeSet::new() }) };
            let ((kind, text), key) = token_in(start, first, list.last().map_or("", |it| it.key));
            list.push(Token {
                kind,
                text,
                key: key.unwrap_or(text),
                is_glued: start.len() == rest.len(),
                is_used: false,
                is_in_equation: false,
            });
            rest = start.get(text.len()..).filter(|_| list.len() < MAX_TOKENS)?;
        }
    }

    /// The token at a place, unless it is used or there is none. One before the first is `usize::MAX`.
    pub fn free(&self, at: usize) -> Option<&Token<'f>> {
        self.list.get(at).filter(|it| !it.is_used)
    }

    pub fn key(&self, at: usize) -> &'f str {
        self.free(at).map_or("", |it| it.key)
    }

    pub fn is(&self, at: usize, keys: &str) -> bool {
        is_among(keys, self.key(at))
    }

    pub fn follows(&self, at: usize, keys: &str) -> bool {
        self.is(at.wrapping_sub(1), keys)
    }

    pub fn is_kind(&self, at: usize, kind: Kind) -> bool {
        self.free(at).is_some_and(|it| it.kind == kind)
    }

    pub fn is_glued(&self, at: usize) -> bool {
        self.free(at).is_some_and(|it| it.is_glued)
    }

    /// The index of the output at a place.
    pub fn output(&self, at: usize) -> Option<&'f str> {
        if let Kind::Output { index, .. } = self.free(at)?.kind { Some(index) } else { None }
    }

    /// The first place from `at` whose token is none of these.
    pub fn skip(&self, at: usize, keys: &str) -> usize {
        (at..).find(|&at| !self.is(at, keys)).unwrap_or(at)
    }

    /// Where the line starts that a place is on, if that is no more than `most` tokens back.
    pub fn line_start(&self, at: usize, most: usize) -> Option<usize> {
        (at.saturating_sub(most)..=at).rev().find(|&it| it == 0 || self.list[it - 1].key == "\n")
    }

    pub fn amount(&self, at: usize) -> Option<Amount> {
        let is_negative = self.is(at, "-") && self.is_glued(at + 1);
        let number = at..at + 1 + usize::from(is_negative);
        let has_unit = self.is(number.end, "mw megawatts");
        let end = number.end + usize::from(has_unit);
        let is_symbol = self.is(end, "pd d")
            || self.free(end).is_some_and(|next| matches!(next.kind, Kind::Output { .. } | Kind::Limit { .. }));
        // In `P1 ≤ 150 P2 ≤ 100`, it opens the next statement.
        let is_multiplied = is_symbol
            && (!self.is(end + 1, "= : is ≤ ≥ ∈ £ , and +") || (self.is_glued(end) && self.output(end).is_some()));
        let is_factor = self.is(end, "+ * / ^") || (!has_unit && is_multiplied);
        let is_amount = self.is_kind(number.end - 1, Kind::Number) && !is_factor && !self.is(end, OTHER_SCALES);
        is_amount.then_some(Amount { number, end, has_unit })
    }

    pub fn text(&self, range: Range<usize>) -> &'f str {
        span(&self.folded.text, self.list[range.start].text, self.list[range.end - 1].text)
    }

    pub fn origin(&self, range: Range<usize>) -> &'t str {
        self.folded.origin(self.text(range))
    }

    pub fn use_up(&mut self, range: Range<usize>) {
        self.list[range].iter_mut().filter(|it| it.key != "\n").for_each(|it| it.is_used = true);
    }
}
