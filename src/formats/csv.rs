//! A plan, or the corners of a dispatch, as a spreadsheet.

use crate::instance::{Id, Instance};
use crate::number::Exact;
use crate::plan::Plan;

/// A spreadsheet would run `=…` as a formula and read `13/6` as a date. A leading apostrophe keeps both text.
fn text_cell(text: &str) -> String {
    let guard = if text.starts_with(char::is_alphabetic) { "" } else { "'" };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}

fn exact_cell(value: &Exact) -> String {
    let is_plain = value.to_integer().is_some_and(|value| value < 10u64.pow(15));
    if is_plain { value.to_string() } else { text_cell(&value.to_string()) }
}

impl Plan {
    /// One row for each total, brewery, store and flow, with a rounded column for spreadsheets to calculate with.
    pub(crate) fn to_csv(&self) -> String {
        let name = |name: &Option<String>| name.as_deref().map(text_cell).unwrap_or_default();
        let number = |value: &Exact| format!("{},{}", value.to_f64(), exact_cell(value));
        let totals = [
            "kind,brewery,store,name,group,value,exact value,marginal cost,exact marginal cost".to_owned(),
            format!("volume,,,,,{},,", number(&self.volume)),
            format!("cost,,,,,{},,", number(&self.cost)),
        ];
        let breweries = self.breweries.iter().map(|it| {
            format!(
                "brewery,{},,{},{},{},{}",
                it.brewery,
                name(&it.name),
                it.group,
                number(&it.amount),
                number(&it.marginal_cost)
            )
        });
        let stores = self
            .stores
            .iter()
            .map(|it| format!("store,,{},{},{},{},,", it.store, name(&it.name), it.group, number(&it.amount)));
        let flows = self.flows.iter().map(|it| format!("flow,{},{},,,{},,", it.brewery, it.store, number(&it.amount)));
        totals.into_iter().chain(breweries).chain(stores).chain(flows).map(|row| row + "\r\n").collect()
    }
}

impl Instance {
    /// Each row has a demand, λ, the cost and the first `count` outputs: to calculate with, and then exactly.
    pub(crate) fn dispatch_csv(&self, count: usize, rows: impl Iterator<Item = Vec<Option<Exact>>>) -> String {
        let name = |i: usize| self.breweries()[i].name.clone().unwrap_or_else(|| format!("G{}", Id(i)));
        let names: Vec<String> =
            ["demand", "lambda", "cost"].map(String::from).into_iter().chain((0..count).map(name)).collect();
        let exact_names = names.iter().map(|name| text_cell(&format!("exact {name}")));
        let heading = names.iter().map(|name| text_cell(name)).chain(exact_names).collect();
        let cells = |values: Vec<Option<Exact>>| -> Vec<String> {
            let rough = values.iter().map(|it| it.as_ref().map(|value| value.to_f64().to_string()));
            rough.chain(values.iter().map(|it| it.as_ref().map(exact_cell))).map(Option::unwrap_or_default).collect()
        };
        [heading].into_iter().chain(rows.map(cells)).map(|cells| cells.join(",") + "\r\n").collect()
    }
}
