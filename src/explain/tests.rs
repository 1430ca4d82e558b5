use proptest::prelude::*;

use super::bends::Bends;
use super::bound::Share;
use super::inspect::{BreweryColumn, StoreColumn};
use super::reasons::{BreweryReason, CheapestRoom, StoreReason};
use crate::instance::Id;
use crate::number::{Exact, Fraction};
use crate::testing::{assert_feasible, case, seeded, timeline, tiny_instance_with_minimums};
use crate::timeline::ShortList;

fn exact(text: &str) -> Exact {
    text.parse().unwrap()
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn rising_water_is_feasible_and_its_area_is_the_cost(instance in tiny_instance_with_minimums(), sevenths in 0u32..70) {
        let finish = timeline(&instance).finish;
        let at_minimums = Fraction::from(&instance.cost_at_minimums().size);
        prop_assert_eq!(&(&finish.curve().area() + &at_minimums).exact(), finish.solution.cost());

        let mut state = finish.state().clone();
        let corners = finish.curve().points().iter().map(|it| it.level.clone());
        for level in corners.chain([Fraction::new(sevenths.into(), 7u32.into())]) {
            let rise = finish.flood(&mut state, level);
            assert_feasible(&state);
            let made: Fraction = (0..instance.breweries().len()).map(|i| state.made(i)).sum();
            prop_assert_eq!(rise.volume, made.exact());
            let spot = state.plot.as_ref().unwrap().probe.unwrap();
            prop_assert!((rise.cost.unwrap().to_f64() - finish.rough_cost(spot)).abs() < 1e-9);
        }
    }

    #[test]
    fn under_water_a_brewery_makes_the_lesser_of_its_amount_and_its_wish(instance in tiny_instance_with_minimums(), halves in 0u32..20) {
        let finish = timeline(&instance).finish;
        let (mut state, level) = (finish.state().clone(), Fraction::new(halves.into(), 2u32.into()));
        finish.flood(&mut state, level.clone());
        for (i, (brewery, amount)) in instance.breweries().iter().zip(&state.quotas).enumerate() {
            let made = state.made(i);
            prop_assert!(made <= *amount && (made == *amount || brewery.marginal_cost(&made) >= level));
            prop_assert!(made == (&brewery.min).into() || brewery.marginal_cost(&made) <= level);
            prop_assert_eq!(finish.final_marginal_cost(i), brewery.marginal_cost(amount));
        }
        prop_assert!((0..instance.paths().len()).all(|path| state.carries(path) != state.flow(path).is_zero()));
        prop_assert_eq!(state.all_held(), Vec::from_iter((0..instance.stores().len()).map(|j| state.held(j))));
    }

    #[test]
    fn the_minimum_cut_adds_up_to_the_volume(instance in tiny_instance_with_minimums()) {
        let finish = timeline(&instance).finish;
        let (bound, reach) = (finish.bound(), &finish.reach);
        prop_assert_eq!(&(&Fraction::from(&bound.caps) + &Fraction::from(&bound.capacities)).exact(), finish.solution.volume());
        prop_assert!(instance.paths().iter().all(|path| !reach.breweries[path.brewery] || reach.stores[path.store].is_some()));
    }

    #[test]
    fn the_brewery_that_the_checker_found_is_among_those_who_tie(instance in tiny_instance_with_minimums()) {
        let finish = timeline(&instance).finish;
        for (j, maker) in finish.reach.stores.iter().enumerate() {
            let named = match finish.store_reason(j) {
                StoreReason::Marginal { breweries, .. } => breweries.first,
                _ => Vec::new(),
            };
            prop_assert_eq!(named.first().copied(), maker.map(Id));
        }
    }

    #[test]
    fn every_corner_after_the_first_has_a_reason(instance in tiny_instance_with_minimums()) {
        let finish = timeline(&instance).finish;
        let bends = Bends::of(&finish);
        for bend in (1..finish.curve().points().len()).map(|index| bends.at(finish.curve(), index).unwrap()) {
            prop_assert!(bend.starts.count + bend.opens.count + bend.capped.count + bend.fills.count > 0, "{bend:?}");
        }
    }
}

#[test]
fn the_area_is_the_cost_at_contest_size() {
    for name in ["uniform", "linear", "primes", "ties", "staircase"] {
        let finish = timeline(&case(&format!("contest/{name}"))).finish;
        assert_eq!(&finish.curve().area().exact(), finish.solution.cost(), "{name}");
    }
}

#[test]
fn each_brewery_is_told_why_it_makes_what_it_does() {
    let reason = |name, index| timeline(&case(name)).finish.brewery_reason(index);
    let held = |amount, level, stores| BreweryReason::Held { amount: exact(amount), level: exact(level), stores };
    assert_eq!(reason("edge/sketch", 0), held("13/6", "13/3", ShortList::of([0])));
    assert_eq!(reason("edge/sketch", 2), held("7/2", "9", ShortList::of([1, 2, 3])));
    assert_eq!(reason("edge/sketch", 4), BreweryReason::AtCap { amount: 2.into(), level: Some(9.into()) });
    assert_eq!(reason("edge/sketch", 6), BreweryReason::TooDear { level: 9.into() });
    assert_eq!(reason("edge/no-paths", 0), BreweryReason::NoPath);
    assert_eq!(reason("edge/no-room", 0), BreweryReason::NoRoom { stores: ShortList::of([0]) });
}

#[test]
fn the_next_litre_is_not_always_at_the_groups_level() {
    // B1 is at its cap, at level 2, so one more litre would come from B2 at 7. Nobody has more for S2.
    let finish = timeline(&"3 2  1 0 1  1 7 5  1 0 1  1 4  1 0  1 0  0 1".parse().unwrap()).finish;
    assert_eq!(
        finish.store_reason(0),
        StoreReason::Marginal { rate: 7.into(), breweries: ShortList::of([1]), is_direct: true }
    );
    assert_eq!(finish.store_reason(1), StoreReason::AllAtCap { spare: 3.into() });
    assert_eq!(finish.cheapest_room(), Some(CheapestRoom { rate: 7.into(), stores: ShortList::of([0]) }));

    // Only B2 reaches S2, and it is at its cap.
    let finish = timeline(&"2 2  1 0 3  1 0 1  2 0  1 0  1 1".parse().unwrap()).finish;
    assert_eq!(
        finish.store_reason(1),
        StoreReason::Marginal { rate: 2.into(), breweries: ShortList::of([0]), is_direct: false }
    );
}

#[test]
fn all_who_tie_at_the_margin_are_named() {
    // B4 has no path to S3, but can relieve B3 at S2. B1 and B2 are cheaper, and reach S1 alone.
    let finish = timeline(&case("edge/sketch")).finish;
    let tie = |rate, breweries| StoreReason::Marginal { rate: exact(rate), breweries, is_direct: true };
    assert_eq!(finish.store_reason(0), tie("13/3", ShortList::of([0, 1])));
    assert_eq!(finish.store_reason(2), tie("9", ShortList::of([2, 3])));

    // Three stores apart, two of them at one rate.
    let finish = timeline(&"3 3  1 0 9  1 0 9  1 0 9  1 2 1  1 0 0  0 1 0  0 0 1".parse().unwrap()).finish;
    assert_eq!(finish.store_reason(2), tie("2", ShortList::of([2])));
    assert_eq!(finish.cheapest_room(), Some(CheapestRoom { rate: 2.into(), stores: ShortList::of([0, 2]) }));
}

#[test]
fn the_proof_knows_the_rest_of_its_cut_and_who_has_no_paths() {
    // B2 has no paths, nor anything to make. B3's only store holds nothing.
    let finish = timeline(&"3 3  1 0 9  1 0 0  1 0 9  1 0 5  1 0 0  0 0 0  0 1 0".parse().unwrap()).finish;
    let bound = finish.bound();
    assert_eq!(bound.stores, Share { these: ShortList::of([0]), others: ShortList::of([1, 2]) });
    assert_eq!((bound.pathless, bound.idle), (ShortList::of([1]), ShortList::of([2])));
    assert_eq!(finish.brewery_reason(1), BreweryReason::NoPath);
}

#[test]
fn columns_sort_by_exact_value() {
    let finish = timeline(&case("edge/sketch")).finish;
    assert_eq!(finish.breweries_by(finish.state(), BreweryColumn::Made), [6, 1, 5, 4, 0, 3, 2].map(Id));
    assert_eq!(finish.stores_by(finish.state(), StoreColumn::Held), [2, 0, 1, 3].map(Id));
}

#[test]
fn columns_sort_values_that_floats_cannot_tell_apart() {
    let text = "4 1  1 0 2  1 0 1.00000000000000000000002  1 0 1.00000000000000000000001  1 0 2  9  1 1 1 1";
    let finish = timeline(&text.parse().unwrap()).finish;
    assert_eq!(finish.breweries_by(finish.state(), BreweryColumn::Made), [2, 1, 0, 3].map(Id));
}
