//! Seeking over the steps. Every move is kept but for its flows, which one more maximum flow brings back.

use std::rc::Rc;

use super::moment::TangentsMoment;
use super::plot::Teller;
use super::solver::{Move, Solver};
use crate::plan::Point;
use crate::timeline::{Chapter, Course, Facts, Finish, Plot, Run, Spot, State, Stride, facts};

/// The most breweries, and the most stores, for which the page offers the method. Each brewery costs a few probes.
const MAX_SIZE: usize = 500;

struct Kept {
    made: Move,
    stretch: usize,
    /// How far the curve is known after it.
    traced: Point,
}

pub(crate) struct Replay {
    /// Only for the last picture. The solver never sees it.
    finish: Rc<Finish>,
    /// Made when it is first wanted.
    solver: Option<Solver>,
    moves: Vec<Kept>,
    probes: usize,
    course: Course,
    curve: Rc<[Spot]>,
}

impl Replay {
    pub fn new(finish: Rc<Finish>) -> Self {
        Self { finish, solver: None, moves: Vec::new(), probes: 0, course: Course::default(), curve: Rc::default() }
    }

    fn keep(&mut self, kept: Kept) {
        let (step, chapters) = (self.moves.len() + 1, &mut self.course.chapters);
        match (&kept.made, chapters.last_mut()) {
            (Move::Open, _) => chapters.push(Chapter { first: step, last: step, ..Chapter::default() }),
            (Move::Done, _) | (_, None) => {}
            (made, Some(chapter)) => {
                chapter.last = step;
                chapter.is_marked |= matches!(made, Move::Corner(..) | Move::Jump { .. });
            }
        }
        self.course.last_step = step;
        match kept.made {
            // A stretch's first meeting introduces its lines.
            Move::Meet(_) if self.moves.last().is_some_and(|last| matches!(last.made, Move::ProbeEnd(_))) => {
                self.course.key_steps.push(step)
            }
            Move::Open | Move::Meet(_) => {}
            Move::ProbeStart(_) | Move::ProbeEnd(_) | Move::ProbeMeeting(..) => {
                self.probes += 1;
                // The first two show what all the others do.
                self.course.key_steps.extend((self.probes <= 2).then_some(step));
            }
            _ => {
                // Stretches with nothing in them, one after another, are one key moment.
                let last = self.course.key_steps.last();
                if matches!(kept.made, Move::Straight { .. })
                    && self.is_plain_end(step)
                    && last.is_some_and(|&key_step| self.is_plain_end(key_step))
                {
                    self.course.key_steps.pop();
                }
                self.course.key_steps.push(step);
            }
        }
        self.moves.push(kept);
    }

    /// Whether a step ends a stretch that has neither a jump nor a corner inside.
    fn is_plain_end(&self, step: usize) -> bool {
        let chapter = self.course.stop(step).chapter.map(|index| &self.course.chapters[index]);
        chapter.is_some_and(|chapter| chapter.last == step && !chapter.is_marked)
    }

    /// How many stretches a leap to this step passes through, if they are several and all plain.
    fn plain_stretches_before(&self, step: usize) -> Option<usize> {
        let from = self.course.neighbour(step, false, Stride::KeyMoment);
        let count = self.course.stop(step).chapters_done - from.chapters_done;
        (count > 1 && self.is_plain_end(step)).then_some(count)
    }
}

impl Run for Replay {
    fn size_limit(&self) -> Option<usize> {
        Some(MAX_SIZE)
    }

    /// The slider needs to know every step, so the first seek runs the whole method.
    fn approach(&mut self, _step: usize) -> bool {
        let solver = self.solver.get_or_insert_with(|| Solver::new(self.finish.instance()));
        let Some(made) = solver.advance() else { return true };
        if matches!(made, Move::Done) {
            self.curve = solver.curve.points().iter().map(Spot::of).collect();
        }
        let kept = Kept { made, stretch: solver.stretch, traced: solver.curve.end().clone() };
        self.keep(kept);
        false
    }

    fn course(&self) -> &Course {
        &self.course
    }

    fn show(&mut self, step: usize, is_leap: bool) -> (Rc<State>, Facts) {
        let mut plot = Plot::of(self.curve.clone());
        let plain = self.plain_stretches_before(step).filter(|_| is_leap);
        let notation = self.finish.notation;
        let kept = step.checked_sub(1).and_then(|index| self.moves.get(index));
        let (Some(solver), Some(Kept { made, stretch, traced })) = (&mut self.solver, kept) else {
            let start = State { plot: Some(plot), ..State::start(self.finish.instance()) };
            return (start.into(), facts(&TangentsMoment::Start));
        };
        let moment = facts(&match plain {
            Some(count) => TangentsMoment::Plain { count, to: traced.exact() },
            None => Teller { solver, notation }.moment(made, *stretch, self.probes),
        });
        plot.traced = Some(Spot::of(traced));
        if matches!(made, Move::Done) {
            return (State { plot: Some(plot), ..self.finish.state().clone() }.into(), moment);
        }
        let level = made.probe().map_or(&traced.level, |probe| &probe.point.level);
        // As a stretch opens, the picture is still the end of the one before, if there is one.
        let shown = stretch.checked_sub(usize::from(matches!(made, Move::Open)));
        let mut state = solver.network_at(shown, level);
        let teller = Teller { solver, notation };
        state.cut = made.probe().map(|probe| teller.cut(probe));
        teller.mark(&mut plot, made, *stretch);
        state.plot = Some(plot);
        (state.into(), moment)
    }

    fn step_at(&self, point: &Point) -> Option<usize> {
        let has_passed =
            |tip: &Point| tip.level > point.level || (tip.level == point.level && tip.volume >= point.volume);
        let step = self.moves.iter().position(|kept| has_passed(&kept.traced));
        Some(step.map_or(self.moves.len(), |index| index + 1))
    }
}
