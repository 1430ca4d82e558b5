//! The groups. Each stands in a lane, with a title, a level, and perhaps a cut through it.

use super::frame::Frame;
use crate::scene::common::drawing::Drawing;
use crate::scene::common::geometry::is_same;
use crate::scene::common::labels::Label;
use crate::scene::common::number_text::rounded_text;
use crate::scene::common::path::Segment;
use crate::scene::common::style::{Ink, Layer, Paint};
use crate::scene::motion::pose::Slot;
use crate::timeline::{Focus, Lane, Status};

/// A lane that is not current gets its title and level written only if it is this wide.
const MIN_LABELLED_LANE: f64 = 44.0;

impl Frame<'_> {
    pub fn draw_lanes(&self, drawing: &mut Drawing) {
        if let Focus::Choked(choked) = &self.state.focus
            && !self.has_lakes()
        {
            self.draw_cut(drawing, choked);
        }
        let mut cards = self.cards();
        cards.sort_by_key(|card| !self.is_current(card.lanes.start));
        let mut last_left = f64::NEG_INFINITY;
        for card in cards {
            let (lane, shown) = (card.lanes.start, self.shown_part(&card));
            let is_distinct = (card.left - last_left).abs() >= Self::FINEST || card.right - card.left >= Self::FINEST;
            if self.is_current(lane) || is_distinct {
                last_left = card.left;
                self.draw_card(drawing, &card);
                let is_labelled =
                    (self.is_current(lane) || shown.1 - shown.0 >= MIN_LABELLED_LANE) && !self.is_regrouping();
                if is_labelled {
                    self.draw_title(drawing, lane, shown);
                }
                match card.groups {
                    1 => self.draw_level(drawing, lane, shown, is_labelled),
                    _ => self.draw_levels(drawing, &card, is_labelled),
                }
            }
        }
        self.draw_tide(drawing);
    }

    fn draw_title(&self, drawing: &mut Drawing, lane: usize, (left, right): (f64, f64)) {
        let titles = self.titles(lane);
        let fits = |row: &&Vec<Label>| Label::row_width(row) <= right - left - 16.0;
        if titles.iter().filter(fits).any(|row| drawing.place_row(row.clone(), left + 10.0)) || !self.is_current(lane) {
            return;
        }
        // The current lane may borrow its neighbours' room.
        _ = titles.iter().any(|row| {
            let text = row.iter().map(|it| it.text.as_str()).collect::<Vec<_>>().join(" ");
            drawing.place_inside(Label::new(&text, left.midpoint(right), row[0].y, Ink::Muted).on_pill())
        });
    }

    /// Ways to title a lane, best first. The numbers are those of the wine in this frame.
    fn titles(&self, index: usize) -> Vec<Vec<Label>> {
        let (lane, words, members) = (&self.state.lanes[index], self.words, self.members(index));
        let label = |text: &str, ink| Label::new(text, 0.0, self.lanes_top + 14.0, ink);
        let slots = || members.iter().map(|&i| &self.pose.columns[i]);
        let drawn = slots().map(|it| if lane.status == Status::Probing { it.sent } else { it.litres }).sum();
        let volume = self.scene.in_litres(&self.scene.tell(drawn, &lane.volume));
        let is_finished = || self.state.lanes.iter().all(|it| it.status == Status::Settled);
        let (word, ink) = match lane.status {
            Status::Empty | Status::Given => return Vec::new(),
            Status::Rising => return vec![vec![label(&words.rising, Ink::Muted)]],
            Status::Settled if !self.has_current_lane && self.state.water().is_none() && is_finished() => {
                return Vec::new();
            }
            // Words such as "settled" would be false of an amount in the middle of a move.
            Status::Fitting | Status::Probing if !self.scene.has_reached(drawn, &lane.volume) => {
                return vec![vec![label(&volume, Ink::Muted)]];
            }
            Status::Fitting => return self.cost_titles(index, &volume, &format!("{} · {volume}", words.fitting)),
            Status::Routing if self.state.focus == Focus::Pour => {
                let own = (self.state.lanes.len() > 1).then(|| format!("{} · {volume}", words.group));
                return self.cost_titles(index, &volume, own.as_ref().unwrap_or(&volume));
            }
            _ => words.standing_of(lane),
        };
        let volume = label(&volume, Ink::Muted);
        match self.banding > 0.5 {
            // Its band has the volume.
            true => vec![vec![label(word, ink).bold()]],
            false => vec![vec![label(word, ink).bold(), volume.clone()], vec![volume]],
        }
    }

    /// Such as `12 L · cost 73 → 54.75`.
    fn cost_titles(&self, lane: usize, volume: &str, opening: &str) -> Vec<Vec<Label>> {
        let label = |text: &str, ink| Label::new(text, 0.0, self.lanes_top + 14.0, ink);
        // Beside the answer, a pour's cost would tell whether it is final.
        if self.scene.look.is_quiz {
            return [opening, volume].map(|it| vec![label(it, Ink::Muted)]).into();
        }
        let vessels = &self.scene.dimensions.vessels;
        let cost_of = |litres: fn(&Slot) -> f64| -> f64 {
            self.members(lane).iter().map(|&i| vessels[i].cost_of(litres(&self.pose.columns[i]))).sum()
        };
        let (cost, before) = (cost_of(|it| it.litres), cost_of(|it| it.before.unwrap_or(it.litres)));
        let (word, has_fallen) = (&self.words.cost, self.has_arrived && !is_same(cost, before));
        let fall =
            has_fallen.then(|| [opening, volume].map(|it| format!("{it} · {word} {} →", rounded_text(before, 4))));
        let leads = [format!("{opening} · {word}"), format!("{volume} · {word}"), word.clone()];
        let now = label(&rounded_text(cost, 4), Ink::Text).large();
        let rows = fall.into_iter().flatten().chain(leads).map(|lead| vec![label(&lead, Ink::Muted), now.clone()]);
        if self.state.focus != Focus::Pour || !self.scene.finish.lacks_paths() {
            return rows.collect();
        }
        // The cost goes with its warning or not at all. It is a bound only once the surfaces are level.
        let is_level = self.pose.columns[self.members(lane)[0]].line > 0.0;
        let warnings = &self.words.bound[usize::from(!is_level)..];
        let warned = |row: Vec<Label>| warnings.iter().map(move |it| [&row[..], &[label(it, Ink::Muted)]].concat());
        rows.flat_map(warned).chain([vec![label(volume, Ink::Muted)]]).collect()
    }

    /// The choked side is always the left end of its lane, so the cut is one line from top to bottom.
    fn draw_cut(&self, drawing: &mut Drawing, choked: &Lane) {
        let (left, right) = self.pose.extent(&self.order.breweries[choked.breweries.clone()]);
        let (left, top_x) = (self.x_of(left), self.x_of(right));
        let last_store = self.order.stores[choked.stores.clone()].last();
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
            .path(Layer::Grid, Paint::fill(Ink::Cut).faded(0.1 * opacity))
            .segments
            .extend(line.iter().chain(&rest_of_outline));
        drawing.path(Layer::Trail, Paint::dashed(Ink::Cut, 2.5, 8.0).faded(opacity)).segments.extend(line);
        let middle = left.max(self.left).midpoint(top_x.min(self.right));
        let spots = [self.plot_top + 9.0, self.pipes_top + 12.0, self.pipes_top + 34.0].map(|y| (middle, y));
        self.place_clear(drawing, &Label::new(&self.words.choked, 0.0, 0.0, Ink::Cut).on_pill(), spots);
    }
}
