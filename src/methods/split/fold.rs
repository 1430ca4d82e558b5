//! What each step does to the picture.

use std::mem::{replace, take};

use super::steps::{Hop, Part, Quota, Step};
use super::uneven::{keep_minimums, take_on};
use crate::instance::{Id, Model};
use crate::number::{Exact, Fraction};
use crate::plan::Flow;
use crate::timeline::{Finish, Focus, Lane, State, Status};

/// Turns the state before a step into the state after it. `finish` only says who stands in which lane.
pub(super) fn fold(state: &mut State, step: &Step, model: &Model, finish: &Finish) {
    state.before = Vec::new();
    state.focus = match step {
        Step::Fit { volume, flows } => fit(state, volume, flows, model),
        Step::Pour { level, quotas, .. } => pour(state, level, quotas, finish),
        Step::Augment { amount, hops, .. } => augment(state, amount.into(), hops),
        Step::Cut { breweries, stores, .. } => cut(state, breweries.len(), stores),
        Step::Split { choked, rest, .. } => split(state, choked, rest, model),
        Step::Settle { level, .. } => {
            let lane = if level.is_some() { in_turn(state) } else { begin_round(state, finish) };
            state.lanes[lane].status = Status::Settled;
            Focus::Lanes
        }
        Step::Done { .. } => {
            state.lanes.iter_mut().for_each(|lane| lane.is_current = false);
            Focus::Lanes
        }
    };
}

/// Stands in for folding the paths that a seek has passed over. These are all the flows of the round so far.
pub(super) fn fold_flows(state: &mut State, flows: impl Iterator<Item = (usize, Fraction)>, finish: &Finish) {
    let lane = &state.lanes[in_turn(state)];
    state.empty_paths(finish.breweries_in(lane), finish.stores_in(lane));
    state.add_flows(flows);
}

/// The settled lanes are on the left, and the others take their turns from left to right.
fn in_turn(state: &State) -> usize {
    state.lanes.partition_point(|lane| lane.status == Status::Settled)
}

fn fit(state: &mut State, volume: &Exact, flows: &[Flow], model: &Model) -> Focus {
    let on_path = |flow: &Flow| Some((model.instance.find_path(flow.brewery, flow.store)?, (&flow.amount).into()));
    state.add_flows(flows.iter().filter_map(on_path));
    let [breweries, stores] = [state.sent.len(), state.held.len()].map(|count| Vec::from_iter(0..count));
    keep_minimums(state, &breweries, &stores, model);
    state.quotas = state.sent.clone();
    (state.lanes[0].status, state.lanes[0].volume) = (Status::Fitting, volume.into());
    Focus::Lanes
}

/// Makes the lane in turn the current one, and empties the paths of all who have not settled.
fn begin_round(state: &mut State, finish: &Finish) -> usize {
    let turn = in_turn(state);
    state.lanes.iter_mut().enumerate().for_each(|(index, lane)| lane.is_current = index == turn);
    let lane = &state.lanes[turn];
    state.empty_paths(&finish.brewery_order[lane.breweries.start..], &finish.store_order[lane.stores.start..]);
    turn
}

fn pour(state: &mut State, level: &Exact, quotas: &[Quota], finish: &Finish) -> Focus {
    let turn = begin_round(state, finish);
    (state.lanes[turn].status, state.lanes[turn].level) = (Status::Routing, Some(level.into()));
    let refill = |Quota { brewery: Id(i), amount }: &Quota| (*i, replace(&mut state.quotas[*i], amount.into()));
    state.before = quotas.iter().map(refill).collect();
    Focus::Pour
}

fn augment(state: &mut State, amount: Fraction, hops: &[Hop]) -> Focus {
    state.sent[hops[0].brewery.0].add_in_place(&amount);
    state.held[hops[hops.len() - 1].store.0].add_in_place(&amount);
    let trail: Vec<usize> = hops.iter().filter_map(|hop| state.instance.find_path(hop.brewery, hop.store)).collect();
    for (hop, &path) in hops.iter().zip(&trail) {
        match state.flows.binary_search_by_key(&path, |(path, _)| *path) {
            Err(place) => state.flows.insert(place, (path, amount.clone())),
            Ok(place) if !hop.backward => state.flows[place].1.add_in_place(&amount),
            Ok(place) if state.flows[place].1 == amount => _ = state.flows.remove(place),
            Ok(place) => state.flows[place].1.subtract_in_place(&amount),
        }
    }
    Focus::Path { trail, amount }
}

fn cut(state: &State, breweries: usize, stores: &[Id]) -> Focus {
    let volume = stores.iter().map(|store| Fraction::from(&state.instance.stores()[store.0].d)).sum();
    Focus::Choked(choked_end(&state.lanes[in_turn(state)], breweries, stores.len(), volume))
}

/// The finish's orders put a lane's choked members at its left end.
fn choked_end(
    Lane { breweries, stores, .. }: &Lane,
    brewery_count: usize,
    store_count: usize,
    volume: Fraction,
) -> Lane {
    let (breweries, stores) =
        (breweries.start..breweries.start + brewery_count, stores.start..stores.start + store_count);
    Lane { is_current: true, ..Lane::new(breweries, stores, Status::Choked, volume) }
}

/// The choked side keeps what it sent, and its unsent wine goes to the rest.
fn split(state: &mut State, choked: &Part, rest: &Part, model: &Model) -> Focus {
    let indices = |ids: &[Id]| Vec::from_iter(ids.iter().map(|id| id.0));
    let [breweries, stores] = [[&choked.breweries, &rest.breweries], [&choked.stores, &rest.stores]].map(|sides| {
        let mut members = sides.map(|side| indices(side)).concat();
        members.sort_unstable();
        members
    });
    keep_minimums(state, &breweries, &stores, model);
    state.before = breweries.iter().map(|&i| (i, state.quotas[i].clone())).collect();
    let mut planned = Fraction::default();
    for &Id(i) in &choked.breweries {
        planned.add_in_place(&take(&mut state.quotas[i]));
        state.quotas[i] = state.sent[i].clone();
    }
    take_on(state, indices(&rest.breweries), &rest.volume, model);

    let turn = in_turn(state);
    let whole = &state.lanes[turn];
    let left = choked_end(whole, choked.breweries.len(), choked.stores.len(), (&choked.volume).into());
    let (breweries, stores) = (left.breweries.end..whole.breweries.end, left.stores.end..whole.stores.end);
    let right = Lane { is_current: true, ..Lane::new(breweries, stores, Status::Waiting, (&rest.volume).into()) };
    let (unsent, level) = (&planned - &left.volume, whole.level.clone().unwrap_or_default());
    state.lanes[turn] = left;
    state.lanes.insert(turn + 1, right);
    Focus::Split { unsent, level }
}
