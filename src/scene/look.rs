//! How the page wants the picture, and the room that leaves.

use serde::Deserialize;
use tsify::Tsify;

use super::paint::Palette;

/// The few words on the picture, in the page's language. `{}` stands for a value.
#[derive(Clone, Default, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Words {
    pub axis: String,
    pub log_axis: String,
    pub raised_axis: String,
    pub not_to_scale: String,
    pub paths_hidden: String,
    pub litres: String,
    pub fitting: String,
    pub routing: String,
    pub waiting: String,
    pub settled: String,
    pub idle: String,
    pub rising: String,
    pub choked: String,
    pub probing: String,
    pub cap: String,
    pub at_cap: String,
    pub at_minimum: String,
    pub full: String,
    pub held_of: String,
    pub brewery: String,
    pub store: String,
    /// The letter for an amount in a cost.
    pub x: String,
    pub plot: String,
    pub lens: String,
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
}

const RIGHT_MARGIN: f64 = 10.0;
/// The share of the width that the plot takes, and the gap before it.
const PLOT_SHARE: f64 = 0.34;
pub(super) const PLOT_GAP: f64 = 14.0;

impl Look {
    /// CSS pixels to a unit. On a projector, text and lines grow with the picture.
    pub(super) fn scale(&self) -> f64 {
        let (width, height) = if self.is_projected { (720.0, 390.0) } else { (950.0, 560.0) };
        (self.width / width).min(self.height / height).clamp(1.0, 4.0)
    }

    /// In units. A canvas that is smaller, or not laid out yet, shows a part of this.
    pub(super) fn size(&self) -> (f64, f64) {
        ((self.width / self.scale()).max(200.0), (self.height / self.scale()).max(260.0))
    }

    /// Too narrow for the list of corners to stand under the plot.
    pub(super) fn is_narrow(&self) -> bool {
        self.width < 600.0
    }

    /// The left and right edges of the columns, in units.
    pub(super) fn edges(&self, has_plot: bool) -> (f64, f64) {
        let (left, width) = (if self.width < 500.0 { 40.0 } else { 50.0 }, self.size().0);
        let plot = if has_plot { PLOT_SHARE * width + PLOT_GAP } else { 0.0 };
        (left, (width - RIGHT_MARGIN - plot).max(left + 1.0))
    }
}
