//! Sheets with several stores, in and out.

use gensokyo::{Instance, read};

use crate::support::{answer, case_text, refusal, run};

const SHEET: &str = "name,a,b,c,East,West\nMill,1,0,9,x,x\nForge,2,0,9,,x\ncapacity,,,,1,3\n";
const ANSWER: &str = "4\n32/3";

fn as_table(text: &str) -> String {
    let outcome = run("convert --to table", text);
    assert_eq!(outcome.code, 0, "{}", outcome.err);
    outcome.out
}

#[test]
fn a_sheet_is_read_however_it_is_cut_and_marked() {
    for text in [
        SHEET.to_owned(),
        SHEET.replace('\n', ",fine\n").replacen("fine", "Remarks", 1),
        format!("Depots\n{}\n# a comment", SHEET.replace(',', "\t").replace("capacity", "Demand")),
        SHEET.replace(',', ";").replace(";1;3", ";1,0;3,00").replace("capacity", "容量"),
        "| who | a | b | c | A | B |\n|---|---|---|---|---|---|\n| Mill | 1 | 0 | 9 | ✓ | YES |\n| Forge | 2 | 0 | 9 | no | True |\n| **Capacity** | | | | 1 | 3 |".to_owned(),
        "name a b c East West\nMill 1 0 9 1 1\nForge 2 0 9 0 1\ncapacity 1 3".to_owned(),
        "Supplier,Zone 1,Zone 2,quadratic,linear,max\nMill,1,1,1,0,9\nForge,FALSE,1,2,0,Inf\ncapacity,1,3".to_owned(),
    ] {
        assert_eq!((answer(&text), read(&text).unwrap().warnings()), (ANSWER.to_owned(), vec![]), "{text}");
    }
    for title in ["Depots,spring,,,,", ",Cost,,,Depots,"] {
        assert_eq!(answer(&format!("{title}\n{SHEET}")), ANSWER);
    }
    assert!(run("", SHEET).err.contains("a, b and c are read as in the problem"));
}

#[test]
fn a_fault_gets_its_line_column_and_cause() {
    for (right, wrong, message) in [
        (
            ",,x",
            ",4.5,x",
            "line 3, column 13: expected x or nothing for the path to East, found \"4.5\"; paths have no costs",
        ),
        (",,x", ",maybe,x", "line 3, column 13: expected 1, x, ✓, yes or TRUE for a path to East"),
        ("Forge,2", "Forge,two", "line 3, column 7: expected the quadratic coefficient of Forge, found \"two\""),
        (",,x", ",,x,x", "line 3, column 1: expected 6 cells in this row"),
        ("Forge", "#2 Forge", "line 3, column 1: expected either a name or a comment"),
        ("capacity", "Limit", "line 4, column 13: expected a last row that is headed \"capacity\""),
        (",1,3", ",soon,3", "line 4, column 13: expected the capacity of East"),
        (",1,3", ",,3", "line 4, column 13: expected the capacity of East"),
        (",1,3", ",1,-3", "line 4, column 15: expected the capacity of West, found \"-3\", which is negative"),
        ("capacity,,,,1,3\n", "", "line 3, column 15: expected a last row that is headed \"capacity\""),
        (",1,3\n", ",1,3\nLate,1,0,9,x,x", "line 5, column 1: expected a row for each brewery"),
    ] {
        let found = refusal(&SHEET.replace(right, wrong));
        assert!(found.starts_with(message), "{found}");
    }
    assert!(refusal(&SHEET.replace("West", "B").replace(",1,3", ",1,")).contains("the capacity of B"));
    let transport = "From,East,West,Supply\nMill,4,6,100\nForge,5,3,80\nDemand,90,90,180";
    assert!(refusal(transport).contains("paths have no costs or limits"));
}

#[test]
fn a_table_of_generators_is_not_taken_for_one() {
    for text in [
        "name,c1,Pmax\nA,2,9\nB,3,9\ndemand,,12",
        "name,c1,Pmax\nA,2,9\nDemand,3,9\ndemand = 12",
        "unit,A,B\nc1,2,3\ncapacity,9,9\ndemand = 12",
    ] {
        assert_eq!(answer(text), "12\n27/1", "{text}");
    }
}

#[test]
fn any_instance_reads_back_from_its_sheet_the_same() {
    let names = [
        "007", "=1+1", "'=x", "capacity", "a,\\\"b", "{x}", "#1", "Total", "twin", "twin", "(B1)", "load = 5", "c",
        "甲",
    ];
    let named = |values: &str| names.map(|name| format!(r#"{{"name": "{name}", {values}}}"#)).join(",");
    let odd = format!(
        r#"{{"breweries": [{}], "stores": [{}], "paths": [[1, 2], [3, 1], [14, 14]]}}"#,
        named(r#""a": "1/3", "b": 1.125, "c": 9"#),
        named(r#""d": 1.100"#)
    );
    let lone = r#"{"breweries": [{"a": 1, "b": 0, "c": 1}], "stores": [{"d": 1}], "paths": []}"#.to_owned();
    let cases = ["contest/sample.in", "contest/uniform.in", "tables/reads-minimums.csv"].map(case_text);
    for text in cases.into_iter().chain([odd, lone]) {
        let sheet = as_table(&text);
        assert_eq!(sheet.parse::<Instance>().unwrap(), text.parse().unwrap(), "{sheet}");
        assert!(read(&sheet).unwrap().warnings().is_empty());
    }
    let generators =
        r#"{"breweries": [{"name": "007", "a": 1, "b": 0, "c": 1}], "stores": [{"d": 1}], "paths": [[1, 1]]}"#;
    assert_eq!(as_table(generators).parse::<Instance>().unwrap(), generators.parse().unwrap());
}

#[test]
fn a_sheet_may_have_two_thousand_stores_and_no_more() {
    let sheet = |stores: usize| {
        let headings: String = (0..stores).map(|j| format!(",Depot {j}")).collect();
        format!("name,a,b,c{headings}\nMill,1,0,9{}\ncapacity,,,{}", ",x".repeat(stores), ",1".repeat(stores))
    };
    assert_eq!(answer(&sheet(2000)), "9\n81/1");
    for stores in [2001, 9000] {
        assert!(refusal(&sheet(stores)).contains("at most 2000 stores in a sheet"));
    }
}

#[test]
fn the_plan_is_the_same_sheet_with_litres_in_it() {
    let rows = [
        r#"name,"East","'=West",total,spend"#,
        r#""Mill",1,1.66666666667,2.66666666667,7.11111111111"#,
        r#""Forge",,1.33333333333,1.33333333333,3.55555555556"#,
        "total,1,3,4,10.6666666667",
        "marginal cost,5.33333333333,5.33333333333,,",
    ];
    assert_eq!(run("solve --table", SHEET.replace("West", "'=West")).out, rows.join("\r\n") + "\r\n");
}

/// Gnumeric turns each of these into a value unless it has the apostrophe.
#[test]
fn names_and_fractions_are_no_values_to_a_spreadsheet() {
    for name in ["March 3", "TRUE", "1/2", "1e5", "12:30", "3 Sept 2026"] {
        let text = SHEET.replace("Mill,1", &format!("{name},1/3"));
        assert!(as_table(&text).contains(&format!("\n\"'{name}\",\"'1/3\",")), "{name}");
        assert!(run("solve --table", &text).out.contains(&format!("\n\"'{name}\",")), "{name}");
        assert_eq!(as_table(&text).parse::<Instance>().unwrap(), text.parse().unwrap());
    }
    for name in ["Depot 1", "E5", "May", "1号机组"] {
        assert!(as_table(&SHEET.replace("Mill", name)).contains(&format!("\n{name},")), "{name}");
    }
}
