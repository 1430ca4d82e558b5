//! The axis of marginal cost. It fits the levels, not the vessels, and stays put for the whole run.

use super::drawing::{Align, Drawing, Ink, Layer, Paint};
use super::frame::Frame;
use super::labels::Label;
use super::pose::Shapes;
use crate::timeline::Timeline;

/// When the top level is more than this many times a low one, a linear axis would flatten the low groups.
const MAX_LINEAR_SPREAD: f64 = 14.0;

pub(super) struct Axis {
    bottom: f64,
    top: f64,
    /// If set, the axis is about linear below this and logarithmic above.
    knee: Option<f64>,
}

impl Axis {
    pub fn fit(timeline: &Timeline, shapes: &Shapes) -> Self {
        let levels = timeline.rounds.iter().filter_map(|round| round.level.as_ref()).map(|level| level.to_f64());
        let mut levels: Vec<f64> = levels.filter(|&level| level > 0.0).collect();
        levels.sort_by(f64::total_cmp);
        let lids = shapes.vessels.iter().map(|vessel| vessel.lid());
        let highest = levels.last().copied().or(lids.clone().reduce(f64::max).filter(|&lid| lid > 0.0)).unwrap_or(1.0);

        let knee = levels.get(levels.len() / 10).copied().filter(|&low| highest > MAX_LINEAR_SPREAD * low);
        if let Some(knee) = knee {
            return Self { bottom: 0.0, top: highest * 1.5, knee: Some(knee / 2.0) };
        }
        let lowest = shapes.vessels.iter().map(|vessel| vessel.floor).fold(highest, f64::min);
        let bottom = if lowest > 0.6 * highest && lowest < highest { lowest - 0.15 * (highest - lowest) } else { 0.0 };
        // Lids and floors a little above the water are worth the room.
        let is_near = |price: &f64| price - bottom <= 1.8 * (highest - bottom);
        let floors =
            shapes.vessels.iter().map(|vessel| vessel.floor).filter(is_near).map(|it| it + 0.12 * (it - bottom));
        let top = lids.filter(is_near).chain(floors).fold(highest + 0.15 * (highest - bottom), f64::max);
        Self { bottom, top, knee: None }
    }

    pub fn is_linear(&self) -> bool {
        self.knee.is_none()
    }

    /// 0 at the bottom and 1 at the top.
    pub fn height_of(&self, level: f64) -> f64 {
        match self.knee {
            Some(knee) => (level / knee).ln_1p() / (self.top / knee).ln_1p(),
            None => (level - self.bottom) / (self.top - self.bottom),
        }
    }

    pub fn level_at(&self, height: f64) -> f64 {
        match self.knee {
            Some(knee) => (height * (self.top / knee).ln_1p()).exp_m1() * knee,
            None => self.bottom + height * (self.top - self.bottom),
        }
    }

    /// Round values, about `count` of them.
    fn ticks(&self, count: f64) -> Vec<f64> {
        if let Some(knee) = self.knee {
            let decades = (knee.log10().floor() as i32..=self.top.log10() as i32).map(|power| 10f64.powi(power));
            let ticks = decades.flat_map(|decade| [decade, 3.0 * decade]).filter(|&it| it >= knee && it <= self.top);
            return [0.0].into_iter().chain(ticks).collect();
        }
        let rough = (self.top - self.bottom) / count;
        let decade = 10f64.powi(rough.log10().floor() as i32);
        let step = [1.0, 2.0, 5.0].into_iter().map(|it| it * decade).find(|&it| it >= rough).unwrap_or(10.0 * decade);
        let first = (self.bottom / step).ceil();
        (0..=count as u32).map(|k| (first + f64::from(k)) * step).filter(|&tick| tick <= self.top).collect()
    }
}

fn tick_text(value: f64) -> String {
    let plain = |value: f64| format!("{value:.4}").trim_end_matches('0').trim_end_matches('.').to_owned();
    match value {
        0.0 | 0.001..1000.0 => plain(value),
        1000.0..1e6 => plain(value / 1e3) + "k",
        1e6..1e9 => plain(value / 1e6) + "M",
        _ => format!("{value:.1e}").replace(".0e", "e"),
    }
}

impl Frame<'_> {
    pub fn draw_axis(&self, drawing: &mut Drawing) {
        let (axis, words) = (&self.scene.axis, &self.scene.look.words);
        // A little over, or a canvas of fractional size would keep a trace of the last frame along its edge.
        drawing.path(Layer::Lanes, Paint::fill(Ink::Ground)).rect(0.0, 0.0, self.width + 1.0, self.height + 1.0);
        // The margins are painted again on top, to cover what has been panned into them.
        let margins = drawing.path(Layer::Margins, Paint::fill(Ink::Ground));
        margins.rect(0.0, 0.0, self.left - 2.0, self.height);
        margins.rect(self.right + 2.0, 0.0, self.width - self.right, self.height);

        let title = if axis.is_linear() { &words.axis } else { &words.log_axis };
        drawing.place(Label::new(title, 8.0, 13.0, Ink::Muted).aligned(Align::Left));
        if !(axis.is_linear() && self.scene.shapes.is_to_scale) {
            drawing.place(Label::new(&words.not_to_scale, self.right, 13.0, Ink::Muted).aligned(Align::Right));
        }
        for tick in axis.ticks(((self.plot_bottom - self.plot_top) / 42.0).clamp(2.0, 8.0)) {
            let y = self.y_of(tick);
            if drawing.place(Label::new(&tick_text(tick), self.left - 5.0, y, Ink::Muted).aligned(Align::Right)) {
                drawing.path(Layer::Grid, Paint::stroke(Ink::Pipe, 1.0).faded(0.25)).line(self.left, y, self.right, y);
            }
        }
        drawing.keep_labels_between(self.left - 2.0, self.right + 2.0);
    }
}
