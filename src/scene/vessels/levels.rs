//! The water lines, and their labels.

use super::cards::Card;
use super::frame::Frame;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::geometry::mix;
use crate::scene::common::labels::Label;
use crate::scene::common::number_text::level_text;
use crate::scene::common::style::{Ink, Layer, Paint};
use crate::scene::motion::order::is_merit_order;
use crate::timeline::Status;

/// Among more vessels than this, there is no gap for a label.
const MAX_SEARCHED: usize = 24;
/// How far above its line a lake's label stands: resting on it, or clear of the pans that lie in it.
const ABOVE_LAKE: [f64; 2] = [12.0, 16.0];

impl Frame<'_> {
    /// `left` and `right` are of as much of the lane as is in view.
    pub fn draw_level(&self, drawing: &mut Drawing, index: usize, (left, right): (f64, f64), is_labelled: bool) {
        let (lane, column) = (&self.state.lanes[index], self.pose.columns[self.members(index)[0]]);
        let Some((own, level)) = lane.level.as_ref().zip(column.level).filter(|_| column.line > 0.0) else { return };
        if own.is_zero() && !self.members(index).iter().any(|&i| self.is_free(i)) {
            // The minimums alone make the volume, so nothing stands at this level.
            return;
        }
        let (y, width) = (self.y_of(level), right - left);
        let is_solid = matches!(lane.status, Status::Settled | Status::Given) || width < 24.0;
        let line = Paint::dashed(Ink::Wine, 1.6, if is_solid { 0.0 } else { 6.0 });
        let reach = if lane.is_current && width < 12.0 { 5.0 } else { 0.0 };
        let end = mix(left, right, column.line).max(left + Self::FINEST);
        drawing.path(Layer::Levels, line).line(left - reach, y, end + reach, y);
        if is_labelled && column.line >= 1.0 && lane.status != Status::Rising {
            let label = Label::new(&level_text(&self.scene.tell(level, own)), 0.0, y, Ink::Wine).on_pill();
            if lane.is_current || label.width() <= width + 16.0 {
                self.place_level(drawing, label, index, (left, right));
            }
        }
    }

    fn is_free(&self, index: usize) -> bool {
        let brewery = &self.scene.finish.instance().breweries()[index];
        brewery.a.is_zero() && brewery.b.is_zero()
    }

    /// For slim lakes on one card. Only the highest level in view has a label.
    pub fn draw_levels(&self, drawing: &mut Drawing, card: &Card, is_labelled: bool) {
        let (mut highest, mut last_left) = (None, f64::NEG_INFINITY);
        for lane in card.lanes.clone() {
            let Some((left, right)) = self.shown_edges(lane) else { continue };
            if right - last_left >= Self::FINEST {
                last_left = left;
                self.draw_level(drawing, lane, (left, right), false);
            }
            let column = &self.pose.columns[self.members(lane)[0]];
            let level = self.state.lanes[lane].level.as_ref().zip(column.level).filter(|_| column.line >= 1.0);
            highest = level.map(|level| (level, left.midpoint(right))).or(highest);
        }
        if let Some(((own, level), x)) = highest.filter(|_| is_labelled && self.state.water().is_none()) {
            let label = Label::new(&level_text(&self.scene.tell(level, own)), x, 0.0, Ink::Wine).on_pill();
            let (left, right) = self.shown_part(card);
            if label.width() <= right - left {
                let x = x.min(right - label.width() / 2.0);
                self.place_clear(drawing, &label, ABOVE_LAKE.map(|lift| (x, self.y_of(level) - lift)));
            }
        }
    }

    /// On its line or beside it, if the vessels leave room there.
    fn place_level(&self, drawing: &mut Drawing, label: Label, lane: usize, (left, right): (f64, f64)) {
        if self.is_among_lakes() {
            return self.place_level_on_lake(drawing, &label, lane, (left, right));
        }
        let (members, half, y) = (self.members(lane), label.width() / 2.0, label.y);
        let middle = left.midpoint(right);
        let mut ends = [(right - half - 8.0).max(middle), (left + half + 8.0).min(middle)];
        // In merit order, the vessels at the water's edge are on the right, and the left is clear.
        if is_merit_order(self.state.lanes[lane].stores.len(), members.len()) {
            ends.reverse();
        }
        let searched = if members.len() <= MAX_SEARCHED { members } else { &[] };
        let areas: Vec<_> = searched.iter().map(|&i| self.vessel_area(i)).collect();
        let gaps = areas.windows(2).rev().map(|pair| (pair[0].0 + pair[0].2).midpoint(pair[1].0));
        let across = (0..=8).map(|eighth| mix(ends[0], ends[1], f64::from(eighth) / 8.0));
        let xs: Vec<f64> =
            ends.into_iter().chain(gaps.clone()).chain(across).filter(|&x| self.is_in_view(x, x)).collect();
        let near = [y, y - 14.0, y + 14.0].into_iter().filter(|&y| y <= self.plot_bottom);
        let near = near.flat_map(|y| xs.iter().map(move |&x| (x, y)));
        if [label.clone(), label.clone().small()].iter().any(|it| self.place_clear(drawing, it, near.clone())) {
            return;
        }
        if lane == 0 && left <= self.left + 1.0 && self.place_on_axis(drawing, &label) {
            return;
        }
        // Away from its line, it stands with the lane's title or among the paths, and a thread ties it to the line.
        let away = [self.lanes_top + 14.0, self.plot_top - 8.0, self.pipes_top + 12.0, self.pipes_top + 34.0];
        let xs: Vec<f64> =
            gaps.filter(|&x| self.is_in_view(x, x)).chain([(right - half - 8.0).max(middle), middle]).collect();
        if self.place_clear(drawing, &label, away.into_iter().flat_map(|y| xs.iter().map(move |&x| (x, y))))
            && let Some((x, from)) = drawing.labels.last().map(|it| (it.x.max(left).min(right), it.y))
        {
            drawing.path(Layer::Halo, Paint::dashed(Ink::Wine, 1.0, 2.0)).line(x, from, x, y);
        }
    }

    /// It rests on its line, as far to the left as it can, where the vessels are lowest.
    fn place_level_on_lake(&self, drawing: &mut Drawing, label: &Label, lane: usize, (left, right): (f64, f64)) {
        let spots = |label: &Label, y: f64| {
            let inset = (label.width() / 2.0 + 8.0).min((right - left) / 2.0);
            (0..=12).map(move |twelfth| (mix(left + inset, right - inset, f64::from(twelfth) / 12.0), y))
        };
        let labels = [label.clone(), label.clone().small()];
        let mut place_at = |lifts: &[f64]| {
            let spots = |label| lifts.iter().flat_map(move |lift| spots(label, label.y - lift));
            labels.iter().any(|label| self.place_clear(drawing, label, spots(label)))
        };
        // The level in hand is needed, so it may stand over the names of a path.
        _ = place_at(&ABOVE_LAKE) || (self.is_current(lane) && place_at(&[-12.0, 34.0, 56.0, 78.0, 100.0, 122.0]));
    }

    /// At the left end of its line, in the place of any number of the axis that is there.
    fn place_on_axis(&self, drawing: &mut Drawing, label: &Label) -> bool {
        let first = self.members(0).iter().map(|&i| self.vessel_area(i).0).fold(f64::INFINITY, f64::min);
        let fitting =
            [label.clone(), label.clone().small()].into_iter().find(|it| self.pane.left + it.width() + 4.0 < first);
        fitting.is_some_and(|it| {
            let x = (self.left + 4.0 - it.width() / 2.0)
                .max(self.pane.left + it.width() / 2.0 + 1.0)
                .min(first - it.width() / 2.0 - 3.0);
            drawing.place_over_others(it.at(x, label.y))
        })
    }

    /// Rising water's line, across all lanes.
    pub fn draw_tide(&self, drawing: &mut Drawing) {
        let Some((own, level)) = self.state.water().zip(self.pose.tide) else { return };
        let y = self.y_of(level);
        drawing.path(Layer::Levels, Paint::dashed(Ink::Wine, 1.0, 3.0).faded(0.6)).line(self.left, y, self.right, y);
        let label = Label::new(&level_text(&self.scene.tell(level, own)), self.right, y, Ink::Wine).on_pill();
        let xs = || (0..=8).map(|eighth| mix(self.right, self.left, f64::from(eighth) / 8.0));
        let heights =
            [y - mix(14.0, 12.0, self.closeness), y + 14.0, self.lanes_top + 14.0, self.pipes_top + 12.0].into_iter();
        self.place_clear(drawing, &label, heights.flat_map(|y| xs().map(move |x| (x, y))));
    }
}
