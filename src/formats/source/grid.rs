//! Generators as the page's grid shows them, and where in the text each cell came from.

use serde::{Deserialize, Serialize};

use super::error::offset_in;
use super::quantity::Quantity;
use crate::instance::Brewery;
use crate::number::{Fraction, Signed};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Grid {
    pub rows: Vec<GridRow>,
    pub demand: String,
    /// Whether the first three cells of a row give the cost of one more MW, and not that of an hour.
    pub are_slopes: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct GridRow {
    pub name: Option<String>,
    /// The factors of P², P and 1, the minimum and the maximum. An empty one is 0, or no maximum.
    pub cells: [String; 5],
}

impl GridRow {
    /// In the place of a number that could not be read. The grid cannot be used until it is replaced.
    pub const UNREAD: &str = "?";
    pub const QUANTITIES: [Quantity; 5] =
        [Quantity::Quadratic, Quantity::Linear, Quantity::Fixed, Quantity::Minimum, Quantity::Cap];

    pub fn of(brewery: &Brewery, is_unlimited: bool, is_slope: bool) -> Self {
        let [c2, c1, c0, min, max] = Self::QUANTITIES.map(|it| it.of(brewery).as_coefficient());
        let max = if is_unlimited { String::new() } else { max };
        let twice = || Signed::new(false, (&Fraction::from(&brewery.a) + &Fraction::from(&brewery.a)).exact());
        let cells =
            if is_slope { [String::new(), twice().as_coefficient(), c1, min, max] } else { [c2, c1, c0, min, max] };
        Self { name: brewery.name.clone(), cells }
    }
}

/// Slices of the text.
#[derive(Clone, Debug, Default)]
pub(crate) struct Origins<'t> {
    /// For each generator, in the order of the grid's cells. One is empty where the text says nothing.
    pub cells: Vec<[&'t str; 5]>,
    /// What was left out, and is in doubt.
    pub unused: Vec<&'t str>,
    /// What was placed by a guess.
    pub guessed: Vec<&'t str>,
}

#[derive(Default)]
pub(crate) struct Sketch<'t> {
    pub grid: Grid,
    pub origins: Origins<'t>,
    pub demand: Option<&'t str>,
}

/// A grid and its origins, each as a start and an end in UTF-16 units.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct PlacedGrid {
    pub grid: Grid,
    /// Whether the text speaks of losses, which no grid has a place for.
    pub has_losses: bool,
    /// Five for each row, and then the demand's.
    pub cells: Vec<[u32; 2]>,
    pub unused: Vec<[u32; 2]>,
    /// The places in `cells` of those that are guesses.
    pub guessed: Vec<usize>,
}

impl<'t> Sketch<'t> {
    /// In a text that is refused, a generator that costs nothing has more likely been misread.
    pub fn push(&mut self, mut row: GridRow, origins: [&'t str; 5]) {
        if !self.grid.are_slopes && row.cells[..2] == ["0", "0"] {
            row.cells[1] = GridRow::UNREAD.to_owned();
        }
        self.grid.rows.push(row);
        self.origins.cells.push(origins);
    }

    pub fn with_demand(mut self, demand: Option<&'t str>) -> Self {
        (self.demand, self.grid.demand) = (demand, demand.and_then(|it| it.split(';').next()).unwrap_or("").to_owned());
        self
    }

    pub fn placed(self, text: &'t str, has_losses: bool) -> PlacedGrid {
        let Origins { cells, unused, mut guessed } = self.origins;
        let of_cells = cells.as_flattened().iter().copied().chain([self.demand.unwrap_or(&text[..0])]);
        guessed.sort_by_key(|part| (part.as_ptr(), part.len()));
        let is_guessed = |cell: &str| {
            let around = guessed[..guessed.partition_point(|part| part.as_ptr() <= cell.as_ptr())].last();
            !cell.is_empty() && around.is_some_and(|part| offset_in(text, cell) < offset_in(text, part) + part.len())
        };
        let guessed = of_cells.clone().enumerate().filter(|(_, cell)| is_guessed(cell)).map(|(at, _)| at).collect();
        let parts = of_cells.chain(unused);
        let ends: Vec<_> = parts.flat_map(|part| [offset_in(text, part), offset_in(text, part) + part.len()]).collect();
        let mut order: Vec<_> = (0..ends.len()).collect();
        order.sort_by_key(|&at| ends[at]);
        let (mut units, mut passed, mut count) = (vec![0; ends.len()], 0, 0);
        for at in order {
            count += text[passed..ends[at]].encode_utf16().count() as u32;
            (units[at], passed) = (count, ends[at]);
        }
        let (cells, unused) = units.as_chunks().0.split_at(5 * cells.len() + 1);
        PlacedGrid { grid: self.grid, has_losses, cells: cells.to_vec(), unused: unused.to_vec(), guessed }
    }
}
