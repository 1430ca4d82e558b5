//! Whether a program's wrong answers are the right answers to a simpler problem.

use std::fmt;

use serde::Serialize;

use crate::instance::{Draft, Instance, Path, Store};
use crate::judge::worded;
use crate::methods::solve;
use crate::number::{Exact, Fraction, MAX_ANSWER_DIGITS, read_fraction};
use crate::plan::{Curve, Solution};

/// One or two could match by chance.
const LEAST_MATCHES: usize = 3;
/// The first wrong answers are on the smallest instances, which are quick to solve again.
const MOST_COMPARED: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Simpler {
    #[error("with no caps")]
    NoCaps,
    #[error("if every brewery had a path to every store")]
    NoPaths,
    #[error("after levelling a·x + b in place of 2a·x + b")]
    HalfSlope,
}

#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Resemblance {
    #[serde(serialize_with = "worded::one")]
    #[cfg_attr(feature = "wasm", tsify(type = "Worded<Simpler>"))]
    pub problem: Simpler,
    pub matches: usize,
    pub compared: usize,
}

impl fmt::Display for Resemblance {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { problem, matches, compared } = self;
        write!(
            formatter,
            "In {matches} of the first {compared} wrong answers, the cost is exactly what it would be {problem}."
        )
    }
}

/// `answers` are the instances that the program got wrong, each with what it printed. At least half must match.
pub(crate) fn find_resemblance<'a>(answers: impl Iterator<Item = (&'a Solution, &'a str)>) -> Option<Resemblance> {
    let read = |word| read_fraction(word, MAX_ANSWER_DIGITS).ok();
    let printed = |output: &'a str| match output.split_whitespace().collect::<Vec<_>>()[..] {
        [volume, cost] => read(volume).zip(read(cost)),
        _ => None,
    };
    let answers: Vec<_> = answers.take(MOST_COMPARED).map(|(solution, output)| (solution, printed(output))).collect();
    let resemblances = [Simpler::NoCaps, Simpler::NoPaths, Simpler::HalfSlope].map(|problem| {
        let is_match = |(solution, printed): &&(&Solution, Option<(Fraction, Fraction)>)| {
            printed
                .as_ref()
                .is_some_and(|(volume, cost)| *cost != solution.cost().into() && problem.gives(solution, volume, cost))
        };
        Resemblance { problem, matches: answers.iter().filter(is_match).count(), compared: answers.len() }
    });
    resemblances
        .into_iter()
        .filter(|it| it.matches >= LEAST_MATCHES && 2 * it.matches >= it.compared)
        .max_by_key(|it| it.matches)
}

impl Simpler {
    fn gives(self, right: &Solution, volume: &Fraction, cost: &Fraction) -> bool {
        let own = right.instance.lists();
        let room = own.stores.iter().map(|it| Fraction::from(&it.d)).sum::<Fraction>().exact();
        let solved = |draft| Instance::new(draft).ok().map(|it| solve(&it));
        // A program may find the real volume first, and leave something out only when it shares that out.
        let answers = |draft| {
            solved(draft).is_some_and(|it| {
                [right.volume(), it.volume()].iter().any(|it| Fraction::from(*it) == *volume)
                    && cost_of_first(&it.sweep(), volume) == *cost
            })
        };
        match self {
            // The caps of breweries with a = 0 are often applied in another place, and so kept.
            Self::NoCaps => [true, false].into_iter().any(|keeps_pans| answers(without_caps(own, &room, keeps_pans))),
            Self::NoPaths => {
                let paths = (0..own.breweries.len()).map(|brewery| Path { brewery, store: 0 }).collect();
                answers(Draft { breweries: own.breweries.clone(), stores: vec![Store { d: room, name: None }], paths })
            }
            Self::HalfSlope => {
                let mut halved = own.clone();
                halved
                    .breweries
                    .iter_mut()
                    .for_each(|it| it.a = Exact::reducing(it.a.numerator(), &(it.a.denominator() << 1u8)));
                solved(halved).is_some_and(|it| {
                    let amounts = it
                        .settled
                        .iter()
                        .flat_map(|it| it.quotas.each().map(|(i, parts)| (i, it.quotas.litres(parts))));
                    amounts.map(|(i, amount)| own.breweries[i].running_cost(&amount)).sum::<Fraction>() == *cost
                })
            }
        }
    }
}

fn without_caps(draft: &Draft, room: &Exact, keeps_pans: bool) -> Draft {
    let mut draft = draft.clone();
    draft.breweries.iter_mut().filter(|it| !(keeps_pans && it.a.is_zero())).for_each(|it| it.c = room.clone());
    draft
}

/// The least cost of storing only `volume`, which is the area beside the curve up to there.
fn cost_of_first(curve: &Curve, volume: &Fraction) -> Fraction {
    let pieces = curve.points().windows(2).filter(|it| it[0].volume < *volume && it[0].volume < it[1].volume);
    let strips = pieces.map(|it| {
        let litres = &(&it[1].volume).min(volume).clone() - &it[0].volume;
        let rise = &(&(&it[1].level - &it[0].level) * &litres) / &(&it[1].volume - &it[0].volume);
        let mean_level = &it[0].level + &Fraction::new(rise.parts, rise.scale << 1u8);
        Fraction::from(&(&mean_level * &litres).exact())
    });
    strips.sum()
}
