//! Tells a sheet with stores from a table of generators, and finds its parts.

use crate::formats::dispatch::{
    Delimiter, Heading, Record, Sense, Setting, Subject, content, is_among, is_comment, is_empty, logical_lines,
    simplified,
};
use crate::formats::source::cells::{cells, opens_number};
use crate::formats::source::role::Role;
use crate::instance::{Limit, MAX_COLUMNS};

const CAPACITIES: &str = "capacity capacities 容量";
const DEMANDS: &str = "demand demands 需求 需求量 负荷";
/// The headings are looked for among this many lines.
const MAX_TITLE_LINES: usize = 100;

pub(crate) struct StoreSheet<'t> {
    pub text: &'t str,
    pub(super) delimiter: Delimiter,
    pub(super) headings: Record<'t>,
    pub(super) rows: Vec<&'t str>,
    /// It has a cell for each heading. A sheet that lacks it is still known by its paths.
    pub(super) capacities: Option<Record<'t>>,
    /// A row that stands below the capacities.
    pub(super) stray_row: Option<&'t str>,
    /// Titles, comments and settings.
    pub side_lines: Vec<&'t str>,
    /// For each column, whether it has a path, and nothing but marks for paths.
    pub(super) has_only_paths: Vec<bool>,
}

/// Whether a cell says that there is a path, if it says either.
pub(super) fn path_in(cell: &str) -> Option<bool> {
    if cell.is_empty() {
        return Some(false);
    }
    match &simplified(&content(cell))[..] {
        "1" | "x" | "×" | "✓" | "✔" | "✔\u{FE0F}" | "√" | "yes" | "true" => Some(true),
        "" | "0" | "no" | "false" => Some(false),
        _ => None,
    }
}

pub(super) fn is_filled(cell: &str) -> bool {
    !is_empty(cell) && cell != "-"
}

pub(super) fn record(line: &str, delimiter: Delimiter) -> Record<'_> {
    Record::up_to(line, delimiter, Limit::SheetStores.most() + MAX_COLUMNS)
}

/// A first word such as "Capacity" in `Capacity (L),,,1100`.
fn is_headed(line: &str, words: &str) -> bool {
    let first = cells(line).next().map(simplified).unwrap_or_default();
    is_among(words, first.trim_matches('*').split(['(', ':']).next().unwrap_or("")) && !line.contains('=')
}

/// As opposed to a title, a comment or a line such as `cost = …`.
fn is_row(line: &str, delimiter: Delimiter) -> bool {
    let start = Record::up_to(line, delimiter, 1);
    let is_setting = !start.cells[0].starts_with('"') && line.contains('=') && Setting::of(line).is_some();
    !is_comment(line) && !is_setting && start.cells.iter().filter(|cell| !is_empty(cell)).nth(1).is_some()
}

/// Headings for groups of columns, as in `,Cost,,,Depots,`, leave most cells empty.
fn is_band(headings: &Record) -> bool {
    headings.cells.iter().filter(|cell| !is_empty(cell)).count() < 3 && headings.cells.len() > 4
}

impl<'t> StoreSheet<'t> {
    pub fn find(text: &'t str, has_demand: bool) -> Option<Self> {
        let lines = logical_lines(text).ok()?;
        let last = lines.iter().rposition(|line| is_headed(line, CAPACITIES) || is_headed(line, DEMANDS));
        let sets_demand =
            |(at, line): (usize, &&str)| Some(at) != last && Setting::about(line, Subject::Demand).is_some();
        let has_demand = has_demand || lines.iter().enumerate().any(sets_demand);
        if last.is_none() && has_demand {
            return None;
        }
        // Without a row of capacities, only marks tell a sheet, and spaces leave no empty cells for them.
        let delimiters = Delimiter::ALL.into_iter().filter(|delimiter| last.is_some() || delimiter.is_mark());
        let mut sheets = delimiters.filter_map(|delimiter| Self::cut(text, &lines, last, delimiter));
        // Beside a demand, the last row may be that of a generator with such a name.
        sheets.find(|sheet| {
            sheet.has_stores() && (!has_demand || sheet.store_columns().iter().any(|&at| sheet.is_for_paths(at)))
        })
    }

    fn cut(text: &'t str, lines: &[&'t str], last: Option<usize>, delimiter: Delimiter) -> Option<Self> {
        let end = last.unwrap_or(lines.len());
        let mut capacities = last.map(|last| record(lines[last], delimiter));
        let least_width = capacities.as_ref().map_or(2, Record::filled_width);
        let candidates = (0..end.min(MAX_TITLE_LINES)).filter(|&at| least_width > 1 && is_row(lines[at], delimiter));
        let (first, headings) = candidates.map(|at| (at, record(lines[at], delimiter))).find(|(_, headings)| {
            let is_known = |cell: &&str| !opens_number(cell) && Heading::of(&content(cell)).is_known();
            let has_known = || headings.cells.iter().take(MAX_COLUMNS).any(is_known);
            let width = headings.cells.len();
            if delimiter.is_mark() {
                width > 2 && (headings.filled_width() >= least_width || has_known()) && !is_band(headings)
            } else {
                width > least_width && has_known()
            }
        })?;
        let width = headings.cells.len();
        if let Some(Record { cells, text }) = &mut capacities {
            // Spaces cannot show empty cells, so the stores are the last columns.
            let (at, missing) = (if delimiter.is_mark() { cells.len() } else { 1 }, width.saturating_sub(cells.len()));
            cells.splice(at..at, vec![&text[text.len()..]; missing]);
        }
        let (rows, between): (Vec<_>, Vec<_>) =
            lines[first + 1..end].iter().copied().partition(|line| is_row(line, delimiter));
        let below = lines.get(end + 1..).unwrap_or(&[]);
        let mut marks = vec![Some(false); width];
        // The last row may hold the capacities under another name.
        let is_unheaded = last.is_none()
            && rows.len() > 1
            && record(rows[rows.len() - 1], delimiter).cells.get(1).is_some_and(|cell| is_empty(cell));
        for row in &rows[..rows.len() - usize::from(is_unheaded)] {
            for (mark, cell) in marks.iter_mut().zip(record(row, delimiter).cells) {
                *mark = mark.and_then(|has_path| Some(path_in(cell)? || has_path));
            }
        }
        Some(Self {
            text,
            delimiter,
            headings,
            rows,
            capacities,
            stray_row: below.iter().copied().find(|line| {
                delimiter.is_mark() && is_row(line, delimiter) && record(line, delimiter).filled_width() > 2
            }),
            side_lines: [&lines[..first], &between, below].concat(),
            has_only_paths: marks.into_iter().map(|mark| mark == Some(true)).collect(),
        })
    }

    pub(super) fn sense_of(&self, column: usize) -> Sense {
        self.headings.cells.get(column).map_or(Sense::Unknown, |cell| Heading::of(&content(cell)).sense)
    }

    /// The columns that have a number in the row of capacities, or anything there below their paths.
    pub(super) fn store_columns(&self) -> Vec<usize> {
        let cells = self.capacities.iter().flat_map(|row| row.cells.iter().enumerate().skip(1));
        let is_store =
            |at: usize, cell: &str| cell.contains(char::is_numeric) || self.has_only_paths.get(at) == Some(&true);
        cells.filter(|&(at, cell)| is_filled(cell) && is_store(at, cell)).map(|(at, _)| at).collect()
    }

    fn is_for_paths(&self, column: usize) -> bool {
        self.has_only_paths.get(column) == Some(&true) && self.sense_of(column) == Sense::Unknown
    }

    /// A table of generators may have a total or its demand in a last row too, or a column for each generator.
    fn has_stores(&self) -> bool {
        let has_role = |&at: &usize| matches!(self.sense_of(at), Sense::Is(_) | Sense::Perhaps(_) | Sense::Letter);
        let has_paths = |&at: &usize| self.has_only_paths.get(at) == Some(&true);
        let Some(capacities) = &self.capacities else {
            let mut columns = 1..self.headings.cells.len();
            let is_cost = |at| matches!(self.sense_of(at), Sense::Letter | Sense::Is(Role::C1 | Role::C2 | Role::Cost));
            return columns.clone().filter(|&at| self.is_for_paths(at)).nth(1).is_some() && columns.any(is_cost);
        };
        let (stores, is_demand) = (self.store_columns(), is_headed(capacities.text, DEMANDS));
        let has_own_columns = stores.len() + 1 < self.headings.filled_width();
        match stores[..] {
            [] => !is_demand && (1..self.headings.cells.len()).any(|at| has_paths(&at) && !has_role(&at)),
            [only] => {
                (!has_role(&only) || (has_paths(&only) && !is_demand))
                    && has_own_columns
                    && (has_paths(&only) || !is_demand)
            }
            _ if !self.delimiter.is_mark() => has_own_columns && stores.iter().any(has_paths),
            _ => (has_own_columns || is_demand) && stores.iter().any(|at| has_paths(at) || !has_role(at)),
        }
    }
}
