//! Another way to the answer, with no flows and no groups.
//!
//! By the max-flow min-cut theorem, the volume that can be stored at marginal cost up to λ is the least, over all sets
//! S of breweries, of what S's stores hold plus what the others want at λ. The cost is the integral over λ of the
//! volume still missing. Between the points where any two of those lines cross, the midpoint rule is exact.

use std::collections::BTreeMap;

use num_rational::Ratio;
use serde_json::json;

pub type Number = Ratio<i128>;

#[derive(Clone, Debug)]
pub struct Tiny {
    /// a, b and c.
    pub breweries: Vec<[Number; 3]>,
    /// One of each for every brewery. In the contest's problem all are 0.
    pub minimums: Vec<Number>,
    pub fixed: Vec<Number>,
    pub stores: Vec<Number>,
    pub paths: Vec<Vec<bool>>,
}

impl Tiny {
    fn json(&self) -> String {
        let breweries = self.breweries.iter().zip(&self.minimums).zip(&self.fixed).map(|(([a, b, c], min), fixed)| {
            let [a, b, c, min, fixed] = [a, b, c, min, fixed].map(Number::to_string);
            json!({"a": a, "b": b, "c": c, "min": min, "fixed": fixed})
        });
        let stores: Vec<_> = self.stores.iter().map(|d| json!({"d": d.to_string()})).collect();
        let pairs = (0..self.paths.len()).flat_map(|i| (0..stores.len()).map(move |j| (i, j)));
        let paths: Vec<_> = pairs.filter(|&(i, j)| self.paths[i][j]).map(|(i, j)| [i + 1, j + 1]).collect();
        json!({"version": 2, "breweries": breweries.collect::<Vec<_>>(), "stores": stores, "paths": paths}).to_string()
    }

    pub fn cost_at(&self, amounts: &[Number]) -> Number {
        let costs = self.breweries.iter().zip(amounts).map(|([a, b, _], x)| (a * x + b) * x);
        costs.chain(self.fixed.iter().copied()).sum()
    }

    /// Whether the minimums fit, and cost no less than nothing.
    pub fn is_acceptable(&self) -> bool {
        let least: Number = self.minimums.iter().sum();
        self.bounds((-1).into()).into_iter().all(|bound| bound >= least) && self.cost_at(&self.minimums) >= 0.into()
    }

    pub fn text(&self) -> String {
        if self.minimums.iter().chain(&self.fixed).any(|it| *it != 0.into()) {
            return self.json();
        }
        let line = |cells: Vec<String>| cells.join(" ") + "\n";
        let numbers = |values: &[Number]| line(values.iter().map(Number::to_string).collect());
        let breweries: String = self.breweries.iter().map(|it| numbers(it)).collect();
        let rows: String =
            self.paths.iter().map(|row| line(row.iter().map(|&it| u8::from(it).to_string()).collect())).collect();
        format!("{} {}\n{breweries}{}{rows}", self.breweries.len(), self.stores.len(), numbers(&self.stores))
    }

    /// Each set's bound at a level that is no floor or lid.
    fn bounds(&self, level: Number) -> Vec<Number> {
        let zero = Number::default();
        let wants = |[a, b, c]: [Number; 3]| match level > b {
            true if a == zero => c,
            true => c.min((level - b) / (a * 2)),
            false => zero,
        };
        let wanted: Vec<Number> =
            self.breweries.iter().zip(&self.minimums).map(|(&it, &min)| wants(it).max(min)).collect();
        let bound = |set: usize| {
            let (inside, outside): (Vec<_>, Vec<_>) = (0..wanted.len()).partition(|i| set >> i & 1 == 1);
            let stores = (0..self.stores.len()).filter(|&j| inside.iter().any(|&i| self.paths[i][j]));
            stores.map(|j| self.stores[j]).chain(outside.iter().map(|&i| wanted[i])).sum()
        };
        (0..1 << wanted.len()).map(bound).collect()
    }

    /// The judge's two lines.
    pub fn answer(&self) -> String {
        let ends =
            self.breweries.iter().zip(&self.minimums).flat_map(|(&[a, b, c], min)| [b + a * min * 2, b + a * c * 2]);
        let prices = sorted(ends.chain([0.into()]));
        let volume = self.bounds(prices[prices.len() - 1] + 1).into_iter().min().unwrap();
        let mut cost = self.cost_at(&self.minimums);
        for stretch in prices.windows(2) {
            let (low, high) = (stretch[0], stretch[1]);
            let (near, far) = ((low * 2 + high) / 3, (low + high * 2) / 3);
            // The lowest line of each slope.
            let mut lines = BTreeMap::new();
            for (at_near, at_far) in self.bounds(near).into_iter().zip(self.bounds(far)) {
                let slope = (at_far - at_near) / (far - near);
                let offset = at_near - slope * near;
                lines.entry(slope).and_modify(|it: &mut Number| *it = offset.min(*it)).or_insert(offset);
            }
            let crossings = lines.iter().flat_map(|(slope, offset)| {
                lines
                    .range(..*slope)
                    .map(move |(other_slope, other_offset)| (other_offset - offset) / (slope - other_slope))
            });
            let points = sorted(crossings.filter(|it| (low..high).contains(it)).chain([low, high]));
            let lowest_at = |level: Number| lines.iter().min_by_key(|&(slope, offset)| slope * level + offset).unwrap();
            // Only where the lowest line changes, or the denominators would outgrow a machine word.
            let pieces: Vec<_> = points.windows(2).map(|it| (it[0], it[1], lowest_at((it[0] + it[1]) / 2))).collect();
            for run in pieces.chunk_by(|one, next| one.2 == next.2) {
                let (from, to, (slope, offset)) = (run[0].0, run[run.len() - 1].1, run[0].2);
                cost += (to - from) * (volume - slope * (from + to) / 2 - offset);
            }
        }
        format!("{volume}\n{}/{}", cost.numer(), cost.denom())
    }
}

fn sorted(values: impl Iterator<Item = Number>) -> Vec<Number> {
    values.collect::<std::collections::BTreeSet<_>>().into_iter().collect()
}
