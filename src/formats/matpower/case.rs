//! Takes from a case its generators in service, their costs, and the total load. The columns are as in `caseformat`.

use std::collections::BTreeSet;

use super::syntax::{Assignment, Row, assignments, field_of, rows};
use crate::formats::accept::generator_name;
use crate::formats::body::{Body, Splice, serving};
use crate::formats::cause::{Cause, Feature};
use crate::formats::cells::{coefficient, signed_coefficient};
use crate::formats::error::{ReadError, excerpt, span};
use crate::formats::note::Note;
use crate::formats::places::{Kind, Mark};
use crate::formats::quantity::Quantity;
use crate::formats::wanted::Wanted;
use crate::instance::{Brewery, Id, Limit, MAX_COLUMNS};
use crate::number::{Exact, Fraction, Signed};

/// A column's index and name.
type Column = (usize, &'static str);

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

/// How the distribution cases turn their loads from kW into MW, without the spaces.
const KILOWATTS: &str = "mpc.bus(:,[PD,QD])=mpc.bus(:,[PD,QD])/1e3";

pub(crate) struct Case<'t> {
    generators: Vec<Cells<'t>>,
    /// The value in a statement `demand = 900;`, which is our own addition to the format.
    demand: Option<&'t str>,
    bus_statement: &'t str,
}

struct Cells<'t> {
    status: &'t str,
    /// By quantity. A cost of low degree has no cell for its higher terms.
    numbers: [Option<&'t str>; 5],
}

#[derive(Clone, Copy)]
struct Matrix<'t> {
    text: &'t str,
    name: &'static str,
    statement: Assignment<'t>,
}

impl<'t> Matrix<'t> {
    /// Each row is as long as the first, which tells of a slip, and reaches `last`.
    fn rows(self, last: Column) -> Result<impl Iterator<Item = Result<(Id, Row<'t>), ReadError>>, ReadError> {
        let Self { text, name, statement } = self;
        let inside = statement.value.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        let inside = inside.ok_or_else(|| ReadError::unexpected(text, statement.value, Wanted::Matrix { name }))?;
        let mut width = None;
        Ok(rows(inside, MAX_COLUMNS).enumerate().map(move |(index, row)| {
            // A row of costs says itself how long it is.
            let count = if name == "gencost" { row.length } else { *width.get_or_insert(row.length) };
            self.check_length(Id(index), &row, count.max(last.0 + 1))?;
            Ok((Id(index), row))
        }))
    }

    fn check_length(self, id: Id, row: &Row, count: usize) -> Result<(), ReadError> {
        let cause =
            Cause::LineLength { wanted: Wanted::MatrixRow { name: self.name, row: id }, count, found: row.length };
        if row.length == count { Ok(()) } else { Err(ReadError::at(self.text, row.text, cause)) }
    }

    fn wanted(self, row: Id, (_, column): Column) -> Wanted {
        Wanted::MatrixCell { name: self.name, row, column }
    }

    fn number(self, (id, row): &(Id, Row), column: Column) -> Result<Signed, ReadError> {
        let cell = row.cells[column.0];
        signed_coefficient(cell, || self.wanted(*id, column)).map_err(|cause| ReadError::at(self.text, cell, cause))
    }

    fn whole(self, row: &(Id, Row), column: Column) -> Result<u64, ReadError> {
        let value = Some(self.number(row, column)?).filter(|it| !it.is_negative()).and_then(|it| it.size.to_integer());
        value.ok_or_else(|| self.unexpected(row, column))
    }

    fn unexpected(self, (id, row): &(Id, Row), column: Column) -> ReadError {
        ReadError::unexpected(self.text, row.cells[column.0], self.wanted(*id, column))
    }
}

/// The statements that matter.
struct Statements<'t> {
    matrices: [Matrix<'t>; 3],
    demand: Option<Assignment<'t>>,
    in_kilowatts: bool,
}

impl<'t> Statements<'t> {
    fn of(text: &'t str) -> Result<Self, ReadError> {
        const NAMES: [&str; 4] = ["bus", "gen", "gencost", "demand"];
        let (mut found, mut in_kilowatts) = ([None; 4], false);
        for statement @ Assignment { target, value } in assignments(text) {
            let (whole, field) = (span(text, target, value), field_of(target));
            let slot = NAMES.iter().position(|&name| name == field).map(|at| &mut found[at]);
            // Fields that add constraints or costs, and a call that returns another case.
            let extends = matches!(target, "mpc.A" | "mpc.Cw") || (target == "mpc" && !value.starts_with("struct"));
            match slot {
                Some(slot @ None) if target.ends_with(field) => *slot = Some(statement),
                Some(_) if !in_kilowatts && whole.split_whitespace().collect::<String>() == KILOWATTS => {
                    in_kilowatts = true
                }
                None if !extends => {}
                _ => return Err(ReadError::at(text, whole, Cause::Code { found: excerpt(whole) })),
            }
        }
        let matrix = |at: usize| {
            let name = NAMES[at];
            found[at]
                .map(|statement| Matrix { text, name, statement })
                .ok_or_else(|| ReadError::ended(text, Wanted::Matrix { name }))
        };
        Ok(Self { matrices: [matrix(0)?, matrix(1)?, matrix(2)?], demand: found[3], in_kilowatts })
    }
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
    Ok((Brewery { name: Some(generator), ..brewery }, Cells { status: row.1.cells[GEN_STATUS.0], numbers }))
}

impl<'t> Case<'t> {
    pub fn read(text: &'t str, given_demand: Option<&Exact>) -> Result<(Body<'t>, Self), ReadError> {
        let Statements { matrices: [buses, gens, costs], demand: stated, in_kilowatts } = Statements::of(text)?;
        let (load, isolated) = read_buses(buses, in_kilowatts)?;
        let bus_statement = buses.statement.target;
        let mut case = Self { generators: Vec::new(), demand: stated.map(|it| it.value), bus_statement };
        let (mut breweries, mut marks, mut out_of_service) = (Vec::new(), Vec::new(), 0);
        let mut cost_rows = costs.rows(NCOST)?;
        for row in gens.rows(PMIN)? {
            let row = row?;
            let missing = || Cause::Unexpected {
                wanted: Wanted::MatrixRow { name: costs.name, row: row.0 },
                found: "]".to_owned(),
            };
            let closing = &costs.statement.value[costs.statement.value.len() - 1..];
            let cost = cost_rows.next().ok_or_else(|| ReadError::at(text, closing, missing()))??;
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

    pub fn switch_off(&self, generator: usize) -> Splice<'t> {
        (self.generators[generator].status, "0".to_owned())
    }

    pub fn set_demand(&self, value: &Signed) -> Splice<'t> {
        let value = value.as_coefficient();
        self.demand.map_or((&self.bus_statement[..0], format!("demand = {value};\n")), |old| (old, value))
    }
}
