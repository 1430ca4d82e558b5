//! Lines beside a table without which the answer would be to another problem.

use super::numbers::CURRENCIES;
use crate::formats::cells::opens_number;
use crate::formats::heading::{is_among, mentions, simplified};

const SUBJECTS: &str = "price fuel loss tax penalty 价 损";
const MAX_DIGITS_SEEN: usize = 100;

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
    let is_amount = |(at, _)| {
        let (before, after) = (words[..at].trim_end(), &words[at..]);
        let unit = after.trim_start_matches(|it: char| it.is_ascii_digit() || matches!(it, '.' | ' '));
        let is_stated = [" is", " are", "为"].iter().any(|verb| before.ends_with(verb)) || before.ends_with(CURRENCIES);
        is_stated || unit.starts_with(CURRENCIES) || unit.starts_with(['%', '元'])
    };
    let subject = SUBJECTS.split(' ').filter_map(|word| words.find(word)).min();
    let digits = words.match_indices(|it: char| it.is_ascii_digit());
    let text = words.replace(' ', "").replace("mw^2", "");
    // Markdown's emphasis puts a star before words too.
    let has_product = text.split("*p").skip(1).any(|rest| !rest.starts_with(char::is_alphabetic));
    has_product
        || mentions("^2 p² 10^ 10⁻ ×10 thousand", &text)
        || subject.is_some_and(|start| digits.skip_while(|&(at, _)| at < start).take(MAX_DIGITS_SEEN).any(is_amount))
}
