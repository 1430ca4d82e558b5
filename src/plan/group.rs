//! Groups: breweries that share a level, and what they make and send.

use serde::{Deserialize, Serialize};

use crate::instance::{Id, Instance, Model};
use crate::number::{Exact, Fraction, Whole};

/// Breweries, the stores that are theirs, and the volume that they must store.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Group {
    pub index: usize,
    /// Both lists rise, so a round depends on who is in the group and on nothing that came before.
    pub breweries: Vec<usize>,
    pub stores: Vec<usize>,
    /// In the model's units.
    pub volume: Whole,
}

impl Group {
    pub fn everyone(instance: &Instance) -> Self {
        let (breweries, stores) = ((0..instance.breweries().len()).collect(), (0..instance.stores().len()).collect());
        Self { index: 0, breweries, stores, volume: Whole::ZERO }
    }

    pub fn id(&self) -> Id {
        Id(self.index)
    }
}

/// What a round asks of its group.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Quotas {
    pub group: Group,
    pub level: Option<Fraction>,
    /// Parts in a litre. The round's quotas and flows are whole numbers of parts.
    pub per_litre: Whole,
    /// In the order of the group's breweries.
    pub parts: Vec<Whole>,
}

impl Quotas {
    pub fn litres(&self, parts: &Whole) -> Fraction {
        Fraction::of(parts, &self.per_litre)
    }

    /// Each brewery with its quota, in parts.
    pub fn each(&self) -> impl Iterator<Item = (usize, &Whole)> + Clone {
        self.group.breweries.iter().copied().zip(&self.parts)
    }
}

/// Quotas that were all routed, and the flows that did it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Settled {
    pub quotas: Quotas,
    pub flows: Vec<(usize, Whole)>,
}

impl Settled {
    pub fn flows_in_litres(&self) -> impl Iterator<Item = (usize, Fraction)> {
        self.flows.iter().map(|(path, parts)| (*path, self.quotas.litres(parts)))
    }

    /// Σ (slope · x / 2 + floor) · x, over one denominator.
    fn cost(&self, model: &Model) -> Fraction {
        let units = model.instance.units();
        let twice_scale = (&self.quotas.per_litre / &units.per_litre) << 1u8;
        let cost_of = |(i, x): (usize, &Whole)| (&model.ramps[i].slope * x + &model.ramps[i].floor * &twice_scale) * x;
        let parts: Whole = self.quotas.each().map(cost_of).sum();
        Fraction::from(&Exact::reducing(&parts, &(twice_scale * &self.quotas.per_litre * &units.per_price)))
    }
}

/// The volume and the cost of the given groups together.
pub(crate) fn totals(model: &Model, settled: &[Settled]) -> (Exact, Exact) {
    let volume: Whole = settled.iter().map(|group| &group.quotas.group.volume).sum();
    let cost = model.instance.add_fixed_costs(&settled.iter().map(|group| group.cost(model)).sum());
    (model.litres(&volume).exact(), cost.size)
}
