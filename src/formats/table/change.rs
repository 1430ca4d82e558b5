//! Changes a table in place, so that its layout, its titles and its other columns stay as they were typed.

use super::costs::Curve;
use super::formula::{Term, quotient};
use super::rate::slope_of;
use super::read::Table;
use super::split::{Delimiter, Record};
use crate::formats::body::Splice;
use crate::formats::error::{after, offset_in, span};
use crate::formats::quantity::Quantity;
use crate::formats::wanted::Wanted;
use crate::instance::Brewery;
use crate::number::Signed;

fn end_of(part: &str) -> &str {
    &part[part.len()..]
}

impl<'t> Table<'t> {
    fn row(&self, generator: usize) -> &Record<'t> {
        &self.sheet.rows[self.in_service[generator]]
    }

    fn as_cell(&self, text: String) -> String {
        if self.sheet.delimiter == Delimiter::Mark(',') && text.contains(',') { format!("\"{text}\"") } else { text }
    }

    pub fn set(&self, generator: usize, quantity: Quantity, new: &Brewery) -> Option<Vec<Splice<'t>>> {
        let (row, value) = (self.row(generator), quantity.of(new));
        // What must be written for the rest of `term` to make it `value`.
        let share = |value: &Signed, term: &Term| quotient(value, &self.value(row, term, &Wanted::Formula).ok()?);
        let write = |column: usize, text| Some(vec![(row.cells[column], self.as_cell(text))]);
        let Some(power) = quantity.power() else {
            return match if quantity == Quantity::Cap { Some(self.cap) } else { self.min } {
                Some(column) => write(column, self.marks.spell(&value)),
                None => Some(self.add_column("Pmin", row, &value)),
            };
        };
        let (alone, times_p) = (Term::of(Vec::new(), 0), ["", "*P", "*P^2"]);
        let terms = match &self.costs.curve {
            Curve::Terms(terms) => terms,
            &Curve::Formulas(column) => {
                let mut coefficients = Quantity::COSTS.map(|it| it.of(new)).to_vec();
                if self.sheet.headings[column].is_incremental {
                    coefficients = slope_of(&coefficients);
                }
                let term = |(it, times)| Some(self.marks.spell(&share(it, &alone)?) + times);
                let terms: Option<Vec<_>> = coefficients.iter().zip(times_p).map(term).collect();
                return write(column, terms?.join("+"));
            }
        };
        let Some(term) = terms.iter().find(|term| term.power == power) else {
            let heading = format!("c{power}");
            let mut splices = self.add_column(&heading, row, &share(&value, &alone)?);
            splices.extend(
                self.sheet.cost.as_ref().map(|it| (end_of(it.value), format!(" + {heading}{}", times_p[power]))),
            );
            return Some(splices);
        };
        let is_own = |column: &&usize| terms.iter().flat_map(|it| &it.columns).filter(|it| it == column).count() == 1;
        let &column = term.columns.iter().rfind(is_own)?;
        let others = term.columns.iter().copied().filter(|&it| it != column).collect();
        write(column, self.marks.spell(&share(&value, &Term { columns: others, ..term.clone() })?))
    }

    /// Adds a column that is zero in every row but one.
    fn add_column(&self, heading: &str, changed: &Record, value: &Signed) -> Vec<Splice<'t>> {
        let sheet = &self.sheet;
        let append = |record: &Record<'t>, cell: &str| {
            Some((end_of(record.cells.get(sheet.headings.len() - 1)?), sheet.delimiter.spelling() + cell))
        };
        let value = self.as_cell(self.marks.spell(value));
        let rows = sheet.rows.iter().map(|it| append(it, if std::ptr::eq(it, changed) { &value } else { "0" }));
        let frame = sheet.frame.iter().map(|it| append(it, if it.text.contains("--") { "---" } else { "-" }));
        rows.chain(frame).chain([append(&sheet.header, heading)]).flatten().collect()
    }

    pub fn set_demand(&self, value: &Signed) -> Option<Splice<'t>> {
        Some((self.sheet.demand.as_ref()?.value, self.marks.spell(value)))
    }

    /// `new` has the costs and the cap of the last generator, so it gets a copy of that row.
    pub fn add(&self, new: &Brewery) -> Option<Splice<'t>> {
        let model = self.row(self.in_service.len() - 1);
        let blank = if let Delimiter::Mark(_) = self.sheet.delimiter { "" } else { "-" };
        let mut changes: Vec<_> = self.unused_columns().map(|column| (column, blank)).collect();
        changes.extend(self.min.map(|column| (column, "0")));
        changes.extend(self.name.zip(new.name.as_deref()));
        let mut row = model.text.to_owned();
        for (column, old) in model.cells.iter().enumerate().rev() {
            if let Some((_, cell)) = changes.iter().find(|it| it.0 == column) {
                let start = offset_in(model.text, old);
                row.replace_range(start..start + old.len(), cell);
            }
        }
        Some((end_of(self.sheet.rows.last()?.text), format!("\n{row}")))
    }

    pub fn remove(&self, generator: usize) -> Splice<'t> {
        let (text, row) = (self.sheet.text, self.row(generator).text);
        let rest = after(text, row);
        let line_end = ["\r\n", "\n", "\r"].into_iter().find(|it| rest.starts_with(it)).map_or(0, str::len);
        (span(text, row, &rest[..line_end]), String::new())
    }
}
