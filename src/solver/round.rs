//! Groups, and the round that each of them gets.

use num_traits::{One, Zero};
use serde::{Deserialize, Serialize};

use super::pour::{Pour, pour};
use super::{Model, Router};
use crate::instance::{Id, Instance};
use crate::number::{Fraction, Whole};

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

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Round {
    pub group: Group,
    /// A group with no volume is idle, and has none.
    pub level: Option<Fraction>,
    /// Parts in a litre. Quotas and flows are whole numbers of parts.
    pub per_litre: Whole,
    /// In the order of the group's breweries.
    pub quotas: Vec<Whole>,
}

impl Round {
    /// Pours the group's volume and hands the quotas to the router.
    pub fn begin(model: &Model, router: &mut Router, group: Group) -> Self {
        let (level, scale, quotas) = if group.volume.is_zero() {
            (None, Whole::one(), vec![Whole::ZERO; group.breweries.len()])
        } else {
            let Pour { level, scale, quotas } = pour(model, &group);
            (Some(level), scale, quotas)
        };
        router.open(model, &group, quotas.iter(), &scale);
        Self { group, level, per_litre: scale * &model.instance.units().per_litre, quotas }
    }

    pub fn litres(&self, parts: &Whole) -> Fraction {
        Fraction::of(parts, &self.per_litre)
    }

    /// Each brewery with its quota.
    pub fn shares(&self) -> impl Iterator<Item = (usize, &Whole)> + Clone {
        self.group.breweries.iter().copied().zip(&self.quotas)
    }

    /// The choked part, which is all that unsent wine can reach, and the rest. Call when no more can be routed.
    pub fn split(&self, model: &Model, router: &Router, first_index: usize) -> [Group; 2] {
        let (breweries, other_breweries) = self.group.breweries.iter().partition(|&&i| router.reaches_brewery(i));
        let (stores, other_stores): (Vec<usize>, _) = self.group.stores.iter().partition(|&&j| router.reaches_store(j));
        let volume: Whole = stores.iter().map(|&j| &model.capacities[j]).sum();
        let other_volume = &self.group.volume - &volume;
        [
            Group { index: first_index, breweries, stores, volume },
            Group { index: first_index + 1, breweries: other_breweries, stores: other_stores, volume: other_volume },
        ]
    }
}
