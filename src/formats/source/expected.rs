//! What a reader expected at the place where it gave up, in words for an error message.

use serde::Serialize;

use super::quantity::Quantity;
use super::role::Role;
use crate::instance::Id;

/// What the reader was looking for.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum Expected {
    #[error("n and m (how many breweries and stores)")]
    Header,
    #[error("a whole number of at least 1 for {letter}")]
    Count { letter: char },
    #[error("a, b and c of brewery {brewery}")]
    Brewery { brewery: Id },
    #[error("{letter} of brewery {brewery}")]
    Coefficient { letter: char, brewery: Id },
    #[error("the stores' capacities")]
    Capacities,
    #[error("d of store {store}")]
    Capacity { store: Id },
    #[error("the paths of brewery {brewery}")]
    Row { brewery: Id },
    #[error("0 or 1 for the path from brewery {brewery} to store {store}")]
    Entry { brewery: Id, store: Id },
    #[error("the end of the instance, or an expected volume and cost")]
    End,
    #[error("an object")]
    Object,
    #[error("a list")]
    List,
    #[error("a list that is not empty")]
    FilledList,
    #[error("the key \"{key}\"")]
    Key { key: String },
    #[error("one of the keys {keys}, each at most once")]
    KnownKey { keys: String },
    #[error("a name of at most {most} characters in quotes, with no control characters")]
    Name { most: usize },
    #[error("a path such as [1, 2], from one of {breweries} breweries to one of {stores} stores")]
    Path { breweries: usize, stores: usize },
    #[error("format version 1, 2 or 3")]
    Version,
    #[error("true or false")]
    Flag,
    #[error("the minimum of brewery {brewery}")]
    Minimum { brewery: Id },
    #[error("the fixed cost of brewery {brewery}")]
    Fixed { brewery: Id },
    #[error("the {quantity} of generator {generator}")]
    Quantity { quantity: Quantity, generator: String },
    #[error("the {quantity} of {brewery}")]
    InSheet { quantity: Quantity, brewery: String },
    #[error("the capacity of {store}")]
    StoreCapacity { store: String },
    #[error("1, x, ✓, yes or TRUE for a path to {store}, or else nothing, 0, no or FALSE")]
    PathMark { store: String },
    #[error("a last row that is headed \"capacity\", with a number under each store")]
    CapacityRow,
    #[error("a row for each brewery, between the headings and the capacities")]
    BreweryRows,
    #[error("a slope with no term in P^2")]
    StraightSlope,
    #[error("the demand in MW")]
    Demand,
    #[error("a single line of this kind")]
    SingleLine,
    #[error(
        "a row of headings such as \"name, c2, c1, c0, Pmin, Pmax\", and below it a row for each generator, with one value in a cell"
    )]
    Headings,
    #[error("a table, equations or a MATPOWER case, since a PYPOWER case is not read")]
    NoPypower,
    #[error("a role: {}", Role::CHOICES)]
    Role,
    #[error("numbers, and a closing bracket")]
    Block,
    #[error("limits such as 20 <= P1 <= 150, each given once, for a generator that has a cost")]
    Limits,
    #[error("an equation such as C1 = 120 + 9*P1 + 0.01*P1^2, in that generator's output alone")]
    Equation,
    #[error("a block comment that is closed")]
    ClosedComment,
    #[error("a table of the same generators as the one above")]
    SameGenerators,
    #[error("one cost for each generator")]
    OneCost,
    #[error("a cost in the money of the first")]
    SameMoney,
    #[error("a price of fuel for every generator, or for none")]
    Prices,
    #[error("a generator in service")]
    Generator,
    #[error("either a name or a comment: put a name that starts with # in quotes, and a space after a comment's #")]
    NameOrComment,
    #[error("a name of at most {most} characters, with no control characters")]
    GeneratorName { most: usize },
    #[error("1 or 0 for whether the generator is in service")]
    Status,
    #[error("a cost such as 500 + 5.3*P + 0.004*P^2")]
    Formula,
    #[error("each power of P once")]
    DistinctPowers,
    #[error("a cost in P and the columns' headings, such as a + b*P + c*P^2")]
    CostLine,
    #[error("the matrix mpc.{name}, as numbers between [ and ]")]
    Matrix { name: &'static str },
    #[error("row {row} of mpc.{name}")]
    MatrixRow { name: &'static str, row: Id },
    #[error("a number in row {row} of mpc.{name}")]
    MatrixNumber { name: &'static str, row: Id },
    #[error("{column} in row {row} of mpc.{name}")]
    MatrixCell { name: &'static str, row: Id, column: &'static str },
}

impl Expected {
    pub fn of_brewery(quantity: Quantity, brewery: Id) -> Self {
        match quantity {
            Quantity::Quadratic => Self::Coefficient { letter: 'a', brewery },
            Quantity::Linear => Self::Coefficient { letter: 'b', brewery },
            Quantity::Cap => Self::Coefficient { letter: 'c', brewery },
            Quantity::Minimum => Self::Minimum { brewery },
            Quantity::Fixed => Self::Fixed { brewery },
        }
    }
}
