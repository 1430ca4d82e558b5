//! Instances built backwards from their optimal plan, which keep the promise however many distinct a they have.
//!
//! Each group gets a level p/q with a small q. Its breweries get an a, and a b at which they want a multiple of 1/q.
//! Its stores hold just what those add up to. Further paths lead only to stores whose level is no higher, where they
//! are of no use, so the plan stays optimal.

use std::ops::Range;

use super::dice::Dice;
use crate::instance::{Brewery, Draft, Path, Store};

/// All denominators up to this divide 720,720, which both judges allow.
const MAX_DENOMINATOR: u64 = 16;
/// The plan takes fewer than two more paths for each, and the stricter judge allows five.
const SPARE_PATHS_PER_NODE: usize = 3;
/// One brewery in so many is meant to be at its cap.
const CAPPED_ONE_IN: usize = 8;

/// `parts / per_litre`. The group's amounts are counted in the same parts of a litre.
#[derive(Clone, Copy)]
struct Level {
    parts: u64,
    per_litre: u64,
}

/// A brewery's a, b and c, and the parts that it makes in the plan.
#[derive(Clone, Copy)]
struct Planned {
    costs: [u64; 3],
    amount: u64,
}

struct Planter<'d> {
    top: u64,
    dice: &'d mut Dice,
    /// Every positive a, with the longest unused first.
    deck: Vec<u64>,
}

/// No value is above `top`.
pub(super) fn plant(n: usize, m: usize, top: u64, dice: &mut Dice) -> Draft {
    let groups = n.min(m).isqrt();
    let share = |count: usize, group: usize| count * group / groups..count * (group + 1) / groups;
    let mut levels: Vec<Level> = (0..groups).map(|_| Level::draw(top, dice)).collect();
    levels.sort_by(|one, other| (one.parts * other.per_litre).cmp(&(other.parts * one.per_litre)));

    let deck = dice.shuffled(top as usize).into_iter().map(|below| below as u64 + 1).collect();
    let mut planter = Planter { top, dice, deck };
    let (mut planned, mut capacities, mut paths) = (Vec::new(), Vec::new(), Vec::new());
    for (group, level) in levels.into_iter().enumerate() {
        let (breweries, stores) = (share(n, group), share(m, group));
        planned.extend(planter.breweries(breweries.len(), level, stores.len() as u64 * top));
        let volume = total(&planned[breweries.clone()]) / level.per_litre;
        capacities.extend(planter.capacities(stores.len() as u64, volume));
        let amounts = breweries.clone().map(|i| (i, planned[i].amount));
        paths.extend(carrying_paths(amounts, stores.clone().map(|j| (j, capacities[j] * level.per_litre))));
        let spares = share(SPARE_PATHS_PER_NODE * n.max(m), group);
        paths.extend(spares.map(|_| planter.spare_path(&breweries, stores.end)));
    }
    shuffled(&planned, &capacities, &paths, dice)
}

impl Level {
    fn draw(top: u64, dice: &mut Dice) -> Self {
        let per_litre = dice.between(2, MAX_DENOMINATOR);
        // Even, because 2·a·amount + b·per_litre is whenever per_litre is.
        Self { parts: 2 * dice.between(top * per_litre / 2, top * per_litre), per_litre }
    }
}

impl Planter<'_> {
    /// Together they make whole litres, and at most `litres`.
    fn breweries(&mut self, count: usize, level: Level, litres: u64) -> Vec<Planned> {
        let (mut planned, mut room) = (Vec::new(), litres * level.per_litre);
        for _ in 0..count {
            let capped = self.capped(level).filter(|it| it.amount <= room);
            let brewery = capped.or_else(|| self.at_level(level, room, |_| true)).unwrap_or_else(|| self.idle());
            room -= brewery.amount;
            planned.push(brewery);
        }
        // From the last back, each is drawn again or dropped, until the room that is left is whole litres.
        for brewery in planned.iter_mut().rev() {
            if room.is_multiple_of(level.per_litre) {
                break;
            }
            room += brewery.amount;
            let rounds_off = |amount: u64| (room - amount).is_multiple_of(level.per_litre);
            *brewery = self.at_level(level, room, rounds_off).unwrap_or_else(|| self.idle());
            room -= brewery.amount;
        }
        planned
    }

    /// A brewery whose marginal cost is the level, at an amount within `room` that `suits`.
    fn at_level(&mut self, level: Level, room: u64, suits: impl Fn(u64) -> bool) -> Option<Planned> {
        let (Level { parts, per_litre }, top) = (level, self.top);
        let (place, choices) = self.deck.iter().enumerate().find_map(|(place, a)| {
            let amounts = (1..=(parts / (2 * a)).min(room).min(top * per_litre)).filter(|&amount| suits(amount));
            let b_for = |amount| Some(parts - 2 * a * amount).filter(|b| b % per_litre == 0).map(|b| b / per_litre);
            let choices: Vec<_> = amounts.filter_map(|it| Some((it, b_for(it).filter(|&b| b <= top)?))).collect();
            (!choices.is_empty()).then_some((place, choices))
        })?;
        let (a, (amount, b)) = (self.deck[place], choices[self.dice.below(choices.len())]);
        self.deck[place..].rotate_left(1);
        Some(Planned { costs: [a, b, self.dice.between(amount.div_ceil(per_litre), top)], amount })
    }

    /// Now and then, a brewery that reaches its cap at or below the level. It may be linear.
    fn capped(&mut self, level: Level) -> Option<Planned> {
        (self.dice.below(CAPPED_ONE_IN) == 0).then(|| {
            let (whole_level, c) = (level.parts / level.per_litre, self.dice.between(1, 3));
            let b = self.dice.between(1, whole_level.min(self.top));
            let a = self.dice.below(2) as u64 * self.dice.between(0, (whole_level - b) / (2 * c));
            Planned { costs: [a, b, c], amount: c * level.per_litre }
        })
    }

    fn idle(&mut self) -> Planned {
        Planned { costs: [self.dice.between(1, self.top), self.dice.between(0, self.top), 0], amount: 0 }
    }

    /// They add up to `volume`.
    fn capacities(&mut self, count: u64, mut volume: u64) -> Vec<u64> {
        let draw = |stores_left: u64| {
            let least = volume.saturating_sub((stores_left - 1) * self.top);
            let most = (2 * volume).div_ceil(stores_left).min(volume).min(self.top);
            let d = self.dice.between(least, most);
            volume -= d;
            d
        };
        (1..=count).rev().map(draw).collect()
    }

    fn spare_path(&mut self, breweries: &Range<usize>, stores: usize) -> Path {
        Path { brewery: breweries.start + self.dice.below(breweries.len()), store: self.dice.below(stores) }
    }
}

fn total(planned: &[Planned]) -> u64 {
    planned.iter().map(|it| it.amount).sum()
}

/// Each brewery in turn fills the first stores that have room.
fn carrying_paths(
    amounts: impl Iterator<Item = (usize, u64)>,
    mut capacities: impl Iterator<Item = (usize, u64)>,
) -> Vec<Path> {
    let (mut paths, mut filling) = (Vec::new(), capacities.next());
    for (brewery, mut amount) in amounts {
        while let Some((store, room)) = filling {
            paths.push(Path { brewery, store });
            if amount <= room {
                filling = Some((store, room - amount));
                break;
            }
            (amount, filling) = (amount - room, capacities.next());
        }
    }
    paths
}

/// Renumbers everything, so that the order gives no group away.
fn shuffled(planned: &[Planned], capacities: &[u64], paths: &[Path], dice: &mut Dice) -> Draft {
    let (brewery_at, store_at) = (dice.shuffled(planned.len()), dice.shuffled(capacities.len()));
    let mut draft = Draft {
        breweries: vec![Brewery::default(); planned.len()],
        stores: vec![Store::default(); capacities.len()],
        paths: paths.iter().map(|it| Path { brewery: brewery_at[it.brewery], store: store_at[it.store] }).collect(),
    };
    for (&i, it) in brewery_at.iter().zip(planned) {
        let brewery = &mut draft.breweries[i];
        [brewery.a, brewery.b, brewery.c] = it.costs.map(Into::into);
    }
    store_at.iter().zip(capacities).for_each(|(&j, &d)| draft.stores[j].d = d.into());
    draft
}
