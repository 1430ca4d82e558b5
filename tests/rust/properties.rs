use std::collections::{BTreeMap, VecDeque};

use gensokyo::{Exact, Flow, Hop, Id, Instance, Step, check, solve, steps, tangents};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::brute_force::{Number, Tiny};
use crate::support::answer;

/// Of the contest's problem.
fn plain() -> impl Strategy<Value = Tiny> {
    let value = || {
        prop::sample::select(&["0", "0", "1", "1", "1", "2", "2", "3", "1/2", "7/3"][..])
            .prop_map(|it| it.parse().unwrap())
    };
    (1..=5usize, 1..=4usize).prop_flat_map(move |(n, m)| {
        let lists = (vec([value(), value(), value()], n), vec(value(), m), vec(vec(any::<bool>(), m), n));
        lists.prop_map(|(breweries, stores, paths)| {
            let zeros = vec![Number::default(); breweries.len()];
            Tiny { breweries, minimums: zeros.clone(), fixed: zeros, stores, paths }
        })
    })
}

/// With minimums and fixed costs, which may be impossible.
fn demanding() -> impl Strategy<Value = Tiny> {
    let extra = (prop::sample::select(&[0, 0, 0, 1, 1, 2, 4][..]), -1..4i128);
    (plain(), vec(extra, 5)).prop_map(|(mut tiny, extras)| {
        tiny.minimums = tiny.breweries.iter().zip(&extras).map(|(it, (quarters, _))| it[2] * quarters / 4).collect();
        tiny.fixed = extras[..tiny.breweries.len()].iter().map(|(_, halves)| Number::new(*halves, 2)).collect();
        tiny
    })
}

fn tiny() -> impl Strategy<Value = Tiny> {
    prop_oneof![plain(), demanding().prop_filter("it is refused", Tiny::is_acceptable)]
}

fn number(exact: &Exact) -> Number {
    exact.to_string().parse().unwrap()
}

/// What somebody who reads only the steps would keep track of.
struct Follower<'t> {
    tiny: &'t Tiny,
    flows: BTreeMap<(usize, usize), Number>,
    quotas: Vec<Number>,
    groups: BTreeMap<Id, (Vec<usize>, Vec<usize>)>,
}

impl Follower<'_> {
    fn unsent(&self, i: usize) -> Number {
        self.quotas[i] - self.flows.iter().filter(|(path, _)| path.0 == i).map(|(_, flow)| flow).sum::<Number>()
    }

    fn room(&self, j: usize) -> Number {
        self.tiny.stores[j] - self.flows.iter().filter(|(path, _)| path.1 == j).map(|(_, flow)| flow).sum::<Number>()
    }

    /// The fewest hops from any of `sources` to each store of the group.
    fn distances(&self, group: Id, sources: Vec<usize>) -> BTreeMap<usize, usize> {
        let (mut found, mut queue) = (BTreeMap::new(), sources.into_iter().map(|i| (i, 1)).collect::<VecDeque<_>>());
        while let Some((i, hops)) = queue.pop_front() {
            for &j in self.groups[&group].1.iter().filter(|&&j| self.tiny.paths[i][j]) {
                found.entry(j).or_insert_with(|| {
                    let feeders = self.flows.iter().filter(|(path, flow)| path.1 == j && **flow > 0.into());
                    queue.extend(feeders.map(|(path, _)| (path.0, hops + 2)));
                    hops
                });
            }
        }
        found
    }

    fn augment(&mut self, group: Id, amount: Number, hops: &[Hop]) {
        let distances = self.distances(group, vec![hops[0].brewery.index()]);
        let nearest_room = distances.into_iter().filter(|&(j, _)| self.room(j) > 0.into()).map(|(_, hops)| hops).min();
        assert_eq!(Some(hops.len()), nearest_room);
        assert!(hops.windows(2).all(|it| if it[1].backward {
            it[0].store == it[1].store
        } else {
            it[0].brewery == it[1].brewery
        }));
        for hop in hops {
            *self.flows.entry((hop.brewery.index(), hop.store.index())).or_default() +=
                if hop.backward { -amount } else { amount };
        }
    }

    fn follow(&mut self, step: &Step) {
        let indices = |ids: &[Id]| ids.iter().map(|id| id.index()).collect::<Vec<_>>();
        match step {
            Step::Fit { flows, .. } => {
                self.flows =
                    flows.iter().map(|it| ((it.brewery.index(), it.store.index()), number(&it.amount))).collect();
            }
            Step::Pour { group, volume, quotas, .. } => {
                quotas.iter().for_each(|it| self.quotas[it.brewery.index()] = number(&it.amount));
                self.flows.retain(|path, _| !self.groups[group].0.contains(&path.0));
                assert_eq!(self.groups[group].0.iter().map(|&i| self.quotas[i]).sum::<Number>(), number(volume));
            }
            Step::Augment { group, amount, hops, .. } => self.augment(*group, number(amount), hops),
            Step::Cut { group, unsent, stores, .. } => {
                let stuck: Vec<usize> =
                    self.groups[group].0.iter().copied().filter(|&i| self.unsent(i) > 0.into()).collect();
                assert_eq!(stuck.iter().map(|&i| self.unsent(i)).sum::<Number>(), number(unsent));
                assert_eq!(self.distances(*group, stuck).into_keys().collect::<Vec<_>>(), indices(stores));
                assert!(stores.iter().all(|store| self.room(store.index()) == 0.into()));
            }
            Step::Split { choked, rest, .. } => {
                self.groups
                    .extend([choked, rest].map(|part| (part.group, (indices(&part.breweries), indices(&part.stores)))));
            }
            Step::Settle { group, level: Some(_), .. } => {
                assert!(self.groups[group].0.iter().all(|&i| self.unsent(i) == 0.into()))
            }
            _ => {}
        }
        assert!(self.flows.iter().all(|(&(i, j), flow)| self.tiny.paths[i][j] && *flow >= 0.into()));
        assert!(
            (0..self.quotas.len()).all(|i| self.unsent(i) >= 0.into() && self.quotas[i] <= self.tiny.breweries[i][2])
        );
        assert!((0..self.tiny.stores.len()).all(|j| self.room(j) >= 0.into()));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 6000, rng_seed: RngSeed::Fixed(6973), failure_persistence: None, ..Default::default() })]

    #[test]
    fn the_answer_agrees_with_brute_force(tiny in tiny()) {
        prop_assert_eq!(answer(&tiny.text()), tiny.answer());
    }

    #[test]
    fn minimums_are_refused_exactly_when_they_do_not_fit_or_cost_less_than_nothing(tiny in demanding()) {
        prop_assert_eq!(tiny.text().parse::<Instance>().is_ok(), tiny.is_acceptable());
    }

    #[test]
    fn both_methods_find_the_same_curve_and_its_area_is_the_checked_cost(tiny in tiny()) {
        let instance: Instance = tiny.text().parse().unwrap();
        let (solution, corners) = (solve(&instance), tangents::curve(&instance));
        prop_assert_eq!(solution.verify(), Ok(()));
        prop_assert_eq!(&corners, &solution.curve());
        let Some(tangents::Step::Done { volume, cost, .. }) = tangents::steps(&instance).last() else { panic!() };
        prop_assert_eq!((&volume, &cost), (solution.volume(), solution.cost()));

        let points: Vec<_> = corners.iter().map(|it| (number(&it.level), number(&it.volume))).collect();
        let area: Number = points.windows(2).map(|it| (it[1].1 - it[0].1) * (it[0].0 + it[1].0) / 2).sum();
        prop_assert_eq!(area + tiny.cost_at(&tiny.minimums), number(&cost));
        let is_straight = |it: &[(Number, Number)]| (it[1].0 - it[0].0) * (it[2].1 - it[1].1) == (it[2].0 - it[1].0) * (it[1].1 - it[0].1);
        prop_assert!(!points.windows(3).any(is_straight));
    }

    #[test]
    fn the_next_litre_is_what_a_little_more_room_costs(tiny in tiny(), store in 0..4usize) {
        let (store, little) = (store % tiny.stores.len(), Number::new(1, 100_000));
        let mut roomier = tiny.clone();
        roomier.stores[store] += little;
        let [before, after] = [&tiny, &roomier].map(|it| solve(&it.text().parse().unwrap()).plan());
        let rate = |value: fn(&gensokyo::Plan) -> &Exact| (value(&after).to_f64() - value(&before).to_f64()) * 1e5;
        let expected = before.stores[store].next_litre.as_ref().map_or([0.0, 0.0], |cost| [1.0, cost.to_f64()]);
        prop_assert!((rate(|it| &it.volume) - expected[0]).abs() < 1e-3 && (rate(|it| &it.cost) - expected[1]).abs() < 1e-3);
    }

    #[test]
    fn the_steps_alone_lead_feasibly_to_the_optimal_plan(tiny in tiny()) {
        let instance: Instance = tiny.text().parse().unwrap();
        let everyone = ((0..tiny.breweries.len()).collect(), (0..tiny.stores.len()).collect());
        let quotas = tiny.breweries.iter().map(|it| it[2]).collect();
        let mut follower = Follower { tiny: &tiny, flows: BTreeMap::new(), quotas, groups: [(Id::from_index(0), everyone)].into() };
        steps(&instance).for_each(|step| follower.follow(&step));
        prop_assert!(follower.groups.len() < 2 * tiny.breweries.len());

        let flows = follower.flows.iter().filter(|(_, flow)| **flow > 0.into()).map(|(&(i, j), flow)| {
            Flow { brewery: Id::from_index(i), store: Id::from_index(j), amount: flow.to_string().parse().unwrap() }
        });
        let plan = solve(&instance).plan();
        prop_assert_eq!(&flows.collect::<Vec<_>>(), &plan.flows);
        prop_assert_eq!(check(&instance, &plan.flows), Ok((plan.volume, plan.cost)));
        prop_assert!(plan.groups.iter().filter_map(|group| group.level.as_ref()).is_sorted());
    }

    #[test]
    fn the_checker_accepts_a_changed_plan_exactly_when_it_is_still_optimal(tiny in tiny(), other in tiny()) {
        // The best plan under other costs is feasible and maximal, and only sometimes the cheapest.
        let mut repriced = Tiny { fixed: vec![0.into(); tiny.fixed.len()], ..tiny.clone() };
        repriced.breweries.iter_mut().zip(&other.breweries).for_each(|(it, other)| it[..2].copy_from_slice(&other[..2]));
        let plan = solve(&repriced.text().parse().unwrap()).plan();
        let cost = tiny.cost_at(&plan.breweries.iter().map(|it| number(&it.amount)).collect::<Vec<_>>());
        let is_optimal = tiny.answer() == format!("{}\n{}/{}", plan.volume, cost.numer(), cost.denom());
        prop_assert_eq!(check(&tiny.text().parse().unwrap(), &plan.flows).is_ok(), is_optimal);
    }

    #[test]
    fn both_forms_read_back_as_written(tiny in tiny()) {
        let instance: Instance = tiny.text().parse().unwrap();
        prop_assert_eq!(&instance.to_string().parse::<Instance>().unwrap(), &instance);
        prop_assert_eq!(&instance.to_json().parse::<Instance>().unwrap(), &instance);
    }
}
