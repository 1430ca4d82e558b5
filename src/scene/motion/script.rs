//! A move as a row of poses, so that one thing happens at a time. The way from one pose to the next is a beat.
//!
//! Most moves are one beat, straight to the new pose. A pour and a split have several, and going back from one plays
//! them in reverse.

use super::pose::Pose;
use crate::scene::common::geometry::ease;
use crate::timeline::{Finish, Focus, Lane, State, Status};

/// The lengths of the beats, where an ordinary move is 1.
const ARRIVE: f64 = 0.8;
/// At a split among lakes, the choked vessels have further to go.
const PART_LAKE: f64 = 1.8;
const OPEN_PIPE: f64 = 0.45;
const LEVEL_OUT: f64 = 2.2;
const DRAW_LINE: f64 = 0.6;
const PALE: f64 = 0.55;
const CROSS: f64 = 2.2;

pub(crate) struct Script {
    /// The poses between which the beats move, so there is one more pose than there are beats.
    poses: Vec<Pose>,
    lengths: Vec<f64>,
    /// Whether this move undoes a pour or a split.
    is_reversed: bool,
}

/// One frame of a script.
pub(crate) struct Instant {
    pub pose: Pose,
    /// Whether the frame is of the state that is being left. What is undone stays on show until the last beat.
    pub is_undoing: bool,
    /// How far the camera and the axis have got. They move in the beat that joins the rest to the other state.
    pub travel: f64,
}

impl Script {
    pub fn straight(from: Pose, to: Pose) -> Self {
        Self { poses: vec![from, to], lengths: vec![1.0], is_reversed: false }
    }

    /// `may_reverse` tells whether `from` is the old state's own pose.
    pub fn between(finish: &Finish, (old, from): (&State, Pose), (new, to): (&State, Pose), may_reverse: bool) -> Self {
        if leads_to(old, new) {
            let (arrival, mut script) = (arrival_at(new, &to), Self::of(finish, new, to));
            script.poses.insert(0, from);
            script.lengths.insert(0, arrival);
            script
        } else if may_reverse && new.lanes[0].status != Status::Empty && leads_to(new, old) {
            let (arrival, Self { mut poses, mut lengths, .. }) = (arrival_at(old, &from), Self::of(finish, old, from));
            poses.reverse();
            lengths.reverse();
            poses.push(to);
            lengths.push(arrival);
            Self { poses, lengths, is_reversed: true }
        } else {
            Self::straight(from, to)
        }
    }

    /// From the amounts before a pour or a split to its own pose.
    fn of(finish: &Finish, state: &State, end: Pose) -> Self {
        let mut start = end.clone();
        for (i, column) in start.columns.iter_mut().enumerate() {
            column.litres = column.before.unwrap_or(column.litres);
            column.offer = state.earlier_offer(i).map_or(column.offer, |it| it.to_f64());
        }
        let Some(lane) = current(state).filter(|_| state.focus == Focus::Pour) else {
            start.crossed = 0.0;
            return Self { poses: vec![start, end], lengths: vec![CROSS], is_reversed: false };
        };
        let members = finish.breweries_in(lane);
        let with = |pose: &Pose, pipe, line| {
            let mut pose = Pose { pipe, ..pose.clone() };
            members.iter().for_each(|&i| (pose.columns[i].pallor, pose.columns[i].line) = (0.0, line));
            pose
        };
        let is_even =
            members.iter().all(|&i| end.columns[i].gain().is_none() && start.columns[i].offer == end.columns[i].offer);
        let (poses, lengths) = if end.lakes.share > 0.0 && is_even {
            // A lake that rose as one surface at its split has only its line to gain.
            members.iter().for_each(|&i| start.columns[i].line = 0.0);
            (vec![start, end], vec![DRAW_LINE])
        } else if end.lakes.share > 0.0 {
            // Vessels that touch need no pipe.
            let poses = [(&start, 0.0), (&end, 0.0), (&end, 1.0)].map(|(pose, line)| with(pose, 1.0, line));
            (poses.into_iter().chain([end]).collect(), vec![LEVEL_OUT, DRAW_LINE, PALE])
        } else if is_even {
            (vec![with(&end, 0.0, 0.0), with(&end, 0.0, 1.0), end], vec![DRAW_LINE, PALE])
        } else {
            let poses = [(&start, 0.0, 0.0), (&start, 1.0, 0.0), (&end, 1.0, 0.0), (&end, 0.0, 1.0)];
            let poses = poses.map(|(pose, pipe, line)| with(pose, pipe, line));
            (poses.into_iter().chain([end]).collect(), vec![OPEN_PIPE, LEVEL_OUT, DRAW_LINE, PALE])
        };
        Self { poses, lengths, is_reversed: false }
    }

    pub fn length(&self) -> f64 {
        self.lengths.iter().sum()
    }

    pub fn end(&self) -> &Pose {
        &self.poses[self.lengths.len()]
    }

    /// For a move that is too quick for its beats to be seen.
    pub fn hurry(&mut self) {
        *self = Self::straight(self.poses[0].clone(), self.end().clone());
    }

    pub fn at(&self, progress: f64) -> Instant {
        let (mut beat, mut time, last) = (0, progress * self.length(), self.lengths.len() - 1);
        while beat < last && time > self.lengths[beat] {
            (beat, time) = (beat + 1, time - self.lengths[beat]);
        }
        let share = if progress >= 1.0 { 1.0 } else { ease((time / self.lengths[beat]).min(1.0)) };
        let joining = if self.is_reversed { last } else { 0 };
        Instant {
            pose: self.poses[beat].towards(&self.poses[beat + 1], share),
            is_undoing: self.is_reversed && beat < last,
            travel: if beat == joining { share } else { f64::from(beat > joining) },
        }
    }
}

fn arrival_at(state: &State, pose: &Pose) -> f64 {
    if pose.lakes.share > 0.0 && matches!(state.focus, Focus::Split { .. }) { PART_LAKE } else { ARRIVE }
}

fn current(state: &State) -> Option<&Lane> {
    state.lanes.iter().find(|lane| lane.is_current)
}

/// Whether `later` is a pour or a split that has yet to happen in `earlier`.
fn leads_to(earlier: &State, later: &State) -> bool {
    let Some(Lane { breweries, .. }) = current(later).filter(|_| earlier.plot.is_none()) else { return false };
    match &later.focus {
        Focus::Split { .. } => matches!(&earlier.focus, Focus::Choked(choked) if choked.breweries == *breweries),
        Focus::Pour => earlier.lanes.iter().any(|lane| {
            let includes = lane.breweries.start <= breweries.start && breweries.end <= lane.breweries.end;
            includes && (lane.breweries != *breweries || lane.status != Status::Settled && lane.level.is_none())
        }),
        _ => false,
    }
}
