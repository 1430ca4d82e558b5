//! How the page wants the picture.

use serde::Deserialize;
use tsify::Tsify;

use super::style::{Ink, Palette};
use crate::timeline::{Lane, Status};

/// Larger text leaves the picture at least this many units each way.
const MIN_SIDE: f64 = 240.0;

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
    pub cost: String,
    /// After a pour's cost: at length, and in brief.
    pub bound: [String; 2],
    pub group: String,
    pub pale: String,
    pub breweries: String,
    pub stores: String,
    pub unsent: String,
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
    pub too_dear: String,
    pub no_paths: String,
    pub full: String,
    pub held_of: String,
    pub brewery: String,
    pub store: String,
    /// The letter for an amount in a cost.
    pub x: String,
    pub volume_axis: String,
    pub level_axis: String,
    pub demand_axis: String,
    pub output_axis: String,
    pub lens: String,
    pub network: NetworkWords,
}

#[derive(Clone, Default, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct NetworkWords {
    /// What the numbers on the source's edges are: at first and in the end, in a round, and at a probe.
    pub of_cap: String,
    pub of_quota: String,
    pub of_want: String,
    pub at_level: String,
    pub unlimited: String,
    pub of_room: String,
    pub undo: String,
    pub flow: String,
    pub cut_is_flow: String,
    /// The name of a node that stands for several.
    pub others: String,
    /// What is drawn when not everything is.
    pub only_group: String,
    pub only_some: String,
    pub only_path: String,
    pub only_neighbours: String,
}

impl Words {
    /// The word for how a group stands once the rounds have begun, and its ink.
    pub(in crate::scene) fn standing_of(&self, lane: &Lane) -> (&str, Ink) {
        match lane.status {
            Status::Settled if lane.level.is_none() => (&self.idle, Ink::Muted),
            Status::Settled => (&self.settled, Ink::Settled),
            Status::Routing => (&self.routing, Ink::Text),
            Status::Probing => (&self.probing, Ink::Text),
            Status::Choked => (&self.choked, Ink::Cut),
            _ => (&self.waiting, Ink::Muted),
        }
    }
}

/// Puts values in the places of a word's `{}`, in order.
pub(crate) fn filled(template: &str, values: &[&str]) -> String {
    let (mut texts, mut values) = (template.split("{}"), values.iter().copied());
    texts.next().into_iter().chain(texts.flat_map(|text| [values.next().unwrap_or(""), text])).collect()
}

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
