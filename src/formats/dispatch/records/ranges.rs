//! Cuts a column of limits such as `20-150` into one of minimums and one of maximums.

use super::sheet::{Cells, Sheet};
use crate::formats::dispatch::words::heading::{Heading, Sense};
use crate::formats::dispatch::words::mentions;
use crate::formats::dispatch::words::unit::Measure;
use crate::formats::source::cells::opens_number;
use crate::formats::source::role::Role;

fn ends_of(cell: &str) -> Option<(&str, &str)> {
    let (least, most) =
        ["-", "–", "—", "~", "～", " to "].iter().find_map(|sign| cell.trim_matches('"').split_once(sign))?;
    Some((least.trim(), most.trim())).filter(|(least, most)| opens_number(least) && opens_number(most))
}

impl<'t> Cells<'t> {
    fn as_limits(&self) -> Option<[Self; 2]> {
        let Heading { key, sense, unit, .. } = &self.heading;
        let is_headed =
            mentions("limit range minmax minpmax 范围 上下限", key) && !mentions("ramp volt cost price 爬坡", key);
        let fits = *sense == Sense::Unknown && matches!(unit.measure, Measure::Unsaid | Measure::Output);
        let ends: Vec<_> =
            (is_headed && fits).then(|| self.cells.iter().map(|cell| ends_of(cell)).collect::<Option<_>>())??;
        let (least, most) = ends.into_iter().unzip();
        Some([("Pmin", least), ("Pmax", most)].map(|(role, cells)| Self {
            title: self.title,
            heading: Heading::of(role),
            cells,
        }))
    }
}

impl Sheet<'_> {
    /// `told` is how many roles a line or a flag gives.
    pub(super) fn with_ranges_cut(mut self, told: Option<usize>) -> Self {
        let has_limits =
            self.columns.iter().any(|column| matches!(column.heading.sense, Sense::Is(Role::Pmin | Role::Pmax)));
        if !has_limits
            && told.is_none_or(|told| told == self.columns.len() + 1)
            && let Some((at, limits)) =
                self.columns.iter().enumerate().find_map(|(at, column)| Some((at, column.as_limits()?)))
        {
            self.columns.splice(at..=at, limits);
        }
        self
    }
}
