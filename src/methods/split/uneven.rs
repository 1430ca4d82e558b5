//! The uneven amounts that a pour starts from. They add up to the group's volume, and each is within its brewery's
//! minimum and cap, so the pour can only lower their cost. The method itself has no need of them.

use num_traits::Zero;

use super::round::Round;
use super::shortlist::Ranking;
use crate::instance::Model;
use crate::network::Router;
use crate::number::{Exact, Fraction, Whole, grow_to_multiple};
use crate::plan::Group;
use crate::timeline::State;

/// Among more breweries than this, a few vessels filled to the brim would not read as a side that rises.
pub(super) const FEW_BREWERIES: usize = 16;

/// Gives the rest of a split its new volume, from the quotas that it had. In a large instance it rises as one surface.
pub(super) fn take_on(state: &mut State, breweries: Vec<usize>, volume: &Exact, model: &Model) {
    if state.quotas.len() <= FEW_BREWERIES {
        return top_up(state, &breweries, volume);
    }
    let volume = volume.in_parts(&model.instance.units().per_litre);
    let rest = Group { breweries, volume, ..Group::default() };
    state.add_quotas(&Round::pouring(model, rest, &Ranking::default()).quotas(model));
}

/// Fills one vessel after another until they hold the volume between them. Their quotas are of one pour, and so those
/// that are not zero have one scale.
fn top_up(State { instance, quotas, .. }: &mut State, breweries: &[usize], volume: &Exact) {
    // An empty vessel may stand above the picture, so those come last.
    let (empty, in_use): (Vec<usize>, Vec<usize>) = breweries.iter().partition(|&&i| quotas[i].is_zero());
    let scale = in_use.first().map_or(&instance.units().per_litre, |&i| &quotas[i].scale).clone();
    let mut unsent = volume.in_parts(&scale) - in_use.iter().map(|&i| &quotas[i].parts).sum::<Whole>();
    for i in in_use.into_iter().chain(empty) {
        if unsent.is_zero() {
            break;
        }
        let room = instance.breweries()[i].c.in_parts(&scale) - &quotas[i].parts;
        let taken = if room < unsent { room } else { unsent.clone() };
        unsent -= &taken;
        quotas[i].parts += taken;
        quotas[i].scale.clone_from(&scale);
    }
}

/// If a group's maximum flow leaves a brewery below its minimum, replaces it by another that does not.
pub(super) fn keep_minimums(state: &mut State, breweries: &[usize], stores: &[usize], model: &Model) {
    let is_short = |&i: &usize| state.sent[i] < Fraction::from(&model.instance.breweries()[i].min);
    if !breweries.iter().any(is_short) {
        return;
    }
    let offers_quotas = state.offers_quotas();
    let offer = |i: usize| if offers_quotas { state.quotas[i].clone() } else { model.litres(&model.ramps[i].cap) };
    let mut scale = Whole::ONE;
    breweries.iter().for_each(|&i| grow_to_multiple(&mut scale, &offer(i).scale));
    let per_litre = &scale * &model.instance.units().per_litre;
    let minimum = |i: usize| &model.ramps[i].min * &scale;

    // No augmenting path lessens what a brewery sends, so minimums that go first stay sent.
    let mut router = Router::new(&model.instance);
    router.open(model, breweries, stores, &scale, |i, quota| *quota = minimum(i));
    while router.augment(model) {}
    router.offer(|i, quota| {
        let offer = offer(i);
        *quota = &per_litre / offer.scale * offer.parts - minimum(i);
    });
    while router.augment(model) {}
    state.empty_paths(breweries, stores);
    state.add_flows(router.flows().map(|(path, parts)| (path, Fraction::new(parts, per_litre.clone()))));
}
