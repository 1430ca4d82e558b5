//! The one reader behind the page, the command line and the API.

use std::str::FromStr;

use super::cells::{cells, lines};
use super::error::{Place, ReadError, excerpt};
use super::json::read_json_form;
use super::note::Note;
use super::places::{Mark, places};
use super::text::read_text_form;
use super::write::Form;
use crate::instance::{Instance, Limit};

/// How many skipped lines get a note of their own.
const MAX_SKIPPED_NOTES: usize = 5;

#[derive(Debug)]
pub(crate) struct Reading<'t> {
    pub instance: Instance,
    pub form: Form,
    /// Whether it came as generators and a demand, and so is to be spoken of in those words.
    pub is_dispatch: bool,
    pub notes: Vec<Note>,
    /// The volume and cost written after the instance.
    pub expected: Option<String>,
    text: &'t str,
    prose: Vec<&'t str>,
    marks: Vec<Mark<'t>>,
}

impl<'t> Reading<'t> {
    /// Five numbers for each record: its kind, index, line, and start and end in UTF-16 units.
    pub fn places(&self) -> Vec<u32> {
        places(self.text, &self.marks)
    }

    /// The headings and comments, in order.
    pub fn skipped(&self) -> impl Iterator<Item = &'t str> {
        let parts = self.prose.iter().flat_map(|stretch| lines(stretch)).flat_map(|line| [line.heading, line.comment]);
        parts.filter(|part| !part.is_empty())
    }
}

pub(crate) fn read(text: &str) -> Result<Reading<'_>, ReadError> {
    Limit::Bytes.admit(text.len()).map_err(ReadError::whole)?;
    let first_cell = lines(text).find_map(|line| cells(line.data).next());
    let brace = first_cell.and_then(|cell| cell.matches('{').next());
    let (form, body) = match brace {
        Some(brace) => (Form::Json, read_json_form(text, &brace[..0])?),
        None => (Form::Text, read_text_form(text)?),
    };
    let paths_listed = body.draft.paths.len();
    let instance = Instance::new(body.draft).map_err(|cause| ReadError::at(text, body.opening, cause))?;
    let repeats = paths_listed - instance.paths().len();

    let mut reading = Reading {
        instance,
        form,
        is_dispatch: false,
        notes: Vec::new(),
        expected: body.expected,
        text,
        prose: body.prose,
        marks: body.marks,
    };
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

impl FromStr for Instance {
    type Err = ReadError;

    fn from_str(text: &str) -> Result<Self, ReadError> {
        Ok(read(text)?.instance)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each record as `kind index line text`.
    fn records(text: &str) -> Vec<String> {
        let units: Vec<u16> = text.encode_utf16().collect();
        let spell = |&[kind, index, line, start, end]: &[u32; 5]| {
            format!("{kind} {index} {line} {}", String::from_utf16(&units[start as usize..end as usize]).unwrap())
        };
        read(text).unwrap().places().as_chunks().0.iter().map(spell).collect()
    }

    #[test]
    fn places_hold_each_record_and_nothing_around_it() {
        assert_eq!(
            records("# 😀\r\n1 2\r\nB1: １ 0 5 # x\n\n 4\n6\n01 "),
            ["0 0 2 1 2", "1 0 3 １ 0 5", "2 0 5 4\n6", "3 0 5 4", "3 1 6 6", "4 0 7 01"]
        );
        assert_eq!(
            records("{\"stores\": [{\"d\":1}],\n\"breweries\": [ {\"a\":1,\"b\":1,\"c\":1} ], \"paths\": []}"),
            ["3 0 1 {\"d\":1}", "1 0 2 {\"a\":1,\"b\":1,\"c\":1}"]
        );
    }
}
