//! Lines beside a table without which the answer would be to another problem.

use crate::formats::cells::opens_number;
use crate::formats::heading::{is_among, mentions, simplified};

const SUBJECTS: &str = "price fuel loss tax penalty 价 损";
const MAX_DIGITS_SEEN: usize = 100;
const CURRENCIES: [char; 4] = ['$', '€', '£', '¥'];

/// Such as `fuel price = 1.1`.
pub(super) fn sets_a_value(line: &str) -> bool {
    let line = simplified(line);
    line.split_once(['=', ':']).is_some_and(|(label, value)| {
        let is_value = opens_number(value.trim_start().trim_start_matches(CURRENCIES)) || line.contains('=');
        is_value && (mentions(SUBJECTS, label) || is_among("pl", label.trim()))
    })
}

/// Whether a title or a note holds a formula, a scale, or an amount of loss or price. It has been `simplified`.
pub(super) fn bears_on_cost(words: &str) -> bool {
    let text = words.replace(' ', "");
    let is_amount = |(at, _)| {
        let (before, after) = text.split_at(at);
        let unit = after.trim_start_matches(|it: char| it.is_ascii_digit() || it == '.');
        let is_stated = ["is", "are", "为"].iter().any(|verb| before.ends_with(verb)) || before.ends_with(CURRENCIES);
        is_stated || unit.starts_with(CURRENCIES) || unit.starts_with(['%', '元'])
    };
    let subject = SUBJECTS.split(' ').filter_map(|word| text.find(word)).min();
    let digits = text.match_indices(|it: char| it.is_ascii_digit());
    mentions("^2 p² *p 10^ 10⁻ ×10 thousand", &text.replace("mw^2", ""))
        || subject.is_some_and(|start| digits.skip_while(|&(at, _)| at < start).take(MAX_DIGITS_SEEN).any(is_amount))
}
