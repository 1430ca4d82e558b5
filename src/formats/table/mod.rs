//! Tables of generators, as spreadsheets and books have them.

mod change;
mod costs;
mod formula;
mod header;
mod numbers;
mod read;
mod setting;
mod sheet;
mod split;

pub(super) use header::is_table;
pub(super) use read::Table;
