//! Reads a sheet's stores and paths, and has its other columns read as a table.

use super::find::{StoreSheet, path_in, record};
use crate::formats::dispatch::{
    Cells, DecimalMarks, Delimiter, Fleet, Heading, Layout, Sense, Setting, Sheet, content, is_empty, unguarded,
};
use crate::formats::source::body::{Body, Given, is_fit_name};
use crate::formats::source::cause::Cause;
use crate::formats::source::cells::opens_number;
use crate::formats::source::doubt::Doubt;
use crate::formats::source::error::{Place, ReadError, end_of, excerpt};
use crate::formats::source::expected::Expected;
use crate::formats::source::note::Note;
use crate::formats::source::places::{Kind, RecordSpan};
use crate::formats::source::role::Role;
use crate::instance::{Id, Limit, MAX_NAME_CHARS, Path, Store};
use crate::number::{Exact, NumberError};

/// What stands in a cell for a brewery or a store with no name, such as `(S3)`.
pub(super) fn placeholder(letter: char, index: usize) -> String {
    format!("({letter}{})", Id(index))
}

fn name_in(cell: &str) -> Option<String> {
    let content = content(cell);
    let inside = content.strip_prefix(['(']).and_then(|rest| rest.strip_prefix(['B', 'S'])?.strip_suffix(')'));
    let is_placeholder = inside.is_some_and(|number| number.parse::<usize>().is_ok());
    (!content.is_empty() && !is_placeholder).then(|| unguarded(&content).to_owned())
}

/// With no other maximum, a, b and c mean what they do in the problem. Tells whether they do.
fn apply_letters(columns: &mut [Cells]) -> bool {
    let place_of = |letter| {
        columns.iter().position(|column| column.heading.sense == Sense::Letter && column.heading.key == letter)
    };
    let has_maximum = columns.iter().any(|column| {
        matches!(column.heading.sense, Sense::Is(Role::Pmax) | Sense::Perhaps(Role::Pmax) | Sense::Misfit(Role::Pmax))
    });
    let ([Some(a), Some(b), Some(c)], false) = (["a", "b", "c"].map(place_of), has_maximum) else { return false };
    for (at, role) in [(a, Role::C2), (b, Role::C1), (c, Role::Pmax)] {
        columns[at].heading = Heading::of(role.name());
    }
    true
}

/// The table's reader speaks of generators.
fn for_breweries(mut error: ReadError) -> ReadError {
    if let Cause::Number { expected, .. } | Cause::Unexpected { expected, .. } = &mut *error.cause
        && let Expected::Quantity { quantity, generator } = expected
    {
        *expected = Expected::InSheet { quantity: *quantity, brewery: std::mem::take(generator) };
    }
    error
}

impl<'t> StoreSheet<'t> {
    fn blame(&self, part: &str, cause: impl Into<Cause>) -> ReadError {
        ReadError::at(self.text, part, cause)
    }

    /// What a message calls a store.
    fn title(&self, column: usize) -> String {
        name_in(self.headings.cells[column]).map_or_else(|| format!("#{}", column + 1), |name| excerpt(&name))
    }

    /// The cell for a path, if the row is long enough to have one.
    pub fn path_cell(&self, row: usize, store: usize) -> Option<&'t str> {
        record(self.rows.get(row)?, self.delimiter).cells.get(*self.store_columns().get(store)?).copied()
    }

    fn check_frame(&self, stores: &[usize]) -> Result<&[&'t str], ReadError> {
        let Some(capacities) = &self.capacities else { return Err(ReadError::ended(self.text, Expected::CapacityRow)) };
        Limit::SheetStores.admit_so_far(stores.len()).map_err(|cause| self.blame(self.headings.text, cause))?;
        let (count, found) = (self.headings.cells.len(), capacities.filled_width());
        Limit::Columns
            .admit_so_far(count.saturating_sub(stores.len()).min(self.headings.filled_width()))
            .map_err(|cause| self.blame(self.headings.text, cause))?;
        if found > count {
            return Err(self.blame(capacities.text, Cause::RowLength { count, found, may_be_spaces: false }));
        }
        let headings = &self.headings.cells;
        let is_second = |at: usize| headings[..at].iter().any(|other| other.eq_ignore_ascii_case(headings[at]));
        let lacks_room = |&at: &usize| {
            self.has_only_paths[at]
                && stores.binary_search(&at).is_err()
                && (matches!(self.sense_of(at), Sense::Unknown | Sense::Harmless | Sense::Claims(_)) || is_second(at))
        };
        if let Some(at) = (1..count).find(lacks_room) {
            return Err(ReadError::unexpected(
                self.text,
                capacities.cells[at],
                Expected::StoreCapacity { store: self.title(at) },
            ));
        }
        if let Some(row) = self.stray_row.or(self.rows.is_empty().then_some(capacities.text)) {
            return Err(ReadError::unexpected(self.text, row, Expected::BreweryRows));
        }
        // Names such as #1 are common, but so is a # that puts a row out of use.
        let is_hashed =
            |line: &&&str| line.strip_prefix('#').is_some_and(|rest| rest.starts_with(char::is_alphanumeric));
        if let Some(line) =
            self.side_lines.iter().filter(is_hashed).find(|line| record(line, self.delimiter).cells.len() > 3)
        {
            return Err(ReadError::unexpected(self.text, line, Expected::NameOrComment));
        }
        Limit::Breweries.admit(self.rows.len()).map_err(|cause| self.blame(self.rows[self.rows.len() - 1], cause))?;
        Ok(&capacities.cells)
    }

    /// Gives the paths, each from its row, and the columns that are no stores.
    fn cut_rows(&self, stores: &[usize]) -> Result<(Vec<Path>, Vec<Cells<'t>>), ReadError> {
        let width = self.headings.cells.len();
        let own: Vec<_> = (0..self.headings.filled_width()).filter(|at| stores.binary_search(at).is_err()).collect();
        let mut columns: Vec<_> = own.iter().map(|&at| Cells::headed(self.headings.cells[at])).collect();
        let (mut paths, last) = (Vec::new(), own.iter().chain(stores).max().copied().unwrap_or(0));
        for (brewery, &line) in self.rows.iter().enumerate() {
            let row = record(line, self.delimiter);
            // A comma in a number, or a space in a name, moves all the cells after it.
            let found = if self.delimiter == Delimiter::Mark(',') { row.cells.len() } else { row.filled_width() };
            if found > width || row.filled_width() > last + 1 || (found < width && !self.delimiter.is_mark()) {
                let (count, may_be_spaces) = (if found > width { width } else { last + 1 }, !self.delimiter.is_mark());
                return Err(self.blame(line, Cause::RowLength { count, found, may_be_spaces }));
            }
            let cell = |at: usize| row.cells.get(at).copied().unwrap_or(end_of(line));
            columns.iter_mut().zip(&own).for_each(|(column, &at)| column.cells.push(cell(at)));
            for (store, &at) in stores.iter().enumerate().take_while(|&(_, &at)| at < row.cells.len()) {
                let (store_name, found) = (|| self.title(at), || excerpt(&content(cell(at))));
                match path_in(cell(at)) {
                    Some(has_path) => paths.extend(has_path.then_some(Path { brewery, store })),
                    None if opens_number(found().trim_start_matches(['$', '€', '£', '¥'])) => {
                        return Err(self.blame(cell(at), Cause::PathNumber { store: store_name(), found: found() }));
                    }
                    None => {
                        return Err(ReadError::unexpected(
                            self.text,
                            cell(at),
                            Expected::PathMark { store: store_name() },
                        ));
                    }
                }
            }
            Limit::Paths.admit_so_far(paths.len()).map_err(|cause| self.blame(line, cause))?;
        }
        Ok((paths, columns))
    }

    fn store(&self, column: usize, cell: &str, marks: DecimalMarks) -> Result<Store, ReadError> {
        let (heading, expected) =
            (self.headings.cells[column], || Expected::StoreCapacity { store: self.title(column) });
        let name = name_in(heading);
        if !name.as_deref().is_none_or(is_fit_name) {
            return Err(ReadError::unexpected(self.text, heading, Expected::GeneratorName { most: MAX_NAME_CHARS }));
        }
        match marks.read(&content(cell), expected).map_err(|cause| self.blame(cell, cause))? {
            room if room.is_negative() => Err(self.blame(
                cell,
                Cause::Number { expected: expected(), found: excerpt(cell), fault: NumberError::Negative },
            )),
            room => Ok(Store { d: room.size, name }),
        }
    }

    pub fn read(&self, told: Option<&[Role]>) -> Result<(Body<'t>, Fleet<'t>), ReadError> {
        let stores = self.store_columns();
        let capacities = self.check_frame(&stores)?;
        let (paths, mut columns) = self.cut_rows(&stores)?;
        if columns.is_empty() {
            return Err(ReadError::unexpected(self.text, self.headings.text, Expected::Headings));
        }
        let is_instructed = told.is_some()
            || self.side_lines.iter().any(|line| Setting::of(line).is_some_and(|setting| setting.gives_roles()));
        let has_letters = !is_instructed && apply_letters(&mut columns);
        // The first column has the word "capacity", so whatever heads it, it is for names.
        if !columns.iter().any(Cells::is_for_names)
            && columns[0].heading.quantity().is_none()
            && columns[0].heading.sense != Sense::Letter
        {
            columns[0].heading = Heading::of("name");
        }
        let frame = Vec::from_iter(columns.last().map(|column| column.title));
        let sheet = Sheet {
            text: self.text,
            opening: self.headings.text,
            columns,
            rows: self.rows.clone(),
            side_lines: self.side_lines.clone(),
            layout: Layout::Table { delimiter: self.delimiter, frame },
            is_joined: false,
            other_numbers: stores.iter().map(|&at| capacities[at]).collect(),
            fault: None,
        };
        let (mut body, fleet) =
            Fleet::read(sheet, Given { demand: Some(&Exact::default()), columns: told }).map_err(for_breweries)?;
        if let Some(demand) = &fleet.side_lines.demand {
            return Err(ReadError::unexpected(self.text, demand.line, Expected::SingleLine));
        }

        let marks = fleet.mapped.decimal_marks;
        body.draft.stores = stores.iter().map(|&at| self.store(at, capacities[at], marks)).collect::<Result<_, _>>()?;
        let in_use = |path: Path| Some(Path { brewery: fleet.in_service.binary_search(&path.brewery).ok()?, ..path });
        body.draft.paths = paths.into_iter().filter_map(in_use).collect();
        for (brewery, &row) in body.draft.breweries.iter_mut().zip(&fleet.in_service) {
            brewery.name = fleet.mapped.cell(row, Role::Name).filter(|cell| !is_empty(cell)).and_then(name_in);
        }
        let of_store = |(index, &at): (usize, &usize)| RecordSpan { kind: Kind::Store, index, part: capacities[at] };
        let whole_row =
            self.capacities.iter().map(|row| RecordSpan { kind: Kind::Capacities, index: 0, part: row.text });
        body.spans.extend(stores.iter().enumerate().map(of_store).chain(whole_row));
        body.notes.extend(has_letters.then_some(Note::ContestLetters));
        let is_open =
            |cell: &&str| marks.is_guess(cell) && (self.delimiter != Delimiter::Mark(',') || cell.ends_with('0'));
        if let Some(cell) = stores.iter().map(|&at| capacities[at]).find(is_open) {
            body.doubts.push(Doubt::Mark { line: Place::of(self.text, cell).line, found: excerpt(cell) });
        }
        Ok((Body { is_dispatch: false, is_proposal: !body.doubts.is_empty(), ..body }, fleet))
    }
}
