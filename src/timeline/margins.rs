//! Who could bring a store more wine in the finished plan. A table asks for a page of stores at once.

use super::state::State;
use crate::number::Fraction;

pub(crate) struct Margins {
    /// For each store, the breweries that have a path to it.
    suppliers: Vec<Vec<usize>>,
    /// For each brewery, the stores that it sends to.
    receivers: Vec<Vec<usize>>,
    /// What each brewery's next litre would cost, unless it is at its cap.
    prices: Vec<Option<Fraction>>,
}

impl Margins {
    pub fn new(state: &State, marginal_cost_of: impl Fn(usize) -> Fraction) -> Self {
        let (paths, breweries) = (state.instance.paths(), state.instance.breweries());
        let (mut suppliers, mut receivers) = (vec![Vec::new(); state.held.len()], vec![Vec::new(); breweries.len()]);
        paths.iter().for_each(|path| suppliers[path.store].push(path.brewery));
        state.flows.iter().for_each(|&(path, _)| receivers[paths[path].brewery].push(paths[path].store));
        let price = |i: usize| (state.quotas[i] < Fraction::from(&breweries[i].c)).then(|| marginal_cost_of(i));
        Self { suppliers, receivers, prices: (0..breweries.len()).map(price).collect() }
    }

    /// The breweries that could bring a store more at this rate, directly or by taking over another's work.
    pub fn next_makers(&self, store: usize, rate: &Fraction) -> Vec<usize> {
        let (mut is_reached, mut is_searched) = (vec![false; self.prices.len()], vec![false; self.suppliers.len()]);
        let mut waiting = vec![store];
        while let Some(j) = waiting.pop() {
            if std::mem::replace(&mut is_searched[j], true) {
                continue;
            }
            for &i in &self.suppliers[j] {
                if !std::mem::replace(&mut is_reached[i], true) {
                    waiting.extend(&self.receivers[i]);
                }
            }
        }
        (0..is_reached.len()).filter(|&i| is_reached[i] && self.prices[i].as_ref() == Some(rate)).collect()
    }
}
