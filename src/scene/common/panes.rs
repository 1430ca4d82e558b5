//! How the picture is shared out between the vessels, the chart and the list of corners.

use super::look::{Look, Parts};
use crate::timeline::Plot;

/// A narrower picture shows one thing at a time.
const MIN_WIDTH_FOR_TWO: f64 = 660.0;
const MIN_HEIGHT_FOR_LIST: f64 = 390.0;
/// The share of the width that the smaller picture takes, and its share of the height when the list is under it.
const ASIDE: (f64, f64) = (0.34, 0.6);
/// The share of the width that the vessels take beside the chart against demand.
const DISPATCH_VESSELS: f64 = 0.53;

/// One picture's part of the canvas, in the drawing's units. It includes the labels and the title of its axis.
#[derive(Clone, Copy)]
pub(crate) struct Pane {
    pub left: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Pane {
    /// Where the cards begin, under the axis's title.
    pub const CARD_TOP: f64 = 24.0;
    pub const TITLE: f64 = 13.0;

    /// The left and right edges of its cards.
    pub fn card_edges(self) -> (f64, f64) {
        let (axis, margin) = if self.right - self.left < 500.0 { (38.0, 6.0) } else { (58.0, 10.0) };
        (self.left + axis, self.right - margin)
    }
}

#[derive(Default)]
pub(crate) struct Panes {
    /// Of the vessels, or of the network in their place.
    pub vessels: Option<Pane>,
    pub chart: Option<Pane>,
    /// Left, top, width and height.
    pub list: Option<[f64; 4]>,
}

impl Panes {
    pub fn of_dispatch(look: &Look, has_vessels: bool) -> Self {
        let (width, height) = look.size();
        let chart = Pane {
            left: if has_vessels { (width * DISPATCH_VESSELS).round() } else { 8.0 },
            right: width,
            bottom: height - 4.0,
        };
        Self {
            vessels: has_vessels.then_some(Pane { left: 0.0, right: chart.left, ..chart }),
            chart: Some(chart),
            list: None,
        }
    }

    pub fn of(look: &Look, plot: Option<&Plot>) -> Self {
        let (width, height) = look.size();
        let whole = Pane { left: 0.0, right: width, bottom: height - 4.0 };
        let Some(plot) = plot.filter(|_| matches!(look.parts, Parts::All | Parts::Chart)) else {
            return Self { vessels: Some(whole), ..Self::default() };
        };
        let (mut main, mut aside, mut list) = (whole, None, None);
        if look.parts == Parts::All && width >= MIN_WIDTH_FOR_TWO {
            main.right = (width * (1.0 - ASIDE.0)).round();
            let pane = aside.insert(Pane { left: main.right, ..whole });
            if look.has_list && height >= MIN_HEIGHT_FOR_LIST {
                pane.bottom = (height * ASIDE.1).round();
                let (left, top) = (pane.left + 8.0, pane.bottom + 8.0);
                list = Some([left, top, pane.card_edges().1 - left, whole.bottom - top]);
            }
        }
        // A method that traces the curve is about the chart, and rising water is about the vessels.
        if look.parts == Parts::Chart || plot.shows_rest == look.is_swapped {
            Self { chart: Some(main), vessels: aside, list }
        } else {
            Self { vessels: Some(main), chart: aside, list }
        }
    }
}
