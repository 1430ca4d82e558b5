//! Tables of generators, MATPOWER cases, and minimums and fixed costs in JSON.

use std::path::Path;

use gensokyo::Instance;

use crate::support::{answer, case_text, frozen, in_project, refusal, run, run_on};

const TABLE: &str = "c2,c1,c0,Pmin,Pmax\n0.004,5.3,500,200,450\n0.006,5.5,400,150,1350\ndemand = 1200\n";

fn assert_refusals(cases: &[(String, &str)]) {
    for (text, message) in cases {
        let found = refusal(text);
        assert!(found.contains(message), "{text}\ngave: {found}");
    }
}

fn assert_power_cases(folder: &Path) {
    let refusals = [
        ("refused-letters-unexplained", "add the line \"cost = a + b*P + c*P^2\" or \"cost = a*P^2 + b*P + c\""),
        ("refused-minimums-exceed-demand", "G1, G2, G3 must make 450 MW, which is 50 MW more than the demand"),
        ("refused-no-demand", "add a line such as \"demand = 1025\", or pass --demand"),
        ("refused-negative-minimum", "has a negative minimum"),
    ];
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    for path in paths.filter(|path| path.extension().unwrap() != "ans") {
        let outcome = run_on(&path);
        match refusals.iter().find(|(name, _)| path.file_stem().unwrap() == *name) {
            Some((_, message)) => assert!(outcome.code == 2 && outcome.err.contains(message), "{}", outcome.err),
            None => assert_eq!(outcome.out, std::fs::read_to_string(path.with_extension("ans")).unwrap(), "{path:?}"),
        }
    }
}

#[test]
fn the_power_cases_hold() {
    assert_power_cases(&in_project("tests/cases/power"));
}

#[test]
fn a_table_reads_alike_however_it_is_kept() {
    let rows = "500,5.3,0.004,200,450\n400,5.5,0.006,150,1350\ndemand = 1200";
    let tables = [
        "\u{FEFF}2 units, 2024\r\n\r\nP max (MW);P min [MW];Fixed ($/h);Linear ($/MWh);Quadratic\r\n450;200;500;5,3;0,004\r\n;;;;\r\n1.350,0;150;400;5,5;6E-03\r\nDemand;1200;;;\r\nSource: our plant".into(),
        "**Demand:** 1,200 MW\n\n| $P_{min}$ | P (max) | Fuel cost |\n|--|--:|--|\n| 200 | 450 | F1 = 500 + 5.3 P1 + 0.004 P1² $/h |\n| 150 | 1,350 | 6×10^-3*P**2+5.5P+400 |".into(),
        "c2,c1,c0,Pmin,\"Pmax\n(MW)\",,\n0.004,5.3,500,200,450,,\n# 1,1,1,1,1\n\"0.006\",5.5,$400,150,\"1,350\",,\n\"demand = 1200\",,,checked".into(),
        "% Pgmin Pgmax a b c\n200 450 0.004 5.3 500\n150  1350 0.006 5.5 400\nF(P) = aP^2 + bP + c\nPD = 1200".into(),
        "二次项系数，一次项系数，常数项，最小出力，最大出力\n０.００４，5.3，500，200，450\n0.006，5.5，400，150，1350\n负荷：1200".into(),
        "c2\tc1\tc0\tPmin\tPmax\tstatus\n\t$/MWh\t$/h\tMW\tMW\t\n0.004\t5.3\t500\t200\t450\t1\n0\t1\t0\t0\t999\t0\n0.006\t5.5\t400\t150\t1 350\ton\nTotal\t\t900\t350\t1800\t\nload = 1200".into(),
        "cost = α + β·P + γ/2 P²\n".to_owned() + "α,β,γ,Pmin,Pmax\n" + &rows.replace("0.004", "0.008").replace("0.006", "0.012"),
        format!("a_i,b_i,c_i,min,max\n{rows}\nC_i(P_i) = a_i + b_i P_i + c_i P_i^2"),
        "cost = fuel price * (a + b*P + c*P^2)\na,b,c,Pmin,Pmax,Fuel price\n250,2.65,0.002,200,450,2\n400,5.5,0.006,150,1350,1\ndemand = 1200".into(),
        "Heat curve (MBtu/h),Pmin,Pmax,Fuel ($/MBtu)\n250+2.65P+0.002P^2,200,450,2\n400+5.5P+0.006P^2,150,1350,1\ndemand = 1200".into(),
    ];
    let clean: Instance = TABLE.parse().unwrap();
    for table in tables {
        assert_eq!(table.parse::<Instance>().map_err(|it| it.to_string()).as_ref(), Ok(&clean), "{table}");
    }
}

#[test]
fn what_could_be_misread_in_a_table_is_refused() {
    let with = |old: &str, new: &str| TABLE.replacen(old, new, 1);
    let column = |heading: &str| with("Pmax", &format!("Pmax,{heading}")).replace("50\n", "50,2\n");
    let formula = |cost: &str| format!("cost;Pmax\n{cost};9\ndemand = 1");
    assert_refusals(&[
        (with("0.004", "0,004"), "line 2, column 1: expected 5 cells in this row, one for each heading, found 6"),
        (with("5.5,", ""), "line 3, column 1: expected 5 cells"),
        (with("5.5", ""), "line 3, column 7: expected the linear coefficient of generator G2, found \"\""),
        (with("5.5", "-5.5"), "line 3, column 7: expected the linear coefficient of generator G2, found \"-5.5\""),
        (with("200", "-200"), "generator G1 has a negative minimum"),
        (with("200", "460"), "line 2, column 1: generator G1 has a minimum of 460 MW, above its maximum of 450 MW"),
        (with("500", "-5000"), "the total cost at the minimums is -2420"),
        (with("Pmax", "Pmax (kW)"), "\"Pmax (kW)\" is not in MW"),
        (with("c1,c0", "c1 (ct/MWh),c0 ($/h)"), "not in the money of the other costs"),
        (with("c2", "c2 (×10^-3)"), "is scaled"),
        (with("c2", "c2 (x1000)"), "is scaled"),
        (with("c2", "c2×10^-3"), "is scaled"),
        (with("c0", "Fixed ($/MW-yr)"), "is not in MW"),
        (with("1200", "1.2;GW"), "expected the demand in MW"),
        (with("1200", "80 %"), "expected the demand in MW"),
        (with("1200", "1200;900"), "expected the demand in MW"),
        (with("Pmax", "size"), "no column is known to hold Pmax; add the line \"columns = c2, c1, c0, Pmin, ?\""),
        (with("c2,c1,c0", "c3,c2,c1"), "add the line \"cost = c1 + c2*P + c3*P^2\""),
        (with("1200", "1.2 GW"), "expected the demand in MW"),
        (with("1200", "1200\ndemand = 900"), "line 5, column 1: expected a single line"),
        (column("capacity"), "\"capacity\" gives what another column gives"),
        (column("e"), "\"e\" looks like a valve-point term"),
        (column("Fuel price"), "\"Fuel price\" may change the cost"),
        (column("O&M ($/MWh)"), "may change the cost"),
        (column("c3"), "P^3"),
        (column("status"), "expected 1 or 0"),
        (with("c2", "γ"), "\"γ\" may change the cost"),
        (with("c0", "Fixed cost ($/yr)"), "is not in MW and hours"),
        (with("c2,c1,c0", "c2 ($/MW2h),c1 ($/MWh),c0 (k$/h)"), "\"c0 (k$/h)\" is not in"),
        (formula("400+5.5P+0.006P"), "expected each power of P once"),
        (formula("400+5.5+0.006P^2"), "expected each power of P once"),
        (formula("400+5.5P $/day"), "expected a cost such as"),
        ("c1;Pmax\n7,920;9\ndemand = 1".into(), "could be decimal or between thousands"),
        ("unit,c1,Pmax\n1,5,9\n#2,5,9\ndemand = 1".into(), "either a name or a comment"),
        ("unit,G1,G2\nsize,5,9\ndemand = 1".into(), "columns = name, ?, ?"),
        (formula("500+5.3P+0.004P2"), "expected a cost such as"),
        (formula("500+0.004P2"), "expected a cost such as"),
        (formula("20"), "no column is known to hold the cost"),
        (formula(&format!("2P+{}", "(".repeat(500))), "expected a cost such as"),
        (formula("P+0.1P^3"), "P^3"),
        (formula("P+|300 sin(0.03(100-P))|"), "valve-point"),
    ]);
}

#[test]
fn the_command_tells_of_unused_columns_and_of_demand_that_is_not_met() {
    let extra = TABLE.replace("Pmax", "Pmax,Start-up cost,Fuel").replace("50\n", "50,2,coal\n");
    let outcome = run("", extra);
    assert_eq!(outcome.out.trim(), answer(TABLE));
    assert_eq!(outcome.err, "note: these columns were not used: Start-up cost, Fuel\n");
    assert_eq!(
        run("", case_text("power/short-of-demand.csv")).err,
        "note: the demand of 1200 MW cannot be met: the generators can supply 1025 MW, which is 175 MW short\n"
    );
    assert_eq!(run("", case_text("power/named-columns.csv")).err, "");
}

#[test]
fn demand_and_decimals_are_flags() {
    for name in ["refused-no-demand.csv", "short-of-demand.csv", "three-units.m"] {
        let text = case_text(&format!("power/{name}"));
        assert_eq!(run("--demand 800 --decimals 2", &text).out, "800.00\n6682.50\n");
        assert_eq!(run("solve --demand 975 --decimals 1", &text).out, "975.0\n8236.3\n");
    }
    assert!(run("--demand 5", case_text("edge/sketch.in")).err.contains("only where there is one store"));
    assert!(run("--demand -5", TABLE).err.contains("negative"));
}

#[test]
fn the_plan_counts_minimums_and_fixed_costs() {
    let csv = run("solve --csv", case_text("power/minimums-bind.csv")).out;
    for row in ["\ncost,,,,,4305,4305,", "\nbrewery,2,,\"G2\",1,150,150,7.3,", "\nflow,3,1,,,100,100,"] {
        assert!(csv.contains(row), "{csv}");
    }
}

/// With one more column in `gencost`.
fn widened(case: &str) -> String {
    let (before, costs) = case.split_once("mpc.gencost").unwrap();
    format!("{before}mpc.gencost{}", costs.replace("0;\n", "0\t0;\n"))
}

#[test]
fn a_case_may_be_written_in_any_of_matlabs_ways() {
    let case = case_text("power/three-units.m");
    let ways = [
        case.replace('\n', "\r\n"),
        case.replace(";\n\t", "\n\t").replace('\t', ", "),
        case.replace("mpc.", "").replace("function mpc", "function [baseMVA, bus, gen, branch, gencost]"),
        case.replace("450\t200", "450 ... wrapped\n200") + "%{\nmpc.gen = [];\n%}\n",
        widened(&case)
            .replace("3\t0.004\t5.3\t500\t0", "4 0 0.004 5.3 500")
            .replace("2\t0\t0\t3\t0\t1\t0\t0", "1 0 0 2 0 0 9 9"),
        case.replace("-25", "-25e3").replace("999.5", "999500") + "mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) / 1e3;",
        case.replace("2\t0\t0\t99\t-99\t1\t100\t0", "3 0 0 0 0 1 100 1"),
    ];
    ways.iter().for_each(|text| assert_eq!(answer(text), "975\n32945/4"));
    let outcome = run("solve --json", &case);
    assert!(outcome.err.starts_with("note: lines and losses are ignored") && outcome.out.contains("\"G4\""));
}

#[test]
fn what_a_case_holds_and_we_cannot_express_is_refused() {
    let case = case_text("power/three-units.m");
    let with = |old, new| case.replacen(old, new, 1);
    assert_refusals(&[
        (with("2\t2000", "1\t2000"), "line 28, column 2: generator G2 (row 2) has a piecewise linear cost"),
        (
            widened(&case).replace("3\t0.009\t5.8\t200\t0", "4 1e-6 0.009 5.8 200"),
            "generator G4 (row 4) has a cost with P^3",
        ),
        (with("100\t0\t500", "100\t1\t500"), "generator G3 (row 3) has a negative minimum"),
        (with("0.006", "-0.006"), "expected the quadratic coefficient of generator G2, found \"-0.006\""),
        (with("999.5\t", ""), "expected 13 numbers on this line for row 2 of mpc.bus, found 12"),
        (with("\t200;\n]", ";\n]"), "expected 7 numbers on this line for row 4 of mpc.gencost, found 6"),
        (
            with("\t2\t3000\t0\t3\t0.009\t5.8\t200;\n", ""),
            "a row of mpc.gencost for each of the 4 rows of mpc.gen, or one more for each one's reactive power, found 3",
        ),
        (with("mpc.gencost", "mpc.other"), "expected the matrix mpc.gencost"),
        (case[..case.find("5.8").unwrap()].to_owned(), "expected the matrix mpc.gencost"),
        (case.clone() + "mpc.gen(1, 9) = 5;", "\"mpc.gen(1, 9) = 5\" changes the case by code"),
        (case.clone() + "if true, mpc = scale_load(2, mpc); end", "changes the case by code"),
    ]);
}

#[test]
fn json_version_2_reads_whole_and_is_written_only_when_needed() {
    let text = frozen("instance-v2.json");
    assert_eq!(run("convert --to json", &text).out, text);
    assert_eq!(answer(&text), "400\n1139101/375");
    assert!(run("convert --to json", frozen("instance-v1.json")).out.contains("\"version\": 1,"));
    assert!(run("convert --to json", "c1,Pmax\n1,2\ndemand = 1").out.contains("\"version\": 1,"));
}

#[test]
fn the_text_form_is_refused_rather_than_lossy() {
    let outcome = run("convert --to text", TABLE);
    assert_eq!((outcome.code, outcome.out.as_str()), (2, ""));
    assert_eq!(outcome.err, "error: the text form has no place for minimums or fixed costs; use the JSON form\n");
    let instance: Instance = TABLE.parse().unwrap();
    assert_eq!(instance.to_string().parse(), Ok(instance));
}

#[test]
fn minimums_that_do_not_fit_are_named_with_the_excess() {
    let json = |paths: &str| {
        let brewery = r#"{"a": 1, "b": 0, "c": 5, "min": 2}"#;
        format!(
            r#"{{"breweries": [{brewery}, {brewery}, {brewery}], "stores": [{{"d": 9}}, {{"d": 3.5}}], "paths": [{paths}]}}"#
        )
    };
    assert_refusals(&[
        (json("[1, 2], [2, 1], [3, 2]"), "breweries 1, 3 must make 4, which is 0.5 more than the stores in reach"),
        (json("[1, 1], [3, 1]"), "brewery 2 must make 2, which is 2 more"),
    ]);
}

#[test]
fn nothing_beside_a_table_changes_the_problem_unseen() {
    let table = "name,c1,Pmax\nA,10,100\nB,20,100\n";
    let with = |line: &str| format!("{table}{line}\ndemand = 150");
    let values = ["fuel price = 1.1", "Losses: 25", "Ploss = 0.00003P1^2", "PL = 0.0002 P"];
    for line in values {
        assert!(refusal(&with(line)).starts_with("line 4, column 1"), "{line}");
        assert!(refusal(&with(line)).contains("may change the answer"), "{line}");
        assert_eq!(answer(&with(&format!("# {line}"))), "150\n2000/1");
    }
    assert_eq!(answer(&with("Average,15,100")), "150\n2000/1");
    let titles = ["Table 3: fuel costs", "**Problem 2**", "Fuel analysis 2024", "Fuel data for a load of 150 MW"];
    for title in titles.into_iter().chain(["Marginal costs, with losses ignored"]) {
        assert_eq!(answer(&format!("{title}\n{}", with(""))), "150\n2000/1");
    }
    assert!(refusal("name,c1,Pmin,Pmax\nA,10,0,100\n,,0,100\ndemand = 5").starts_with("line 3"));
    assert_eq!(answer("name,c1,Pmax,Available\nA,10,100,no\nB,20,100,yes\ndemand = 50"), "50\n1000/1");

    let lettered = |line| format!("a ($/h),b ($/MWh),c ($/MW^2h),Pmax\n5,2,1,9\ndemand = 3\ncost = {line}");
    assert_eq!(answer(&lettered("a + b*P + c*P^2")), "3\n20/1");
    assert!(refusal(&lettered("a*P^2 + b*P + c")).contains("another power of P"));
}

#[test]
fn a_textbook_table_of_heat_and_fuel_cost_is_read() {
    let table = "Unit,H (MBtu/h),Fuel cost ($/MBtu),Pmax\n1,5 + 2P + P^2,1.1,9\ndemand = 3";
    assert_eq!(answer(table), "3\n22/1");
    assert!(run("solve --json", table).out.contains(r#""name": "G1""#));
    assert!(refusal("name c1 Pmax\nUnit 1 10 100\ndemand = 5").contains("commas or tabs"));
}

#[test]
fn incremental_costs_are_integrated_where_they_are_called_so_and_otherwise_refused() {
    let column = |heading: &str, unit: &str| format!("{heading};Pmax\n20;1\n5+2P{unit};9\ndemand = 9");
    let line = |line: &str| format!("{line}\na,b,Pmax\n0,20,1\n2,5,9\ndemand = 9");
    let headings = ["Incremental cost", "Marginal cost ($/MWh)", "dC/dP", "IC", "微增率"];
    let lines = ["incremental cost = a*P + b", "dF/dP = b + aP", "IC = aP + b $/MWh"];
    for table in headings.map(|it| column(it, " Rs/MWh")).into_iter().chain(lines.map(line)) {
        assert_eq!(answer(&table), "9\n124/1", "{table}");
    }
    let hourly = |title: &str, heading: &str, cell: &str| format!("{title}\n{heading};Pmax\n{cell};9\ndemand = 9");
    let advice = "call its column or line \"incremental cost\"";
    assert_refusals(&[
        (hourly("", "Cost", "5+2P $/MWh"), advice),
        (hourly("", "Cost", "IC1 = 5+2P"), advice),
        (hourly("", "Cost ($/MWh)", "5+2P"), advice),
        (hourly("", "Cost function ($/MWh)", "5+2P"), advice),
        (hourly("Incremental fuel costs", "Cost", "5+2P"), advice),
        (line("cost ($/MWh) = a*P + b"), advice),
        (line("Incremental costs\ncost = a*P + b"), advice),
        ("dC/dP = b + 2cP\na,b,c,Pmax\n1,2,3,9\ndemand = 9".into(), "\"a\" may change the cost"),
        (column("IC", " $/kWh"), "expected a cost such as"),
    ]);
    assert_eq!(answer(&hourly("Equal incremental costs", "Cost", "(P+1)^2+P")), "9\n109/1");
}
