//! Finds a table's row of headings, and by it tells a table from other text.

use super::setting::Setting;
use super::split::{Delimiter, Record, content};
use crate::formats::cells::{cells, is_digit, is_invisible, lines, opens_number, whole_lines};
use crate::formats::error::{after, offset_in};
use crate::formats::heading::{Heading, Role};

/// The headings are looked for among this many lines, each of at most this many bytes.
const MAX_TITLE_LINES: usize = 100;
const MAX_HEADER_LENGTH: usize = 20_000;

pub(super) fn is_comment(line: &str) -> bool {
    let line = line.trim_start_matches(|it: char| it.is_whitespace() || is_invisible(it));
    line.starts_with(['#', '%']) || line.starts_with("//")
}

pub(super) fn is_understood(heading: &Heading) -> bool {
    heading.is_incremental || !matches!(heading.role, Role::Other | Role::Suspect | Role::Near(_) | Role::ValvePoint)
}

pub(super) fn headings_of(record: &Record) -> Vec<Heading> {
    record.cells[..record.filled_width()].iter().map(|cell| Heading::of(&content(cell))).collect()
}

/// Whether one of the next few lines could be a row under this header.
fn has_rows(text: &str, header: &Record, delimiter: Delimiter) -> bool {
    let width = header.filled_width();
    let is_row = |line, delimiter| {
        let row = Record::first_of(line, delimiter);
        (row.filled_width()..=row.cells.len()).contains(&width) && row.cells.iter().any(|it| opens_number(&content(it)))
    };
    let mut next = whole_lines(after(text, header.text)).take(4).filter(|line| line.len() <= MAX_HEADER_LENGTH);
    next.any(|line| is_row(line, delimiter) || (delimiter == Delimiter::Gap && is_row(line, Delimiter::Space)))
}

/// A title can be full of the right words too, so rows of the right width count for more than known headings do.
pub(super) fn find_header(text: &str) -> Option<(Delimiter, Record<'_>)> {
    let (mut best, mut best_rank) = (None, None);
    let may_head = |line: &&str| {
        line.len() <= MAX_HEADER_LENGTH && line.contains(char::is_alphabetic) && Setting::of(line).is_none()
    };
    for line in whole_lines(text).take(MAX_TITLE_LINES).filter(may_head) {
        for delimiter in Delimiter::ALL {
            let mut record = Record::first_of(after(text, &line[..0]), delimiter);
            if record.cells.len() < 2 || record.text.len() > MAX_HEADER_LENGTH {
                continue;
            }
            if record.cells[0] == "%" {
                record.cells.remove(0);
            }
            let headings = headings_of(&record);
            let known = headings.iter().filter(|it| is_understood(it)).count();
            if known < 2 || !headings.iter().any(|it| matches!(it.role, Role::Number(_) | Role::Letter)) {
                continue;
            }
            let is_marked = matches!(delimiter, Delimiter::Mark(_));
            let rank = Some((has_rows(text, &record, delimiter), !is_comment(line), is_marked, known));
            if rank > best_rank {
                (best, best_rank) = (Some((delimiter, record)), rank);
            }
        }
    }
    best
}

/// Whether to read a text as a table. One that also reads as the contest's form needs a demand to be taken for one.
pub(crate) fn is_table(text: &str, reads_as_contest: bool) -> bool {
    let has_demand = || whole_lines(text).filter_map(Setting::of).any(|it| it.is_demand);
    let first_numbers = lines(text).map(|line| line.data).find(|data| !data.is_empty()).unwrap_or("");
    let has_sizes =
        cells(first_numbers).take(3).count() == 2 && cells(first_numbers).all(|it| it.chars().all(is_digit));
    if reads_as_contest && (has_sizes || !has_demand()) {
        return false;
    }
    match find_header(text) {
        Some((_, header)) if has_sizes => {
            let is_title = offset_in(text, first_numbers) < offset_in(text, header.text);
            !is_title && (header.filled_width() == 2 || has_demand())
        }
        Some((_, header)) => headings_of(&header).iter().any(|it| matches!(it.role, Role::Number(_))) || has_demand(),
        None => !reads_as_contest && !has_sizes && has_demand(),
    }
}
