//! The network at one level, for the page to draw.

use serde::Serialize;
use tsify::Tsify;

use super::plot::Teller;
use super::solver::Solver;
use super::steps::Line;
use crate::instance::Instance;
use crate::number::{Fraction, Notation};
use crate::plan::Corner;
use crate::timeline::{CutLine, State, Status};

/// A probe at a level of the reader's choice.
#[derive(Serialize, Tsify)]
pub(crate) struct Section {
    point: Corner,
    line: Line,
    cut: CutLine,
}

impl Section {
    /// Below the first stretch nobody is open, and there is nothing to probe.
    pub fn at(instance: &Instance, level: &Fraction) -> Option<(State, Self)> {
        let mut solver = Solver::new(instance);
        let index = (0..solver.stretches.len()).rfind(|&index| solver.ends(index)[0] <= *level)?;
        let state = solver.network_at(Some(index), level);
        let probe = solver.prober.probe(solver.stretches[index], level.clone());
        let teller = Teller { solver: &solver, notation: Notation::Fractions };
        let line = Line::of(&solver.prober, &probe.tangent);
        let section = Self { point: probe.point.exact(), line, cut: teller.cut_line(&probe) };
        Some((State { cut: Some(teller.cut(&probe)), ..state }, section))
    }
}

impl Solver {
    /// A maximum flow at a level of one stretch. With no stretch, nobody is open.
    pub(super) fn network_at(&mut self, stretch: Option<usize>, level: &Fraction) -> State {
        let mut state = State::start(&self.prober.model.instance);
        let stretch = stretch.map(|index| self.stretches[index]);
        state.quotas = self.prober.quotas(stretch, level);
        state.add_flows(self.prober.flows(stretch, level));
        let lane = &mut state.lanes[0];
        (lane.status, lane.is_current) = (Status::Probing, true);
        (lane.level, lane.volume) = (Some(level.clone()), state.held.iter().cloned().sum());
        state
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::methods::solve;
    use crate::testing::case;

    #[test]
    fn a_section_at_any_level_is_on_the_supply_curve() {
        let instance = case("edge/sketch");
        let curve = solve(&instance).sweep();
        for thirds in 0..45u8 {
            let level = Fraction::new(thirds.into(), 3u8.into());
            let (_, section) = Section::at(&instance, &level).unwrap();
            assert_eq!(section.point.volume, curve.volume_at(&level, true).exact(), "at {thirds}/3");
        }
    }
}
