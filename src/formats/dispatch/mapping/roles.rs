//! The role of each column: as it is told, or else as its heading says.

use crate::formats::dispatch::formulas::formula::Formula;
use crate::formats::dispatch::formulas::numbers::DecimalMarks;
use crate::formats::dispatch::records::sheet::{Cells, Sheet};
use crate::formats::dispatch::records::split::{content, is_empty};
use crate::formats::dispatch::words::heading::Sense;
use crate::formats::dispatch::words::unit::heat_in;
use crate::formats::source::cause::Cause;
use crate::formats::source::cells::opens_number;
use crate::formats::source::error::{ReadError, excerpt};
use crate::formats::source::role::{Column, Role, columns_line};

pub(crate) struct Roles {
    pub roles: Vec<Role>,
    /// For each column, whether a line or a flag gave its role, which leaves no doubt about it.
    pub is_told: Vec<bool>,
    /// The columns that the cost line uses.
    pub in_formula: Vec<usize>,
}

impl Cells<'_> {
    /// Whether its first cell with a letter is a formula.
    fn holds_formulas(&self) -> bool {
        let mut cells = self.cells.iter().map(|cell| content(cell));
        let first =
            cells.find(|cell| cell.contains(['p', 'P', 'x', 'q', 'Q', 'Ｐ']) && cell.contains(char::is_numeric));
        first.is_some_and(|cell| {
            opens_number(&cell)
                || cell.contains(['=', '+'])
                || Formula::of(&cell).polynomial(&[], DecimalMarks::default()).is_some()
        })
    }

    fn holds_words(&self) -> bool {
        self.cells.iter().any(|cell| content(cell).starts_with(char::is_alphabetic))
    }

    /// Whether its heading is one of names or of counts, and its cells do not tell the rows apart as names do.
    pub(super) fn may_count(&self, is_first: bool) -> bool {
        self.heading.sense == Sense::Perhaps(Role::Name) && !self.tells_rows_apart(is_first)
    }

    fn tells_rows_apart(&self, is_first: bool) -> bool {
        let numbers: Option<Vec<u64>> = self.cells.iter().map(|cell| content(cell).parse().ok()).collect();
        let counts_up = |numbers: Vec<u64>| {
            numbers.is_sorted_by(|one, next| one < next) && (is_first || numbers.len() > 3) && numbers[0] <= 1
        };
        self.holds_words() || self.cells.iter().all(|cell| !opens_number(cell)) || numbers.is_some_and(counts_up)
    }

    fn role(&self) -> Role {
        let is_incremental = self.heading.is_incremental;
        match self.heading.sense {
            Sense::Is(Role::C1 | Role::Cost | Role::Price) | Sense::Slope if self.holds_formulas() => {
                if is_incremental { Role::Incremental } else { Role::Cost }
            }
            Sense::Slope if self.cells.iter().all(|cell| opens_number(&content(cell))) => Role::C1,
            Sense::Is(Role::Cost | Role::Price | Role::Name) | Sense::Perhaps(Role::Name) => Role::Unused,
            Sense::Is(role) | Sense::Perhaps(role) => role,
            _ => Role::Unused,
        }
    }
}

impl Roles {
    pub fn untold(roles: Vec<Role>) -> Self {
        Self { is_told: vec![false; roles.len()], roles, in_formula: Vec::new() }
    }

    /// `told` has a role for each column. An undecided one keeps its own, unless another is told to have that.
    pub fn overruled_by(self, told: &[Role]) -> Self {
        let role = |(&said, own): (&Role, Role)| match said {
            Role::Undecided if told.iter().any(|role| role.clashes_with(own)) => Role::Unused,
            Role::Undecided => own,
            _ => said,
        };
        let is_told = told.iter().map(|&role| role != Role::Undecided).collect();
        Self { roles: told.iter().zip(self.roles).map(role).collect(), is_told, in_formula: self.in_formula }
    }

    pub fn by_headings(sheet: &Sheet, has_cost_line: bool) -> Self {
        let columns = &sheet.columns;
        let claimed: Vec<_> = columns.iter().map(Cells::role).collect();
        let is_firm = |at: usize| columns[at].heading.sense != Sense::Slope && !columns[at].heading.gives_way;
        let gives_way = |at: usize| {
            let is_rival = |other: Role| match columns[at].heading.sense {
                Sense::Slope => other.is_cost() && other != Role::C0,
                _ => other == claimed[at],
            };
            !is_firm(at) && (0..columns.len()).any(|other| is_firm(other) && is_rival(claimed[other]))
        };
        // A cost line calls the columns by their headings, and gives them their parts itself.
        let role = |at: usize| {
            if gives_way(at) || (has_cost_line && claimed[at].is_cost()) { Role::Unused } else { claimed[at] }
        };
        let mut roles = Self::untold((0..columns.len()).map(role).collect());

        let (counts, names): (Vec<_>, Vec<_>) =
            (0..columns.len()).filter(|&at| columns[at].is_for_names()).partition(|&at| columns[at].may_count(at == 0));
        let has_headings = columns.iter().any(|column| !is_empty(column.title));
        let unheaded = Some(0).filter(|_| is_empty(columns[0].title) && (has_headings || columns[0].holds_words()));
        // Where a column counts the generators of each kind, the first names the kinds.
        let kinds = Some(0).filter(|_| !counts.is_empty() && columns[0].holds_words());
        let name = names.into_iter().min_by_key(|&at| !columns[at].heading.key.contains("name")).or(unheaded).or(kinds);
        name.into_iter().filter(|&at| claimed[at] == Role::Unused).for_each(|at| roles.roles[at] = Role::Name);
        roles
    }

    /// Lets a price multiply a cost that is in the heat that it is for.
    pub fn apply_price(&mut self, sheet: &Sheet) {
        let is_price = |&at: &usize| sheet.columns[at].heading.sense == Sense::Is(Role::Price);
        if self.find(Role::Price).is_some() || self.of_cost().any(|at| is_price(&at)) {
            return;
        }
        let Some(heat) = self.of_cost().find_map(|at| heat_in(&sheet.columns[at].heading.unit_text)) else { return };
        let fits = |&at: &usize| {
            let Cells { heading, cells, .. } = &sheet.columns[at];
            (heading.unit_text.is_empty() || heat_in(&heading.unit_text) == Some(heat))
                && opens_number(content(cells[0]).trim_start_matches('$'))
        };
        (0..self.roles.len())
            .filter(|at| is_price(at) && !self.is_told[*at])
            .find(fits)
            .into_iter()
            .for_each(|at| self.roles[at] = Role::Price);
    }

    pub fn find(&self, role: Role) -> Option<usize> {
        self.roles.iter().position(|&own| own == role)
    }

    pub fn is_used(&self, column: usize) -> bool {
        self.roles[column] != Role::Unused || self.in_formula.contains(&column)
    }

    /// The columns that make the cost, but for a price.
    pub fn of_cost(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.roles.len()).filter(|at| self.roles[*at].is_cost() || self.in_formula.contains(at))
    }

    /// The line that gives these roles, with a ? for each column that is `open`.
    pub fn line(&self, open: &[usize]) -> String {
        columns_line(self.roles.iter().enumerate().map(|(at, role)| if open.contains(&at) { "?" } else { role.name() }))
    }

    pub fn shown(&self, sheet: &Sheet, open: &[usize]) -> Vec<Column> {
        let show = |(at, column): (usize, &Cells)| Column {
            heading: excerpt(&content(column.title)),
            sample: excerpt(&content(column.cells[0])),
            role: self.roles[at],
            is_in_formula: self.roles[at] == Role::Unused && self.in_formula.contains(&at),
            is_open: open.contains(&at),
        };
        sheet.columns.iter().enumerate().map(show).collect()
    }

    /// A question about some columns. `cause` is given the line that would answer it.
    pub fn ask(&self, sheet: &Sheet, part: &str, open: &[usize], cause: impl FnOnce(String) -> Cause) -> ReadError {
        ReadError::at(sheet.text, part, cause(self.line(open))).showing(self.shown(sheet, open))
    }
}
