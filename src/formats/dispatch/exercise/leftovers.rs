//! Weighs what no finder has understood. Arithmetic on an output stands in the way; the rest is a doubt, or just words.

use std::ops::Range;

use super::costs::Fault;
use super::guesses::FACTORS;
use super::tokens::{Kind, Tokens};
use crate::formats::dispatch::formulas::formula::feature_of;
use crate::formats::dispatch::words::title::is_plain_title;
use crate::formats::dispatch::words::{NEGLECTS, OFF, feature_in, is_among, mentions};
use crate::formats::source::cause::{Cause, Feature};
use crate::formats::source::doubt::Doubts;
use crate::formats::source::error::excerpt;
use crate::formats::source::note::Skips;

const MAX_FAULTS: usize = 20;
const SCALES: &str = "kw gw pu thousand thousands million millions cents";
/// Words that a number may follow, or stand before, without saying anything of the problem.
const NUMBERED: &str = "example problem exercise question figure fig table chapter 例 题";
const COUNTED: &str = "unit units generators plants 台";

impl<'t> Tokens<'_, 't> {
    /// The places in a stretch of those numbers that are not an equation's, a generator's or an exercise's own.
    fn loose_numbers(&self, stretch: Range<usize>) -> Vec<usize> {
        let (mut numbers, mut at) = (Vec::new(), stretch.start);
        while at < stretch.end {
            // Which generators Pi stands for, as in "i = 1, 2, 3".
            let is_listed = |&it: &usize| self.is(it, ", . …") || self.is_kind(it, Kind::Number);
            let listed =
                || (self.is(at, "i") && self.is(at + 1, "= ∈")).then(|| (at + 2..).find(|it| !is_listed(it)))?;
            let end = self.end_of_numbering(at).or_else(|| Some(self.mention(at)?.1)).or_else(listed);
            let is_loose = end.is_none() && !self.follows(at, NUMBERED) && !self.is(at + 1, COUNTED);
            numbers.extend((is_loose && self.is_kind(at, Kind::Number)).then_some(at));
            at = end.unwrap_or(at + 1);
        }
        numbers
    }

    /// Whether a number gives a price, a loss or a cost, as in `PL = 25`.
    fn states_value(&self, at: usize, start: usize) -> bool {
        let Some(sign) = (at.saturating_sub(2).max(start + 1)..at).find(|&it| self.is(it, "= :")) else { return false };
        let label = self.text(sign.saturating_sub(4).max(start)..sign);
        mentions("price fuel 价", label)
            || feature_in(label) == Some(Feature::Losses)
            || self.left_side(sign).is_some_and(|it| !it.is_slope && !it.index.is_empty())
    }

    /// `has_range` tells that its line has a comparison.
    fn objection(&self, stretch: Range<usize>, numbers: &[usize], has_range: bool) -> Option<Fault<'t>> {
        let is_output = |at: usize| stretch.contains(&at) && self.output(at).is_some();
        let multiplies = |&at: &usize| is_output(at + 1) || (self.is(at + 1, "* (") && is_output(at + 2));
        let compares = |at: usize| self.is(at, "≤ ≥ ∈") && (is_output(at.wrapping_sub(1)) || is_output(at + 1));
        let is_symbolic =
            numbers.is_empty() && stretch.clone().any(|at| matches!(self.list[at].kind, Kind::Limit { .. }));
        let has_term = numbers.iter().any(multiplies);
        let has_limit = numbers
            .iter()
            .any(|&at| self.follows(at, "=") && matches!(self.list[at.saturating_sub(2)].kind, Kind::Limit { .. }));
        let is_stated = numbers.iter().any(|&at| self.states_value(at, stretch.start));
        if !(has_term || has_limit || is_stated || (stretch.clone().any(compares) && !is_symbolic)) {
            return None;
        }
        // A second formula with a range of its own.
        let is_piece = has_term && !self.text(stretch.clone()).contains(['=', '≤', '≥']) && has_range;
        let words = self.text(stretch.clone());
        let feature = feature_in(words)
            .or_else(|| feature_of(words).filter(|_| has_term))
            .or(is_piece.then_some(Feature::Piecewise));
        let part = self.origin(stretch);
        Some((part, Cause::SideLine { found: excerpt(part), feature }))
    }

    /// The runs of tokens in a line that are not used, cut at the ends of sentences.
    fn stretches(&self, line: Range<usize>) -> Vec<Range<usize>> {
        let (mut stretches, mut start) = (Vec::new(), line.start);
        for at in line.start..=line.end {
            if at == line.end || self.free(at).is_none() || self.is(at, ". ?") {
                let first = self.skip(start, ", ; : ) ] and or");
                stretches.extend((first < at).then_some(first..at));
                start = at + 1;
            }
        }
        stretches
    }

    /// Returns the fault that tells most, if there is one.
    pub fn weigh_leftovers(&self, count: usize, skips: &mut Skips, doubts: &mut Doubts<'t>) -> Option<Fault<'t>> {
        let (mut faults, mut start) = (Vec::new(), 0);
        let first_equation = self.list.iter().position(|it| it.is_in_equation).unwrap_or(0);
        for end in (0..self.list.len()).filter(|&at| self.list[at].key == "\n") {
            let line = std::mem::replace(&mut start, end + 1)..end;
            let is_unread = line.clone().all(|at| self.free(at).is_some());
            let has_range = self.list[line.clone()].iter().any(|it| matches!(it.key, "≤" | "≥"));
            let feature_at = |range: Range<usize>| {
                feature_in(self.text(range.clone())).filter(|_| !range.clone().any(|at| self.is(at, NEGLECTS)))
            };
            for stretch in self.stretches(line.clone()) {
                let numbers = self.loose_numbers(stretch.clone());
                if faults.len() < MAX_FAULTS {
                    faults.extend(self.objection(stretch.clone(), &numbers, has_range));
                }
                let is_telling = |at| {
                    self.is(at, SCALES)
                        || self.is(at, FACTORS)
                        || (self.key(at).len() > 2 && is_among(OFF, self.key(at)))
                        || (self.output(at).is_some() && self.is(at + 1, "="))
                };
                let feature = feature_at(stretch.clone());
                let opens_sentence = stretch.start == line.start || self.follows(stretch.start, ". ?");
                let ends_sentence = stretch.end == line.end || self.is(stretch.end, ". ?");
                let matters = !numbers.is_empty()
                    || feature.is_some()
                    || stretch.clone().any(is_telling)
                    || self.miscounts(stretch.clone(), count)
                    || (opens_sentence && ends_sentence && self.speaks_of_the_problem(stretch.clone()))
                    || self.may_qualify(stretch.clone(), ends_sentence && !opens_sentence);
                if !is_unread && matters {
                    doubts.leave_out(self.origin(stretch), feature);
                }
            }
            if is_unread && line.clone().any(|at| !self.is_kind(at, Kind::Sign)) {
                let part = self.origin(line.clone());
                let is_title = is_plain_title(part, end < first_equation, |word| word.contains(char::is_numeric));
                if is_title && !self.miscounts(line.clone(), count) {
                    skips.add(self.folded.original, part);
                } else {
                    doubts.leave_out(part, feature_at(line));
                }
            }
        }
        faults.into_iter().min_by_key(|it| matches!(it.1, Cause::SideLine { feature: None, .. }))
    }
}
