//! A plan as a spreadsheet.

use crate::number::Exact;
use crate::plan::Plan;

impl Plan {
    /// One row for each total, brewery, store and flow, with a rounded column for spreadsheets to calculate with.
    pub(crate) fn to_csv(&self) -> String {
        // A spreadsheet would run `=…` as a formula and read `13/6` as a date. A leading apostrophe keeps both text.
        let text = |text: &str| {
            let guard = if text.starts_with(char::is_alphabetic) { "" } else { "'" };
            format!("\"{guard}{}\"", text.replace('"', "\"\""))
        };
        let name = |name: &Option<String>| name.as_deref().map(text).unwrap_or_default();
        let number = |value: &Exact| {
            let is_plain = value.to_integer().is_some_and(|value| value < 10u64.pow(15));
            format!("{},{}", value.to_f64(), if is_plain { value.to_string() } else { text(&value.to_string()) })
        };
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
