//! The stores: glasses as wide as their capacity, which fill from the bottom.

use super::captions::{Caption, Row};
use super::frame::Frame;
use crate::instance::Id;
use crate::number::Fraction;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::geometry::{is_same, mix};
use crate::scene::common::number_text::rounded_text;
use crate::scene::common::style::{Ink, Layer, Paint};
use crate::timeline::Target;

impl Frame<'_> {
    pub fn draw_stores(&self, drawing: &mut Drawing) {
        let visible = self.visible(&self.order.stores, &self.pose.stores);
        visible.iter().filter(|_| self.banding < 1.0).for_each(|&j| self.draw_store(drawing, j));
        let members = self.state.cut.iter().flat_map(|cut| &cut.members);
        let members = members.filter_map(|member| if let Target::Store { id } = member { Some(id.0) } else { None });
        for j in self.visible(&members.collect::<Vec<_>>(), &self.pose.stores) {
            self.draw_cut_mark(drawing, self.store_area(j), self.stores_top - mix(7.0, 2.5, self.banding));
        }
        for &path in self.selected_paths.iter().filter(|_| self.banding <= 0.5) {
            self.draw_ring(drawing, self.store_area(self.instance.paths()[path].store), false);
        }
        if let Some(Target::Store { id }) = self.scene.selected
            && self.pose.stores[id.0].width > 0.0
        {
            self.draw_ring(drawing, self.store_area(id.0), true);
        }
        let lanes = (0..self.state.lanes.len()).filter(|&lane| self.names_stores_of(lane));
        let order: &Vec<usize> = &lanes.flat_map(|lane| self.stores_of(lane)).copied().collect();
        let row = Row { y: self.stores_bottom + 13.0, order, slots: &self.pose.stores, featured: self.featured().1 };
        self.draw_captions(drawing, &row, &|j| Caption {
            name: self.instance.stores()[j].name.as_deref(),
            number: self.words.store.replace("{}", &Id(j).to_string()),
            aside: None,
            amounts: Box::new(move || self.holdings_of(j)),
        });
    }

    /// Ways to write what a store holds.
    fn holdings_of(&self, j: usize) -> Vec<String> {
        let (drawn, held) = (self.pose.stores[j].litres, self.state.held(j));
        let capacity = Fraction::from(&self.instance.stores()[j].d);
        let is_full =
            if self.scene.has_reached(drawn, &held) { held == capacity } else { is_same(drawn, capacity.to_f64()) };
        let (spellings, most) = ([self.scene.tell(drawn, &held), rounded_text(drawn, 3)], self.scene.write(&capacity));
        let at_length = |amount: &str, most: &str| match is_full && drawn > 0.0 {
            true => self.words.full.replace("{}", most),
            false => self.words.held_of.replacen("{}", amount, 1).replacen("{}", most, 1),
        };
        let bare = spellings.iter().map(|amount| at_length(amount, &most));
        let at_most = (drawn == 0.0).then(|| format!("≤{most}"));
        let in_litres = at_length(&spellings[0], &self.scene.in_litres(&most));
        [in_litres].into_iter().chain(bare).chain(at_most).chain(spellings.clone()).collect()
    }

    fn draw_store(&self, drawing: &mut Drawing, j: usize) {
        let (slot, capacity) = (self.pose.stores[j], self.scene.dimensions.capacities[j]);
        let area @ (left, top, width, _) = self.store_area(j);
        let glass = self.glass(area, self.span_of(slot.width), self.store_lanes[j], self.banding);
        if capacity == 0.0 {
            let outline = Paint::stroke(Ink::Glass, 1.0).faded(glass.opacity);
            return drawing.path(Layer::Outlines, outline).line(left, top, left + width, top);
        }
        glass.draw(drawing, true);
        glass.pour(drawing, self.held_area(j), 1.0);
    }
}
