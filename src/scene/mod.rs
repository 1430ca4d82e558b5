//! Turns a state into a picture. Height is marginal cost, and area is litres.
//!
//! Nothing here knows of a browser: a [`Drawing`] is plain data, which `web` paints on a canvas or writes as SVG.
//! Floats begin here, and decide nothing but where things go.
//!
//! `common` is what every picture uses, and `motion` holds the state on show. `vessels`, `network`, `supply` and
//! `dispatch` each draw one picture, and none uses another. A new picture gets a folder beside them, and a call in
//! `render`.

mod common;
mod dispatch;
mod motion;
mod network;
mod render;
mod supply;
#[cfg(test)]
mod tests;
mod vessels;

pub(crate) use common::drawing::Drawing;
pub(crate) use common::labels::Align;
pub(crate) use common::look::Look;
pub(crate) use common::path::{Path, Segment, heights_of};
pub(crate) use common::style::{Palette, Style};
pub(crate) use motion::scene::Scene;
