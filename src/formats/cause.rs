//! Why some input is refused. Causes are data, so that the page can word them in any language.

use serde::Serialize;

use super::wanted::Wanted;
use crate::instance::{Excess, Id, MAX_DIGITS};
use crate::number::NumberError;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub(crate) enum Cause {
    #[error("expected {wanted}, found the end of the text")]
    Ended { wanted: Wanted },
    #[error("expected {wanted}, found \"{found}\"")]
    Unexpected { wanted: Wanted, found: String },
    #[error("expected {wanted}, found \"{found}\", which {fault}{}", digits_hint(*.fault))]
    Number { wanted: Wanted, found: String, fault: NumberError },
    #[error("expected {count} {} on this line for {wanted}, found {found}", if *.count == 1 { "number" } else { "numbers" })]
    LineLength { wanted: Wanted, count: usize, found: usize },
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
    #[error("a demand can be given only where there is one store, and here there are {stores}")]
    ManyStores { stores: usize },
    #[error(
        "the generators make {least} to {most} MW, but the demand is missing; add a line such as \"demand = {most}\""
    )]
    NoDemand { least: String, most: String },
    #[error(
        "books use the letters {letters} in both directions, so say which is meant; add the line \"{}\" or \"{}\"",
        .choices[0].line, .choices[1].line
    )]
    Letters { letters: String, choices: Vec<Choice> },
    #[error("expected {count} cells in this row, one for each heading, found {found}{}", if *.may_be_spaces { "; if a cell has spaces in it, part the cells with commas or tabs" } else { "" })]
    RowLength { count: usize, found: usize, may_be_spaces: bool },
    #[error(
        "\"{found}\" may change the answer, and is not applied; work it into the demand or a line \"cost = …\", or put # before it to solve without it"
    )]
    SideLine { found: String },
    #[error(
        "\"{found}\" speaks of a cost for each MWh, but a formula gives the cost for each hour; if it gives the cost of one more MW, call its column or line \"incremental cost\""
    )]
    Rate { found: String },
    #[error("the column \"{heading}\" {trouble}")]
    Column { heading: String, trouble: ColumnTrouble },
    #[error("generator {generator}{} has {feature}, which cannot be expressed here", .row.map_or(String::new(), |row| format!(" (row {row})")))]
    Unsupported { generator: String, row: Option<Id>, feature: Feature },
    #[error("\"{found}\" changes the case by code, which is not run here; write the case out with savecase")]
    Code { found: String },
    #[error(transparent)]
    #[serde(untagged)]
    Excess(#[from] Excess),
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
    #[error("gives what another column gives; remove one of them")]
    Repeated,
    #[error("looks like a valve-point term, and such costs are not quadratic; remove it to solve without it")]
    ValvePoint,
    #[error(
        "may change the cost; remove it, or use its heading in a line such as \
         \"cost = price * (c0 + c1*P + c2*P^2)\""
    )]
    Cost,
    #[error("may be the minimum or a cost under another heading; head it Pmin, c2, c1 or c0, or remove it")]
    Near,
    #[error("is not in MW and hours, is scaled, or is not in the money of the other costs; convert it")]
    Unit,
    #[error("has the unit of another power of P than the cost line gives it; correct one of them")]
    Power,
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
}
