//! The limits that the online judges put on their input. Input beyond them is solved all the same.

use serde::{Deserialize, Serialize};

use crate::instance::Instance;
use crate::number::Exact;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Judge {
    /// Values up to 300, at most 500 paths, a common denominator up to 10^12
    Qoj,
    /// Values up to 3, at most 1,000 paths, a common denominator up to 10^7 (Luogu too)
    Bzoj,
}

/// One way in which an instance is outside a judge's limits.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum Breach {
    #[error("more than {most} breweries")]
    Breweries { most: usize },
    #[error("more than {most} stores")]
    Stores { most: usize },
    #[error("more than {most} paths")]
    Paths { most: usize },
    #[error("values above {most}")]
    Values { most: u64 },
    #[error("values that are not whole")]
    Fractions,
    #[error("a brewery with a = b = 0")]
    FreeBrewery,
    #[error("minimums or fixed costs")]
    Minimums,
}

impl Judge {
    /// The most breweries, and the most stores.
    pub const MAX_SIZE: usize = 100;

    pub fn name(self) -> &'static str {
        match self {
            Self::Qoj => "QOJ",
            Self::Bzoj => "BZOJ",
        }
    }

    pub fn max_value(self) -> u64 {
        match self {
            Self::Qoj => 300,
            Self::Bzoj => 3,
        }
    }

    pub fn max_paths(self) -> usize {
        match self {
            Self::Qoj => 500,
            Self::Bzoj => 1000,
        }
    }

    /// The statement promises an optimal plan whose flows have a common denominator of at most this.
    pub fn max_denominator(self) -> u64 {
        match self {
            Self::Qoj => 10u64.pow(12),
            Self::Bzoj => 10u64.pow(7),
        }
    }

    pub fn breaches(self, instance: &Instance) -> Vec<Breach> {
        let (breweries, stores) = (instance.breweries(), instance.stores());
        let values = || breweries.iter().flat_map(|it| [&it.a, &it.b, &it.c]).chain(stores.iter().map(|it| &it.d));
        let largest = Exact::from(self.max_value());
        let tests = [
            (breweries.len() > Self::MAX_SIZE, Breach::Breweries { most: Self::MAX_SIZE }),
            (stores.len() > Self::MAX_SIZE, Breach::Stores { most: Self::MAX_SIZE }),
            (instance.paths().len() > self.max_paths(), Breach::Paths { most: self.max_paths() }),
            (values().any(|value| *value > largest), Breach::Values { most: self.max_value() }),
            (values().any(|value| !value.is_integer()), Breach::Fractions),
            (breweries.iter().any(|it| it.a.is_zero() && it.b.is_zero()), Breach::FreeBrewery),
            (instance.has_minimums_or_fixed_costs(), Breach::Minimums),
        ];
        tests.into_iter().filter_map(|(is_breached, breach)| is_breached.then_some(breach)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::instance::Brewery;
    use crate::testing::case;

    #[test]
    fn no_judge_has_minimums_or_fixed_costs() {
        let changes: [fn(&mut Brewery); 2] = [|it| it.min = 1.into(), |it| it.fixed.size = 1.into()];
        for change in changes {
            let mut draft = case("contest/sample").lists().clone();
            change(&mut draft.breweries[0]);
            let instance = Instance::new(draft).unwrap();
            assert_eq!(
                [Judge::Qoj, Judge::Bzoj].map(|it| it.breaches(&instance)),
                [[Breach::Minimums], [Breach::Minimums]]
            );
        }
    }
}
