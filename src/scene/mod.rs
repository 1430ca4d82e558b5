//! From a state to shapes. Height is marginal cost, and area is litres.
//!
//! Nothing here knows of a browser: a [`Drawing`] is plain data, which `web` paints and `svg` writes. Floats begin
//! here, and decide nothing but where things go. Start at `motion` and `draw`.

mod axis;
mod blend;
mod camera;
mod captions;
mod costs;
mod draw;
mod drawing;
mod frame;
mod grid;
mod hit;
mod labels;
mod lanes;
mod lens;
mod look;
mod motion;
mod order;
mod paint;
mod pipes;
mod plot;
mod pose;
mod shapes;
mod stores;
mod svg;
#[cfg(test)]
mod tests;
mod trail;
mod vessels;

pub(crate) use drawing::{Drawing, Segment};
pub(crate) use labels::{Align, Label};
pub(crate) use motion::Scene;
pub(crate) use paint::{Palette, Style};
