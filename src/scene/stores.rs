//! The stores: boxes as wide as their capacity, which fill from the bottom.

use super::captions::Caption;
use super::drawing::Drawing;
use super::frame::Frame;
use super::paint::{Ink, Layer, Paint};
use super::vessels::Area;
use crate::instance::Id;
use crate::number::Fraction;
use crate::timeline::Target;

const WIDEST_STORE: f64 = 96.0;

impl Frame<'_> {
    pub fn draw_stores(&self, drawing: &mut Drawing) {
        let visible = self.visible(&self.scene.order.stores, &self.pose.stores);
        visible.iter().for_each(|&j| self.draw_store(drawing, j));
        for member in self.scene.state.cut.iter().flat_map(|cut| &cut.members) {
            if let Target::Store { id } = member {
                self.draw_cut_mark(drawing, self.store_area(id.0), self.stores_top - 7.0);
            }
        }
        for &path in &self.selected_paths {
            self.draw_ring(drawing, self.store_area(self.instance.paths()[path].store), false);
        }
        if let Some(Target::Store { id }) = self.scene.selected {
            self.draw_ring(drawing, self.store_area(id.0), true);
        }
        self.draw_captions(drawing, self.stores_bottom + 13.0, &self.pose.stores, &self.featured().1, &visible, &|j| {
            let (store, words) = (&self.instance.stores()[j], &self.scene.look.words);
            let amounts = move || {
                let (held, capacity) = (self.scene.state.held(j), Fraction::from(&store.d));
                let spellings = [self.write(&held), held.roughly(3)];
                let at_length = spellings.iter().map(|held_text| match held == capacity && !held.is_zero() {
                    true => words.full.replace("{}", held_text),
                    false => words.held_of.replacen("{}", held_text, 1).replacen("{}", &self.write(&capacity), 1),
                });
                let at_most = held.is_zero().then(|| format!("≤{}", self.write(&capacity)));
                at_length.chain(at_most).chain(spellings.clone()).collect()
            };
            Caption {
                name: store.name.as_deref(),
                number: words.store.replace("{}", &Id(j).to_string()),
                amounts: Box::new(amounts),
            }
        });
    }

    fn store_area(&self, j: usize) -> Area {
        let (shapes, slot) = (&self.scene.shapes, self.pose.stores[j]);
        let room = self.span_of(slot.width);
        let widest = (room * 0.84).min(self.span_of(self.pose.unit).max(40.0)).min(WIDEST_STORE);
        let width = (widest * (shapes.capacities[j] / shapes.largest_capacity).max(0.3))
            .max((room.min(5.0) * 0.84).max(Self::FINEST));
        (self.x_of(slot.x) - width / 2.0, self.stores_top, width, self.stores_bottom - self.stores_top)
    }

    fn draw_store(&self, drawing: &mut Drawing, j: usize) {
        let (lane, capacity) = (self.store_lanes[j], self.scene.shapes.capacities[j]);
        let ((left, top, width, height), opacity) = (self.store_area(j), self.opacity(lane));
        let outline = Paint::stroke(Ink::Text, if width < 14.0 { 0.7 } else { 1.3 }).faded(0.75 * opacity);
        if capacity == 0.0 {
            return drawing.path(Layer::Outlines, outline).line(left, top, left + width, top);
        }
        if width < 3.0 {
            drawing.path(Layer::Insides, Paint::fill(Ink::Pipe).faded(0.4 * opacity)).rect(left, top, width, height);
        } else {
            drawing.path(Layer::Outlines, outline).rect(left, top, width, height);
        }
        let depth = height * (self.pose.stores[j].litres / capacity).min(1.0);
        drawing.path(Layer::Wine, Paint::fill(self.ink(lane)).faded(opacity)).rect(
            left,
            top + height - depth,
            width,
            depth,
        );
    }
}
