//! Splits a line into cells. They stay slices of the text, so that an error can point at one and an edit can replace it.

use std::borrow::Cow;

use super::lines::quoted_length;
use crate::formats::source::cells::{is_invisible, plain};
use crate::formats::source::error::{after, span};
use crate::instance::MAX_COLUMNS;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Delimiter {
    Mark(char),
    /// Two spaces or more, so that a cell may hold one.
    Gap,
    Space,
}

impl Delimiter {
    pub const ALL: [Self; 7] =
        [Self::Mark('\t'), Self::Mark('|'), Self::Mark(';'), Self::Mark(','), Self::Mark('&'), Self::Gap, Self::Space];

    pub fn spelling(self) -> String {
        match self {
            Self::Mark(mark @ ('|' | '&')) => format!(" {mark} "),
            Self::Mark(mark) => mark.to_string(),
            Self::Gap => "  ".to_owned(),
            Self::Space => " ".to_owned(),
        }
    }

    pub fn is_mark(self) -> bool {
        matches!(self, Self::Mark(_))
    }

    fn is_padding(self, character: char) -> bool {
        (character.is_whitespace() || is_invisible(character)) && self != Self::Mark(character)
    }

    fn ends_cell(self, rest: &str) -> bool {
        let mut characters = rest.chars();
        characters.next().is_none_or(|first| match self {
            Self::Mark(mark) => plain(first) == mark,
            Self::Gap => first == '\t' || (first.is_whitespace() && characters.next().is_none_or(char::is_whitespace)),
            Self::Space => first.is_whitespace(),
        })
    }

    /// The cell that `rest` opens with, quotes and all.
    fn cell(self, rest: &str) -> &str {
        let quoted = quoted_length(rest).filter(|&length| {
            self.ends_cell(&rest[length..]) || self.ends_cell(rest[length..].trim_start_matches(' '))
        });
        let bare = || rest.char_indices().map(|it| it.0).find(|&at| self.ends_cell(&rest[at..]));
        rest[..quoted.or_else(bare).unwrap_or(rest.len())].trim_end_matches(|it| self.is_padding(it))
    }

    /// The line without what ends a row in MATLAB, GAMS or LaTeX.
    fn without_ending(self, line: &str) -> &str {
        let trimmed = line.trim_end();
        match self {
            Self::Mark(';') => line,
            Self::Mark('&') => trimmed.trim_end_matches("\\hline").trim_end().trim_end_matches('\\'),
            _ => trimmed.strip_suffix(';').unwrap_or(line),
        }
    }
}

/// What a cell says, without quotes or Markdown's emphasis.
pub(crate) fn content(cell: &str) -> Cow<'_, str> {
    let within = |mark: &str| cell.strip_prefix(mark)?.strip_suffix(mark);
    match within("\"") {
        Some(inside) => inside.replace("\"\"", "\"").split_whitespace().collect::<Vec<_>>().join(" ").into(),
        None => ["***", "**", "__", "*", "_", "`", "'"].into_iter().find_map(within).unwrap_or(cell).into(),
    }
}

pub(crate) fn is_empty(cell: &str) -> bool {
    content(cell).is_empty()
}

pub(super) fn is_name(cell: &str) -> bool {
    content(cell).starts_with(char::is_alphabetic) && !cell.contains(['=', '['])
}

#[derive(Clone)]
pub(crate) struct Record<'t> {
    pub text: &'t str,
    pub cells: Vec<&'t str>,
}

impl<'t> Record<'t> {
    pub fn of(line: &'t str, delimiter: Delimiter) -> Self {
        Self::up_to(line, delimiter, MAX_COLUMNS)
    }

    /// It has at most two cells more than `most`.
    pub fn up_to(line: &'t str, delimiter: Delimiter, most: usize) -> Self {
        let source = delimiter.without_ending(line);
        let (mut cells, mut rest) = (Vec::<&str>::new(), source);
        let skip_padding = |rest: &'t str| rest.trim_start_matches(|it| delimiter.is_padding(it));
        loop {
            let cell = delimiter.cell(skip_padding(rest));
            rest = skip_padding(after(source, cell));
            let is_full = cells.len() > most + 1;
            match cells.last_mut() {
                Some(last) if is_full => *last = if cell.is_empty() { last } else { cell },
                // A unit belongs to the heading before it.
                Some(last) if delimiter == Delimiter::Space && cell.starts_with(['(', '[']) => {
                    *last = span(source, last, cell)
                }
                _ => cells.push(cell),
            }
            match rest.chars().next() {
                Some(mark) if delimiter.is_mark() => rest = &rest[mark.len_utf8()..],
                Some(_) => {}
                None => break,
            }
        }
        // Markdown has a bar at each end.
        if delimiter == Delimiter::Mark('|') && cells.len() > 2 && cells[0].is_empty() {
            cells.remove(0);
            cells.pop_if(|last| last.is_empty());
        }
        Self { text: line, cells }
    }

    /// Where spaces part the cells, the wide gaps do if that gives `width` of them.
    pub fn of_width(line: &'t str, delimiter: Delimiter, width: usize) -> Self {
        let record = Self::of(line, if delimiter.is_mark() { delimiter } else { Delimiter::Gap });
        if delimiter.is_mark() || record.cells.len() == width { record } else { Self::of(line, Delimiter::Space) }
    }

    /// How many cells there are up to the last that is not empty.
    pub fn filled_width(&self) -> usize {
        self.cells.iter().rposition(|cell| !is_empty(cell)).map_or(0, |last| last + 1)
    }
}
