//! Writes the JSON form.

use crate::instance::{Id, Instance};
use crate::number::Exact;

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
