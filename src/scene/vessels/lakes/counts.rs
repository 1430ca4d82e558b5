//! The counts that stand in for names, such as "29 at their caps" and "85 stores, all full".

use crate::scene::common::dimensions::Standing;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::geometry::{is_same, mix};
use crate::scene::common::labels::Label;
use crate::scene::common::style::{Ink, Layer, Paint};
use crate::scene::common::words::{Counted, filled};
use crate::scene::vessels::cards::Card;
use crate::scene::vessels::frame::{Frame, LINE};
use crate::timeline::Status;

/// No count fits under a narrower lake.
const MIN_COUNTED: f64 = 28.0;
/// Under a wider lake that has no level yet, those at their caps are counted too.
const MIN_DETAILED: f64 = 230.0;

/// Vessels that stand side by side, and how many of each kind there are among them.
struct Run<'w> {
    left: f64,
    right: f64,
    counts: Vec<(usize, &'w Counted)>,
}

impl Frame<'_> {
    pub fn draw_counts(&self, drawing: &mut Drawing) {
        if self.banding <= 0.5 || self.is_regrouping() {
            return;
        }
        let mut cards = self.cards();
        cards.retain(|card| matches!(self.shown_part(card), (left, right) if right - left >= MIN_COUNTED));
        drawing.with_faded_labels(2.0 * self.closeness - 1.0, |drawing| {
            for card in cards.iter().filter(|card| !self.has_names_in_lake(card.lanes.start)) {
                let counts = vec![(card.groups, &self.words.lakes.groups)];
                match card.groups {
                    1 => self.runs_of(card.lanes.start).iter().for_each(|run| self.draw_run(drawing, run)),
                    _ => self.draw_run(drawing, &Run { left: card.left, right: card.right, counts }),
                }
            }
        });
        drawing.with_faded_labels(2.0 * self.banding - 1.0, |drawing| {
            let counted = cards.iter().filter(|card| !card.lanes.clone().any(|lane| self.names_stores_of(lane)));
            counted.for_each(|card| self.draw_store_count(drawing, card));
        });
    }

    /// They go by the wine in this frame, and say how the vessels stand only once there is a level to stand at.
    fn runs_of(&self, lane: usize) -> Vec<Run<'_>> {
        let (words, first) = (&self.words.lakes, &self.pose.columns[self.members(lane)[0]]);
        let has_level = first.level.is_some() && first.line > 0.0 || self.status(lane) == Status::Rising;
        let mut kinds: Vec<(Option<Standing>, Run)> = Vec::new();
        for &i in self.members(lane).iter().filter(|&&i| self.pose.columns[i].width > 0.0) {
            let (column, (left, width)) = (&self.pose.columns[i], self.strip_of(&self.pose.columns[i]));
            let standing = has_level.then(|| self.scene.dimensions.vessels[i].standing_with(column.litres));
            match kinds.iter_mut().find(|(kind, _)| *kind == standing) {
                Some((_, run)) => {
                    (run.left, run.right, run.counts[0].0) =
                        (run.left.min(left), run.right.max(left + width), run.counts[0].0 + 1)
                }
                None => {
                    let counted = match standing {
                        None => &words.breweries,
                        Some(Standing::AtCap) => &words.at_cap,
                        Some(Standing::AtLevel) => &words.at_level,
                        Some(Standing::AtMinimum) => &words.at_minimum,
                        Some(Standing::TooDear) => &words.too_dear,
                    };
                    kinds.push((standing, Run { left, right: left + width, counts: vec![(1, counted)] }));
                }
            }
        }
        if let [(None, run)] = &mut kinds[..]
            && self.scene.progress >= 1.0
        {
            let is_capped = |&&i: &&usize| {
                let column = &self.pose.columns[i];
                column.width > 0.0 && self.scene.dimensions.vessels[i].standing_with(column.litres) == Standing::AtCap
            };
            let capped = self.members(lane).iter().filter(is_capped).count();
            run.counts.extend((capped > 0 && run.right - run.left >= MIN_DETAILED).then_some((capped, &words.at_cap)));
        }
        // Under rising water, those at the level and those that are too dear may stand among each other.
        let mut runs: Vec<Run> = kinds.into_iter().map(|(_, run)| run).collect();
        runs.sort_by(|one, other| one.left.total_cmp(&other.left));
        runs.dedup_by(|next, run| {
            let overlaps = next.left < run.right - Self::FINEST - 0.5;
            if overlaps {
                run.right = run.right.max(next.right);
                run.counts.append(&mut next.counts);
            }
            overlaps
        });
        runs
    }

    fn draw_run(&self, drawing: &mut Drawing, run: &Run) {
        let (left, right) = (run.left.max(self.left), run.right.min(self.right));
        let texts = run.counts.iter().map(|(count, counted)| counted.of(*count));
        let whole = Label::new(&texts.collect::<Vec<_>>().join(" · "), 0.0, self.names - 2.0, Ink::Text);
        let mut is_placed = place_between(drawing, &whole, (left, right));
        if let [(count, counted)] = run.counts[..]
            && !is_placed
        {
            // The word goes under the number.
            let word = Label::new(&counted.brief, left.midpoint(right), whole.y + LINE - 1.0, Ink::Muted).small();
            let number = Label::new(&count.to_string(), word.x, whole.y, Ink::Text);
            is_placed = word.width() <= right - left + 6.0 && drawing.place_together([number, word]);
        }
        if is_placed || right - left >= MIN_COUNTED {
            let (bracket, y) =
                (Paint::fill(Ink::Pipe).faded(0.7 * (2.0 * self.closeness - 1.0)), self.plot_bottom + 7.0);
            let path = drawing.path(Layer::Outlines, bracket);
            path.rect(left + 1.0, y, right - left - 2.0, 1.0);
            [left + 1.0, right - 2.0].into_iter().for_each(|x| path.rect(x, y - 3.0, 1.0, 3.0));
        }
    }

    fn draw_store_count(&self, drawing: &mut Drawing, card: &Card) {
        let (words, edges) = (&self.words.lakes, self.shown_part(card));
        let drawn = || self.stores_on(card).filter(|&j| self.pose.stores[j].width > 0.0);
        let is_full = |&j: &usize| is_same(self.pose.stores[j].litres, self.scene.dimensions.capacities[j]);
        let (count, full) = (drawn().count(), drawn().filter(is_full).count());
        let texts = if count == 0 {
            Vec::new()
        } else if drawn().all(|j| self.pose.stores[j].litres == 0.0) {
            vec![words.stores.of(count)]
        } else if full == count {
            vec![words.all_full.of(count), words.all_full.brief.clone()]
        } else {
            words.some_full.iter().map(|text| filled(text, &[&full.to_string(), &count.to_string()])).collect()
        };
        let label = |text: &String| Label::new(text, 0.0, self.stores_bottom + 13.0, Ink::Muted);
        _ = texts
            .iter()
            .map(label)
            .flat_map(|label| [label.clone(), label.small()])
            .any(|label| place_between(drawing, &label, edges));
    }
}

/// In the middle if it can be, and otherwise to one side. Tells whether there was room.
pub(super) fn place_between(drawing: &mut Drawing, label: &Label, (left, right): (f64, f64)) -> bool {
    let half = label.width() / 2.0 + 1.0;
    let xs = [0.5, 0.35, 0.65, 0.2, 0.8, 0.03, 0.97].map(|share| mix(left + half, right - half, share));
    2.0 * half <= right - left && xs.into_iter().any(|x| drawing.place(label.clone().at(x, label.y)))
}
