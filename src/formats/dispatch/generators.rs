//! Reads a row as a generator, by the roles of its columns.

use super::formulas::formula::{Formula, feature_of};
use super::formulas::numbers::{DecimalMarks, is_infinite, is_pair};
use super::formulas::polynomial::{Term, integrated, product};
use super::mapping::costs::Curve;
use super::mapping::roles::Roles;
use super::names::generator_named;
use super::records::sheet::Sheet;
use super::records::split::{content, is_empty};
use super::serving::set_number;
use super::words::unit::Measure;
use super::words::{OFF, ON, is_among, simplified};
use crate::formats::source::accept::generator_name;
use crate::formats::source::body::is_fit_name;
use crate::formats::source::cause::{Cause, Feature};
use crate::formats::source::error::{ReadError, end_of, excerpt};
use crate::formats::source::expected::Expected;
use crate::formats::source::grid::GridRow;
use crate::formats::source::quantity::Quantity;
use crate::formats::source::role::Role;
use crate::instance::{Brewery, MAX_NAME_CHARS};
use crate::number::{Fraction, Signed};

/// Columns, and what is known of them.
pub(crate) struct Mapped<'t> {
    pub sheet: Sheet<'t>,
    pub roles: Roles,
    pub curve: Curve,
    pub decimal_marks: DecimalMarks,
    /// A title that speaks of incremental costs.
    pub incremental_title: Option<&'t str>,
}

/// What the formulas read so far have in common.
#[derive(Default)]
pub(super) struct Habits {
    money: String,
    /// Whether one has an output such as P1, so that P2 is no square that has lost its place.
    numbers_outputs: bool,
    /// Whether one is called something that may not be a cost.
    pub has_odd_name: bool,
}

impl<'t> Mapped<'t> {
    pub fn cell(&self, row: usize, role: Role) -> Option<&'t str> {
        self.roles.find(role).map(|column| self.sheet.columns[column].cells[row])
    }

    fn blame(&self, part: &str, cause: Cause) -> ReadError {
        ReadError::at(self.sheet.text, part, cause)
    }

    pub(super) fn is_in_service(&self, row: usize) -> Result<bool, ReadError> {
        let Some(cell) = self.cell(row, Role::Status) else { return Ok(true) };
        match &simplified(&content(cell))[..] {
            word if is_among(ON, word) => Ok(true),
            word if is_among(OFF, word) => Ok(false),
            _ => Err(ReadError::unexpected(self.sheet.text, cell, Expected::Status)),
        }
    }

    fn number(&self, cell: &str, expected: &Expected) -> Result<Signed, ReadError> {
        self.decimal_marks.read(&content(cell), || expected.clone()).map_err(|cause| self.blame(cell, cause))
    }

    /// The coefficient that a term gives in a row.
    pub fn value(&self, row: usize, term: &Term, expected: &Expected) -> Result<Signed, ReadError> {
        let mut cells =
            term.columns.iter().map(|&it| self.sheet.columns[it].cells[row]).chain(self.cell(row, Role::Price));
        cells.try_fold(term.factor.clone(), |value, cell| Ok(product(&value, &self.number(cell, expected)?)))
    }

    pub(super) fn is_unlimited(&self, row: usize) -> bool {
        self.cell(row, Role::Pmax).is_none_or(|cell| is_infinite(&content(cell)))
    }

    pub fn is_incremental(&self, column: usize) -> bool {
        self.roles.roles[column] == Role::Incremental
    }

    /// A title may speak of incremental costs above any table, but above straight lines it may mean them.
    pub(super) fn check_title(&self, terms: &[Term]) -> Result<(), ReadError> {
        let title = self.incremental_title.filter(|_| terms.iter().all(|term| term.power < 2));
        title.map_or(Ok(()), |title| Err(self.blame(title, Cause::Rate { found: excerpt(title.trim()) })))
    }

    /// The terms of a row's own formula, as a cost for each hour.
    fn own_terms(
        &self,
        row: usize,
        column: usize,
        generator: &str,
        habits: &mut Habits,
    ) -> Result<Vec<Term>, ReadError> {
        let (cell, heading) = (self.sheet.columns[column].cells[row], &self.sheet.columns[column].heading);
        let text = content(cell);
        let (formula, refuse) = (Formula::of(&text), |expected| ReadError::unexpected(self.sheet.text, cell, expected));
        let is_incremental = self.is_incremental(column);
        let Some(polynomial) = formula.polynomial(&[], self.decimal_marks) else {
            let unsupported =
                |feature| self.blame(cell, Cause::Unsupported { generator: generator.to_owned(), row: None, feature });
            return Err(feature_of(&simplified(&text)).map_or_else(|| refuse(Expected::Formula), unsupported));
        };
        // A bare number could be a price or a fixed cost, and P2 a square that has lost its place.
        let is_bare = polynomial.variable.is_empty() && polynomial.terms.iter().any(|term| !term.factor.is_zero());
        let is_named = habits.numbers_outputs || formula.is_named_for(&polynomial.variable);
        let may_be_square = polynomial.variable.ends_with('2') && polynomial.terms.iter().all(|term| term.power < 2);
        if (is_bare && !is_incremental) || (may_be_square && !is_named) {
            return Err(refuse(Expected::Formula));
        }
        if polynomial.repeats_a_power {
            return Err(refuse(Expected::DistinctPowers));
        }
        habits.numbers_outputs |= polynomial.variable.ends_with(char::is_numeric);
        habits.has_odd_name |= !formula.has_known_name();
        formula.check_rate(is_incremental).map_err(|cause| self.blame(cell, cause))?;
        if !is_incremental && !self.roles.is_told[column] && heading.unit.measure == Measure::Term(1) {
            return Err(self.blame(self.sheet.columns[column].title, Cause::Rate { found: self.sheet.title(column) }));
        }
        if habits.money.is_empty() {
            habits.money = formula.unit.money;
        } else if !formula.unit.money.is_empty() && formula.unit.money != habits.money {
            return Err(refuse(Expected::SameMoney));
        }
        if is_incremental {
            Ok(integrated(polynomial.terms))
        } else {
            self.check_title(&polynomial.terms).map(|()| polynomial.terms)
        }
    }

    fn name(&self, row: usize) -> Result<Option<String>, ReadError> {
        let cell = self.cell(row, Role::Name).filter(|cell| !is_empty(cell));
        let name = cell.map(|cell| generator_named(&content(cell)));
        if name.as_deref().is_none_or(is_fit_name) {
            return Ok(name);
        }
        let expected = Expected::GeneratorName { most: MAX_NAME_CHARS };
        Err(ReadError::unexpected(self.sheet.text, cell.unwrap_or(self.sheet.rows[row]), expected))
    }

    /// The cell that a term is blamed on.
    fn cell_of(&self, row: usize, term: Option<&Term>) -> Option<&'t str> {
        let column = term.and_then(|it| it.columns.last().copied()).or(self.curve.formulas);
        column.map(|column| self.sheet.columns[column].cells[row])
    }

    /// A brewery that has the row's costs, and nothing else.
    fn costs(&self, row: usize, generator: &str, habits: &mut Habits) -> Result<Brewery, ReadError> {
        let own = self.curve.formulas.map_or(Ok(Vec::new()), |it| self.own_terms(row, it, generator, habits))?;
        let (mut brewery, terms) = (Brewery::default(), own.iter().chain(&self.curve.terms));
        let blame = |term, cause| self.blame(self.cell_of(row, term).unwrap_or(self.sheet.rows[row]), cause);
        for term in terms.clone().filter(|term| term.power >= Quantity::COSTS.len()) {
            if !self.value(row, term, &Expected::Formula)?.is_zero() {
                let cause = Cause::Unsupported { generator: generator.to_owned(), row: None, feature: Feature::Cubic };
                return Err(blame(Some(term), cause));
            }
        }
        for (power, quantity) in Quantity::COSTS.into_iter().enumerate() {
            let expected = Expected::Quantity { quantity, generator: generator.to_owned() };
            let mut alike = terms.clone().filter(|term| term.power == power);
            let values: Vec<_> = alike.clone().map(|it| self.value(row, it, &expected)).collect::<Result<_, _>>()?;
            let value = Signed::total(&Fraction::default(), values.iter());
            set_number(&mut brewery, generator, quantity, value).map_err(|cause| blame(alike.next(), cause))?;
        }
        Ok(brewery)
    }

    /// With no maximum, its cap is left at zero.
    pub(super) fn generator(&self, row: usize, index: usize, habits: &mut Habits) -> Result<Brewery, ReadError> {
        let name = self.name(row)?;
        let generator = generator_name(name.as_deref(), index);
        let mut brewery = Brewery { name, ..self.costs(row, &generator, habits)? };
        let cap = self.cell(row, Role::Pmax).filter(|_| !self.is_unlimited(row));
        for (quantity, cell) in [(Quantity::Minimum, self.cell(row, Role::Pmin)), (Quantity::Cap, cap)] {
            let (Some(cell), expected) = (cell, Expected::Quantity { quantity, generator: generator.clone() }) else {
                continue;
            };
            if is_pair(&content(cell)) {
                return Err(ReadError::unexpected(self.sheet.text, cell, expected));
            }
            let value = self.number(cell, &expected)?;
            set_number(&mut brewery, &generator, quantity, value).map_err(|cause| self.blame(cell, cause))?;
        }
        Ok(brewery)
    }

    /// The cells as they are typed, and the costs as they are read if they can be.
    pub(super) fn grid_row(&self, row: usize, habits: &mut Habits) -> GridRow {
        let typed = |role| self.cell(row, role).map(|cell| content(cell).into_owned()).unwrap_or_default();
        let mut cells = Role::IN_GRID.map(typed);
        let has_curve = self.curve.formulas.is_some() || !self.curve.terms.is_empty();
        if let Some(brewery) = self.costs(row, "", habits).ok().filter(|_| has_curve) {
            cells[..3].clone_from_slice(&GridRow::of(&brewery, true, false).cells[..3]);
        }
        GridRow { name: self.name(row).ok().flatten().filter(|it| !it.contains('=')), cells }
    }

    pub(super) fn origins(&self, row: usize) -> [&'t str; 5] {
        Role::IN_GRID.map(|role| {
            let by_curve = |power| self.cell_of(row, self.curve.terms.iter().find(|it| it.power == power));
            self.cell(row, role).or_else(|| by_curve(role.power()?)).unwrap_or(end_of(self.sheet.rows[row]))
        })
    }
}
