//! Instances, plans and links, to and from text.

mod body;
mod cells;
mod csv;
mod decode;
mod edit;
mod error;
mod json;
mod link;
mod note;
mod places;
mod read;
mod text;
mod write;

pub(crate) use cells::{cells, normalise};
pub(crate) use decode::{Legacy, decode};
pub(crate) use edit::{Edit, edit_text};
pub use error::ReadError;
pub(crate) use error::{Cause, Place, excerpt, excerpt_of};
#[cfg(any(test, fuzzing))]
pub(crate) use link::fragment_of;
pub(crate) use link::{Link, LinkError};
pub(crate) use note::Note;
pub(crate) use read::read;
pub(crate) use write::Form;
