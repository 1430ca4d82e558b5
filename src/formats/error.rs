//! Why some input is refused. Errors are data, so that the page can word them in any language.

use std::fmt;

use serde::Serialize;

use crate::instance::{Excess, Id, MAX_DIGITS};
use crate::number::NumberError;

/// Why an instance could not be read. It prints as the place, what was expected and what was found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    pub(crate) place: Place,
    pub(crate) cause: Box<Cause>,
}

impl ReadError {
    /// Blames `part`, which is a slice of `text`.
    pub(super) fn at(text: &str, part: &str, cause: impl Into<Cause>) -> Self {
        Self { place: Place::of(text, part), cause: Box::new(cause.into()) }
    }

    /// Blames the input as a whole.
    pub(crate) fn whole(cause: impl Into<Cause>) -> Self {
        Self::at("", "", cause)
    }

    /// The line, counting from 1.
    pub fn line(&self) -> usize {
        self.place.line
    }

    /// The column in characters, counting from 1.
    pub fn column(&self) -> usize {
        self.place.column
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "line {}, column {}: {}", self.line(), self.column(), self.cause)
    }
}

impl std::error::Error for ReadError {}

/// A stretch of one line, counted in characters from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Place {
    pub line: usize,
    pub column: usize,
    pub length: usize,
}

impl Place {
    pub(super) fn of(text: &str, part: &str) -> Self {
        let before = &text[..offset_in(text, part)];
        let breaks =
            before.bytes().filter(|byte| matches!(byte, b'\n' | b'\r')).count() - before.matches("\r\n").count();
        let line_start = before.rfind(['\n', '\r']).map_or(0, |at| at + 1);
        let length = part.chars().take_while(|character| !matches!(character, '\n' | '\r')).count();
        Self { line: breaks + 1, column: before[line_start..].chars().count() + 1, length }
    }
}

/// Where the slice `part` starts in `text`, in bytes.
pub(super) fn offset_in(text: &str, part: &str) -> usize {
    (part.as_ptr() as usize).saturating_sub(text.as_ptr() as usize).min(text.len())
}

/// What follows the slice `part` in `text`.
pub(super) fn after<'t>(text: &'t str, part: &str) -> &'t str {
    &text[offset_in(text, part) + part.len()..]
}

/// The start of some user text, safe to print on a terminal.
pub(crate) fn excerpt(text: &str) -> String {
    excerpt_of(text, 40)
}

pub(crate) fn excerpt_of(text: &str, length: usize) -> String {
    let shown = text.chars().take(length).map(|character| match character {
        '\t' | '\n' | '\r' => ' ',
        _ if character.is_control() => char::REPLACEMENT_CHARACTER,
        _ => character,
    });
    shown.chain(text.chars().nth(length).map(|_| '…')).collect()
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub(crate) enum Cause {
    #[error("expected {wanted}, found the end of the text")]
    Ended { wanted: Wanted },
    #[error("expected {wanted}, found \"{found}\"")]
    Unexpected { wanted: Wanted, found: String },
    #[error("expected {wanted}, found \"{found}\", which {fault}{}", digits_hint(*.fault))]
    Number { wanted: Wanted, found: String, fault: NumberError },
    #[error("expected {count} {} on this line for {wanted}, found {found}", if *.count == 1 { "number" } else { "numbers" })]
    LineLength { wanted: Wanted, count: usize, found: usize },
    #[error(
        "expected a number, found \"{found}\", where the comma could be part of it, as a decimal mark or between \
         thousands; write numbers without commas, or put a space after a comma that separates two"
    )]
    Comma { found: String },
    #[error("expected valid JSON, found \"{found}\" ({detail})")]
    Json { found: String, detail: String },
    #[error("expected text in UTF-8, UTF-16, GB18030 or Windows-1252, found other data; save it as plain text")]
    Encoding,
    #[error(transparent)]
    #[serde(untagged)]
    Excess(#[from] Excess),
}

fn digits_hint(fault: NumberError) -> String {
    if fault == NumberError::TooLong { format!(" (the limit is {MAX_DIGITS} digits)") } else { String::new() }
}

/// What the reader was looking for.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum Wanted {
    #[error("n and m (how many breweries and stores)")]
    Header,
    #[error("a whole number of at least 1 for {letter}")]
    Count { letter: char },
    #[error("a, b and c of brewery {brewery}")]
    Brewery { brewery: Id },
    #[error("{letter} of brewery {brewery}")]
    Coefficient { letter: char, brewery: Id },
    #[error("the stores' capacities")]
    Capacities,
    #[error("d of store {store}")]
    Capacity { store: Id },
    #[error("the paths of brewery {brewery}")]
    Row { brewery: Id },
    #[error("0 or 1 for the path from brewery {brewery} to store {store}")]
    Entry { brewery: Id, store: Id },
    #[error("the end of the instance, or an expected volume and cost")]
    End,
    #[error("an object")]
    Object,
    #[error("a list")]
    List,
    #[error("a list that is not empty")]
    FilledList,
    #[error("the key \"{key}\"")]
    Key { key: String },
    #[error("one of the keys {keys}, each at most once")]
    KnownKey { keys: String },
    #[error("a name of at most {most} characters in quotes, with no control characters")]
    Name { most: usize },
    #[error("a path such as [1, 2], from one of {breweries} breweries to one of {stores} stores")]
    Path { breweries: usize, stores: usize },
    #[error("format version 1")]
    Version,
}
