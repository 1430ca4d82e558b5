//! One line for each round, which is enough to resume the method at the start of any of them.

use std::ops::Range;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::pour::Pour;
use super::round::Round;
use super::uneven::{FEW_BREWERIES, take_on};
use crate::instance::{Id, Model};
use crate::number::{Fraction, Whole};
use crate::plan::Group;
use crate::timeline::{Course, Finish, Lane, State, Status};

#[derive(Serialize, Deserialize)]
pub(super) struct RoundRecord {
    pub group: Id,
    /// How many groups had been numbered when it began.
    pub groups_made: usize,
    /// Where its members stand in the finish's orders.
    pub breweries: Range<usize>,
    pub stores: Range<usize>,
    /// In the model's units.
    pub volume: Whole,
    pub level: Option<Fraction>,
    pub pour: Option<Pour>,
    pub paths: usize,
    /// If it splits, the rounds of the choked side and of the rest.
    pub sides: Option<[usize; 2]>,
}

pub(super) struct Rounds {
    /// In the order they run: a round that splits is followed by all its choked side's, then all the rest's.
    pub list: Vec<RoundRecord>,
    pub course: Course,
    pub finish: Rc<Finish>,
}

impl Rounds {
    /// A round's group while it waits for its turn.
    pub fn lane(&self, round: usize) -> Lane {
        let RoundRecord { breweries, stores, volume, .. } = &self.list[round];
        let volume = Fraction::of(volume, &self.finish.instance().units().per_litre);
        Lane::new(breweries.clone(), stores.clone(), Status::Waiting, volume)
    }

    /// In rising order, as the solver had them.
    pub fn breweries(&self, round: usize) -> Vec<usize> {
        sorted(&self.finish.brewery_order[self.list[round].breweries.clone()])
    }

    /// The round as it began.
    pub fn begun(&self, round: usize) -> Round {
        let RoundRecord { group, stores, volume, pour, .. } = &self.list[round];
        let (breweries, stores) = (self.breweries(round), sorted(&self.finish.store_order[stores.clone()]));
        let group = Group { index: group.index(), breweries, stores, volume: volume.clone() };
        Round { group, pour: pour.clone(), shortlist: None }
    }

    /// If a round's group is the rest of a split, the round that split.
    pub fn rest_of(&self, round: usize) -> Option<usize> {
        self.course.chapters[round].parent.filter(|&parent| parent + 1 != round)
    }

    /// What a round's steps are folded into: the settled groups, its own, and those that wait. Its own vessels are left
    /// empty, since its pour fills them anew.
    pub fn state_before(&self, round: usize, model: &Model) -> State {
        let mut state = self.finish.first_groups(self.finish.settled_in.partition_point(|&settled| settled < round));
        state.lanes.push(self.lane(round));
        let ancestors = std::iter::successors(Some(round), |&child| self.course.chapters[child].parent).skip(1);
        for rest in ancestors.filter_map(|ancestor| Some(self.list[ancestor].sides?[1])).filter(|&rest| rest > round) {
            state.lanes.push(self.lane(rest));
            self.fill_as_split_left(rest, model, &mut state);
        }
        state
    }

    /// Gives the rest of a split the amounts that it has while it waits.
    pub fn fill_as_split_left(&self, round: usize, model: &Model, state: &mut State) {
        let Some(parent) = self.rest_of(round) else { return };
        // In a large instance those are its own quotas, and the record spares pouring them again.
        let is_level = state.quotas.len() > FEW_BREWERIES;
        let Some(pour) = &self.list[if is_level { round } else { parent }].pour else { return };
        let (breweries, per_litre) = (self.breweries(round), &pour.scale * &model.instance.units().per_litre);
        let mut parts = Whole::ZERO;
        for &i in &breweries {
            pour.write_quota(&model.ramps[i], &mut parts);
            state.quotas[i] = Fraction::of(&parts, &per_litre);
        }
        if !is_level {
            take_on(state, breweries, &model.litres(&self.list[round].volume).exact(), model);
        }
    }
}

/// The members of each settled group rise already, and this sort makes use of that.
fn sorted(members: &[usize]) -> Vec<usize> {
    let mut members = members.to_vec();
    members.sort();
    members
}
