//! Whatever the reader only placed is told as a guess, and what the text ties down is not.

use gensokyo::read;

use crate::support::{answer, in_project, refusal, run_on};

const COSTS: &str = "C1 = 300 + 7P1 + 0.004P1^2\nC2 = 250 + 8P2 + 0.005P2^2";

fn warnings(text: &str) -> String {
    read(text).unwrap_or_else(|error| panic!("{error} in {text:?}")).warnings().join("\n")
}

#[test]
fn no_doubtful_text_gets_another_answer_without_a_warning() {
    let paths = std::fs::read_dir(in_project("tests/cases/doubts")).unwrap().map(|entry| entry.unwrap().path());
    let inputs: Vec<_> = paths.filter(|path| path.extension().unwrap() != "ans").collect();
    assert_eq!(inputs.len(), 6);
    for path in inputs {
        assert!(run_on(&path).err.contains("warning:"), "{path:?}");
    }
}

#[test]
fn what_is_placed_by_order_or_by_a_pronoun_is_a_guess_with_its_words() {
    for (sentence, warning) in [
        (
            "Its maximum is 220 MW.",
            "the maximum of every generator is a guess, from the words \"Its maximum is 220 MW\"",
        ),
        ("Each runs between 20 and 400 MW.", "the minimum of every generator is a guess"),
        ("The second has a maximum of 220 MW.", "the maximum of G2 is a guess"),
        ("The maximums are 300 and 400 MW.", "300"),
        ("Unit 1 is off while the other has a maximum of 400 MW.", "the maximum of G1 is a guess"),
        ("All but unit 1 have a maximum of 400 MW.", "the maximum of G1 is a guess"),
        ("Unit 1 has a maximum of 50 MW less than unit 2 had before.", "is a guess"),
        ("P1max = 400. One of them is being repaired.", "\"One of them is being repaired\" is left out"),
        ("There are three units, and P1max = 400.", "\"There are three units"),
    ] {
        let found = warnings(&format!("{COSTS}\n{sentence}\nThe load is 300 MW."));
        assert!(found.contains(warning), "{sentence}: {found}");
    }
    for demand in ["The load is 300 MW per bus.", "The load is 300 MW, half of which is bought.", "They share 300 MW."]
    {
        assert!(warnings(&format!("{COSTS}\n{demand}")).contains("the demand is a guess"), "{demand}");
    }
}

#[test]
fn words_beside_a_statement_are_a_doubt() {
    for (text, words) in [
        (format!("{COSTS} (two such units)\ndemand = 300"), "two such units"),
        (format!("{COSTS}\nUnit 2 has a maximum of 50 MW more.\ndemand = 300"), "more"),
        (format!("{COSTS}（停运）\ndemand = 300"), "停运"),
        (format!("With unit 2 idle, the costs are {COSTS}\ndemand = 300"), "unit 2 idle"),
        (format!("某厂有三台机组，其成本为 {COSTS}\ndemand = 300"), "三台"),
        (format!("{COSTS}\nP1 <= 110 (same for P2)\ndemand = 300"), "same for P2"),
        (format!("{COSTS}\n总负荷为200MW，2号机组检修。"), "检修"),
        (format!("{COSTS}\nThe load is 200 MW, shared equally."), "equally"),
        (format!("{COSTS}\nSolve for half the load of 250 MW."), "half"),
        (format!("{COSTS}\nEach town has a load of 100 MW."), "the demand is a guess"),
        (format!("{COSTS}\n负荷增加200MW。"), "the demand is a guess"),
    ] {
        assert!(warnings(&text).contains(words), "{text}");
    }
}

#[test]
fn a_factor_is_not_taken_for_a_limit() {
    for limit in ["P2max = 2P1max", "P1min = 0.4 P1max", "P1 <= 2 P2", "P1 >= 0.6 PD"] {
        assert!(refusal(&format!("{COSTS}\nP1max = 150\n{limit}\ndemand = 200")).starts_with("line 4"), "{limit}");
    }
}

#[test]
fn what_is_named_is_no_guess() {
    for said in [
        "20 <= P1 <= 400, P2max = 150\nP1 + P2 = 300",
        "P1 <= 150 P2 <= 200, where P1 and P2 are in MW\n总负荷为300MW，求各机组的最优出力。",
        "20 ≤ Pi ≤ 400\nThe total demand is 300 MW.",
        "Unit 1 has a maximum output of 220 MW. The load is 300 MW. Find the cheapest schedule.",
    ] {
        assert_eq!(warnings(&format!("{COSTS}\n{said}")), "", "{said}");
    }
    assert!(warnings(&format!("{COSTS}, Pmax = 200\ndemand = 300")).contains("the maximum of G2 is a guess"));
}

#[test]
fn a_row_is_a_doubt_if_it_repeats_a_name_or_sums_up_its_neighbours() {
    let of_rows = |rows: &str| warnings(&format!("name,c1,Pmax\n{}\ndemand = 50", rows.replace(" / ", "\n")));
    for (rows, warning) in [
        ("Coal,20,100 / Gas,45,300 / Coal,21,70", "\"Coal\" has a row already"),
        ("Gas,45,70 / North,23,400 / N1,20,100 / N2,24,300 / Oil,60,55", "\"North\" may sum up"),
        ("Oil,60,55 / A,20,100 / B,22,100 / Both,42,200 / Gas,45,70", "\"Both\" may sum up"),
    ] {
        assert!(of_rows(rows).contains(warning), "{rows}");
    }
    for rows in [
        "G1,20,100 / G2,22,100 / G3,21,200 / G4,45,70",
        "Coal,20,100 / Gas,45,300 / Nuclear,9,400 / Oil,60,55",
        "Coal,20,100 / Gas,45,300 / Coal,20,100 / keep = Coal",
    ] {
        assert_eq!(of_rows(rows), "", "{rows}");
    }
}

#[test]
fn a_row_of_losses_is_no_generator() {
    for table in ["name c1\nCoal 20\nGas 45\nLosses 25", "name,c1,Pmax\nCoal,20,90\nGas,45,90\nLosses,25"] {
        let text = format!("{table}\ndemand = 50");
        assert_eq!(answer(&text), "50\n1000/1");
        assert!(warnings(&text).contains("no place for losses"));
    }
}

#[test]
fn untidy_pastes_get_their_answer_or_their_cause() {
    for text in [
        "Sample Input 1 2 1 1 0 9 2 0 9 1 1 1",
        "Input #1 2 1\n1 0 9\n2 0 9\n1\n1\n1",
        "输入 2 1\n1 0 9\n2 0 9\n1\n1\n1",
    ] {
        assert_eq!(answer(text), "1\n2/3", "{text}");
    }
    assert!(refusal("1 1\n1 0 9\n2\n1\n\n1 1\n1 0 9\n3\n1").starts_with("line 6, column 1: a second instance"));
    assert!(refusal("12. 1 1\n13. 1 0 9\n14. 2\n15. 1").contains("line number"));
    assert_eq!(answer("name,c1,Output range\n{x},2,20 – 150\nB,1,0-30\ndemand = 60"), "60\n90/1");
    assert_eq!(answer("C1 = 2P1\nThe load is 1\u{202F}200.5 MW."), "2401/2\n2401/1");
}
