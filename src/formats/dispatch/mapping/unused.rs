//! What the headings leave open: a question where a column is plainly needed, and a doubt where it may be.

use super::roles::Roles;
use crate::formats::dispatch::records::sheet::{Cells, Sheet};
use crate::formats::dispatch::records::split::{content, is_empty};
use crate::formats::dispatch::words::heading::{LETTERS, Sense};
use crate::formats::dispatch::words::unit::Measure;
use crate::formats::dispatch::words::{OFF, feature_in, is_among, simplified, tokens};
use crate::formats::source::cause::{Cause, ColumnTrouble};
use crate::formats::source::doubt::Doubt;
use crate::formats::source::error::ReadError;
use crate::formats::source::role::Role;
use crate::instance::Id;

impl Cells<'_> {
    fn has_numbers(&self) -> bool {
        self.cells.iter().any(|cell| tokens(cell).any(|token| token.starts_with(char::is_numeric)))
    }

    /// Whether some cell is a number other than zero, or a formula.
    fn has_amounts(&self) -> bool {
        let is_amount = |cell: &str| {
            let digits = cell.trim_start_matches(|letter: char| !letter.is_alphanumeric());
            digits.starts_with(char::is_numeric) && digits.contains(|letter: char| letter.is_numeric() && letter != '0')
        };
        self.cells.iter().any(|cell| is_amount(cell) || cell.contains('='))
    }

    /// Whether some cell could say that its generator does not run.
    fn has_switches(&self) -> bool {
        let is_off = |word: &str| word.len() > 1 && is_among(OFF, word);
        let has_word = |cell: &&str| cell.contains(char::is_alphabetic) && tokens(&simplified(cell)).any(is_off);
        self.cells.iter().any(has_word) || self.cells.iter().all(|cell| is_among("y n Y N", &content(cell)))
    }

    fn may_matter(&self, is_first: bool) -> bool {
        match self.heading.sense {
            Sense::Harmless | Sense::Is(Role::Name) => self.heading.sense == Sense::Harmless && self.has_switches(),
            Sense::Perhaps(Role::Name) => self.may_count(is_first),
            _ => self.has_numbers() || self.has_switches(),
        }
    }
}

impl Roles {
    /// The columns that nobody has spoken of, and that are not used.
    fn unused(&self) -> impl Iterator<Item = usize> {
        (0..self.roles.len()).filter(|&at| !self.is_used(at) && !self.is_told[at])
    }

    pub fn left_out<'s>(&'s self, sheet: &'s Sheet) -> impl Iterator<Item = usize> + 's {
        self.unused().filter(|&at| sheet.columns[at].may_matter(at == 0))
    }

    pub fn ask_about(&self, sheet: &Sheet, column: usize, trouble: ColumnTrouble) -> ReadError {
        let Cells { title, cells, .. } = &sheet.columns[column];
        let role = self.roles[column];
        let left_out: Vec<_> = self.left_out(sheet).collect();
        let is_rival =
            |at: &usize| trouble == ColumnTrouble::Repeated && role != Role::Unused && self.roles[*at] == role;
        let open: Vec<_> =
            (0..self.roles.len()).filter(|at| *at == column || is_rival(at) || left_out.contains(at)).collect();
        let cause = |template| Cause::Column { heading: sheet.title(column), trouble, template };
        self.ask(sheet, if title.is_empty() { cells[0] } else { title }, &open, cause)
    }

    /// Asks where two columns claim one role, or a formula and a term both give the cost.
    pub fn check_single(&self, sheet: &Sheet) -> Result<(), ReadError> {
        let repeated =
            (0..self.roles.len()).find(|&at| self.roles[..at].iter().any(|&role| role.clashes_with(self.roles[at])));
        repeated.map_or(Ok(()), |column| Err(self.ask_about(sheet, column, ColumnTrouble::Repeated)))
    }

    /// Asks for a role that is needed and that no column has.
    pub fn ask_for(&self, sheet: &Sheet, role: Role) -> ReadError {
        let is_misfit = |&at: &usize| matches!(sheet.columns[at].heading.sense, Sense::Misfit(_));
        if let Some(column) = self.left_out(sheet).find(is_misfit) {
            return self.ask_about(sheet, column, ColumnTrouble::Unit);
        }
        let open: Vec<_> = self.left_out(sheet).collect();
        let unused = (0..self.roles.len()).filter(|&at| !self.is_used(at)).collect();
        let all = (0..self.roles.len()).collect();
        let open = [open, unused, all].into_iter().find(|columns| !columns.is_empty()).unwrap_or_default();
        self.ask(sheet, sheet.opening, &open, |template| Cause::MissingRole { role, template })
    }

    /// Asks about a column that is unused though its heading lays claim to a role.
    fn check_claims(&self, sheet: &Sheet, has_whole_cost: bool) -> Result<(), ReadError> {
        let has_square = self.find(Role::C2).is_some() || self.find(Role::Cost).is_some();
        for column in self.unused() {
            let heading = &sheet.columns[column].heading;
            let trouble = match heading.sense {
                Sense::Claims(trouble) => trouble,
                Sense::Misfit(role) if role.is_cost() || self.find(role).is_none() => ColumnTrouble::Unit,
                Sense::Is(role) if (role.is_cost() || role == Role::Price) && !heading.gives_way => ColumnTrouble::Cost,
                // Beside a whole cost, Greek letters are for emissions.
                Sense::Letter if !has_whole_cost && (LETTERS[0].contains(&&*heading.key) || !has_square) => {
                    ColumnTrouble::Cost
                }
                _ => continue,
            };
            if sheet.columns[column].has_amounts() {
                return Err(self.ask_about(sheet, column, trouble));
            }
        }
        Ok(())
    }

    /// The terms of the cost are to be in MW, hours and one money.
    fn check_units(&self, sheet: &Sheet) -> Result<(), ReadError> {
        let heading = |at: usize| &sheet.columns[at].heading;
        let terms = self.of_cost().filter(|&at| heading(at).sense == Sense::Letter || heading(at).quantity().is_some());
        let monies: Vec<_> =
            terms.clone().map(|at| &heading(at).unit.money).filter(|money| !money.is_empty()).collect();
        let is_odd = |&at: &usize| {
            let (sense, unit) = (heading(at).sense, &heading(at).unit);
            let is_outvoted = 2 * monies.iter().filter(|&&money| *money == unit.money).count() <= monies.len();
            matches!(sense, Sense::Misfit(_))
                || unit.measure == Measure::Foreign
                || (!unit.money.is_empty() && is_outvoted)
        };
        terms
            .clone()
            .filter(|&at| !self.is_told[at])
            .find(is_odd)
            .map_or(Ok(()), |column| Err(self.ask_about(sheet, column, ColumnTrouble::Unit)))
    }

    fn is_guessed(&self, sheet: &Sheet, column: usize) -> bool {
        let (cells, role) = (&sheet.columns[column], self.roles[column]);
        let lacks_money = |at: usize| sheet.columns[at].heading.unit.money.is_empty();
        match cells.heading.sense {
            Sense::Perhaps(Role::Name) => false,
            Sense::Perhaps(perhaps) => role == perhaps,
            // It may be cents or thousands beside the others.
            _ => {
                role.is_cost()
                    && !lacks_money(column)
                    && !cells.heading.unit.has_known_money()
                    && self.of_cost().any(lacks_money)
            }
        }
    }

    /// The columns in doubt.
    pub fn open(&self, sheet: &Sheet, has_whole_cost: bool) -> Result<Vec<usize>, ReadError> {
        self.check_units(sheet)?;
        self.check_claims(sheet, has_whole_cost)?;
        let mut open: Vec<_> = self.left_out(sheet).collect();
        // With no maximum, a column of numbers that is not understood is more likely it than not.
        let may_be_maximum = |&at: &usize| sheet.columns[at].has_amounts() && !sheet.columns[at].is_for_names();
        if self.find(Role::Pmax).is_none() && open.iter().any(may_be_maximum) {
            return Err(self.ask_for(sheet, Role::Pmax));
        }
        open.extend((0..self.roles.len()).filter(|&at| !self.is_told[at] && self.is_guessed(sheet, at)));
        open.sort_unstable();
        Ok(open)
    }

    pub fn doubt_about(&self, sheet: &Sheet, at: usize) -> Doubt {
        let (column, heading, answer) = (Id(at), sheet.title(at), self.line(&[]));
        match self.roles[at] {
            Role::Unused => Doubt::Column { column, feature: feature_in(&simplified(&heading)), heading, answer },
            role => Doubt::Guess { column, heading, role, answer },
        }
    }

    /// The headings of the unused columns that are not in doubt.
    pub fn passed_over(&self, sheet: &Sheet, open: &[usize]) -> Vec<String> {
        let is_there = |column: &Cells| column.cells.iter().chain([&column.title]).any(|cell| !is_empty(cell));
        let unused = self.unused().filter(|at| !open.contains(at));
        unused.filter(|&at| is_there(&sheet.columns[at])).map(|at| sheet.title(at)).collect()
    }
}
