//! Small changes to the text of an instance, for "what if" on the page.

use serde::Deserialize;

use super::accept::{accept, generator_name};
use super::body::{Body, Splice};
use super::cause::Cause;
use super::cells::{coefficient, signed_coefficient, whole_lines};
use super::error::{ReadError, excerpt, offset_in};
use super::places::Kind;
use super::quantity::Quantity;
use super::source::{Source, read_body};
use super::wanted::Wanted;
use super::write::Form;
use crate::instance::{Brewery, Draft, Id, Instance, Path, Store};

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Edit {
    SetBrewery { brewery: Id, letter: char, value: String },
    SetMinimum { brewery: Id, value: String },
    SetFixed { brewery: Id, value: String },
    SetStore { store: Id, value: String },
    AddBrewery,
    AddStore,
    RemoveBrewery { brewery: Id },
    RemoveStore { store: Id },
    TogglePath { brewery: Id, store: Id },
}

/// Makes one change: in place where the form allows, and otherwise by writing the instance anew.
pub(crate) fn edit_text(text: &str, edit: &Edit) -> Result<String, ReadError> {
    let (body, source) = read_body(text, None)?;
    let mut draft = in_order(body.draft.clone());
    draft.apply(edit, body.is_dispatch).map_err(ReadError::whole)?;
    let splices = match (edit, &source) {
        (Edit::AddBrewery, Source::Table(table)) => draft.breweries.last().and_then(|new| Some(vec![table.add(new)?])),
        (Edit::AddBrewery, Source::Case(case)) => draft.breweries.last_mut().and_then(|new| case.add(new)),
        (Edit::RemoveBrewery { brewery }, Source::Table(table)) => Some(vec![table.remove(brewery.0)]),
        (Edit::RemoveBrewery { brewery }, Source::Case(case)) => Some(vec![case.switch_off(brewery.0)]),
        _ => return change_numbers(text, &body, &source, draft),
    };
    finish(text, &body, &source, draft, splices)
}

/// Rounds an instance as far as the arithmetic budget asks.
pub(crate) fn round_text(text: &str) -> Result<String, ReadError> {
    let (body, source) = read_body(text, None)?;
    let mut draft = body.draft.clone();
    body.draft.rounding_that_fits().into_iter().for_each(|rounding| draft.round(rounding));
    change_numbers(text, &body, &source, draft)
}

fn in_order(mut draft: Draft) -> Draft {
    draft.paths.sort_unstable();
    draft.paths.dedup();
    draft
}

fn change_numbers(text: &str, body: &Body, source: &Source, new: Draft) -> Result<String, ReadError> {
    let old = &body.draft;
    let splices = || {
        let mut splices = Vec::new();
        for (index, (record, brewery)) in body.records(Kind::Brewery).zip(&new.breweries).enumerate() {
            for quantity in Quantity::ALL.into_iter().filter(|it| it.of(brewery) != it.of(&old.breweries[index])) {
                splices.extend(source.set(record, index, quantity, brewery)?);
            }
        }
        let mut records = body.records(Kind::Store);
        for (was, store) in old.stores.iter().zip(&new.stores) {
            let record = records.next();
            if was.d != store.d {
                splices.push(source.set_capacity(record, &store.d)?);
            }
        }
        Some(splices)
    };
    let keeps_shape = old.breweries.len() == new.breweries.len() && old.stores.len() == new.stores.len();
    let splices = keeps_shape.then(splices).flatten();
    finish(text, body, source, new, splices)
}

/// The splices are used only if the text then reads as `new`.
fn finish(
    text: &str,
    body: &Body,
    source: &Source,
    new: Draft,
    splices: Option<Vec<Splice>>,
) -> Result<String, ReadError> {
    let instance = accept(new, body.is_dispatch).map_err(|objection| ReadError::whole(*objection.cause))?;
    let reads_right =
        |text: &String| read_body(text, None).is_ok_and(|(it, _)| in_order(it.draft) == *instance.lists());
    // An answer after the instance would no longer be its answer.
    let in_place = splices.filter(|_| body.expected.is_none()).map(|splices| spliced(text, splices));
    in_place.filter(reads_right).map_or_else(|| write_anew(text, body, source, &instance).map_err(ReadError::whole), Ok)
}

fn spliced(text: &str, mut splices: Vec<Splice>) -> String {
    splices.sort_by_key(|(part, _)| offset_in(text, part));
    let (mut result, mut copied) = (String::new(), 0);
    for (part, replacement) in splices {
        // Several numbers of one formula each rewrite all of it.
        if let Some(between) = text.get(copied..offset_in(text, part)) {
            result.extend([between, &replacement]);
            copied += between.len() + part.len();
        }
    }
    result + &text[copied..]
}

/// Whatever the instance does not hold is kept in comments. For a table or a case, that is all of its text.
fn write_anew(text: &str, body: &Body, source: &Source, instance: &Instance) -> Result<String, Cause> {
    let stays_text = matches!(source, Source::Text) && !instance.has_minimums_or_fixed_costs();
    let written = instance.write_marked(if stays_text { Form::Text } else { Form::Json }, body.is_dispatch)?;
    let old_answer = body.expected.as_ref().map(|answer| answer.replace('\n', " "));
    let comment = |remark: &str| if remark.starts_with('#') { format!("{remark}\n") } else { format!("# {remark}\n") };
    let comments: String = match source {
        Source::Table(_) | Source::Case(_) => whole_lines(text).map(comment).collect(),
        _ => body.remarks().filter(|it| !it.starts_with("```")).chain(old_answer.as_deref()).map(comment).collect(),
    };
    Ok(if body.is_dispatch { written + &comments } else { comments + &written })
}

impl Draft {
    fn set(&mut self, brewery: Id, quantity: Quantity, value: &str, is_dispatch: bool) -> Result<(), Cause> {
        let changed = &mut self.breweries[brewery.0];
        let generator = generator_name(changed.name.as_deref(), brewery.0);
        let wanted =
            if is_dispatch { Wanted::Quantity { quantity, generator } } else { Wanted::of_brewery(quantity, brewery) };
        let number = signed_coefficient(value.trim(), || wanted.clone())?;
        quantity.set(changed, number).map_err(|fault| Cause::Number { wanted, found: excerpt(value.trim()), fault })
    }

    /// Like the last one, so that it has the right size, but free to stand idle.
    fn add_generator(&mut self) {
        let last = self.breweries.last().cloned().unwrap_or_default();
        let is_free = |name: &String| self.breweries.iter().all(|it| it.name.as_ref() != Some(name));
        let mut names = (self.breweries.len()..).map(|index| generator_name(None, index));
        let name = last.name.as_ref().and_then(|_| names.find(is_free));
        self.paths.extend((0..self.stores.len()).map(|store| Path { brewery: self.breweries.len(), store }));
        self.breweries.push(Brewery { name, min: 0.into(), ..last });
    }

    fn apply(&mut self, edit: &Edit, is_dispatch: bool) -> Result<(), Cause> {
        let (breweries, stores) = (self.breweries.len(), self.stores.len());
        match *edit {
            Edit::SetBrewery { brewery, letter: letter @ 'a'..='c', ref value } if brewery.0 < breweries => {
                self.set(brewery, Quantity::ALL[letter as usize - 'a' as usize], value, is_dispatch)?
            }
            Edit::SetMinimum { brewery, ref value } if brewery.0 < breweries => {
                self.set(brewery, Quantity::Minimum, value, is_dispatch)?
            }
            Edit::SetFixed { brewery, ref value } if brewery.0 < breweries => {
                self.set(brewery, Quantity::Fixed, value, is_dispatch)?
            }
            Edit::SetStore { store, ref value } if store.0 < stores => {
                let wanted = if is_dispatch { Wanted::Demand } else { Wanted::Capacity { store } };
                self.stores[store.0].d = coefficient(value.trim(), || wanted)?;
            }
            Edit::AddBrewery if is_dispatch => self.add_generator(),
            Edit::AddBrewery => {
                self.breweries.push(Brewery { a: 1.into(), b: 0.into(), c: 3.into(), ..Brewery::default() })
            }
            Edit::RemoveBrewery { .. } if is_dispatch && breweries == 1 => {
                return Err(Cause::Ended { wanted: Wanted::Generator });
            }
            Edit::AddStore => self.stores.push(Store { d: 3.into(), name: None }),
            Edit::RemoveBrewery { brewery } if brewery.0 < breweries && breweries > 1 => self.remove_brewery(brewery),
            Edit::RemoveStore { store } if store.0 < stores && stores > 1 => self.remove_store(store),
            Edit::TogglePath { brewery, store } if brewery.0 < breweries && store.0 < stores => {
                let path = Path { brewery: brewery.0, store: store.0 };
                match self.paths.binary_search(&path) {
                    Ok(at) => _ = self.paths.remove(at),
                    Err(at) => self.paths.insert(at, path),
                }
            }
            Edit::TogglePath { brewery, store } => {
                let found = format!("[{brewery}, {store}]");
                return Err(Cause::Unexpected { wanted: Wanted::Path { breweries, stores }, found });
            }
            _ => return Err(Cause::Unexpected { wanted: Wanted::FilledList, found: "[]".to_owned() }),
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "2 2\n1 0 5\n2 1 3\n4 6\n1 1\n0 1\n";

    fn edited(text: &str, edit: &str) -> Result<String, String> {
        edit_text(text, &serde_json::from_str(edit).unwrap()).map_err(|error| error.cause.to_string())
    }

    #[test]
    fn each_edit_changes_what_it_names() {
        let edits = [
            (
                r#"{"setBrewery": {"brewery": 2, "letter": "b", "value": " 7/3 "}}"#,
                "2 2\n1 0 5\n2 7/3 3\n4 6\n1 1\n0 1\n",
            ),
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
        assert!(edited(TEXT, r#"{"togglePath": {"brewery": 3, "store": 1}}"#).unwrap_err().contains("[3, 1]"));
        assert!(edited("1 1 1 1 1 1 1", r#"{"removeStore": {"store": 1}}"#).is_err());
    }

    const TABLE: &str = "Plant\nname;c2;c1;Pmax;bus\nA;0,5;2;10;7\nB;1;3;20;8\ndemand = 12 MW\n";
    const CASE: &str = include_str!("../../tests/cases/power/three-units.m");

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
        let mut draft = read_body(&text, None).unwrap().0.draft;
        let mut finer = draft.clone();
        draft.round(rounding);
        assert_eq!(rounded.parse::<Instance>().unwrap().lists(), &draft);
        rounding.digits += 1;
        finer.round(rounding);
        assert!(Instance::new(finer).is_err());
    }
}
