//! The name and the amount under each brewery and store.

use super::drawing::Drawing;
use super::frame::Frame;
use super::labels::Label;
use super::paint::Ink;
use super::pose::Slot;

/// In less room than this, only featured members get a caption.
const MIN_ROOM: f64 = 19.0;
const LINE: f64 = 15.5;
const FEATURED_ROOM: f64 = 150.0;

pub(super) struct Caption<'c> {
    pub name: Option<&'c str>,
    pub number: String,
    /// Ways to write the amount, best first. They cost a gcd, so they are made only where there is room.
    pub amounts: Box<dyn Fn() -> Vec<String> + 'c>,
}

impl Frame<'_> {
    pub fn draw_captions<'c>(
        &self,
        drawing: &mut Drawing,
        y: f64,
        slots: &[Slot],
        featured: &[usize],
        visible: &[usize],
        caption_of: &dyn Fn(usize) -> Caption<'c>,
    ) {
        // Names come all or none, so that a row never looks as if some had been lost.
        let longest = Label::new(&format!("B{}", slots.len()), 0.0, 0.0, Ink::Text).bold().width() + 2.0;
        let has_room = |member: usize| self.span_of(slots[member].width) >= longest.max(MIN_ROOM);
        let crowded = featured.iter().filter(|&&member| !has_room(member)).map(|&member| (member, FEATURED_ROOM));
        let roomy = visible
            .iter()
            .filter(|&&member| has_room(member))
            .map(|&member| (member, self.span_of(slots[member].width) - 2.0));
        for (member, room) in crowded.chain(roomy) {
            let (x, caption) = (self.x_of(slots[member].x), caption_of(member));
            let name = caption.name.and_then(|name| Label::new(name, x, y, Ink::Text).bold().shortened(room));
            let name = name.unwrap_or_else(|| Label::new(&caption.number, x, y, Ink::Text).bold());
            let is_placed = if has_room(member) {
                drawing.place(name)
            } else {
                self.is_in_view(x, x) && drawing.place_inside(name)
            };
            if is_placed && has_room(member) {
                let amounts = (caption.amounts)().into_iter().map(|text| Label::new(&text, x, y + LINE, Ink::Text));
                amounts.filter(|label| label.width() <= room).any(|label| drawing.place(label));
            }
        }
    }
}
