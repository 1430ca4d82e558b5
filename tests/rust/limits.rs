use gensokyo::Instance;

use crate::support::{answer, refusal, run};

fn json(breweries: impl Iterator<Item = String>, stores: usize, paths: impl Iterator<Item = (usize, usize)>) -> String {
    let breweries: Vec<_> = breweries.map(|a| format!("{{\"a\":\"{a}\",\"b\":1,\"c\":300}}")).collect();
    let paths: Vec<_> = paths.map(|(i, j)| format!("[{},{}]", i + 1, j + 1)).collect();
    let stores = vec!["{\"d\":2}"; stores];
    format!(
        "{{\"breweries\":[{}],\"stores\":[{}],\"paths\":[{}]}}",
        breweries.join(","),
        stores.join(","),
        paths.join(",")
    )
}

fn up_to_300(count: usize) -> impl Iterator<Item = String> {
    (0..count).map(|i| (1 + i % 300).to_string())
}

fn band(count: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..count).map(|k| (k % 20_000, (k % 20_000 + k / 20_000 * 797) % 20_000))
}

#[test]
fn the_largest_instance_with_values_up_to_300_is_solved() {
    assert!(answer(&json(up_to_300(20_000), 20_000, band(500_000))).starts_with("40000\n"));
}

#[test]
fn one_more_of_anything_is_refused() {
    assert!(refusal(&json(up_to_300(20_001), 1, band(0))).contains("at most 20000 breweries"));
    assert!(refusal(&json(up_to_300(1), 20_001, band(0))).contains("at most 20000 stores"));
    assert!(refusal(&json(up_to_300(20_000), 20_000, band(500_001))).contains("at most 500000 paths"));
    assert!(refusal("1 20001").starts_with("line 1, column 3: expected at most 20000 stores, found 20001"));
    let dense =
        format!("708 708\n{}{}\n{}", "1 1 1\n".repeat(708), "1 ".repeat(708), ("1".repeat(708) + "\n").repeat(708));
    assert!(refusal(&dense).starts_with("line 1417, column 1: expected at most 500000 paths"));
}

#[test]
fn tables_are_bounded() {
    let table = |rows, columns: usize| {
        format!(
            "c1,Pmax{0}\n{1}demand = 1",
            ",x".repeat(columns - 2),
            format!("1,1{}\n", ",x".repeat(columns - 2)).repeat(rows)
        )
    };
    assert_eq!(answer(&table(20_000, 2)), answer(&table(1, 200)));
    assert!(refusal(&table(20_001, 2)).contains("at most 20000 generators"));
    assert!(refusal(&table(1, 201)).contains("at most 200 columns"));
}

#[test]
fn text_is_bounded() {
    let padded = |length: usize| "1 1 1 1 1 1 1 #".to_owned() + &"x".repeat(length - 15);
    assert_eq!(answer(&padded(32 << 20)), "1\n2/1");
    assert!(refusal(&padded((32 << 20) + 1)).contains("at most 33554432 bytes"));
    assert!(run("", padded(33 << 20)).err.contains("at most 33554432 bytes"));
}

#[test]
fn a_header_alone_is_not_believed() {
    assert!(refusal("20000 20000\n1 1 1").contains("expected a, b and c of brewery 2, found the end"));
}

#[test]
fn digits_exponents_and_names_are_bounded() {
    let with_a = |a: &str| format!("1 1\n{a} 0 1\n1\n1");
    for a in ["9".repeat(60), "1e59".into(), "1e-59".into(), format!("1.{}", "0".repeat(90))] {
        let instance: Instance = with_a(&a).parse().unwrap();
        assert_eq!(instance.to_string().parse(), Ok(instance));
    }
    for a in ["9".repeat(61), "1e60".into(), "1e-60".into(), "0e101".into(), "1".repeat(1 << 20)] {
        assert!(refusal(&with_a(&a)).contains("the limit is 60 digits"));
    }
    let named = |length| {
        json(up_to_300(1), 1, band(1)).replace("\"d\"", &format!("\"name\":\"{}\",\"d\"", "酒".repeat(length)))
    };
    assert_eq!(answer(&named(100)), "2\n6/1");
    assert!(refusal(&named(101)).contains("at most 100 characters"));
}

#[test]
fn many_distinct_long_coefficients_are_over_the_budget() {
    let long = |count: u64| (0..count).map(|i| (1_000_000_007 + 2 * i).to_string());
    assert!(answer(&json(long(200), 1, (0..200).map(|i| (i, 0)))).starts_with("2\n"));
    assert!(refusal(&json(long(900), 1, band(0))).contains("fits 16384 bits"));
    assert!(refusal(&json(long(900), 1, band(0))).contains("quadratic coefficients rounded to 9 significant digits"));
    assert!(refusal(&json(long(900).map(|it| format!("1/{it}")), 1, band(0))).contains("fits 16384 bits"));
    assert!(refusal(&json(long(200).cycle().take(20_000), 20_000, band(0))).contains("fits 838 bits"));
}

#[test]
fn a_path_through_every_node_needs_no_deep_stack() {
    // Each brewery first takes the store that the next one needs, so the last must reroute them all.
    let n = 20_000;
    let paths = (0..n).flat_map(|i| [(i, i), (i, i + 1)]).map(|(i, j)| if i == n - 1 { (i, 0) } else { (i, j) });
    let text = json((0..n).map(|_| "1".to_owned()), n, paths);
    let longest = move || {
        let hops = |step| if let gensokyo::Step::Augment { hops, .. } = step { hops.len() } else { 0 };
        gensokyo::steps(&text.parse().unwrap()).map(hops).max()
    };
    assert_eq!(
        std::thread::Builder::new().stack_size(128 << 10).spawn(longest).unwrap().join().unwrap(),
        Some(2 * n - 1)
    );
}
