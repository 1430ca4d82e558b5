//! Instances, plans and links, to and from text.

mod contest;
mod csv;
mod dispatch;
mod edit;
mod link;
mod plan_sheet;
mod read;
mod reading;
mod source;
mod stores;
mod write;

pub(crate) use contest::OUTPUT_HEADING;
pub(crate) use dispatch::read_roles;
pub(crate) use edit::{Edit, edit_text, round_text};
#[cfg(any(test, fuzzing))]
pub(crate) use link::fragment_of;
pub(crate) use link::{Link, LinkError};
pub use reading::{Reading, read};
pub(crate) use reading::{grid_of_refused, read_given};
pub(crate) use source::body::Given;
pub(crate) use source::cause::Cause;
pub(crate) use source::cells::{cells, normalise, read_coefficient};
pub(crate) use source::decode::{Legacy, decode};
pub(crate) use source::doubt::Doubt;
pub use source::error::ReadError;
pub(crate) use source::error::{MAX_SHOWN_CHARS, MAX_SHOWN_LINES, Place, excerpt, excerpt_of, first_lines};
pub(crate) use source::grid::PlacedGrid;
pub(crate) use source::note::Note;
pub(crate) use source::role::{Mapping, Role};
pub(crate) use write::Form;
