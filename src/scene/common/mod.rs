//! What every picture uses: paths and labels as plain data, colours, the axis, and the share of the canvas it gets.

pub mod axis;
pub mod dimensions;
pub mod drawing;
pub mod geometry;
pub mod labels;
pub mod look;
pub mod number_text;
pub mod panes;
pub mod path;
pub mod style;
mod svg;
pub mod words;
