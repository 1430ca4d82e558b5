//! What the reader tells of besides the instance.

use serde::Serialize;

use super::error::{Place, excerpt};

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
    #[error("these columns were not used: {}", .names.join(", "))]
    UnusedColumns { names: Vec<String> },
    #[error("lines and losses are ignored: every generator serves one total demand")]
    LinesIgnored,
    #[error("a, b and c are read as in the problem: x litres cost a·x² + b·x, up to a cap of c")]
    ContestLetters,
    #[error("generators out of service were left out: {count}")]
    OutOfService { count: usize },
    #[error("each generator's fuel use was multiplied by its \"{heading}\"")]
    FuelPrice { heading: String },
    #[error("where there is no maximum, {cap} MW stands in for one, and is not reached at this demand")]
    NoMaximum { cap: String },
    #[error("the demand given takes the place of the {own} MW on the buses")]
    DemandReplaced { own: String },
}

/// How many skipped lines get a note of their own.
const MAX_SKIPPED_NOTES: usize = 5;

/// Collects the notes on what is skipped.
#[derive(Default)]
pub(crate) struct Skips {
    notes: Vec<Note>,
    more: usize,
}

impl Skips {
    pub fn add(&mut self, text: &str, part: &str) {
        if self.notes.len() < MAX_SKIPPED_NOTES {
            self.notes.push(Note::Skipped { line: Place::of(text, part).line, text: excerpt(part) });
        } else {
            self.more += 1;
        }
    }

    pub fn into_notes(mut self) -> Vec<Note> {
        self.notes.extend((self.more > 0).then_some(Note::SkippedMore { count: self.more }));
        self.notes
    }
}
