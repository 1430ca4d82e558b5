//! Writes an instance in a chosen form, so that it reads back the same.

use serde::{Deserialize, Serialize};

use crate::instance::{Excess, Instance, Limit};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Form {
    /// The contest's form, with a matrix of paths
    Text,
    /// A list of paths, and optional names
    Json,
}

impl Instance {
    /// Refuses to write what would be too long to read again.
    pub(crate) fn write(&self, form: Form) -> Result<String, Excess> {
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
