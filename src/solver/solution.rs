//! The finished answer.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Model, Quotas};
use crate::instance::Instance;
use crate::number::{Exact, Fraction, Whole};
use crate::proof::{Flaw, Proof, prove};

/// Quotas that were all routed, and the flows that did it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Settled {
    pub quotas: Quotas,
    pub flows: Vec<(usize, Whole)>,
}

impl Settled {
    /// Σ (slope · x / 2 + floor) · x, over one denominator.
    fn cost(&self, model: &Model) -> Fraction {
        let units = model.instance.units();
        let twice_scale = (&self.quotas.per_litre / &units.per_litre) << 1u8;
        let cost_of =
            |(i, x): (usize, &Whole)| (&model.curves[i].slope * x + &model.curves[i].floor * &twice_scale) * x;
        let parts: Whole = self.quotas.each().map(cost_of).sum();
        Fraction::from(&Exact::reducing(&parts, &(twice_scale * &self.quotas.per_litre * &units.per_price)))
    }
}

/// The volume and the cost of the given groups together.
pub(super) fn totals(model: &Model, settled: &[Settled]) -> (Exact, Exact) {
    let volume: Whole = settled.iter().map(|it| &it.quotas.group.volume).sum();
    (model.litres(&volume).exact(), settled.iter().map(|it| it.cost(model)).sum::<Fraction>().exact())
}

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
    pub(super) fn new(model: &Model, settled: Vec<Settled>) -> Self {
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
        self.settled.iter().flat_map(|it| it.flows.iter().map(|(path, parts)| (*path, it.quotas.litres(parts))))
    }
}

impl fmt::Display for Solution {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}\n{}", self.volume, self.cost.as_fraction())
    }
}
