//! The instance and its plan as a worked solution prints them, with the sum of the costs.

use std::ops::Range;

use serde::Serialize;
use tsify::Tsify;

use super::working::MAX_TERMS;
use crate::instance::Id;
use crate::number::Fraction;
use crate::timeline::Finish;

#[derive(Debug, Serialize, Tsify)]
pub(crate) struct PlanTotals {
    capacities: Vec<String>,
    /// The rows' costs joined as a sum, if they are few and short.
    sum: Option<String>,
    /// The volume and the cost, to as many digits as the rows.
    totals: [String; 2],
}

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct PlanRow {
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
    pub fn plan_rows(&self, breweries: Range<usize>, x: &str) -> Vec<PlanRow> {
        let (instance, state, write) =
            (self.instance(), self.state(), |value: &Fraction| self.notation.write_at_length(value));
        let row = |i: usize| {
            let (brewery, amount) = (&instance.breweries()[i], &state.quotas[i]);
            let carrying = instance.paths_from(i).filter(|&path| state.carries(path));
            PlanRow {
                formula: brewery.formula(x, self.notation),
                minimum: write(&(&brewery.min).into()),
                cap: write(&(&brewery.c).into()),
                reaches: instance.stores_of(i).map(Id).collect(),
                amount: write(amount),
                marginal_cost: write(&brewery.marginal_cost(amount)),
                cost: self.written_cost(i),
                sends: carrying.map(|path| (Id(instance.paths()[path].store), write(&state.flow(path)))).collect(),
            }
        };
        breweries.map(row).collect()
    }

    pub fn plan_totals(&self) -> PlanTotals {
        let (instance, write) = (self.instance(), |value: &Fraction| self.notation.write_at_length(value));
        let costs = (0..instance.breweries().len()).map(|i| self.written_cost(i));
        let costs: Vec<String> = costs.filter(|cost| cost != "0").take(MAX_TERMS + 1).collect();
        let sum = ((2..=MAX_TERMS).contains(&costs.len()) && !costs.concat().contains('≈'))
            .then(|| costs.join(" + ").replace("+ −", "− "));
        let totals = [self.solution.volume(), self.solution.cost()].map(|total| write(&total.into()));
        PlanTotals { totals, capacities: instance.stores().iter().map(|it| write(&(&it.d).into())).collect(), sum }
    }

    /// With the fixed part. A long one is rounded, and so need not be reduced.
    fn written_cost(&self, i: usize) -> String {
        let brewery = &self.instance().breweries()[i];
        let shortened = |value: &Fraction| value.if_short().map_or_else(|| value.clone(), |short| (&short).into());
        let running = brewery.running_cost(&shortened(&self.state().quotas[i]));
        let fixed = Fraction::from(&brewery.fixed.size);
        let (sign, size) = match brewery.fixed.is_negative() {
            false => ("", &running + &fixed),
            true if running < fixed => ("−", &fixed - &running),
            true => ("", &running - &fixed),
        };
        format!("{sign}{}", self.notation.write_at_length(&shortened(&size)))
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::timeline;

    #[test]
    fn the_plan_adds_up_with_negative_fixed_costs() {
        let timeline = timeline(&"c2,c1,c0,Pmax\n1,0,9,5\n1,0,-3,5\ndemand = 2".parse().unwrap());
        assert_eq!(timeline.finish.plan_totals().sum.as_deref(), Some("10 − 2"));
        assert_eq!(timeline.finish.plan_rows(1..2, "P")[0].cost, "−2");
    }
}
