//! The round that each group gets.

use num_traits::Zero;

use super::pour::{Pour, pour};
use super::shortlist::Ranking;
use crate::instance::Model;
use crate::network::Router;
use crate::number::{Fraction, Whole};
use crate::plan::{Group, Quotas};

#[derive(Default)]
pub(super) struct Round {
    pub group: Group,
    /// A group with no volume is idle, and has none.
    pub pour: Option<Pour>,
    /// The only members that take part, if they are few.
    pub shortlist: Option<Group>,
}

impl Round {
    pub fn pouring(model: &Model, group: Group, ranking: &Ranking) -> Self {
        if group.volume.is_zero() {
            return Self { group, pour: None, shortlist: None };
        }
        match ranking.shortlist(model, &group) {
            Some((few, pour)) => Self { group, pour: Some(pour), shortlist: Some(few) },
            None => Self { pour: Some(pour(model, &group)), group, shortlist: None },
        }
    }

    pub fn in_play(&self) -> &Group {
        self.shortlist.as_ref().unwrap_or(&self.group)
    }

    pub fn hand_to(&self, model: &Model, router: &mut Router) {
        let Group { breweries, stores, .. } = self.in_play();
        router.open(model, breweries, stores, self.scale(), |brewery, quota| self.write_quota(model, brewery, quota));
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
        let (all, in_play) = (&self.group, self.in_play());
        let (breweries, other_breweries) = part(&all.breweries, &in_play.breweries, |i| router.is_brewery_choked(i));
        let (stores, other_stores) = part(&all.stores, &in_play.stores, |j| router.is_store_choked(j));
        let volume: Whole = stores.iter().map(|&j| &model.capacities[j]).sum();
        let other_volume = &self.group.volume - &volume;
        [
            Group { index: first_index, breweries, stores, volume },
            Group { index: first_index + 1, breweries: other_breweries, stores: other_stores, volume: other_volume },
        ]
    }
}

/// Like `Iterator::partition`, but allocates each side once, and copies those who are not in play in blocks.
fn part(members: &[usize], in_play: &[usize], is_choked: impl Fn(usize) -> bool) -> (Vec<usize>, Vec<usize>) {
    let count = in_play.iter().filter(|&&member| is_choked(member)).count();
    let (mut choked, mut rest) = (Vec::with_capacity(count), Vec::with_capacity(members.len() - count));
    let mut next = 0;
    for &member in in_play {
        if members[next] != member {
            let place = members.partition_point(|&other| other < member);
            rest.extend_from_slice(&members[next..place]);
            next = place;
        }
        next += 1;
        if is_choked(member) { choked.push(member) } else { rest.push(member) }
    }
    rest.extend_from_slice(&members[next..]);
    (choked, rest)
}
