//! Writes an instance in either form, so that it reads back the same.

use std::fmt;

use super::{Cause, Form, Id, Instance, Limit};
use crate::number::Exact;

impl fmt::Display for Instance {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "{} {}", self.breweries().len(), self.stores().len())?;
        for brewery in self.breweries() {
            writeln!(out, "{}", [&brewery.a, &brewery.b, &brewery.c].map(Exact::as_coefficient).join(" "))?;
        }
        let capacities: Vec<String> = self.stores().iter().map(|store| store.d.as_coefficient()).collect();
        writeln!(out, "{}", capacities.join(" "))?;
        for brewery in 0..self.breweries().len() {
            let mut row = vec!["0"; self.stores().len()];
            self.stores_of(brewery).for_each(|store| row[store] = "1");
            writeln!(out, "{}", row.join(" "))?;
        }
        Ok(())
    }
}

impl Instance {
    /// The JSON form, which keeps names and lists only the paths that exist.
    pub fn to_json(&self) -> String {
        let breweries =
            self.breweries().iter().map(|it| json_object(&it.name, [("a", &it.a), ("b", &it.b), ("c", &it.c)]));
        let stores = self.stores().iter().map(|it| json_object(&it.name, [("d", &it.d)]));
        let paths_by_brewery = self.paths().chunk_by(|one, next| one.brewery == next.brewery).map(|paths| {
            let pairs: Vec<String> =
                paths.iter().map(|path| format!("[{}, {}]", Id(path.brewery), Id(path.store))).collect();
            pairs.join(", ")
        });
        format!(
            "{{\n  \"version\": 1,\n  \"breweries\": {},\n  \"stores\": {},\n  \"paths\": {}\n}}\n",
            json_list(breweries),
            json_list(stores),
            json_list(paths_by_brewery)
        )
    }

    /// Refuses to write what would be too long to read again.
    pub(crate) fn write(&self, form: Form) -> Result<String, Cause> {
        let text = match form {
            Form::Json => self.to_json(),
            Form::Text => {
                Limit::Bytes.admit(2 * self.breweries().len() * self.stores().len())?;
                self.to_string()
            }
        };
        Limit::Bytes.admit(text.len()).map(|()| text)
    }
}

fn json_object<const N: usize>(name: &Option<String>, numbers: [(&str, &Exact); N]) -> String {
    let name = name.as_deref().map(|name| format!("\"name\": {}", serde_json::to_string(name).unwrap_or_default()));
    let numbers = numbers.map(|(key, value)| {
        // Other tools read a bare number as a float, which is safe for small whole ones alone.
        let is_safe = value.to_integer().is_some_and(|value| value < 1 << f64::MANTISSA_DIGITS);
        if is_safe { format!("\"{key}\": {value}") } else { format!("\"{key}\": \"{}\"", value.as_coefficient()) }
    });
    format!("{{{}}}", name.into_iter().chain(numbers).collect::<Vec<_>>().join(", "))
}

fn json_list(rows: impl Iterator<Item = String>) -> String {
    let rows: Vec<String> = rows.collect();
    if rows.is_empty() { "[]".to_owned() } else { format!("[\n    {}\n  ]", rows.join(",\n    ")) }
}
