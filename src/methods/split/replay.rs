//! Seeking over the steps, in bounded memory.
//!
//! A round depends only on who is in its group, and a settled group never changes. So any step is rebuilt from the
//! finished solution by running that step's round again.

use std::rc::Rc;

use super::record::Record;
use super::round::Round;
use super::rounds::{Position, RoundRecord, Rounds};
use super::solver::Move;
use crate::instance::{Excess, Id, Instance, Model};
use crate::network::Router;
use crate::number::{Fraction, Notation, Whole};
use crate::plan::{Quotas, Solution, sort_by_path};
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
    /// The quotas of the rounds that were last shown waiting. The next step mostly shows the same ones.
    waiting: Vec<(usize, Quotas)>,
}

/// The round that the router holds.
struct Running {
    round: usize,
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
        let mut state = State::start(finish.instance());
        match self.rounds.locate(step) {
            Position::Start => {}
            Position::Fit => {
                (state.lanes[0].status, state.lanes[0].volume) = (Status::Fitting, finish.solution.volume().into());
                state.quotas = finish.instance().breweries().iter().map(|it| Fraction::from(&it.c)).collect();
                self.fit_flows.iter().for_each(|(path, flow)| state.add_flow(*path, self.model.litres(flow)));
            }
            Position::InRound { round, after, .. } => {
                state = finish.first_groups(finish.settled_in.partition_point(|&it| it < round));
                let sides = self.rounds.list[round].sides.filter(|_| after == Move::Split);
                if sides.is_none() {
                    self.add_running(after, &mut state);
                }
                let parted = sides.into_iter().flatten().zip([Status::Choked, Status::Waiting]);
                let waiting = self.rounds.waiting_after(round).map(|it| (it, self.lane(it, Status::Waiting, false)));
                let lanes: Vec<_> =
                    parted.map(|(it, status)| (it, self.lane(it, status, true))).chain(waiting).collect();
                self.add_waiting(lanes, &mut state);
                if let Some(level) = sides.and(self.rounds.list[round].level.clone()) {
                    state.focus = Focus::Split { level };
                }
                sort_by_path(&mut state.flows);
            }
            Position::Done => state = finish.state().clone(),
        }
        state
    }

    fn lane(&self, round: usize, status: Status, is_current: bool) -> Lane {
        let (RoundRecord { breweries, stores, level, .. }, volume) =
            (&self.rounds.list[round], self.rounds.volume_of(round));
        Lane { breweries: breweries.clone(), stores: stores.clone(), status, is_current, level: level.clone(), volume }
    }

    fn add_running(&self, after: Move, state: &mut State) {
        let Some(Running { round, quotas, .. }) = &self.running else { return };
        state.lanes.push(self.lane(
            *round,
            if after == Move::Settle { Status::Settled } else { Status::Routing },
            true,
        ));
        state.add_quotas(quotas);
        self.router.flows().for_each(|(path, parts)| state.add_flow(path, quotas.litres(&parts)));
        state.focus = match (after, self.rounds.list[*round].sides) {
            (Move::Augment, _) => {
                Focus::Path { trail: self.router.trail().collect(), amount: quotas.litres(&self.router.amount()) }
            }
            (Move::Cut, Some([choked, _])) => Focus::Choked(self.lane(choked, Status::Choked, true)),
            _ => Focus::Lanes,
        };
    }

    /// From its split on, a group shows the wine that its round will pour, so that it agrees with its label.
    fn add_waiting(&mut self, lanes: Vec<(usize, Lane)>, state: &mut State) {
        let mut known = std::mem::take(&mut self.waiting).into_iter().peekable();
        for (round, lane) in lanes {
            while known.next_if(|(it, _)| *it < round).is_some() {}
            let poured = || (round, Round::poured(&self.model, self.rounds.group(round)).quotas(&self.model));
            let entry = known.next_if(|(it, _)| *it == round).unwrap_or_else(poured);
            state.add_quotas(&entry.1);
            state.lanes.push(lane);
            self.waiting.push(entry);
        }
    }
}

impl Run for Replay {
    fn approach(&mut self, step: usize) -> bool {
        let Position::InRound { round, paths_done, .. } = self.rounds.locate(step) else { return true };
        let kept = self.running.take().filter(|it| it.round == round && it.paths_done <= paths_done);
        let running = self.running.insert(kept.unwrap_or_else(|| {
            let quotas = Round::begin(&self.model, &mut self.router, self.rounds.group(round)).quotas(&self.model);
            Running { round, quotas, paths_done: 0 }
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
