//! Seeking over the steps, in bounded memory.
//!
//! A round depends only on who is in its group, and a settled group never changes. So any step is rebuilt from the
//! finished solution by running that step's round again.

use std::mem::take;
use std::rc::Rc;

use super::record::Record;
use super::round::Round;
use super::rounds::{Position, RoundRecord, Rounds};
use super::solver::Move;
use crate::instance::{Excess, Id, Instance, Model};
use crate::network::Router;
use crate::number::{Fraction, Notation, Whole};
use crate::plan::{Quotas, Solution};
use crate::timeline::{Course, Facts, Finish, Focus, Lane, Run, State, Status, facts};

/// How much of a long round is replayed before the page may take its turn.
const PATHS_AT_A_TIME: usize = 128;

pub(crate) struct Replay {
    rounds: Rounds,
    course: Course,
    fit_flows: Vec<(usize, Whole)>,
    model: Model,
    router: Router,
    running: Option<Running>,
    /// The amounts of the rounds that were last shown waiting. The next step mostly shows the same ones.
    waiting: Vec<(usize, Quotas)>,
}

/// The round that the router holds.
struct Running {
    index: usize,
    round: Round,
    quotas: Quotas,
    paths_done: usize,
}

impl Replay {
    pub fn open(record: Record, notation: Notation) -> Result<(Rc<Finish>, Self), Excess> {
        let Record { lists, rounds: list, settled, volume, cost, reach, fit_flows } = record;
        let instance = Instance::new(lists)?;
        let (model, router) = (Model::new(&instance), Router::new(&instance));
        let settled_in = (0..list.len()).filter(|&round| list[round].sides.is_none()).collect();
        let levels = list.iter().filter_map(|round| round.level.as_ref()).map(Fraction::to_f64).collect();
        let finish =
            Rc::new(Finish::new(Solution { instance, settled, volume, cost }, reach, settled_in, levels, notation));
        let rounds = Rounds { list, finish: finish.clone() };
        let course = rounds.course();
        Ok((finish, Self { rounds, course, fit_flows, model, router, running: None, waiting: Vec::new() }))
    }

    fn state(&mut self, step: usize) -> State {
        while !self.approach(step) {}
        let finish = self.rounds.finish.clone();
        match self.rounds.locate(step) {
            Position::Start => State::start(finish.instance()),
            Position::Fit => self.fit(),
            Position::InRound { round, after, .. } => {
                let mut state = finish.first_groups(finish.settled_in.partition_point(|&it| it < round));
                match (after, self.rounds.list[round].sides) {
                    (Move::Pour, _) => self.add_pour(round, &mut state),
                    (Move::Split, Some(sides)) => self.add_split(sides, &mut state),
                    _ => self.add_running(after, &mut state),
                }
                self.add_waiting(round, &mut state);
                state.sort_flows();
                state
            }
            Position::Done => finish.state().clone(),
        }
    }

    fn fit(&self) -> State {
        let mut state = State::start(&self.model.instance);
        (state.lanes[0].status, state.lanes[0].volume) = (Status::Fitting, self.rounds.finish.solution.volume().into());
        self.fit_flows.iter().for_each(|(path, flow)| state.add_flow(*path, self.model.litres(flow)));
        State { quotas: state.sent.clone(), ..state }
    }

    fn lane(&self, round: usize, status: Status, is_current: bool) -> Lane {
        let RoundRecord { breweries, stores, level, .. } = &self.rounds.list[round];
        let level = level.clone().filter(|_| !matches!(status, Status::Choked | Status::Waiting));
        let volume = self.rounds.volume_of(round);
        Lane { breweries: breweries.clone(), stores: stores.clone(), status, is_current, level, volume }
    }

    fn add_pour(&self, round: usize, state: &mut State) {
        let mut uneven = State::start(&self.model.instance);
        match self.rounds.list[round].parent {
            None => uneven = self.fit(),
            Some(parent) if self.rounds.choked_in(round).is_none() => {
                uneven.add_quotas(&self.rounds.poured(round, parent).topped_up(&self.model));
            }
            Some(_) => self.add_choked(round, &mut uneven),
        }
        state.before = self.rounds.breweries_of(round).iter().map(|&i| (i, take(&mut uneven.quotas[i]))).collect();
        state.before.sort_by_key(|(i, _)| *i);
        state.lanes.push(self.lane(round, Status::Routing, true));
        state.add_quotas(&self.rounds.poured(round, round).quotas(&self.model));
        state.focus = Focus::Pour;
    }

    fn add_running(&self, after: Move, state: &mut State) {
        let Some(Running { index, quotas, .. }) = &self.running else { return };
        let status = if after == Move::Settle { Status::Settled } else { Status::Routing };
        state.lanes.push(self.lane(*index, status, true));
        state.add_quotas(quotas);
        self.router.flows().for_each(|(path, parts)| state.add_flow(path, quotas.litres(&parts)));
        state.focus = match (after, self.rounds.list[*index].sides) {
            (Move::Augment, _) => {
                Focus::Path { trail: self.router.trail().collect(), amount: quotas.litres(&self.router.amount()) }
            }
            (Move::Cut, Some([choked, _])) => Focus::Choked(self.lane(choked, Status::Choked, true)),
            _ => Focus::Lanes,
        };
    }

    /// The flows of the running round, which has been cut, and its choked side with just what it sent.
    fn add_choked(&self, choked: usize, state: &mut State) {
        let Some(Running { round, quotas, .. }) = &self.running else { return };
        for (path, parts) in round.flows_at_split(&self.model, &self.router) {
            state.add_flow(path, quotas.litres(&parts));
        }
        self.rounds.breweries_of(choked).iter().for_each(|&i| state.quotas[i] = state.sent[i].clone());
    }

    fn add_split(&self, [choked, rest]: [usize; 2], state: &mut State) {
        let Some(Running { index, quotas, .. }) = &self.running else { return };
        state.lanes.extend([self.lane(choked, Status::Choked, true), self.lane(rest, Status::Waiting, true)]);
        state.add_quotas(quotas);
        state.before = quotas.each().map(|(i, parts)| (i, quotas.litres(parts))).collect();
        let planned: Fraction = self.rounds.breweries_of(choked).iter().map(|&i| state.quotas[i].clone()).sum();
        state.focus = Focus::Split { unsent: &planned - &self.rounds.volume_of(choked) };
        self.add_choked(choked, state);
        state.add_quotas(&self.rounds.poured(rest, *index).topped_up(&self.model));
    }

    /// A group waits with what its split left it.
    fn add_waiting(&mut self, running: usize, state: &mut State) {
        let mut known = take(&mut self.waiting).into_iter().peekable();
        for (round, parent) in self.rounds.waiting_after(running) {
            while known.next_if(|(it, _)| *it < round).is_some() {}
            let left = || (round, self.rounds.poured(round, parent).topped_up(&self.model));
            let entry = known.next_if(|(it, _)| *it == round).unwrap_or_else(left);
            state.add_quotas(&entry.1);
            state.lanes.push(self.lane(round, Status::Waiting, false));
            self.waiting.push(entry);
        }
    }

    /// The round that the router must hold for a step, and how many of its paths.
    fn routing_for(&self, step: usize) -> Option<(usize, usize)> {
        match self.rounds.locate(step) {
            Position::InRound { round, after: Move::Pour, .. } => {
                self.rounds.choked_in(round).map(|parent| (parent, self.rounds.list[parent].paths))
            }
            Position::InRound { round, paths_done, .. } => Some((round, paths_done)),
            _ => None,
        }
    }
}

impl Run for Replay {
    fn approach(&mut self, step: usize) -> bool {
        let Some((index, paths_done)) = self.routing_for(step) else { return true };
        let kept = self.running.take().filter(|it| it.index == index && it.paths_done <= paths_done);
        let running = self.running.insert(kept.unwrap_or_else(|| {
            let round = self.rounds.poured(index, index);
            round.hand_to(&self.model, &mut self.router);
            Running { index, quotas: round.quotas(&self.model), round, paths_done: 0 }
        }));
        for _ in 0..(paths_done - running.paths_done).min(PATHS_AT_A_TIME) {
            self.router.augment(&self.model);
            running.paths_done += 1;
        }
        running.paths_done == paths_done
    }

    fn course(&self) -> &Course {
        &self.course
    }

    fn show(&mut self, step: usize, is_leap: bool) -> (State, Facts) {
        let mut state = self.state(step);
        let batch = is_leap.then(|| self.rounds.batch_of_paths(step, &state)).flatten();
        if batch.is_some() {
            state.focus = Focus::Lanes;
        }
        let moment = facts(&batch.unwrap_or_else(|| self.rounds.moment(step, &state)));
        (state, moment)
    }

    fn story(&self, chapter: usize) -> Facts {
        facts(&(chapter < self.rounds.list.len()).then(|| self.rounds.story(chapter)))
    }

    fn mistakes(&mut self, chapter: usize, picks: &[Id]) -> Facts {
        let step = self.rounds.list.get(chapter).map(RoundRecord::deciding_step);
        let state = step.map(|step| self.state(step));
        facts(&state.map(|state| self.rounds.mistakes(chapter, picks, &state)))
    }
}
