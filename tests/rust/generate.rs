use std::collections::BTreeSet;

use gensokyo::{Instance, Step, solve, steps};
use num_bigint::BigUint;
use num_integer::Integer;

use crate::support::{answer, command, finish, frozen, in_project, inputs_in, run};

/// Those of the first release.
const FAMILIES: [&str; 11] =
    ["uniform", "scarce", "glut", "staircase", "chain", "complete", "primes", "linear", "ties", "levels", "peel"];

fn generate(flags: &str) -> String {
    let outcome = run(&format!("generate {flags}"), "");
    assert_eq!(outcome.code, 0, "{flags}: {}", outcome.err);
    outcome.out
}

#[test]
fn a_seed_gives_the_released_instance() {
    let all: String = FAMILIES.map(|family| generate(&format!("--family {family} -n 5 -m 4 --seed 7"))).concat();
    assert_eq!(all, std::fs::read_to_string(in_project("tests/frozen/generated.txt")).unwrap());
    assert_ne!(generate("--seed 1"), generate("--seed 2"));
}

#[test]
fn every_family_keeps_each_judges_limits_and_promise() {
    for (judge, most) in [("qoj", 10u64.pow(12)), ("bzoj", 10u64.pow(7))] {
        for (family, size) in
            FAMILIES.iter().chain(&["planted"]).flat_map(|it| [(it, "-n 100"), (it, "-n 1 -m 7"), (it, "-n 9 -m 1")])
        {
            let text = generate(&format!("--family {family} {size} --judge {judge} --promise"));
            assert!(
                run("--limits", &text).err.contains(&format!("within {}", judge.to_uppercase())),
                "{family} {judge}"
            );
            let plan = solve(&text.parse().unwrap()).plan();
            let quadratic = plan.breweries.iter().zip(text.lines().skip(1)).filter(|(_, line)| !line.starts_with("0 "));
            let denominators =
                quadratic.map(|(it, _)| it.amount.to_string().split('/').nth(1).unwrap_or("1").parse().unwrap());
            assert!(
                denominators.fold(BigUint::ONE, |all, it: BigUint| all.lcm(&it)) <= most.into(),
                "{family} {judge}"
            );
        }
    }
}

#[test]
fn planted_has_many_distinct_a_at_small_fractional_levels() {
    let denominator =
        |it: &gensokyo::Exact| it.to_string().split('/').nth(1).map_or(1, |it| it.parse::<u64>().unwrap());
    for seed in 1..=20 {
        let text = generate(&format!("--family planted --judge qoj --promise --seed {seed}"));
        let plan = solve(&text.parse().unwrap()).plan();
        // Only a brewery at its level brings its a into the sums.
        let at_level = plan.breweries.iter().zip(text.lines().skip(1)).filter_map(|(it, line)| {
            let [a, _, c] = line.split(' ').collect::<Vec<_>>()[..] else { panic!("{line}") };
            (a != "0" && !["0", c].contains(&it.amount.to_string().as_str())).then_some(a)
        });
        let distinct = at_level.collect::<BTreeSet<_>>().len();
        assert!(distinct >= 70, "seed {seed}: {distinct}");
        let levels: BTreeSet<_> = plan.groups.iter().filter_map(|it| it.level.as_ref()).collect();
        assert!(levels.iter().all(|it| denominator(it) <= 16), "seed {seed}");
        assert!(levels.iter().filter(|it| denominator(it) > 1).count() >= 3, "seed {seed}");
    }
}

#[test]
fn a_seed_gives_the_same_planted_instance_in_every_release() {
    let flags = ["-n 5 -m 4 --seed 7", "-n 12 --judge bzoj", "-n 30 -m 20 --judge qoj --promise"];
    let all = flags.map(|flags| generate(&format!("--family planted {flags}"))).concat();
    assert_eq!(all, frozen("planted.txt"));
}

#[test]
fn the_hard_shapes_are_what_they_claim() {
    let instance = |family: &str| generate(&format!("--family {family} -n 1000 --json")).parse::<Instance>().unwrap();
    assert_eq!(solve(&instance("levels")).plan().groups.len(), 1000);
    let peeled = |step: &Step| matches!(step, Step::Split { choked, .. } if choked.breweries.len() == 1);
    assert_eq!(steps(&instance("peel")).filter(peeled).count(), 999);
}

#[test]
fn a_folder_gets_numbered_pairs_and_is_never_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    let write = || finish(command("generate -n 6 --count 3 --out").arg(folder.path()), b"");
    assert_eq!(write().code, 0);
    assert_eq!(inputs_in(folder.path()).len(), 3);
    let read = |name| std::fs::read_to_string(folder.path().join(name)).unwrap();
    assert_eq!(read("03.in"), generate("-n 6 --seed 3"));
    assert_eq!(read("03.ans"), answer(&read("03.in")) + "\n");
    assert!(write().err.contains("01.in: is there already"));
}

#[test]
fn impossible_requests_are_refused() {
    let refusals = [
        ("-n 101 --judge qoj", "at most 100"),
        ("-n 4000000000", "at most 20000 breweries"),
        ("-n 1000 --family complete", "at most 500000 paths"),
        ("-n 10000", "use --json"),
        ("-n 0", "invalid value"),
        ("--promise", "--judge"),
    ];
    for (flags, message) in refusals {
        let outcome = run(&format!("generate {flags}"), "");
        assert!(outcome.code == 2 && outcome.err.contains(message), "{flags}: {}", outcome.err);
    }
}
