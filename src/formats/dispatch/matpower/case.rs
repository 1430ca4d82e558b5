//! Takes from a case its generators in service, their costs, and the total load. The columns are as in `caseformat`.

use std::collections::BTreeSet;

use super::matrix::{Column, Matrix};
use super::script::Script;
use super::syntax::Row;
use crate::formats::dispatch::formulas::numbers::is_infinite;
use crate::formats::dispatch::serving::serving;
use crate::formats::source::accept::generator_name;
use crate::formats::source::body::Body;
use crate::formats::source::cause::{Cause, Feature};
use crate::formats::source::cells::{coefficient, signed_coefficient};
use crate::formats::source::doubt::Doubts;
use crate::formats::source::error::{ReadError, end_of, excerpt, span};
use crate::formats::source::expected::Expected;
use crate::formats::source::grid::{GridRow, Origins, Sketch};
use crate::formats::source::note::Note;
use crate::formats::source::places::{Kind, RecordSpan};
use crate::formats::source::quantity::Quantity;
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
    pub generators: Vec<Cells<'t>>,
    /// The value in a statement `demand = 900;`, which is our own addition to the format.
    pub demand: Option<&'t str>,
    pub bus_statement: &'t str,
    /// The closing brackets of `gen` and `gencost`, and how many rows the first has.
    pub closings: [&'t str; 2],
    pub rows: usize,
}

pub(crate) struct Cells<'t> {
    /// Its rows in `gen` and `gencost`.
    pub rows: [&'t str; 2],
    pub status: &'t str,
    /// By quantity. A cost of low degree has no cell for its higher terms.
    pub numbers: [Option<&'t str>; 5],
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

/// The cells of a cost by the power of P, or else the cell that makes it something else than a quadratic.
type CostCells<'t> = Result<[Option<&'t str>; 3], (&'t str, Feature)>;

fn cost_cells<'t>(
    costs: Matrix<'t>,
    cost: &(Id, Row<'t>),
    doubts: &mut Doubts<'t>,
) -> Result<CostCells<'t>, ReadError> {
    match costs.whole(cost, MODEL)? {
        POLYNOMIAL => {}
        PIECEWISE => return Ok(Err((cost.1.text, Feature::Piecewise))),
        _ => return Err(costs.unexpected(cost, MODEL)),
    }
    let terms = usize::try_from(costs.whole(cost, NCOST)?).ok().filter(|&terms| terms < MAX_COLUMNS - NCOST.0);
    let end = NCOST.0 + 1 + terms.ok_or_else(|| costs.unexpected(cost, NCOST))?;
    costs.check_length(cost.0, &cost.1, end.max(cost.1.length))?;
    // NCOST says that these are padding, so one that is not zero tells of a slip.
    let padding = &cost.1.cells[end..];
    if let Some(cell) = padding.iter().find(|cell| cell.parse() != Ok(0.0)) {
        doubts.leave_out(span(costs.text, cell, padding[padding.len() - 1]), None);
    }
    let mut cells = [None; 3];
    for (power, column) in (NCOST.0 + 1..end).rev().enumerate() {
        match cells.get_mut(power) {
            Some(cell) => *cell = Some(cost.1.cells[column]),
            None if costs.number(cost, (column, "COST"))?.is_zero() => {}
            None => return Ok(Err((cost.1.cells[column], Feature::Cubic))),
        }
    }
    Ok(Ok(cells))
}

fn read_generator<'t>(
    (gens, row): (Matrix<'t>, &(Id, Row<'t>)),
    (costs, cost): (Matrix<'t>, &(Id, Row<'t>)),
    doubts: &mut Doubts<'t>,
) -> Result<(Brewery, Cells<'t>), ReadError> {
    let generator = generator_name(None, row.0.index());
    let unsupported = |cell, feature| {
        let cause = Cause::Unsupported { generator: generator.clone(), row: Some(row.0), feature };
        Err(ReadError::at(gens.text, cell, cause))
    };
    let [c0, c1, c2] = match cost_cells(costs, cost, doubts)? {
        Ok(cells) => cells,
        Err((cell, feature)) => return unsupported(cell, feature),
    };
    let numbers = [c2, c1, Some(row.1.cells[PMAX.0]), Some(row.1.cells[PMIN.0]), c0];
    if row.1.cells[PMIN.0].parse().is_ok_and(|it: f64| it < 0.0) || gens.number(row, PMIN)?.is_negative() {
        return unsupported(row.1.cells[PMIN.0], Feature::NegativeMinimum);
    }
    let mut brewery = Brewery::default();
    for (quantity, cell) in Quantity::ALL.into_iter().zip(numbers).filter_map(|(it, cell)| Some((it, cell?))) {
        if quantity == Quantity::Cap && is_infinite(cell) {
            continue;
        }
        let expected = || Expected::Quantity { quantity, generator: generator.clone() };
        let refuse = |fault| Cause::Number { expected: expected(), found: excerpt(cell), fault };
        let outcome = signed_coefficient(cell, expected).and_then(|it| quantity.set(&mut brewery, it).map_err(refuse));
        outcome.map_err(|cause| ReadError::at(gens.text, cell, cause))?;
    }
    // Named by their rows, which those out of service would otherwise shift.
    Ok((
        Brewery { name: Some(generator), ..brewery },
        Cells { rows: [row.1.text, cost.1.text], status: row.1.cells[GEN_STATUS.0], numbers },
    ))
}

fn is_in_service(gens: Matrix, row: &(Id, Row), isolated: &BTreeSet<u64>) -> Result<bool, ReadError> {
    let status = gens.number(row, GEN_STATUS)?;
    Ok(!status.is_zero() && !status.is_negative() && !isolated.contains(&gens.whole(row, BUS_NUMBER)?))
}

impl<'t> Cells<'t> {
    fn origins(&self) -> [&'t str; 5] {
        GridRow::QUANTITIES.map(|it| self.numbers[it as usize].unwrap_or(end_of(self.rows[1])))
    }
}

/// All the rows, of which there may be `times` the limit on lines.
fn rows_of(matrix: Matrix<'_>, last: Column, times: usize) -> Result<Vec<(Id, Row<'_>)>, ReadError> {
    let admit = |id: Id| Limit::Lines.admit_so_far(id.0 / times + 1);
    let row = |row: Result<(Id, _), _>| {
        let (id, row): (Id, Row) = row?;
        admit(id).map_err(|cause| ReadError::at(matrix.text, row.text, cause)).map(|()| (id, row))
    };
    matrix.rows(last)?.map(row).collect()
}

impl<'t> Case<'t> {
    pub fn read(text: &'t str, given_demand: Option<&Exact>) -> Result<(Body<'t>, Self), ReadError> {
        let Script { matrices: [buses, gens, costs], demand: stated, in_kilowatts, mut doubts, code } =
            Script::of(text)?;
        code.map_or(Ok(()), Err)?;
        let (load, isolated) = read_buses(buses, in_kilowatts)?;
        let (gen_rows, cost_rows) = (rows_of(gens, PMIN, 1)?, rows_of(costs, NCOST, 2)?);
        // The second half, if there is one, is the cost of reactive power, unless half the generators were put in comments.
        let is_twice = cost_rows.len() == 2 * gen_rows.len() && gens.commented_rows() != gen_rows.len();
        if cost_rows.len() != gen_rows.len() && !is_twice {
            let cause = Cause::CostRows { generators: gen_rows.len(), found: cost_rows.len() };
            return Err(ReadError::at(text, costs.statement.target, cause));
        }
        let (bus_statement, closings) = (buses.statement.target, [gens.closing(), costs.closing()]);
        let demand = stated.map(|it| it.value);
        let mut case = Self { generators: Vec::new(), demand, bus_statement, closings, rows: gen_rows.len() };
        let (mut breweries, mut spans, mut unlimited) = (Vec::new(), Vec::new(), Vec::new());
        for (row, cost) in gen_rows.iter().zip(&cost_rows) {
            if !is_in_service(gens, row, &isolated)? {
                continue;
            }
            let (brewery, cells) = read_generator((gens, row), (costs, cost), &mut doubts)?;
            spans.push(RecordSpan { kind: Kind::Brewery, index: breweries.len(), part: row.1.text });
            unlimited.extend(is_infinite(row.1.cells[PMAX.0]).then_some(Id(breweries.len())));
            breweries.push(brewery);
            case.generators.push(cells);
            Limit::Generators.admit_so_far(breweries.len()).map_err(|cause| ReadError::at(text, row.1.text, cause))?;
        }
        if breweries.is_empty() {
            return Err(ReadError::unexpected(text, gens.statement.value, Expected::Generator));
        }

        let (mut notes, out_of_service) = (vec![Note::LinesIgnored], gen_rows.len() - breweries.len());
        notes.extend((out_of_service > 0).then_some(Note::OutOfService { count: out_of_service }));
        let own = load.as_coefficient();
        let (part, value) = stated.map_or((bus_statement, &own[..]), |it| (span(text, it.target, it.value), it.value));
        let demand = given_demand.cloned().map_or_else(|| coefficient(value, || Expected::Demand), Ok);
        let demand = demand.map_err(|cause| ReadError::at(text, part, cause))?;
        notes.extend((load != Signed::new(false, demand.clone())).then_some(Note::DemandReplaced { own }));
        spans.push(RecordSpan { kind: Kind::Store, index: 0, part });
        let (body, (doubts, doubted)) = (serving(demand, breweries, unlimited), doubts.finish());
        let origins = Origins { cells: case.generators.iter().map(Cells::origins).collect(), ..doubted };
        let is_proposal = !doubts.is_empty();
        Ok((Body { opening: gens.statement.target, spans, notes, doubts, origins, is_proposal, ..body }, case))
    }

    /// The matrices of a case that is refused, as they stand. A cost that is not quadratic is left blank.
    pub fn sketch(text: &'t str) -> Result<Sketch<'t>, ReadError> {
        let Script { matrices: [buses, gens, costs], demand, in_kilowatts, mut doubts, .. } = Script::of(text)?;
        let (load, isolated) = read_buses(buses, in_kilowatts).map_or((None, BTreeSet::new()), |it| (Some(it.0), it.1));
        let (gen_rows, cost_rows) = (rows_of(gens, PMIN, 1)?, rows_of(costs, NCOST, 2).unwrap_or_default());
        let are_paired = [gen_rows.len(), 2 * gen_rows.len()].contains(&cost_rows.len());
        let mut sketch = Sketch::default().with_demand(demand.map(|it| it.value));
        if let Some(load) = load.filter(|_| demand.is_none()) {
            sketch.grid.demand = load.as_coefficient();
        }
        for row in gen_rows.iter().filter(|row| is_in_service(gens, row, &isolated) != Ok(false)) {
            let cost = cost_rows.get(row.0.index()).filter(|_| are_paired);
            let terms = cost.and_then(|cost| cost_cells(costs, cost, &mut doubts).ok()?.ok()).unwrap_or_default();
            let [c0, c1, c2] = terms.map(|it| it.unwrap_or(end_of(row.1.text)));
            let origins = [c2, c1, c0, row.1.cells[PMIN.0], row.1.cells[PMAX.0]];
            let name = Some(generator_name(None, row.0.index()));
            sketch.push(GridRow { name, cells: origins.map(str::to_owned) }, origins);
        }
        Ok(sketch)
    }
}
