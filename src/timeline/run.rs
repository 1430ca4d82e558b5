//! What a method gives the page, and the runs of all methods on one instance.

use std::rc::Rc;

use serde::Serialize;
use serde_json::value::RawValue;

use super::course::Course;
use super::finish::Finish;
use super::state::State;
use crate::instance::Id;
use crate::plan::Point;

/// What a method tells its own words, as JSON. Nothing in between looks inside.
pub(crate) type Facts = Option<Box<RawValue>>;

pub(crate) fn facts(value: &impl Serialize) -> Facts {
    serde_json::value::to_raw_value(value).ok()
}

/// One method's steps on one instance, in any order.
pub(crate) trait Run {
    /// The most breweries, and the most stores, for which it is offered.
    fn size_limit(&self) -> Option<usize> {
        None
    }

    /// Does a little of the work for a step, and tells whether it is all done. A long seek can so be spread over
    /// several frames. The rest may be called once this has been true.
    fn approach(&mut self, step: usize) -> bool;

    fn course(&self) -> &Course;

    /// A leap is a move from one key moment to the next, which may be told as a whole.
    fn show(&mut self, step: usize, is_leap: bool) -> (Rc<State>, Facts);

    /// A chapter as a whole.
    fn story(&self, _chapter: usize) -> Facts {
        None
    }

    /// What is wrong with the breweries picked in a prediction.
    fn mistakes(&mut self, _chapter: usize, _picks: &[Id]) -> Facts {
        None
    }

    /// If it traces the supply curve, the step at which it gets to a point.
    fn step_at(&self, _point: &Point) -> Option<usize> {
        None
    }
}

pub(crate) struct Timeline {
    pub finish: Rc<Finish>,
    runs: Vec<(&'static str, Box<dyn Run>)>,
}

impl Timeline {
    pub fn new(finish: Rc<Finish>, runs: Vec<(&'static str, Box<dyn Run>)>) -> Self {
        Self { finish, runs }
    }

    /// The views that this instance is too large for, each with its limit.
    pub fn too_large_for(&self) -> Vec<(&'static str, usize)> {
        let instance = self.finish.instance();
        let size = instance.breweries().len().max(instance.stores().len());
        self.runs
            .iter()
            .filter_map(|(view, run)| Some((*view, run.size_limit().filter(|&most| size > most)?)))
            .collect()
    }

    pub fn run(&mut self, view: &str) -> Option<&mut (dyn Run + 'static)> {
        self.runs.iter_mut().find(|(name, _)| *name == view).map(|(_, run)| run.as_mut())
    }
}
