//! What was guessed or left out on the way to an answer.

use serde::Serialize;

use super::cause::{Feature, lacking};
use super::error::{Place, excerpt};
use super::grid::Origins;
use super::role::Role;
use crate::instance::Id;

/// `answer` is the line that says that the columns were read rightly.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub(crate) enum Doubt {
    #[error(
        "the column \"{heading}\" is not used, and could change the answer{}; if it cannot, add the line \"{answer}\"",
        lacking(*.feature)
    )]
    Column { column: Id, heading: String, feature: Option<Feature>, answer: String },
    #[error(
        "the column \"{heading}\" is read as {role}, but may be something else; if that is right, add the line \"{answer}\""
    )]
    Guess { column: Id, heading: String, role: Role, answer: String },
    #[error(
        "line {line}: \"{text}\" is left out, and could change the answer{}; if it cannot, put # before it",
        lacking(*.feature)
    )]
    Line { line: usize, text: String, feature: Option<Feature> },
    #[error(
        "line {line}: \"{name}\" may sum up other rows, and is {}; put # before it if it does, or else add the line \
         \"keep = {name}\"",
        if *.is_used { "taken as a generator" } else { "left out" }
    )]
    Sum { line: usize, name: String, is_used: bool },
    #[error(
        "line {line}: \"{name}\" has a row already, and is taken twice; put # before this one if it is a copy, or else \
         add the line \"keep = {name}\""
    )]
    Repeated { line: usize, name: String },
    /// `who` is the generator, unless it is for all of them or the demand.
    #[error("line {line}: {} is a guess, from the words \"{words}\"", what.of(who.as_deref()))]
    Placed { line: usize, what: Guessed, who: Option<String>, words: String },
    #[error("line {line}: the columns under \"{text}\" are read as a, b, c; if they are, put # before that line")]
    Heading { line: usize, text: String },
    #[error(
        "line {line}: the point in \"{found}\" is read as a decimal point, but may set thousands apart; write the number \
         in a way that leaves no doubt, such as 1400 or 1.4"
    )]
    Mark { line: usize, found: String },
    #[error("{count} more lines are in doubt")]
    More { count: usize },
}

/// What a number or an equation in an exercise was taken for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Guessed {
    Minimum,
    Maximum,
    Price,
    Cost,
    Demand,
}

impl Guessed {
    fn of(self, who: Option<&str>) -> String {
        let what = ["minimum", "maximum", "price of fuel", "cost", "demand"][self as usize];
        match self {
            Self::Demand => format!("the {what}"),
            _ => format!("the {what} of {}", who.unwrap_or("every generator")),
        }
    }
}

/// How many lines get a doubt of their own. Finding a line's number takes a pass over the text.
const MAX_LINES: usize = 20;

/// Collects the doubts about lines.
pub(crate) struct Doubts<'t> {
    text: &'t str,
    doubts: Vec<Doubt>,
    more: usize,
    /// The parts of the text that are left out and in doubt, and those that are used by a guess.
    pub unused: Vec<&'t str>,
    pub guessed: Vec<&'t str>,
}

impl<'t> Doubts<'t> {
    pub fn new(text: &'t str) -> Self {
        Self { text, doubts: Vec::new(), more: 0, unused: Vec::new(), guessed: Vec::new() }
    }

    /// `doubt` is given the number of the line where `part` starts.
    pub fn add(&mut self, part: &str, doubt: impl FnOnce(usize) -> Doubt) {
        if self.doubts.len() < MAX_LINES {
            self.doubts.push(doubt(Place::of(self.text, part).line));
        } else {
            self.more += 1;
        }
    }

    pub fn leave_out(&mut self, part: &'t str, feature: Option<Feature>) {
        self.unused.push(part);
        self.add(part, |line| Doubt::Line { line, text: excerpt(part.trim()), feature });
    }

    /// The doubts, and their parts of the text. The cells' origins are still to be given.
    pub fn finish(mut self) -> (Vec<Doubt>, Origins<'t>) {
        self.doubts.extend((self.more > 0).then_some(Doubt::More { count: self.more }));
        (self.doubts, Origins { cells: Vec::new(), unused: self.unused, guessed: self.guessed })
    }
}
