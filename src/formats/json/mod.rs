//! The JSON form.

mod read;
mod write;

pub(super) use read::read_json_form;
