use super::{edit_text, round_text};
use crate::formats::read::read_body;
use crate::formats::{Cause, Given};
use crate::instance::Instance;

const TEXT: &str = "2 2\n1 0 5\n2 1 3\n4 6\n1 1\n0 1\n";

fn edited(text: &str, edit: &str) -> Result<String, String> {
    edit_text(text, &serde_json::from_str(edit).unwrap()).map_err(|error| error.cause.to_string())
}

#[test]
fn each_edit_changes_what_it_names() {
    let edits = [
        (r#"{"setBrewery": {"brewery": 2, "letter": "b", "value": " 7/3 "}}"#, "2 2\n1 0 5\n2 7/3 3\n4 6\n1 1\n0 1\n"),
        (r#"{"setStore": {"store": 1, "value": "0.50"}}"#, "2 2\n1 0 5\n2 1 3\n0.5 6\n1 1\n0 1\n"),
        (r#"{"removeBrewery": {"brewery": 1}}"#, "1 2\n2 1 3\n4 6\n0 1\n"),
        (r#"{"removeStore": {"store": 1}}"#, "2 1\n1 0 5\n2 1 3\n6\n1\n1\n"),
        (r#""addStore""#, "2 3\n1 0 5\n2 1 3\n4 6 3\n1 1 0\n0 1 0\n"),
        (r#"{"togglePath": {"brewery": 2, "store": 1}}"#, "2 2\n1 0 5\n2 1 3\n4 6\n1 1\n1 1\n"),
        (r#"{"togglePath": {"brewery": 1, "store": 1}}"#, "2 2\n1 0 5\n2 1 3\n4 6\n0 1\n0 1\n"),
    ];
    edits.into_iter().for_each(|(edit, text)| assert_eq!(edited(TEXT, edit).as_deref(), Ok(text)));
}

#[test]
fn words_and_an_old_answer_are_kept_as_comments() {
    let text = edited("Test 4\n1 1 # tiny\n1 0 1\n1\n1\n1\n1/1", r#""addBrewery""#);
    assert_eq!(text.as_deref(), Ok("# Test 4\n# tiny\n# 1 1/1\n2 1\n1 0 1\n1 0 3\n1\n1\n0\n"));
}

#[test]
fn an_edit_that_would_spoil_the_instance_is_refused() {
    assert!(edited(TEXT, r#"{"setStore": {"store": 1, "value": "-1"}}"#).unwrap_err().contains("negative"));
    let faults = [
        (r#"{"togglePath": {"brewery": 3, "store": 1}}"#, "there is no brewery 3"),
        (r#"{"togglePath": {"brewery": 1, "store": 2}}"#, "there is no store 2"),
        (r#"{"setFixed": {"brewery": 2, "value": "1"}}"#, "there is no brewery 2"),
        (r#"{"setStore": {"store": 2, "value": "1"}}"#, "there is no store 2"),
        (
            r#"{"setBrewery": {"brewery": 1, "letter": "d", "value": "1"}}"#,
            "a brewery has the values a, b and c, and no d",
        ),
        (r#"{"removeBrewery": {"brewery": 1}}"#, "an instance needs at least one brewery"),
        (r#"{"removeStore": {"store": 1}}"#, "an instance needs at least one store"),
    ];
    for (edit, fault) in faults {
        assert_eq!(edited("1 1 1 1 1 1 1", edit), Err(format!("this change cannot be made: {fault}")));
    }
}

const TABLE: &str = "Plant\nname;c2;c1;Pmax;bus\nA;0,5;2;10;7\nB;1;3;20;8\ndemand = 12 MW\n";
const CASE: &str = include_str!("../../../tests/cases/power/three-units.m");

fn set(what: &str, brewery: usize, value: &str) -> String {
    match what {
        "a" | "b" | "c" => {
            format!(r#"{{"setBrewery": {{"brewery": {brewery}, "letter": "{what}", "value": "{value}"}}}}"#)
        }
        "d" => format!(r#"{{"setStore": {{"store": 1, "value": "{value}"}}}}"#),
        _ => format!(r#"{{"set{what}": {{"brewery": {brewery}, "value": "{value}"}}}}"#),
    }
}

#[test]
fn a_number_changes_in_its_place_in_every_form() {
    let json = r#"{"breweries": [{"c": 2, "b": 0, "a": 1, "min": 1}], "stores": [{"d": 3}], "paths": [[1, 1]]}"#;
    let formulas = "cost,Pmax\n5+2P,9\ndemand,4";
    let priced = "cost = fuel*(a + b*P)\na b fuel Pmax\n1 2 4 9\ndemand = 4";
    let changes = [
        ("Test\n1 1 # tiny\nB: 1,0,1\n1\n1", set("b", 1, "5"), "1,0,1", "1,5,1"),
        (json, set("Minimum", 1, "0.5"), r#""min": 1"#, r#""min": "0.5""#),
        (json, set("d", 1, "4"), r#""d": 3"#, r#""d": 4"#),
        (TABLE, set("a", 2, "0.25"), "B;1;", "B;0,25;"),
        (TABLE, set("d", 1, "7.5"), "12 MW", "7,5 MW"),
        (TABLE, set("Minimum", 2, "4"), "bus\nA;0,5;2;10;7\nB;1;3;20;8", "bus;Pmin\nA;0,5;2;10;7;0\nB;1;3;20;8;4"),
        (TABLE, set("Fixed", 1, "4"), "bus\nA;0,5;2;10;7\nB;1;3;20;8", "bus;c0\nA;0,5;2;10;7;4\nB;1;3;20;8;0"),
        (TABLE, r#""addBrewery""#.into(), "8\n", "8\nG3;1;3;20;\n"),
        (TABLE, r#"{"removeBrewery": {"brewery": 1}}"#.into(), "A;0,5;2;10;7\n", ""),
        (formulas, set("a", 1, "1/3"), "5+2P", "5+2*P+1/3*P^2"),
        ("IC,Pmax\n5+2P,9\ndemand,4", set("a", 1, "3"), "5+2P", "5+6*P"),
        (priced, set("b", 1, "10"), "1 2 4", "1 2.5 4"),
        (priced, set("a", 1, "3"), ")\na b fuel Pmax\n1 2 4 9", ") + c2*P^2\na b fuel Pmax c2\n1 2 4 9 3"),
        (CASE, set("b", 3, "6"), "5.8", "6"),
        (CASE, set("Minimum", 2, "160"), "350\t150", "350\t160"),
        (CASE, set("d", 1, "900"), "mpc.bus = [", "demand = 900;\nmpc.bus = ["),
        (CASE, r#"{"removeBrewery": {"brewery": 1}}"#.into(), "1\t450", "0\t450"),
    ];
    for (text, edit, old, new) in changes {
        assert!(text.contains(old));
        assert_eq!(edited(text, &edit), Ok(text.replacen(old, new, 1)), "{edit}");
    }
}

#[test]
fn a_case_gains_a_row_in_both_matrices() {
    let gens = CASE.replacen("225\t100;\n", "225\t100;\n\t2\t0\t0\t99\t-99\t1\t100\t1\t225\t0;\n", 1);
    let both = gens.replacen("5.8\t200;\n", "5.8\t200;\n\t2\t3000\t0\t3\t0.009\t5.8\t200;\n", 1);
    assert_eq!(edited(CASE, r#""addBrewery""#), Ok(both));
}

#[test]
fn a_sheet_stays_a_sheet() {
    let sheet = "Depots\nname;a;b;c;East;West\nMill;0,5;0;9;yes;\nForge;2;0;9;;1\ncapacity;;;;1;3\n";
    let in_place = [
        (set("a", 2, "2.5"), ("Forge;2", "Forge;2,5")),
        (set("d", 1, "7"), (";1;3", ";7;3")),
        (r#"{"togglePath": {"brewery": 1, "store": 2}}"#.into(), ("yes;", "yes;x")),
        (r#"{"togglePath": {"brewery": 1, "store": 1}}"#.into(), ("yes;", ";")),
    ];
    for (edit, (old, new)) in in_place {
        assert_eq!(edited(sheet, &edit), Ok(sheet.replace(old, new)));
    }
    for (edit, size) in [
        (r#""addStore""#, (2, 3)),
        (r#""addBrewery""#, (3, 2)),
        (r#"{"removeBrewery": {"brewery": 2}}"#, (1, 2)),
        (r#"{"removeStore": {"store": 2}}"#, (2, 1)),
    ] {
        let text = edited(sheet, edit).unwrap();
        let instance: Instance = text.parse().unwrap();
        assert_eq!((instance.breweries().len(), instance.stores().len()), size);
        assert!(text.starts_with("name,a,b,c,East") && text.contains("\nMill,") && text.contains("# Depots"), "{text}");
    }
}

#[test]
fn what_a_form_cannot_hold_turns_it_into_json_and_loses_nothing() {
    let with_minimum = edited(&format!("# mine\n{TEXT}"), &set("Minimum", 1, "2")).unwrap();
    assert!(with_minimum.starts_with("# mine\n{\n  \"version\": 2,\n  \"breweries\""), "{with_minimum}");
    assert!(with_minimum.contains(r#"{"a": 1, "b": 0, "c": 5, "min": 2}"#));
    for (text, name) in [(TABLE, "A"), (CASE, "G1")] {
        let twice = edited(&edited(text, r#""addStore""#).unwrap(), r#""addBrewery""#).unwrap();
        let reading = crate::formats::read(&twice).unwrap();
        assert!(reading.is_dispatch && reading.instance.stores().len() == 2);
        assert_eq!(reading.instance.breweries()[0].name.as_deref(), Some(name));
        assert!(text.lines().all(|line| twice.contains(line)));
    }
}

#[test]
fn an_edit_may_not_break_the_minimums() {
    let refusal = |text, edit: String| edited(text, &edit).unwrap_err();
    assert_eq!(refusal(TEXT, set("Minimum", 2, "4")), "brewery 2 has a minimum of 4, above its cap of 3");
    assert!(refusal(TEXT, set("Fixed", 2, "-1")).contains("at the minimums is -1"));
    assert!(refusal(CASE, set("d", 1, "400")).contains("50 MW more than the demand"));
    assert!(refusal(CASE, r#"{"togglePath": {"brewery": 1, "store": 1}}"#.into()).contains("G1 must make 200 MW"));
    assert!(refusal(TABLE, set("c", 1, "-1")).starts_with("expected the maximum output of generator A"));
}

#[test]
fn the_rounding_that_is_offered_fits_and_one_more_digit_does_not() {
    let row =
        |i: u64| format!("0.00{},2.123456789,100\n", 10u64.pow(16) + i.pow(3) * 1_234_567_891 % 10u64.pow(16) + i);
    let text = format!("c2,c1,Pmax\n{}demand = 500.123456789", (300..800).map(row).collect::<String>());
    let refusal = *crate::formats::read(&text).unwrap_err().cause;
    let Cause::Excess(crate::instance::Excess::Arithmetic { rounding: Some(mut rounding), .. }) = refusal else {
        panic!("{refusal}")
    };
    let rounded = round_text(&text).unwrap();
    assert_eq!(rounded.matches("2.123456789,100\n").count(), 500);
    let mut draft = read_body(&text, Given::default()).unwrap().0.draft;
    let mut finer = draft.clone();
    draft.round(rounding);
    assert_eq!(rounded.parse::<Instance>().unwrap().lists(), &draft);
    rounding.digits += 1;
    finer.round(rounding);
    assert!(Instance::new(finer).is_err());
}

#[test]
fn lists_and_matrices_change_in_place() {
    let lists = "c1 = [9, 8]\nPmax = [50, Inf]\ndemand = 60\n";
    let matrix = "m = [[9, 50],\n [8, 40]]\ncolumns = c1, Pmax\ndemand = 60\n";
    let equations = "C1 = 9P1 + P1² $/h\nC2 = 8P2\n5 ≤ P1 ≤ 50\ndemand = 60\n";
    let (add, remove) = (r#""addBrewery""#.to_owned(), r#"{"removeBrewery": {"brewery": 1}}"#.to_owned());
    let changes = [
        (lists, set("b", 2, "7.5"), "8]", "7.5]"),
        (lists, set("c", 2, "70"), "Inf", "70"),
        (lists, set("d", 1, "500"), "60", "500"),
        (lists, set("Minimum", 1, "5"), "60\n", "60\nPmin = [5, 0]\n"),
        (lists, add.clone(), "8]\nPmax = [50, Inf", "8, 8]\nPmax = [50, Inf, Inf"),
        (lists, remove.clone(), "9, 8]\nPmax = [50, ", "8]\nPmax = ["),
        (matrix, add, "40]", "40],\n [8, 40]"),
        (matrix, remove, "[9, 50],\n ", ""),
        (matrix, set("a", 1, "2"), "Pmax\ndemand = 60\n", "Pmax, c2\ndemand = 60\nc2 = [2, 0]\n"),
        (equations, set("d", 1, "70"), "60", "70"),
        ("c1,c0\n9,0\n8,0\ndemand = 6", set("c", 1, "4"), "c0\n9,0\n8,0", "c0,Pmax\n9,0,4\n8,0,Inf"),
    ];
    for (text, edit, old, new) in changes {
        assert_eq!(edited(text, &edit), Ok(text.replacen(old, new, 1)), "{edit}");
    }
}

#[test]
fn a_what_if_does_not_pass_a_proposal_off_as_certain() {
    for (text, edit) in
        [("C1 = 9P1\ndemand = 6", set("b", 1, "7")), ("c1 = [9, 8]\ndemand = 6", r#""addStore""#.into())]
    {
        assert!(edited(text, &edit).unwrap_err().contains("not confirmed yet"));
    }
}

#[test]
fn an_answer_is_written_into_a_text_that_need_not_read() {
    let columns = r#"{"setColumns": {"roles": ["c1", "Pmax", "-"]}}"#;
    let demand = r#"{"setDemand": {"value": "7.5"}}"#;
    let answers = [
        ("1 2 3\n4 5 6", columns, "1 2 3\n4 5 6\ncolumns = c1, Pmax, -\n"),
        ("columns = c1\n1 2 3", columns, "columns = c1, Pmax, -\n1 2 3"),
        ("cost = a*P\na,b,c\n1,2,3\n", columns, "# cost = a*P\na,b,c\n1,2,3\ncolumns = c1, Pmax, -\n"),
        ("1 2 3\n4 5 6\n", demand, "1 2 3\n4 5 6\ndemand = 7.5\n"),
        ("c1;Pmin\n0,5;5\nLoad: 2 MW", demand, "c1;Pmin\n0,5;5\nLoad: 7,5 MW"),
    ];
    answers.into_iter().for_each(|(text, edit, new)| assert_eq!(edited(text, edit).as_deref(), Ok(new)));
    assert!(edited(CASE, demand).unwrap().contains("demand = 7.5;\nmpc.bus = ["));
    assert!(edited(TABLE, r#"{"setDemand": {"value": "-1"}}"#).unwrap_err().contains("negative"));
}
