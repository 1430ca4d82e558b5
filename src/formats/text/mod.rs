//! The contest's text form.

mod commas;
mod read;
mod write;

pub(super) use read::read_text_form;
