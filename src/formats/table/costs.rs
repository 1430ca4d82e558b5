//! Decides how a table's columns make up the cost, and refuses a column that might change it unseen.

use super::formula::{Term, has_valve_point, parse};
use super::numbers::Marks;
use super::rate::is_long_term;
use super::sheet::Sheet;
use super::split::content;
use crate::formats::cause::{Cause, Choice, ColumnTrouble, Feature};
use crate::formats::error::{ReadError, excerpt};
use crate::formats::heading::{LETTERS, Role, is_among, mentions};
use crate::formats::quantity::Quantity;
use crate::formats::wanted::Wanted;

pub(super) enum Curve {
    /// The same terms for every row.
    Terms(Vec<Term>),
    /// The column where each row has its own formula.
    Formulas(usize),
}

pub(super) struct Costs {
    pub curve: Curve,
    /// The column that turns a curve of fuel use into one of money.
    pub price: Option<usize>,
}

impl Costs {
    pub fn of(sheet: &Sheet, marks: Marks) -> Result<Self, ReadError> {
        let mut costs = Self { curve: sheet.curve(marks)?, price: None };
        let heat = costs.columns().iter().find_map(|&column| heat_unit(&sheet.headings[column].unit));
        let prices_heat = |&column: &usize| {
            let unit = &sheet.headings[column].unit;
            heat.is_some() && (unit.is_empty() || heat_unit(unit) == heat) && sheet.has_numbers(column)
        };
        let used = costs.columns();
        if used.iter().all(|&column| sheet.headings[column].role != Role::FuelPrice) {
            costs.price = sheet.columns(Role::FuelPrice).find(prices_heat);
        }
        sheet.check_units(&used)?;
        sheet.check_unused(&costs.columns())?;
        Ok(costs)
    }

    pub fn columns(&self) -> Vec<usize> {
        let curve = match &self.curve {
            Curve::Terms(terms) => terms.iter().flat_map(|term| term.columns.clone()).collect(),
            Curve::Formulas(column) => vec![*column],
        };
        curve.into_iter().chain(self.price).collect()
    }
}

fn heat_unit(unit: &str) -> Option<&'static str> {
    unit.split('/').find_map(|part| ["mbtu", "gj", "gcal"].into_iter().find(|it| part.replace("mm", "m") == *it))
}

/// Whether a unit of output is MW, or is left unsaid.
pub(super) fn is_in_megawatts(unit: &str) -> bool {
    !mentions("kw gw p.u % 10 千瓦 万", unit) && !unit.split('/').any(|part| is_among("w pu wh", part))
}

impl Sheet<'_> {
    pub fn refuse_column(&self, column: usize, trouble: ColumnTrouble) -> ReadError {
        ReadError::at(self.text, self.header.cells[column], Cause::Column { heading: self.title(column), trouble })
    }

    /// The column with this role, unless there are two.
    pub fn only(&self, role: Role) -> Result<Option<usize>, ReadError> {
        let second = self.columns(role).nth(1);
        second.map_or(Ok(self.columns(role).next()), |it| Err(self.refuse_column(it, ColumnTrouble::Repeated)))
    }

    /// Whether some cell holds a number other than zero, or a formula.
    fn has_numbers(&self, column: usize) -> bool {
        let is_number = |cell: &str| {
            let digits = cell.trim_start_matches(|it: char| !it.is_alphanumeric());
            digits.starts_with(char::is_numeric) && digits.contains(|it: char| it.is_numeric() && it != '0')
        };
        self.rows.iter().any(|row| is_number(row.cells[column]) || row.cells[column].contains('='))
    }

    fn curve(&self, marks: Marks) -> Result<Curve, ReadError> {
        let keys: Vec<&str> = self.headings.iter().map(|it| &it.key[..]).collect();
        if let Some(line) = &self.cost {
            if has_valve_point(line.value) {
                let cause =
                    Cause::Unsupported { generator: self.first_name(), row: None, feature: Feature::ValvePoint };
                return Err(ReadError::at(self.text, line.value, cause));
            }
            let terms = parse(line.value, &keys, marks);
            let terms = terms.ok_or_else(|| ReadError::unexpected(self.text, line.value, Wanted::CostLine))?;
            let terms = self.hourly(line.line, terms, line.is_incremental)?;
            let contradicted = terms
                .iter()
                .flat_map(|term| term.columns.iter().map(|&column| (column, term.power)))
                .find(|&(column, power)| {
                    let heading = &self.headings[column];
                    heading.role == Role::Letter
                        && heading.quantity_by_unit().and_then(Quantity::power).is_some_and(|own| own != power)
                });
            if let Some((column, _)) = contradicted {
                return Err(self.refuse_column(column, ColumnTrouble::Power));
            }
            let twin = |&column: &usize| keys.iter().position(|&key| key == keys[column]).filter(|&it| it != column);
            let repeated = terms.iter().flat_map(|term| &term.columns).find_map(twin);
            return repeated.map_or(Ok(Curve::Terms(terms)), |it| Err(self.refuse_column(it, ColumnTrouble::Repeated)));
        }
        // Counted from 1, the digits are not the powers.
        let from_one = [["c1", "c2", "c3"], ["a1", "a2", "a3"]].into_iter();
        let from_one = from_one.filter(|it| keys.contains(&it[2]) && !keys.contains(&&*it[2].replace('3', "0")));
        if let Some(error) = from_one.into_iter().find_map(|letters| self.ask_about(letters, &keys)) {
            return Err(error);
        }
        let mut terms = Vec::new();
        for (power, quantity) in Quantity::COSTS.into_iter().enumerate() {
            terms.extend(self.only(Role::Number(quantity))?.map(|column| Term::of(vec![column], power)));
        }
        let holds_formula = |&column: &usize| {
            let cells = self.rows.iter().map(|row| row.cells[column]).filter(|cell| cell.contains(char::is_alphabetic));
            cells.take(1).any(|cell| parse(&content(cell), &[], marks).is_some_and(|it| it.len() > 1))
        };
        let per_output = (0..keys.len()).filter(|&it| self.headings[it].is_incremental);
        let per_output = per_output.chain(self.columns(Role::Number(Quantity::Linear))).find(holds_formula);
        let formulas = self.only(Role::Formula)?.or_else(|| self.columns(Role::FuelPrice).find(holds_formula));
        match formulas.or(per_output) {
            _ if terms.iter().any(|it| it.power > 0 && Some(it.columns[0]) != per_output) => Ok(Curve::Terms(terms)),
            Some(column) => {
                self.check_rate(self.header.cells[column], self.headings[column].is_incremental)?;
                Ok(Curve::Formulas(column))
            }
            None => {
                let question = LETTERS.into_iter().find_map(|letters| self.ask_about(letters, &keys));
                Err(question.unwrap_or_else(|| ReadError::unexpected(self.text, self.header.text, Wanted::CostColumns)))
            }
        }
    }

    fn first_name(&self) -> String {
        let name = self.columns(Role::Name).next().map(|column| content(self.rows[0].cells[column]));
        name.filter(|it| !it.is_empty()).map_or("G1".to_owned(), |it| excerpt(&it))
    }

    /// If columns have two or three of these letters, the error that asks which way they run.
    fn ask_about(&self, letters: [&str; 3], keys: &[&str]) -> Option<ReadError> {
        let found = |(rank, letter)| Some((rank, keys.iter().position(|&key| key == letter)?));
        let columns: Vec<(usize, usize)> = letters.into_iter().enumerate().filter_map(found).collect();
        let fixed = self.columns(Role::Number(Quantity::Fixed)).next();
        let sum = |is_rising: bool, spell: &dyn Fn(usize) -> String| {
            let term = |&(rank, column): &(usize, usize)| {
                spell(column) + ["", "*P", "*P^2"][if is_rising { rank } else { 2 - rank }]
            };
            columns.iter().map(term).chain(fixed.map(spell)).collect::<Vec<_>>().join(" + ")
        };
        let choice = |is_rising| Choice {
            line: format!("cost = {}", sum(is_rising, &|column| excerpt(keys[column]))),
            example: sum(is_rising, &|column| excerpt(&content(self.rows[0].cells[column]))),
        };
        let letters = columns.iter().map(|it| keys[it.1]).collect::<Vec<_>>().join(", ");
        let cause = Cause::Letters { letters, choices: vec![choice(true), choice(false)] };
        (columns.len() > 1).then(|| ReadError::at(self.text, self.header.text, cause))
    }

    fn check_units(&self, used: &[usize]) -> Result<(), ReadError> {
        let is_term = |column: usize| matches!(self.headings[column].role, Role::Number(_) | Role::Letter);
        let money_of = |&column: &usize| {
            self.headings[column].unit.split_once('/').map(|it| it.0).filter(|it| is_term(column) && !it.is_empty())
        };
        let monies: Vec<_> = used.iter().filter_map(money_of).collect();
        for &column in used {
            let (heading, is_term) = (&self.headings[column], is_term(column));
            let is_outvoted = |own| 2 * monies.iter().filter(|&&it| it == own).count() <= monies.len();
            let differs = money_of(&column).is_some_and(is_outvoted);
            let is_scaled = mentions("10 1e", &heading.unit) || is_long_term(&heading.unit);
            let is_per_size = heading.role == Role::Number(Quantity::Fixed) && heading.unit.contains("/mw");
            if differs
                || is_scaled
                || is_per_size
                || (!is_in_megawatts(&heading.unit) && (is_term || self.cost.is_none()))
            {
                return Err(self.refuse_column(column, ColumnTrouble::Unit));
            }
        }
        Ok(())
    }

    fn check_unused(&self, used: &[usize]) -> Result<(), ReadError> {
        let has_whole_line = self.cost.as_ref().is_some_and(|it| !it.is_incremental);
        let lacks = |quantity| self.columns(Role::Number(quantity)).next().is_none();
        let has_square = !lacks(Quantity::Quadratic) || used.iter().any(|&it| self.headings[it].role == Role::Formula);
        for (column, heading) in self.headings.iter().enumerate().filter(|(column, _)| !used.contains(column)) {
            let trouble = match heading.role {
                Role::ValvePoint => ColumnTrouble::ValvePoint,
                Role::FuelPrice | Role::Suspect | Role::Formula => ColumnTrouble::Cost,
                Role::Number(quantity) if quantity.power().is_some() => ColumnTrouble::Cost,
                Role::Near(quantity) if lacks(quantity) => ColumnTrouble::Near,
                // Beside a whole cost, Greek letters are for emissions.
                Role::Letter if !has_whole_line && (LETTERS[0].contains(&&*heading.key) || !has_square) => {
                    ColumnTrouble::Cost
                }
                _ => continue,
            };
            if self.has_numbers(column) {
                return Err(self.refuse_column(column, trouble));
            }
        }
        Ok(())
    }
}
