//! Breweries, stores and paths: the contest's text form, and JSON.

mod json;
mod text;

pub(super) use json::{json_number, json_opening, json_value, read_json_form};
pub(crate) use text::OUTPUT_HEADING;
pub(super) use text::{has_sizes, line_number_in, opens_like_contest, read_text_form, read_with_output};
