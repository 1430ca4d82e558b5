//! How a run's steps are laid out, in terms that hold for any method.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// Step 0 is the start, before anything has happened.
#[derive(Default, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Course {
    pub last_step: usize,
    /// In order, with no steps between them.
    pub chapters: Vec<Chapter>,
    /// The steps that tell the run in brief, in order.
    pub key_steps: Vec<usize>,
}

/// A round, a stretch, or whatever a method repeats.
#[derive(Default, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Chapter {
    pub first: usize,
    pub last: usize,
    pub parent: Option<usize>,
    /// Whether it stands out on the slider.
    pub is_marked: bool,
    /// If its outcome can be predicted, the step that gives that away.
    pub decided_at: Option<usize>,
    /// How many steps after its first are routine, so that Play may hurry over them.
    pub routine_steps: usize,
    /// Whether its last step parts it in two, which takes time to watch.
    pub splits: bool,
}

#[derive(Clone, Copy, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Stride {
    Step,
    KeyMoment,
    Chapter,
}

/// Where a step stands in its run.
#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Stop {
    pub step: usize,
    pub is_key: bool,
    pub chapter: Option<usize>,
    pub chapters_done: usize,
    /// Whether the outcome of its chapter is still to be predicted, and whether that question opens here.
    pub is_undecided: bool,
    pub asks: bool,
}

impl Course {
    pub fn stop(&self, step: usize) -> Stop {
        let step = step.min(self.last_step);
        let index = self.chapters.partition_point(|chapter| chapter.last < step);
        let chapter = self.chapters.get(index).filter(|chapter| chapter.first <= step);
        let is_undecided = chapter.and_then(|chapter| chapter.decided_at).is_some_and(|decided| step < decided);
        Stop {
            step,
            is_key: self.key_steps.binary_search(&step).is_ok(),
            chapter: chapter.map(|_| index),
            chapters_done: self.chapters.partition_point(|chapter| chapter.last <= step),
            is_undecided,
            asks: is_undecided && chapter.is_some_and(|chapter| chapter.first == step),
        }
    }

    /// The next stop in one direction, or the end of the run.
    pub fn neighbour(&self, step: usize, is_forward: bool, stride: Stride) -> Stop {
        let found = match stride {
            Stride::Step if is_forward => step.checked_add(1),
            Stride::Step => step.checked_sub(1),
            Stride::KeyMoment => neighbour_in(&self.key_steps, |&key_step| key_step, step, is_forward),
            Stride::Chapter => neighbour_in(&self.chapters, |chapter| chapter.first, step, is_forward),
        };
        self.stop(found.unwrap_or(if is_forward { self.last_step } else { 0 }))
    }
}

fn neighbour_in<T>(items: &[T], step_of: impl Fn(&T) -> usize, step: usize, is_forward: bool) -> Option<usize> {
    let found = if is_forward {
        items.get(items.partition_point(|item| step_of(item) <= step))
    } else {
        items[..items.partition_point(|item| step_of(item) < step)].last()
    };
    found.map(step_of)
}
