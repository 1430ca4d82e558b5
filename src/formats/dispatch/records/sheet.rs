//! Columns of cells, and the lines beside them.

use super::split::{Delimiter, content, is_empty, is_name};
use crate::formats::dispatch::words::heading::{Heading, Sense};
use crate::formats::source::error::{ReadError, excerpt};
use crate::formats::source::role::Role;

pub(crate) struct Sheet<'t> {
    pub text: &'t str,
    /// The headings, or else the first row. An error about the whole table points here.
    pub opening: &'t str,
    pub columns: Vec<Cells<'t>>,
    /// Where each row stands. There is at least one, and each column has a cell for each.
    pub rows: Vec<&'t str>,
    /// Settings, comments, titles and whatever else is no row.
    pub side_lines: Vec<&'t str>,
    pub layout: Layout<'t>,
    /// Whether it was put together from several tables, matrices or lists, or from a script.
    pub is_joined: bool,
    /// Numbers outside the columns, which help to tell the decimal mark.
    pub other_numbers: Vec<&'t str>,
    /// The first thing that could not be cut. The rest is there all the same, for the user to complete.
    pub fault: Option<ReadError>,
}

/// One column.
pub(crate) struct Cells<'t> {
    /// Its heading as it was typed, which may be an empty slice.
    pub title: &'t str,
    pub heading: Heading,
    pub cells: Vec<&'t str>,
}

pub(crate) enum Layout<'t> {
    Table {
        delimiter: Delimiter,
        /// The last cell of the headings, then those of the rows of units and dashes under them.
        frame: Vec<&'t str>,
    },
    /// For each matrix or list, the text that it has for each row.
    Blocks(Vec<Vec<&'t str>>),
}

impl<'t> Cells<'t> {
    pub fn headed(title: &'t str) -> Self {
        Self { title, heading: Heading::of(&content(title)), cells: Vec::new() }
    }

    pub fn is_for_names(&self) -> bool {
        matches!(self.heading.sense, Sense::Is(Role::Name) | Sense::Perhaps(Role::Name))
    }
}

impl Sheet<'_> {
    /// Whether some column of numbers is headed as a cost, or may be. The words of a sentence can pass for headings too.
    pub fn has_costs(&self) -> bool {
        let is_value = |cell: &&str| cell.contains(char::is_numeric) && (cell.contains('=') || !is_name(cell));
        let known = self.columns.iter().filter(|it| it.heading.is_known()).count();
        let is_spaced = matches!(self.layout, Layout::Table { delimiter, .. } if !delimiter.is_mark());
        (!is_spaced || 2 * known > self.columns.len())
            && self.columns.iter().all(|it| !it.title.contains('='))
            && self.columns.iter().filter(|it| it.cells.iter().any(is_value)).any(|it| match it.heading.sense {
                Sense::Is(Role::Price) => it.cells.iter().any(|cell| cell.contains('+')),
                Sense::Is(role) | Sense::Misfit(role) => role.is_cost(),
                sense => matches!(sense, Sense::Letter | Sense::Slope),
            })
    }

    /// Whether it is only the words of some sentences, cut at their spaces or commas.
    pub fn is_prose(&self) -> bool {
        let words =
            self.columns.iter().filter(|it| is_name(it.cells[0]) || !it.cells[0].contains(char::is_numeric)).count();
        self.columns.iter().all(|it| is_empty(it.title)) && self.columns.len() > 2 && 2 * words > self.columns.len()
    }

    /// What a message calls a column.
    pub fn title(&self, column: usize) -> String {
        let title = self.columns[column].title;
        if is_empty(title) { format!("#{}", column + 1) } else { excerpt(&content(title)) }
    }
}
