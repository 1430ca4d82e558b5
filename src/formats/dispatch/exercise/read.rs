//! What was found in an exercise, as an instance or as a sketch for the grid.

use super::costs::Fault;
use super::generators::Generator;
use super::owners::Property;
use crate::formats::dispatch::formulas::numbers::DecimalMarks;
use crate::formats::dispatch::records::setting::Setting;
use crate::formats::dispatch::serving::{ask_for_demand, read_demand, serving};
use crate::formats::source::body::Body;
use crate::formats::source::doubt::{Doubt, Doubts};
use crate::formats::source::error::{ReadError, end_of, excerpt};
use crate::formats::source::grid::Sketch;
use crate::formats::source::note::Note;
use crate::formats::source::places::{Kind, RecordSpan};
use crate::instance::{Id, Limit};
use crate::number::Exact;

pub(crate) struct Exercise<'t> {
    pub text: &'t str,
    pub decimal_marks: DecimalMarks,
    /// A line `demand = …`, which overrules any sentence.
    pub setting: Option<Setting<'t>>,
    /// The number that a sentence gives for it.
    pub(super) demand: Option<&'t str>,
    /// There is at least one.
    pub(super) generators: Vec<Generator<'t>>,
    pub(super) notes: Vec<Note>,
    pub(super) doubts: Doubts<'t>,
    pub(super) fault: Option<Fault<'t>>,
}

impl<'t> Exercise<'t> {
    fn are_slopes(&self) -> bool {
        self.generators.iter().all(|it| it.cost.left.is_slope)
    }

    fn stated_demand(&self) -> Option<Setting<'t>> {
        self.setting.clone().or_else(|| self.demand.map(|it| Setting::of_demand(it, it, String::new())))
    }

    pub fn read(&mut self, given_demand: Option<&Exact>) -> Result<Body<'t>, ReadError> {
        let (text, generators, stated) = (self.text, &self.generators, self.stated_demand());
        let (first, last) = (&generators[0], generators[generators.len() - 1].cost.part);
        let refuse = |(part, cause): Fault| ReadError::at(text, part, cause);
        self.fault.take().map_or(Ok(()), Err).map_err(refuse)?;
        Limit::Generators.admit_so_far(generators.len()).map_err(|cause| ReadError::at(text, last, cause))?;
        let breweries = generators.iter().enumerate().map(|(index, it)| it.brewery(index, self.decimal_marks));
        let breweries: Vec<_> = breweries.collect::<Result<_, _>>().map_err(refuse)?;
        let unlimited: Vec<_> = (0..breweries.len()).filter(|&at| generators[at].is_unlimited()).map(Id).collect();
        let mut doubts = std::mem::replace(&mut self.doubts, Doubts::new(text));
        let demand = match (given_demand, &stated) {
            (Some(demand), _) => demand.clone(),
            (None, Some(setting)) => read_demand(text, setting, self.decimal_marks, &mut doubts)?,
            (None, None) => return Err(ask_for_demand(text, end_of(last), &breweries, unlimited.is_empty())),
        };
        let limits = generators.iter().flat_map(|it| it.numbers.iter().flatten()).map(|it| it.part);
        if let Some(part) = limits.chain(stated.as_ref().map(|it| it.value)).find(|it| self.decimal_marks.is_guess(it))
        {
            doubts.add(part, |line| Doubt::Mark { line, found: excerpt(part) });
        }

        let record =
            |(index, it): (usize, &Generator<'t>)| RecordSpan { kind: Kind::Brewery, index, part: it.cost.part };
        let store = stated.map(|it| RecordSpan { kind: Kind::Store, index: 0, part: it.line });
        let spans = generators.iter().enumerate().map(record).chain(store).collect();
        let (body, (doubts, mut origins)) = (serving(demand, breweries, unlimited), doubts.finish());
        let priced = first.number(Property::Price).map(|_| Note::FuelPrice { heading: "price".to_owned() });
        let notes = self.notes.drain(..).chain(priced).collect();
        origins.cells = generators.iter().map(Generator::origins).collect();
        let (opening, are_slopes) = (first.cost.part, self.are_slopes());
        Ok(Body { opening, spans, notes, doubts, origins, is_proposal: true, are_slopes, ..body })
    }

    /// Whatever was found, for the user to complete.
    pub fn sketch(self) -> Sketch<'t> {
        let mut sketch = Sketch::default().with_demand(self.stated_demand().map(|it| it.value));
        sketch.grid.are_slopes = self.are_slopes();
        for generator in &self.generators {
            sketch.push(generator.grid_row(sketch.grid.are_slopes, self.decimal_marks), generator.origins());
        }
        (sketch.origins.unused, sketch.origins.guessed) = (self.doubts.unused, self.doubts.guessed);
        sketch
    }
}
