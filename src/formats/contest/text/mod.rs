//! The contest's text form.

mod columns;
mod opening;
mod plain_row;
mod read;
mod write;

pub(crate) use opening::{has_sizes, line_number_in, opens_like_contest};
pub(crate) use read::{OUTPUT_HEADING, read_text_form, read_with_output};
