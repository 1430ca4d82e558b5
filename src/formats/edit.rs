//! Small changes to an instance, for "what if" on the page and for shrinking a failing test.

use serde::Deserialize;

use super::cells::coefficient;
use super::error::{Cause, ReadError, Wanted};
use super::read::read;
use crate::instance::{Brewery, Draft, Id, Instance, Path, Store};

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Edit {
    SetBrewery { brewery: Id, letter: char, value: String },
    SetStore { store: Id, value: String },
    AddBrewery,
    AddStore,
    RemoveBrewery { brewery: Id },
    RemoveStore { store: Id },
    TogglePath { brewery: Id, store: Id },
}

/// Rewrites a text with one change. Its headings and comments move to the top, so that none is lost.
pub(crate) fn edit_text(text: &str, edit: &Edit) -> Result<String, ReadError> {
    let reading = read(text)?;
    let mut draft = reading.instance.lists().clone();
    let edited = draft.apply(edit).and_then(|()| Ok(Instance::new(draft)?.write(reading.form)?));
    let old_answer = reading.expected.as_ref().map(|answer| answer.replace('\n', " "));
    let remarks = reading.skipped().filter(|remark| !remark.starts_with("```")).chain(old_answer.as_deref());
    let comment = |remark: &str| if remark.starts_with('#') { format!("{remark}\n") } else { format!("# {remark}\n") };
    Ok(remarks.map(comment).chain([edited.map_err(ReadError::whole)?]).collect())
}

impl Draft {
    fn apply(&mut self, edit: &Edit) -> Result<(), Cause> {
        let (breweries, stores) = (self.breweries.len(), self.stores.len());
        match *edit {
            Edit::SetBrewery { brewery, letter: letter @ 'a'..='c', ref value } if brewery.0 < breweries => {
                let Brewery { a, b, c, .. } = &mut self.breweries[brewery.0];
                let changed = match letter {
                    'a' => a,
                    'b' => b,
                    _ => c,
                };
                *changed = coefficient(value.trim(), || Wanted::Coefficient { letter, brewery })?;
            }
            Edit::SetStore { store, ref value } if store.0 < stores => {
                self.stores[store.0].d = coefficient(value.trim(), || Wanted::Capacity { store })?;
            }
            Edit::AddBrewery => {
                self.breweries.push(Brewery { a: 1.into(), b: 0.into(), c: 3.into(), ..Brewery::default() })
            }
            Edit::AddStore => self.stores.push(Store { d: 3.into(), name: None }),
            Edit::RemoveBrewery { brewery } if brewery.0 < breweries && breweries > 1 => self.remove_brewery(brewery),
            Edit::RemoveStore { store } if store.0 < stores && stores > 1 => self.remove_store(store),
            Edit::TogglePath { brewery, store } if brewery.0 < breweries && store.0 < stores => {
                let path = Path { brewery: brewery.0, store: store.0 };
                match self.paths.binary_search(&path) {
                    Ok(at) => _ = self.paths.remove(at),
                    Err(at) => self.paths.insert(at, path),
                }
            }
            Edit::TogglePath { brewery, store } => {
                let found = format!("[{brewery}, {store}]");
                return Err(Cause::Unexpected { wanted: Wanted::Path { breweries, stores }, found });
            }
            _ => return Err(Cause::Unexpected { wanted: Wanted::FilledList, found: "[]".to_owned() }),
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "2 2\n1 0 5\n2 1 3\n4 6\n1 1\n0 1\n";

    fn edited(text: &str, edit: &str) -> Result<String, String> {
        edit_text(text, &serde_json::from_str(edit).unwrap()).map_err(|error| error.cause.to_string())
    }

    #[test]
    fn each_edit_changes_what_it_names() {
        let edits = [
            (
                r#"{"setBrewery": {"brewery": 2, "letter": "b", "value": " 7/3 "}}"#,
                "2 2\n1 0 5\n2 7/3 3\n4 6\n1 1\n0 1\n",
            ),
            (r#"{"setStore": {"store": 1, "value": "0.50"}}"#, "2 2\n1 0 5\n2 1 3\n0.5 6\n1 1\n0 1\n"),
            (r#"{"removeBrewery": {"brewery": 1}}"#, "1 2\n2 1 3\n4 6\n0 1\n"),
            (r#"{"removeStore": {"store": 1}}"#, "2 1\n1 0 5\n2 1 3\n6\n1\n1\n"),
            (r#""addStore""#, "2 3\n1 0 5\n2 1 3\n4 6 3\n1 1 0\n0 1 0\n"),
            (r#"{"togglePath": {"brewery": 2, "store": 1}}"#, "2 2\n1 0 5\n2 1 3\n4 6\n1 1\n1 1\n"),
            (r#"{"togglePath": {"brewery": 1, "store": 1}}"#, "2 2\n1 0 5\n2 1 3\n4 6\n0 1\n0 1\n"),
        ];
        edits.into_iter().for_each(|(edit, text)| assert_eq!(edited(TEXT, edit).as_deref(), Ok(text)));
    }

    #[test]
    fn words_and_an_old_answer_are_kept_as_comments() {
        let text = edited("Test 4\n1 1 # tiny\n1 0 1\n1\n1\n1\n1/1", r#""addBrewery""#);
        assert_eq!(text.as_deref(), Ok("# Test 4\n# tiny\n# 1 1/1\n2 1\n1 0 1\n1 0 3\n1\n1\n0\n"));
    }

    #[test]
    fn an_edit_that_would_spoil_the_instance_is_refused() {
        assert!(edited(TEXT, r#"{"setStore": {"store": 1, "value": "-1"}}"#).unwrap_err().contains("negative"));
        assert!(edited(TEXT, r#"{"togglePath": {"brewery": 3, "store": 1}}"#).unwrap_err().contains("[3, 1]"));
        assert!(edited("1 1 1 1 1 1 1", r#"{"removeStore": {"store": 1}}"#).is_err());
    }
}
