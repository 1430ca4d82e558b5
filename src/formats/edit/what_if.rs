//! Makes a change in place where the form allows, and otherwise by writing the instance anew.

use super::answers::state;
use super::change::Edit;
use super::splice::{Splice, appended, spliced};
use crate::formats::contest::{json_number, json_value};
use crate::formats::dispatch::{Subject, is_case};
use crate::formats::read::{Source, read_body};
use crate::formats::source::accept::accept;
use crate::formats::source::body::{Body, Given};
use crate::formats::source::cause::Cause;
use crate::formats::source::cells::{cells, coefficient, whole_lines};
use crate::formats::source::edit_fault::EditFault;
use crate::formats::source::error::ReadError;
use crate::formats::source::expected::Expected;
use crate::formats::source::places::Kind;
use crate::formats::source::quantity::Quantity;
use crate::formats::stores::store_sheet;
use crate::formats::write::Form;
use crate::instance::{Brewery, Draft, Id, Instance, Path};
use crate::number::{Exact, Signed};

pub(super) fn set_demand<'t>(text: &'t str, value: &str) -> Result<Vec<Splice<'t>>, ReadError> {
    let demand = coefficient(value.trim(), || Expected::Demand).map_err(ReadError::whole)?;
    match read_body(text, Given { demand: Some(&demand), ..Given::default() }) {
        Ok((body, source)) => Ok(Vec::from_iter(source.set_capacity(body.records(Kind::Store).next(), &demand))),
        Err(error) if error.columns.is_empty() || is_case(text) => Err(error),
        Err(_) => state(text, Subject::Demand, format!("demand = {}", demand.as_coefficient())),
    }
}

pub(super) fn what_if(text: &str, edit: &Edit) -> Result<String, ReadError> {
    let (body, source) = read_body(text, Given::default())?;
    let mut draft = in_order(body.draft.clone());
    draft.apply(edit, body.is_dispatch).map_err(ReadError::whole)?;
    let splices = match (edit, &source) {
        (Edit::AddBrewery, Source::Fleet(fleet)) => draft.breweries.last_mut().and_then(|new| fleet.add(new)),
        (Edit::AddBrewery, Source::Case(case)) => draft.breweries.last_mut().and_then(|new| case.add(new)),
        (Edit::RemoveBrewery { brewery }, Source::Fleet(fleet)) => Some(fleet.remove(brewery.0)),
        (Edit::RemoveBrewery { brewery }, Source::Case(case)) => Some(vec![case.switch_off(brewery.0)]),
        (Edit::TogglePath { brewery, store }, Source::Stores(parts)) => {
            let has_path = draft.paths.binary_search(&Path { brewery: brewery.0, store: store.0 }).is_ok();
            let cell = parts.0.path_cell(parts.1.in_service[brewery.0], store.0);
            cell.map(|cell| vec![(cell, if has_path { "x" } else { "" }.to_owned())])
        }
        _ => changed_numbers(&body, &source, &draft),
    };
    let unlimited = still_unlimited(&body, edit);
    draft.cap_unlimited(&unlimited);
    finish(text, &body, &source, (draft, &unlimited), splices)
}

/// Rounds an instance as far as the arithmetic budget asks.
pub(crate) fn round_text(text: &str) -> Result<String, ReadError> {
    let (body, source) = read_body(text, Given::default())?;
    let mut draft = body.draft.clone();
    body.draft.rounding_that_fits().into_iter().for_each(|rounding| draft.round(rounding));
    let splices = changed_numbers(&body, &source, &draft);
    draft.cap_unlimited(body.unlimited());
    finish(text, &body, &source, (draft, body.unlimited()), splices)
}

fn in_order(mut draft: Draft) -> Draft {
    draft.paths.sort_unstable();
    draft.paths.dedup();
    draft
}

/// The generators that have no maximum after an edit. One that is added is like the last.
fn still_unlimited(body: &Body, edit: &Edit) -> Vec<Id> {
    let count = body.draft.breweries.len();
    let added = (matches!(edit, Edit::AddBrewery) && body.unlimited().contains(&Id(count - 1))).then_some(Id(count));
    let after_edit = |&id: &Id| match *edit {
        Edit::SetBrewery { brewery, letter: 'c', .. } | Edit::RemoveBrewery { brewery } if brewery == id => None,
        Edit::RemoveBrewery { brewery } if brewery.0 < id.0 => Some(id.0 - 1),
        _ => Some(id.0),
    };
    body.unlimited().iter().filter_map(after_edit).map(Id).chain(added).collect()
}

impl<'t> Source<'t> {
    /// Gives the brewery at `index`, whose text is `record`, one of the numbers of `new`.
    fn set(&self, record: &'t str, index: usize, quantity: Quantity, new: &Brewery) -> Option<Vec<Splice<'t>>> {
        let value = quantity.of(new);
        let splice = match self {
            Self::Text => Some((cells(record).nth(quantity as usize)?, value.as_coefficient())),
            Self::Json => Some((json_value(record, quantity.key())?, json_number(&value))),
            Self::Case(case) => case.set(index, quantity, &value),
            Self::Fleet(fleet) => return fleet.set(index, quantity, new),
            Self::Stores(parts) => return parts.1.set(index, quantity, new),
            Self::Exercise(_) => None,
        };
        Some(vec![splice?])
    }

    /// The same for a store, which may have no text of its own.
    fn set_capacity(&self, record: Option<&'t str>, value: &Exact) -> Option<Splice<'t>> {
        let value = Signed::new(false, value.clone());
        match self {
            Self::Text => Some((record?, value.as_coefficient())),
            Self::Json => Some((json_value(record?, "d")?, json_number(&value))),
            Self::Case(case) => Some(case.set_demand(&value)),
            Self::Fleet(fleet) => Some(fleet.set_demand(&value)),
            Self::Stores(parts) => Some((record?, parts.1.spell(&value))),
            Self::Exercise(exercise) => {
                let value = exercise.decimal_marks.spell(&value);
                let added = appended(exercise.text, &format!("demand = {value}"));
                Some(exercise.setting.as_ref().map_or(added, |old| (old.value, value)))
            }
        }
    }
}

pub(super) fn changed_numbers<'t>(body: &Body<'t>, source: &Source<'t>, new: &Draft) -> Option<Vec<Splice<'t>>> {
    let (old, mut splices) = (&body.draft, Vec::new());
    if old.breweries.len() != new.breweries.len() || old.stores.len() != new.stores.len() {
        return None;
    }
    for (index, (record, brewery)) in body.records(Kind::Brewery).zip(&new.breweries).enumerate() {
        for quantity in
            Quantity::ALL.into_iter().filter(|quantity| quantity.of(brewery) != quantity.of(&old.breweries[index]))
        {
            splices.extend(source.set(record, index, quantity, brewery)?);
        }
    }
    let mut records = body.records(Kind::Store);
    for (was, store) in old.stores.iter().zip(&new.stores) {
        let record = records.next();
        if was.d != store.d {
            splices.push(source.set_capacity(record, &store.d)?);
        }
    }
    Some(splices)
}

/// The splices are used only if the text then reads as `new`. A proposal is not written anew, since that would pass it
/// off as certain.
fn finish(
    text: &str,
    body: &Body,
    source: &Source,
    (new, unlimited): (Draft, &[Id]),
    splices: Option<Vec<Splice>>,
) -> Result<String, ReadError> {
    let instance = accept(new, body.is_dispatch).map_err(|objection| ReadError::whole(*objection.cause))?;
    let is_right = |read: Body| read.unlimited() == unlimited && in_order(read.draft) == *instance.lists();
    let reads_right = |text: &String| read_body(text, Given::default()).is_ok_and(|(read, _)| is_right(read));
    // An answer after the instance would no longer be its answer.
    match splices.filter(|_| body.expected.is_none()).map(|splices| spliced(text, splices)).filter(reads_right) {
        Some(in_place) => Ok(in_place),
        None if body.is_proposal => Err(ReadError::whole(Cause::Edit { fault: EditFault::Unconfirmed })),
        None => write_anew(text, body, source, &instance, unlimited).map_err(ReadError::whole),
    }
}

pub(super) fn as_comment(line: &str) -> String {
    if line.starts_with("# ") { format!("{line}\n") } else { format!("# {line}\n") }
}

/// Whatever the instance does not hold is kept in comments. For a table or a case, that is all of its text.
fn write_anew(
    text: &str,
    body: &Body,
    source: &Source,
    instance: &Instance,
    unlimited: &[Id],
) -> Result<String, Cause> {
    if let Source::Stores(parts) = source {
        let is_all_kept = parts.1.in_service.len() == parts.1.mapped.sheet.rows.len()
            && (0..parts.1.mapped.sheet.columns.len()).all(|at| parts.1.mapped.roles.is_used(at));
        let kept = if is_all_kept { parts.0.side_lines.clone() } else { vec![text] };
        let comments =
            kept.into_iter().flat_map(whole_lines).filter(|line| !line.starts_with("keep = ")).map(as_comment);
        return Ok(store_sheet(instance, unlimited)? + &comments.collect::<String>());
    }
    let stays_text = matches!(source, Source::Text) && !instance.has_minimums_or_fixed_costs();
    let written =
        instance.write_marked(if stays_text { Form::Text } else { Form::Json }, body.is_dispatch, unlimited)?;
    let old_answer = body.expected.as_ref().map(|answer| answer.replace(['\n', '\r'], " "));
    let comments: String = match source {
        Source::Text | Source::Json => body
            .remarks()
            .filter(|remark| !remark.starts_with("```"))
            .chain(old_answer.as_deref())
            .map(as_comment)
            .collect(),
        _ => whole_lines(text).map(as_comment).collect(),
    };
    Ok(if body.is_dispatch { written + &comments } else { comments + &written })
}
