//! The one reader behind the page, the command line and the API.

use std::str::FromStr;

use super::accept::accept;
use super::cause::Cause;
use super::error::ReadError;
use super::note::{Note, Skips};
use super::places::{Mark, places};
use super::source::read_body;
use crate::instance::{Excess, Instance};
use crate::number::Exact;

#[derive(Debug)]
pub(crate) struct Reading<'t> {
    pub instance: Instance,
    /// Whether it came as generators and a demand, and so is to be spoken of in those words.
    pub is_dispatch: bool,
    pub notes: Vec<Note>,
    /// The volume and cost written after the instance.
    pub expected: Option<String>,
    text: &'t str,
    marks: Vec<Mark<'t>>,
}

impl Reading<'_> {
    /// Five numbers for each record: its kind, index, line, and start and end in UTF-16 units.
    pub fn places(&self) -> Vec<u32> {
        places(self.text, &self.marks)
    }
}

pub(crate) fn read(text: &str) -> Result<Reading<'_>, ReadError> {
    read_with_demand(text, None)
}

/// A `demand` is the capacity of the one store, whatever the text says.
pub(crate) fn read_with_demand<'t>(text: &'t str, demand: Option<&Exact>) -> Result<Reading<'t>, ReadError> {
    let (body, _) = read_body(text, demand)?;
    let mut skips = Skips::default();
    body.remarks().for_each(|part| skips.add(text, part));
    let mut notes = skips.into_notes();
    notes.extend(body.notes);

    let paths_listed = body.draft.paths.len();
    let instance = accept(body.draft, body.is_dispatch).map_err(|mut objection| {
        if let Cause::Excess(Excess::Arithmetic { rounding, .. }) = &mut *objection.cause {
            // Reading again spares every other instance a copy.
            *rounding = read_body(text, demand).ok().and_then(|(again, _)| again.draft.rounding_that_fits());
        }
        let mark = body.marks.iter().find(|mark| Some((mark.kind, mark.index)) == objection.record);
        ReadError::at(text, mark.map_or(body.opening, |mark| mark.part), *objection.cause)
    })?;
    let repeats = paths_listed - instance.paths().len();
    notes.extend((repeats > 0).then_some(Note::RepeatedPaths { count: repeats }));
    Ok(Reading { instance, is_dispatch: body.is_dispatch, notes, expected: body.expected, text, marks: body.marks })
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
            records("demand = 5\nname,c1,Pmax\n甲,1,9\n乙,2,9\n"),
            ["3 0 1 demand = 5", "1 0 3 甲,1,9", "1 1 4 乙,2,9"]
        );
        assert_eq!(
            records("{\"stores\": [{\"d\":1}],\n\"breweries\": [ {\"a\":1,\"b\":1,\"c\":1} ], \"paths\": []}"),
            ["3 0 1 {\"d\":1}", "1 0 2 {\"a\":1,\"b\":1,\"c\":1}"]
        );
    }
}
