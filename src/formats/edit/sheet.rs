//! Changes a table or lists in place, so that their layout, titles and other columns stay as they were typed.

use super::splice::{Splice, appended, spliced};
use crate::formats::dispatch::{Delimiter, Fleet, Formula, Layout, Term, content, quotient, slope_of};
use crate::formats::source::error::{after, end_of, offset_in, span};
use crate::formats::source::expected::Expected;
use crate::formats::source::quantity::Quantity;
use crate::formats::source::role::Role;
use crate::instance::Brewery;
use crate::number::Signed;

fn times(power: usize) -> &'static str {
    ["", "*P", "*P^2"][power]
}

/// A part of the text, with those of the changes made that lie within it.
fn changed(part: &str, changes: &[Splice]) -> String {
    let range = part.as_bytes().as_ptr_range();
    let is_within = |it: &&Splice| range.start <= it.0.as_ptr() && it.0.as_bytes().as_ptr_range().end <= range.end;
    spliced(part, changes.iter().filter(is_within).cloned().collect())
}

impl<'t> Fleet<'t> {
    fn as_cell(&self, text: String) -> String {
        let has_commas = matches!(self.mapped.sheet.layout, Layout::Table { delimiter: Delimiter::Mark(','), .. });
        if has_commas && text.contains(',') { format!("\"{text}\"") } else { text }
    }

    pub(super) fn spell(&self, value: &Signed) -> String {
        self.as_cell(self.mapped.decimal_marks.spell(value))
    }

    /// What must be written for the rest of `term` to make it `value`.
    fn share(&self, row: usize, value: &Signed, term: &Term) -> Option<Signed> {
        quotient(value, &self.mapped.value(row, term, &Expected::Formula).ok()?)
    }

    /// Gives a generator one of the numbers of `new`.
    pub(super) fn set(&self, generator: usize, quantity: Quantity, new: &Brewery) -> Option<Vec<Splice<'t>>> {
        let (row, value, curve) = (self.in_service[generator], quantity.of(new), &self.mapped.curve);
        let Some(power) = quantity.power() else {
            let role = if quantity == Quantity::Cap { Role::Pmax } else { Role::Pmin };
            return match self.mapped.cell(row, role) {
                Some(cell) => Some(vec![(cell, self.spell(&value))]),
                None => self.add_column(role, row, &value),
            };
        };
        let Some(term) = curve.terms.iter().find(|term| term.power == power) else {
            let rewritten = curve.formulas.and_then(|column| self.rewrite_formula(row, column, power, new));
            let share = self.share(row, &value, &Term::of(Vec::new(), 0))?;
            return rewritten.map(|it| vec![it]).or_else(|| self.add_column(Role::TERMS[power], row, &share));
        };
        let is_own =
            |column: &&usize| curve.terms.iter().flat_map(|it| &it.columns).filter(|it| it == column).count() == 1;
        let &column = term.columns.iter().rfind(is_own)?;
        let others = term.columns.iter().copied().filter(|&it| it != column).collect();
        let share = self.share(row, &value, &Term { columns: others, ..term.clone() })?;
        Some(vec![(self.mapped.sheet.columns[column].cells[row], self.spell(&share))])
    }

    /// Keeps the formula's name and its unit. An incremental cost has no place for a fixed one.
    fn rewrite_formula(&self, row: usize, column: usize, power: usize, new: &Brewery) -> Option<Splice<'t>> {
        let cell = self.mapped.sheet.columns[column].cells[row];
        let text = content(cell);
        let (formula, mut coefficients) = (Formula::of(&text), Quantity::COSTS.map(|it| it.of(new)).to_vec());
        if self.mapped.is_incremental(column) {
            coefficients = (power > 0).then(|| slope_of(&coefficients))?;
        }
        let term = |(power, value)| {
            let share = self.share(row, value, &Term::of(Vec::new(), 0))?;
            Some(self.mapped.decimal_marks.spell(&share) + times(power))
        };
        let terms: Vec<_> = coefficients.iter().enumerate().map(term).collect::<Option<_>>()?;
        Some((cell, self.as_cell(spliced(&text, vec![(formula.body, terms.join("+"))]))))
    }

    /// Adds a column that changes nothing in every row but one.
    fn add_column(&self, role: Role, changed: usize, value: &Signed) -> Option<Vec<Splice<'t>>> {
        let (sheet, value) = (&self.mapped.sheet, self.spell(value));
        let cell = |row| {
            if row == changed {
                &value
            } else if role == Role::Pmax {
                "Inf"
            } else {
                "0"
            }
        };
        let mut splices = match &sheet.layout {
            Layout::Table { delimiter, frame } => {
                let append = |last, cell: &str| (end_of(last), delimiter.spelling() + cell);
                let over = |(at, &last): (usize, &&'t str)| {
                    append(
                        last,
                        if at == 0 {
                            role.name()
                        } else if last.contains("--") {
                            "---"
                        } else {
                            "-"
                        },
                    )
                };
                let rows = sheet.columns.last()?.cells.iter().enumerate().map(|(row, last)| append(last, cell(row)));
                frame.iter().enumerate().map(over).chain(rows).collect()
            }
            Layout::Blocks(_) => {
                let cells: Vec<_> = (0..sheet.rows.len()).map(cell).collect();
                vec![appended(sheet.text, &format!("{role} = [{}]", cells.join(", ")))]
            }
        };
        splices.extend(self.side_lines.columns.as_ref().map(|it| (end_of(it.value), format!(", {role}"))));
        let cost_line = self.side_lines.cost.as_ref().map(|it| Formula::of(it.line).body);
        splices.extend(
            cost_line.zip(role.power()).map(|(body, power)| (end_of(body), format!(" + {role}{}", times(power)))),
        );
        Some(splices)
    }

    pub(super) fn set_demand(&self, value: &Signed) -> Splice<'t> {
        let value = self.mapped.decimal_marks.spell(value);
        let added = appended(self.mapped.sheet.text, &format!("demand = {value}"));
        self.side_lines.demand.as_ref().map_or(added, |it| (it.value, value))
    }

    /// `new` has the costs and the cap of the last generator, so it gets a copy of that row.
    pub(super) fn add(&self, new: &mut Brewery) -> Option<Vec<Splice<'t>>> {
        let (mapped, model) = (&self.mapped, *self.in_service.last()?);
        let (sheet, last) = (&mapped.sheet, mapped.sheet.rows.len() - 1);
        let name = mapped.cell(model, Role::Name).zip(new.name.clone());
        let mut changes = Vec::from_iter(mapped.cell(model, Role::Pmin).map(|cell| (cell, "0".to_owned())));
        match &sheet.layout {
            Layout::Table { delimiter, .. } => {
                let blank = if delimiter.is_mark() { "" } else { "-" };
                let unused = (0..sheet.columns.len()).filter(|&at| !mapped.roles.is_used(at));
                changes.extend(unused.map(|at| (sheet.columns[at].cells[model], blank.to_owned())).chain(name));
                Some(vec![(end_of(sheet.rows[model]), format!("\n{}", changed(sheet.rows[model], &changes)))])
            }
            Layout::Blocks(strips) => {
                changes.extend(name.map(|(cell, name)| (cell, cell.replace(&*content(cell), &name))));
                let add = |strip: &Vec<&'t str>| {
                    (end_of(strip[last]), gap_in(sheet.text, strip).to_owned() + &changed(strip[model], &changes))
                };
                Some(strips.iter().map(add).collect())
            }
        }
    }

    pub(super) fn remove(&self, generator: usize) -> Vec<Splice<'t>> {
        let (sheet, row) = (&self.mapped.sheet, self.in_service[generator]);
        let text = sheet.text;
        if let Layout::Blocks(strips) = &sheet.layout {
            let with_gap = |strip: &Vec<&'t str>| match strip.get(row + 1) {
                Some(next) => span(text, strip[row], &next[..0]),
                None => span(text, end_of(strip[row - 1]), strip[row]),
            };
            return strips.iter().map(|strip| (with_gap(strip), String::new())).collect();
        }
        let rest = after(text, sheet.rows[row]);
        let rest = ["\r\n", "\n", "\r"].into_iter().find_map(|it| rest.strip_prefix(it)).unwrap_or(rest);
        vec![(&text[offset_in(text, sheet.rows[row])..offset_in(text, rest)], String::new())]
    }
}

/// What parts one row of a block from the next.
fn gap_in<'t>(text: &'t str, strip: &[&str]) -> &'t str {
    let [.., before, last] = strip else { return ", " };
    &text[offset_in(text, before) + before.len()..offset_in(text, last)]
}
