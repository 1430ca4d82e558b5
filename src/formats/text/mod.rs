//! The contest's text form.

mod columns;
mod commas;
mod plain_row;
mod read;
mod write;

pub(super) use read::read_text_form;
