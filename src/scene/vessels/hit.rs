//! What is under the pointer.

use super::frame::Frame;
use crate::instance::Id;
use crate::scene::common::geometry::{distance_to_curve, nearest};
use crate::scene::motion::pose::Slot;
use crate::timeline::Target;

/// How far a pointer may miss a pipe.
const PIPE_REACH: f64 = 8.0;
/// How far it may be from the middle of a column.
const COLUMN_REACH: f64 = 75.0;

impl Frame<'_> {
    pub fn hit(&self, x: f64, y: f64) -> Option<Target> {
        if !self.is_in_view(x, x) || !(self.plot_top - 8.0..=self.lanes_bottom).contains(&y) {
            None
        } else if y < self.pipes_top || !self.has_stores() {
            self.nearest_slot(&self.pose.columns, x).map(|id| Target::Brewery { id })
        } else if y > self.stores_top {
            self.nearest_slot(&self.pose.stores, x).map(|id| Target::Store { id })
        } else {
            let trail = self.state.focus.trail();
            let shown = self.shown_pipes().0.into_iter().map(|(path, _)| path);
            let pipes = trail.iter().chain(&self.selected_paths).copied().chain(shown);
            let path = nearest(pipes.map(|path| (path, distance_to_curve((x, y), self.pipe(path)))), PIPE_REACH)?;
            let ends = self.instance.paths()[path];
            Some(Target::Path { brewery: Id(ends.brewery), store: Id(ends.store) })
        }
    }

    fn nearest_slot(&self, slots: &[Slot], x: f64) -> Option<Id> {
        // In a lake, all of a slot's room counts as its middle.
        let distance =
            |slot: &Slot| (self.x_of(slot.x) - x).abs() - self.pose.lakes.share * self.span_of(slot.width) / 2.0;
        let drawn = slots.iter().enumerate().filter(|(_, slot)| slot.width > 0.0);
        nearest(drawn.map(|(member, slot)| (member, distance(slot))), COLUMN_REACH).map(Id)
    }
}
