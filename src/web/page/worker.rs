//! Work that can take long, which the page hands to a worker.

use js_sys::{Date, Function, Reflect, Uint8Array, Uint32Array};
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::explain::Merit;
use crate::formats::{Doubt, Edit, Form, Mapping, Note, PlacedGrid, ReadError, grid_of_refused, read};
use crate::judge::{Breach, Judge, Worded};
use crate::methods::Record;
use crate::web::{checked_solution, from_js, to_error, to_js};

const MILLISECONDS_BETWEEN_REPORTS: f64 = 80.0;
const STEPS_BETWEEN_LOOKS_AT_THE_CLOCK: usize = 64;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Report {
    /// What a `Viewer` is made from.
    #[tsify(type = "Uint8Array<ArrayBuffer>")]
    record: (),
    /// Five numbers for each record, in the order of the text: its kind (0 the header, 1 a brewery, 2 all capacities,
    /// 3 a store, 4 a row of paths), its index from 0, its line from 1, and its start and end in UTF-16 units.
    #[tsify(type = "Uint32Array")]
    places: (),
    notes: Vec<Worded<Note>>,
    doubts: Vec<Worded<Doubt>>,
    mapping: Option<Mapping>,
    grid: Option<PlacedGrid>,
    expected: Option<String>,
    is_dispatch: bool,
    is_proposal: bool,
    qoj: Vec<Worded<Breach>>,
    bzoj: Vec<Worded<Breach>>,
}

/// Reads, solves and checks. A refusal has the property `grid`, as a report does.
#[wasm_bindgen(unchecked_return_type = "Report")]
pub fn prepare(
    text: &str,
    #[wasm_bindgen(unchecked_param_type = "(settled: number, breweries: number) => void")] progress: &Function,
) -> Result<JsValue, JsValue> {
    let reading = read(text).or_else(|error| {
        let thrown = JsValue::from(error);
        Reflect::set(&thrown, &"grid".into(), &to_js(&grid_of_refused(text))?)?;
        Err(thrown)
    })?;
    let instance = &reading.instance;
    let (mut steps, mut last_report) = (0usize, Date::now());
    let record = Record::of(instance, |settled| {
        steps += 1;
        if steps.is_multiple_of(STEPS_BETWEEN_LOOKS_AT_THE_CLOCK)
            && Date::now() - last_report > MILLISECONDS_BETWEEN_REPORTS
        {
            last_report = Date::now();
            let _ = progress.call2(&JsValue::NULL, &settled.into(), &instance.breweries().len().into());
        }
    });
    let bytes = postcard::to_allocvec(&record.map_err(to_error)?).map_err(to_error)?;
    let [qoj, bzoj] = [Judge::Qoj, Judge::Bzoj].map(|judge| Worded::all(judge.breaches(instance)));
    let arrays: [(_, JsValue); 2] =
        [("record", Uint8Array::from(&bytes[..]).into()), ("places", Uint32Array::from(&reading.places()[..]).into())];
    let report = to_js(&Report {
        record: (),
        places: (),
        is_dispatch: reading.is_dispatch,
        is_proposal: reading.is_proposal,
        grid: reading.grid(),
        notes: Worded::all(reading.notes),
        doubts: Worded::all(reading.doubts),
        mapping: reading.mapping,
        expected: reading.expected,
        qoj,
        bzoj,
    })?;
    // JSON has no place for these.
    arrays.iter().try_for_each(|(key, array)| Reflect::set(&report, &(*key).into(), array).map(drop))?;
    Ok(report)
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
enum Export {
    PlanJson,
    PlanCsv,
    PlanSheet,
    /// The same with tabs, as a spreadsheet takes it from the clipboard.
    PlanCells,
    CornersCsv,
    InstanceText,
    InstanceJson,
}

#[wasm_bindgen(js_name = exportFile)]
pub fn export_file(
    text: &str,
    #[wasm_bindgen(unchecked_param_type = "Export")] what: JsValue,
) -> Result<String, JsValue> {
    let write = |form| Ok(read(text)?.export(form).map_err(ReadError::whole)?);
    // Without the byte-order mark, Excel garbles names that are not ASCII.
    let marked = |csv: String| format!("\u{FEFF}{csv}");
    match from_js(what)? {
        Export::PlanJson => serde_json::to_string_pretty(&checked_solution(text)?.plan()).map_err(to_error),
        Export::PlanCsv => Ok(marked(checked_solution(text)?.plan().to_csv())),
        Export::PlanSheet => Ok(marked(checked_solution(text)?.to_sheet(false).map_err(ReadError::whole)?)),
        Export::PlanCells => Ok(checked_solution(text)?.to_sheet(true).map_err(ReadError::whole)?),
        Export::CornersCsv => {
            let reading = read(text)?;
            let merit =
                Merit::of(&reading.instance, reading.unlimited()).ok_or_else(|| to_error("there is no one demand"))?;
            Ok(marked(merit.corners_as_csv()))
        }
        Export::InstanceText => write(Form::Text),
        Export::InstanceJson => write(Form::Json),
    }
}

#[wasm_bindgen(js_name = editText)]
pub fn edit_text(text: &str, #[wasm_bindgen(unchecked_param_type = "Edit")] edit: JsValue) -> Result<String, JsValue> {
    Ok(crate::formats::edit_text(text, &from_js::<Edit>(edit)?)?)
}

/// Rounds as a refusal over the arithmetic budget has offered.
#[wasm_bindgen(js_name = roundText)]
pub fn round_text(text: &str) -> Result<String, JsValue> {
    Ok(crate::formats::round_text(text)?)
}
