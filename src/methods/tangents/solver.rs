//! The method, one move at a time. Its recursion is a stack of tasks, so that it can stop after any move.

use std::sync::Arc;

use super::height::Stretch;
use super::probe::{Probe, Prober};
use crate::instance::Instance;
use crate::number::{Exact, Fraction, Whole};
use crate::plan::{Curve, Point};

/// Two probes of one stretch, between which the curve is not yet known.
#[derive(Clone)]
pub(super) struct Pair {
    pub lower: Arc<Probe>,
    pub higher: Arc<Probe>,
}

/// A pair whose lines meet between them.
#[derive(Clone)]
pub(super) struct Meeting {
    pub pair: Pair,
    pub point: Point,
}

enum Task {
    Open(usize),
    ProbeStart,
    Jump(Arc<Probe>),
    ProbeEnd(Arc<Probe>),
    Compare(Pair),
    ProbeMeeting(Meeting),
    Judge(Meeting, Arc<Probe>),
    AddUp,
}

/// What the solver has just done.
pub(super) enum Move {
    Open,
    ProbeStart(Arc<Probe>),
    Jump {
        from: Fraction,
        to: Arc<Probe>,
    },
    ProbeEnd(Pair),
    /// From one of the pair to the other, the curve is the line of `along`.
    Straight {
        pair: Pair,
        along: Arc<Probe>,
    },
    Meet(Meeting),
    ProbeMeeting(Meeting, Arc<Probe>),
    Corner(Meeting, Arc<Probe>),
    Miss(Meeting, Arc<Probe>),
    Done,
}

pub(super) struct Solver {
    pub prober: Prober,
    pub stretches: Vec<Stretch>,
    /// The one in hand.
    pub stretch: usize,
    pub curve: Curve,
    /// The next one last.
    tasks: Vec<Task>,
    /// The start of the stretch, or its latest corner. Lines that meet there tell nothing new.
    known_bend: Fraction,
}

impl Solver {
    pub fn new(instance: &Instance) -> Self {
        let prober = Prober::new(instance);
        let (stretches, model) = (prober.stretches(), &prober.model);
        let curve = Curve::starting_with(model.litres(&model.sum_of_minimums()));
        let tasks = [Task::AddUp].into_iter().chain((0..stretches.len()).rev().map(Task::Open)).collect();
        Self { prober, stretches, stretch: 0, curve, tasks, known_bend: Fraction::default() }
    }

    pub fn advance(&mut self) -> Option<Move> {
        Some(match self.tasks.pop()? {
            Task::Open(stretch) => self.open(stretch),
            Task::ProbeStart => self.probe_start(),
            Task::Jump(to) => self.jump(to),
            Task::ProbeEnd(lower) => self.probe_end(lower),
            Task::Compare(pair) => self.compare(pair),
            Task::ProbeMeeting(meeting) => self.probe_meeting(meeting),
            Task::Judge(meeting, probe) => self.judge(meeting, probe),
            Task::AddUp => self.add_up(),
        })
    }

    /// The levels at which a stretch starts and ends.
    pub fn ends(&self, stretch: usize) -> [Fraction; 2] {
        [self.stretches[stretch].from, self.stretches[stretch].to].map(|rank| self.prober.model.price(rank))
    }

    fn probe(&mut self, level: Fraction) -> Arc<Probe> {
        Arc::new(self.prober.probe(self.stretches[self.stretch], level))
    }

    fn open(&mut self, stretch: usize) -> Move {
        self.stretch = stretch;
        [self.known_bend, _] = self.ends(stretch);
        // Below the first stretch nobody is open, and the curve is flat.
        self.curve.reach(Point { level: self.known_bend.clone(), ..self.curve.end().clone() }, &Whole::ZERO);
        self.tasks.push(Task::ProbeStart);
        Move::Open
    }

    fn probe_start(&mut self) -> Move {
        let [start, end] = self.ends(self.stretch);
        let has_length = start < end;
        let probe = self.probe(start);
        self.tasks.extend(has_length.then(|| Task::ProbeEnd(probe.clone())));
        self.tasks.extend((probe.point.volume > self.curve.end().volume).then(|| Task::Jump(probe.clone())));
        Move::ProbeStart(probe)
    }

    fn jump(&mut self, to: Arc<Probe>) -> Move {
        let from = self.curve.end().volume.clone();
        self.curve.reach(to.point.clone(), &Whole::ZERO);
        Move::Jump { from, to }
    }

    fn probe_end(&mut self, lower: Arc<Probe>) -> Move {
        let [_, end] = self.ends(self.stretch);
        let pair = Pair { lower, higher: self.probe(end) };
        self.tasks.push(Task::Compare(pair.clone()));
        Move::ProbeEnd(pair)
    }

    fn compare(&mut self, pair: Pair) -> Move {
        let [_, end] = self.ends(self.stretch);
        let along = match self.prober.meeting(&pair.lower.tangent, &pair.higher.tangent) {
            Some(point) if point.level == self.known_bend => pair.higher.clone(),
            Some(point) if point.level < end => {
                let meeting = Meeting { pair, point };
                self.tasks.push(Task::ProbeMeeting(meeting.clone()));
                return Move::Meet(meeting);
            }
            _ => pair.lower.clone(),
        };
        self.curve.reach(pair.higher.point.clone(), &along.tangent.width);
        Move::Straight { pair, along }
    }

    fn probe_meeting(&mut self, meeting: Meeting) -> Move {
        let probe = self.probe(meeting.point.level.clone());
        self.tasks.push(Task::Judge(meeting.clone(), probe.clone()));
        Move::ProbeMeeting(meeting, probe)
    }

    fn judge(&mut self, meeting: Meeting, probe: Arc<Probe>) -> Move {
        let Pair { lower, higher } = meeting.pair.clone();
        if probe.point.volume == meeting.point.volume {
            self.curve.reach(probe.point.clone(), &lower.tangent.width);
            self.curve.reach(higher.point.clone(), &higher.tangent.width);
            self.known_bend = probe.point.level.clone();
            Move::Corner(meeting, probe)
        } else {
            self.tasks.push(Task::Compare(Pair { lower: probe.clone(), higher }));
            self.tasks.push(Task::Compare(Pair { lower, higher: probe.clone() }));
            Move::Miss(meeting, probe)
        }
    }

    fn add_up(&mut self) -> Move {
        self.curve.finish();
        Move::Done
    }

    /// The volume and the cost. Call once the solver is done.
    pub fn totals(&self) -> (Exact, Exact) {
        let at_minimums = Fraction::from(&self.prober.model.instance.cost_at_minimums().size);
        (self.curve.end().volume.exact(), (&self.curve.area() + &at_minimums).exact())
    }
}
