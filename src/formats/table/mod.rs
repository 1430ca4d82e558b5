//! Tables of generators, as spreadsheets and books have them.

mod change;
mod costs;
mod formula;
mod header;
mod numbers;
mod rate;
mod read;
mod setting;
mod sheet;
mod side_line;
mod split;

pub(super) use header::is_table;
pub(super) use read::Table;
