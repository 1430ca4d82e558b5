//! The minimum cuts found so far.
//!
//! Whoever is choked at one height is choked at every greater one. So the members can stand in the order in which they
//! choke, and a cut is then only a count of them. A new cut lies between its two neighbours, and only the members
//! on which those differ are in doubt.

use std::ops::Range;

use super::height::Height;
use crate::instance::Model;
use crate::network::Router;

/// How many breweries and stores a cut chokes.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Choked {
    pub breweries: usize,
    pub stores: usize,
}

/// The breweries or the stores, in the order in which they choke as far as that is known.
pub(super) struct Queue {
    pub members: Vec<usize>,
    places: Vec<usize>,
}

impl Queue {
    fn new(count: usize) -> Self {
        Self { members: (0..count).collect(), places: (0..count).collect() }
    }

    pub fn is_among_first(&self, count: usize, member: usize) -> bool {
        self.places[member] < count
    }

    /// Brings the choked to the front of some places, and gives the place after them.
    fn part(&mut self, places: Range<usize>, is_choked: impl Fn(usize) -> bool) -> usize {
        let members = &mut self.members[places.clone()];
        members.sort_by_key(|&member| !is_choked(member));
        members.iter().zip(places.clone()).for_each(|(&member, place)| self.places[member] = place);
        places.start + members.partition_point(|&member| is_choked(member))
    }
}

/// What the known cuts on either side of a height leave open.
pub(super) struct Gap {
    index: usize,
    pub below: Choked,
    above: Choked,
    /// The ranks of the model's prices that lie well between the two.
    pub prices: Range<usize>,
}

impl Gap {
    pub fn is_closed(&self) -> bool {
        self.below == self.above
    }
}

pub(super) struct Cuts {
    pub breweries: Queue,
    pub stores: Queue,
    /// By rising height.
    known: Vec<(Height, Choked)>,
}

impl Cuts {
    pub fn new(model: &Model) -> Self {
        Self { breweries: Queue::new(model.ramps.len()), stores: Queue::new(model.capacities.len()), known: Vec::new() }
    }

    pub fn gap_at(&self, model: &Model, height: &Height) -> Gap {
        let index = self.known.partition_point(|(known, _)| known < height);
        let everyone = Choked { breweries: model.ramps.len(), stores: model.capacities.len() };
        let (first, below) =
            self.known[..index].last().map_or((0, Choked::default()), |(known, choked)| (known.passed.lids, *choked));
        let (end, above) = (self.known.get(index))
            .map_or((model.prices.len(), everyone), |(known, choked)| (known.passed.lids - 1, *choked));
        Gap { index, below, above, prices: first..end }
    }

    /// The breweries and the stores that choke somewhere in a gap.
    pub fn in_doubt(&self, Gap { below, above, .. }: &Gap) -> [&[usize]; 2] {
        [&self.breweries.members[below.breweries..above.breweries], &self.stores.members[below.stores..above.stores]]
    }

    /// `router` has a maximum flow among those in doubt, at a height in the gap.
    pub fn add(&mut self, Gap { index, below, above, .. }: Gap, height: Height, router: &Router) -> Choked {
        let choked = Choked {
            breweries: self.breweries.part(below.breweries..above.breweries, |i| router.is_brewery_choked(i)),
            stores: self.stores.part(below.stores..above.stores, |j| router.is_store_choked(j)),
        };
        self.known.insert(index, (height, choked));
        choked
    }
}
