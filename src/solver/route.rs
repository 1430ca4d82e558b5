//! Routes quotas to stores, one shortest augmenting path at a time (Dinic's method).
//!
//! A breadth-first search lays breweries and stores out by their distance from unsent wine. Paths are then taken
//! from those layers until none is left, and the search runs again. A path alternates: forward from a brewery to a
//! store, then backward from that store to a brewery that sends wine there.

use std::mem;

use num_traits::Zero;

use super::{Group, Model};
use crate::instance::{Instance, Path};
use crate::number::Whole;

const UNREACHED: u32 = u32::MAX;
/// The layer of a store that belongs to another group.
const CLOSED: u32 = u32::MAX - 1;

#[derive(Clone)]
struct Node {
    /// A brewery's unsent wine, or a store's room.
    left: Whole,
    layer: u32,
    /// How many of its paths have proved useless in these layers.
    tried: usize,
}

pub(crate) struct Router {
    instance: Instance,
    breweries: Vec<Node>,
    stores: Vec<Node>,
    flows: Vec<Whole>,
    /// For each store, the paths that carry wine to it, and perhaps some that have since run dry.
    feeders: Vec<Vec<usize>>,
    open_stores: Vec<usize>,
    /// The breweries that had unsent wine at the last search, and how many of them are finished with.
    sources: Vec<usize>,
    sources_done: usize,
    reached_breweries: Vec<usize>,
    reached_stores: Vec<usize>,
    /// The layer in which the search found room.
    last_layer: u32,
    /// The latest augmenting path: forward hops at even places, backward hops between them.
    trail: Vec<usize>,
    amount: Whole,
}

impl Router {
    pub fn new(instance: &Instance) -> Self {
        let node = |layer| Node { left: Whole::ZERO, layer, tried: 0 };
        Self {
            instance: instance.clone(),
            breweries: vec![node(UNREACHED); instance.breweries().len()],
            stores: vec![node(CLOSED); instance.stores().len()],
            flows: vec![Whole::ZERO; instance.paths().len()],
            feeders: vec![Vec::new(); instance.stores().len()],
            open_stores: Vec::new(),
            sources: Vec::new(),
            sources_done: 0,
            reached_breweries: Vec::new(),
            reached_stores: Vec::new(),
            last_layer: 0,
            trail: Vec::new(),
            amount: Whole::ZERO,
        }
    }

    /// Starts afresh on a group, with quotas in parts of which `scale` make one of the model's units.
    pub fn open<'q>(&mut self, model: &Model, group: &Group, quotas: impl Iterator<Item = &'q Whole>, scale: &Whole) {
        self.forget_layers();
        for &store in &self.open_stores {
            self.stores[store].layer = CLOSED;
            self.feeders[store].drain(..).for_each(|path| self.flows[path].set_zero());
        }
        self.open_stores.clone_from(&group.stores);
        for &store in &group.stores {
            let node = &mut self.stores[store];
            node.layer = UNREACHED;
            node.left.clone_from(scale);
            node.left *= &model.capacities[store];
        }
        for (&brewery, quota) in group.breweries.iter().zip(quotas) {
            self.breweries[brewery].left.clone_from(quota);
        }
        self.sources.clone_from(&group.breweries);
        self.sources_done = self.sources.len();
    }

    /// Pushes wine along one shortest path, if there is one.
    pub fn augment(&mut self) -> bool {
        loop {
            while let Some(&source) = self.sources.get(self.sources_done) {
                if !self.breweries[source].left.is_zero() && self.find_trail(source) {
                    self.push(source);
                    return true;
                }
                self.sources_done += 1;
            }
            if !self.lay_out() {
                return false;
            }
        }
    }

    fn forget_layers(&mut self) {
        self.reached_breweries.drain(..).for_each(|brewery| self.breweries[brewery].layer = UNREACHED);
        self.reached_stores.drain(..).for_each(|store| self.stores[store].layer = UNREACHED);
    }

    /// Searches outward from unsent wine, as far as the first layer with room. Tells whether there is one.
    fn lay_out(&mut self) -> bool {
        self.forget_layers();
        let Self { instance, breweries, stores, flows, feeders, sources, reached_breweries, reached_stores, .. } = self;
        let reach = |nodes: &mut [Node], reached: &mut Vec<usize>, index: usize, layer: u32| {
            if nodes[index].layer == UNREACHED {
                (nodes[index].layer, nodes[index].tried) = (layer, 0);
                reached.push(index);
            }
        };
        sources.retain(|&source| !breweries[source].left.is_zero());
        sources.iter().for_each(|&source| reach(breweries, reached_breweries, source, 0));

        let (mut layer, mut breweries_seen, mut stores_seen) = (0, 0, 0);
        while breweries_seen < reached_breweries.len() {
            for &brewery in &reached_breweries[mem::replace(&mut breweries_seen, reached_breweries.len())..] {
                instance.stores_of(brewery).for_each(|store| reach(stores, reached_stores, store, layer));
            }
            let new_stores = &reached_stores[mem::replace(&mut stores_seen, reached_stores.len())..];
            new_stores.iter().for_each(|&store| feeders[store].retain(|&path| !flows[path].is_zero()));
            if new_stores.iter().any(|&store| !stores[store].left.is_zero()) {
                (self.last_layer, self.sources_done) = (layer, 0);
                return true;
            }
            layer += 1;
            for &path in new_stores.iter().flat_map(|&store| &feeders[store]) {
                reach(breweries, reached_breweries, instance.paths()[path].brewery, layer);
            }
        }
        self.sources_done = self.sources.len();
        false
    }

    /// Walks down the layers from `source` to a store with room, backing out of dead ends for good.
    fn find_trail(&mut self, source: usize) -> bool {
        self.trail.clear();
        loop {
            let layer = (self.trail.len() / 2) as u32;
            let last = self.trail.last().map(|&path| self.instance.paths()[path]);
            let hop = match last {
                Some(Path { store, .. }) if self.trail.len() % 2 == 1 => {
                    if layer == self.last_layer && !self.stores[store].left.is_zero() {
                        return true;
                    }
                    self.hop_backward(store, layer)
                }
                _ => self.hop_forward(last.map_or(source, |path| path.brewery), layer),
            };
            match hop {
                Some(path) => self.trail.push(path),
                None if self.back_out() => {}
                None => return false,
            }
        }
    }

    fn hop_forward(&mut self, brewery: usize, layer: u32) -> Option<usize> {
        let node = &mut self.breweries[brewery];
        for path in self.instance.paths_from(brewery).skip(node.tried) {
            if self.stores[self.instance.paths()[path].store].layer == layer {
                return Some(path);
            }
            node.tried += 1;
        }
        None
    }

    fn hop_backward(&mut self, store: usize, layer: u32) -> Option<usize> {
        let node = &mut self.stores[store];
        for &path in self.feeders[store].iter().skip(node.tried).take_while(|_| layer < self.last_layer) {
            if self.breweries[self.instance.paths()[path].brewery].layer == layer + 1 && !self.flows[path].is_zero() {
                return Some(path);
            }
            node.tried += 1;
        }
        None
    }

    /// Takes back the last hop and rules it out. Tells whether there was one.
    fn back_out(&mut self) -> bool {
        let Some(path) = self.trail.pop() else { return false };
        let Path { brewery, store } = self.instance.paths()[path];
        let from =
            if self.trail.len().is_multiple_of(2) { &mut self.breweries[brewery] } else { &mut self.stores[store] };
        from.tried += 1;
        true
    }

    /// Sends as much as the trail can take.
    fn push(&mut self, source: usize) {
        let paths = self.instance.paths();
        let sink = paths[self.trail[self.trail.len() - 1]].store;
        let ends = (&self.breweries[source].left).min(&self.stores[sink].left);
        let backward_flows = self.trail.iter().skip(1).step_by(2).map(|&path| &self.flows[path]);
        self.amount.clone_from(backward_flows.fold(ends, Ord::min));

        self.breweries[source].left -= &self.amount;
        self.stores[sink].left -= &self.amount;
        for (place, &path) in self.trail.iter().enumerate() {
            let flow = &mut self.flows[path];
            if place % 2 == 1 {
                *flow -= &self.amount;
            } else if flow.is_zero() {
                self.feeders[paths[path].store].push(path);
                flow.clone_from(&self.amount);
            } else {
                *flow += &self.amount;
            }
        }
    }

    pub fn trail(&self) -> &[usize] {
        &self.trail
    }

    /// What the latest augmenting path carried.
    pub fn amount(&self) -> &Whole {
        &self.amount
    }

    pub fn unsent(&self, brewery: usize) -> &Whole {
        &self.breweries[brewery].left
    }

    /// This and the three below hold once [`Self::augment`] has found no path.
    pub fn has_unsent(&self) -> bool {
        !self.sources.is_empty()
    }

    pub fn total_unsent(&self) -> Whole {
        self.sources.iter().map(|&source| self.unsent(source)).sum()
    }

    pub fn reaches_brewery(&self, brewery: usize) -> bool {
        self.breweries[brewery].layer != UNREACHED
    }

    pub fn reaches_store(&self, store: usize) -> bool {
        self.stores[store].layer < CLOSED
    }

    /// The paths that carry wine, store by store.
    pub fn flows(&self) -> impl Iterator<Item = (usize, &Whole)> {
        let paths = self.open_stores.iter().flat_map(|&store| &self.feeders[store]);
        paths.map(|&path| (path, &self.flows[path])).filter(|(_, flow)| !flow.is_zero())
    }

    pub fn take_flows(&mut self) -> Vec<(usize, Whole)> {
        let paths = self.open_stores.iter().flat_map(|&store| &self.feeders[store]);
        paths.map(|&path| (path, mem::take(&mut self.flows[path]))).filter(|(_, flow)| !flow.is_zero()).collect()
    }
}
