//! What shows wine on the move between vessels: the pipe of a pour, arrows at the surfaces, and their uneven levels.

use super::frame::Frame;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::labels::{Align, Label};
use crate::scene::common::number_text::rounded_text;
use crate::scene::common::style::{Ink, Layer, Paint};
use crate::scene::motion::pose::Slot;
use crate::timeline::{Focus, Status};

/// With less room than this for each vessel, its surface gets no number.
const MIN_ROOM_FOR_NUMBERS: f64 = 26.0;
/// With less than this, no marks at all.
const MIN_ROOM_FOR_MARKS: f64 = 3.5;

impl Frame<'_> {
    pub fn draw_pour(&self, drawing: &mut Drawing) {
        let current = (0..self.state.lanes.len()).find(|&lane| self.is_current(lane)).unwrap_or(0);
        if self.vessels_touch() {
            return;
        }
        match &self.state.focus {
            Focus::Pour if self.has_arrived => {
                self.draw_joining_pipe(drawing, current);
                self.draw_changes(drawing);
                if self.pose.columns[self.members(current)[0]].pallor >= 1.0 {
                    let note = Label::new(&self.words.pale, self.right - 10.0, self.lanes_top + 14.0, Ink::Muted);
                    drawing.place(note.aligned(Align::Right));
                }
            }
            Focus::Joined => self.draw_joining_pipe(drawing, current),
            Focus::Split { .. } if self.has_arrived => self.draw_changes(drawing),
            _ => {}
        }
        if self.room() >= MIN_ROOM_FOR_NUMBERS {
            let is_uneven = |&lane: &usize| match self.status(lane) {
                Status::Fitting => true,
                Status::Given => self.state.lanes[lane].level.is_none(),
                _ => {
                    let is_unmoved = |it: Slot| it.gain().is_none() && (it.level.is_none() || it.line == 0.0);
                    let mut columns = self.members(lane).iter().map(|&i| self.pose.columns[i]);
                    self.state.focus == Focus::Pour && self.is_current(lane) && columns.all(is_unmoved)
                }
            };
            let lanes = (0..self.state.lanes.len()).filter(is_uneven);
            lanes.flat_map(|lane| self.members(lane)).for_each(|&i| self.draw_marginal_cost(drawing, i));
        }
    }

    fn draw_marginal_cost(&self, drawing: &mut Drawing, i: usize) {
        let (litres, (x, y)) = (self.pose.columns[i].litres, self.surface(i, self.pose.columns[i].litres));
        if litres > 0.0 && self.pose.columns[i].width > 0.0 && self.is_in_view(x, x) {
            let level = self.scene.dimensions.vessels[i].level_with(litres);
            let own = self.instance.breweries()[i].marginal_cost(&self.state.quotas[i]);
            let exact = Some(self.scene.tell(level, &own)).filter(|text| !text.starts_with('≈'));
            let labels = exact
                .into_iter()
                .chain([rounded_text(level, 3)])
                .map(|it| Label::new(&it, x, y - 10.0, Ink::Wine).bold());
            _ = labels.filter(|it| it.width() <= self.room()).any(|it| drawing.place(it));
        }
    }

    /// It runs under the lane and up each stem.
    fn draw_joining_pipe(&self, drawing: &mut Drawing, lane: usize) {
        let members: &Vec<usize> =
            &self.members(lane).iter().copied().filter(|&i| self.pose.columns[i].width > 0.0).collect();
        let x_of = |i: &usize| self.x_of(self.pose.columns[*i].x);
        let [first, .., last] = &members[..] else { return };
        let (left, right) = (x_of(first).max(self.left - 9.0), x_of(last).min(self.right + 9.0));
        let (y, is_roomy) = (self.stem_end(), self.room() >= MIN_ROOM_FOR_NUMBERS);
        drawing.path(Layer::Pipes, Paint::stroke(Ink::Pipe, 3.0).faded(0.55)).line(left, y, right, y);
        if self.pose.pipe == 0.0 {
            return;
        }
        drawing.path(Layer::Insides, Paint::stroke(Ink::Wine, 6.0).faded(self.pose.pipe)).line(left, y, right, y);
        let (width, paint) = if is_roomy { (4.0, 1.0) } else { (1.0, 0.45) };
        for i in self.visible(members, &self.pose.columns).iter().filter(|_| self.room() >= MIN_ROOM_FOR_MARKS) {
            let (_, top, _, height) = self.vessel_area(*i);
            let stems = drawing.path(Layer::Insides, Paint::fill(Ink::Wine).faded(paint * self.pose.pipe));
            stems.rect(x_of(i) - width / 2.0, top + height, width, y - top - height);
        }
    }

    fn gains(&self) -> impl Iterator<Item = (usize, f64)> {
        let drawn = self.pose.columns.iter().enumerate().filter(|(_, column)| column.width > 0.0);
        drawn.filter_map(|(i, column)| Some((i, column.gain()?)))
    }

    /// Which way each surface is going, and afterwards where it came from, so that a still picture tells the pour too.
    fn draw_changes(&self, drawing: &mut Drawing) {
        let size = (self.room() * 0.6).min(9.0);
        for (i, gain) in self.gains().filter(|_| self.room() >= MIN_ROOM_FOR_MARKS) {
            let column = self.pose.columns[i];
            let ((x, from), (_, y)) = (self.surface(i, column.litres - gain), self.surface(i, column.litres));
            if !self.is_in_view(x, x) || self.is_out_of_sight(i) {
                continue;
            }
            let (ink, up) = if gain > 0.0 { (Ink::Settled, 1.0) } else { (Ink::Forward, -1.0) };
            if column.pallor < 0.5 || self.room() < MIN_ROOM_FOR_NUMBERS || (y - from).abs() < 2.0 * size {
                let tip = y - 5.0 - if gain > 0.0 { size } else { 0.0 };
                drawing.path(Layer::Marks, Paint::fill(ink)).triangle((x, tip), up * size);
            } else {
                let (tip, shaft) = (y + up * 3.0, drawing.path(Layer::Marks, Paint::fill(ink)));
                shaft.triangle((x, tip), up * size);
                shaft.rect(x - 0.5, from.min(tip + up * size), 1.0, (from - tip - up * size).abs());
                shaft.rect(x - 0.6 * size, from - 0.5, 1.2 * size, 1.0);
            }
        }
    }
}
