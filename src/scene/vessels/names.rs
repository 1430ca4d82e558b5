//! What is written of each brewery: its name, its cost and what it makes.

use super::captions::{Caption, Row};
use super::frame::Frame;
use crate::instance::Id;
use crate::number::Fraction;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::geometry::is_same;
use crate::scene::common::labels::Label;
use crate::scene::common::number_text::rounded_text;
use crate::scene::common::style::Ink;
use crate::timeline::Status;

/// In less room than this, no formula fits.
const MIN_ROOM_FOR_COSTS: f64 = 30.0;

impl Frame<'_> {
    pub fn draw_names(&self, drawing: &mut Drawing) {
        if self.closeness == 0.0 {
            return self.draw_captions_and_costs(drawing, &self.order.breweries, self.featured().0);
        }
        // A lake's names fade in as its vessels come apart, unless it is small enough to have had them all along.
        let (named, counted): (Vec<_>, Vec<_>) =
            (0..self.state.lanes.len()).partition(|&lane| self.has_names_in_lake(lane));
        for (lanes, opacity) in [(named, 1.0), (counted, 1.0 - 2.0 * self.closeness)] {
            drawing.with_faded_labels(opacity, |drawing| {
                let order: Vec<usize> = lanes.into_iter().flat_map(|lane| self.members(lane)).copied().collect();
                self.draw_captions_and_costs(drawing, &order, Vec::new());
            });
        }
    }

    /// Its own name, or else its number.
    pub fn name_of(&self, i: usize) -> String {
        self.instance.breweries()[i].name.clone().unwrap_or_else(|| self.number_of(i))
    }

    fn draw_captions_and_costs(&self, drawing: &mut Drawing, order: &[usize], featured: Vec<usize>) {
        let slots = &self.pose.columns;
        let with_costs = if self.room() < MIN_ROOM_FOR_COSTS { Vec::new() } else { self.visible(order, slots) };
        // Beside the names they come all or none.
        let fits = |&i: &usize| {
            let row = [Label::new(&self.name_of(i), 0.0, 0.0, Ink::Text).bold(), self.cost_label(i)];
            Label::row_width(&row) <= self.span_of(slots[i].width) - 3.0
        };
        let are_beside = !with_costs.is_empty() && with_costs.iter().all(fits);
        self.draw_captions(drawing, &Row { y: self.names, order, slots, featured }, &|i| Caption {
            name: self.instance.breweries()[i].name.as_deref(),
            number: self.number_of(i),
            aside: are_beside.then(|| self.cost_label(i).text),
            amounts: Box::new(move || self.amounts_of(i)),
        });
        if !are_beside && self.status(0) == Status::Empty {
            self.draw_costs_above(drawing, &with_costs);
        }
    }

    fn number_of(&self, i: usize) -> String {
        self.words.brewery.replace("{}", &Id(i).to_string())
    }

    fn cost_label(&self, i: usize) -> Label {
        let formula = self.instance.breweries()[i].formula(&self.words.x, self.scene.finish.notation);
        Label::new(&formula, self.x_of(self.pose.columns[i].x), self.lanes_top + 14.0, Ink::Muted)
    }

    fn draw_costs_above(&self, drawing: &mut Drawing, breweries: &[usize]) {
        let labels: Vec<Label> = breweries.iter().map(|&i| self.cost_label(i)).collect();
        // Where one row is too tight, every other formula goes in a second.
        let needs_two_rows = labels.iter().any(|it| it.width() > self.room() - 2.0);
        for (rank, label) in labels.into_iter().enumerate().filter(|(_, it)| it.width() <= 2.0 * self.room()) {
            let y = if needs_two_rows { self.lanes_top + 9.0 + 15.0 * (rank % 2) as f64 } else { label.y };
            drawing.place_inside(Label { y, ..label });
        }
    }

    /// Ways to write what a brewery makes, or before that what it may make.
    fn amounts_of(&self, i: usize) -> Vec<String> {
        let (brewery, words, column) = (&self.instance.breweries()[i], self.words, &self.pose.columns[i]);
        let [min, cap] = [&brewery.min, &brewery.c].map(Fraction::from);
        if cap.is_zero() || self.status(self.brewery_lanes[i]) == Status::Empty {
            let most = self.scene.write(&cap);
            let range = if min.is_zero() {
                words.cap.replace("{}", &most)
            } else {
                format!("{}–{most}", self.scene.write(&min))
            };
            return vec![range, format!("≤{most}")];
        }
        let (made, vessel) = (self.state.made(i), &self.scene.dimensions.vessels[i]);
        let is_at = |bound: &Fraction| match self.scene.has_reached(column.litres, &made) {
            true => made == *bound,
            false => is_same(column.litres, bound.to_f64()),
        };
        let amount = self.scene.tell(column.litres, &made);
        let litres = self.scene.in_litres(&amount);
        let remark = if is_at(&cap) {
            Some(&words.at_cap)
        } else if is_at(&min) && !min.is_zero() {
            Some(&words.at_minimum)
        } else if is_at(&min) && self.instance.paths_from(i).is_empty() {
            Some(&words.no_paths)
        } else {
            // A rising level may yet reach it.
            let is_over_water = self.pose.tide.is_none()
                && column.line >= 1.0
                && column.level.is_some_and(|level| level < vessel.floor);
            (is_at(&min) && is_over_water).then_some(&words.too_dear)
        };
        let remarks = remark.into_iter().flat_map(|it| [it.replace("{}", &litres), it.replace("{}", &amount)]);
        remarks.chain([litres.clone(), amount.clone(), rounded_text(column.litres, 3)]).collect()
    }
}
