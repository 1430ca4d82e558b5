//! What is on show. Under rising water that is less than the state holds, and is worked out only when asked for.

use super::state::{Focus, State, Status};
use super::water::{Water, share_of};
use crate::number::Fraction;

impl State {
    pub fn water(&self) -> Option<&Fraction> {
        if let Focus::Water(water) = &self.focus { Some(&water.level) } else { None }
    }

    /// The one level that a chart's state is about.
    pub fn tide(&self) -> Option<&Fraction> {
        self.water().or(self.lanes[0].level.as_ref().filter(|_| self.lanes[0].status == Status::Probing))
    }

    /// Whether the source offers each brewery its quota. Before the first pour and in the end, it offers the cap.
    pub fn offers_quotas(&self) -> bool {
        self.lanes.iter().any(|lane| lane.is_current)
    }

    /// The capacity of a brewery's edge from the source.
    pub fn offer(&self, i: usize) -> Fraction {
        if self.offers_quotas() { self.quotas[i].clone() } else { (&self.instance.breweries()[i].c).into() }
    }

    /// What that was before this pour or split, if the brewery takes part.
    pub fn earlier_offer(&self, i: usize) -> Option<Fraction> {
        let (_, litres) = &self.before[self.before.binary_search_by_key(&i, |(it, _)| *it).ok()?];
        let is_first_pour = self.lanes.len() == 1;
        Some(if is_first_pour { (&self.instance.breweries()[i].c).into() } else { litres.clone() })
    }

    /// The water, if it has yet to reach the level of a brewery's group.
    fn water_rising_at(&self, i: usize) -> Option<&Water> {
        if let Focus::Water(water) = &self.focus { water.is_rising[i].then_some(water) } else { None }
    }

    pub fn made(&self, i: usize) -> Fraction {
        let wanted = self.water_rising_at(i).map(|water| water.wanted_by(&self.instance.breweries()[i]));
        wanted.unwrap_or_else(|| self.quotas[i].clone())
    }

    pub fn sent(&self, i: usize) -> Fraction {
        if self.water().is_some() { self.made(i) } else { self.sent[i].clone() }
    }

    fn whole_flow(&self, path: usize) -> Option<&Fraction> {
        self.flows.binary_search_by_key(&path, |(path, _)| *path).ok().map(|at| &self.flows[at].1)
    }

    pub fn flow(&self, path: usize) -> Fraction {
        let (Some(flow), i) = (self.whole_flow(path), self.instance.paths()[path].brewery) else {
            return Fraction::default();
        };
        if self.water_rising_at(i).is_some() { &self.made(i) * &share_of(flow, &self.quotas[i]) } else { flow.clone() }
    }

    pub fn carries(&self, path: usize) -> bool {
        let i = self.instance.paths()[path].brewery;
        self.whole_flow(path).is_some() && (self.water_rising_at(i).is_none() || !self.made(i).is_zero())
    }

    pub fn held(&self, store: usize) -> Fraction {
        if self.water().is_none() {
            return self.held[store].clone();
        }
        // Each frame asks, and a sole store holds what the supply curve has already told.
        if let (Some(point), [_]) = (self.plot.as_ref().and_then(|plot| plot.point.as_ref()), &self.held[..]) {
            return point.volume.clone();
        }
        let is_own = |(path, _): &&(usize, Fraction)| self.instance.paths()[*path].store == store;
        self.held_of(store, &Vec::from_iter(self.flows.iter().filter(is_own)))
    }

    /// What each store holds.
    pub fn all_held(&self) -> Vec<Fraction> {
        let mut flows = vec![Vec::new(); self.held.len()];
        self.flows.iter().for_each(|flow| flows[self.instance.paths()[flow.0].store].push(flow));
        flows.iter().enumerate().map(|(store, own)| self.held_of(store, own)).collect()
    }

    fn held_of(&self, store: usize, flows: &[&(usize, Fraction)]) -> Fraction {
        let water = flows.first().and_then(|(path, _)| self.water_rising_at(self.instance.paths()[*path].brewery));
        water.map_or_else(|| self.held[store].clone(), |water| water.total_of(flows, &self.quotas, &self.instance))
    }
}
