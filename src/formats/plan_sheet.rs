//! A plan in the shape of a sheet: a row for each brewery, a column for each store, and litres in the cells.

use super::dispatch::is_value;
use super::source::cause::Cause;
use crate::instance::{Id, Limit};
use crate::number::{Exact, Fraction, Signed};
use crate::plan::Solution;

/// To twelve digits, and with no exponent.
fn decimal(value: &Exact) -> String {
    format!("{:.11e}", value.to_f64()).parse::<f64>().unwrap_or_default().to_string()
}

fn signed_decimal(value: &Signed) -> String {
    format!("{}{}", if value.is_negative() { "-" } else { "" }, decimal(&value.size))
}

impl Solution {
    /// As CSV, or with tabs for the clipboard. A cell is empty where there is no path.
    pub(crate) fn to_sheet(&self, has_tabs: bool) -> Result<String, Cause> {
        let (instance, plan) = (&self.instance, self.plan());
        Limit::SheetStores.admit(plan.stores.len())?;
        Limit::Bytes.admit(plan.breweries.len() * plan.stores.len())?;
        let name = |name: &Option<String>, letter: char, id: Id| {
            let name = name.clone().unwrap_or_else(|| format!("{letter}{id}"));
            // An apostrophe keeps a name from being run as a formula, or read as a value.
            let guard = if name.starts_with(char::is_alphabetic) && !is_value(&name) { "" } else { "'" };
            if has_tabs { format!("{guard}{name}") } else { format!("\"{guard}{}\"", name.replace('"', "\"\"")) }
        };
        let line = |first: String, cells: Vec<String>, [total, spend]: [String; 2]| {
            [vec![first], cells, vec![total, spend]].concat().join(if has_tabs { "\t" } else { "," }) + "\r\n"
        };
        let of_stores = |cell: &dyn Fn(usize) -> String| (0..plan.stores.len()).map(cell).collect::<Vec<_>>();
        let headings = of_stores(&|j| name(&plan.stores[j].name, 'S', Id(j)));
        let mut sheet = line("name".to_owned(), headings, ["total", "spend"].map(String::from));
        let mut flows = plan.flows.iter().peekable();
        for (i, (made, brewery)) in plan.breweries.iter().zip(instance.breweries()).enumerate() {
            let mut cells = of_stores(&|_| String::new());
            instance.stores_of(i).for_each(|j| cells[j] = "0".to_owned());
            while let Some(flow) = flows.next_if(|flow| flow.brewery == Id(i)) {
                cells[flow.store.0] = decimal(&flow.amount);
            }
            let spend =
                Signed::total(&brewery.running_cost(&Fraction::from(&made.amount)), std::iter::once(&brewery.fixed));
            sheet += &line(name(&made.name, 'B', Id(i)), cells, [decimal(&made.amount), signed_decimal(&spend)]);
        }
        let totals = of_stores(&|j| decimal(&plan.stores[j].amount));
        let prices = of_stores(&|j| plan.stores[j].next_litre.as_ref().map(decimal).unwrap_or_default());
        sheet += &line("total".to_owned(), totals, [&plan.volume, &plan.cost].map(decimal));
        Ok(sheet + &line("marginal cost".to_owned(), prices, Default::default()))
    }
}
