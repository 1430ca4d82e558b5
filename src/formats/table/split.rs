//! Splits a row into cells. They stay slices of the text, so that an error can point at one and an edit can replace it.

use std::borrow::Cow;

use crate::formats::cells::{is_invisible, plain};
use crate::formats::error::{after, span};
use crate::instance::MAX_COLUMNS;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Delimiter {
    Mark(char),
    /// Two spaces or more, so that a cell may hold one.
    Gap,
    Space,
}

impl Delimiter {
    pub const ALL: [Self; 6] =
        [Self::Mark('\t'), Self::Mark('|'), Self::Mark(';'), Self::Mark(','), Self::Gap, Self::Space];

    pub fn spelling(self) -> String {
        match self {
            Self::Mark('|') => " | ".to_owned(),
            Self::Mark(mark) => mark.to_string(),
            Self::Gap => "  ".to_owned(),
            Self::Space => " ".to_owned(),
        }
    }

    fn is_padding(self, character: char) -> bool {
        (character.is_whitespace() || is_invisible(character)) && !is_break(character) && self != Self::Mark(character)
    }

    fn ends_cell(self, rest: &str) -> bool {
        let mut characters = rest.chars();
        characters.next().is_none_or(|first| match self {
            _ if is_break(first) => true,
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
}

fn is_break(character: char) -> bool {
    matches!(character, '\n' | '\r')
}

fn quoted_length(rest: &str) -> Option<usize> {
    let mut inside = rest.strip_prefix('"')?;
    loop {
        inside = inside.split_once('"')?.1;
        match inside.strip_prefix('"') {
            Some(more) => inside = more,
            None => return Some(rest.len() - inside.len()),
        }
    }
}

/// What a cell says.
pub(super) fn content(cell: &str) -> Cow<'_, str> {
    match cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inside) => inside.replace("\"\"", "\"").split_whitespace().collect::<Vec<_>>().join(" ").into(),
        None => cell.into(),
    }
}

pub(super) fn is_empty(cell: &str) -> bool {
    content(cell).is_empty()
}

/// One line, or several if a quoted cell spans them.
#[derive(Clone)]
pub(super) struct Record<'t> {
    pub text: &'t str,
    /// At most one more than `MAX_COLUMNS`.
    pub cells: Vec<&'t str>,
}

impl<'t> Record<'t> {
    /// The record that `source` opens with.
    pub fn first_of(source: &'t str, delimiter: Delimiter) -> Self {
        let (mut cells, mut rest) = (Vec::<&str>::new(), source);
        let skip_padding = |rest: &'t str| rest.trim_start_matches(|it| delimiter.is_padding(it));
        loop {
            let cell = delimiter.cell(skip_padding(rest));
            rest = skip_padding(after(source, cell));
            let is_full = cells.len() > MAX_COLUMNS;
            match cells.last_mut() {
                Some(last) if is_full => *last = if cell.is_empty() { last } else { cell },
                // A unit belongs to the heading before it.
                Some(last) if delimiter == Delimiter::Space && cell.starts_with(['(', '[']) => {
                    *last = span(source, last, cell)
                }
                _ => cells.push(cell),
            }
            match rest.chars().next().filter(|&next| !is_break(next)) {
                Some(mark) if matches!(delimiter, Delimiter::Mark(_)) => rest = &rest[mark.len_utf8()..],
                Some(_) => {}
                None => break,
            }
        }
        // Markdown has a bar at each end.
        if delimiter == Delimiter::Mark('|') && cells.len() > 2 && cells[0].is_empty() {
            cells.remove(0);
            cells.pop_if(|last| last.is_empty());
        }
        Self { text: &source[..source.len() - rest.len()], cells }
    }

    /// How many cells there are up to the last that is not empty.
    pub fn filled_width(&self) -> usize {
        self.cells.iter().rposition(|cell| !is_empty(cell)).map_or(0, |last| last + 1)
    }
}
