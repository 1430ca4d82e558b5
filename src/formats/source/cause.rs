//! Why some input is refused. Causes are data, so that the page can word them in any language.

use serde::Serialize;

use super::edit_fault::EditFault;
use super::expected::Expected;
use super::role::Role;
use crate::instance::{Excess, Id, MAX_DIGITS};
use crate::number::NumberError;

const JSON_SHAPE: &str = r#"{"breweries": [{"a": 1, "b": 0, "c": 9}], "stores": [{"d": 5}], "paths": [[1, 1]]}"#;

/// `template` is a line `columns = …` with a ? for each column that is asked about. In JSON, `expected` has the name
/// under which the npm package's errors were released.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub(crate) enum Cause {
    #[error("expected {expected}, found the end of the text")]
    Ended {
        #[serde(rename = "wanted")]
        expected: Expected,
    },
    #[error("expected {expected}, found \"{found}\"")]
    Unexpected {
        #[serde(rename = "wanted")]
        expected: Expected,
        found: String,
    },
    #[error("expected {expected}, found \"{found}\", which {fault}{}", digits_hint(*.fault))]
    Number {
        #[serde(rename = "wanted")]
        expected: Expected,
        found: String,
        fault: NumberError,
    },
    #[error("expected {count} {} on this line for {expected}, found {found}", if *.count == 1 { "number" } else { "numbers" })]
    LineLength {
        #[serde(rename = "wanted")]
        expected: Expected,
        count: usize,
        found: usize,
    },
    #[error(
        "expected a number, found \"{found}\", where the comma could be part of it, as a decimal mark or between \
         thousands; write numbers without commas, or put a space after a comma that separates two"
    )]
    Comma { found: String },
    #[error(
        "expected a number, found \"{found}\", whose mark could be decimal or between thousands; write it in a way that leaves no doubt, such as 1200 or 1.2"
    )]
    Mark { found: String },
    #[error("expected valid JSON, found \"{found}\" ({detail})")]
    Json { found: String, detail: String },
    #[error("expected text in UTF-8, UTF-16, GB18030 or Windows-1252, found other data; save it as plain text")]
    Encoding,
    #[error("expected text, found a spreadsheet file or an archive; copy the cells, or save as CSV")]
    Spreadsheet,
    #[error(
        "expected JSON of the shape {JSON_SHAPE}, found another; generators are read from a table headed \
         \"name, c2, c1, c0, Pmin, Pmax\", or from lists such as \"c1 = [9, 8]\""
    )]
    JsonShape,
    #[error(
        "expected columns in the order a, b, c, found the heading \"{found}\", which may name them otherwise; put \
         them in that order, and head them \"a b c\" or not at all"
    )]
    Heading { found: String },
    #[error("{}", if *.is_dispatch {
        format!("generator {who} has a minimum of {min} MW, above its maximum of {cap} MW")
    } else {
        format!("brewery {who} has a minimum of {min}, above its cap of {cap}")
    })]
    AboveCap { who: String, min: String, cap: String, is_dispatch: bool },
    /// `who` names the first few of `count`.
    #[error("{}", overflow(who, *.count, total, by, *.is_dispatch))]
    Overflow { who: Vec<String>, count: usize, total: String, by: String, is_dispatch: bool },
    #[error("the total cost at the minimums is {total}, and may not be below zero; raise a fixed cost")]
    NegativeTotal { total: String },
    #[error("the text form has no place for minimums or fixed costs; use the JSON form")]
    TextForm,
    #[error("a table would not read back with the same names and numbers; use the JSON form")]
    TableForm,
    #[error(
        "expected x or nothing for the path to {store}, found \"{found}\"; paths have no costs or limits here, so a \
         cell says only whether there is one"
    )]
    PathNumber { store: String, found: String },
    #[error("a second instance starts here; give one at a time")]
    SecondInstance,
    #[error("each line starts with its line number, as when it is copied from an editor; copy the text without them")]
    LineNumbers,
    #[error("\"{found}\" looks like a square that has lost its raised 2; write a square as P1^2")]
    LostSquare { found: String },
    #[error("a demand can be given only where there is one store, and here there are {stores}")]
    ManyStores { stores: usize },
    #[error(
        "the generators make {least} {}, but the demand is missing; add a line such as \"demand = {}\"",
        .most.as_ref().map_or("MW or more".to_owned(), |most| format!("to {most} MW")),
        .most.as_ref().unwrap_or(.least)
    )]
    NoDemand { least: String, most: Option<String> },
    #[error(
        "books use the letters {letters} in both directions, so say which is meant; add the line \"{}\" or \"{}\"",
        .choices[0].line, .choices[1].line
    )]
    Letters { letters: String, choices: Vec<Choice> },
    #[error("expected {count} cells in this row, one for each heading, found {found}{}", if *.may_be_spaces { "; if a cell has spaces in it, part the cells with commas or tabs" } else { "" })]
    RowLength { count: usize, found: usize, may_be_spaces: bool },
    #[error("expected {count} values here, one for each generator, found {found}")]
    BlockLength { count: usize, found: usize },
    #[error(
        "\"{found}\" may change the answer, and is not applied{}; work it into the demand or the costs, or put # before \
         it to solve without it",
        lacking(*.feature)
    )]
    SideLine { found: String, feature: Option<Feature> },
    #[error(
        "\"{found}\" speaks of a cost for each MWh, but a formula gives the cost for each hour; if it gives the cost of one more MW, call its column or line \"incremental cost\""
    )]
    Rate { found: String },
    #[error("the column \"{heading}\" {trouble}; {} {}", .trouble.remedy(), fill_in(template))]
    Column { heading: String, trouble: ColumnTrouble, template: String },
    #[error("no column is known to hold {}; {}", if *.role == Role::Pmax { "Pmax" } else { "the cost" }, fill_in(template))]
    MissingRole { role: Role, template: String },
    #[error("expected {count} roles, one for each column, found {found}; {}", fill_in(template))]
    ColumnCount { count: usize, found: usize, template: String },
    #[error("roles can be given only to the columns of a table, a matrix or lists, and this text has none")]
    NoColumns,
    #[error("generator {generator}{} has {feature}, which cannot be expressed here", .row.map_or(String::new(), |row| format!(" (row {row})")))]
    Unsupported { generator: String, row: Option<Id>, feature: Feature },
    #[error(
        "\"{found}\" changes the case by code, or may do so, and code is not run here; write the case out with savecase"
    )]
    Code { found: String },
    #[error("\"{found}\" works on the numbers, and code is not run here; write them out as they should be")]
    Computed { found: String },
    #[error(
        "expected a row of mpc.gencost for each of the {generators} rows of mpc.gen, or one more for each one's reactive power, found {found}"
    )]
    CostRows { generators: usize, found: usize },
    #[error("this change cannot be made: {fault}")]
    Edit { fault: EditFault },
    #[error(transparent)]
    #[serde(untagged)]
    Excess(#[from] Excess),
}

fn fill_in(template: &str) -> String {
    let gaps =
        if template.contains('?') { format!(", with each ? replaced by {}", Role::CHOICES) } else { String::new() };
    format!("add the line \"{template}\"{gaps}")
}

pub(crate) fn lacking(feature: Option<Feature>) -> String {
    feature.map_or(String::new(), |feature| format!(" (the model has no place for {feature})"))
}

fn digits_hint(fault: NumberError) -> String {
    if fault == NumberError::TooLong { format!(" (the limit is {MAX_DIGITS} digits)") } else { String::new() }
}

fn overflow(who: &[String], count: usize, total: &str, by: &str, is_dispatch: bool) -> String {
    let more = if count > who.len() { format!(" and {} more", count - who.len()) } else { String::new() };
    let (who, unit) = (who.join(", "), if is_dispatch { " MW" } else { "" });
    let noun =
        [["brewery", "breweries"], ["generator", "generators"]][usize::from(is_dispatch)][usize::from(count > 1)];
    let room = if is_dispatch { "the demand" } else { "the stores in reach can hold" };
    format!("the minimums do not fit: {noun} {who}{more} must make {total}{unit}, which is {by}{unit} more than {room}")
}

/// One way to read lettered columns.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Choice {
    pub line: String,
    /// The first generator's cost when read that way.
    pub example: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum ColumnTrouble {
    #[error("gives what another column gives")]
    Repeated,
    #[error("looks like a valve-point term, and such costs are not quadratic")]
    ValvePoint,
    #[error("looks like a term in P^3, and such costs are not quadratic")]
    Cubic,
    #[error("may change the cost")]
    Cost,
    #[error("is not in MW and hours, is scaled, or is not in the money of the other costs")]
    Unit,
    #[error("has the unit or the role of another power of P than the cost line gives it")]
    Power,
}

impl ColumnTrouble {
    /// What may be done in place of giving the roles.
    fn remedy(self) -> &'static str {
        match self {
            Self::Repeated | Self::ValvePoint | Self::Cubic => "remove it, or",
            Self::Cost => "use its heading in a line such as \"cost = price * (c0 + c1*P + c2*P^2)\", or",
            Self::Unit => "convert it, or",
            Self::Power => "correct one of them, or",
        }
    }
}

/// What real generators have and the model lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Feature {
    #[error("a negative minimum (it can draw power)")]
    NegativeMinimum,
    #[error("a piecewise linear cost")]
    Piecewise,
    #[error("a cost with P^3 or a higher power")]
    Cubic,
    #[error("a cost with a valve-point term")]
    ValvePoint,
    #[error("losses")]
    Losses,
    #[error("lines and their limits")]
    Lines,
    #[error("ramps")]
    Ramps,
    #[error("unit commitment or reserve")]
    Commitment,
}
