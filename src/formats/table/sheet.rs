//! Finds the parts of a table: its headings, its rows, and the lines around them.

use super::header::{find_header, headings_of, is_comment, is_understood};
use super::setting::Setting;
use super::side_line::{bears_on_cost, sets_a_value};
use super::split::{Delimiter, Record, content, is_empty};
use crate::formats::cause::Cause;
use crate::formats::cells::{cells, opens_number, whole_lines};
use crate::formats::error::{ReadError, after, excerpt, offset_in};
use crate::formats::heading::{Heading, Role, is_among, is_incremental, key_and_unit, mentions, simplified};
use crate::formats::note::Skips;
use crate::formats::wanted::Wanted;
use crate::instance::{Limit, MAX_COLUMNS};

pub(super) struct Sheet<'t> {
    pub text: &'t str,
    pub delimiter: Delimiter,
    pub header: Record<'t>,
    pub headings: Vec<Heading>,
    /// The rows under the headings that hold units, or Markdown's dashes.
    pub frame: Vec<Record<'t>>,
    pub rows: Vec<Record<'t>>,
    pub demand: Option<Setting<'t>>,
    pub cost: Option<Setting<'t>>,
    pub incremental_title: Option<&'t str>,
}

impl<'t> Sheet<'t> {
    pub fn read(text: &'t str, skips: &mut Skips) -> Result<Self, ReadError> {
        let no_header = || {
            let first = whole_lines(text).find(|line| !is_comment(line) && Setting::of(line).is_none());
            first.map_or_else(
                || ReadError::ended(text, Wanted::Headings),
                |it| ReadError::unexpected(text, it, Wanted::Headings),
            )
        };
        let (delimiter, header) = find_header(text).ok_or_else(no_header)?;
        if header.filled_width() > MAX_COLUMNS {
            return Err(ReadError::at(text, header.text, Limit::Columns.exceeded_by(format!("≥ {}", MAX_COLUMNS + 1))));
        }
        let headings = headings_of(&header);
        let mut sheet = Self {
            text,
            delimiter,
            header,
            headings,
            frame: vec![],
            rows: vec![],
            demand: None,
            cost: None,
            incremental_title: None,
        };
        let mut taken = 0;
        for line in whole_lines(text) {
            if offset_in(text, line) >= taken {
                let part = sheet.take(line, skips)?;
                taken = offset_in(text, part) + part.len();
            }
        }
        // Names such as #1 are common, but so is a # that puts a row out of use.
        let is_hashed = |row: &&Record| row.cells[0].starts_with('#');
        match sheet.rows.iter().find(is_hashed) {
            Some(row) if !sheet.rows.iter().all(|it| is_hashed(&it)) => {
                Err(ReadError::unexpected(text, row.cells[0], Wanted::NameOrComment))
            }
            _ if sheet.rows.is_empty() => Err(ReadError::ended(text, Wanted::Generator)),
            _ => Ok(sheet),
        }
    }

    /// Files what starts with `line`, and returns its text.
    fn take(&mut self, line: &'t str, skips: &mut Skips) -> Result<&'t str, ReadError> {
        let text = self.text;
        if line.as_ptr() == self.header.text.as_ptr() {
            return Ok(self.header.text);
        }
        if let Some(setting) = Setting::of(line) {
            let slot = if setting.is_demand { &mut self.demand } else { &mut self.cost };
            let repeated = slot.replace(setting).map(|_| ReadError::unexpected(text, line, Wanted::SingleLine));
            return repeated.map_or(Ok(line), Err);
        }
        let side_line = || Err(ReadError::at(text, line, Cause::SideLine { found: excerpt(line.trim()) }));
        if !is_comment(line) && sets_a_value(line) {
            return side_line();
        }
        let is_title = offset_in(text, line) < offset_in(text, self.header.text);
        let record = self.record_at(line, is_title);
        let is_hashed_name = self.headings[0].role == Role::Name && line.strip_prefix('#').is_some_and(opens_number);
        if !record.text.contains(char::is_alphanumeric) {
            self.frame.extend(
                (!is_title && self.rows.is_empty() && line.contains('-') && self.frame.len() < 2).then_some(record),
            );
            return Ok(line);
        }
        if (is_comment(line) && !is_hashed_name) || !self.is_row(&record, is_title) {
            let words = if is_comment(line) { String::new() } else { simplified(line) };
            if bears_on_cost(&words) {
                return side_line();
            }
            self.incremental_title = self.incremental_title.or(is_incremental(&words).then_some(line));
            skips.add(text, line.trim());
            return Ok(line);
        }
        if is_title {
            return Err(ReadError::unexpected(text, line, Wanted::Headings));
        }
        self.check_width(&record)?;
        let part = record.text;
        if self.rows.is_empty() && self.frame.len() < 2 && is_units(&record) {
            let headed = self.header.cells.iter().zip(&record.cells).take(self.headings.len());
            let join = |(name, unit): (&&str, &&str)| Heading::of(&format!("{} ({})", content(name), content(unit)));
            self.headings = headed.map(join).collect();
            self.frame.push(record);
        } else {
            self.rows.push(record);
            Limit::Generators.admit_so_far(self.rows.len()).map_err(|cause| ReadError::at(text, line, cause))?;
        }
        Ok(part)
    }

    fn record_at(&self, line: &'t str, is_title: bool) -> Record<'t> {
        let source = if is_title || is_comment(line) { line } else { after(self.text, &line[..0]) };
        if let Delimiter::Mark(_) = self.delimiter {
            return Record::first_of(source, self.delimiter);
        }
        let wide = Record::first_of(source, Delimiter::Gap);
        if wide.cells.len() == self.headings.len() { wide } else { Record::first_of(source, Delimiter::Space) }
    }

    /// Anything that may be a row counts as one, so that a damaged row is refused rather than skipped.
    fn is_row(&self, record: &Record, is_title: bool) -> bool {
        let filled: Vec<_> = record.cells.iter().map(|cell| content(cell)).filter(|cell| !cell.is_empty()).collect();
        let numbers = cells(record.text).filter(|cell| opens_number(cell)).take(MAX_COLUMNS).count();
        if is_title {
            return filled.len() == self.headings.len() && numbers >= filled.len().max(3) - 1;
        }
        let first = filled.first().map_or("", |cell| cell);
        let has_cells = match self.delimiter {
            Delimiter::Mark(_) => filled.len() > 1,
            _ => filled.len() == self.headings.len() && (numbers > 0 || is_units(record)),
        };
        (has_cells || numbers > 1 || opens_number(first)) && !opens_footer(first)
    }

    fn check_width(&self, record: &Record) -> Result<(), ReadError> {
        let count = self.headings.len();
        // A decimal comma that was taken for a delimiter could hide behind an empty last column.
        let may_be_shifted = self.delimiter == Delimiter::Mark(',') && !is_understood(&self.headings[count - 1]);
        let is_long = record.filled_width() > count || (may_be_shifted && record.cells.len() > self.header.cells.len());
        if !is_long && record.cells.len() >= count {
            return Ok(());
        }
        let found = if record.filled_width() > count { record.filled_width() } else { record.cells.len() };
        let may_be_spaces = found > count && !matches!(self.delimiter, Delimiter::Mark(_));
        Err(ReadError::at(self.text, record.text, Cause::RowLength { count, found, may_be_spaces }))
    }

    /// A column's heading as it was typed.
    pub fn title(&self, column: usize) -> String {
        let cell = self.header.cells[column];
        if is_empty(cell) { format!("#{}", column + 1) } else { excerpt(&content(cell)) }
    }

    pub fn columns(&self, role: Role) -> impl Iterator<Item = usize> {
        (0..self.headings.len()).filter(move |&column| self.headings[column].role == role)
    }
}

fn is_units(record: &Record) -> bool {
    let is_unit = |cell: &str| {
        cell.is_empty() || cell == "-" || (!opens_number(cell) && (mentions("W / ( [", cell) || cell == "$"))
    };
    record.cells.iter().all(|cell| is_unit(&content(cell))) && record.text.contains('W')
}

/// Whether a line's first cell makes it a row of totals, or a note such as "Source: table 3".
fn opens_footer(cell: &str) -> bool {
    let cell = simplified(cell);
    let is_note = cell.split_once(':').is_some_and(|(label, _)| is_among("source note 注 来源", label));
    is_note || is_among("total totals sum subtotal average avg mean 合计 总计 小计 平均", &key_and_unit(&cell).0)
}
