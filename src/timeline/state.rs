//! Everything there is to see at one step, exactly.

use super::{Position, Timeline};
use crate::instance::Instance;
use crate::methods::Move;
use crate::number::Fraction;
use crate::plan::Quotas;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct State {
    pub instance: Instance,
    /// Left to right. Together they hold every brewery and store.
    pub lanes: Vec<Lane>,
    pub focus: Focus,
    /// Each brewery's quota, and how much of that is on its way.
    pub quotas: Vec<Fraction>,
    pub sent: Vec<Fraction>,
    pub held: Vec<Fraction>,
    /// The paths that carry wine, in order.
    pub flows: Vec<(usize, Fraction)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Lane {
    pub round: usize,
    pub status: Status,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Status {
    /// Nothing has happened yet.
    Empty,
    Fitting,
    Routing,
    /// Just split off, and still showing its parent's wine.
    Parted,
    Waiting,
    Settled,
    /// Settled, but the rising water has yet to reach its level.
    Rising,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Focus {
    /// A step about the whole instance.
    All,
    Group {
        round: usize,
    },
    Path {
        round: usize,
        trail: Vec<usize>,
        amount: Fraction,
    },
    Cut {
        round: usize,
    },
    /// The finished solution, with its minimum cut.
    Proof,
    /// The finished solution, of which only the wine up to this level is shown.
    Water {
        level: Fraction,
    },
}

impl Focus {
    /// The paths along the augmenting path, if the step has one.
    pub fn trail(&self) -> &[usize] {
        if let Self::Path { trail, .. } = self { trail } else { &[] }
    }

    pub fn round(&self) -> Option<usize> {
        match *self {
            Self::Group { round } | Self::Path { round, .. } | Self::Cut { round } => Some(round),
            Self::All | Self::Proof | Self::Water { .. } => None,
        }
    }
}

impl State {
    fn empty(instance: &Instance) -> Self {
        let zeros = |count| vec![Fraction::default(); count];
        let (n, m) = (instance.breweries().len(), instance.stores().len());
        let (quotas, sent, held) = (zeros(n), zeros(n), zeros(m));
        Self { instance: instance.clone(), lanes: Vec::new(), focus: Focus::All, quotas, sent, held, flows: Vec::new() }
    }

    fn add_quotas(&mut self, quotas: &Quotas) {
        quotas.each().for_each(|(brewery, parts)| self.quotas[brewery] = quotas.litres(parts));
    }

    fn add_flow(&mut self, path: usize, litres: Fraction) {
        let ends = self.instance.paths()[path];
        self.sent[ends.brewery].add_in_place(&litres);
        self.held[ends.store].add_in_place(&litres);
        self.flows.push((path, litres));
    }
}

impl Timeline {
    pub fn state(&mut self, step: usize) -> State {
        self.approach(step, usize::MAX);
        let mut state = State::empty(self.instance());
        match self.locate(step) {
            Position::Start => state.lanes.push(Lane { round: 0, status: Status::Empty }),
            Position::Fit => {
                state.lanes.push(Lane { round: 0, status: Status::Fitting });
                state.quotas = self.instance().breweries().iter().map(|it| Fraction::from(&it.c)).collect();
                self.fit_flows.iter().for_each(|(path, flow)| state.add_flow(*path, self.model.litres(flow)));
            }
            Position::InRound { round, after, .. } => {
                self.add_settled_before(round, &mut state);
                self.add_round(round, after, &mut state);
                self.add_waiting_after(round, &mut state);
            }
            Position::Done => self.add_settled_before(self.rounds.len(), &mut state),
        }
        state.flows.sort_by_key(|(path, _)| *path);
        state
    }

    fn add_settled_before(&self, end: usize, state: &mut State) {
        let rounds = (0..end).filter(|&round| self.rounds[round].rest.is_none());
        for (round, settled) in rounds.zip(&self.solution.settled) {
            state.lanes.push(Lane { round, status: Status::Settled });
            state.add_quotas(&settled.quotas);
            settled.flows.iter().for_each(|(path, parts)| state.add_flow(*path, settled.quotas.litres(parts)));
        }
    }

    fn add_round(&self, round: usize, after: Move, state: &mut State) {
        let Some(quotas) = self.replay.as_ref().map(|replay| &replay.quotas) else { return };
        state.add_quotas(quotas);
        self.router.flows().for_each(|(path, parts)| state.add_flow(path, quotas.litres(&parts)));
        match (after, self.rounds[round].rest) {
            (Move::Split, Some(rest)) => {
                state.lanes.extend([round + 1, rest].map(|round| Lane { round, status: Status::Parted }));
            }
            (Move::Settle, _) => state.lanes.push(Lane { round, status: Status::Settled }),
            _ => state.lanes.push(Lane { round, status: Status::Routing }),
        }
        state.focus = match after {
            Move::Augment => Focus::Path {
                round,
                trail: self.router.trail().collect(),
                amount: quotas.litres(&self.router.amount()),
            },
            Move::Cut => Focus::Cut { round },
            _ => Focus::Group { round },
        };
    }

    fn add_waiting_after(&self, round: usize, state: &mut State) {
        let ancestors = std::iter::successors(self.rounds[round].parent, |&it| self.rounds[it].parent);
        let waiting = ancestors.filter_map(|ancestor| self.rounds[ancestor].rest).filter(|&rest| rest > round);
        state.lanes.extend(waiting.map(|round| Lane { round, status: Status::Waiting }));
    }

    pub fn volume_of(&self, round: usize) -> Fraction {
        self.model.litres(&self.rounds[round].volume)
    }
}
