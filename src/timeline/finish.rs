//! The finished solution, which every view starts from.

use std::cell::OnceCell;
use std::rc::Rc;

use super::margins::Margins;
use super::plot::Spot;
use super::state::{Lane, State, Status};
use crate::instance::Instance;
use crate::number::{Fraction, Notation};
use crate::plan::{Curve, Reach, Settled, Solution};

pub(crate) struct Finish {
    pub solution: Solution,
    pub reach: Reach,
    pub notation: Notation,
    /// The settled groups' members end to end. Every lane is one stretch of each list.
    pub brewery_order: Vec<usize>,
    pub store_order: Vec<usize>,
    /// The round in which each group settled.
    pub settled_in: Vec<usize>,
    /// Every level that was tried on the way, for the axis to fit.
    pub levels: Vec<f64>,
    /// Each brewery's settled group, and each store's.
    pub brewery_groups: Vec<usize>,
    pub store_groups: Vec<usize>,
    /// Roughly.
    pub cost_at_minimums: f64,
    /// Made when a store's reason first needs it.
    pub margins: OnceCell<Margins>,
    state: OnceCell<State>,
    curve: OnceCell<(Curve, Rc<[Spot]>)>,
}

impl Finish {
    pub fn new(solution: Solution, reach: Reach, settled_in: Vec<usize>, levels: Vec<f64>, notation: Notation) -> Self {
        let groups = || solution.settled.iter().map(|settled| &settled.quotas.group);
        let brewery_order: Vec<usize> = groups().flat_map(|group| &group.breweries).copied().collect();
        let store_order: Vec<usize> = groups().flat_map(|group| &group.stores).copied().collect();
        let (mut brewery_groups, mut store_groups) = (vec![0; brewery_order.len()], vec![0; store_order.len()]);
        for (index, group) in groups().enumerate() {
            group.breweries.iter().for_each(|&i| brewery_groups[i] = index);
            group.stores.iter().for_each(|&j| store_groups[j] = index);
        }
        let instance = &solution.instance;
        let cost_at_minimums =
            if instance.has_minimums_or_fixed_costs() { instance.cost_at_minimums().size.to_f64() } else { 0.0 };
        Self {
            notation,
            cost_at_minimums,
            brewery_groups,
            store_groups,
            solution,
            reach,
            brewery_order,
            store_order,
            settled_in,
            levels,
            margins: OnceCell::new(),
            state: OnceCell::new(),
            curve: OnceCell::new(),
        }
    }

    pub fn instance(&self) -> &Instance {
        &self.solution.instance
    }

    pub fn breweries_in(&self, lane: &Lane) -> &[usize] {
        &self.brewery_order[lane.breweries.clone()]
    }

    pub fn stores_in(&self, lane: &Lane) -> &[usize] {
        &self.store_order[lane.stores.clone()]
    }

    /// Whether some brewery has no path to some store. If not, a pour ignores nothing.
    pub fn lacks_paths(&self) -> bool {
        self.instance().paths().len() < self.brewery_order.len() * self.store_order.len()
    }

    pub fn state(&self) -> &State {
        self.state.get_or_init(|| self.first_groups(self.solution.settled.len()))
    }

    /// The beginning of a state, with the lanes of these settled groups alone.
    pub fn first_groups(&self, count: usize) -> State {
        let mut state = State { lanes: Vec::new(), ..State::start(self.instance()) };
        let groups = &self.solution.settled[..count];
        for Settled { quotas, .. } in groups {
            let (brewery, store) = state.lanes.last().map_or((0, 0), |lane| (lane.breweries.end, lane.stores.end));
            state.lanes.push(Lane {
                breweries: brewery..brewery + quotas.group.breweries.len(),
                stores: store..store + quotas.group.stores.len(),
                status: Status::Settled,
                is_current: false,
                level: quotas.level.clone(),
                volume: Fraction::of(&quotas.group.volume, &self.instance().units().per_litre),
            });
            state.add_quotas(quotas);
        }
        state.add_flows(groups.iter().flat_map(Settled::flows_in_litres));
        state
    }

    fn swept(&self) -> &(Curve, Rc<[Spot]>) {
        self.curve.get_or_init(|| {
            let curve = self.solution.sweep();
            let spots = curve.points().iter().map(Spot::of).collect();
            (curve, spots)
        })
    }

    pub fn curve(&self) -> &Curve {
        &self.swept().0
    }

    pub fn spots(&self) -> &Rc<[Spot]> {
        &self.swept().1
    }
}
