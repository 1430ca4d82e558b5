//! Chooses the vessels' axis for a state.

use crate::scene::common::axis::Axis;
use crate::scene::common::dimensions::Dimensions;
use crate::scene::common::look::{Look, Parts};
use crate::timeline::{Finish, State, Status};

/// The axes that hold for a whole run.
pub(super) struct Axes {
    of_columns: Axis,
    of_lakes: Axis,
}

impl Axes {
    pub fn of(finish: &Finish, dimensions: &Dimensions, look: &Look) -> Self {
        let groups = finish.solution.settled.iter().map(|settled| &settled.quotas);
        let lakes = groups.filter_map(|quotas| Some((quotas.level.as_ref()?.to_f64(), &quotas.group.breweries[..])));
        Self {
            of_columns: match (look.span, look.parts) {
                (Some(span), _) => Axis::between(span),
                (None, Parts::Vessels) => Axis::around(&finish.levels, dimensions),
                (None, _) => Axis::fit(&finish.levels, dimensions),
            },
            of_lakes: fit_lakes(lakes, dimensions),
        }
    }

    pub fn usual(&self, has_lakes: bool) -> Axis {
        if has_lakes { self.of_lakes } else { self.of_columns }
    }

    /// The usual axis, stretched if the level on show lies outside it, as a probe's or the user's may.
    pub fn at(&self, state: &State, dimensions: &Dimensions, look: &Look, has_lakes: bool) -> Axis {
        let level = state.lanes[0].level.as_ref().filter(|_| state.lanes.len() == 1).map(|level| level.to_f64());
        match level {
            Some(level) if has_lakes && state.lanes[0].status == Status::Probing => Axis::of_probe(level, dimensions),
            Some(level) if level > 0.0 && look.span.is_none() && state.water().is_none() => {
                self.usual(has_lakes).or_reaching(level)
            }
            _ => self.usual(has_lakes),
        }
    }
}

/// For a quiz, where the usual axis would show how high later rounds go.
pub(super) fn axis_as_known(finish: &Finish, state: &State, dimensions: &Dimensions, has_lakes: bool) -> Axis {
    let known = state.lanes.iter().filter_map(|lane| Some((lane.level.as_ref()?.to_f64(), finish.breweries_in(lane))));
    match has_lakes {
        true => fit_lakes(known, dimensions),
        false => Axis::fit(&known.map(|(level, _)| level).collect::<Vec<_>>(), dimensions),
    }
}

fn fit_lakes<'b>(lakes: impl Iterator<Item = (f64, &'b [usize])>, dimensions: &Dimensions) -> Axis {
    let is_drawn = |&&i: &&usize| !dimensions.is_left_out[0][i];
    let levels = lakes.flat_map(|(level, breweries)| breweries.iter().filter(is_drawn).map(move |_| level));
    Axis::of_lakes(levels.collect(), dimensions)
}
