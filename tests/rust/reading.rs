use gensokyo::Instance;

use crate::support::{answer, case_text, in_project, inputs_in, refusal, run, run_on};

const CLEAN: &str = "2 2\n1 0 5\n0.5 1 5\n2 3\n1 1\n1 0\n";

fn assert_reads_as_clean(text: &str) {
    assert_eq!(text.parse::<Instance>(), CLEAN.parse(), "{text:?}");
}

fn assert_refused(text: &str, message: &str) {
    let found = refusal(text);
    assert!(found.starts_with(message), "{text:?} gave: {found}");
}

#[test]
fn any_separator_and_any_line_end_will_do() {
    for separator in ["\t", ",", ", ", ";", " | ", "\u{A0}", "\u{3000}", "，", "、", "\u{2009}\u{200B}", "\",\""] {
        for line_end in ["\n", "\r\n", "\r", " \n\n", "\u{2028}"] {
            let is_comma_beside_space = matches!(separator, "," | "，" | "、" | "\",\"") && line_end == "\u{2028}";
            if !is_comma_beside_space {
                assert_reads_as_clean(&CLEAN.replace(' ', separator).replace('\n', line_end));
            }
        }
    }
}

#[test]
fn words_around_the_numbers_are_skipped() {
    assert_reads_as_clean(
        "Sample Input 1\n~~~\n2 2 // size\na b c\n1 0 5\n1/2 1 5\n\nStores: 2 3\nPaths\n1 1\n1 0\n~~~\nThanks!",
    );
    assert_reads_as_clean("sep=;\n2;2;\nB1: 1;0;5\nB2: .5;1;5\n2;3;\n1.0;1e0;\n1;0.00;\n;;\n\x1A");
    assert_reads_as_clean("| 2 | 2 |\n|---|---|\n| 1 | 0 | 5 |\n| ０．５ | +1 | 5 |\n| 2 | 3 |\n| １１ |\n| 10 |");
    assert_reads_as_clean("输入：2 2 1 0 5 0.5 1 5 2 3 11 10");
}

#[test]
fn a_plain_row_of_any_length_reads_as_it_does_with_tabs() {
    for stores in 1..=10 {
        let text = |row: &str| format!("1 {stores}\n1 0 5\n{}\n{row} \n", "2 ".repeat(stores));
        for store in 0..stores {
            let row =
                |entry| (0..stores).map(|j| if j == store { entry } else { ["0", "1"][j % 3 / 2] }).collect::<Vec<_>>();
            assert_eq!(
                text(&row("1").join(" ")).parse::<Instance>().unwrap(),
                text(&row("1.0").join("\t")).parse().unwrap()
            );
            assert!(refusal(&text(&row("3").join(" "))).contains(&format!("to store {}, found", store + 1)));
        }
    }
}

#[test]
fn lines_may_be_joined_or_wrapped() {
    assert_reads_as_clean(&CLEAN.replace(' ', "\n"));
    assert_reads_as_clean("2 2\n1 0 5 0.5 1 5 2 3 1 1 1 0");
    assert_reads_as_clean("2 2\n1 0 5\n0.5 1 5\n2\n3\n1 1 1 0");
    assert_reads_as_clean("2 2 1 0\n5 0.5 1 5\n2 3 1 1\n1 0");
}

#[test]
fn a_short_line_is_blamed_even_when_something_makes_up_for_it() {
    assert_refused("2 2\n1 0\n0.5 1 5 5\n2 3\n1 1\n1 0", "line 2, column 1: expected 3 numbers");
    assert_refused("2 2\n1 0 5\n0.5 1 5\n2 3\n1 1\n1\n1\n2/3", "line 6, column 1: expected 2 numbers");
    assert_refused("2 2 3\n1 0 5\n0.5 1 5\n2 3\n1 1\n1 0", "line 1, column 5: expected 2 numbers");
    assert_refused(
        "2 3\n1 0 5\n0.5 1 5\n2 3 1\n110\n10",
        "line 6, column 1: expected 3 numbers on this line for the paths",
    );
}

#[test]
fn a_mistyped_record_is_not_taken_for_a_heading_or_an_answer() {
    assert_refused(
        "2 2\nl 0 5\n0.5 1 5\n2 3\n1 1\n1 0",
        "line 2, column 1: expected a, b and c of brewery 1, found \"l 0 5\"",
    );
    assert_refused("2 2\n1 0 5\n0.5 1 5\n2 3\n1 1\noops\n1 0", "line 6, column 1: expected the paths of brewery 2");
    assert_refused(&format!("{CLEAN}0 1\n"), "line 7, column 1: expected the end of the instance");
    assert_refused(
        "1 1\nc b a\n9 0 1\n1\n1",
        "line 2, column 1: expected columns in the order a, b, c, found the heading",
    );
    assert_refused(&CLEAN.repeat(2), "line 7, column 1: a second instance starts here");
    assert_refused("0 1\n5", "line 1, column 1: expected a whole number of at least 1 for n");
}

#[test]
fn a_heading_that_may_name_the_columns_otherwise_is_refused_wherever_it_stands() {
    for path in inputs_in(&in_project("tests/cases/headed")) {
        assert!(run_on(&path).err.contains("found the heading"), "{path:?}");
    }
    let over_breweries = |heading: &str| CLEAN.replacen('\n', &format!("\n{heading}\n"), 1);
    let known = [
        "# each line is c, b, a",
        "# columns (c b a)",
        "C B A",
        "容量 一次项 二次项",
        "Kapazität;linear;quadratisch",
        "мощность линейный квадратичный",
        "max output  linear cost  quadratic cost",
        "a($/h) b($/MWh) c($/MW²h)",
        "α β γ",
        "c2 c1 c0",
    ];
    for heading in known {
        for text in [format!("{heading}\n{CLEAN}"), over_breweries(heading), format!("{CLEAN}{heading}")] {
            assert!(refusal(&text).contains("found the heading"), "{text}");
        }
    }
    let others = [
        over_breweries("Pmax mstari mraba"),
        CLEAN.replace("1 0 5", "1 0 5 # c b a"),
        CLEAN.replace("1 0 5", "c b a: 1 0 5"),
        "3 1\na: 1 1 1\nb: 0 0 0\nc: 5 5 5\n9\n1\n1\n1".to_owned(),
    ];
    others.iter().for_each(|text| assert!(refusal(text).contains("found the heading"), "{text}"));
    for text in
        [over_breweries("x y z"), over_breweries("uwezo mstari mraba"), format!("uwezo\tmstari\tmraba\n{CLEAN}")]
    {
        let outcome = run("", &text);
        assert_eq!((outcome.code, outcome.out.trim()), (0, &*answer(CLEAN)));
        assert!(outcome.err.contains("\nwarning: line ") && outcome.err.contains("are read as a, b, c"), "{text}");
    }
    for title in
        ["Sample Input", "a_i b_i c_i", "quadratic, linear, capacity", "# the two breweries", "# cost = b*x + a*x^2"]
    {
        assert_reads_as_clean(&over_breweries(title));
    }
    for title in ["Sample Input 1", "My first test", "# min cost max flow", "样例输入", "Demand: high"] {
        assert_reads_as_clean(&format!("{title}\n{CLEAN}"));
    }
    assert_reads_as_clean(&over_breweries("a b cap").replace("2 3", "Demand: 2 3"));
}

#[test]
fn a_comma_that_could_be_decimal_is_never_guessed() {
    for line in ["0,5 1 5", "0,5;1;5", "0,5\t1\t5", "0,5 1", "0,5,1,5", "０，５ 1 5"] {
        let found = refusal(&CLEAN.replace("0.5 1 5", line));
        assert!(found.starts_with("line 3, column 1:") && found.contains("decimal mark"), "{line}: {found}");
    }
    assert_refused(&CLEAN.replace("2 3", "1,000"), "line 4, column 1: expected a number, found \"1,000\"");
    assert_eq!(answer("1,2\n1,0,900\n1,200\n1,1"), "201\n40401/1");
    assert!(refusal("2,2\n1,0,5\n\"0,5\",1\n2,3\n1,1\n1,0").contains("decimal mark"));
}

#[test]
fn columns_count_characters_and_control_characters_are_not_echoed() {
    assert_refused("１　１\r\n１　😀x　１", "line 2, column 3: expected b of brewery 1, found \"😀x\"");
    assert_refused("1 1\n1 \x1B[2J 1", "line 2, column 3: expected b of brewery 1, found \"\u{FFFD}[2J\"");
}

#[test]
fn files_are_decoded_by_their_mark_or_by_what_fits() {
    let utf16 = |unit: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(unit).collect::<Vec<_>>();
    let marked = format!("\u{FEFF}样例\n{CLEAN}");
    let latin =
        [b"Entr\xE9e\n", &CLEAN.bytes().map(|it| if it == b' ' { 0xA0 } else { it }).collect::<Vec<_>>()[..]].concat();
    for bytes in [
        utf16(u16::to_be_bytes, &marked),
        utf16(u16::to_le_bytes, &marked[3..]),
        utf16(u16::to_be_bytes, &marked[3..]),
        utf16(u16::to_le_bytes, &format!("一\n{CLEAN}")),
        utf16(u16::to_le_bytes, CLEAN),
        utf16(u16::to_be_bytes, CLEAN),
        latin.clone(),
    ] {
        assert_eq!(run("", bytes).out.trim(), answer(CLEAN));
    }
    assert!(run("", latin).err.contains("read as Windows-1252"));
    assert!(run("", b"\x7FELF\x02\0\x06\0").err.contains("save it as plain text"));
}

#[test]
fn the_released_json_form_still_reads_whole() {
    let text = std::fs::read_to_string(in_project("tests/frozen/instance-v1.json")).unwrap();
    let instance: Instance = text.parse().unwrap();
    assert_eq!(instance.to_string(), "3 2\n0.001562 8.3886 450\n7/3 0 100\n0 9 2.5\n500 0.1\n1 0\n1 1\n0 1\n");
    let plan = gensokyo::solve(&instance).plan();
    assert_eq!(plan.breweries[0].name.as_deref(), Some("博丽神社 \"A\" <b>"));
    assert_eq!(plan.stores[1].name.as_deref(), Some("=1+1"));
    assert_eq!(instance.to_json().parse(), Ok(instance));
}

#[test]
fn json_errors_point_at_the_value() {
    let json =
        |brewery: &str, rest: &str| format!("{{\"breweries\": [\n{brewery}],\n\"stores\": [{{\"d\": 1}}],\n{rest}}}");
    let (good, paths) = (r#"{"a": 1, "b": 0, "c": 2}"#, r#""paths": [[1, 1]]"#);
    assert_eq!(answer(&format!("```json\n{}\n```", json(good, paths))), "1\n1/1");
    assert_eq!(answer(&json(good, r#""paths": [], "version": 1.0"#)), "0\n0/1");
    for pair in ["[1.0, 1e0]", r#"["1", " 1.0"]"#, "[ 1\n,1 ]"] {
        assert_eq!(answer(&json(good, &format!("\"paths\": [{pair}]"))), "1\n1/1");
    }
    assert_eq!(answer(&format!(r#"{{{paths}, "stores": [{{"\u0064": 1}}], "breweries": [{good}]}}"#)), "1\n1/1");
    let faults = [
        (json(good, r#""paths": [[1.5, 1]]"#), "line 4, column 11: expected a path such as [1, 2]"),
        (json(good, r#""paths": [[1, 1, 1]]"#), "line 4, column 11: expected a path such as [1, 2]"),
        (json(good, r#""paths": [[01, 1]]"#), "line 4, column 13: expected valid JSON"),
        (json(good, r#""paths": [[1, 1],]"#), "line 4, column 18: expected valid JSON"),
        (json(good, r#""version": 1"#), "line 1, column 1: expected the key \"paths\""),
        (json(r#"{"a": -1, "b": 0, "c": 2}"#, paths), "line 2, column 7: expected a of brewery 1, found \"-1\""),
        (json(r#"{"a": 1, "b": null, "c": 2}"#, paths), "line 2, column 15: expected b of brewery 1, found \"null\""),
        (json(r#"{"a": 1, "b": 0}"#, paths), "line 2, column 1: expected the key \"c\""),
        (json(r#"{"a": 1, "a": 0, "c": 2}"#, paths), "line 2, column 10: expected one of the keys name, a, b, c"),
        (json(r#"{"name": "\u001b", "a": 1, "b": 0, "c": 2}"#, paths), "line 2, column 10: expected a name"),
        (json("[1, 0, 2]", paths), "line 2, column 1: expected an object"),
        (json("", paths), "line 1, column 15: expected a list that is not empty"),
        (json(good, r#""paths": [[0, 1]]"#), "line 4, column 11: expected a path such as [1, 2]"),
        (json(good, r#""paths": [[1, 2]]"#), "line 4, column 11: expected a path such as [1, 2]"),
        (json(good, r#""paths": [], "version": 4"#), "line 4, column 25: expected format version 1, 2 or 3"),
        (json(good, r#""paths": [[1 1]]"#), "line 4, column 14: expected valid JSON"),
        (format!("{{\"paths\": {}", "[".repeat(200_000)), "line 1, column 200010: expected valid JSON"),
    ];
    faults.iter().for_each(|(text, message)| assert_refused(text, message));
}

#[test]
fn what_was_skipped_or_compared_goes_to_standard_error() {
    assert_eq!(
        run("", case_text("typed/comments.in")).err,
        "note: line 1: skipped \"# 7 breweries, 4 stores\"\nnote: line 10: skipped \"# capacities\"\n"
    );
    assert!(run("", case_text("typed/with-expected-output.in")).err.ends_with("it is right\n"));
    let wrong = run("", case_text("edge/sketch.in") + "12\n60/1\n");
    assert_eq!((wrong.code, wrong.out), (0, case_text("edge/sketch.ans")));
    assert!(wrong.err.ends_with("the cost is too high by 7/12\n"));
    assert!(run("", "#\n".repeat(9) + CLEAN).err.ends_with("skipped 4 more headings or comments\n"));
}

#[test]
fn whatever_follows_your_output_is_only_compared() {
    for output in ["12\n-5/3", "12 nan", "# debug\ndemand = 3\n{", "mpc.gen = [1]"] {
        let outcome = run("", format!("{CLEAN}Your output\n{output}"));
        assert_eq!((outcome.code, outcome.out.trim()), (0, &*answer(CLEAN)));
        assert!(outcome.err.starts_with("note: compared") && outcome.err.lines().count() == 1, "{}", outcome.err);
    }
}

#[test]
fn a_closing_fence_is_no_part_of_your_output() {
    assert!(run("", "```\n1 1\n1 0 2\n2\n1\nYour output\n2\n4/1\n```\n").err.ends_with("it is right\n"));
}

#[test]
fn a_given_demand_leaves_a_contest_instance_its_own_error() {
    assert!(run("--demand 2", "2 1\n1 0\n1 0 5\n3\n1\n1").err.starts_with("error: line 2"));
}
