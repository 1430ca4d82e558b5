//! Tells which form a text is in, and hands it to that form's reader.

use super::contest::{
    has_sizes, json_opening, line_number_in, opens_like_contest, read_json_form, read_text_form, read_with_output,
};
use super::dispatch::{
    Case, Exercise, Fleet, Setting, Sheet, Subject, demand_in, has_settings, is_case, is_comment, logical_lines,
    looks_like_dispatch,
};
use super::source::body::{Body, Given};
use super::source::cause::Cause;
use super::source::cells::whole_lines;
use super::source::error::{ReadError, end_of, offset_in};
use super::source::expected::Expected;
use super::source::grid::Sketch;
use super::source::note::Note;
use super::stores::StoreSheet;
use crate::instance::Limit;

/// The form, with what a change in place needs to know of it.
pub(super) enum Source<'t> {
    Text,
    Json,
    Fleet(Box<Fleet<'t>>),
    Exercise(Box<Exercise<'t>>),
    Case(Case<'t>),
    /// With its breweries' columns, as a table.
    Stores(Box<(StoreSheet<'t>, Fleet<'t>)>),
}

/// A text as far as it has been read to tell its form.
enum Shape<'t> {
    Text(Body<'t>),
    Json(Body<'t>),
    /// One of those two, with a fault.
    Faulty(ReadError),
    Case,
    Sheet(Sheet<'t>),
    Stores(StoreSheet<'t>),
    Exercise(Exercise<'t>),
    /// Generators in no form that is read.
    Foreign(ReadError),
}

pub(super) fn read_body<'t>(text: &'t str, given: Given) -> Result<(Body<'t>, Source<'t>), ReadError> {
    let (mut body, source) = match shape_of(text, given) {
        Shape::Text(body) => (body, Source::Text),
        Shape::Json(body) => (body, Source::Json),
        Shape::Faulty(error) | Shape::Foreign(error) => return Err(error),
        Shape::Case => Case::read(text, given.demand).map(|(body, case)| (body, Source::Case(case)))?,
        Shape::Sheet(sheet) => Fleet::read(sheet, given).map(|(body, it)| (body, Source::Fleet(Box::new(it))))?,
        Shape::Stores(sheet) => {
            sheet.read(given.columns).map(|(body, fleet)| (body, Source::Stores(Box::new((sheet, fleet)))))?
        }
        Shape::Exercise(mut exercise) => (exercise.read(given.demand)?, Source::Exercise(Box::new(exercise))),
    };
    if given.columns.is_some() && body.mapping.as_ref().is_none_or(|it| it.columns.is_empty()) {
        return Err(ReadError::at(text, body.opening, Cause::NoColumns));
    }
    match (given.demand, &mut body.draft.stores[..]) {
        (None, _) => {}
        (Some(demand), [store]) => store.d = demand.clone(),
        (Some(_), stores) => return Err(ReadError::at(text, body.opening, Cause::ManyStores { stores: stores.len() })),
    }
    let cap = body.mapping.as_ref().and_then(|it| body.draft.cap_unlimited(&it.unlimited));
    body.notes.extend(cap.map(|cap| Note::NoMaximum { cap: cap.in_short() }));
    // A case that has been written anew is kept below as comments, and its lines are still ignored.
    let quotes_case = || whole_lines(text).any(|line| line.starts_with('#') && line.contains("gencost"));
    if body.is_dispatch && !matches!(source, Source::Case(_)) && quotes_case() {
        body.notes.push(Note::LinesIgnored);
    }
    Ok((body, source))
}

/// What can be made of generators that are refused. A faulty contest instance has none.
pub(super) fn sketch(text: &str) -> Option<Sketch<'_>> {
    let empty = || Sketch::default().with_demand(logical_lines(text).ok().and_then(|lines| demand_in(text, &lines)));
    match shape_of(text, Given::default()) {
        Shape::Text(_) | Shape::Json(_) | Shape::Stores(_) | Shape::Faulty(_) => None,
        Shape::Case => Some(Case::sketch(text).unwrap_or_default()),
        Shape::Sheet(sheet) => Some(Fleet::sketch(sheet)),
        Shape::Exercise(exercise) => Some(exercise.sketch()),
        Shape::Foreign(_) => Some(empty()),
    }
}

fn shape_of<'t>(text: &'t str, given: Given) -> Shape<'t> {
    if let Err(excess) = Limit::Bytes.admit(text.len()) {
        return Shape::Faulty(ReadError::whole(excess));
    }
    if let Some(body) = read_with_output(text) {
        return Shape::Text(body);
    }
    if let Some(bracket) = json_opening(text) {
        return read_json_form(text, &bracket[..0])
            .map_or_else(|error| not_json(text, bracket, given, error), Shape::Json);
    }
    if let Some(number) = line_number_in(text).filter(|_| !has_settings(text) && given.demand.is_none()) {
        return Shape::Faulty(ReadError::at(text, number, Cause::LineNumbers));
    }
    match read_text_form(text) {
        Err(_) if is_case(text) => Shape::Case,
        contest if opens_like_contest(text) && (contest.is_ok() || !has_settings(text)) => {
            contest.map_or_else(Shape::Faulty, Shape::Text)
        }
        // A table's numbers may happen to make an instance when they are read in order.
        Ok(body) if given.columns.is_none() && (has_sizes(text) || !has_settings(text)) => Shape::Text(body),
        contest => generators(text, given, contest.err()),
    }
}

/// A table's first name may open with a brace too, and so may LaTeX.
fn not_json<'t>(text: &'t str, bracket: &str, given: Given, error: ReadError) -> Shape<'t> {
    let is_above = |headings: &str| offset_in(text, headings) < offset_in(text, bracket);
    if whole_lines(text).find(|line| !is_comment(line)).is_some_and(|first| is_above(end_of(first))) {
        match generators(text, given, None) {
            Shape::Sheet(sheet) if sheet.has_costs() && is_above(sheet.opening) => return Shape::Sheet(sheet),
            stores @ Shape::Stores(_) => return stores,
            _ => {}
        }
    }
    match (!text.contains('"')).then(|| Exercise::find(text, None)).flatten() {
        Some(exercise) => Shape::Exercise(exercise),
        None if *error.cause == Cause::JsonShape => Shape::Foreign(error),
        None => Shape::Faulty(error),
    }
}

/// `fault` is what is wrong with the text as a contest instance.
fn generators<'t>(text: &'t str, given: Given, fault: Option<ReadError>) -> Shape<'t> {
    if let Some(sheet) = StoreSheet::find(text, given.demand.is_some()) {
        return Shape::Stores(sheet);
    }
    let sheet = Sheet::cut(text, given);
    let has_roles = |it: &Sheet| {
        given.columns.is_some() || it.side_lines.iter().any(|line| Setting::about(line, Subject::Columns).is_some())
    };
    let is_table = sheet.as_ref().is_ok_and(|it| it.has_costs() || has_roles(it));
    // Its matrices would otherwise be taken for one table with no headings.
    if let Some(at) = text.find("ppc[").filter(|_| !is_table && given.columns.is_none()) {
        return Shape::Foreign(ReadError::unexpected(text, &text[at..at + 3], Expected::NoPypower));
    }
    if let Some(exercise) = (!is_table).then(|| Exercise::find(text, sheet.as_ref().ok())).flatten() {
        return Shape::Exercise(exercise);
    }
    // A demand may be given for a contest instance too, whose own error is then the telling one.
    let is_told = given.columns.is_some() || (given.demand.is_some() && !has_sizes(text));
    match fault.filter(|fault| !is_told && !looks_like_dispatch(text, fault, &sheet)) {
        Some(fault) => Shape::Faulty(fault),
        None => match sheet {
            Ok(sheet) if !is_table && sheet.is_prose() => {
                Shape::Foreign(ReadError::unexpected(text, sheet.opening, Expected::Headings))
            }
            sheet => sheet.map_or_else(Shape::Foreign, Shape::Sheet),
        },
    }
}
