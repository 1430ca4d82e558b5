//! Tells the forms apart, and keeps what a change in place needs to know of each.

use super::body::{Body, Splice};
use super::cause::Cause;
use super::cells::{cells, lines};
use super::error::ReadError;
use super::json::{json_number, json_value, read_json_form};
use super::matpower::{Case, is_case};
use super::places::Kind;
use super::quantity::Quantity;
use super::table::{Table, is_table};
use super::text::read_text_form;
use crate::instance::{Brewery, Limit};
use crate::number::{Exact, Signed};

pub(super) enum Source<'t> {
    Text,
    Json,
    Table(Box<Table<'t>>),
    Case(Case<'t>),
}

/// A `demand` takes the place of the one in the text.
pub(super) fn read_body<'t>(text: &'t str, demand: Option<&Exact>) -> Result<(Body<'t>, Source<'t>), ReadError> {
    Limit::Bytes.admit(text.len()).map_err(ReadError::whole)?;
    let first_cell = lines(text).find_map(|line| cells(line.data).next());
    let (mut body, source) = match first_cell.and_then(|cell| cell.matches('{').next()) {
        Some(brace) => (read_json_form(text, &brace[..0])?, Source::Json),
        None => match read_text_form(text) {
            Ok(body) if body.remarks().next().is_none() => (body, Source::Text),
            Err(_) if is_case(text) => Case::read(text, demand).map(|(body, case)| (body, Source::Case(case)))?,
            contest if is_table(text, contest.is_ok()) => {
                Table::read(text, demand).map(|(body, table)| (body, Source::Table(Box::new(table))))?
            }
            contest => (contest?, Source::Text),
        },
    };
    match (demand, &mut body.draft.stores[..]) {
        (None, _) => {}
        (Some(demand), [store]) => store.d = demand.clone(),
        (Some(_), stores) => return Err(ReadError::at(text, body.opening, Cause::ManyStores { stores: stores.len() })),
    }
    Ok((body, source))
}

impl<'t> Source<'t> {
    /// Gives the brewery at `index`, whose text is `record`, one of the numbers of `new`.
    pub fn set(&self, record: &'t str, index: usize, quantity: Quantity, new: &Brewery) -> Option<Vec<Splice<'t>>> {
        let value = quantity.of(new);
        let splice = match self {
            Self::Text => (cells(record).nth(quantity as usize)?, value.as_coefficient()),
            Self::Json => (json_value(record, quantity.key())?, json_number(&value)),
            Self::Case(case) => (case.cell(index, quantity)?, value.as_coefficient()),
            Self::Table(table) => return table.set(index, quantity, new),
        };
        Some(vec![splice])
    }

    /// The same for a store, which may have no text of its own.
    pub fn set_capacity(&self, record: Option<&'t str>, value: &Exact) -> Option<Splice<'t>> {
        let value = Signed::new(false, value.clone());
        match self {
            Self::Text => Some((record?, value.as_coefficient())),
            Self::Json => Some((json_value(record?, "d")?, json_number(&value))),
            Self::Case(case) => Some(case.set_demand(&value)),
            Self::Table(table) => table.set_demand(&value),
        }
    }
}

impl<'t> Body<'t> {
    /// The text of each brewery, or of each store, in order.
    pub(super) fn records(&self, kind: Kind) -> impl Iterator<Item = &'t str> {
        self.marks.iter().filter(move |mark| mark.kind == kind).map(|mark| mark.part)
    }
}
