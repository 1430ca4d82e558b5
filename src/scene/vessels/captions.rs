//! The name and the amount under each brewery and store.

use super::frame::{Frame, LINE};
use crate::scene::common::drawing::Drawing;
use crate::scene::common::labels::Label;
use crate::scene::common::style::Ink;
use crate::scene::motion::pose::Slot;

const FEATURED_ROOM: f64 = 150.0;

pub(super) struct Caption<'c> {
    pub name: Option<&'c str>,
    pub number: String,
    /// It stands beside the name.
    pub aside: Option<String>,
    /// Ways to write the amount, best first. They cost a gcd, so they are made only where there is room.
    pub amounts: Box<dyn Fn() -> Vec<String> + 'c>,
}

/// The row of breweries, or the row of stores.
pub(super) struct Row<'r> {
    pub y: f64,
    pub order: &'r [usize],
    pub slots: &'r [Slot],
    pub featured: Vec<usize>,
}

impl Frame<'_> {
    pub(super) fn draw_captions<'c>(
        &self,
        drawing: &mut Drawing,
        row: &Row,
        caption_of: &dyn Fn(usize) -> Caption<'c>,
    ) {
        let (&Row { y, slots, .. }, visible) = (row, self.visible(row.order, row.slots));
        // The longest name decides, so that a row never looks as if some had been lost.
        let least = Label::room_for_names(slots.len());
        let longest = Label::new(&format!("B{}", slots.len()), 0.0, 0.0, Ink::Text).bold().width();
        let room_of = |member: usize| Some(self.span_of(slots[member].width)).filter(|&room| room >= least - 1e-6);
        let name_of = |caption: &Caption, x, room: f64| {
            let label = |text: &str| Label::new(text, x, y, Ink::Text).bold();
            let name = caption.name.and_then(|name| label(name).shortened(room));
            name.unwrap_or_else(|| if room < longest { label(&caption.number).small() } else { label(&caption.number) })
        };
        for &member in row.featured.iter().filter(|&&member| room_of(member).is_none() || !visible.contains(&member)) {
            let x = self.x_of(slots[member].x);
            let name = name_of(&caption_of(member), x, FEATURED_ROOM);
            // Two that stand close each lean to their own side.
            let is_right_of = |other: &usize| (0.0..name.width()).contains(&(x - self.x_of(slots[*other].x) - 1e-6));
            let is_left_of = |other: &usize| (0.0..name.width()).contains(&(self.x_of(slots[*other].x) - x - 1e-6));
            let lean = f64::from(row.featured.iter().any(is_right_of)) - f64::from(row.featured.iter().any(is_left_of));
            let x = x + lean * name.width() / 2.0;
            _ = self.is_in_view(x, x) && drawing.place_inside(name.at(x, y));
        }
        for (member, room) in visible.into_iter().filter_map(|member| Some((member, room_of(member)? - 3.0))) {
            let (x, caption) = (self.x_of(slots[member].x), caption_of(member));
            let (name, amounts) = (name_of(&caption, x, room), (caption.amounts)());
            let has_second_line = y + 1.5 * LINE <= self.lanes_bottom;
            let (asides, ink) =
                if has_second_line { (caption.aside.as_slice(), Ink::Muted) } else { (&amounts[..], Ink::Text) };
            let is_placed = asides.iter().any(|aside| {
                let labels = vec![name.clone(), Label::new(aside, x, y, ink)];
                let width = Label::row_width(&labels);
                width <= room && drawing.place_row(labels, x - width / 2.0)
            });
            if (is_placed || drawing.place(name)) && has_second_line {
                let labels = amounts.iter().map(|text| Label::new(text, x, y + LINE, Ink::Text));
                _ = labels.filter(|label| label.width() <= room).any(|label| drawing.place(label));
            }
        }
    }
}
