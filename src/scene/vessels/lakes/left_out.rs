//! The note on the breweries and stores that lakes leave out.

use crate::scene::common::labels::Label;
use crate::scene::common::panes::Pane;
use crate::scene::common::style::Ink;
use crate::scene::common::words::filled;
use crate::scene::vessels::frame::Frame;
use crate::timeline::{Focus, Target};

impl Frame<'_> {
    /// Ways to write it, best first. It stands out when the selection or the step is about someone in it.
    pub fn notes_on_left_out(&self) -> Vec<Label> {
        let ([breweries, stores], words) = (&self.scene.dimensions.is_left_out, &self.words.lakes);
        let counts = [breweries, stores].map(|side| side.iter().filter(|&&is_left_out| is_left_out).count());
        let named = [words.breweries.of(counts[0]), words.stores.of(counts[1])];
        let who = match counts {
            _ if !self.has_lakes() => return Vec::new(),
            [0, 0] => return Vec::new(),
            [_, 0] => named[0].clone(),
            [0, _] => named[1].clone(),
            _ => filled(&words.both, &[&named[0], &named[1]]),
        };
        let is_selected = match self.scene.selected {
            Some(Target::Brewery { id }) => breweries[id.0],
            Some(Target::Store { id }) => stores[id.0],
            Some(Target::Path { brewery, store }) => breweries[brewery.0] || stores[store.0],
            None => false,
        };
        let lane = match &self.state.focus {
            Focus::Choked(choked) => Some(choked),
            _ => self.state.lanes.iter().find(|lane| lane.is_current),
        };
        let is_in_hand = lane.is_some_and(|lane| self.scene.finish.breweries_in(lane).iter().all(|&i| breweries[i]));
        let label = |text: String| match is_selected || is_in_hand {
            true => Label::new(&text, 0.0, Pane::TITLE, Ink::Text).bold(),
            false => Label::new(&text, 0.0, Pane::TITLE, Ink::Muted),
        };
        let briefly = words.left_out.last().map(|text| filled(text, &[&(counts[0] + counts[1]).to_string()]));
        words.left_out.iter().map(|text| filled(text, &[&who])).chain(briefly).map(label).collect()
    }
}
