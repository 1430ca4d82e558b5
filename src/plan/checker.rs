//! The optimality checker. It reads the instance and the flows, and shares no logic with the solver.
//!
//! A feasible flow is optimal exactly when no brewery below its cap can reach, in the residual graph, a store with
//! room or a brewery above its minimum with a higher marginal cost. Searching from the cheapest brewery first lets every search
//! skip what an earlier one has seen: whatever passed for a cheaper brewery passes for a dearer one.

use serde::{Deserialize, Serialize};

use super::flow::Flow;
use crate::instance::{Id, Instance};
use crate::number::{Exact, Fraction};

/// Why some flows are not an optimal plan.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Flaw {
    /// Wine travels from a brewery to a store with no path between them.
    #[error("there is no path from brewery {0} to store {1}")]
    NoPath(Id, Id),
    /// A brewery makes more than its cap.
    #[error("brewery {0} makes more than its cap")]
    OverCap(Id),
    /// A store gets more than it holds.
    #[error("store {0} gets more than it holds")]
    Overflow(Id),
    /// A brewery could make more and a store could take it.
    #[error("brewery {0} could send more wine to store {1}")]
    NotMaximal(Id, Id),
    /// The first brewery could take over some wine from the second, for less.
    #[error("brewery {0} could make some of brewery {1}'s wine for less")]
    TooDear(Id, Id),
    /// The volume or cost claimed is not that of the flows.
    #[error("the volume or cost is not that of the flows")]
    WrongTotals,
    /// A brewery makes less than its minimum.
    #[error("brewery {0} makes less than its minimum")]
    UnderMinimum(Id),
}

/// Checks that `flows` are an optimal plan for `instance`, and returns their volume and cost.
pub fn check(instance: &Instance, flows: &[Flow]) -> Result<(Exact, Exact), Flaw> {
    let on_path = |flow: &Flow| match instance.find_path(flow.brewery, flow.store) {
        Some(path) => Ok((path, Fraction::from(&flow.amount))),
        None => Err(Flaw::NoPath(flow.brewery, flow.store)),
    };
    let flows: Vec<_> = flows.iter().map(on_path).collect::<Result<_, _>>()?;
    let proof = prove(instance, flows.into_iter())?;
    Ok((proof.volume.exact(), proof.cost.exact()))
}

pub(crate) struct Proof {
    pub volume: Fraction,
    pub cost: Fraction,
    pub reach: Reach,
}

/// What the breweries below their caps can reach. These stores, and the caps of all other breweries, are a minimum cut.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Reach {
    pub breweries: Vec<bool>,
    /// For each store reached, the cheapest brewery that reaches it: the one that would make its next litre.
    pub stores: Vec<Option<usize>>,
}

pub(crate) fn prove(instance: &Instance, flows: impl Iterator<Item = (usize, Fraction)>) -> Result<Proof, Flaw> {
    let (breweries, stores) = (instance.breweries(), instance.stores());
    let mut made = vec![Fraction::default(); breweries.len()];
    let mut held = vec![Fraction::default(); stores.len()];
    let mut suppliers = vec![Vec::new(); stores.len()];
    let mut producers = Vec::new();
    for (path, litres) in flows.filter(|(_, litres)| !litres.is_zero()) {
        let path = instance.paths()[path];
        producers.extend(made[path.brewery].is_zero().then_some(path.brewery));
        made[path.brewery].add_in_place(&litres);
        held[path.store].add_in_place(&litres);
        suppliers[path.store].push(path.brewery);
    }
    let below_cap = spare(&made, breweries.iter().map(|it| &it.c), Flaw::OverCap)?;
    let against_minimum: Vec<_> = made.iter().zip(breweries).map(|(x, it)| x.cmp(&(&it.min).into())).collect();
    if let Some(i) = against_minimum.iter().position(|order| order.is_lt()) {
        return Err(Flaw::UnderMinimum(Id(i)));
    }
    let has_room = spare(&held, stores.iter().map(|it| &it.d), Flaw::Overflow)?;

    // With x = parts / scale, a·x + b is the average cost of a litre, and a·x more is the marginal cost.
    let (mut average, mut marginal) = (Vec::new(), Vec::new());
    for (brewery, x) in breweries.iter().zip(&made) {
        let rise = &x.parts * (brewery.a.numerator() * brewery.b.denominator());
        let parts = &rise + &x.scale * (brewery.b.numerator() * brewery.a.denominator());
        let scale = &x.scale * (brewery.a.denominator() * brewery.b.denominator());
        marginal.push(Fraction::new(&parts + rise, scale.clone()));
        average.push(Fraction::new(parts, scale));
    }

    let mut starts: Vec<usize> = (0..breweries.len()).filter(|&i| below_cap[i]).collect();
    starts.sort_by(|&one, &other| marginal[one].cmp(&marginal[other]));
    let mut reach = Reach { breweries: vec![false; made.len()], stores: vec![None; held.len()] };
    let mut too_dear = None;
    let mut stack = Vec::new();
    for start in starts {
        stack.extend((!std::mem::replace(&mut reach.breweries[start], true)).then_some(start));
        while let Some(brewery) = stack.pop() {
            if against_minimum[brewery].is_gt() && marginal[brewery] > marginal[start] {
                too_dear.get_or_insert(Flaw::TooDear(Id(start), Id(brewery)));
            }
            for store in instance.stores_of(brewery) {
                if has_room[store] {
                    return Err(Flaw::NotMaximal(Id(start), Id(store)));
                }
                if reach.stores[store].is_none() {
                    reach.stores[store] = Some(start);
                    let is_new = |&&supplier: &&usize| !std::mem::replace(&mut reach.breweries[supplier], true);
                    stack.extend(suppliers[store].iter().filter(is_new));
                }
            }
        }
    }
    if let Some(flaw) = too_dear {
        return Err(flaw);
    }

    // In the order of the flows, neighbours tend to share a denominator, which makes the sums cheap.
    let volume = producers.iter().map(|&i| made[i].clone()).sum();
    let cost = producers.iter().map(|&i| &average[i] * &made[i]).sum();
    let cost =
        if instance.has_minimums_or_fixed_costs() { (&instance.add_fixed_costs(&cost).size).into() } else { cost };
    Ok(Proof { volume, cost, reach })
}

/// For each amount, whether it is below its bound. None may be above.
fn spare<'b>(
    amounts: &[Fraction],
    bounds: impl Iterator<Item = &'b Exact>,
    flaw: fn(Id) -> Flaw,
) -> Result<Vec<bool>, Flaw> {
    let orders = amounts.iter().zip(bounds).map(|(amount, bound)| amount.cmp(&bound.into()));
    orders
        .enumerate()
        .map(|(index, order)| if order.is_gt() { Err(flaw(Id(index))) } else { Ok(order.is_lt()) })
        .collect()
}
