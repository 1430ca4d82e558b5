//! Finds the three matrices of a case that we need, and refuses code that would change them.

use super::syntax::{Assignment, Row, assignments, field_of, rows};
use crate::formats::cause::Cause;
use crate::formats::cells::signed_coefficient;
use crate::formats::error::{ReadError, excerpt, span};
use crate::formats::wanted::Wanted;
use crate::instance::{Id, MAX_COLUMNS};
use crate::number::Signed;

/// How the distribution cases turn their loads from kW into MW, without the spaces.
const KILOWATTS: &str = "mpc.bus(:,[PD,QD])=mpc.bus(:,[PD,QD])/1e3";

/// A column's index and name.
pub(super) type Column = (usize, &'static str);

#[derive(Clone, Copy)]
pub(super) struct Matrix<'t> {
    pub text: &'t str,
    pub name: &'static str,
    pub statement: Assignment<'t>,
}

impl<'t> Matrix<'t> {
    /// Each row is as long as the first, which tells of a slip, and reaches `last`.
    pub fn rows(self, last: Column) -> Result<impl Iterator<Item = Result<(Id, Row<'t>), ReadError>>, ReadError> {
        let Self { text, name, statement } = self;
        let inside = statement.value.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        let inside = inside.ok_or_else(|| ReadError::unexpected(text, statement.value, Wanted::Matrix { name }))?;
        let mut width = None;
        Ok(rows(inside, MAX_COLUMNS).enumerate().map(move |(index, row)| {
            // A row of costs says itself how long it is.
            let count = if name == "gencost" { row.length } else { *width.get_or_insert(row.length) };
            self.check_length(Id(index), &row, count.max(last.0 + 1))?;
            Ok((Id(index), row))
        }))
    }

    pub fn check_length(self, id: Id, row: &Row, count: usize) -> Result<(), ReadError> {
        let cause =
            Cause::LineLength { wanted: Wanted::MatrixRow { name: self.name, row: id }, count, found: row.length };
        if row.length == count { Ok(()) } else { Err(ReadError::at(self.text, row.text, cause)) }
    }

    fn wanted(self, row: Id, (_, column): Column) -> Wanted {
        Wanted::MatrixCell { name: self.name, row, column }
    }

    pub fn number(self, (id, row): &(Id, Row), column: Column) -> Result<Signed, ReadError> {
        let cell = row.cells[column.0];
        signed_coefficient(cell, || self.wanted(*id, column)).map_err(|cause| ReadError::at(self.text, cell, cause))
    }

    pub fn whole(self, row: &(Id, Row), column: Column) -> Result<u64, ReadError> {
        let value = Some(self.number(row, column)?).filter(|it| !it.is_negative()).and_then(|it| it.size.to_integer());
        value.ok_or_else(|| self.unexpected(row, column))
    }

    pub fn unexpected(self, (id, row): &(Id, Row), column: Column) -> ReadError {
        ReadError::unexpected(self.text, row.cells[column.0], self.wanted(*id, column))
    }
}

/// The statements that matter.
pub(super) struct Statements<'t> {
    pub matrices: [Matrix<'t>; 3],
    pub demand: Option<Assignment<'t>>,
    pub in_kilowatts: bool,
}

impl<'t> Statements<'t> {
    pub fn of(text: &'t str) -> Result<Self, ReadError> {
        const NAMES: [&str; 4] = ["bus", "gen", "gencost", "demand"];
        let (mut found, mut in_kilowatts) = ([None; 4], false);
        for statement @ Assignment { target, value } in assignments(text) {
            let (whole, field) = (span(text, target, value), field_of(target));
            let slot = NAMES.iter().position(|&name| name == field).map(|at| &mut found[at]);
            // Fields that add constraints or costs, and a call that returns another case.
            let extends = matches!(target, "mpc.A" | "mpc.Cw") || (target == "mpc" && !value.starts_with("struct"));
            match slot {
                Some(slot @ None) if target.ends_with(field) => *slot = Some(statement),
                Some(_) if !in_kilowatts && whole.split_whitespace().collect::<String>() == KILOWATTS => {
                    in_kilowatts = true
                }
                None if !extends => {}
                _ => return Err(ReadError::at(text, whole, Cause::Code { found: excerpt(whole) })),
            }
        }
        let matrix = |at: usize| {
            let name = NAMES[at];
            found[at]
                .map(|statement| Matrix { text, name, statement })
                .ok_or_else(|| ReadError::ended(text, Wanted::Matrix { name }))
        };
        Ok(Self { matrices: [matrix(0)?, matrix(1)?, matrix(2)?], demand: found[3], in_kilowatts })
    }
}
