//! How the page wants the picture.

use serde::Deserialize;
use tsify::Tsify;

use super::style::Palette;
use super::words::Words;

/// Larger text leaves the picture at least this many units each way.
const MIN_SIDE: f64 = 240.0;

/// Which parts are drawn.
#[derive(Clone, Copy, Default, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Parts {
    /// Vessels, paths and stores, and the chart if the state has one.
    #[default]
    All,
    /// The vessels alone, with an axis that starts near the lowest floor.
    Vessels,
    /// The chart alone, if the state has one.
    Chart,
}

#[derive(Clone, Default, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Look {
    /// In CSS pixels.
    pub width: f64,
    pub height: f64,
    /// Whether it is to be read from the back of a room.
    pub is_projected: bool,
    pub words: Words,
    pub palette: Palette,
    #[serde(default)]
    pub parts: Parts,
    /// The levels at the bottom and top of the vessels' axis, if it is not to fit them by itself.
    #[serde(default)]
    pub span: Option<[f64; 2]>,
    /// Whether the vessels and the chart have changed places.
    #[serde(default)]
    pub is_swapped: bool,
    /// Whether to leave room for the list of corners.
    #[serde(default)]
    pub has_list: bool,
    /// Whether the network stands in the vessels' place.
    #[serde(default)]
    pub is_network: bool,
    /// Whether the user is to guess how each round ends, so that nothing may depend on what is still to come.
    #[serde(default)]
    pub is_quiz: bool,
    /// The browser's own font size, where the usual one is 1.
    #[serde(default)]
    pub text_size: f64,
}

impl Look {
    /// CSS pixels to a unit. On a projector, text and lines grow with the picture.
    pub(in crate::scene) fn scale(&self) -> f64 {
        let (width, height) = if self.is_projected { (720.0, 390.0) } else { (950.0, 560.0) };
        let for_text = self.text_size.min(self.width.min(self.height) / MIN_SIDE);
        (self.width / width).min(self.height / height).max(for_text).clamp(1.0, 4.0)
    }

    /// In units. A canvas that is smaller, or not laid out yet, shows a part of this.
    pub(in crate::scene) fn size(&self) -> (f64, f64) {
        ((self.width / self.scale()).max(200.0), (self.height / self.scale()).max(200.0))
    }
}
