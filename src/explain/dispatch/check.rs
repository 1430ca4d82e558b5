//! Holds a user's outputs against the best ones.

use serde::Serialize;
use tsify::Tsify;

use super::merit::{Merit, Place};
use super::outputs::{Answer, Misread, Typed, read_outputs};
use super::schedule::Schedule;
use crate::instance::{Brewery, Id};
use crate::number::{Exact, Fraction};

#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub(crate) enum Appraisal {
    Misread {
        cause: Misread,
    },
    /// The first generator that is outside its limits, and how many others are.
    BreaksLimit {
        id: Id,
        is_over: bool,
        limit: Exact,
        others: usize,
    },
    MissesDemand {
        total: Exact,
        is_over: bool,
        by: Exact,
    },
    /// `is_rounded` says that they are the best only to the digits that were written.
    Best {
        is_rounded: bool,
    },
    /// The outputs are the best, but λ is not between the costs of the last MW and the next.
    WrongPrice {
        typed: Exact,
        last: Option<Exact>,
        next: Option<Exact>,
    },
    Dearer {
        cost: Exact,
        by: Exact,
        trade: Box<Trade>,
    },
}

/// The pair whose marginal costs are furthest apart, and the amount that saves most between them.
#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Trade {
    pub from: Id,
    pub to: Id,
    pub marginal_costs: [Exact; 2],
    pub amount: Exact,
    pub saves: Exact,
}

impl Merit {
    pub fn appraise(&self, place: &Place, text: &str) -> Appraisal {
        let Answer { outputs, price } = match read_outputs(text, self.instance().breweries()) {
            Ok(answer) => answer,
            Err(cause) => return Appraisal::Misread { cause },
        };
        let keeps_sum = outputs.iter().map(|it| it.value.clone()).sum::<Fraction>() == place.demand;
        let outputs = if keeps_sum { outputs } else { outputs.into_iter().map(Typed::rounded_to_nearest).collect() };
        let found = self.appraise_outputs(place, &outputs);
        match (&found, price) {
            (Appraisal::Best { .. }, Some(price)) => self.objection_to_price(place, &price).unwrap_or(found),
            _ => found,
        }
    }

    fn objection_to_price(&self, place: &Place, price: &Typed) -> Option<Appraisal> {
        let Schedule { last, next, .. } = self.schedule(&place.demand);
        let is_off = last.as_ref().is_some_and(|last| price.most() < last.into())
            || next.as_ref().is_some_and(|next| price.least() > next.into());
        is_off.then(|| Appraisal::WrongPrice { typed: price.value.exact(), last, next })
    }

    fn appraise_outputs(&self, place: &Place, typed: &[Typed]) -> Appraisal {
        let generators = self.instance().breweries();
        let is_over = |i: usize| typed[i].least() > (&generators[i].c).into() && !self.is_unlimited(i);
        let mut broken = (0..typed.len()).filter(|&i| is_over(i) || typed[i].most() < (&generators[i].min).into());
        if let Some(i) = broken.next() {
            let limit = if is_over(i) { &generators[i].c } else { &generators[i].min }.clone();
            return Appraisal::BreaksLimit { id: Id(i), is_over: is_over(i), limit, others: broken.count() };
        }
        let within = |i: usize, value: Fraction| value.clamp((&generators[i].min).into(), (&generators[i].c).into());
        let outputs: Vec<_> = (0..typed.len()).map(|i| within(i, typed[i].value.clone())).collect();
        let total: Fraction = typed.iter().map(|it| it.value.clone()).sum();
        let (miss, trade) = (total.distance_from(&place.demand), best_trade(generators, &outputs));
        let is_exact =
            miss.is_none() && trade.is_none() && typed.iter().zip(&outputs).all(|(it, own)| it.value == *own);
        let ranges: Vec<_> =
            typed.iter().enumerate().map(|(i, it)| [it.least(), it.most()].map(|end| within(i, end))).collect();
        if is_exact || self.has_best_within(place, &ranges) {
            return Appraisal::Best { is_rounded: !is_exact };
        }
        let running = generators.iter().zip(&outputs).map(|(own, output)| own.running_cost(output));
        let cost = self.instance().add_fixed_costs(&running.sum()).size;
        let extra = Fraction::from(&cost).distance_from(&self.cost(place)).filter(|(is_dearer, _)| *is_dearer);
        // Rounding may excuse a miss, but not one that needs all of it, or that makes the outputs cheaper than the best.
        let [least, most] = [0, 1].map(|end| ranges.iter().map(|range| range[end].clone()).sum::<Fraction>());
        let is_excused = miss.is_none() || (least < place.demand && place.demand < most);
        match (miss, trade.zip(extra).filter(|_| is_excused)) {
            (_, Some((trade, (_, by)))) => Appraisal::Dearer { by, cost, trade: trade.into() },
            (Some((is_over, by)), None) => Appraisal::MissesDemand { total: total.exact(), is_over, by },
            (None, None) => Appraisal::Best { is_rounded: true },
        }
    }

    /// Whether some best dispatch has each output in its range. Linear generators that cost λ may share in any way.
    fn has_best_within(&self, place: &Place, ranges: &[[Fraction; 2]]) -> bool {
        let generators = self.instance().breweries();
        let is_tied = |&i: &usize| generators[i].a.is_zero() && place.level == Some((&generators[i].b).into());
        let (tied, others): (Vec<_>, Vec<_>) = (0..ranges.len()).partition(is_tied);
        let shared: Fraction = tied.iter().map(|&i| self.output(place, i)).sum();
        others.iter().all(|&i| (&ranges[i][0]..=&ranges[i][1]).contains(&&self.output(place, i)))
            && holds(tied.iter().map(|&i| &ranges[i]), &shared)
    }
}

/// Whether numbers in these ranges can add up to a total.
fn holds<'r>(ranges: impl Iterator<Item = &'r [Fraction; 2]> + Clone, total: &Fraction) -> bool {
    let [least, most] = [0, 1].map(|end| ranges.clone().map(|it| it[end].clone()).sum::<Fraction>());
    least <= *total && *total <= most
}

/// The cost is convex, so outputs with which no pair can gain are the best.
fn best_trade(generators: &[Brewery], outputs: &[Fraction]) -> Option<Trade> {
    let priced = || (0..generators.len()).map(|i| (generators[i].marginal_cost(&outputs[i]), i));
    let (dear, from) = priced().filter(|&(_, i)| outputs[i] > (&generators[i].min).into()).max()?;
    let (cheap, to) = priced().filter(|&(_, i)| outputs[i] < (&generators[i].c).into()).min()?;
    if dear <= cheap {
        return None;
    }
    let (giver, taker, gap) = (&generators[from], &generators[to], &dear - &cheap);
    let room = (&outputs[from] - &(&giver.min).into()).min(&Fraction::from(&taker.c) - &outputs[to]);
    let curvature = &Fraction::from(&giver.a) + &(&taker.a).into();
    let amount = if curvature.is_zero() { room } else { room.min(&gap / &(&curvature + &curvature)) };
    let saves = &(&gap - &(&curvature * &amount)) * &amount;
    let marginal_costs = [dear.exact(), cheap.exact()];
    Some(Trade { from: Id(from), to: Id(to), marginal_costs, amount: amount.exact(), saves: saves.exact() })
}
