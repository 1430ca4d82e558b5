//! The finished answer.

use std::fmt;

use super::checker::{Flaw, Proof, prove};
use super::group::{Settled, totals};
use crate::instance::{Instance, Model};
use crate::number::{Exact, Fraction};

/// The largest volume, its least cost, and a plan that achieves them. It prints as the judge's two lines.
#[derive(Clone, Debug)]
pub struct Solution {
    pub(crate) instance: Instance,
    /// In the order they settled, which is by rising level.
    pub(crate) settled: Vec<Settled>,
    pub(crate) volume: Exact,
    pub(crate) cost: Exact,
}

impl Solution {
    pub(crate) fn new(model: &Model, settled: Vec<Settled>) -> Self {
        let (volume, cost) = totals(model, &settled);
        Self { instance: model.instance.clone(), settled, volume, cost }
    }

    /// The most litres that can be stored.
    pub fn volume(&self) -> &Exact {
        &self.volume
    }

    /// The least that storing them can cost.
    pub fn cost(&self) -> &Exact {
        &self.cost
    }

    /// Runs the flows through the independent checker (see [`check`](crate::check)), and compares the totals.
    pub fn verify(&self) -> Result<(), Flaw> {
        self.proof().map(drop)
    }

    pub(crate) fn proof(&self) -> Result<Proof, Flaw> {
        let proof = prove(&self.instance, self.flows())?;
        let agrees = proof.volume == Fraction::from(&self.volume) && proof.cost == Fraction::from(&self.cost);
        if agrees { Ok(proof) } else { Err(Flaw::WrongTotals) }
    }

    /// Each path that carries wine, with its litres.
    pub(crate) fn flows(&self) -> impl Iterator<Item = (usize, Fraction)> {
        self.settled.iter().flat_map(Settled::flows_in_litres)
    }
}

impl fmt::Display for Solution {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}\n{}", self.volume, self.cost.as_fraction())
    }
}
