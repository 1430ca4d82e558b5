//! Generators and a demand.
//!
//! ```text
//! text ┬ records ─ columns ─ mapping ┬ generators
//!      ├ exercise ───────────────────┤
//!      ╰ matpower ───────────────────╯
//! ```
//!
//! `records/` cuts a table, matrices or lists into the columns of a `Sheet`. `mapping/` gives each column a role or
//! none, and finds what is in doubt. `generators.rs` reads the cells by those roles, with `formulas/`. Equations in
//! free text and MATPOWER cases have readers of their own. Each reader can also sketch a text that it refuses, for the
//! page's grid; `typed_grid.rs` reads that grid back, and `plain_table.rs` writes it.

mod exercise;
mod fleet;
mod formulas;
mod generators;
mod mapping;
mod matpower;
mod names;
mod plain_table;
mod records;
mod serving;
mod typed_grid;
mod words;

pub(super) use exercise::{Exercise, demand_in};
pub(super) use fleet::Fleet;
pub(super) use formulas::formula::Formula;
pub(super) use formulas::numbers::DecimalMarks;
pub(super) use formulas::polynomial::{Term, quotient, slope_of};
pub(super) use matpower::{Case, is_case};
pub(super) use names::{is_value, name_cell, unguarded};
pub(super) use plain_table::{HEADINGS, plain_table, settled};
pub(super) use records::lines::{is_comment, logical_lines};
pub(crate) use records::setting::read_roles;
pub(super) use records::setting::{Setting, Subject};
pub(super) use records::sheet::{Cells, Layout, Sheet};
pub(super) use records::signs::{has_settings, looks_like_dispatch, speaks_of_losses};
pub(super) use records::split::{Delimiter, Record, content, is_empty};
pub(super) use typed_grid::blame_cell;
pub(super) use words::heading::{Heading, Sense};
pub(super) use words::{is_among, simplified};
