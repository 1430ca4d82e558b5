//! The few words on the picture, in the page's language. `{}` stands for a value.

use serde::Deserialize;
use tsify::Tsify;

use super::style::Ink;
use crate::timeline::{Lane, Status};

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
    /// At a split: the two sides' changes, at length and in brief, and the line that they move away from.
    pub sinks: [String; 2],
    pub rises: [String; 2],
    pub old_level: String,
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
    pub lakes: LakeWords,
    pub network: NetworkWords,
}

/// Words for a number of things.
#[derive(Clone, Default, Deserialize, Tsify)]
pub(crate) struct Counted {
    pub one: String,
    pub many: String,
    /// Without the number, to stand under it where room is short.
    pub brief: String,
}

impl Counted {
    pub(in crate::scene) fn of(&self, count: usize) -> String {
        filled(if count == 1 { &self.one } else { &self.many }, &[&count.to_string()])
    }
}

#[derive(Clone, Default, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct LakeWords {
    pub breweries: Counted,
    pub stores: Counted,
    pub groups: Counted,
    pub at_cap: Counted,
    pub at_level: Counted,
    pub at_minimum: Counted,
    pub too_dear: Counted,
    pub all_full: Counted,
    /// Each list from here on has ways to say one thing, the longest first.
    pub some_full: Vec<String>,
    pub partly_sent: Vec<String>,
    pub to_be_sent: Vec<String>,
    pub choked: Vec<String>,
    pub left_out: Vec<String>,
    /// Joins two counts.
    pub both: String,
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
    pub only_groups: String,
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
