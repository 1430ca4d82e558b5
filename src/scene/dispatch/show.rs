//! The scene of a dispatch: the vessels alone, beside the chart against demand.

use crate::explain::{Merit, Place, Standing};
use crate::number::Fraction;
use crate::scene::motion::demand::{Demand, Traces};
use crate::scene::motion::scene::Scene;
use crate::timeline::State;

impl Scene {
    /// Shows the dispatch at one demand. The view lasts until a state of another kind is shown.
    pub fn show_dispatch(&mut self, merit: &Merit, place: &Place) {
        let outputs: Vec<Fraction> = (0..merit.traced()).map(|i| merit.output(place, i)).collect();
        let rough =
            |(i, output): (usize, &Fraction)| (output.to_f64(), merit.standing(place, i) == Standing::SetsPrice);
        let (traces, is_new) = self.demand.take().map_or_else(|| (Traces::of(merit), true), |it| (it.traces, false));
        let demand = Demand {
            traces,
            volume: place.demand.to_f64(),
            level: place.level.clone(),
            outputs: outputs.iter().enumerate().map(rough).collect(),
        };
        if !outputs.is_empty() {
            self.state = State::holding(merit.instance(), outputs, place.level.clone()).into();
            self.begin_move();
        } else if is_new {
            // With too many generators to draw, there are no vessels to fill.
            self.show(self.finish.state().clone());
        }
        self.to.axis = demand.traces.axis;
        self.demand = Some(demand);
    }
}
