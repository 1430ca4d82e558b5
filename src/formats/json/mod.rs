//! The JSON form.

mod cursor;
mod read;
mod write;

pub(super) use read::{json_value, read_json_form};
pub(super) use write::json_number;
