//! The one reader behind the page, the command line and the API.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::cells::{cells, lines, normalise};
use super::error::{Place, Wanted, after, excerpt};
use super::json::read_json_form;
use super::matrix::read_matrix_form;
use super::{Cause, Draft, Instance, Limit, ReadError};
use crate::number::{MAX_ANSWER_DIGITS, read_fraction};

/// How many skipped lines get a note of their own.
const MAX_SKIPPED_NOTES: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Form {
    /// The contest's form, with a matrix of paths
    Text,
    /// A list of paths, and optional names
    Json,
}

/// Something the reader did that the user should know of.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum Note {
    #[error("line {line}: skipped \"{text}\"")]
    Skipped { line: usize, text: String },
    #[error("skipped {count} more headings or comments")]
    SkippedMore { count: usize },
    #[error("the lines are not laid out as usual, so the numbers were read in order")]
    Reflowed,
    #[error("the file is not Unicode, and was read as {encoding}")]
    Encoding { encoding: String },
    #[error("ignored {count} repeated paths")]
    RepeatedPaths { count: usize },
}

#[derive(Debug)]
pub(crate) struct Reading<'t> {
    pub instance: Instance,
    pub form: Form,
    pub notes: Vec<Note>,
    /// The volume and cost written after the instance.
    pub expected: Option<String>,
    prose: Vec<&'t str>,
}

impl<'t> Reading<'t> {
    /// The headings and comments, in order.
    pub fn skipped(&self) -> impl Iterator<Item = &'t str> {
        let parts = self.prose.iter().flat_map(|stretch| lines(stretch)).flat_map(|line| [line.heading, line.comment]);
        parts.filter(|part| !part.is_empty())
    }
}

/// What the reader of one form finds.
pub(super) struct Body<'t> {
    pub draft: Draft,
    /// Where the instance starts, to take the blame for the whole.
    pub opening: &'t str,
    pub expected: Option<String>,
    /// The stretches of text that can hold headings and comments.
    pub prose: Vec<&'t str>,
    pub reflowed: bool,
}

pub(crate) fn read(text: &str) -> Result<Reading<'_>, ReadError> {
    Limit::Bytes.admit(text.len()).map_err(ReadError::whole)?;
    let first_cell = lines(text).find_map(|line| cells(line.data).next());
    let brace = first_cell.and_then(|cell| cell.matches('{').next());
    let (form, body) = match brace {
        Some(brace) => (Form::Json, read_json_form(text, &brace[..0])?),
        None => (Form::Text, read_matrix_form(text)?),
    };
    let paths_listed = body.draft.paths.len();
    let instance = Instance::new(body.draft).map_err(|cause| ReadError::at(text, body.opening, cause))?;
    let repeats = paths_listed - instance.paths().len();

    let mut reading = Reading { instance, form, notes: Vec::new(), expected: body.expected, prose: body.prose };
    let mut notes = skipped_notes(text, reading.skipped());
    notes.extend(body.reflowed.then_some(Note::Reflowed));
    notes.extend((repeats > 0).then_some(Note::RepeatedPaths { count: repeats }));
    reading.notes = notes;
    Ok(reading)
}

fn skipped_notes<'t>(text: &str, mut skipped: impl Iterator<Item = &'t str>) -> Vec<Note> {
    let note = |part| Note::Skipped { line: Place::of(text, part).line, text: excerpt(part) };
    let mut notes: Vec<Note> = skipped.by_ref().take(MAX_SKIPPED_NOTES).map(note).collect();
    notes.extend(Some(skipped.count()).filter(|&count| count > 0).map(|count| Note::SkippedMore { count }));
    notes
}

/// After the instance may come headings, and two numbers that are its expected output.
pub(super) fn read_ending(text: &str, ending: &str) -> Result<Option<String>, ReadError> {
    let found: Vec<&str> = lines(ending).flat_map(|line| cells(line.data)).take(3).collect();
    let Some(&first) = found.first() else { return Ok(None) };
    let is_number = |cell: &&str| read_fraction(&normalise(cell), MAX_ANSWER_DIGITS).is_ok();
    let is_announced = lines(ending).take_while(|line| line.data.is_empty()).any(|line| !line.heading.is_empty());
    let could_be_matrix = found.iter().all(|cell| normalise(cell).bytes().all(|byte| matches!(byte, b'0' | b'1')));
    if found.len() == 2 && found.iter().all(is_number) && (is_announced || !could_be_matrix) {
        return Ok(Some(format!("{}\n{}", normalise(first), normalise(found[1]))));
    }
    let rest_of_line = after(text, &first[..0]).lines().next().unwrap_or(first);
    Err(ReadError::at(text, rest_of_line, Cause::Unexpected { wanted: Wanted::End, found: excerpt(rest_of_line) }))
}

impl FromStr for Instance {
    type Err = ReadError;

    fn from_str(text: &str) -> Result<Self, ReadError> {
        Ok(read(text)?.instance)
    }
}
