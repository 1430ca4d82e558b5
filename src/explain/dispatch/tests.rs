use proptest::prelude::*;

use super::check::Appraisal;
use super::merit::{Merit, Standing};
use super::outputs::Misread;
use crate::instance::{Brewery, Draft, Id, Instance, Path, Store};
use crate::methods::solve;
use crate::number::{Exact, Fraction, Signed, read_fraction};
use crate::testing::seeded;

const THREE: &str = "name,c2,c1,c0,Pmin,Pmax
North 1,0.004,5.3,500,200,450
North 2,0.006,5.5,400,150,350
=South,0.009,5.8,200,100,225
demand = 800";

fn number(text: &str) -> Fraction {
    read_fraction(text, 100).unwrap()
}

fn merit_of(text: &str) -> Merit {
    Merit::of(&text.parse().unwrap(), &[]).unwrap()
}

fn serving(generators: &[Brewery], demand: &Fraction) -> Instance {
    let paths = (0..generators.len()).map(|brewery| Path { brewery, store: 0 }).collect();
    let stores = vec![Store { d: demand.exact(), name: None }];
    Instance::new(Draft { breweries: generators.to_vec(), stores, paths }).unwrap()
}

/// From so few values that ties, jumps and equal limits are everywhere.
fn fleet() -> impl Strategy<Value = Vec<Brewery>> {
    let value = || prop::sample::select(&["0", "0", "1", "1", "2", "3", "1/2", "7/3"][..]).prop_map(number);
    let generator = [value(), value(), value(), value(), value()].prop_map(|[a, b, min, room, fixed]| Brewery {
        a: a.exact(),
        b: b.exact(),
        c: (&min + &room).exact(),
        min: min.exact(),
        fixed: Signed::new(false, fixed.exact()),
        name: None,
    });
    prop::collection::vec(generator, 1..=5)
}

fn with_merit(generators: &[Brewery]) -> Merit {
    Merit::of(&serving(generators, &number("1000")), &[]).unwrap()
}

fn between(low: &Fraction, high: &Fraction, twelfths: u32) -> Fraction {
    low + &(&(high - low) * &Fraction::new(twelfths.into(), 12u32.into()))
}

const BEST: Appraisal = Appraisal::Best { is_rounded: false };

fn written(outputs: &[Fraction]) -> String {
    outputs.iter().map(|it| format!("{} ", it.exact().as_fraction())).collect()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_schedule_is_the_solvers(generators in fleet(), twelfths in 0..=14u32) {
        let merit = with_merit(&generators);
        let inside = between(&merit.least, &merit.most, twelfths);
        for demand in merit.corners().map(|it| it.demand).chain([inside]) {
            let (plan, schedule) = (solve(&serving(&generators, &demand)).plan(), merit.schedule(&demand));
            prop_assert_eq!((&schedule.volume, &schedule.cost), (&plan.volume, &plan.cost.as_fraction()));
            prop_assert_eq!(schedule.short.is_some(), demand > merit.most);
            for (row, own) in merit.rows(&merit.place(&demand), 9, false, true).iter().zip(&plan.breweries) {
                prop_assert_eq!(&row.output, &own.amount.to_string());
                prop_assert_eq!(&row.marginal_cost, &own.marginal_cost.to_string());
                let generator = &generators[row.id.0];
                let standing = match (own.amount == generator.min, own.amount == generator.c) {
                    (true, true) => Standing::Fixed,
                    (true, false) => Standing::AtMinimum,
                    (false, true) => Standing::AtMaximum,
                    (false, false) => Standing::SetsPrice,
                };
                prop_assert_eq!(row.standing, standing);
            }
            let pairs = || plan.breweries.iter().zip(&generators);
            let last = pairs().filter(|(it, own)| it.amount > own.min).map(|(it, _)| it.marginal_cost.clone()).max();
            let next = pairs().filter(|(it, own)| it.amount < own.c).map(|(it, _)| it.marginal_cost.clone()).min();
            prop_assert_eq!((schedule.last, schedule.next), (last, next));
            let further = solve(&serving(&generators, &(&demand + &number("1e-9")))).plan();
            let risen = (0..generators.len()).filter(|&i| further.breweries[i].amount > plan.breweries[i].amount);
            prop_assert_eq!(schedule.takers.first, risen.map(Id).collect::<Vec<_>>());
        }
    }

    #[test]
    fn outputs_are_straight_between_corners(generators in fleet(), twelfths in 1..12u32) {
        let merit = with_merit(&generators);
        let corners: Vec<_> = merit.corners().collect();
        prop_assert_eq!((&corners[0].demand, &corners[corners.len() - 1].demand), (&merit.least, &merit.most));
        for pair in corners.windows(2) {
            let plan = solve(&serving(&generators, &between(&pair[0].demand, &pair[1].demand, twelfths))).plan();
            for (i, own) in plan.breweries.iter().enumerate() {
                let [low, high] = [0, 1].map(|end| merit.output(&pair[end], i));
                prop_assert_eq!(&between(&low, &high, twelfths).exact(), &own.amount);
            }
        }
    }

    #[test]
    fn a_trade_saves_what_it_says(generators in fleet(), shares in [0..=12u32, 0..=12, 0..=12, 0..=12, 0..=12]) {
        let within = |(own, share): (&Brewery, u32)| between(&(&own.min).into(), &(&own.c).into(), share);
        let mut outputs: Vec<Fraction> = generators.iter().zip(shares).map(within).collect();
        let (merit, demand) = (with_merit(&generators), outputs.iter().cloned().sum::<Fraction>());
        let best = Fraction::from(solve(&serving(&generators, &demand)).cost());
        let excess = |outputs: &[Fraction]| -> Exact {
            let costs = generators.iter().zip(outputs).map(|(own, it)| &own.running_cost(it) + &(&own.fixed.size).into());
            (&costs.sum::<Fraction>() - &best).exact()
        };
        let place = merit.place(&demand);
        match merit.appraise(&place, &written(&outputs)) {
            Appraisal::Dearer { by, trade, .. } => {
                prop_assert_eq!(&by, &excess(&outputs));
                outputs[trade.from.0] = &outputs[trade.from.0] - &(&trade.amount).into();
                outputs[trade.to.0] = &outputs[trade.to.0] + &(&trade.amount).into();
                prop_assert!(!trade.saves.is_zero());
                prop_assert_eq!((&Fraction::from(&by) - &(&trade.saves).into()).exact(), excess(&outputs));
                let is_allowed = matches!(merit.appraise(&place, &written(&outputs)), Appraisal::Best { .. } | Appraisal::Dearer { .. });
                prop_assert!(is_allowed);
            }
            other => prop_assert_eq!((other, excess(&outputs)), (BEST, Exact::default())),
        }
    }
}

#[test]
fn outputs_are_read_in_order_or_by_name() {
    let merit = merit_of(THREE);
    let appraise = |text: &str| merit.appraise(&merit.place(&number("800")), text);
    let ways = ["400 250 150", "P = [400, 250.0, 150];", "400MW\n250 MW\n150 MW", "P3=150, P1=400, P2=250"];
    for text in ways.into_iter().chain(["north 2\t250\nSouth: 150\nNorth 1 400", "４００，２５０，１５０"]) {
        assert_eq!(appraise(text), BEST, "{text}");
    }
    let faults = [
        ("400 250", Misread::Count { found: 2, wanted: 3 }),
        ("400,5 249,5 150,0", Misread::Count { found: 6, wanted: 3 }),
        ("West 400 250 150", Misread::Word { word: "West".into() }),
        ("G1 400 G1 250 G3 150", Misread::Twice { id: Id(0) }),
        ("400 -250 150", Misread::Negative { word: "-250".into() }),
        ("400 250 1e99999", Misread::TooLong),
    ];
    for (text, cause) in faults {
        assert_eq!(appraise(text), Appraisal::Misread { cause }, "{text}");
    }
}

#[test]
fn outputs_that_cannot_be_run_are_told_so() {
    let merit = merit_of(THREE);
    let appraise = |demand: &str, text: &str| merit.appraise(&merit.place(&number(demand)), text);
    let broken = Appraisal::BreaksLimit { id: Id(0), is_over: true, limit: 450.into(), others: 1 };
    assert_eq!(appraise("800", "500 250 50"), broken);
    let missed = Appraisal::MissesDemand { total: 790.into(), is_over: false, by: 10.into() };
    assert_eq!(appraise("800", "400 240 150"), missed);
    let twins = merit_of("c2,c1,Pmax\n1,0,300\n1,0,300\ndemand = 100");
    let short = Appraisal::MissesDemand { total: 99.into(), is_over: false, by: 1.into() };
    assert_eq!(twins.appraise(&twins.place(&number("100")), "50 49"), short);
}

#[test]
fn the_digits_that_were_written_are_allowed_for() {
    let appraise = |text: &str, demand: &str, outputs: &str| {
        let merit = merit_of(text);
        merit.appraise(&merit.place(&number(demand)), outputs)
    };
    let (alike, tied) =
        ("c2,c1,Pmax\n1,0,300\n1,0,300\n1,0,300\ndemand = 1", "c1,Pmax\n5,100/3\n5,90\n9,90\ndemand = 1");
    let rounded = [
        (THREE, "801", "400.47 250.32 150.21"),
        (THREE, "801", "400 250 150"),
        (THREE, "801", "401 250 150"),
        (alike, "500", "166.67 166.67 166.67"),
        (alike, "500", "166.66 166.66 166.66"),
        (tied, "100", "33.34 66.67 0"),
    ];
    for (text, demand, outputs) in rounded {
        assert_eq!(appraise(text, demand, outputs), Appraisal::Best { is_rounded: true }, "{outputs}");
    }
    for (text, demand, outputs) in
        [(THREE, "800", "401 249 150"), (THREE, "801", "400.49 250.30 150.21"), (tied, "100", "30 68 2")]
    {
        assert!(matches!(appraise(text, demand, outputs), Appraisal::Dearer { .. }), "{outputs}");
    }
    assert!(matches!(appraise(THREE, "801", "401 251 151"), Appraisal::MissesDemand { .. }));
    assert!(matches!(appraise(alike, "500", "166.60 166.60 166.60"), Appraisal::MissesDemand { .. }));
    assert!(matches!(appraise(tied, "100", "33.40 66.60 0"), Appraisal::BreaksLimit { .. }));
}

#[test]
fn a_line_for_the_price_is_checked_too() {
    let merit = merit_of(THREE);
    let appraise = |price: &str| merit.appraise(&merit.place(&number("800")), &format!("400 250 150\n{price}"));
    for price in ["λ = 8.5", "lambda: 8.50 $/MWh", "λ=8.5$/MWh", "λ = 17/2", "λ = 8.5 Rs per MWh", "λ = 8.5 $ / MWh"]
    {
        assert_eq!(appraise(price), BEST, "{price}");
    }
    assert!(matches!(appraise("λ = 8.7"), Appraisal::WrongPrice { .. }));
}

#[test]
fn each_row_has_its_cost() {
    let merit = merit_of(THREE);
    let costs: Vec<_> =
        merit.rows(&merit.place(&number("800")), 9, false, false).into_iter().map(|it| it.cost).collect();
    assert_eq!(costs, ["3260.00", "2150.00", "1272.50"]);
}

#[test]
fn a_missing_maximum_is_never_reached() {
    let instance = "c2,c1,Pmax\n1,0,20\n0,90,20\ndemand = 10".parse().unwrap();
    let merit = Merit::of(&instance, &[Id(0), Id(1)]).unwrap();
    assert_eq!(merit.corners().map(|it| it.demand).collect::<Vec<_>>(), [number("0"), number("20")]);
    assert_eq!(merit.standing(&merit.place(&number("20")), 0), Standing::SetsPrice);
}

#[test]
fn the_corners_are_exact_and_names_stay_text() {
    let csv = merit_of(THREE).corners_as_csv();
    let rows: Vec<&str> = csv.lines().collect();
    assert!(rows[0].starts_with(r#""demand","lambda","cost","North 1","North 2","'=South","exact demand""#));
    assert_eq!(rows[1], r#"450,6.9,3950,200,150,100,450,"'69/10",3950,200,150,100"#);
    assert_eq!(rows.len(), 7);
}

#[test]
fn a_generator_with_no_maximum_goes_on_at_the_end_of_the_range() {
    let merit = Merit::of(&"c1,Pmax\n9,Inf\n20,50\ndemand = 30".parse().unwrap(), &[Id(0)]).unwrap();
    assert_eq!(merit.next(&merit.place(&merit.most)), Some((number("9"), vec![0])));
}
