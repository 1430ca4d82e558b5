//! What the readers of the forms share.

use super::cells::{cells, lines, normalise};
use super::error::{Cause, ReadError, Wanted, after, excerpt};
use super::places::Mark;
use crate::instance::Draft;
use crate::number::{MAX_ANSWER_DIGITS, read_fraction};

/// What the reader of one form finds.
pub(crate) struct Body<'t> {
    pub draft: Draft,
    /// Where the instance starts, to take the blame for the whole.
    pub opening: &'t str,
    pub expected: Option<String>,
    /// The stretches of text that can hold headings and comments.
    pub prose: Vec<&'t str>,
    pub(super) marks: Vec<Mark<'t>>,
    pub reflowed: bool,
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
