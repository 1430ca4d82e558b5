//! Turns a table's columns into generators, and gathers the notes and doubts that arise on the way.

use super::exercise::demand_in;
use super::formulas::numbers::DecimalMarks;
use super::generators::{Habits, Mapped};
use super::mapping::costs::Curve;
use super::mapping::roles::Roles;
use super::mapping::side_lines::SideLines;
use super::mapping::totals::rows_to_use;
use super::records::setting::{Setting, read_roles};
use super::records::sheet::{Layout, Sheet};
use super::records::split::{Delimiter, content};
use super::serving::{ask_for_demand, read_demand, serving};
use super::words::{feature_in, simplified};
use crate::formats::source::body::{Body, Given};
use crate::formats::source::cause::Cause;
use crate::formats::source::cells::is_digit;
use crate::formats::source::doubt::{Doubt, Doubts};
use crate::formats::source::error::{ReadError, end_of, excerpt};
use crate::formats::source::expected::Expected;
use crate::formats::source::grid::Sketch;
use crate::formats::source::note::{Note, Skips};
use crate::formats::source::places::{Kind, RecordSpan};
use crate::formats::source::role::Role;
use crate::instance::Id;
use crate::number::Exact;

/// Generators that were read from columns.
pub(crate) struct Fleet<'t> {
    pub mapped: Mapped<'t>,
    pub side_lines: SideLines<'t>,
    /// The row of each generator in service.
    pub in_service: Vec<usize>,
}

fn roles_of(sheet: &Sheet, side_lines: &SideLines, given: Option<&[Role]>) -> Result<Roles, ReadError> {
    let width = sheet.columns.len();
    let stated = side_lines.columns.as_ref().filter(|_| given.is_none());
    let place = stated.map_or(sheet.opening, |it| it.line);
    let headed = Roles::by_headings(sheet, side_lines.cost.is_some());
    let not_a_role = |word| ReadError::unexpected(sheet.text, word, Expected::Role).showing(headed.shown(sheet, &[]));
    let stated = stated.map(|it| read_roles(it.value).map_err(not_a_role)).transpose()?;
    match given.or(stated.as_deref()) {
        None => Ok(headed),
        Some(told) if told.len() == width => Ok(headed.overruled_by(told)),
        Some(told) => {
            let open: Vec<_> = (0..width).filter(|&at| !headed.is_used(at)).collect();
            Err(headed.ask(sheet, place, &open, |template| Cause::ColumnCount {
                count: width,
                found: told.len(),
                template,
            }))
        }
    }
}

/// The decimal marks that the numbers show beyond doubt.
fn decimal_marks_of(sheet: &Sheet, roles: &Roles, demand: Option<&Setting>) -> DecimalMarks {
    let has_numbers = |&at: &usize| {
        roles.roles[at] != Role::Name
            && (roles.is_used(at) || sheet.columns[at].heading.is_known() && !sheet.columns[at].is_for_names())
    };
    let cells = (0..sheet.columns.len()).filter(has_numbers).flat_map(|at| &sheet.columns[at].cells);
    let mut decimal_marks = DecimalMarks::default();
    cells.chain(demand.map(|it| &it.value)).chain(&sheet.other_numbers).for_each(|cell| decimal_marks.observe(cell));
    decimal_marks
}

/// With no line of its own, the demand is looked for in the sentences. The flag tells that it was found there.
fn side_lines_of<'t>(sheet: &Sheet<'t>) -> (SideLines<'t>, bool) {
    let mut side_lines = SideLines::of(sheet);
    let Some(number) = side_lines.demand.is_none().then(|| demand_in(sheet.text, &side_lines.others)).flatten() else {
        return (side_lines, false);
    };
    let says_no_more = |line: &&str| {
        line.as_bytes().as_ptr_range().contains(&number.as_ptr())
            && line.matches(is_digit).count() == number.matches(is_digit).count()
            && feature_in(&simplified(line)).is_none()
    };
    side_lines.others.retain(|line| !says_no_more(line));
    side_lines.demand = Some(Setting::of_demand(number, number, String::new()));
    (side_lines, true)
}

fn curve_of(sheet: &Sheet, roles: &mut Roles, side_lines: &SideLines) -> Result<Curve, ReadError> {
    let decimal_marks = decimal_marks_of(sheet, roles, side_lines.demand.as_ref());
    let curve = match &side_lines.cost {
        Some(line) => Curve::by_line(sheet, roles, line, decimal_marks),
        None => Curve::by_roles(sheet, roles),
    };
    curve.map_err(|error| if error.columns.is_empty() { error.showing(roles.shown(sheet, &[])) } else { error })
}

impl<'t> Fleet<'t> {
    pub fn read(mut sheet: Sheet<'t>, given: Given) -> Result<(Body<'t>, Self), ReadError> {
        let (mut side_lines, has_prose_demand) = side_lines_of(&sheet);
        if let Some(fault) = sheet.fault.take().or(side_lines.fault.take()) {
            // With the columns on show, their roles can be chosen for the grid all the same.
            let roles = roles_of(&sheet, &side_lines, given.columns);
            return Err(fault.showing(
                roles.map_or_else(|it| it.columns, |it| it.shown(&sheet, &Vec::from_iter(it.left_out(&sheet)))),
            ));
        }
        let mut roles = roles_of(&sheet, &side_lines, given.columns)?;
        roles.check_single(&sheet)?;
        let curve = curve_of(&sheet, &mut roles, &side_lines)?;
        roles.apply_price(&sheet);
        let open = roles.open(&sheet, side_lines.has_whole_cost())?;
        let columns = roles.shown(&sheet, &open);

        let decimal_marks = decimal_marks_of(&sheet, &roles, side_lines.demand.as_ref());
        let mapped = Mapped { sheet, roles, curve, decimal_marks, incremental_title: side_lines.incremental_title };
        let mut fleet = Self { mapped, side_lines, in_service: Vec::new() };
        match fleet.read_rows(given.demand, &open) {
            Ok(mut body) => {
                body.mapping.get_or_insert_default().columns = columns;
                body.is_proposal |= fleet.mapped.sheet.is_joined || has_prose_demand || !body.doubts.is_empty();
                Ok((body, fleet))
            }
            Err(error) => Err(error.showing(columns)),
        }
    }

    fn read_rows(&mut self, given_demand: Option<&Exact>, open: &[usize]) -> Result<Body<'t>, ReadError> {
        let (mapped @ Mapped { sheet, roles, .. }, side_lines) = (&self.mapped, &self.side_lines);
        if side_lines.has_whole_cost() {
            mapped.check_title(&mapped.curve.terms)?;
        }
        let (mut skips, mut doubts) = (Skips::default(), Doubts::new(sheet.text));
        side_lines.weigh(sheet, &mut skips, &mut doubts);
        let rows = rows_to_use(sheet, roles, mapped.decimal_marks, &side_lines.kept, &mut doubts);

        let (mut breweries, mut spans, mut unlimited, mut habits) =
            (Vec::new(), Vec::new(), Vec::new(), Habits::default());
        for &row in &rows {
            if mapped.is_in_service(row)? {
                let index = breweries.len();
                spans.push(RecordSpan { kind: Kind::Brewery, index, part: sheet.rows[row] });
                unlimited.extend(mapped.is_unlimited(row).then_some(Id(index)));
                breweries.push(mapped.generator(row, index, &mut habits)?);
                self.in_service.push(row);
            }
        }
        if breweries.is_empty() {
            return Err(ReadError::ended(sheet.text, Expected::Generator));
        }
        let demand = match (given_demand, &side_lines.demand) {
            (Some(demand), _) => demand.clone(),
            (None, Some(setting)) => read_demand(sheet.text, setting, mapped.decimal_marks, &mut doubts)?,
            (None, None) => {
                let end = end_of(sheet.rows[sheet.rows.len() - 1]);
                return Err(ask_for_demand(sheet.text, end, &breweries, unlimited.is_empty()));
            }
        };
        spans.extend(side_lines.demand.as_ref().map(|it| RecordSpan { kind: Kind::Store, index: 0, part: it.line }));

        if let Some(cell) = self.open_mark() {
            doubts.add(cell, |line| Doubt::Mark { line, found: excerpt(cell) });
        }
        let (names, count) = (roles.passed_over(sheet, open), rows.len() - breweries.len());
        let body = serving(demand, breweries, unlimited);
        let notes = [
            (!names.is_empty()).then_some(Note::UnusedColumns { names }),
            roles.find(Role::Price).map(|column| Note::FuelPrice { heading: sheet.title(column) }),
            (count > 0).then_some(Note::OutOfService { count }),
        ];
        let notes = skips.into_notes().into_iter().chain(notes.into_iter().flatten()).collect();
        let (doubts, mut origins) = doubts.finish();
        let doubts = open.iter().map(|&at| roles.doubt_about(sheet, at)).chain(doubts).collect();
        origins.unused.extend(open.iter().filter(|&&at| !roles.is_used(at)).map(|&at| sheet.columns[at].title));
        origins.cells = self.in_service.iter().map(|&row| mapped.origins(row)).collect();
        Ok(Body { opening: sheet.opening, spans, notes, doubts, origins, is_proposal: habits.has_odd_name, ..body })
    }

    /// The first number whose point may set thousands apart. Where commas part the cells, a point hardly does.
    fn open_mark(&self) -> Option<&'t str> {
        let Mapped { sheet, roles, decimal_marks, .. } = &self.mapped;
        let is_free = matches!(sheet.layout, Layout::Table { delimiter, .. } if delimiter != Delimiter::Mark(','));
        let columns = (0..sheet.columns.len()).filter(|&at| roles.is_used(at) && roles.roles[at] != Role::Name);
        let cells = columns.flat_map(|at| self.in_service.iter().map(move |&row| sheet.columns[at].cells[row]));
        let mut cells = cells.chain(self.side_lines.demand.as_ref().map(|it| it.value));
        cells.find(|cell| decimal_marks.is_guess(cell) && (is_free || content(cell).ends_with('0')))
    }

    /// Whatever can be made of a table that is refused, for the user to complete.
    pub fn sketch(sheet: Sheet<'t>) -> Sketch<'t> {
        let (side_lines, _) = side_lines_of(&sheet);
        let by_headings = |_| Roles::by_headings(&sheet, side_lines.cost.is_some());
        let mut roles = roles_of(&sheet, &side_lines, None).unwrap_or_else(by_headings);
        let curve = curve_of(&sheet, &mut roles, &side_lines).unwrap_or_default();
        roles.apply_price(&sheet);
        let decimal_marks = decimal_marks_of(&sheet, &roles, side_lines.demand.as_ref());
        let (mut sketch, mut doubts) = (Sketch::default(), Doubts::new(sheet.text));
        side_lines.weigh(&sheet, &mut Skips::default(), &mut doubts);
        let rows = rows_to_use(&sheet, &roles, decimal_marks, &side_lines.kept, &mut doubts);
        let (mapped, mut habits) =
            (Mapped { sheet, roles, curve, decimal_marks, incremental_title: None }, Habits::default());
        for row in rows.into_iter().filter(|&row| mapped.is_in_service(row) != Ok(false)) {
            sketch.push(mapped.grid_row(row, &mut habits), mapped.origins(row));
        }
        (sketch.origins.unused, sketch.origins.guessed) = (doubts.unused, doubts.guessed);
        let has_numbers = sketch.grid.rows.iter().flat_map(|row| &row.cells).any(|cell| cell.contains(is_digit));
        if has_numbers { sketch } else { Sketch::default() }.with_demand(side_lines.demand.map(|it| it.value))
    }
}
