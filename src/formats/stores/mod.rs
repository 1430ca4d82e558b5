//! A sheet with several stores: a row for each brewery, a column for each store, and a last row of capacities.
//!
//! ```text
//! name,        a,     b,     c,    East, West
//! North Mill,  0.04,  412.5, 800,  x,    x
//! Old Forge,   0,     455,   2000, ,     x
//! capacity,    ,      ,      ,     1100, 900
//! ```
//!
//! The columns with no capacity are a table of generators, and are read as one.

mod find;
mod read;
mod write;

pub(super) use find::StoreSheet;
pub(super) use write::store_sheet;
