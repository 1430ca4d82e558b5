//! Seeking over the steps, in bounded memory.
//!
//! A round depends only on who is in its group, and a settled group never changes. So the step iterator can be resumed
//! at the start of any round, and its steps folded into what the record says of that moment.

use std::mem::take;
use std::rc::Rc;

use super::fold::{fold, fold_flows};
use super::moment::SplitMoment;
use super::record::Record;
use super::rounds::Rounds;
use super::steps::{Step, Steps, steps};
use crate::instance::{Excess, Id, Instance};
use crate::number::{Fraction, Notation, Whole};
use crate::plan::{Solution, list_flows};
use crate::timeline::{Course, Facts, Finish, Focus, Run, State, Stride, facts};

/// How much of a long round is replayed before the page may take its turn.
const PATHS_AT_A_TIME: usize = 128;

pub(crate) struct Replay {
    rounds: Rounds,
    fit_flows: Vec<(usize, Whole)>,
    steps: Steps,
    /// The state after `at` steps. It is shared with whoever shows it, and copied only for the next step.
    state: Rc<State>,
    at: usize,
    /// The step numbered `at`. It is None if that step was not folded in, or if a leap has since hidden its path.
    latest: Option<Step>,
    /// Whether paths have been passed over, so that the state's flows are behind the iterator's.
    is_behind: bool,
}

impl Replay {
    pub fn open(record: Record, notation: Notation) -> Result<(Rc<Finish>, Self), Excess> {
        let Record { lists, course, rounds: list, settled, volume, cost, reach, fit_flows } = record;
        let instance = Instance::new(lists)?;
        let (steps, state) = (steps(&instance), State::start(&instance).into());
        let settled_in = (0..list.len()).filter(|&round| list[round].sides.is_none()).collect();
        let levels = list.iter().filter_map(|round| round.level.as_ref()).map(Fraction::to_f64).collect();
        let finish =
            Rc::new(Finish::new(Solution { instance, settled, volume, cost }, reach, settled_in, levels, notation));
        let rounds = Rounds { list, course, finish: finish.clone() };
        Ok((finish, Self { rounds, fit_flows, steps, state, at: 0, latest: None, is_behind: false }))
    }

    /// The latest step before this one that the record gives a state for, or 0.
    fn resumable_before(&self, step: usize) -> usize {
        let course = &self.rounds.course;
        let Some(round) = course.stop(step).chapter else { return step.saturating_sub(1) };
        let first = course.chapters[round].first;
        // A pour shows the amounts that it starts from. Unless they are a rest's, they come from routing.
        let needs_routing = step == first && self.rounds.rest_of(round).is_none();
        if needs_routing { self.resumable_before(step - 1) } else { first - 1 }
    }

    /// Goes to the step `from`, on the way to the step `to`.
    fn jump(&mut self, from: usize, to: usize) {
        let (Rounds { course, finish, .. }, model) = (&self.rounds, self.steps.model());
        let state = match course.stop(from + 1).chapter {
            Some(round) => {
                let mut state = self.rounds.state_before(round, model);
                if to == from + 1 {
                    self.rounds.fill_as_split_left(round, model, &mut state);
                }
                state
            }
            None if from == 0 => State::start(finish.instance()),
            None => finish.state().clone(),
        };
        (self.state, self.at, self.latest, self.is_behind) = (state.into(), from, None, false);
    }

    /// The first step and the last are about all the rounds at once, so the record has them.
    fn next_step(&mut self) -> Option<Step> {
        let Rounds { list, course, finish } = &self.rounds;
        let (volume, cost) = (&finish.solution.volume, &finish.solution.cost);
        match course.stop(self.at + 1).chapter {
            Some(round) if course.chapters[round].first == self.at + 1 => {
                Some(self.steps.resume(self.rounds.begun(round), list[round].groups_made))
            }
            Some(_) => self.steps.next(),
            None if self.at == 0 => {
                let flows = self.fit_flows.iter().map(|(path, flow)| (*path, self.steps.model().litres(flow)));
                Some(Step::Fit { volume: volume.clone(), flows: list_flows(finish.instance(), flows) })
            }
            None => Some(Step::Done { volume: volume.clone(), cost: cost.clone() }),
        }
    }

    /// Routes some of the paths that come before a step, and tells whether there were any. Describing and folding each
    /// of them would double the time of a seek.
    fn pass_over_paths(&mut self, step: usize) -> bool {
        let course = &self.rounds.course;
        let decided_at = course.stop(self.at).chapter.and_then(|round| course.chapters[round].decided_at);
        let count = decided_at.unwrap_or(0).min(step).saturating_sub(self.at + 1).min(PATHS_AT_A_TIME);
        if count > 0 {
            self.steps.pass_over(count);
            (self.at, self.latest, self.is_behind) = (self.at + count, None, true);
        }
        count > 0
    }

    fn advance(&mut self) {
        if take(&mut self.is_behind) {
            fold_flows(Rc::make_mut(&mut self.state), self.steps.flows(), &self.rounds.finish);
        }
        self.latest = self.next_step();
        self.at += 1;
        if let Some(step) = &self.latest {
            fold(Rc::make_mut(&mut self.state), step, self.steps.model(), &self.rounds.finish);
        }
    }

    /// If the latest step is a key moment that stands for several paths, what they did together.
    fn leap(&self) -> Option<SplitMoment> {
        let course = &self.rounds.course;
        let count = self.at - course.neighbour(self.at, false, Stride::KeyMoment).step;
        let latest = self.latest.as_ref().filter(|_| count > 1 && course.stop(self.at).is_key)?;
        SplitMoment::of_paths(count, latest, &self.state, &self.rounds.finish)
    }
}

impl Run for Replay {
    fn approach(&mut self, step: usize) -> bool {
        let step = step.min(self.rounds.course.last_step);
        let from = self.resumable_before(step);
        let is_there = self.at == step && self.latest.is_some();
        if !is_there && !(from..step).contains(&self.at) {
            self.jump(from, step);
        }
        while self.at < step && !self.pass_over_paths(step) {
            self.advance();
        }
        self.at == step
    }

    fn course(&self) -> &Course {
        &self.rounds.course
    }

    fn show(&mut self, step: usize, is_leap: bool) -> (Rc<State>, Facts) {
        while !self.approach(step) {}
        let leap = if is_leap { self.leap() } else { None };
        if leap.is_some() {
            // No one path stands for them all.
            (Rc::make_mut(&mut self.state).focus, self.latest) = (Focus::Lanes, None);
        }
        let moment = leap.unwrap_or_else(|| SplitMoment::of(self.latest.as_ref(), &self.state, &self.rounds.finish));
        (self.state.clone(), facts(&moment))
    }

    fn story(&self, chapter: usize) -> Facts {
        facts(&(chapter < self.rounds.list.len()).then(|| self.rounds.story(chapter)))
    }

    fn mistakes(&mut self, chapter: usize, picks: &[Id]) -> Facts {
        let step = self.rounds.course.chapters.get(chapter).map(|round| round.decided_at.unwrap_or(round.last));
        let state = step.map(|step| self.show(step, false).0);
        facts(&state.map(|state| self.rounds.mistakes(chapter, picks, &state)))
    }
}
