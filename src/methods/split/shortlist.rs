//! The few members that a round concerns, where most of its group are too dear to make anything.
//!
//! Such a round splits off only a few, so there may be as many rounds as breweries. A brewery with no quota is on no
//! augmenting path and is never choked, so leaving it out changes no step.

use num_traits::Zero;

use super::pour::{Pour, pour};
use crate::instance::{Model, rough};
use crate::network::Router;
use crate::number::Whole;
use crate::plan::Group;

/// A shortlist is worth making if it has at most one in this many of its group's breweries.
const SHARE: usize = 4;

/// A group's breweries in the order in which they come to make anything. An empty one gives no shortlist.
#[derive(Default)]
pub(super) struct Ranking(Vec<usize>);

impl Ranking {
    pub fn of_everyone(model: &Model) -> Self {
        let mut breweries: Vec<usize> = (0..model.ramps.len()).collect();
        breweries.sort_by_cached_key(|&i| dry_below(model, i));
        Self(breweries)
    }

    /// The first few breweries with their stores, and the group's pour, if that leaves all the others dry.
    pub fn shortlist(&self, model: &Model, group: &Group) -> Option<(Group, Pour)> {
        let count = self.guess_count(model, rough(&group.volume))?;
        let mut breweries = self.0[..count].to_vec();
        if breweries.iter().map(|&i| &model.ramps[i].cap).sum::<Whole>() < group.volume {
            return None;
        }
        breweries.sort_unstable();
        let mut stores: Vec<usize> = breweries.iter().flat_map(|&i| model.instance.stores_of(i)).collect();
        stores.sort_unstable();
        stores.dedup();
        stores.retain(|store| group.stores.binary_search(store).is_ok());
        let few = Group { index: group.index, breweries, stores, volume: group.volume.clone() };
        let pour = pour(model, &few);
        (pour.rank < dry_below(model, self.0[count])).then_some((few, pour))
    }

    /// How many seem to want the volume between them before the next one starts.
    fn guess_count(&self, model: &Model, volume: f64) -> Option<usize> {
        let counts = std::iter::successors(Some(1), |count| Some(2 * count));
        counts.take_while(|count| count * SHARE <= self.0.len()).find(|&count| {
            dry_below(model, self.0[count]).checked_sub(1).is_some_and(|rank| {
                let wanted = self.0[..count].iter().map(|&i| model.ramps[i].rough.wants(model.rough_prices[rank]));
                wanted.sum::<f64>() >= volume
            })
        })
    }

    /// Those of the choked side, which are all among the first `count`, and of the rest.
    pub fn split(mut self, count: usize, router: &Router) -> [Self; 2] {
        let first = ..count.min(self.0.len());
        let choked = self.0.extract_if(first, |&mut i| router.is_brewery_choked(i)).collect();
        [Self(choked), self]
    }
}

/// The rank of the lowest price at which a brewery may make anything.
fn dry_below(model: &Model, brewery: usize) -> usize {
    let ramp = &model.ramps[brewery];
    if ramp.min.is_zero() { ramp.start_rank } else { 0 }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::instance::Instance;
    use crate::judge::{Family, Recipe};
    use crate::methods::split::solver::{Move, Solver};
    use crate::number::Exact;
    use crate::testing::{seeded, tiny_instance_with_minimums};

    /// Gives the number of rounds that had a shortlist.
    fn assert_no_step_changes(instance: &Instance) -> usize {
        let [mut own, mut plain] = [instance; 2].map(Solver::new);
        assert_eq!([own.advance(), plain.advance()], [Some(Move::Fit); 2]);
        plain.waiting[0].1 = Ranking::default();
        let seen = |Solver { round, router, .. }: &Solver| {
            let Group { breweries, stores, .. } = round.group.clone();
            (breweries, stores, round.pour.clone(), Vec::from_iter(router.flows()))
        };
        let mut shortlists = 0;
        while let Some(made) = own.advance() {
            assert_eq!((plain.advance(), seen(&plain)), (Some(made), seen(&own)));
            shortlists += usize::from(made == Move::Pour && own.round.shortlist.is_some());
        }
        shortlists
    }

    proptest! {
        #![proptest_config(seeded(3000))]

        #[test]
        fn a_shortlist_changes_no_step(instance in tiny_instance_with_minimums()) {
            assert_no_step_changes(&instance);
        }
    }

    /// Caps are large beside the stores, and prices are spread but often tied.
    fn lopsided(seed: u32) -> Instance {
        let recipe = Recipe { family: Family::Uniform, breweries: 40, stores: 40, judge: None, seed };
        let mut lists = recipe.generate(0).unwrap().lists().clone();
        let modulo = |value: &Exact, modulus: u64| value.to_integer().unwrap() % modulus;
        for brewery in &mut lists.breweries {
            (brewery.a, brewery.b) = (modulo(&brewery.a, 3).into(), (20 * modulo(&brewery.b, 25)).into());
        }
        lists.stores.iter_mut().for_each(|store| store.d = modulo(&store.d, 4).into());
        Instance::new(lists).unwrap()
    }

    #[test]
    fn a_shortlist_changes_no_step_where_most_are_too_dear() {
        let shortlists: usize = (0..100).map(|seed| assert_no_step_changes(&lopsided(seed))).sum();
        assert!(shortlists > 200, "{shortlists}");
    }

    #[test]
    fn separate_pairs_take_part_only_in_their_own_rounds() {
        let count = 1000;
        let list = |item: fn(usize) -> String| (1..=count).map(item).collect::<Vec<_>>().join(",");
        let breweries = list(|id| format!(r#"{{"a":0,"b":{id},"c":9999}}"#));
        let (stores, paths) = (list(|_| r#"{"d":1}"#.into()), list(|id| format!("[{id},{id}]")));
        let text = format!(r#"{{"breweries":[{breweries}],"stores":[{stores}],"paths":[{paths}]}}"#);
        let (mut solver, mut rounds, mut members) = (Solver::new(&text.parse().unwrap()), 0, 0);
        while let Some(made) = solver.advance() {
            if made == Move::Pour {
                let Group { breweries, stores, .. } = solver.round.in_play();
                (rounds, members) = (rounds + 1, members + breweries.len() + stores.len());
            }
        }
        assert_eq!(rounds, 2 * count - 1);
        assert!(members < 3 * rounds, "{members}");
    }
}
