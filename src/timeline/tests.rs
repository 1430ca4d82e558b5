use proptest::prelude::*;

use super::inspect::{Details, Reason};
use super::moment::Moment;
use super::*;
use crate::instance::Id;
use crate::methods::{Hop, Step, steps};
use crate::number::Fraction;
use crate::testing::{case, seeded, timeline, tiny_instance};

fn assert_feasible(state: &State) {
    let instance = &state.instance;
    let total = |is_wanted: &dyn Fn(crate::instance::Path) -> bool| -> Fraction {
        (0..instance.paths().len()).filter(|&path| is_wanted(instance.paths()[path])).map(|path| state.flow(path)).sum()
    };
    for (i, brewery) in instance.breweries().iter().enumerate() {
        assert_eq!(total(&|path| path.brewery == i), state.sent(i));
        assert!(state.sent(i) <= state.made(i) && state.made(i) <= Fraction::from(&brewery.c));
    }
    for (j, store) in instance.stores().iter().enumerate() {
        assert_eq!(total(&|path| path.store == j), state.held(j));
        assert!(state.held(j) <= Fraction::from(&store.d));
    }
}

/// The replayed step is the one that the iterator gives.
fn assert_same(step: &Step, moment: &Moment, state: &State) {
    match (step, moment, &state.focus) {
        (Step::Fit { volume, flows }, Moment::Fit { volume: shown, .. }, _) => {
            assert_eq!((volume, flows.len()), (shown, state.flows.len()));
        }
        (Step::Pour { level, quotas, .. }, Moment::Pour { group, .. }, _) => {
            assert_eq!(Some(level), group.level.as_ref());
            assert!(quotas.iter().all(|it| state.made(it.brewery.0).exact() == it.amount));
        }
        (Step::Augment { amount, hops, .. }, _, Focus::Path { trail, amount: shown, .. }) => {
            assert_eq!((amount, hops), (&shown.exact(), &Hop::along(&state.instance, trail.iter().copied())));
        }
        (Step::Cut { unsent, breweries, .. }, Moment::Cut { unsent: shown, choked }, _) => {
            assert_eq!((unsent, breweries.len()), (shown, choked.breweries.count));
        }
        (Step::Split { rest, .. }, Moment::Split { rest: shown, .. }, _) => {
            assert_eq!((rest.group, &rest.volume), (shown.group, &shown.volume));
        }
        (Step::Settle { level, .. }, Moment::Settle { group }, _) => assert_eq!(level, &group.level),
        (Step::Done { cost, .. }, Moment::Done { cost: shown, .. }, _) => assert_eq!(cost, shown),
        _ => panic!("{step:?} was replayed as {moment:?}"),
    }
}

fn area(supply: &Supply) -> Fraction {
    let strips = supply.corners.windows(2).map(|it| &(&it[1].volume - &it[0].volume) * &(&it[0].level + &it[1].level));
    &strips.sum::<Fraction>() / &Fraction::from(&2.into())
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn every_step_is_feasible_and_the_same_from_either_side(instance in tiny_instance()) {
        let mut timeline = timeline(&instance);
        let forward: Vec<State> = (0..=timeline.last_step()).map(|step| timeline.state(step)).collect();
        prop_assert_eq!(steps(&instance).count(), timeline.last_step());
        for (index, step) in steps(&instance).enumerate() {
            assert_same(&step, &timeline.moment(index + 1, &forward[index + 1]), &forward[index + 1]);
        }
        for (step, state) in forward.iter().enumerate().rev() {
            assert_feasible(state);
            prop_assert_eq!(&timeline.state(step), state);
            let shown: Vec<usize> = state.lanes.iter().flat_map(|lane| timeline.breweries_of(lane.round)).copied().collect();
            prop_assert_eq!(&shown, &timeline.brewery_order);
        }
    }

    #[test]
    fn rising_water_is_feasible_and_its_area_is_the_cost(instance in tiny_instance(), sevenths in 0u32..70) {
        let mut timeline = timeline(&instance);
        let supply = Supply::of(&timeline);
        prop_assert_eq!(&area(&supply).exact(), timeline.solution.cost());

        let mut state = timeline.state(usize::MAX);
        for level in supply.corners.iter().map(|it| it.level.clone()).chain([Fraction::new(sevenths.into(), 7u32.into())]) {
            timeline.flood(&mut state, level);
            assert_feasible(&state);
            let rise = timeline.rise(&supply, &state);
            let made: Fraction = (0..instance.breweries().len()).map(|i| state.made(i)).sum();
            prop_assert_eq!(rise.volume, made.exact());
            prop_assert!((rise.cost.unwrap().to_f64() - rise.rough_cost).abs() < 1e-9);
        }
    }

    #[test]
    fn the_minimum_cut_adds_up_to_the_volume(instance in tiny_instance()) {
        let timeline = timeline(&instance);
        let bound = timeline.bound();
        prop_assert_eq!(&(&Fraction::from(&bound.caps) + &Fraction::from(&bound.capacities)).exact(), timeline.solution.volume());
        let cut = &timeline.minimum_cut;
        prop_assert!(instance.paths().iter().all(|path| !cut.reached_breweries[path.brewery] || cut.reached_stores[path.store]));
    }
}

#[test]
fn the_area_is_the_cost_at_contest_size() {
    for name in ["uniform", "linear", "primes", "ties", "staircase"] {
        let timeline = timeline(&case(&format!("contest/{name}")));
        assert_eq!(&area(&Supply::of(&timeline)).exact(), timeline.solution.cost(), "{name}");
    }
}

#[test]
fn a_seek_in_slices_arrives_at_the_same_state() {
    let instance = case("contest/uniform");
    let (mut sliced, mut direct) = (timeline(&instance), timeline(&instance));
    let slices = std::iter::repeat_with(|| sliced.approach(82, 10)).take_while(|arrived| !arrived).count();
    assert_eq!(slices, 7);
    assert_eq!(sliced.state(82), direct.state(82));
}

#[test]
fn the_record_grows_with_the_rounds_and_not_with_the_steps() {
    let instance = case("contest/staircase");
    let bytes = postcard::to_allocvec(&Record::of(&instance, |_| {}).unwrap()).unwrap();
    assert!(bytes.len() < 20 * steps(&instance).count(), "{} bytes", bytes.len());
}

#[test]
fn each_brewery_is_told_why_it_makes_no_more() {
    let reason = |name, index| {
        let mut timeline = timeline(&case(name));
        let state = timeline.state(usize::MAX);
        match timeline.details(&state, Target::Brewery { id: Id(index) }) {
            Some(Details::Brewery { reason, .. }) => *reason.unwrap(),
            other => panic!("{other:?}"),
        }
    };
    assert_eq!(reason("edge/sketch", 0), Reason::Held { level: "13/3".parse().unwrap(), stores: Few::of([0]) });
    assert_eq!(reason("edge/sketch", 2), Reason::Held { level: 9.into(), stores: Few::of([1, 2, 3]) });
    assert_eq!(reason("edge/sketch", 4), Reason::AtCap);
    assert_eq!(reason("edge/sketch", 6), Reason::TooDear { level: 9.into() });
    assert_eq!(reason("edge/no-paths", 0), Reason::NoPath);
    assert_eq!(reason("edge/no-room", 0), Reason::NoRoom { stores: Few::of([0]) });
}
