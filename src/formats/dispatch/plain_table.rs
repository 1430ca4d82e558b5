//! Writes generators as the plain table, which reads back with no doubt.

use super::fleet::Fleet;
use super::formulas::numbers::DecimalMarks;
use super::names::name_cell;
use super::records::sheet::Sheet;
use crate::formats::source::accept::generator_name;
use crate::formats::source::body::Given;
use crate::formats::source::cause::Cause;
use crate::formats::source::doubt::Doubt;
use crate::formats::source::grid::GridRow;
use crate::instance::{Brewery, Draft, Id};
use crate::number::Signed;

pub(crate) const HEADINGS: &str = "name,c2,c1,c0,Pmin,Pmax";
/// A reading tells of only so many rows that look like totals.
const MAX_READINGS: usize = 10;

fn table(breweries: &[Brewery], unlimited: &[Id], demand: &Signed, has_names: bool) -> String {
    let mut numbers: Vec<_> =
        breweries.iter().map(|brewery| GridRow::QUANTITIES.map(|it| Some(it.of(brewery)))).collect();
    unlimited.iter().for_each(|id| numbers[id.0][4] = None);
    let mut marks = DecimalMarks::default();
    numbers.as_flattened().iter().flatten().chain([demand]).for_each(|it| marks.observe(&it.as_coefficient()));
    let row = |(index, numbers): (usize, &[Option<Signed>; 5])| {
        let name = breweries[index].name.as_deref().filter(|_| has_names);
        let cells = numbers.each_ref().map(|it| it.as_ref().map_or("Inf".to_owned(), |it| marks.spell(it)));
        format!("{},{}\n", name.map_or_else(|| generator_name(None, index), name_cell), cells.join(","))
    };
    format!("{HEADINGS}\n{}demand = {}\n", numbers.iter().enumerate().map(row).collect::<String>(), marks.spell(demand))
}

/// Adds a line `keep = …` for each row that looks like a total or a copy, until `read` gives a text no doubts.
pub(crate) fn settled(mut text: String, read: impl Fn(&str) -> Option<Vec<Doubt>>) -> Option<String> {
    for _ in 0..MAX_READINGS {
        let keep = |doubt: &Doubt| match doubt {
            Doubt::Sum { name, .. } | Doubt::Repeated { name, .. } => {
                Some(format!("keep = {}\n", name.replace(|letter: char| !letter.is_alphanumeric(), " ").trim()))
            }
            _ => None,
        };
        let doubts = read(&text)?;
        if doubts.is_empty() {
            return Some(text);
        }
        let lines: String = doubts.iter().filter_map(keep).collect();
        text += Some(&lines).filter(|lines| !lines.is_empty())?;
    }
    None
}

/// Numbers the generators where a name would read as something else, as `load = 5` would.
pub(crate) fn plain_table(draft: &Draft, unlimited: &[Id]) -> Result<String, Cause> {
    let demand = Signed::new(false, draft.single_demand().ok_or(Cause::TableForm)?.clone());
    let read = |text: &str| {
        let (body, _) = Fleet::read(Sheet::cut(text, Given::default()).ok()?, Given::default()).ok()?;
        let is_whole = !body.is_proposal && body.draft.breweries.len() == draft.breweries.len();
        Some(body.doubts).filter(|doubts| is_whole || !doubts.is_empty())
    };
    let written = |has_names| settled(table(&draft.breweries, unlimited, &demand, has_names), read);
    written(true).or_else(|| written(false)).ok_or(Cause::TableForm)
}
