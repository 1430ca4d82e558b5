//! What the reader tells of besides the instance.

use serde::Serialize;

/// Something the reader did that the user should know of.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum Note {
    #[error("line {line}: skipped \"{text}\"")]
    Skipped { line: usize, text: String },
    #[error("skipped {count} more headings or comments")]
    SkippedMore { count: usize },
    #[error("the lines are not laid out as usual, so the numbers were read in order")]
    Reflowed,
    #[error("the file is not Unicode, and was read as {encoding}")]
    Encoding { encoding: String },
    #[error("ignored {count} repeated paths")]
    RepeatedPaths { count: usize },
}
