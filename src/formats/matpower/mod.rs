//! MATPOWER case files.

mod case;
mod syntax;

pub(super) use case::Case;
pub(super) use syntax::is_case;
