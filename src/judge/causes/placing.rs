//! Which stage of a program is at fault, going by its probes over all the runs of a test. On the smallest failure they
//! are often all right.

use std::fmt;

use serde::Serialize;

use crate::formats::Link;
use crate::judge::probes::{CheckedProbes, Probe, check_probes, checked_part};
use crate::plan::Solution;

/// A kind of fault counts if it shows in this share of as many runs as failed, and in two at least.
const LEAST_SHARE: f64 = 0.1;

/// One run of the program.
pub(crate) struct Probed<'r> {
    pub solution: &'r Solution,
    pub errors: &'r str,
    pub has_failed: bool,
    pub has_exited: bool,
    /// A shrunken instance may serve as the example, but was not drawn like the others.
    pub is_counted: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum ProbeFault {
    Below {
        probe: Probe,
    },
    Above {
        probe: Probe,
    },
    OddLevel {
        level: String,
    },
    MissedCorner {
        level: String,
    },
    /// The probes find the whole curve, which leaves the sum.
    Sum,
    /// They are on the curve, but do not tell where the fault is.
    Unplaced,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Placing {
    pub fault: ProbeFault,
    /// How many runs show it, and how many printed probes.
    pub runs: usize,
    pub probed: usize,
    /// The smallest instance that shows it, the program's probes there, and the fragment of a link to it in Tangents.
    pub input: String,
    pub printout: String,
    pub link: Option<String>,
}

impl Placing {
    pub fn names_a_stage(&self) -> bool {
        self.fault != ProbeFault::Unplaced
    }
}

impl fmt::Display for Placing {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { fault, runs, probed, .. } = self;
        let on_curve = format!("The probes are on the curve in {runs} of {probed} runs");
        match fault {
            ProbeFault::Below { .. } => write!(
                formatter,
                "Look at the maximum flow, and at the network that it is given. A probe is below the curve in {runs} \
                 of {probed} runs."
            ),
            ProbeFault::Above { .. } => write!(
                formatter,
                "Look at the capacities: what the source offers each brewery at λ, and which paths and stores the \
                 network has. A probe is above the curve in {runs} of {probed} runs."
            ),
            ProbeFault::OddLevel { .. } => write!(
                formatter,
                "Look at the crossing of lines, and at how each line is read from its cut. The flows are on the curve, \
                 but {runs} failing runs probe at a level that is negative, infinite or no number, and no passing run \
                 does."
            ),
            ProbeFault::MissedCorner { .. } => write!(
                formatter,
                "Look at the crossing of lines: how each is read from its cut, and where the search starts and stops. \
                 The probes are on the curve, but miss one of its corners in {runs} of the failing runs."
            ),
            ProbeFault::Sum => write!(formatter, "Look at the final sum. {on_curve}, and find its corners."),
            ProbeFault::Unplaced => write!(formatter, "{on_curve}, so the maximum flow and its capacities seem right."),
        }
    }
}

impl ProbeFault {
    /// What the smallest instance shows, as a sentence.
    pub fn example(&self) -> Option<String> {
        Some(match self {
            Self::Below { probe } | Self::Above { probe } => {
                let Probe { level, flow, right } = probe;
                format!("At λ = {level} the program finds a flow of {flow}, and the true one is {right}.")
            }
            Self::OddLevel { level } => format!("The program probes at λ = {level}."),
            Self::MissedCorner { level } => format!("The program never probes the corner at λ = {level}."),
            Self::Sum | Self::Unplaced => return None,
        })
    }
}

type Checked<'r> = (Probed<'r>, CheckedProbes);

/// Nothing, if no run printed a probe.
pub(crate) fn place<'r>(runs: impl Iterator<Item = Probed<'r>>) -> Option<Placing> {
    let mut runs: Vec<Checked> =
        runs.filter_map(|run| check_probes(run.solution, run.errors).map(|checked| (run, checked))).collect();
    runs.sort_by_cached_key(|(run, _)| {
        let instance = &run.solution.instance;
        (instance.breweries().len() + instance.stores().len(), instance.to_string().len())
    });
    let count =
        |is_counted: &dyn Fn(&Checked) -> bool| runs.iter().filter(|run| run.0.is_counted && is_counted(run)).count();
    let probed = count(&|_| true);
    let found = |fault_in: &dyn Fn(&Checked) -> Option<ProbeFault>| {
        let (smallest, fault) = runs.iter().find_map(|run| Some((&run.0, fault_in(run)?)))?;
        Some(placing(smallest, fault, count(&|run| fault_in(run).is_some()), probed))
    };
    let (failed, passed) = (count(&|(run, _)| run.has_failed), count(&|(run, _)| !run.has_failed));
    let is_frequent = |placing: &Placing| placing.runs as f64 >= (LEAST_SHARE * failed as f64).max(2.0);

    let below = found(&|(_, probes)| probes.below.clone().map(|probe| ProbeFault::Below { probe }));
    let above = found(&|(_, probes)| probes.above.clone().map(|probe| ProbeFault::Above { probe }));
    // Wrong capacities can move a flow either way, but a weak maximum flow only down.
    let above = above.filter(|above| below.as_ref().is_none_or(|below| 4 * above.runs >= below.runs));
    if let Some(off_curve) = above.filter(is_frequent).or(below.filter(is_frequent)) {
        return Some(off_curve);
    }

    // A right program may probe at −1 or at infinity, and need not probe at every corner.
    let is_odd_by_habit = count(&|(run, probes)| !run.has_failed && probes.odd_level.is_some()) > 0;
    let odd = found(&|(_, probes)| probes.odd_level.clone().map(|level| ProbeFault::OddLevel { level }));
    if let Some(odd) = odd.filter(|odd| passed > 0 && !is_odd_by_habit && is_frequent(odd)) {
        return Some(odd);
    }
    let answered = count(&|(run, _)| run.has_failed && run.has_exited);
    let missed = found(&|(run, probes)| {
        probes
            .missed_corner
            .clone()
            .filter(|_| run.has_failed && run.has_exited)
            .map(|level| ProbeFault::MissedCorner { level })
    });
    let misses = missed.as_ref().map_or(0, |missed| missed.runs);
    let misses_by_habit = 2 * count(&|(run, probes)| !run.has_failed && probes.missed_corner.is_some()) >= passed;
    if 2 * misses > failed && !misses_by_habit {
        return missed;
    }

    let is_sum = 2 * answered > failed && 10 * misses < answered;
    let (smallest, _) = runs.iter().find(|(run, _)| run.has_failed).filter(|_| probed > 0)?;
    let on_curve = count(&|(_, probes)| probes.below.is_none() && probes.above.is_none());
    Some(placing(smallest, if is_sum { ProbeFault::Sum } else { ProbeFault::Unplaced }, on_curve, probed))
}

fn placing(run: &Probed, fault: ProbeFault, runs: usize, probed: usize) -> Placing {
    let input = run.solution.instance.to_string();
    let link = Link { text: input.clone(), view: "tangents".to_owned(), step: 0, level: "0".to_owned() }.encode().ok();
    Placing { fault, runs, probed, input, printout: checked_part(run.errors).to_owned(), link }
}
