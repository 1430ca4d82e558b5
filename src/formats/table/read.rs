//! Turns the rows of a table into generators.

use super::costs::{Costs, Curve, is_in_megawatts};
use super::formula::{Term, has_valve_point, parse, product, repeats_a_power};
use super::numbers::Marks;
use super::sheet::Sheet;
use super::split::{Record, content, is_empty};
use crate::formats::accept::generator_name;
use crate::formats::body::{Body, is_fit_name, serving};
use crate::formats::cause::{Cause, ColumnTrouble, Feature};
use crate::formats::error::{ReadError, excerpt};
use crate::formats::heading::{Role, is_among, simplified};
use crate::formats::note::{Note, Skips};
use crate::formats::places::{Kind, Mark};
use crate::formats::quantity::Quantity;
use crate::formats::wanted::Wanted;
use crate::instance::{Brewery, MAX_NAME_CHARS};
use crate::number::{Exact, Fraction, NumberError, Signed};

pub(crate) struct Table<'t> {
    pub(super) sheet: Sheet<'t>,
    pub(super) marks: Marks,
    pub(super) costs: Costs,
    pub(super) cap: usize,
    pub(super) min: Option<usize>,
    pub(super) name: Option<usize>,
    status: Option<usize>,
    /// The row of each generator in service.
    pub(super) in_service: Vec<usize>,
}

impl<'t> Table<'t> {
    pub fn read(text: &'t str, given_demand: Option<&Exact>) -> Result<(Body<'t>, Self), ReadError> {
        let mut skips = Skips::default();
        let mut table = Self::of(Sheet::read(text, &mut skips)?)?;
        let (mut breweries, mut marks) = (Vec::new(), Vec::new());
        for (at, row) in table.sheet.rows.iter().enumerate() {
            if table.is_in_service(row)? {
                marks.push(Mark { kind: Kind::Brewery, index: breweries.len(), part: row.text });
                breweries.push(table.generator(row, breweries.len())?);
                table.in_service.push(at);
            }
        }
        if breweries.is_empty() {
            return Err(ReadError::ended(text, Wanted::Generator));
        }
        let demand = given_demand.cloned().map_or_else(|| table.demand(&breweries), Ok)?;
        marks.extend(table.sheet.demand.as_ref().map(|it| Mark { kind: Kind::Store, index: 0, part: it.line }));
        let notes = skips.into_notes().into_iter().chain(table.notes()).collect();
        let (draft, opening) = (serving(demand, breweries), table.sheet.header.text);
        Ok((Body { draft, opening, marks, notes, is_dispatch: true, ..Body::default() }, table))
    }

    fn of(sheet: Sheet<'t>) -> Result<Self, ReadError> {
        let mut marks = Marks::default();
        let is_numeric = |&column: &usize| {
            let heading = &sheet.headings[column];
            heading.is_incremental || !matches!(heading.role, Role::Name | Role::Other)
        };
        for column in (0..sheet.headings.len()).filter(is_numeric) {
            sheet.rows.iter().for_each(|row| marks.observe(row.cells[column]));
        }
        sheet.demand.iter().for_each(|it| marks.observe(it.value));

        let no_cap = || ReadError::unexpected(sheet.text, sheet.header.text, Wanted::CapColumn);
        let cap = sheet.only(Role::Number(Quantity::Cap))?.ok_or_else(no_cap)?;
        let min = sheet.only(Role::Number(Quantity::Minimum))?;
        if let Some(column) = min.into_iter().chain([cap]).find(|&it| !is_in_megawatts(&sheet.headings[it].unit)) {
            return Err(sheet.refuse_column(column, ColumnTrouble::Unit));
        }
        let unheaded = Some(0).filter(|&first| is_empty(sheet.header.cells[first]));
        let name = sheet.columns(Role::Name).min_by_key(|&it| !sheet.headings[it].key.contains("name")).or(unheaded);
        let (status, costs) = (sheet.only(Role::Status)?, Costs::of(&sheet, marks)?);
        Ok(Self { sheet, marks, costs, cap, min, name, status, in_service: Vec::new() })
    }

    pub(super) fn unused_columns(&self) -> impl Iterator<Item = usize> {
        let mut used = self.costs.columns();
        used.extend([Some(self.cap), self.min, self.name, self.status].into_iter().flatten());
        (0..self.sheet.headings.len()).filter(move |column| !used.contains(column))
    }

    fn notes(&self) -> impl Iterator<Item = Note> {
        let sheet = &self.sheet;
        let is_there = |&column: &usize| sheet.rows.iter().chain([&sheet.header]).any(|it| !is_empty(it.cells[column]));
        let names: Vec<_> = self.unused_columns().filter(is_there).map(|column| sheet.title(column)).collect();
        let count = sheet.rows.len() - self.in_service.len();
        let notes = [
            (!names.is_empty()).then_some(Note::UnusedColumns { names }),
            self.costs.price.map(|column| Note::FuelPrice { heading: sheet.title(column) }),
            (count > 0).then_some(Note::OutOfService { count }),
        ];
        notes.into_iter().flatten()
    }

    fn blame(&self, part: &str, cause: Cause) -> ReadError {
        ReadError::at(self.sheet.text, part, cause)
    }

    fn demand(&self, generators: &[Brewery]) -> Result<Exact, ReadError> {
        let Some(setting) = &self.sheet.demand else {
            // To the hundredth, since a sum of many distinct fractions can be very long.
            let total = |quantity: Quantity| {
                let each = generators.iter().map(|it| quantity.of(it).size.to_f64());
                ((each.sum::<f64>() * 100.0).round() / 100.0).to_string()
            };
            let cause = Cause::NoDemand { least: total(Quantity::Minimum), most: total(Quantity::Cap) };
            return Err(self.blame(self.sheet.rows.last().map_or("", |row| &row.text[row.text.len()..]), cause));
        };
        if !is_in_megawatts(&setting.unit) {
            return Err(ReadError::unexpected(self.sheet.text, setting.line, Wanted::Demand));
        }
        let demand = self.marks.read(setting.value, || Wanted::Demand).map_err(|it| self.blame(setting.value, it))?;
        let negative =
            Cause::Number { wanted: Wanted::Demand, found: excerpt(setting.value), fault: NumberError::Negative };
        if demand.is_negative() { Err(self.blame(setting.value, negative)) } else { Ok(demand.size) }
    }

    fn is_in_service(&self, row: &Record) -> Result<bool, ReadError> {
        let Some(cell) = self.status.map(|column| row.cells[column]) else { return Ok(true) };
        match &simplified(&content(cell))[..] {
            word if is_among("1 1.0 on true yes y online 是 运行", word) => Ok(true),
            word if is_among("0 0.0 off false no n offline 否 停运", word) => Ok(false),
            _ => Err(ReadError::unexpected(self.sheet.text, cell, Wanted::Status)),
        }
    }

    fn number(&self, cell: &str, wanted: &Wanted) -> Result<Signed, ReadError> {
        self.marks.read(&content(cell), || wanted.clone()).map_err(|cause| self.blame(cell, cause))
    }

    /// The coefficient that a term gives in a row.
    pub(super) fn value(&self, row: &Record, term: &Term, wanted: &Wanted) -> Result<Signed, ReadError> {
        let mut columns = term.columns.iter().chain(&self.costs.price);
        columns.try_fold(term.factor.clone(), |value, &it| Ok(product(&value, &self.number(row.cells[it], wanted)?)))
    }

    /// Those of the cost for each hour.
    fn terms_in(&self, cell: &str, is_incremental: bool) -> Result<Vec<Term>, ReadError> {
        let (formula, refuse) = (content(cell), |wanted| ReadError::unexpected(self.sheet.text, cell, wanted));
        let flat =
            || self.number(cell, &Wanted::Formula).ok().filter(|_| is_incremental).map(|it| vec![Term::constant(it)]);
        let terms = parse(&formula, &[], self.marks).or_else(flat).ok_or_else(|| refuse(Wanted::Formula))?;
        if repeats_a_power(&formula, &terms) {
            return Err(refuse(Wanted::DistinctPowers));
        }
        self.sheet.hourly(cell, terms, is_incremental)
    }

    fn generator(&self, row: &Record, index: usize) -> Result<Brewery, ReadError> {
        let name = self.name.map(|column| row.cells[column]).filter(|cell| !is_empty(cell));
        if let Some(cell) = name.filter(|cell| !is_fit_name(&content(cell))) {
            return Err(ReadError::unexpected(self.sheet.text, cell, Wanted::GeneratorName { most: MAX_NAME_CHARS }));
        }
        let mut brewery = Brewery { name: name.map(|cell| readable_name(&content(cell))), ..Brewery::default() };
        let generator = generator_name(brewery.name.as_deref(), index);
        let wanted = |quantity| Wanted::Quantity { quantity, generator: generator.clone() };
        let unsupported =
            |cell, feature| self.blame(cell, Cause::Unsupported { generator: generator.clone(), row: None, feature });
        let mut set = |quantity: Quantity, cell: &str, value: Signed| {
            let found = excerpt(&value.as_coefficient());
            quantity.set(&mut brewery, value).map_err(|fault| match (quantity, fault) {
                (Quantity::Minimum, NumberError::Negative) => unsupported(row.text, Feature::NegativeMinimum),
                _ => self.blame(cell, Cause::Number { wanted: wanted(quantity), found, fault }),
            })
        };

        let own_terms;
        let (terms, formula) = match self.costs.curve {
            Curve::Terms(ref terms) => (terms, row.text),
            Curve::Formulas(column) => {
                let cell = row.cells[column];
                if has_valve_point(cell) {
                    return Err(unsupported(cell, Feature::ValvePoint));
                }
                own_terms = self.terms_in(cell, self.sheet.headings[column].is_incremental)?;
                (&own_terms, cell)
            }
        };
        let cell_of = |term: &Term| term.columns.last().map_or(formula, |&column| row.cells[column]);
        for term in terms.iter().filter(|term| term.power >= Quantity::COSTS.len()) {
            if !self.value(row, term, &Wanted::Formula)?.is_zero() {
                return Err(unsupported(cell_of(term), Feature::Cubic));
            }
        }
        for (power, quantity) in Quantity::COSTS.into_iter().enumerate() {
            let mut alike = terms.iter().filter(|term| term.power == power);
            let values: Vec<_> =
                alike.clone().map(|it| self.value(row, it, &wanted(quantity))).collect::<Result<_, _>>()?;
            set(quantity, alike.next().map_or(formula, cell_of), Signed::total(&Fraction::default(), values.iter()))?;
        }
        for (quantity, column) in [(Quantity::Minimum, self.min), (Quantity::Cap, Some(self.cap))] {
            if let Some(cell) = column.map(|column| row.cells[column]) {
                set(quantity, cell, self.number(cell, &wanted(quantity))?)?;
            }
        }
        Ok(brewery)
    }
}

/// A bare number would read as an amount in a sentence or a label.
fn readable_name(name: &str) -> String {
    if name.len() < MAX_NAME_CHARS && name.bytes().all(|byte| byte.is_ascii_digit()) {
        format!("G{name}")
    } else {
        name.to_owned()
    }
}
