//! Exercises as they are pasted, and what is proposed for them.

use gensokyo::read;

use crate::support::{answer, case_text, frozen, refusal, run};

const COSTS: &str = "C1 = 120 + 9P1 + 0.01P1^2\nC2 = 90 + 8P2 + 0.02P2^2";

/// The rows without their names, and the demand.
fn proposed(text: &str) -> String {
    let table = read(text).unwrap_or_else(|error| panic!("{error} in {text:?}")).proposal().unwrap();
    let rows = table.lines().skip(1).map(|line| line.split_once([',', '=']).unwrap().1.trim());
    rows.collect::<Vec<_>>().join(" | ")
}

fn warnings(text: &str) -> String {
    read(text).unwrap().warnings().join("\n")
}

#[test]
fn equations_are_found_however_they_are_printed() {
    let firsts = [
        "C1 = 120 + 9P1 + 0.01P1^2 (4.1)",
        "C1 = 120 + 9P1 + 0.01P1^2 $/h ...... (4-1)",
        "C1 = 120 + 9 P1 +\n0.01 P1**2 [3]",
        "C1 = 120 + 9P1\n+ 0.01P1^2",
        "> **F1** = 120 + 9 × P1 + 0.01 x P1²",
        "F 1 (P 1 ) = 120 + 9 P 1 + 0.01 P 1 ^2",
        "C₁(P₁) = 120 + 9P₁ + 0.01P²₁",
        "C1 (PG1) = 120 + 9PG1 + 0.01P²G1",
        "Ca = 120 + 9*Pa + 0.01*Pa*Pa",
        r"$$F_{G1} = 120 + 9P_{G1} + 0.01P^{2}_{G1}\ \text{Rs/hr} \tag{1}$$",
        r"{F_1} = 120 + 9{P_1} + \frac{1}{100}P_1^2",
        r"\[ \begin{array}{ll} C_1 &= 120 + 9\,P_1 + 10^{-2} P_1^2 \\ \end{array} \]",
        "C1 = (60 + 4.5P1 + 0.005P1^2) (2)",
        "C1 = (120 + 9P1 + 0.01P1^2)     (2)",
        "C1 = 120 + 9P1 + 0.01(P1^2) (2)",
        "C1 = 120 + 9P1 + 2 (0.005) P1^2",
        "F1 = 120 + 9P$$_1$$ + 0.01P$$_1^2$$",
        "The plant has the cost F1 = (60 + 4.5P1 + 0.005P1^2)*2 per hour.",
        "H1 = 60 + 4.5P1 + 0.005P1^2 MBtu/h. The cost of fuel is $2/MBtu.",
        "耗量特性为F1=120+9P1+0.01P1²（吨/小时）。",
    ];
    for first in firsts {
        assert_eq!(proposed(&format!("{first}\ndemand = 180")), "0.01,9,120,0,Inf | 180", "{first}");
    }
}

#[test]
fn a_slope_is_not_taken_for_a_cost() {
    let lefts =
        ["C1'(P1)", "C'1", "F′_1", "dC1/dP1", "∂F1/∂P1", "dF1(P1)/dP1", "IC1", "MC(PG1)", "λ1", "IC1 = dC1/dP1"];
    for left in lefts {
        assert_eq!(proposed(&format!("{left} = 12 + 0.2P1\ndemand = 9")), "0.1,12,0,0,Inf | 9", "{left}");
    }
    assert_eq!(proposed("C1 = 12 + 0.2P1 Rs/MWh\ndemand = 9"), "0.1,12,0,0,Inf | 9");
    for left in ["C1''(P1)", "d2C1/dP1^2", "dC1/dP2", "2C1", "C1/P1", "ΔC1", "Average cost", "E1", "C1 + C3"] {
        assert!(read(&format!("{left} = 12 + 0.2P1\nC2 = 9P2\ndemand = 9")).is_err(), "{left}");
    }
    assert_eq!(proposed(&format!("{COSTS}\ndC1/dP1 = 9 + 0.02P1\nload: 9")), proposed(&format!("{COSTS}\nload: 9")));
}

#[test]
fn limits_are_found_in_words_and_go_to_their_generators() {
    let (same, own) = (["20,150", "20,150"], ["20,150", "10,120"]);
    let sayings = [
        ("The minimum output of each unit is 20 MW and the maximum output is 150 MW.", same),
        ("The maximum and minimum loads on each unit are 150 MW and 20 MW respectively.", same),
        ("Both units have limits of [20 MW, 150 MW].", same),
        ("They can't run below 20 MW or above 150 MW.", same),
        ("Two 150 MW thermal plants must each make at least 20 MW.", same),
        ("Units 1 and 2 run between 20 and 150 MW.", same),
        ("每台机组的最大出力为150MW，最小出力为20MW。", same),
        ("Each makes no less than 20 MW and no more than 150 MW.", same),
        ("The limits are 20 to 150 MW for units 1 and 2.", same),
        ("Unit 1 and unit 2 run between 20 and 150 MW.", same),
        ("Unit 2\nMinimum: 10 MW\nMaximum: 120 MW\nUnit 1\nThe minimum is 20 MW.\nThe maximum is 150 MW.", own),
        ("Unit 1: 20-150 MW\nUnit 2: 10 to 120 MW", own),
        ("The minimums, lower limits, are 20 and 10 MW. The capacities are 150 MW and 120 MW.", own),
        ("The limits are 10 to 120 MW for unit 2 and 20 to 150 MW for unit 1.", own),
        ("P1,min = 20, P_1^{\\max} = 150, Pmin2 = 10 MW, P2(max) = 120", own),
        ("Unit Pmin Pmax\n2 10 120\n1 20 150", own),
        ("Pmin = [20 10]; Pmax = [150 120];", own),
    ];
    for (saying, [one, other]) in sayings {
        let expected = format!("0.01,9,120,{one} | 0.02,8,90,{other} | 180");
        assert_eq!(proposed(&format!("{COSTS}\n{saying}\ndemand = 180")), expected, "{saying}");
    }
    let sections = "Unit 1\nMax output = 150 MW\nC = 9P\nUnit 2\nMax output = 120 MW\nC = 8P\ndemand = 180";
    assert_eq!(proposed(sections), "0,9,0,0,150 | 0,8,0,0,120 | 180");
}

#[test]
fn a_limit_is_not_given_to_those_it_is_not_said_of() {
    let named = "Gas: C = 9P\nCoal: C = 8P\nThe gas unit has a maximum of 100 MW.\ndemand = 5";
    assert_eq!(proposed(named), "0,9,0,0,100 | 0,8,0,0,Inf | 5");
    for saying in ["The plant has a capacity of 300 MW.", "Units 1 and 2 have a maximum of 300 MW."] {
        let text = format!("C1 = 9P1\nC2 = 8P2\nC3 = 7P3\n{saying}\ndemand = 5");
        assert!(!proposed(&text).contains("300") && warnings(&text).contains("is left out"), "{saying}");
    }
}

#[test]
fn prices_of_fuel_go_in_order() {
    for prices in ["2 and 3 $/MBtu", "2 $/MBtu and 3 $/MBtu respectively", "2 $/MBtu and 3 $/MBtu for units 1 and 2"] {
        let text = format!("H1 = 9P1 MBtu/h\nH2 = 8P2 MBtu/h\nFuel costs {prices}.\ndemand = 5");
        assert_eq!(proposed(&text), "0,18,0,0,Inf | 0,24,0,0,Inf | 5", "{prices}");
    }
}

#[test]
fn a_table_of_formulas_minds_what_they_are_called() {
    assert_eq!(answer("name,C'(P)\nA,12 + 0.2P\ndemand = 10"), "10\n130/1");
    assert!(read("name,C''(P)\nA,12 + 0.2P\ndemand = 10").is_err());
    let is_proposal =
        |name| read(&format!("name,cost,Pmax\nA,{name} = 12 + 2P,40\ndemand = 10")).unwrap().proposal().is_some();
    assert_eq!(["C1(P1)", "F_1", "Cost", "AC", "\\dot{C}"].map(is_proposal), [false, false, false, true, true]);
}

#[test]
fn a_sum_may_be_rounded_as_a_spreadsheet_would() {
    let sums = [("A,1,100.1\nB,1,200.2", ",2,300.29999999999995"), ("A,1,3.34\nB,1,3.34\nC,1,3.34", ",3,10.01")];
    for (rows, sum) in sums {
        let with = |sum| answer(&format!("name,c1,Pmax\n{rows}\n{sum}\ndemand = 2000"));
        assert_eq!(with(sum), with(""), "{rows}");
    }
}

#[test]
fn the_demand_is_found_in_a_sentence() {
    let sayings = [
        "The total load, P_D, is 180 MW.",
        "Find the schedule for 180 MW of load, neglecting losses.",
        "Find P1 and P2 for a load of 180 MW.",
        "Find the output of unit 2 when the load is 180 MW.",
        "Unit 1 has a load of 70 MW, and the demand is 180 MW.",
        "求1号机组的出力，负荷为180MW。",
        "How should they share 180 MW?",
        "P1 + P2 = PD = 180",
        "What is the most economic way to run them if the load is 180 MW?",
        "The total demand for power is 180.",
        "For 180 MW of load the minimum cost is at\nP1 = 80 MW and P2 = 100 MW",
        "若總負載需求為 180 MW，求最佳分配。",
        "Solve for loads of (a) 180 MW and (b) 250 MW.",
        "The load on unit 1 is 70 MW. The total demand is 180 MW. It then rises by 10 MW.",
    ];
    for saying in sayings {
        assert!(proposed(&format!("{COSTS}\n{saying}")).ends_with("Inf | 0.02,8,90,0,Inf | 180"), "{saying}");
    }
    assert_eq!(proposed("name,c1\nA,9\nThe load is 180 MW."), "0,9,0,0,Inf | 180");
    for saying in [
        "The load varies from 40 to 250 MW.",
        "The load is 2 GW.",
        "Losses are 20 MW.",
        "The loads are 40 MW and 150 MW.",
    ] {
        assert!(refusal(&format!("{COSTS}\n{saying}")).contains("the demand is missing"), "{saying}");
    }
}

#[test]
fn a_number_that_is_not_used_is_a_doubt() {
    assert!(warnings(&format!("{COSTS} for loads of 180 MW or 250 MW")).contains("\"250 MW\" is left out"));
    assert!(
        warnings(&format!("{COSTS}. The load is 180 MW, and the losses are 5 MW.")).contains("no place for losses")
    );
    assert!(warnings(&format!("{COSTS}. The load is 180 MW, and unit 2 is offline.")).contains("unit 2 is offline"));
    assert!(warnings("C1 = 9P1, P1 <= 1.400\ndemand = 1").contains("may set thousands apart"));
}

#[test]
fn the_obstacle_is_named() {
    let obstacles = [
        (r"C1 = 9P1, and the loss is $P_L = 0.0005P_1^2$", "no place for losses"),
        ("C1 = 9P1 for P1 <= 50, 30P1 - 1000 for P1 > 50", "piecewise"),
        ("IC1 = 20, 0 <= P1 <= 50\nIC1 = 30, 50 <= P1 <= 90", "piecewise"),
        ("C1 = 9P1 + |300 sin(0.03(100 - P1))|", "valve-point"),
        ("C1 = 9P1 + 0.001P1³", "P^3"),
        ("C1 = 9P1 + 0.01P1 2", "lost its raised 2"),
        ("C1 = 9P1 + kP1^2", "expected a cost such as"),
        ("C1 = 9 + 2P1\nThese are incremental costs.", "one more MW"),
        ("ppc[\"gencost\"] = array([\n[2, 0, 0, 3, 0.11, 5, 150]\n])", "a PYPOWER case is not read"),
        ("C1 = 9P1 + 2k", "expected a cost such as"),
        ("C1 = 0.02 + 9P1 $/kWh", "expected a cost such as"),
        ("C1 = 9P1, P1 <= 2 GW", "may change the answer"),
        ("C1 = 9P1\nC2 = 8P2\nP1 <= 2P2", "may change the answer"),
    ];
    for (text, words) in obstacles {
        let found = refusal(&format!("{text}\ndemand = 10"));
        assert!(found.contains(words), "{text}\ngave: {found}");
    }
}

#[test]
fn only_what_was_read_for_certain_is_no_proposal() {
    let plain = "name,c1,Pmax\nA,9,50\nB,8,70\ndemand = 60";
    for text in [plain, &case_text("power/three-units.m"), &read(plain).unwrap().instance.to_json(), "1 1 1 1 1 1 1"] {
        assert_eq!(read(text).unwrap().proposal(), None, "{text}");
        assert!(!run("", text).err.contains("read as"));
    }
    let buses = "Unit,c1,c0\n1,9,0\n2,8,0\nBus,Pmin,Pmax\n2,0,50\n1,0,70\ndemand = 60";
    let joined = "name,c1\nA,9\nB,8\nname,Pmax\nB,70\nA,50\ndemand = 60";
    for text in [joined, buses, &format!("{plain}\nB is slow"), "c1 = [9 8]\nPmax = [50 70]\nPd = 60"] {
        assert_eq!(proposed(text), "0,9,0,0,50 | 0,8,0,0,70 | 60");
    }
}

#[test]
fn the_command_shows_a_proposal_and_converts_it() {
    let text = format!("{COSTS}\nP1 <= 150\ndemand = 180");
    let table = "name,c2,c1,c0,Pmin,Pmax\nG1,0.01,9,120,0,150\nG2,0.02,8,90,0,Inf\ndemand = 180\n";
    let outcome = run("", &text);
    assert_eq!((outcome.code, outcome.out.trim()), (0, &*answer(table)));
    assert!(outcome.err.ends_with(&format!("note: read as\n{table}")), "{}", outcome.err);
    assert_eq!(run("convert --to table", &text).out, table);
}

#[test]
fn no_maximum_stays_none_in_json() {
    let table = "name,c1,Pmax\nA,9,Inf\nB,8,5\ndemand = 10";
    let json = run("convert --to json", table).out;
    assert_eq!(json, frozen("instance-v3.json"));
    assert_eq!(run("--demand 500", &json).out, "500\n4495/1\n");
    assert_eq!(run("convert --to json", &json).out, json);
}

#[test]
fn a_name_may_have_a_number_sign() {
    let text = "name,c1,Pmax\nA,20,100\nB,30,100\nHydro #1,50,200\ndemand = 300";
    assert!(warnings(text).contains("keep = Hydro #1"));
    assert_eq!(warnings(&format!("{text}\nkeep = Hydro #1")), "");
    let table = read("Unit #1: C = 9P # cheap\nUnit # 2: C = 10P\ndemand = 1").unwrap().proposal().unwrap();
    assert!(table.contains("\"Unit #1\",0,9,") && table.contains("\"Unit # 2\",0,10,"), "{table}");
}
