//! A cost together with the limits and the price that are said of it.

use std::ops::Range;

use super::costs::{Cost, Fault, unexpected};
use super::owners::{Claim, Property};
use crate::formats::dispatch::formulas::numbers::{DecimalMarks, is_infinite, is_pair};
use crate::formats::dispatch::formulas::polynomial::product;
use crate::formats::dispatch::serving::set_number;
use crate::formats::source::accept::generator_name;
use crate::formats::source::cause::Cause;
use crate::formats::source::error::{end_of, excerpt};
use crate::formats::source::expected::Expected;
use crate::formats::source::grid::GridRow;
use crate::formats::source::quantity::Quantity;
use crate::instance::Brewery;
use crate::number::Signed;

/// A number as it stands in the text, and folded.
#[derive(Clone)]
pub(super) struct Number<'t> {
    pub part: &'t str,
    pub text: String,
}

pub(super) struct Generator<'t> {
    pub cost: Cost<'t>,
    /// By `Property`.
    pub numbers: [Option<Number<'t>>; 3],
}

/// Gives each claim's number to the generators that it is for.
pub(super) fn assign<'t>(
    costs: Vec<Cost<'t>>,
    claims: &[Claim],
    numbers: &[Number<'t>],
    owners: &[Option<Range<usize>>],
    faults: &mut Vec<Fault<'t>>,
) -> Vec<Generator<'t>> {
    let mut generators: Vec<_> =
        costs.into_iter().map(|cost| Generator { cost, numbers: Default::default() }).collect();
    let mut is_said_of_all = [false; 3];
    for ((claim, number), owners) in claims.iter().zip(numbers).zip(owners.iter().cloned()) {
        let slot = claim.property as usize;
        // What is said of all a second time need only agree with one.
        let owners =
            owners.map(|it| if it.len() > 1 && std::mem::replace(&mut is_said_of_all[slot], true) { 0..1 } else { it });
        let give = |it: &mut Generator<'t>| it.numbers[slot].get_or_insert_with(|| number.clone()).text != number.text;
        let conflicts =
            owners.and_then(|it| generators.get_mut(it)).map(|it| it.iter_mut().map(give).filter(|&it| it).count());
        faults.extend((conflicts != Some(0)).then(|| unexpected(number.part, Expected::Limits)));
    }
    let mut prices = generators.iter().map(|it| it.number(Property::Price));
    let lone_price = prices.clone().flatten().next().filter(|_| prices.any(|it| it.is_none()));
    faults.extend(lone_price.map(|it| unexpected(it.part, Expected::Prices)));
    generators
}

impl<'t> Number<'t> {
    fn read(&self, decimal_marks: DecimalMarks, quantity: Quantity, generator: &str) -> Result<Signed, Fault<'t>> {
        let expected = || Expected::Quantity { quantity, generator: generator.to_owned() };
        if is_pair(&self.text) {
            return Err((self.part, Cause::Unexpected { expected: expected(), found: excerpt(self.part) }));
        }
        decimal_marks.read(&self.text, expected).map_err(|cause| (self.part, cause))
    }
}

impl<'t> Generator<'t> {
    pub fn number(&self, property: Property) -> Option<&Number<'t>> {
        self.numbers[property as usize].as_ref()
    }

    pub fn is_unlimited(&self) -> bool {
        self.number(Property::Maximum).is_none_or(|it| is_infinite(&it.text))
    }

    /// A brewery that has its costs, and nothing else.
    fn costs(&self, generator: &str, decimal_marks: DecimalMarks) -> Result<Brewery, Fault<'t>> {
        let mut brewery = Brewery::default();
        for (quantity, value) in Quantity::COSTS.into_iter().zip(&self.cost.coefficients) {
            let price =
                self.number(Property::Price).map(|it| it.read(decimal_marks, quantity, generator)).transpose()?;
            let value = price.map_or_else(|| value.clone(), |it| product(&it, value));
            set_number(&mut brewery, generator, quantity, value).map_err(|cause| (self.cost.part, cause))?;
        }
        Ok(brewery)
    }

    /// With no maximum, its cap is left at zero.
    pub fn brewery(&self, index: usize, decimal_marks: DecimalMarks) -> Result<Brewery, Fault<'t>> {
        let name = self.cost.name();
        let generator = generator_name(name.as_deref(), index);
        let mut brewery = Brewery { name, ..self.costs(&generator, decimal_marks)? };
        let cap = self.number(Property::Maximum).filter(|_| !self.is_unlimited());
        for (quantity, number) in [(Quantity::Minimum, self.number(Property::Minimum)), (Quantity::Cap, cap)] {
            let Some(number) = number else { continue };
            let value = number.read(decimal_marks, quantity, &generator)?;
            set_number(&mut brewery, &generator, quantity, value).map_err(|cause| (number.part, cause))?;
        }
        Ok(brewery)
    }

    /// The limits as they are typed, and the costs as they are read if they can be.
    pub fn grid_row(&self, is_slope: bool, decimal_marks: DecimalMarks) -> GridRow {
        let costs = self.costs("", decimal_marks).ok().filter(|_| !self.cost.coefficients.is_empty());
        let [c2, c1, c0, ..] = costs.map(|it| GridRow::of(&it, true, is_slope).cells).unwrap_or_default();
        let [c2, c1, c0] =
            [c2, c1, c0].map(|it| if self.cost.is_cut_short && it == "0" { GridRow::UNREAD.to_owned() } else { it });
        let typed = |property| self.number(property).map(|it| it.text.clone()).unwrap_or_default();
        GridRow { name: self.cost.name(), cells: [c2, c1, c0, typed(Property::Minimum), typed(Property::Maximum)] }
    }

    pub fn origins(&self) -> [&'t str; 5] {
        let part = self.cost.part;
        let limit = |property| self.number(property).map_or(end_of(part), |it| it.part);
        [part, part, part, limit(Property::Minimum), limit(Property::Maximum)]
    }
}
