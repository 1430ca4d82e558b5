//! Cuts a delimited table into columns.

use super::header::{Start, is_units};
use super::lines::is_comment;
use super::setting::Setting;
use super::sheet::{Cells, Layout, Sheet};
use super::split::{Delimiter, Record, content, is_empty, is_name};
use crate::formats::dispatch::words::heading::{Heading, Sense};
use crate::formats::dispatch::words::title::{is_declaration, is_total};
use crate::formats::dispatch::words::{feature_in, is_among, simplified};
use crate::formats::source::cause::Cause;
use crate::formats::source::cells::{cells, opens_number, whole_lines};
use crate::formats::source::error::{ReadError, after, end_of};
use crate::formats::source::expected::Expected;
use crate::formats::source::role::Role;
use crate::instance::{Limit, MAX_COLUMNS};

struct Cutter<'t> {
    text: &'t str,
    delimiter: Delimiter,
    columns: Vec<Cells<'t>>,
    /// How many cells the headings have, with empty ones at the end.
    header_length: usize,
    frame: Vec<&'t str>,
    rows: Vec<&'t str>,
    has_units: bool,
    is_gams: bool,
    fault: Option<ReadError>,
}

pub(super) fn cut_table<'t>(text: &'t str, lines: &[&'t str], start: Start<'t>) -> Result<Sheet<'t>, ReadError> {
    let Start { delimiter, line: first, header, width, .. } = start;
    let opening = lines[first];
    Limit::Columns.admit_so_far(width).map_err(|cause| ReadError::at(text, opening, cause))?;
    let titles = header.as_ref().map_or_else(|| vec![&opening[..0]; width], |it| it.cells[..width].to_vec());
    let mut cutter = Cutter {
        text,
        delimiter,
        columns: titles.iter().copied().map(Cells::headed).collect(),
        header_length: header.as_ref().map_or(MAX_COLUMNS, |it| it.cells.len()),
        frame: Vec::new(),
        rows: Vec::new(),
        has_units: false,
        is_gams: lines[..first].iter().any(|line| is_declaration(line)),
        fault: None,
    };
    if header.is_some() {
        let rule = whole_lines(after(text, opening)).next().filter(|it| !it.contains(char::is_alphanumeric));
        let dashes = rule.and_then(|rule| Record::of(rule, delimiter).cells.get(width - 1).copied());
        cutter.frame.extend([titles[width - 1]].into_iter().chain(dashes.filter(|it| it.contains('-'))));
    }
    let mut side_lines = Vec::new();
    for (at, &line) in lines.iter().enumerate().filter(|&(at, _)| at != first || header.is_none()) {
        if !cutter.take(line, at < first)? {
            side_lines.push(line);
        }
    }
    let Cutter { columns, frame, rows, mut fault, .. } = cutter;
    // Names such as #1 are common, but so is a # that puts a row out of use.
    let is_hashed = |cell: &&&str| cell.starts_with('#');
    if let Some(cell) =
        columns[0].cells.iter().find(is_hashed).filter(|_| !columns[0].cells.iter().all(|it| is_hashed(&it)))
    {
        fault.get_or_insert(ReadError::unexpected(text, cell, Expected::NameOrComment));
    }
    if rows.is_empty() {
        return Err(fault.unwrap_or_else(|| ReadError::ended(text, Expected::Generator)));
    }
    let layout = Layout::Table { delimiter, frame };
    Ok(Sheet { text, opening, columns, rows, side_lines, layout, is_joined: false, other_numbers: Vec::new(), fault })
}

impl<'t> Cutter<'t> {
    /// Files a line if it is a row, and tells whether it was.
    fn take(&mut self, line: &'t str, is_above: bool) -> Result<bool, ReadError> {
        let is_hashed_name = self.columns[0].is_for_names() && line.strip_prefix('#').is_some_and(opens_number);
        if (is_comment(line) && !is_hashed_name) || Setting::of(line).is_some() {
            return Ok(false);
        }
        let mut record = Record::of_width(line, self.delimiter, self.columns.len());
        if !self.is_row(&record, is_above) {
            return Ok(false);
        }
        if is_above {
            self.fault.get_or_insert_with(|| ReadError::unexpected(self.text, line, Expected::Headings));
            return Ok(false);
        }
        if self.rows.is_empty() && !self.has_units && self.lacks_heading_for_names(line) {
            self.columns.insert(0, Cells::headed(&self.columns[0].title[..0]));
            self.header_length += 1;
            record = Record::of_width(line, self.delimiter, self.columns.len());
        }
        if !self.fits(&record) {
            self.refuse_width(&record);
            // Which cell belongs to which column is not known, but for a name.
            record.cells.truncate(usize::from(is_name(record.cells[0])));
            record.cells.resize(self.columns.len(), end_of(line));
        }
        if self.rows.is_empty() && !self.has_units && is_units(&record) {
            for (column, unit) in self.columns.iter_mut().zip(&record.cells) {
                column.heading = Heading::of(&format!("{} ({})", content(column.title), content(unit)));
            }
            self.frame.push(record.cells[self.columns.len() - 1]);
            self.has_units = true;
        } else {
            self.columns.iter_mut().zip(&record.cells).for_each(|(column, cell)| column.cells.push(cell));
            self.rows.push(line);
            Limit::Generators.admit_so_far(self.rows.len()).map_err(|cause| ReadError::at(self.text, line, cause))?;
        }
        Ok(true)
    }

    /// As in GAMS and R, where the first row has a name and then a number for each heading.
    fn lacks_heading_for_names(&self, line: &str) -> bool {
        let (first, width) = (&self.columns[0].heading, self.columns.len());
        let row = Record::of_width(line, self.delimiter, width + 1);
        let is_over_numbers = match first.sense {
            Sense::Unknown => {
                !self.delimiter.is_mark() && Record::of_width(line, self.delimiter, width).cells.len() > width
            }
            sense => sense == Sense::Letter || first.quantity().is_some(),
        };
        let has_place = self.columns.iter().any(|column| column.is_for_names() || is_empty(column.title));
        is_over_numbers && !has_place && row.filled_width() == width + 1 && is_name(row.cells[0])
    }

    /// Anything that may be a row counts as one, so that a damaged row is refused rather than skipped.
    fn is_row(&self, record: &Record, is_above: bool) -> bool {
        let filled: Vec<_> = record.cells.iter().map(|cell| content(cell)).filter(|cell| !cell.is_empty()).collect();
        let numbers = cells(record.text).filter(|cell| opens_number(cell)).take(MAX_COLUMNS).count();
        if is_above {
            return filled.len() == self.columns.len() && numbers >= filled.len().max(3) - 1;
        }
        let first = filled.first().map_or("", |cell| cell);
        let has_cells = match self.delimiter {
            Delimiter::Mark(_) => filled.len() > 1,
            _ => filled.len() == self.columns.len() && (numbers > 0 || is_units(record)),
        };
        let is_quoted_text = filled.len() == 1 && record.text.trim_start().starts_with('"') && !opens_number(first);
        let is_note =
            simplified(first).split_once(':').is_some_and(|(label, _)| is_among("source note 注 来源", label));
        let is_apart = !self.fits(record) && (is_total(first) || (record.text.contains('=') && !opens_number(first)));
        // Such as "Losses 25".
        let is_apart = is_apart || (numbers == 1 && filled.len() <= 2 && feature_in(&simplified(first)).is_some());
        // Markdown strikes a row through with tildes, and GAMS makes a comment of it with a star.
        let is_struck = first.starts_with("~~") || (self.is_gams && first.starts_with('*'));
        (has_cells || numbers > 1 || opens_number(first)) && !is_note && !is_quoted_text && !is_apart && !is_struck
    }

    fn fits(&self, record: &Record) -> bool {
        let count = self.columns.len();
        // A decimal comma that was taken for a delimiter could hide behind an empty last column.
        let may_be_shifted = self.delimiter == Delimiter::Mark(',') && !self.columns[count - 1].heading.is_known();
        let is_long = record.filled_width() > count || (may_be_shifted && record.cells.len() > self.header_length);
        !is_long && record.cells.len() >= count
    }

    fn refuse_width(&mut self, record: &Record) {
        let count = self.columns.len();
        let found = if record.filled_width() > count { record.filled_width() } else { record.cells.len() };
        let may_be_spaces = found > count && !self.delimiter.is_mark();
        let cause = Cause::RowLength { count, found, may_be_spaces };
        self.fault.get_or_insert_with(|| ReadError::at(self.text, record.text, cause));
    }
}

/// Turns a table that has a column for each generator, which its first column shows by naming a limit and more.
pub(super) fn upright(mut sheet: Sheet<'_>) -> Sheet<'_> {
    if sheet.rows.len() > MAX_COLUMNS || sheet.columns.len() < 2 {
        return sheet;
    }
    let mut columns: Vec<_> = sheet.columns[0].cells.iter().copied().map(Cells::headed).collect();
    let has_limit = columns.iter().any(|it| matches!(it.heading.sense, Sense::Is(Role::Pmin | Role::Pmax)));
    let known = |columns: &[Cells]| columns.iter().filter(|it| it.heading.is_known()).count();
    if !has_limit || known(&columns) < 2 || sheet.columns.iter().any(|it| it.heading.sense == Sense::Is(Role::Pmax)) {
        return sheet;
    }
    for (row, column) in columns.iter_mut().enumerate() {
        column.cells = sheet.columns[1..].iter().map(|it| it.cells[row]).collect();
    }
    if !is_empty(sheet.columns[1].title) {
        let cells = sheet.columns[1..].iter().map(|it| it.title).collect();
        columns.insert(0, Cells { title: sheet.columns[0].title, heading: Heading::of("name"), cells });
    }
    sheet.rows = columns[1].cells.iter().map(|cell| if cell.is_empty() { sheet.opening } else { cell }).collect();
    sheet.layout = Layout::Blocks(columns.iter().map(|it| it.cells.clone()).collect());
    Sheet { columns, ..sheet }
}
