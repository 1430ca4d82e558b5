use std::path::Path;

use crate::support::{case_text, in_project, inputs_in, run_on};

fn assert_answers(folder: &Path) {
    for path in inputs_in(folder) {
        let outcome = run_on(&path);
        assert_eq!(outcome.out, std::fs::read_to_string(path.with_extension("ans")).unwrap(), "{path:?}");
        assert_eq!((outcome.code, outcome.err.as_str()), (0, ""));
    }
}

#[test]
fn edge_and_contest_cases_give_their_answers_byte_for_byte() {
    assert_answers(&in_project("tests/cases/edge"));
    assert_answers(&in_project("tests/cases/contest"));
}

#[test]
fn every_typed_case_gives_the_clean_answer() {
    for path in inputs_in(&in_project("tests/cases/typed")) {
        assert_eq!(run_on(&path).out, case_text("edge/sketch.ans"), "{path:?}");
    }
}

#[test]
fn every_refused_case_names_place_and_cause() {
    let messages = [
        ("empty", "line 1, column 1: expected n and m (how many breweries and stores), found the end of the text"),
        ("huge-exponent-line-2", "line 2, column 1: expected a of brewery 1, found \"1e999999999\", which has too"),
        ("huge-header-line-1", "line 1, column 1: expected at most 20000 breweries, found 4000000000"),
        ("letter-line-9", "line 9, column 7: expected d of store 4, found \"4O\", which is not a number"),
        ("long-line-11", "line 11, column 9: expected 4 numbers on this line for the paths of brewery 2, found 5"),
        (
            "matrix-entry-line-12",
            "line 12, column 3: expected 0 or 1 for the path from brewery 3 to store 2, found \"2\"",
        ),
        ("negative-line-3", "line 3, column 1: expected a of brewery 2, found \"-2\", which is negative"),
        ("short-line-4", "line 4, column 1: expected 3 numbers on this line for a, b and c of brewery 3, found 2"),
        ("truncated", "line 14, column 8: expected the paths of brewery 6, found the end of the text"),
        ("zero-denominator-line-2", "line 2, column 1: expected a of brewery 1, found \"1/0\", which divides by zero"),
    ];
    assert_eq!(inputs_in(&in_project("tests/cases/refused")).len(), messages.len());
    for (name, message) in messages {
        let outcome = run_on(&in_project(&format!("tests/cases/refused/{name}.in")));
        assert_eq!((outcome.code, outcome.out.as_str()), (2, ""));
        assert!(outcome.err.contains(message), "{}", outcome.err);
    }
}
