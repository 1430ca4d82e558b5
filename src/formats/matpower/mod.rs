//! MATPOWER case files.

mod case;
mod matrix;
mod syntax;

pub(super) use case::Case;
pub(super) use syntax::is_case;
