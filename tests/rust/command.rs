use std::io::Write;

use serde_json::{Value, json};

use crate::support::{case_text, command, frozen, run};

/// Later releases may add keys, but may not drop or change any.
fn assert_includes(found: &Value, released: &Value) {
    match (found, released) {
        (Value::Object(_), Value::Object(keys)) => {
            keys.iter().for_each(|(key, value)| assert_includes(&found[key], value))
        }
        (Value::Array(found), Value::Array(items)) if found.len() == items.len() => {
            found.iter().zip(items).for_each(|(found, item)| assert_includes(found, item));
        }
        _ => assert_eq!(found, released),
    }
}

#[test]
fn the_plan_keeps_its_released_shape() {
    let plan: Value = serde_json::from_str(&run("solve --json", case_text("edge/sketch.in")).out).unwrap();
    assert_eq!((&plan["volume"], &plan["cost"]), (&json!("12"), &json!("713/12")));
    assert_eq!(plan["flows"][0], json!({"brewery": 1, "store": 1, "amount": "13/6"}));
    assert_includes(&plan, &serde_json::from_str(&frozen("plan.json")).unwrap());
    assert!(run("solve --json -", case_text("contest/sample.in")).out.contains("\"cost\": \"42/1\""));
}

/// Links hold step numbers, so the order of the steps is released too.
#[test]
fn the_trace_keeps_its_released_steps() {
    let lines = |text: &str| text.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()).collect::<Value>();
    assert_includes(&lines(&run("trace", case_text("edge/sketch.in")).out), &lines(&frozen("trace.jsonl")));
}

#[test]
fn names_and_fractions_stay_text_in_a_spreadsheet() {
    let csv = run("solve --csv", frozen("instance-v1.json")).out;
    assert!(csv.contains("\r\nstore,,2,\"'=1+1\",") && csv.contains(",0.1,\"'1/10\","), "{csv}");
    assert!(csv.contains("\r\nbrewery,1,,\"博丽神社 \"\"A\"\" <b>\","));
    assert!(csv.lines().all(|row| row.matches(',').count() == 8));
}

#[test]
fn convert_goes_both_ways_and_says_when_names_are_lost() {
    let text = case_text("edge/sketch.in");
    assert_eq!(run("convert --to text", run("convert --to json", &text).out).out, text);
    assert!(run("convert --to text", frozen("instance-v1.json")).err.contains("names"));
}

#[test]
fn limits_are_reported_on_request() {
    let report = |text: String| run("--limits", text).err;
    assert_eq!(report(case_text("contest/sample.in")), "note: within QOJ's limits\nnote: within BZOJ's limits\n");
    assert!(report(case_text("contest/original.in")).starts_with("note: outside QOJ's limits: more than 500 paths\n"));
    let odd = report("2 1\n0 0 301\n0.5 1 1\n1\n1\n1".into());
    assert!(odd.contains("QOJ's limits: values above 300, values that are not whole, a brewery with a = b = 0"));
}

#[test]
fn a_missing_file_or_a_wrong_flag_exits_2() {
    let missing = run("no-such.in", "");
    assert!(missing.code == 2 && missing.err.starts_with("error: no-such.in: "));
    assert_eq!(run("solve --json --csv", "").code, 2);
}

#[test]
fn a_closed_pipe_is_no_panic() {
    for arguments in ["", "trace", "solve --json", "convert --to json"] {
        let mut child = command(arguments).spawn().unwrap();
        drop((child.stdout.take(), child.stderr.take()));
        child
            .stdin
            .take()
            .unwrap()
            .write_all(format!("# a note\n{}", case_text("contest/uniform.in")).as_bytes())
            .unwrap();
        assert_eq!(child.wait().unwrap().code(), Some(0), "{arguments}");
    }
}
