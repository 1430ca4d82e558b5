//! The solver's moves as data.

use std::iter::FusedIterator;

use serde::Serialize;

use super::probe::{Probe, Prober};
use super::solver::{Meeting, Move, Pair, Solver};
use super::tally::Tangent;
use crate::instance::{Id, Instance};
use crate::methods::report::Report;
use crate::number::Exact;
use crate::plan::{Corner, Flow, as_fraction, list_flows};

/// The corners of the supply curve, from level 0 to where the whole volume is first reached.
pub fn curve(instance: &Instance) -> Vec<Corner> {
    reported_curve(instance, &mut |_, _| {})
}

/// Reports how many of the model's prices the probes have reached.
pub(crate) fn reported_curve(instance: &Instance, report: Report) -> Vec<Corner> {
    let mut solver = Solver::new(instance);
    while let Some(made) = solver.advance() {
        if let Move::ProbeStart(probe) | Move::Corner(_, probe) = made {
            report(probe.passed.lids, solver.prober.model.prices.len());
        }
    }
    solver.curve.corners()
}

/// Solves lazily: each call of `next` does one step's work.
pub fn steps(instance: &Instance) -> Steps {
    Steps(Solver::new(instance))
}

/// The iterator that [`steps`] returns.
pub struct Steps(Solver);

/// One move of the method. It serialises as `gensokyo trace --method tangents` prints it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(rename = "TangentStep"))]
#[serde(tag = "kind", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Step {
    /// The next range of levels in which no brewery opens, so that the curve is concave.
    #[non_exhaustive]
    Stretch {
        /// Its lowest level.
        from: Exact,
        /// Its highest level.
        to: Exact,
        /// The breweries that open at `from`.
        breweries: Vec<Id>,
    },
    /// A maximum flow, with each open brewery making at most what it wants at one level.
    #[non_exhaustive]
    Probe {
        /// That level.
        level: Exact,
        /// The litres stored.
        volume: Exact,
        /// The capacity of its minimum cut, as the level varies.
        line: Line,
        /// The breweries that unsent wine can reach.
        breweries: Vec<Id>,
        /// The stores that it can reach.
        stores: Vec<Id>,
        /// The paths that carry wine.
        flows: Vec<Flow>,
    },
    /// Linear breweries have opened, so the stretch starts above the end of the one before.
    #[non_exhaustive]
    Jump {
        /// Their price.
        level: Exact,
        /// The litres stored without them.
        from: Exact,
        /// The litres stored with them.
        to: Exact,
    },
    /// Between two probes the curve is one line.
    #[non_exhaustive]
    Straight {
        /// The lower probe's level.
        from: Exact,
        /// The higher probe's level.
        to: Exact,
        /// That line.
        line: Line,
    },
    /// The lines of two probes meet. The next step probes there.
    #[non_exhaustive]
    Meet {
        /// Where.
        level: Exact,
        /// The litres that both lines promise there.
        volume: Exact,
    },
    /// The flow at the meeting is on the lines, so the curve follows one up to here and then the other.
    #[non_exhaustive]
    Corner {
        /// Where.
        level: Exact,
        /// The litres stored there.
        volume: Exact,
    },
    /// The flow at the meeting falls short. Its line is paired with each of the two, the lower half first.
    #[non_exhaustive]
    Miss {
        /// Where.
        level: Exact,
        /// The litres stored there.
        volume: Exact,
    },
    /// The whole curve is known.
    #[non_exhaustive]
    Done {
        /// The litres stored.
        volume: Exact,
        /// The area, with any cost at the minimums. It is always written `p/q`.
        #[serde(serialize_with = "as_fraction")]
        cost: Exact,
    },
}

/// The litres `slope · λ + intercept`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Line {
    /// Litres for each unit of λ.
    pub slope: Exact,
    /// Written as an [`Exact`] is, but perhaps after a minus sign.
    pub intercept: String,
}

impl Line {
    pub(super) fn of(prober: &Prober, tangent: &Tangent) -> Self {
        Self { slope: prober.slope(tangent).exact(), intercept: prober.intercept(tangent).to_string() }
    }
}

impl Steps {
    fn probe(&mut self, probe: &Probe) -> Step {
        let Solver { prober, stretches, stretch, .. } = &mut self.0;
        let instance = prober.model.instance.clone();
        Step::Probe {
            level: probe.point.level.exact(),
            volume: probe.point.volume.exact(),
            line: Line::of(prober, &probe.tangent),
            breweries: (0..instance.breweries().len()).filter(|&i| prober.term(probe, i).is_none()).map(Id).collect(),
            stores: (0..instance.stores().len()).filter(|&j| prober.is_store_choked(probe, j)).map(Id).collect(),
            flows: list_flows(&instance, prober.flows(Some(stretches[*stretch]), &probe.point.level)),
        }
    }
}

impl Iterator for Steps {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        let made = self.0.advance()?;
        let solver = &self.0;
        Some(match made {
            Move::Open => {
                let [from, to] = solver.ends(solver.stretch).map(|level| level.exact());
                Step::Stretch {
                    from,
                    to,
                    breweries: solver.prober.opening(solver.stretches[solver.stretch]).map(Id).collect(),
                }
            }
            Move::ProbeStart(probe) | Move::ProbeEnd(Pair { higher: probe, .. }) | Move::ProbeMeeting(_, probe) => {
                self.probe(&probe)
            }
            Move::Jump { from, to } => {
                Step::Jump { level: to.point.level.exact(), from: from.exact(), to: to.point.volume.exact() }
            }
            Move::Straight { pair, along } => Step::Straight {
                from: pair.lower.point.level.exact(),
                to: pair.higher.point.level.exact(),
                line: Line::of(&solver.prober, &along.tangent),
            },
            Move::Meet(Meeting { point, .. }) => {
                Step::Meet { level: point.level.exact(), volume: point.volume.exact() }
            }
            Move::Corner(_, probe) => {
                Step::Corner { level: probe.point.level.exact(), volume: probe.point.volume.exact() }
            }
            Move::Miss(_, probe) => Step::Miss { level: probe.point.level.exact(), volume: probe.point.volume.exact() },
            Move::Done => {
                let (volume, cost) = solver.totals();
                Step::Done { volume, cost }
            }
        })
    }
}

impl FusedIterator for Steps {}
