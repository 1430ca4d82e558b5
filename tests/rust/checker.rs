use gensokyo::{Flaw, Flow, Id, check};

/// B1 reaches both stores, and B2 only the first. Each store holds 2, and each brewery makes at most 3.
const INSTANCE: &str = "2 2  1 0 3  1 0 3  2 2  1 1  1 0";

fn checked(flows: &[(usize, usize, &str)]) -> Result<String, Flaw> {
    let flow =
        |&(i, j, amount): &(usize, usize, &str)| Flow { brewery: id(i), store: id(j), amount: amount.parse().unwrap() };
    let (volume, cost) = check(&INSTANCE.parse().unwrap(), &flows.iter().map(flow).collect::<Vec<_>>())?;
    Ok(format!("{volume} {cost}"))
}

fn id(number: usize) -> Id {
    Id::from_index(number - 1)
}

#[test]
fn accepts_the_optimum_however_it_is_listed() {
    assert_eq!(checked(&[(1, 2, "2"), (2, 1, "2")]), Ok("4 8".into()));
    assert_eq!(checked(&[(2, 1, "1/3"), (1, 1, "0"), (1, 2, "2"), (2, 1, "5/3")]), Ok("4 8".into()));
}

#[test]
fn rejects_infeasible_flows() {
    assert_eq!(checked(&[(2, 2, "1")]), Err(Flaw::NoPath(id(2), id(2))));
    assert_eq!(checked(&[(9, 1, "1")]), Err(Flaw::NoPath(id(9), id(1))));
    assert_eq!(checked(&[(1, 1, "2"), (1, 2, "2")]), Err(Flaw::OverCap(id(1))));
    assert_eq!(checked(&[(1, 1, "1"), (2, 1, "1.000000000000000000000001")]), Err(Flaw::Overflow(id(1))));
}

#[test]
fn rejects_flows_that_are_not_maximal() {
    assert_eq!(checked(&[]), Err(Flaw::NotMaximal(id(1), id(1))));
    // Only a backward hop finds the room.
    assert_eq!(checked(&[(1, 1, "2"), (1, 2, "1")]), Err(Flaw::NotMaximal(id(2), id(2))));
}

#[test]
fn rejects_flows_that_are_too_dear_by_any_amount() {
    assert_eq!(checked(&[(1, 1, "1"), (1, 2, "2"), (2, 1, "1")]), Err(Flaw::TooDear(id(2), id(1))));
    let flows = [(1, 1, "1e-30"), (1, 2, "2"), (2, 1, "1.999999999999999999999999999999")];
    assert_eq!(checked(&flows), Err(Flaw::TooDear(id(2), id(1))));
}

#[test]
fn a_minimum_must_be_made_and_need_not_give_way() {
    let json = r#"{"version": 2, "breweries": [{"a": 0, "b": 1, "c": 5}, {"a": 0, "b": 9, "c": 5, "min": 1, "fixed": -4}],
        "stores": [{"d": 3}], "paths": [[1, 1], [2, 1]]}"#;
    let checked = |amounts: [u64; 2]| {
        let flows = [1, 2].map(|i| Flow { brewery: id(i), store: id(1), amount: amounts[i - 1].into() });
        check(&json.parse().unwrap(), &flows).map(|(_, cost)| cost)
    };
    assert_eq!(checked([2, 1]), Ok(7.into()));
    assert_eq!(checked([3, 0]), Err(Flaw::UnderMinimum(id(2))));
    assert_eq!(checked([1, 2]), Err(Flaw::TooDear(id(1), id(2))));
}
