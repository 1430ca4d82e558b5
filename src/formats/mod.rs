//! Instances, plans and links, to and from text.

mod accept;
mod body;
mod cause;
mod cells;
mod csv;
mod decode;
mod edit;
mod error;
mod heading;
mod json;
mod link;
mod matpower;
mod note;
mod places;
mod quantity;
mod read;
mod rounding;
mod source;
mod table;
mod text;
mod wanted;
mod write;

pub(crate) use cause::Cause;
pub(crate) use cells::{cells, normalise, read_coefficient};
pub(crate) use decode::{Legacy, decode};
pub(crate) use edit::{Edit, edit_text, round_text};
pub use error::ReadError;
pub(crate) use error::{Place, excerpt, excerpt_of};
#[cfg(any(test, fuzzing))]
pub(crate) use link::fragment_of;
pub(crate) use link::{Link, LinkError};
pub(crate) use note::Note;
pub(crate) use read::{read, read_with_demand};
pub(crate) use write::Form;
