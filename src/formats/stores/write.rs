//! Writes an instance as a sheet that reads back the same, names included.

use super::find::StoreSheet;
use super::read::placeholder;
use crate::formats::dispatch::{DecimalMarks, name_cell, settled};
use crate::formats::source::cause::Cause;
use crate::formats::source::quantity::Quantity;
use crate::instance::{Id, Instance, Limit};
use crate::number::Signed;

fn columns_for(instance: &Instance) -> Vec<(&'static str, Quantity)> {
    use Quantity::*;
    match instance.has_minimums_or_fixed_costs() {
        true => vec![("c2", Quadratic), ("c1", Linear), ("c0", Fixed), ("min", Minimum), ("max", Cap)],
        false => vec![("a", Quadratic), ("b", Linear), ("c", Cap)],
    }
}

fn sheet(instance: &Instance, unlimited: &[Id]) -> String {
    let (columns, stores) = (columns_for(instance), instance.stores());
    let name =
        |name: &Option<String>, letter, index| name.as_deref().map_or_else(|| placeholder(letter, index), name_cell);
    let spell = |value: Signed| match DecimalMarks::default().spell(&value) {
        // A spreadsheet would take it for a date.
        fraction if fraction.contains('/') => format!("\"'{fraction}\""),
        decimal => decimal,
    };
    let headings = columns.iter().map(|(heading, _)| (*heading).to_owned());
    let headings = headings.chain(stores.iter().enumerate().map(|(j, store)| name(&store.name, 'S', j)));
    let mut text = format!("name,{}\n", headings.collect::<Vec<_>>().join(","));
    for (i, brewery) in instance.breweries().iter().enumerate() {
        let is_unlimited = unlimited.binary_search_by_key(&i, |id| id.0).is_ok();
        let number = |&(_, quantity): &(_, Quantity)| match quantity {
            Quantity::Cap if is_unlimited => "Inf".to_owned(),
            _ => spell(quantity.of(brewery)),
        };
        let mut marks = vec![""; stores.len()];
        instance.stores_of(i).for_each(|j| marks[j] = "x");
        let numbers: Vec<_> = columns.iter().map(number).collect();
        text += &format!("{},{},{}\n", name(&brewery.name, 'B', i), numbers.join(","), marks.join(","));
    }
    let capacities: Vec<_> = stores.iter().map(|store| spell(Signed::new(false, store.d.clone()))).collect();
    text + &format!("capacity{},{}\n", ",".repeat(columns.len()), capacities.join(","))
}

pub(crate) fn store_sheet(instance: &Instance, unlimited: &[Id]) -> Result<String, Cause> {
    Limit::SheetStores.admit(instance.stores().len())?;
    Limit::Bytes.admit(instance.breweries().len() * instance.stores().len())?;
    let read = |text: &str| {
        let (mut body, _) = StoreSheet::find(text, false)?.read(None).ok()?;
        body.draft.cap_unlimited(unlimited);
        Some(body.doubts).filter(|doubts| !doubts.is_empty() || body.draft == *instance.lists())
    };
    settled(sheet(instance, unlimited), read).ok_or(Cause::TableForm)
}
