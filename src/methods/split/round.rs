//! The round that each group gets.

use num_traits::Zero;

use super::pour::{Pour, pour};
use crate::instance::Model;
use crate::network::Router;
use crate::number::{Fraction, Whole};
use crate::plan::{Group, Quotas};

#[derive(Default)]
pub(super) struct Round {
    pub group: Group,
    /// A group with no volume is idle, and has none.
    pub pour: Option<Pour>,
}

impl Round {
    pub fn pouring(model: &Model, group: Group) -> Self {
        Self { pour: (!group.volume.is_zero()).then(|| pour(model, &group)), group }
    }

    pub fn hand_to(&self, model: &Model, router: &mut Router) {
        router.open(model, &self.group.breweries, &self.group.stores, self.scale(), |brewery, quota| {
            self.write_quota(model, brewery, quota)
        });
    }

    pub fn is_idle(&self) -> bool {
        self.pour.is_none()
    }

    fn scale(&self) -> &Whole {
        static ONE: Whole = Whole::ONE;
        self.pour.as_ref().map_or(&ONE, |pour| &pour.scale)
    }

    fn write_quota(&self, model: &Model, brewery: usize, quota: &mut Whole) {
        match &self.pour {
            Some(pour) => pour.write_quota(&model.ramps[brewery], quota),
            None => quota.set_zero(),
        }
    }

    pub fn level(&self, model: &Model) -> Option<Fraction> {
        self.pour.as_ref().map(|pour| model.marginal_cost(pour.level.clone(), &pour.scale))
    }

    /// Parts in a litre.
    pub fn per_litre(&self, model: &Model) -> Whole {
        self.scale() * &model.instance.units().per_litre
    }

    /// Each brewery with its quota, in parts.
    pub fn each_quota(&self, model: &Model) -> impl Iterator<Item = (usize, Whole)> {
        self.group.breweries.iter().map(|&i| {
            let mut quota = Whole::ZERO;
            self.write_quota(model, i, &mut quota);
            (i, quota)
        })
    }

    pub fn quotas(&self, model: &Model) -> Quotas {
        let parts = self.each_quota(model).map(|(_, quota)| quota).collect();
        Quotas { group: self.group.clone(), level: self.level(model), per_litre: self.per_litre(model), parts }
    }

    /// The choked part, which is all that unsent wine can reach, and the rest. Call when no more can be routed.
    pub fn split(&self, model: &Model, router: &Router, first_index: usize) -> [Group; 2] {
        let (breweries, other_breweries) = part(&self.group.breweries, |i| router.is_brewery_choked(i));
        let (stores, other_stores) = part(&self.group.stores, |j| router.is_store_choked(j));
        let volume: Whole = stores.iter().map(|&j| &model.capacities[j]).sum();
        let other_volume = &self.group.volume - &volume;
        [
            Group { index: first_index, breweries, stores, volume },
            Group { index: first_index + 1, breweries: other_breweries, stores: other_stores, volume: other_volume },
        ]
    }
}

/// Like `Iterator::partition`, but allocates each side once.
fn part(members: &[usize], is_choked: impl Fn(usize) -> bool) -> (Vec<usize>, Vec<usize>) {
    let count = members.iter().filter(|&&member| is_choked(member)).count();
    let (mut choked, mut rest) = (Vec::with_capacity(count), Vec::with_capacity(members.len() - count));
    for &member in members {
        if is_choked(member) { choked.push(member) } else { rest.push(member) }
    }
    (choked, rest)
}
