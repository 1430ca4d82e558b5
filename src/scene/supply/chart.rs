//! The supply curve, with λ to the right and the flow upward. The area to its left is the cost.

use super::lens::draw_meeting_and_probe;
use crate::scene::common::axis::{even_ticks, tick_text};
use crate::scene::common::drawing::Drawing;
use crate::scene::common::geometry::{Point, ease, mix, nearest};
use crate::scene::common::labels::{Align, Label};
use crate::scene::common::number_text::level_text;
use crate::scene::common::panes::Pane;
use crate::scene::common::path::Area;
use crate::scene::common::style::{Ink, Layer, Paint};
use crate::scene::motion::chart_window::Window;
use crate::scene::motion::scene::Scene;
use crate::timeline::{Plot, Spot};

/// With more corners in view than this, dots would hide the curve.
const MAX_DOTS: usize = 60;
/// How far a pointer may miss a corner.
const CORNER_REACH: f64 = 12.0;

pub(crate) struct Chart<'s> {
    pub scene: &'s Scene,
    pub plot: &'s Plot,
    pub window: Window,
    pane: Pane,
    /// Inside the axes.
    pub area: Area,
}

impl<'s> Chart<'s> {
    pub fn new(scene: &'s Scene, pane: Pane) -> Option<Self> {
        let (plot, window) = (scene.state.plot.as_ref()?, scene.shot(ease(scene.progress)).window?);
        let ((left, right), top) = (pane.card_edges(), Pane::CARD_TOP + 8.0);
        Some(Self {
            scene,
            plot,
            window,
            pane,
            area: (left + 12.0, top, right - left - 24.0, pane.bottom - top - 30.0),
        })
    }

    /// The same curve through another window, in another place.
    pub fn inset(&self, window: Window, area: Area) -> Self {
        Self { window, area, ..*self }
    }

    pub fn place_of(&self, spot: Spot) -> Point {
        let ((left, top, width, height), (across, up)) = (self.area, self.window.shares(spot));
        (left + across * width, top + (1.0 - up) * height)
    }

    /// Its place, if it is in view.
    pub fn find(&self, spot: Spot) -> Option<Point> {
        let (across, up) = self.window.shares(spot);
        [across, up].iter().all(|it| (-1e-6..=1.0 + 1e-6).contains(it)).then(|| self.place_of(spot))
    }

    /// The part in view of a piece that goes rightward or upward.
    pub fn clip(&self, from: Spot, to: Spot) -> Option<[Point; 2]> {
        let (start, end) = (self.window.shares(from), self.window.shares(to));
        let (mut enter, mut leave) = (0.0f64, 1.0f64);
        for (start, run) in [(start.0, end.0 - start.0), (start.1, end.1 - start.1)] {
            if run > 0.0 {
                (enter, leave) = (enter.max(-start / run), leave.min((1.0 - start) / run));
            } else if !(0.0..=1.0).contains(&start) {
                return None;
            }
        }
        let (from, to) = (self.place_of(from), self.place_of(to));
        (enter <= leave).then(|| [enter, leave].map(|share| (mix(from.0, to.0, share), mix(from.1, to.1, share))))
    }

    /// The places in view along the curve, up to a spot on it or else to the right edge.
    pub fn trace(&self, tip: Option<Spot>) -> Vec<Point> {
        let last = self.plot.curve[self.plot.curve.len() - 1];
        let beyond = Spot { level: last.level.max(self.window.levels[1]), ..last };
        let spots = || {
            tip.map_or(&self.plot.curve[..], |tip| self.plot.up_to(tip)).iter().copied().chain([tip.unwrap_or(beyond)])
        };
        let mut places: Vec<Point> =
            spots().zip(spots().skip(1)).filter_map(|(from, to)| self.clip(from, to)).flatten().collect();
        places.dedup_by(|next, kept| (next.0 - kept.0).hypot(next.1 - kept.1) < 0.7);
        places
    }

    pub fn draw_card(&self, drawing: &mut Drawing) {
        let ((left, right), words) = (self.pane.card_edges(), &self.scene.look.words);
        let card = (left, Pane::CARD_TOP, right - left, self.pane.bottom - Pane::CARD_TOP);
        drawing.keep_labels_between(self.pane.left, self.pane.right);
        drawing.path(Layer::Plot, Paint::fill(Ink::Paper)).card(card);
        drawing
            .place(Label::new(&words.volume_axis, self.pane.left + 8.0, Pane::TITLE, Ink::Muted).aligned(Align::Left));
    }

    pub fn draw_supply(&self, drawing: &mut Drawing) {
        let tip = if self.scene.progress < 1.0 { self.window.tip_on(&self.plot.curve) } else { self.plot.traced };
        self.draw_points(drawing, tip);
        self.draw_axes(drawing);
        self.draw_curve(drawing, tip);
    }

    fn draw_axes(&self, drawing: &mut Drawing) {
        let ((left, top, width, height), Window { levels, volumes, .. }) = (self.area, self.window);
        let (bottom, edge) = (top + height, self.pane.card_edges().0);
        let axes = drawing.path(Layer::PlotLines, Paint::fill(Ink::Pipe));
        axes.rect(left - 0.5, top, 1.0, height);
        axes.rect(left, bottom - 0.5, width, 1.0);
        let title = Label::new(&self.scene.look.words.level_axis, left + width + 4.0, bottom + 16.0, Ink::Text);
        drawing.place(title.bold().aligned(Align::Right));
        for level in even_ticks(levels, (width / 70.0).clamp(2.0, 10.0)) {
            let (x, _) = self.place_of(Spot { level, volume: 0.0 });
            drawing.place(Label::new(&tick_text(level), x, bottom + 16.0, Ink::Muted));
            drawing.path(Layer::PlotLines, Paint::fill(Ink::Pipe)).rect(x - 0.5, bottom, 1.0, 4.0);
        }
        for volume in even_ticks(volumes, (height / 40.0).clamp(2.0, 8.0)) {
            let (_, y) = self.place_of(Spot { level: 0.0, volume });
            drawing.place_tick(&tick_text(volume), self.pane.left, edge, y);
            drawing.path(Layer::Plot, Paint::grid()).rect(edge, y - 0.5, left + width - edge, 1.0);
        }
    }

    fn draw_curve(&self, drawing: &mut Drawing, tip: Option<Spot>) {
        if self.plot.shows_rest || !self.scene.compared.is_empty() {
            drawing.path(Layer::PlotLines, Paint::stroke(Ink::Wine, 1.5).faded(0.35)).polyline(&self.trace(None));
        }
        let mut places = tip.map(|tip| self.trace(Some(tip))).unwrap_or_default();
        drawing.path(Layer::PlotLines, Paint::stroke(Ink::Wine, 2.5)).polyline(&places);
        if let (Some(tip), &[first, .., last]) = (tip, &places[..]) {
            // The tip may be beyond the right edge.
            let (left, top) = (self.area.0, self.place_of(tip).1.max(self.area.1));
            places.extend([(last.0, top), (left, top), (left, first.1)]);
        }
        drawing.path(Layer::Plot, Paint::fill(Ink::Wine).faded(0.13)).polyline(&places);

        let known = tip.filter(|_| !self.plot.shows_rest).map_or(self.plot.known(), |tip| self.plot.up_to(tip));
        let corners: Vec<Point> = known.iter().filter_map(|&it| self.find(it)).collect();
        for &corner in corners.iter().filter(|_| corners.len() <= MAX_DOTS) {
            drawing.path(Layer::PlotMarks, Paint::fill(Ink::Wine)).dot(corner, 3.2);
        }
    }

    fn draw_points(&self, drawing: &mut Drawing, tip: Option<Spot>) {
        // Rising water's point is the tip of the curve, and travels with it.
        let probe = if self.plot.shows_rest { tip } else { self.plot.probe };
        let [meeting, place] = [self.plot.meeting, probe].map(|spot| self.find(spot?));
        draw_meeting_and_probe(drawing, Layer::PlotMarks, meeting, place);
        let has_arrived = self.scene.progress >= 1.0 || !self.plot.shows_rest;
        if let Some(point) = self.plot.point.as_ref().filter(|_| has_arrived)
            && let Some((x, y)) = self.find(Spot::of(point))
        {
            let ((left, top, _, height), look) = (self.area, &self.scene.look);
            let [level, volume] = [&point.level, &point.volume].map(|it| self.scene.finish.notation.write(it));
            let guides = [(left, y), (x, y), (x, top + height + 6.0)];
            drawing.path(Layer::PlotLines, Paint::dashed(Ink::Muted, 1.0, 3.0)).polyline(&guides);
            drawing.place_inside(Label::new(&level_text(&level), x, top + height + 16.0, Ink::Wine).on_pill());
            let label = Label::new(&look.words.litres.replace("{}", &volume), left, y, Ink::Wine).on_pill();
            let middle = (left - label.width() / 2.0).max(self.pane.left + label.width() / 2.0 + 1.0);
            let is_over_point = x < middle + label.width() / 2.0 + 8.0 && x > left + 1.0;
            drawing.place_inside(label.at(middle, if is_over_point { y - 19.0 } else { y }));
        }
        for ((x, y), is_on) in self.scene.compared.iter().filter_map(|(spot, is_on)| Some((self.find(*spot)?, *is_on)))
        {
            if is_on {
                drawing.path(Layer::PlotMarks, Paint::stroke(Ink::Settled, 1.8)).rect(x - 4.5, y - 4.5, 9.0, 9.0);
            } else {
                let cross = drawing.path(Layer::PlotMarks, Paint::stroke(Ink::Text, 2.5));
                [-6.0, 6.0].into_iter().for_each(|arm| cross.line(x - 6.0, y - arm, x + 6.0, y + arm));
            }
        }
    }

    /// The level at a point, and the corner if one is near.
    pub fn hit(&self, x: f64, y: f64) -> Option<(f64, Option<usize>)> {
        let ((left, _, width, _), [low, high]) = (self.area, self.window.levels);
        let is_inside = (left - CORNER_REACH..self.pane.right).contains(&x) && y <= self.pane.bottom;
        let places = self.plot.known().iter().enumerate().filter_map(|(index, &it)| Some((index, self.find(it)?)));
        let corner = nearest(places.map(|(index, it)| (index, (it.0 - x).hypot(it.1 - y))), CORNER_REACH);
        is_inside.then(|| (mix(low, high, ((x - left) / width).clamp(0.0, 1.0)), corner))
    }
}
