//! The ways to solve an instance, and the one list of them.
//!
//! A method is a folder here, a line in each item of this file, and its words in `www/words/`.

mod report;
mod split;
pub mod tangents;

use serde::{Deserialize, Serialize};

pub(crate) use report::Report;
#[cfg(feature = "page")]
pub(crate) use split::Record;
pub(crate) use split::checked_solution;
pub use split::{Hop, Part, Quota, Step, Steps, solve, steps};

use crate::instance::Instance;
use crate::plan::{Corner, Flaw};
#[cfg(feature = "page")]
use crate::{instance::Excess, number::Notation, timeline::Timeline};

#[derive(Clone, Copy, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Method {
    /// Pour each group to one level, and split it where the paths choke
    #[default]
    Split,
    /// Raise the level, and find the corners of the flow where the lines of minimum cuts meet
    Tangents,
}

#[derive(Serialize)]
#[serde(untagged)]
pub(crate) enum AnyStep {
    Split(split::Step),
    Tangents(tangents::Step),
}

#[cfg(feature = "wasm")]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const STEP_TYPES: &str = "export interface StepOf { split: Step; tangents: TangentStep }";

#[cfg(feature = "page")]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const MOMENT_TYPES: &str = "export interface MomentOf { steps: SplitMoment; tangents: TangentsMoment }";

impl Method {
    pub fn steps(self, instance: &Instance) -> Box<dyn Iterator<Item = AnyStep>> {
        match self {
            Self::Split => Box::new(split::steps(instance).map(AnyStep::Split)),
            Self::Tangents => Box::new(tangents::steps(instance).map(AnyStep::Tangents)),
        }
    }

    pub fn curve(self, instance: &Instance, report: Report) -> Result<Vec<Corner>, Flaw> {
        match self {
            Self::Split => Ok(checked_solution(instance, report)?.curve()),
            Self::Tangents => Ok(tangents::reported_curve(instance, report)),
        }
    }
}

/// Each method's run, under the name that links give its view.
#[cfg(feature = "page")]
pub(crate) fn timeline(record: Record, notation: Notation) -> Result<Timeline, Excess> {
    let (finish, split) = split::Replay::open(record, notation)?;
    let tangents = tangents::Replay::new(finish.clone());
    Ok(Timeline::new(finish, vec![("steps", Box::new(split)), ("tangents", Box::new(tangents))]))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::case;

    #[test]
    fn each_method_reports_progress_that_never_goes_back() {
        for method in [Method::Split, Method::Tangents] {
            let mut shares = Vec::new();
            method.curve(&case("contest/uniform"), &mut |done, all| shares.push(done as f64 / all as f64)).unwrap();
            shares.dedup();
            assert!(shares.len() > 3 && shares.is_sorted() && shares.last() <= Some(&1.0), "{shares:?}");
        }
    }
}
