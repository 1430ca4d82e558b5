//! The groups: their lanes, their water lines and the cut.

use super::drawing::{Drawing, Segment};
use super::frame::Frame;
use super::labels::Label;
use super::order::is_merit_order;
use super::paint::{Ink, Layer, Paint};
use super::trail::arrowhead;
use crate::timeline::{Focus, Lane, Status};

/// A lane that is not current gets its level written only if it is this wide.
const MIN_LABELLED_LANE: f64 = 44.0;

impl Frame<'_> {
    fn edges(&self, lane: &Lane) -> (f64, f64) {
        let (left, right) = if self.scene.is_draft {
            (0.0, 1.0)
        } else {
            self.pose.extent(&self.scene.order.breweries[lane.breweries.clone()])
        };
        (self.x_of(left), self.x_of(right))
    }

    fn water_line(&self, lane: &Lane) -> f64 {
        self.y_of(self.pose.columns[self.scene.order.breweries[lane.breweries.start]].level)
    }

    pub fn draw_lanes(&self, drawing: &mut Drawing) {
        match &self.scene.state.focus {
            Focus::Choked(choked) => self.draw_cut(drawing, choked),
            Focus::Split { level } => self.draw_parting(drawing, level.to_f64()),
            _ => {}
        }
        let (current, others): (Vec<_>, Vec<_>) =
            (0..self.scene.state.lanes.len()).partition(|&lane| self.is_current(lane));
        let mut last_left = f64::NEG_INFINITY;
        for lane in [current, others].concat() {
            let (left, right) = self.edges(&self.scene.state.lanes[lane]);
            if self.is_in_view(left, right)
                && (self.is_current(lane) || (left - last_left).abs() >= Self::FINEST || right - left >= Self::FINEST)
            {
                last_left = left;
                self.draw_lane(drawing, lane, left.max(self.left - 20.0), right.min(self.right + 20.0));
            }
        }
        if let Some(level) = self.scene.state.water() {
            let y = self.y_of(level.to_f64());
            drawing
                .path(Layer::Levels, Paint::dashed(Ink::Wine, 1.0, 3.0).faded(0.6))
                .line(self.left, y, self.right, y);
            drawing
                .place_inside(Label::new(&level_text(&self.write(level)), self.right, y - 12.0, Ink::Wine).on_pill());
        }
    }

    fn draw_lane(&self, drawing: &mut Drawing, index: usize, left: f64, right: f64) {
        let lane @ &Lane { status, is_current, .. } = &self.scene.state.lanes[index];
        let (ink, width, height) = (self.ink(index), right - left, self.lanes_bottom - self.lanes_top);
        let ground = match status {
            Status::Settled => Paint::fill(Ink::Settled).faded(if is_current { 0.16 } else { 0.09 }),
            Status::Waiting if !is_current => Paint::fill(Ink::Paper).faded(0.4),
            _ => Paint::fill(Ink::Paper),
        };
        drawing.path(Layer::Lanes, ground).rounded(left, self.lanes_top, width, height, 10.0);
        // On a plain background, only an outline tells the lanes apart.
        if self.scene.look.palette.is_plain() || (is_current && self.scene.state.lanes.len() > 3) {
            let outline = Paint::stroke(if is_current { ink } else { Ink::Pipe }, 1.0).faded(0.5);
            drawing.path(Layer::Grid, outline).rounded(left, self.lanes_top, width, height, 10.0);
        }

        let (shown_left, shown_right) = (left.max(self.left), right.min(self.right));
        let (middle, room) = (shown_left.midpoint(shown_right), shown_right - shown_left);
        let is_labelled = is_current || room >= MIN_LABELLED_LANE;
        let text_ink = if status == Status::Waiting && !is_current { Ink::Muted } else { ink };
        if is_labelled && status != Status::Empty {
            let title = |text: String| Label::new(&text, middle, self.lanes_top + 14.0, text_ink).bold();
            let [long, short] = self.titles(lane).map(title);
            if long.width() <= room {
                drawing.place(long);
            } else if is_current {
                _ = drawing.place_inside(long.on_pill()) || drawing.place_inside(short.on_pill());
            } else if short.width() <= room {
                drawing.place(short);
            }
        }

        let Some(level) = &lane.level else { return };
        let y = self.water_line(lane);
        let dash = if status == Status::Settled || width < 24.0 { 0.0 } else { 7.0 };
        let line = Paint::dashed(ink, if is_current { 2.5 } else { 2.0 }, dash).faded(self.opacity(index).max(0.7));
        let inset = (width * 0.02).min(4.0) - if is_current && width < 12.0 { 5.0 } else { 0.0 };
        drawing.path(Layer::Levels, line).line(left + inset, y, (right - inset).max(left + Self::FINEST), y);
        if is_labelled && status != Status::Rising {
            let label = Label::new(&level_text(&self.write(level)), middle, y, text_ink).on_pill();
            if is_current || label.width() <= room + 16.0 {
                let at_right =
                    (shown_right - label.width() / 2.0 - if status == Status::Choked { 12.0 } else { 4.0 }).max(middle);
                // In merit order, the vessels at the water's edge are on the right, and the left is clear.
                let is_left_clear = is_merit_order(lane.stores.len(), lane.breweries.len());
                let side = if is_left_clear { 2.0 * middle - at_right } else { at_right };
                let spots = [(side, y - 12.0), (middle, y - 12.0), (side, y + 13.0), (middle, y - 32.0)];
                spots.into_iter().any(|(x, y)| drawing.place_inside(label.clone().at(x, y)));
            }
        }
    }

    /// A lane's title, and a shorter one.
    fn titles(&self, lane: &Lane) -> [String; 2] {
        let words = &self.scene.look.words;
        let volume = words.litres.replace("{}", &self.write(&lane.volume));
        let word = match lane.status {
            Status::Empty => return [String::new(), String::new()],
            Status::Fitting => &words.fitting,
            Status::Settled if lane.level.is_none() => &words.idle,
            Status::Settled => &words.settled,
            Status::Routing => &words.routing,
            Status::Probing => &words.probing,
            Status::Choked => &words.choked,
            Status::Waiting => &words.waiting,
            Status::Rising => return [words.rising.clone(), words.rising.clone()],
        };
        [format!("{word} · {volume}"), volume]
    }

    /// The level that two groups shared, and an arrow from it to where each has sunk or risen.
    fn draw_parting(&self, drawing: &mut Drawing, level: f64) {
        let from = self.y_of(level);
        for lane in self.scene.state.lanes.iter().filter(|lane| lane.is_current) {
            let ((left, right), to) = (self.edges(lane), self.water_line(lane));
            drawing.path(Layer::Levels, Paint::dashed(Ink::Muted, 1.0, 2.0)).line(left, from, right, from);
            let x = if lane.status == Status::Choked { right - 3.0 } else { left + 3.0 };
            if (to - from).abs() > 14.0 {
                let tip = (x, to - 4.0 * (to - from).signum());
                drawing.path(Layer::Trail, Paint::stroke(Ink::Cut, 2.5)).polyline(&[(x, from), tip]);
                drawing.path(Layer::Marks, Paint::fill(Ink::Cut)).polyline(&arrowhead((x, from), tip));
            }
        }
    }

    /// The choked side is always the left end of its lane, so the cut is one line from top to bottom.
    fn draw_cut(&self, drawing: &mut Drawing, choked: &Lane) {
        let (left, top_x) = self.edges(choked);
        let last_store = self.scene.order.stores[choked.stores.clone()].last();
        let bottom_x = last_store.map(|&j| self.pose.stores[j]).map_or(left, |it| self.x_of(it.x + it.width / 2.0));
        let [start, first, second, end] = self.s_curve(top_x, bottom_x);
        let line = [
            Segment::Move((top_x, self.plot_top - 6.0)),
            Segment::Line(start),
            Segment::Curve(first, second, end),
            Segment::Line((bottom_x, self.lanes_bottom)),
        ];
        let rest_of_outline =
            [Segment::Line((left, self.lanes_bottom)), Segment::Line((left, self.plot_top - 6.0)), Segment::Close];
        let opacity = (self.scene.progress * 10.0).round() / 10.0;
        drawing
            .path(Layer::Grid, Paint::fill(Ink::Cut).faded(0.14 * opacity))
            .segments
            .extend(line.iter().chain(&rest_of_outline));
        drawing.path(Layer::Trail, Paint::dashed(Ink::Cut, 3.0, 9.0).faded(opacity)).segments.extend(line);
        let middle = left.max(self.left).midpoint(top_x.midpoint(bottom_x).min(self.right));
        drawing.place_inside(Label::new(&self.scene.look.words.choked, middle, first.1, Ink::Cut).on_pill());
    }
}

fn level_text(brief: &str) -> String {
    brief.strip_prefix('≈').map_or_else(|| format!("λ = {brief}"), |rounded| format!("λ ≈ {rounded}"))
}
