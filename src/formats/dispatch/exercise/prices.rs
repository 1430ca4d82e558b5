//! Finds the prices of fuel, such as `1.5 $/MBtu`.

use super::owners::{Claim, Owner, Property};
use super::tokens::{Kind, Tokens};
use crate::formats::dispatch::words::unit::heat_in;

impl<'f> Tokens<'f, '_> {
    /// Where the numbers start that share one unit, as in `1.1 and 1.0 $/MBtu`.
    fn first_of_list(&self, mut at: usize) -> usize {
        let is_price = |it: usize| self.is_kind(it, Kind::Number) && self.mention(it.wrapping_sub(1)).is_none();
        while self.follows(at, "and ,") && is_price(at.wrapping_sub(2)) {
            at -= 2;
        }
        at
    }

    /// `fuel` is what the costs are measured in, if they say, and `count` is how many generators there are.
    pub fn take_prices(&mut self, fuel: Option<&str>, count: usize) -> Vec<Claim<'f>> {
        let mut claims = Vec::new();
        for at in 0..self.list.len() {
            let Some(slash) = (at + 1..at + 3).find(|&it| self.is_kind(at, Kind::Number) && self.is(it, "/ per"))
            else {
                continue;
            };
            let (per, heat) = (self.key(slash + 1), heat_in(self.key(slash + 1)));
            let is_fuel = fuel.map_or(heat.is_some(), |fuel| heat.unwrap_or(per) == fuel);
            if is_fuel && !self.is_kind(at + 1, Kind::Number) && !self.follows(at, "^ *") {
                let first = Some(self.first_of_list(at)).filter(|first| (at - first) / 2 + 1 == count).unwrap_or(at);
                let owner = self.owner_of(first..slash + 2);
                let claim = |it| Claim { owner, property: Property::Price, number: it..it + 1, is_by_symbol: false };
                claims.extend((first..=at).step_by(2).map(claim));
                self.use_up(first..slash + 2);
            }
        }
        // One for each generator go in order, unless they are named or each follows an equation of its own.
        let is_named = |claim: &Claim| matches!(claim.owner, Owner::Named(_) | Owner::Labelled(_));
        let are_apart =
            |pair: &[Claim]| (pair[0].number.end..pair[1].number.start).any(|at| self.list[at].is_in_equation);
        let are_beside = claims.iter().all(|claim| claim.owner == Owner::Beside) && claims.windows(2).all(are_apart);
        if claims.len() == count && !claims.iter().any(is_named) && !are_beside {
            claims.iter_mut().enumerate().for_each(|(at, it)| it.owner = Owner::Nth(at));
        }
        claims
    }
}
