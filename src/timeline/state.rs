//! Everything there is to see at one step, exactly.

use std::ops::Range;

use serde::Serialize;
use tsify::Tsify;

use super::plot::Plot;
use super::target::Target;
use super::water::Water;
use crate::instance::Instance;
use crate::number::{Exact, Fraction};
use crate::plan::Quotas;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct State {
    pub instance: Instance,
    /// Left to right. Together they hold every brewery and store.
    pub lanes: Vec<Lane>,
    pub focus: Focus,
    /// Each brewery's quota, and how much of that is on its way.
    pub quotas: Vec<Fraction>,
    pub sent: Vec<Fraction>,
    pub held: Vec<Fraction>,
    /// At a pour or a split, what each brewery in it had before, in order. That adds up to the same as their quotas.
    pub before: Vec<(usize, Fraction)>,
    /// The paths that carry wine, in order.
    pub flows: Vec<(usize, Fraction)>,
    pub cut: Option<Cut>,
    pub plot: Option<Plot>,
}

/// A group.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Lane {
    /// Where its members stand in the finish's orders.
    pub breweries: Range<usize>,
    pub stores: Range<usize>,
    pub status: Status,
    /// Whether the step is about it. If no lane is current, the step is about all.
    pub is_current: bool,
    /// None until it has been poured.
    pub level: Option<Fraction>,
    pub volume: Fraction,
}

impl Lane {
    pub fn new(breweries: Range<usize>, stores: Range<usize>, status: Status, volume: Fraction) -> Self {
        Self { breweries, stores, status, is_current: false, level: None, volume }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Status {
    /// Nothing has happened yet.
    Empty,
    /// Amounts that were given, and are no step of a method.
    Given,
    Fitting,
    Probing,
    Routing,
    /// Just split off, and next in turn.
    Choked,
    Waiting,
    Settled,
    /// Settled, but the rising water has yet to reach its level.
    Rising,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Focus {
    /// Nothing but the lanes themselves.
    Lanes,
    /// A pipe joins the vessels.
    Joined,
    /// The current lane has just been poured to one level.
    Pour,
    Path {
        trail: Vec<usize>,
        amount: Fraction,
    },
    /// The left end of the current lane.
    Choked(Lane),
    /// The current lanes have just parted, and this much has crossed from the first to the second.
    Split {
        unsent: Fraction,
        /// The one level that they had before.
        level: Fraction,
    },
    /// The finished solution, of which only the wine up to a level is shown.
    Water(Water),
}

impl Focus {
    /// The paths along the augmenting path, if the step has one.
    pub fn trail(&self) -> &[usize] {
        if let Self::Path { trail, .. } = self { trail } else { &[] }
    }
}

/// A minimum cut.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Cut {
    /// The breweries and stores that add to its capacity.
    pub members: Vec<Target>,
    /// For each brewery and each store, whether it is on the source's side.
    pub reached: [Vec<bool>; 2],
    /// Only a probe's cut has one, and what that cut reaches is choked.
    pub line: Option<CutLine>,
}

impl Cut {
    pub fn along(line: CutLine, reached: [Vec<bool>; 2]) -> Self {
        Self { members: line.summands.iter().map(|summand| summand.target).collect(), reached, line: Some(line) }
    }
}

/// The capacity of the cut found at a level, as the level varies.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct CutLine {
    pub level: Exact,
    pub summands: Vec<Summand>,
    pub sum: String,
}

/// `amount`, or with a divisor `(λ − amount) / divisor`.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct Summand {
    pub target: Target,
    pub amount: Exact,
    pub divisor: Option<Exact>,
}

impl State {
    /// Everyone in one lane, with nothing made.
    pub fn start(instance: &Instance) -> Self {
        let zeros = |count| vec![Fraction::default(); count];
        let (n, m) = (instance.breweries().len(), instance.stores().len());
        Self {
            instance: instance.clone(),
            lanes: vec![Lane::new(0..n, 0..m, Status::Empty, Fraction::default())],
            focus: Focus::Lanes,
            quotas: zeros(n),
            sent: zeros(n),
            held: zeros(m),
            before: Vec::new(),
            flows: Vec::new(),
            cut: None,
            plot: None,
        }
    }

    /// Each vessel with a given amount, and perhaps a water line. It has no flows, so it is for the vessels alone.
    pub fn holding(instance: &Instance, amounts: Vec<Fraction>, level: Option<Fraction>) -> Self {
        let mut state = Self::start(instance);
        let lane = &mut state.lanes[0];
        (lane.status, lane.level, lane.volume) = (Status::Given, level, amounts.iter().cloned().sum());
        Self { sent: amounts.clone(), quotas: amounts, ..state }
    }

    pub fn add_quotas(&mut self, quotas: &Quotas) {
        quotas.each().for_each(|(brewery, parts)| self.quotas[brewery] = quotas.litres(parts));
    }

    /// Adds flows, on paths that have none, to what their breweries send and their stores hold.
    pub fn add_flows(&mut self, flows: impl IntoIterator<Item = (usize, Fraction)>) {
        for (path, litres) in flows.into_iter().filter(|(_, litres)| !litres.is_zero()) {
            let ends = self.instance.paths()[path];
            self.sent[ends.brewery].add_in_place(&litres);
            self.held[ends.store].add_in_place(&litres);
            self.flows.push((path, litres));
        }
        self.flows.sort_by_key(|(path, _)| *path);
    }

    /// Takes away the flows of some breweries, which are all that these stores hold.
    pub fn empty_paths(&mut self, breweries: &[usize], stores: &[usize]) {
        if breweries.iter().all(|&i| self.sent[i].is_zero()) {
            return;
        }
        breweries.iter().for_each(|&i| self.sent[i] = Fraction::default());
        stores.iter().for_each(|&j| self.held[j] = Fraction::default());
        self.flows.retain(|&(path, _)| !self.sent[self.instance.paths()[path].brewery].is_zero());
    }
}
