//! The instance and its plan as a worked solution prints them, with the sum of the costs.

use serde::Serialize;
use tsify::Tsify;

use super::working::MAX_TERMS;
use crate::instance::{Brewery, Id};
use crate::number::{Fraction, Signed};
use crate::timeline::Finish;

#[derive(Debug, Serialize, Tsify)]
pub(crate) struct PlanTable {
    rows: Vec<PlanRow>,
    capacities: Vec<String>,
    /// The rows' costs joined as a sum, if they are few and short.
    sum: Option<String>,
    /// The volume and the cost, to as many digits as the rows.
    totals: [String; 2],
}

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct PlanRow {
    formula: String,
    minimum: String,
    cap: String,
    reaches: Vec<Id>,
    amount: String,
    marginal_cost: String,
    cost: String,
    sends: Vec<(Id, String)>,
}

impl Finish {
    /// `x` is the letter for an amount.
    pub fn plan_table(&self, x: &str) -> PlanTable {
        let (instance, state, write) =
            (self.instance(), self.state(), |value: &Fraction| self.notation.write_at_length(value));
        let row = |(i, brewery): (usize, &Brewery)| {
            let amount = &state.quotas[i];
            let cost = Signed::total(&brewery.running_cost(amount), std::iter::once(&brewery.fixed));
            let carrying = instance.paths_from(i).filter(|&path| !state.flow(path).is_zero());
            PlanRow {
                formula: brewery.formula(x, self.notation),
                minimum: write(&(&brewery.min).into()),
                cap: write(&(&brewery.c).into()),
                reaches: instance.stores_of(i).map(Id).collect(),
                amount: write(amount),
                marginal_cost: write(&brewery.marginal_cost(amount)),
                cost: format!("{}{}", if cost.is_negative() { "−" } else { "" }, write(&(&cost.size).into())),
                sends: carrying.map(|path| (Id(instance.paths()[path].store), write(&state.flow(path)))).collect(),
            }
        };
        let rows: Vec<PlanRow> = instance.breweries().iter().enumerate().map(row).collect();
        let costs: Vec<&str> = rows.iter().map(|it| it.cost.as_str()).filter(|&it| it != "0").collect();
        let sum = ((2..=MAX_TERMS).contains(&costs.len()) && !costs.concat().contains('≈'))
            .then(|| costs.join(" + ").replace("+ −", "− "));
        let totals = [self.solution.volume(), self.solution.cost()].map(|total| write(&total.into()));
        PlanTable { totals, capacities: instance.stores().iter().map(|it| write(&(&it.d).into())).collect(), rows, sum }
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::timeline;

    #[test]
    fn the_plan_adds_up_with_negative_fixed_costs() {
        let timeline = timeline(&"c2,c1,c0,Pmax\n1,0,9,5\n1,0,-3,5\ndemand = 2".parse().unwrap());
        assert_eq!(timeline.finish.plan_table("P").sum.as_deref(), Some("10 − 2"));
    }
}
