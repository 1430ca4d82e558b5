//! The state on show, and how the picture gets from one state to the next. Start at `scene`.
//!
//! A `Pose` is a state laid out in floats. A move is a `Script` of poses, and a frame is a blend of two of them.
//! Where columns would be too narrow to name, a pose is laid out as lakes.

mod axes;
pub mod camera;
pub mod chart_window;
pub mod demand;
mod lake_layout;
mod lake_order;
pub mod order;
pub mod pose;
pub mod scene;
pub mod script;
mod steering;
mod telling;
