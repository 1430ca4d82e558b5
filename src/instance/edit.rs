//! Small changes to an instance, for "what if" on the page and for shrinking a failing test.

use serde::Deserialize;

use super::cells::coefficient;
use super::error::Wanted;
use super::{Brewery, Cause, Draft, Id, Instance, Path, ReadError, Store, read};

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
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
    let edited = draft.apply(edit).and_then(|()| Instance::new(draft)?.write(reading.form));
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
            Edit::AddBrewery => self.breweries.push(Brewery { a: 1.into(), b: 0.into(), c: 3.into(), name: None }),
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

    pub fn remove_brewery(&mut self, brewery: Id) {
        self.breweries.remove(brewery.0);
        self.drop_paths_at(brewery, |path| &mut path.brewery);
    }

    pub fn remove_store(&mut self, store: Id) {
        self.stores.remove(store.0);
        self.drop_paths_at(store, |path| &mut path.store);
    }

    /// Drops the paths that end at a removed node, and renumbers the ends after it.
    fn drop_paths_at(&mut self, removed: Id, end_of: impl Fn(&mut Path) -> &mut usize) {
        self.paths.retain_mut(|path| {
            let end = end_of(path);
            let stays = *end != removed.0;
            *end -= usize::from(*end > removed.0);
            stays
        });
    }
}
