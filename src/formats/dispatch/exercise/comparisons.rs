//! Finds what is said in symbols: limits such as `20 ≤ P1 ≤ 150` or `Pmax1 = 150`, and `P1 + P2 = 180`.

use std::ops::Range;

use super::owners::{Claim, Owner, Property};
use super::tokens::{Amount, Kind, OPERATORS, Tokens};
use crate::formats::source::quantity::Quantity;

/// The most outputs that one statement may list.
const MAX_LISTED: usize = 200;

impl<'f> Tokens<'f, '_> {
    fn claims(&self, indices: &[&'f str], sides: &[(Quantity, Amount)], whole: Range<usize>) -> Vec<Claim<'f>> {
        let claim = |index: &'f str, (quantity, amount): &(Quantity, Amount)| Claim {
            owner: match index {
                "" => self.owner_of(whole.clone()),
                "i" => Owner::All,
                _ => Owner::Named(index),
            },
            property: if *quantity == Quantity::Cap { Property::Maximum } else { Property::Minimum },
            number: amount.number.clone(),
            is_by_symbol: !index.is_empty(),
        };
        indices.iter().flat_map(|&index| sides.iter().map(move |side| claim(index, side))).collect()
    }

    /// `P1max = P2max = 150`.
    fn named_limit(&self, start: usize) -> Option<(Vec<Claim<'f>>, usize)> {
        let Kind::Limit { quantity, .. } = self.free(start)?.kind else { return None };
        let index_at = |at| match self.free(at)?.kind {
            Kind::Limit { index, quantity: own } if own == quantity && self.is(at + 1, "= : is") => Some(index),
            _ => None,
        };
        let indices: Vec<_> = (start..).step_by(2).take(MAX_LISTED).map_while(index_at).collect();
        let amount = self.amount(start + 2 * indices.len())?;
        Some((self.claims(&indices, &[(quantity, amount.clone())], start..amount.end), amount.end))
    }

    /// `20 ≤ P1, P2 ≤ 150`, either half of it, or `P1 ∈ [20, 150]`.
    fn comparison(&self, start: usize) -> Option<(Vec<Claim<'f>>, usize)> {
        let side = |sign, is_left| if self.is(sign, "≥") == is_left { Quantity::Cap } else { Quantity::Minimum };
        let left = self.amount(start).filter(|it| self.is(it.end, "≤ ≥ £"));
        let mut at = left.as_ref().map_or(start, |it| it.end + 1);
        let (mut sides, mut indices) =
            (Vec::from_iter(left.map(|it| (side(it.end, true), it))), vec![self.output(at)?]);
        let is_closed =
            |at: usize| (at..at + 2 * MAX_LISTED).find(|&it| self.output(it).is_none() && !self.is(it, ", and"));
        let list_end = is_closed(at).filter(|&end| self.is(end, "≤ ≥ £ ∈")).unwrap_or(at + 1);
        indices.extend((at + 1..list_end).filter_map(|it| self.output(it)));
        at = self.skip(list_end, "mw");
        if let Some(right) = self.amount(at + 1).filter(|_| self.is(at, "≤ ≥ £")) {
            sides.push((side(at, false), right.clone()));
            at = right.end;
        } else if self.is(at, "∈") {
            let least = self.amount(self.skip(at + 1, "[ ("))?;
            let most = self.amount(self.skip(least.end, ", ;"))?;
            at = most.end;
            sides.extend([(Quantity::Minimum, least), (Quantity::Cap, most)]);
        }
        let is_subtracted_from = self.is(at, "-") && self.output(at + 1).is_some();
        let is_alone = !self.follows(start, OPERATORS) && !self.is(at, "+ * / ^ ≤ ≥") && !is_subtracted_from;
        let is_multiplied = self.is_kind(start.wrapping_sub(1), Kind::Number) && self.output(start).is_some();
        (is_alone && !is_multiplied && !sides.is_empty()).then(|| (self.claims(&indices, &sides, start..at), at))
    }

    /// The limits, and the first that has the Symbol font's £ for ≤.
    pub fn take_limits(&mut self) -> (Vec<Claim<'f>>, Option<Range<usize>>) {
        let (mut claims, mut garbled) = (Vec::new(), None);
        for start in 0..self.list.len() {
            if let Some((found, end)) = self.named_limit(start).or_else(|| self.comparison(start)) {
                garbled = garbled.or((start..end).any(|at| self.is(at, "£")).then_some(start..end));
                claims.extend(found);
                self.use_up(start..end);
            }
        }
        (claims, garbled)
    }

    /// The total in a sum of all the outputs, which have these indices.
    pub fn take_balance(&mut self, mut indices: Vec<&str>) -> Option<Range<usize>> {
        indices.sort_unstable();
        let balance_at = |start: usize| {
            let is_summed = |&at: &usize| at == start || self.follows(at, "+");
            let mut summed: Vec<_> =
                (start..).step_by(2).take_while(is_summed).map_while(|at| self.output(at)).collect();
            let sign = (start + 2 * summed.len()).checked_sub(1).filter(|&at| self.is(at, "="))?;
            let total =
                self.amount(if self.is(sign + 1, "pd d") && self.is(sign + 2, "=") { sign + 3 } else { sign + 1 })?;
            summed.sort_unstable();
            (summed == indices && !self.is(total.end, "-")).then_some((start, total))
        };
        let may_start = |&at: &usize| !self.follows(at, OPERATORS) && !self.is_kind(at.wrapping_sub(1), Kind::Number);
        let (start, total) = (0..self.list.len()).filter(may_start).find_map(balance_at)?;
        self.use_up(start..total.end);
        Some(total.number)
    }
}
