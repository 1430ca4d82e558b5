//! Writes an instance in a chosen form, so that it reads back the same.

use serde::{Deserialize, Serialize};

use super::dispatch::plain_table;
use super::source::cause::Cause;
use super::stores::store_sheet;
use crate::instance::{Id, Instance, Limit};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Form {
    /// The contest's form, with a matrix of paths
    Text,
    /// A list of paths, and optional names, minimums and fixed costs
    Json,
    /// A row for each brewery and a column for each store, or for one demand a row for each generator
    Table,
}

impl Instance {
    /// Refuses to write what would lose a number, or be too long to read again.
    pub(crate) fn write(&self, form: Form) -> Result<String, Cause> {
        self.write_marked(form, false, &[])
    }

    pub(crate) fn write_marked(&self, form: Form, is_dispatch: bool, unlimited: &[Id]) -> Result<String, Cause> {
        let text = match form {
            Form::Json => self.json_form(is_dispatch, unlimited),
            Form::Table if self.lists().single_demand().is_some() => plain_table(self.lists(), unlimited)?,
            Form::Table => store_sheet(self, unlimited)?,
            Form::Text if self.has_minimums_or_fixed_costs() => return Err(Cause::TextForm),
            Form::Text => {
                Limit::Bytes.admit(2 * self.breweries().len() * self.stores().len())?;
                self.to_string()
            }
        };
        Limit::Bytes.admit(text.len())?;
        Ok(text)
    }
}
