//! Takes from a case its generators in service, their costs, and the total load. The columns are as in `caseformat`.

use std::collections::BTreeSet;

use super::matrix::{Column, Matrix, Statements};
use super::syntax::Row;
use crate::formats::accept::generator_name;
use crate::formats::body::{Body, Splice, serving};
use crate::formats::cause::{Cause, Feature};
use crate::formats::cells::{coefficient, signed_coefficient};
use crate::formats::error::{ReadError, after, excerpt, offset_in, span};
use crate::formats::note::Note;
use crate::formats::places::{Kind, Mark};
use crate::formats::quantity::Quantity;
use crate::formats::wanted::Wanted;
use crate::instance::{Brewery, Id, Limit, MAX_COLUMNS};
use crate::number::{Exact, Fraction, Signed};

const BUS_NUMBER: Column = (0, "BUS");
const BUS_TYPE: Column = (1, "BUS_TYPE");
const PD: Column = (2, "PD");
const GS: Column = (4, "GS");
const GEN_STATUS: Column = (7, "GEN_STATUS");
const PMAX: Column = (8, "PMAX");
const PMIN: Column = (9, "PMIN");
const MODEL: Column = (0, "MODEL");
const NCOST: Column = (3, "NCOST");

const ISOLATED: u64 = 4;
const PIECEWISE: u64 = 1;
const POLYNOMIAL: u64 = 2;

pub(crate) struct Case<'t> {
    generators: Vec<Cells<'t>>,
    /// The value in a statement `demand = 900;`, which is our own addition to the format.
    demand: Option<&'t str>,
    bus_statement: &'t str,
    /// The closing brackets of `gen` and `gencost`, and how many rows the first has.
    closings: [&'t str; 2],
    rows: usize,
}

struct Cells<'t> {
    /// Its rows in `gen` and `gencost`.
    rows: [&'t str; 2],
    status: &'t str,
    /// By quantity. A cost of low degree has no cell for its higher terms.
    numbers: [Option<&'t str>; 5],
}

/// What the buses that are not isolated draw, and the numbers of those that are.
fn read_buses(buses: Matrix, in_kilowatts: bool) -> Result<(Signed, BTreeSet<u64>), ReadError> {
    let (mut isolated, mut sides) = (BTreeSet::new(), [Fraction::default(), Fraction::default()]);
    for row in buses.rows(GS)? {
        let row = row?;
        if buses.whole(&row, BUS_TYPE)? == ISOLATED {
            isolated.insert(buses.whole(&row, BUS_NUMBER)?);
            continue;
        }
        for column in [PD, GS] {
            let load = buses.number(&row, column)?;
            let per_megawatt: u32 = if in_kilowatts && column == PD { 1000 } else { 1 };
            let side = &mut sides[usize::from(load.is_negative())];
            side.add_in_place(&Fraction::new(load.size.numerator().clone(), load.size.denominator() * per_megawatt));
            // Decimals share their denominators. Many distinct fractions would make each addition slower.
            if side.scale.bits() > 1000 {
                return Err(buses.unexpected(&row, column));
            }
        }
    }
    Ok((Signed::difference(&sides[0], &sides[1]), isolated))
}

fn read_generator<'t>(
    (gens, row): (Matrix<'t>, &(Id, Row<'t>)),
    (costs, cost): (Matrix<'t>, &(Id, Row<'t>)),
) -> Result<(Brewery, Cells<'t>), ReadError> {
    let generator = generator_name(None, row.0.index());
    let unsupported = |cell, feature| {
        let cause = Cause::Unsupported { generator: generator.clone(), row: Some(row.0), feature };
        Err(ReadError::at(gens.text, cell, cause))
    };
    match costs.whole(cost, MODEL)? {
        POLYNOMIAL => {}
        PIECEWISE => return unsupported(cost.1.text, Feature::Piecewise),
        _ => return Err(costs.unexpected(cost, MODEL)),
    }
    let terms = usize::try_from(costs.whole(cost, NCOST)?).ok().filter(|&terms| terms < MAX_COLUMNS - NCOST.0);
    let end = NCOST.0 + 1 + terms.ok_or_else(|| costs.unexpected(cost, NCOST))?;
    costs.check_length(cost.0, &cost.1, end.max(cost.1.length))?;

    let mut numbers = [None; 5];
    numbers[Quantity::Cap as usize] = Some(row.1.cells[PMAX.0]);
    numbers[Quantity::Minimum as usize] = Some(row.1.cells[PMIN.0]);
    for (power, column) in (NCOST.0 + 1..end).rev().enumerate() {
        match Quantity::COSTS.get(power) {
            Some(&quantity) => numbers[quantity as usize] = Some(cost.1.cells[column]),
            None if costs.number(cost, (column, "COST"))?.is_zero() => {}
            None => return unsupported(cost.1.cells[column], Feature::Cubic),
        }
    }
    if gens.number(row, PMIN)?.is_negative() {
        return unsupported(row.1.cells[PMIN.0], Feature::NegativeMinimum);
    }
    let mut brewery = Brewery::default();
    for (quantity, cell) in Quantity::ALL.into_iter().zip(numbers).filter_map(|(it, cell)| Some((it, cell?))) {
        let wanted = || Wanted::Quantity { quantity, generator: generator.clone() };
        let refuse = |fault| Cause::Number { wanted: wanted(), found: excerpt(cell), fault };
        let outcome = signed_coefficient(cell, wanted).and_then(|it| quantity.set(&mut brewery, it).map_err(refuse));
        outcome.map_err(|cause| ReadError::at(gens.text, cell, cause))?;
    }
    // Named by their rows, which those out of service would otherwise shift.
    Ok((
        Brewery { name: Some(generator), ..brewery },
        Cells { rows: [row.1.text, cost.1.text], status: row.1.cells[GEN_STATUS.0], numbers },
    ))
}

impl<'t> Case<'t> {
    pub fn read(text: &'t str, given_demand: Option<&Exact>) -> Result<(Body<'t>, Self), ReadError> {
        let Statements { matrices: [buses, gens, costs], demand: stated, in_kilowatts } = Statements::of(text)?;
        let (load, isolated) = read_buses(buses, in_kilowatts)?;
        let bus_statement = buses.statement.target;
        let (mut breweries, mut marks, mut out_of_service) = (Vec::new(), Vec::new(), 0);
        let (gen_rows, mut cost_rows) = (gens.rows(PMIN)?, costs.rows(NCOST)?);
        let closings = [gens, costs].map(|it| &it.statement.value[it.statement.value.len() - 1..]);
        let demand = stated.map(|it| it.value);
        let mut case = Self { generators: Vec::new(), demand, bus_statement, closings, rows: 0 };
        for row in gen_rows {
            let row = row?;
            case.rows += 1;
            let missing = || Cause::Unexpected {
                wanted: Wanted::MatrixRow { name: costs.name, row: row.0 },
                found: "]".to_owned(),
            };
            let cost = cost_rows.next().ok_or_else(|| ReadError::at(text, closings[1], missing()))??;
            let status = gens.number(&row, GEN_STATUS)?;
            if status.is_zero() || status.is_negative() || isolated.contains(&gens.whole(&row, BUS_NUMBER)?) {
                out_of_service += 1;
                continue;
            }
            let (brewery, cells) = read_generator((gens, &row), (costs, &cost))?;
            marks.push(Mark { kind: Kind::Brewery, index: breweries.len(), part: row.1.text });
            breweries.push(brewery);
            case.generators.push(cells);
            Limit::Generators.admit_so_far(breweries.len()).map_err(|cause| ReadError::at(text, row.1.text, cause))?;
        }
        if breweries.is_empty() {
            return Err(ReadError::unexpected(text, gens.statement.value, Wanted::Generator));
        }

        let mut notes = vec![Note::LinesIgnored];
        notes.extend((out_of_service > 0).then_some(Note::OutOfService { count: out_of_service }));
        let own = load.as_coefficient();
        let (part, value) = stated.map_or((bus_statement, &own[..]), |it| (span(text, it.target, it.value), it.value));
        let demand = given_demand.cloned().map_or_else(|| coefficient(value, || Wanted::Demand), Ok);
        let demand = demand.map_err(|cause| ReadError::at(text, part, cause))?;
        notes.extend((load != Signed::new(false, demand.clone())).then_some(Note::DemandReplaced { own }));
        marks.push(Mark { kind: Kind::Store, index: 0, part });
        let (draft, opening) = (serving(demand, breweries), gens.statement.target);
        Ok((Body { draft, opening, marks, notes, is_dispatch: true, ..Body::default() }, case))
    }

    pub fn cell(&self, generator: usize, quantity: Quantity) -> Option<&'t str> {
        self.generators[generator].numbers[quantity as usize]
    }

    /// `new` is like the last generator in service, so it gets a copy of those rows, and the name of its own.
    pub fn add(&self, new: &mut Brewery) -> Option<Vec<Splice<'t>>> {
        let Cells { rows: [row, cost], numbers, .. } = self.generators.last()?;
        let min = numbers[Quantity::Minimum as usize]?;
        let rows = [format!("{}0{}", &row[..offset_in(row, min)], after(row, min)), cost.to_string()];
        new.name = Some(generator_name(None, self.rows));
        Some(self.closings.iter().zip(rows).map(|(&closing, row)| (closing, format!("\t{row};\n]"))).collect())
    }

    pub fn switch_off(&self, generator: usize) -> Splice<'t> {
        (self.generators[generator].status, "0".to_owned())
    }

    pub fn set_demand(&self, value: &Signed) -> Splice<'t> {
        let value = value.as_coefficient();
        self.demand.map_or((&self.bus_statement[..0], format!("demand = {value};\n")), |old| (old, value))
    }
}
