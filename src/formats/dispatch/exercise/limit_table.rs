//! Limits that stand beside the equations in a table, or in lists.

use super::generators::Number;
use super::owners::{Claim, Owner, Property};
use crate::formats::dispatch::records::sheet::{Cells, Sheet};
use crate::formats::dispatch::records::split::content;
use crate::formats::dispatch::words::heading::Sense;
use crate::formats::dispatch::words::{key_of, simplified};
use crate::formats::source::role::Role;

pub(super) struct LimitTable<'s, 't> {
    pub sheet: &'s Sheet<'t>,
    /// The index in the name of each row, if the rows have names.
    indices: Vec<String>,
}

fn limit_in(column: &Cells) -> Option<Property> {
    match column.heading.sense {
        Sense::Is(Role::Pmin) => Some(Property::Minimum),
        Sense::Is(Role::Pmax) => Some(Property::Maximum),
        _ => None,
    }
}

impl<'s, 't> LimitTable<'s, 't> {
    /// Returns `None` unless it holds limits and nothing else.
    pub fn of(sheet: &'s Sheet<'t>) -> Option<Self> {
        let is_accounted = |it: &Cells| limit_in(it).is_some() || it.is_for_names();
        let has_equation = sheet.rows.iter().any(|it| it.contains('='));
        let index = |cell: &&str| {
            let name = key_of(&simplified(cell));
            Some(name.trim_start_matches(char::is_alphabetic)).filter(|it| !it.is_empty()).unwrap_or(&name).to_owned()
        };
        let indices = sheet.columns.iter().filter(|it| it.is_for_names()).take(1).flat_map(|it| &it.cells).map(index);
        (sheet.fault.is_none() && sheet.columns.iter().all(is_accounted) && !has_equation)
            .then(|| Self { sheet, indices: indices.collect() })
    }

    pub fn claims(&self) -> impl Iterator<Item = (Claim<'_>, Number<'t>)> {
        self.sheet.columns.iter().filter_map(|it| Some((it, limit_in(it)?))).flat_map(move |(column, property)| {
            column.cells.iter().enumerate().map(move |(row, &part)| {
                let owner = self.indices.get(row).map_or(Owner::Nth(row), |it| Owner::Named(it));
                (
                    Claim { owner, property, number: 0..0, is_by_symbol: !self.indices.is_empty() },
                    Number { part, text: content(part).into_owned() },
                )
            })
        })
    }
}
