//! What is on show. Under rising water that is less than the state holds, and is worked out only when asked for.

use super::state::{Focus, State, Status};
use crate::instance::Brewery;
use crate::number::Fraction;

impl Brewery {
    fn made_up_to(&self, level: &Fraction, final_amount: &Fraction) -> Fraction {
        let (a, b) = (Fraction::from(&self.a), Fraction::from(&self.b));
        let wanted = match *level < b {
            true => Fraction::default(),
            false if a.is_zero() => final_amount.clone(),
            false => (&(level - &b) / &(&a + &a)).min(final_amount.clone()),
        };
        wanted.max((&self.min).into())
    }
}

impl State {
    pub fn water(&self) -> Option<&Fraction> {
        if let Focus::Water { level } = &self.focus { Some(level) } else { None }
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

    pub fn made(&self, i: usize) -> Fraction {
        let quota = &self.quotas[i];
        self.water().map_or_else(|| quota.clone(), |level| self.instance.breweries()[i].made_up_to(level, quota))
    }

    pub fn sent(&self, i: usize) -> Fraction {
        if self.water().is_some() { self.made(i) } else { self.sent[i].clone() }
    }

    pub fn flow(&self, path: usize) -> Fraction {
        let Ok(at) = self.flows.binary_search_by_key(&path, |(path, _)| *path) else { return Fraction::default() };
        let (flow, i) = (&self.flows[at].1, self.instance.paths()[path].brewery);
        if self.water().is_some() { &(flow * &self.made(i)) / &self.quotas[i] } else { flow.clone() }
    }

    pub fn held(&self, store: usize) -> Fraction {
        if self.water().is_none() {
            return self.held[store].clone();
        }
        let paths = self.flows.iter().map(|(path, _)| *path).filter(|&path| self.instance.paths()[path].store == store);
        paths.map(|path| self.flow(path)).sum()
    }
}
