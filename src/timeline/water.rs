//! The finished plan under rising water: each brewery makes no more than it wants at the level, and its flows shrink in
//! proportion.

use crate::instance::{Brewery, Instance};
use crate::number::{Exact, Fraction};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Water {
    pub level: Fraction,
    /// For each brewery, whether its group's level is higher. If not, it makes its final amount.
    pub is_rising: Vec<bool>,
}

impl Water {
    /// The minimum or the cap, if one of them is what a brewery wants here.
    fn limit_of<'b>(&self, brewery: &'b Brewery) -> Option<&'b Exact> {
        if self.level < brewery.marginal_cost(&(&brewery.min).into()) {
            Some(&brewery.min)
        } else {
            (self.level >= brewery.marginal_cost(&(&brewery.c).into())).then_some(&brewery.c)
        }
    }

    /// What a brewery makes while its group rises.
    pub(super) fn wanted_by(&self, brewery: &Brewery) -> Fraction {
        let at_level = || &(&self.level - &(&brewery.b).into()) / &slope_of(brewery);
        self.limit_of(brewery).map_or_else(at_level, Fraction::from)
    }

    /// What is left of some of the final flows, which are all of one rising group.
    ///
    /// The level may be very long, so it is kept out of the terms: they are added up as `steady + λ · width − floors`.
    pub(super) fn total_of(&self, flows: &[&(usize, Fraction)], quotas: &[Fraction], instance: &Instance) -> Fraction {
        let (mut steady, mut widths, mut floors) = (Vec::new(), Vec::new(), Vec::new());
        for (path, flow) in flows {
            let i = instance.paths()[*path].brewery;
            let (brewery, share) = (&instance.breweries()[i], share_of(flow, &quotas[i]));
            if let Some(limit) = self.limit_of(brewery) {
                steady.push(&share * &limit.into());
            } else {
                let width = &share / &slope_of(brewery);
                floors.push(&width * &(&brewery.b).into());
                widths.push(width);
            }
        }
        let [steady, width, floors] = [steady, widths, floors].map(|terms| terms.into_iter().sum::<Fraction>());
        &(&steady + &(&self.level * &width)) - &floors
    }
}

fn slope_of(brewery: &Brewery) -> Fraction {
    let a = Fraction::from(&brewery.a);
    &a + &a
}

/// Most breweries send all that they make along one path, and then the share is short.
pub(super) fn share_of(flow: &Fraction, quota: &Fraction) -> Fraction {
    if flow == quota { (&Exact::from(1)).into() } else { (&(flow / quota).exact()).into() }
}
