//! The three outcomes of reading dispatch data: read, a doubt, or a question.

use std::path::Path;

use gensokyo::{Instance, read};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::support::{answer, case_text, in_project, refusal, run, run_on};

const HEADINGS: &str = "name,c2,c1,c0,Pmin,Pmax";
const ROWS: [&str; 2] = ["north,0.01,9,120,20,150", "south,0.02,8,90,10,120"];
const ANSWER: &str = "180\n5933/3";

fn table(above: &str, below: &str) -> String {
    format!("{above}\n{HEADINGS}\n{}\n{below}\ndemand = 180", ROWS.join("\n"))
}

fn with_column(heading: &str, [one, other]: [&str; 2]) -> String {
    format!("{HEADINGS},{heading}\n{},{one}\n{},{other}\ndemand = 180", ROWS[0], ROWS[1])
}

fn warnings(text: &str) -> String {
    read(text).unwrap_or_else(|error| panic!("{error} in {text:?}")).warnings().join("\n")
}

fn assert_read(text: &str) {
    assert_eq!((&*answer(text), &*warnings(text)), (ANSWER, ""), "{text}");
}

fn assert_doubt(text: &str, words: &str) {
    assert_eq!(answer(text), ANSWER, "{text}");
    assert!(warnings(text).contains(words), "{text}\ngave: {}", warnings(text));
}

#[test]
fn the_readings_come_out_as_they_are_named() {
    let folders = ["readings", "homework", "tables", "pastes"]
        .map(|folder| std::fs::read_dir(in_project("tests/cases").join(folder)).unwrap());
    let paths = folders.into_iter().flatten().map(|entry| entry.unwrap().path());
    let is_input = |path: &Path| !["ans", "says"].contains(&path.extension().unwrap().to_str().unwrap());
    let inputs: Vec<_> = paths.filter(|path| is_input(path)).collect();
    assert!(inputs.len() > 30);
    for path in inputs {
        let (outcome, beside) = (run_on(&path), |ending| std::fs::read_to_string(path.with_extension(ending)).unwrap());
        let message = outcome.err.replace(path.to_str().unwrap(), "");
        let is_warning_as_said = |line: &str| line.starts_with("warning:") && line.contains(beside("says").trim());
        let holds = match path.file_name().unwrap().to_str().unwrap().split('-').next().unwrap() {
            "reads" => outcome.out == beside("ans") && !message.contains("warning:"),
            "refused" => outcome.code == 2 && message.contains(beside("says").trim()),
            "proposal" => outcome.code == 0 && message.contains("note: read as\nname,"),
            "warned" => {
                let is_answer_right = !path.with_extension("ans").exists() || outcome.out == beside("ans");
                outcome.code == 0 && is_answer_right && message.lines().any(is_warning_as_said)
            }
            outcome => panic!("{path:?} is named for no outcome: {outcome}"),
        };
        let is_dispatch = !path.parent().unwrap().ends_with("tables");
        assert!(holds && !(is_dispatch && message.contains("brewer")), "{path:?}: {}{message}", outcome.out);
    }
}

#[test]
fn a_column_that_is_left_out_is_a_doubt_unless_it_cannot_matter() {
    for heading in ["Bus", "Ramp rate (MW/min)", "Start-up cost ($)", "Min up time", "Qmax", "CO2 (t/MWh)", "爬坡率"]
    {
        assert_read(&with_column(heading, ["3", "7"]));
    }
    assert_read(&with_column("Fuel", ["coal", "gas"]));
    for heading in ["CF", "No. of units", "Number", "Efficiency", "Net capacity", "IC", "Bus load", "Max temperature"] {
        let text = with_column(heading, ["3", "7"]);
        assert_doubt(&text, &format!("\"{heading}\" is not used"));
        assert_read(&format!("{text}\ncolumns = name, c2, c1, c0, Pmin, Pmax, -"));
    }
    assert_doubt(&with_column("State", ["fine", "retired"]), "\"State\"");
    assert_doubt(&with_column("Loss factor", ["1", "1.1"]), "no place for losses");
    for slip in [("c1", "cl"), ("c0", "cO"), ("Pmin", "Pmim"), ("Pmin", "Must-run (MW)")] {
        assert!(warnings(&table("", "").replace(slip.0, slip.1)).contains(slip.1));
    }
}

#[test]
fn a_line_that_is_left_out_is_a_doubt_unless_it_is_a_plain_title() {
    for title in
        ["Sample Input", "Table 3.1 Generator Cost Coefficients", "IEEE 30-bus system", "表1 机组参数", "```csv"]
    {
        assert_read(&table(title, ""));
    }
    assert_eq!(answer("Generator cost capacity\n#  c1  Pmax  Type\nG1  9  50  coal\ndemand = 2"), "2\n18/1");
    let lines = [
        "Transmission losses are 25 MW",
        "Fuel costs 1.1 $/MBtu",
        "The cost is 2*c1*P",
        "Note: c1 x 10^-3",
        "Costs In Thousands",
        "North Offline",
        "reserve = 50",
    ];
    for line in lines {
        assert_doubt(&table(line, ""), &format!("line 1: \"{line}\" is left out"));
        assert_doubt(&table("", line), &format!("line 5: \"{line}\" is left out"));
        assert_read(&table("", &format!("# {line}")));
    }
    assert_doubt(&table("", "~~west~~,0,1,0,0,99"), "line 5");
    assert_doubt(&table("Table fleet(g,*)", "*west,0,1,0,0,99"), "line 5");
    assert_doubt(&table("", "tie north, south = 20"), "no place for lines");
    assert!(warnings(&table("", &"and so on\n".repeat(25))).ends_with("\n5 more lines are in doubt"));
}

#[test]
fn a_row_that_sums_up_the_others_is_a_doubt() {
    for name in ["Total", "Grand Total", "All units", "Итого", ""] {
        assert_doubt(&table("", &format!("{name},0.03,17,210,30,270")), "may sum up other rows, and is left out");
    }
    let chance = "name,c1,Pmax\nA,20,100\nB,30,100\nC,50,200\ndemand = 300";
    assert!(warnings(chance).contains("\"C\" may sum up other rows, and is taken as a generator"));
    for text in [format!("{chance}\nkeep = C"), format!("{}\nkeep = Total", chance.replace('C', "Total"))] {
        assert_eq!((&*answer(&text), &*warnings(&text)), ("300\n10000/1", ""));
    }
    assert_eq!(warnings(&chance.replace("50", "45")), "");
    assert!(warnings(&chance.replace("C,50,200", "Max,30,100")).contains("\"Max\" may sum up"));
}

#[test]
fn equations_lists_and_matrices_read_with_no_question() {
    let texts = [
        "C1 = 120 + 9P1 + 0.01P1^2 $/h    20 ≤ P1 ≤ 150 MW\nC2 = 90 + 8P2 + 0.02P2^2 $/h (10 MW ≤ P2 ≤ 120 MW)",
        "$C_1(P_1) = 120 + 9P_1 + 0.01P_1^2$\n$C_2(P_2) = 90 + 8P_{2} + 0.02P_2^{2}$\n$20 \\le P_1 \\le 150$",
        "Unit 1: 120 + 9P + 0.01P^2, Pmin = 20, Pmax = 150\nUnit 2: 90 + 8P + 2×10⁻²·P², P ∈ [10, 120]",
        "F1 = 0.01 PG1^2 + 9 PG1 + 120 Rs/hr; F2 = 0.02 PG2^2 + 8 PG2 + 90 Rs/hr\n10 <= PG1, PG2 <= 150",
        "C2 = 90 + 8P2 + 0.02P2^2\nC1 = 120 + 9P1 + 0.01P1^2\n10 ≤ Pi ≤ 150, i = 1, 2",
        "A: -1 + 9P + 0.01P^2 + (121)\nB: 90 + 8P + 0.02P^2",
        "C1 = 120 + 9P1 + 0.01P1^2, Pmin = 20, Pmax = 150\nC2 = 90 + 8P2 + 0.02P2^2, Pmin = 10, Pmax = 120",
        "# c2 c1 c0\n0.01 9 120\n0.02 8 90",
        "import numpy as np\nc2 = np.array([0.01, 0.02])\nc1 = [9,\n 8]\nc0 = (120, 90)\np_max = [150, np.inf]",
        "clc\nc2 = [0.01 0.02]'; c1 = [9; 8]; c0 = [120 90];\n%{\nc1 = [1 1];\n%}",
        "double c2[2] = {0.01, 0.02};\ndouble c1[] = {9, 8};\ndouble c0[] = {120, 90};",
        "c2 <- c(0.01, 0.02)\nc1 <- c(9, 8)\nc0 <- c(120, 90)",
        "% c2 c1 c0\ndata = [0.01 9 120\n0.02 8 90];",
        "G1 = [0.01 9 120]\nG2 = [0.02 8 90]\ncolumns = c2 c1 c0",
        "{{0.01, 9, 120}, {0.02, 8, 90}}\ncolumns = c2, c1, c0",
        "Table gen(g,*)\n     a    b  c   Pmin Pmax\ng1   0.01  9   120  20 150\ng2 0.02 8 90 10 120;\ncost = a*P^2+b*P+c",
        "Unit,G1,G2\nc2,0.01,0.02\nc1,9,8\nc0,120,90\nPmax,150,Inf",
        "Unit Pmin Pmax\n1 20 150\n2 10 120\nUnit c2 c1 c0\n1 0.01 9 120\n2 0.02 8 90",
        "c2,c1,c0\n0.01,9,120\n0.02,8,90\n\nLimits\nPmin,Pmax\n20,150\n10,120",
        "C1(P1) = 0.01P1^2 + 9P1 + 120 (in $/h) 20 MW ≤ P1 ≤ 150 MW\nC2 = 0.02P2^2 + 8P2 + 90",
        "IC,c0\n9+0.02P,120\n8+0.04P,90",
    ];
    texts.iter().for_each(|text| assert_read(&format!("{text}\ndemand = 180")));
    assert_read("C1 = 120 + 9P1 + 0.01P1^2\nC2 = 90 + 8P2 + 0.02P2^2\nP1 + P2 = 180 MW");
}

#[test]
fn formulas_and_blocks_are_used_whole_or_refused() {
    let faults = [
        ("C1 = 120 + 9P1\n- 0.01P1^2", "line 2"),
        ("C1 = 120 + 9P1 + 0.01P2^2", "expected a cost such as"),
        ("C1 = 9P1\nC2 = 8P2\nPL = 0.0002P1^2", "no place for losses"),
        ("C1 = 9P1\nC2 = 8P2\nP1 + P2 <= 100", "may change the answer"),
        ("C1 = 9P1, P1 <= 50\nC1 = 30P1 - 1000", "piecewise"),
        ("C1 = 9P1\nP3 <= 10", "expected limits"),
        ("C1 = 9P1, -20 <= P1 <= 150", "a negative minimum"),
        ("C1 = 9P1 $/h\nC2 = 8P2 €/h", "in the money of the first"),
        ("C1 = 9P1\ndC1/dP1 = 8", "one cost for each generator"),
        ("C1 = [120 9 0.01]\nC2 = [90 8 0.02]", "columns = ?, ?, ?"),
        ("c1,Pmax,Min load fraction\n9,50,0.4", "columns = c1, Pmax, ?"),
        ("c1 = [9 8]*1e-3", "code is not run here"),
        ("c1 = [9 8]\nc2 = 1e-3*[1 2]", "code is not run here"),
        ("c1 = [9 8]\nc1(2) = 5", "code is not run here"),
        ("c1 = [9 8]\n%{\nc2 = [1 2]", "a block comment that is closed"),
        ("Unit c1 c0\n1 9 0\n2 8 0\nUnit Pmin Pmax\n2 0 50\n3 0 60", "the same generators as the one above"),
        ("c1,Capacity\n9,450/200", "expected the maximum output"),
        ("cost;Pmax\nif P=0 then 0 else C=30P;9", "piecewise"),
        ("c1 = [9 - 1, 8]", "found \"-\""),
        ("c1 = [9 8]\nPmax = [1 2 3]", "expected 2 values here"),
    ];
    for (text, message) in faults {
        let found = refusal(&format!("{text}\ndemand = 10"));
        assert!(found.contains(message), "{text}\ngave: {found}");
    }
}

#[test]
fn a_question_says_which_line_answers_it() {
    for block in ["0.01 9 120\n0.02 8 90", "[[0.01, 9, 120], [0.02, 8, 90]]", "Q;L;F\n0,01;9;120\n0,02;8;90"] {
        let error = read(block).unwrap_err();
        assert!(error.is_question() && error.to_string().contains("add the line \"columns = ?, ?, ?\""), "{error}");
        assert_eq!(run("--columns c2,c1,c0 --demand 180", block).out.trim(), ANSWER);
        assert!(run("--columns c2,c1 --demand 180", block).err.contains("expected 3 roles"));
    }
    let undecided = |roles| format!("0.01 9 120 999 7\n0.02 8 90 999 7\ndemand = 180\ncolumns = {roles}");
    assert!(refusal(&undecided("c2 ? ? ? ?")).contains("hold Pmax; add the line \"columns = c2, ?, ?, ?, ?\""));
    assert_doubt(&undecided("c2 c1 c0 Pmax ?"), "\"#5\" is not used");
    assert_read(&table("columns = ? ? ? ? ? ?", ""));
    assert!(refusal("1 100 7 2\n2 50 9 3\n3 20 8").contains("expected 4 cells"));
    assert!(refusal("2 2\n1 0\n1 0\n2 3\n1 1\n1 0").contains("of brewery 1"));
    assert!(!read("1 1\n1 0").unwrap_err().is_question());
    let swapped = table("columns = name, c2, c1, c0, Pmax, Pmin", "");
    assert!(refusal(&swapped).contains("above its maximum"));
    assert_eq!(run("--columns -,c2,c1,c0,Pmin,Pmax", swapped).out.trim(), ANSWER);
    assert_eq!(read(&table("", "")).unwrap().roles(), HEADINGS.split(',').collect::<Vec<_>>());
    assert!(run("--columns c1,max", table("", "")).err.contains("\"max\" is no role"));
    assert!(run("--columns c1,Pmax", case_text("power/three-units.m")).err.contains("this text has none"));
}

#[test]
fn a_case_may_hold_only_statements_that_are_known_to_be_harmless() {
    let with = |line: &str| format!("{}{line}\n", case_text("power/three-units.m"));
    for line in [
        "[PQ, PV, REF] = idx_bus;",
        "V = mpc.bus(1, BASE_KV) * 1e3;\nmpc.branch(:, 3) = mpc.branch(:, 3) / V^2;",
        "end",
    ] {
        assert_eq!((&*answer(&with(line)), &*warnings(&with(line))), ("975\n32945/4", ""), "{line}");
    }
    for line in [
        "double_it",
        "SCALE",
        "mpc.gen(1, 9)++",
        "eval('mpc.gen(1, 9) = 5')",
        "x = evalc('f');",
        "mpc.('gen')(1) = 2",
        "mpc = other;",
        "if x",
    ] {
        assert!(refusal(&with(line)).contains("code is not run here"), "{line}");
    }
    assert!(warnings(&with("mpc.reserves.req = [60];")).contains("no place for unit commitment or reserve"));
    let halved =
        with("").replacen("\t1\t0\t0\tInf", "%\t1\t0\t0\tInf", 1).replacen("\t1\t0\t0\t99", "% 1\t0\t0\t99", 1);
    assert!(refusal(&halved).contains("each of the 2 rows of mpc.gen"));
    assert!(warnings(&with("Pd = 900;")).contains("\"Pd = 900\" is left out"));
}

#[test]
fn other_kinds_of_file_are_told_what_is_read() {
    assert!(run("", b"PK\x03\x04\x14\0\0\0").err.contains("copy the cells, or save as CSV"));
    for json in [r#"{"generators": [{"c1": 9}], "demand": 5}"#, r#"[{"name": "A", "c1": 9}]"#] {
        assert!(refusal(json).contains("expected JSON of the shape {\"breweries\": [{\"a\""), "{json}");
    }
    assert!(refusal(&table("", &"# x\n".repeat(100_000))).contains("at most 100000 lines"));
}

const KNOWN: [&[&str]; 6] = [
    &["name", "Unit", "plant_name", "机组"],
    &["c2", "Quadratic", "c2($/MW²h)", "二次项系数"],
    &["c1", "**Linear**", "cost_usd_per_mwh", "MarginalCost"],
    &["c0", "No-load", "fixed_cost_usd_per_h"],
    &["Pmin", "pmin_mw", "Min(MW)", "$P_{min}$"],
    &["Pmax", "capacity_mw", "Pmax/MW", "最大出力"],
];

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, rng_seed: RngSeed::Fixed(2015), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_table_reads_back_as_itself(
        order in Just((0..6).collect::<Vec<usize>>()).prop_shuffle(),
        headings in KNOWN.map(select),
        separator in select(&[",", ", ", ";", "\t", " | ", " ", "   "][..]),
        numbers in prop::collection::vec(prop::array::uniform5(0..99u32), 1..6),
    ) {
        let cells = |(at, [a, b, fixed, min, room]): (usize, &[u32; 5])| {
            [format!("U{at}"), format!("0.{a:02}"), format!("{b}.5"), fixed.to_string(), min.to_string(), (min + room).to_string()]
        };
        let rows: Vec<_> = numbers.iter().enumerate().map(cells).collect();
        let line = |cells: &[String; 6]| order.iter().map(|&at| &cells[at][..]).collect::<Vec<_>>().join(separator) + "\n";
        let text: String = [headings.map(str::to_owned)].iter().chain(&rows).map(line).collect();

        let brewery = |[name, a, b, fixed, min, c]: &[String; 6]| {
            format!(r#"{{"name": "{name}", "a": {a}, "b": {b}, "fixed": {fixed}, "min": {min}, "c": {c}}}"#)
        };
        let breweries = rows.iter().map(brewery).collect::<Vec<_>>().join(",");
        let paths = (1..=rows.len()).map(|it| format!("[{it}, 1]")).collect::<Vec<_>>().join(",");
        let json = format!(r#"{{"breweries": [{breweries}], "stores": [{{"d": 500}}], "paths": [{paths}]}}"#);
        prop_assert_eq!((text + "demand = 500").parse::<Instance>(), json.parse());
    }
}

#[test]
fn an_empty_list_is_a_doubt() {
    assert!(warnings("c1 = [9, 8]\nPmax=[]\ndemand=100").contains("Pmax=[]"));
}
