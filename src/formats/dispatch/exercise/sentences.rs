//! Finds what is said in words: limits and the demand. A word such as "maximum" waits for the next
//! amounts in its sentence.

use std::ops::Range;

use super::left_side::GENERATORS;
use super::owners::{Claim, Owner, Property};
use super::tokens::{Amount, Kind, Tokens};
use crate::formats::dispatch::records::setting::DEMANDS;
use crate::formats::dispatch::words::{feature_in, is_among};

const MAXIMA: &str = "max maximum upper capacity capacities rated rating ratings";
const MINIMA: &str = "min minimum lower";
const LOADS: &str = "loads demands pt ptotal total share sharing shared supply supplying serve serving deliver meet";
const RANGES: &str = "limits limit limited range ranges between constraints";
const NEGATIONS: &str = "no not cannot t never";
const MAX_LISTED: usize = 200;

#[derive(Clone, Copy, PartialEq)]
enum Topic {
    Limit(Property),
    Range,
    Load,
    /// Something else that is measured in MW, such as losses.
    Other,
}

#[derive(Default)]
pub(super) struct Said<'f> {
    pub claims: Vec<Claim<'f>>,
    /// The first, where a text asks about several.
    pub demand: Option<Range<usize>>,
}

impl<'f> Tokens<'f, '_> {
    fn topic(&self, at: usize, is_negated: bool) -> Option<Topic> {
        Some(match self.key(at) {
            _ if !self.is_kind(at, Kind::Word) => return None,
            key if (is_among(MAXIMA, key) || is_among(MINIMA, key))
                && (self.is(at + 1, "cost fuel") || self.follows(at, "no")) =>
            {
                Topic::Other
            }
            // The capacity of all the generators together is no limit of one.
            key if is_among(MAXIMA, key) && self.follows(at, "total installed") => Topic::Other,
            key if is_among(MAXIMA, key) || (is_negated && is_among("above exceed more", key)) => {
                Topic::Limit(Property::Maximum)
            }
            key if is_among(MINIMA, key) || (is_negated && is_among("below less", key)) => {
                Topic::Limit(Property::Minimum)
            }
            "most" if self.follows(at, "at") => Topic::Limit(Property::Maximum),
            "least" if self.follows(at, "at") => Topic::Limit(Property::Minimum),
            "up" if self.is(at + 1, "to") => Topic::Limit(Property::Maximum),
            key if is_among(DEMANDS, key) || is_among(LOADS, key) => Topic::Load,
            key if is_among(RANGES, key) => Topic::Range,
            key if feature_in(key).is_some() => Topic::Other,
            _ => return None,
        })
    }

    pub fn has_topic(&self, at: usize) -> bool {
        let is_negated = (at.saturating_sub(4)..at).any(|before| self.is(before, NEGATIONS));
        self.topic(at, is_negated).is_some_and(|topic| topic != Topic::Other)
    }

    /// Amounts such as `20 and 125 MW` or `(a) 800 MW, (b) 975 MW`, and whether they are the ends of a range.
    fn listed(&self, start: usize) -> Option<(Vec<Amount>, bool)> {
        let (mut amounts, mut is_range) = (vec![self.amount(start)?], false);
        while amounts.len() < MAX_LISTED {
            let end = amounts[amounts.len() - 1].end;
            let next = self.skip(end, ", and or to - ~ \n");
            let is_joined = (end..next).any(|at| !self.is(at, "\n"));
            let next = if self.is(next, "(") && self.is(next + 2, ")") { next + 3 } else { next };
            let Some(amount) = self.amount(next).filter(|_| is_joined && self.mention(next).is_none()) else { break };
            is_range = amounts.len() == 1 && self.is(end, "to - ~");
            amounts.push(amount);
        }
        Some((amounts, is_range))
    }

    /// As much of a list as is known to be in MW.
    fn amounts(&self, start: usize) -> Option<(Vec<Amount>, bool)> {
        let (mut amounts, is_range) = self.listed(start)?;
        let has_unit = |it: &Amount| it.has_unit || self.is(self.skip(it.end, ") ]"), "mw");
        let is_bare = !self.is_kind(amounts[0].end, Kind::Word) || self.is(amounts[0].end, "and");
        let is_stated = self.follows(start, "= : is exceed") && is_bare && amounts.len() == 1;
        amounts.truncate(amounts.iter().rposition(has_unit).map_or(usize::from(is_stated), |last| last + 1));
        // Such as "P1 = 150 MW", which is somebody's answer.
        let is_output = self.follows(start, "=") && self.output(start.wrapping_sub(2)).is_some();
        let is_range = is_range && amounts.len() == 2;
        (!amounts.is_empty() && !self.follows(start, "by") && !is_output).then_some((amounts, is_range))
    }

    /// What the words after some amounts say of them, as in `300 MW of load` or `two 600 MW units`.
    fn topic_after(&self, end: usize) -> Option<Topic> {
        let noun = self.skip(end, "thermal power generating");
        let is_size = self.is(noun, GENERATORS) && self.mention(noun).is_none();
        let at = self.skip(end, "of 的");
        let is_last = !self.is(at + 1, "= : is of") && self.amount(at + 1).is_none();
        self.topic(at, false).filter(|_| is_last).or(is_size.then_some(Topic::Limit(Property::Maximum)))
    }

    /// Files the amounts under the topics that wait for them, and tells how far it has understood them.
    fn file(&self, said: &mut Said<'f>, waiting: &mut Vec<Topic>, start: usize, count: usize) -> Option<usize> {
        let (amounts, is_range) = self.amounts(start)?;
        let end = amounts[amounts.len() - 1].end;
        let owner = self.owner_of(start..end);
        let later = self.topic_after(end).filter(|&it| waiting.is_empty() || it == Topic::Load || it == Topic::Other);
        let topics = later.map_or_else(|| waiting.clone(), |it| vec![it]);
        let is_near = (start.saturating_sub(5)..start).any(|at| self.topic(at, true).is_some());
        if !amounts.iter().any(|it| it.has_unit) && amounts.len() == 1 && !is_near {
            return None;
        }
        // Loads that are joined by "and" may be meant to be added.
        let may_be_summed = amounts.len() > 1 && self.is(amounts[0].end, "and") && !self.is(amounts[0].end + 1, "(");
        let is_demand = !is_range && !may_be_summed && !self.is(end, "each");
        let ends = [(owner, Property::Minimum), (owner, Property::Maximum)];
        let filed: Vec<_> = match (&topics[..], amounts.len()) {
            ([Topic::Load], _) if is_demand && !self.is_load_of_one(start..end) => {
                let is_same = |it: &Range<usize>| self.text(it.clone()) == self.text(amounts[0].number.clone());
                return is_same(said.demand.get_or_insert(amounts[0].number.clone())).then_some(amounts[0].end);
            }
            _ if count > 1 && owner == Owner::Plant => return None,
            _ if matches!(owner, Owner::Listed(listed) if listed != count) => return None,
            (&[Topic::Limit(one), Topic::Limit(other)], 2) => vec![(owner, one), (owner, other)],
            ([Topic::Range], 2) => ends.into(),
            ([] | [Topic::Limit(_)], 2) if is_range => ends.into(),
            (&[Topic::Limit(property), ..], 1) => vec![(owner, property)],
            (&[Topic::Limit(property)], length) if length == count => {
                (0..count).map(|at| (Owner::Nth(at), property)).collect()
            }
            _ => return None,
        };
        if waiting.len() > 1 && filed.len() == 1 {
            waiting.remove(0);
        }
        let claim =
            |((owner, property), it): (_, Amount)| Claim { owner, property, number: it.number, is_by_symbol: false };
        said.claims.extend(filed.into_iter().zip(amounts).map(claim));
        Some(end)
    }

    fn follows_limit(&self, at: usize) -> bool {
        (at.saturating_sub(3)..at).any(|it| matches!(self.topic(it, false), Some(Topic::Limit(_))))
    }

    /// `count` is how many generators there are.
    pub fn take_sentences(&mut self, count: usize) -> Said<'f> {
        let (mut said, mut waiting, mut is_negated, mut is_served) = (Said::default(), Vec::new(), false, false);
        let mut at = 0;
        while at < self.list.len() {
            if self.is(at, ". ?") || self.list[at].is_in_equation {
                (waiting, is_negated) = (Vec::new(), false);
            }
            is_negated |= self.is(at, NEGATIONS);
            let has_open_limit = !is_served && matches!(waiting[..], [Topic::Limit(_), ..]);
            match self.topic(at, is_negated) {
                // As in "the maximum and minimum load limits".
                Some(Topic::Range) if has_open_limit => {}
                Some(Topic::Load) if has_open_limit && self.is(at, "load loads") && self.follows_limit(at) => {}
                Some(topic @ Topic::Limit(_)) if has_open_limit => {
                    waiting.extend((waiting == [waiting[0]] && waiting[0] != topic).then_some(topic))
                }
                Some(topic) => (waiting, is_served) = (vec![topic], false),
                None => {}
            }
            if let Some((_, end)) = self.mention(at) {
                at = end;
            } else if let Some(end) = self.file(&mut said, &mut waiting, at, count) {
                self.use_up(at..end);
                (at, is_served) = (end, true);
            } else {
                // The rest of a list that is not understood is not to be read alone.
                let bare = || self.listed(at).filter(|it| it.0.iter().all(|it| !it.has_unit));
                at = self.amounts(at).or_else(bare).and_then(|it| Some(it.0.last()?.end)).unwrap_or(at + 1);
            }
        }
        said
    }
}
