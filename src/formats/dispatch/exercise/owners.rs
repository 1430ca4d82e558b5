//! Which generators a limit or a price is for: by what its sentence names, or else by where it stands.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::costs::Cost;
use super::left_side::GENERATORS;
use super::tokens::{Kind, Tokens};
use crate::formats::dispatch::words::{key_of, simplified};

const ORDINALS: [(&str, &str); 4] = [("first", "1"), ("second", "2"), ("third", "3"), ("fourth", "4")];
/// How far back in its sentence a generator is looked for.
const MAX_DISTANCE: usize = 60;
const MAX_CLAUSE_LENGTH: usize = 10;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Property {
    Minimum,
    Maximum,
    Price,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Owner<'f> {
    All,
    /// As in "units 1 and 2", with how many there are. That is understood if they are all.
    Listed(usize),
    /// "The plant" may be one generator, or all of them together.
    Plant,
    /// By its index.
    Named(&'f str),
    /// By its place among the equations.
    Nth(usize),
    /// The label of its line, which may be a generator's.
    Labelled(&'f str),
    /// It follows an equation with no end of a sentence between them.
    Beside,
    Unsaid,
}

/// A number that is said of some generators.
pub(super) struct Claim<'f> {
    pub owner: Owner<'f>,
    pub property: Property,
    pub number: Range<usize>,
    /// Whether a symbol or a name in a table says whose it is, as in `P1max = 150`.
    pub is_by_symbol: bool,
}

impl<'f> Tokens<'f, '_> {
    /// The index of the generator that is named at a place, as in `unit 1`, `G1`, `1号` or `the first`, and its end.
    pub fn mention(&self, at: usize) -> Option<(&'f str, usize)> {
        let key = self.key(at);
        let is_index = |key: &str| matches!(key, "a" | "b" | "c") || key.parse::<u16>().is_ok();
        if self.is(at, GENERATORS) {
            let at = self.skip(at + 1, "# no . -");
            return (is_index(self.key(at)) && !self.is(at + 1, "mw")).then(|| (self.key(at), at + 1));
        }
        let joined = ["g", "unit", "gen"].iter().find_map(|it| key.strip_prefix(it).filter(|it| is_index(it)));
        let ordinal = || ORDINALS.iter().find(|it| it.0 == key).map(|it| it.1);
        let chinese = || Some(key).filter(|it| is_index(it) && self.is(at + 1, "号 號 #"));
        joined.or_else(ordinal).or_else(chinese).map(|index| (index, at + 1))
    }

    /// A generator that is named at a place in any way: by a mention, its output or its label.
    fn named(&self, at: usize) -> Option<(&'f str, usize)> {
        let word = self.output(at).filter(|it| !it.is_empty()).or_else(|| self.names.get(self.key(at)).copied());
        self.mention(at).or(word.map(|it| (it, at + 1)))
    }

    /// The generator that is named at `at`, or the list that it is in. The list keeps within `bounds`.
    fn named_owner(&self, at: usize, bounds: Range<usize>) -> Option<Owner<'f>> {
        let is_named_before =
            |end: usize| (end.saturating_sub(4)..end).find(|&it| self.named(it).is_some_and(|it| it.1 == end));
        let mut first = at;
        while let Some(earlier) =
            (self.follows(first, "and") && first + MAX_DISTANCE > at).then(|| is_named_before(first - 1)).flatten()
        {
            first = earlier;
        }
        let (index, mut end) = self.named(first)?;
        let mut indices = BTreeSet::from([index]);
        while self.is(end, "and ,") && bounds.contains(&end) {
            let next = self.skip(end, "and ,");
            let is_bare =
                self.is_kind(next, Kind::Number) && !self.is(next + 1, "mw ≤ ≥ to - / $") && bounds.contains(&next);
            let named = self.named(next).filter(|_| next <= at || self.is(end, "and"));
            let Some((index, after)) = named.or(is_bare.then(|| (self.key(next), next + 1))) else { break };
            (_, end) = (indices.insert(index), after);
        }
        Some(if indices.len() > 1 { Owner::Listed(indices.len()) } else { Owner::Named(index) })
    }

    /// The generator whose name is a line of its own above a place, with no equation between.
    fn title_above(&self, at: usize) -> Option<Owner<'f>> {
        let above = (at.saturating_sub(MAX_DISTANCE)..at).rev().take_while(|&it| !self.list[it].is_in_equation);
        let title = |start| self.mention(start).filter(|it| self.is(self.skip(it.1, ":"), "\n"));
        above.filter(|&it| it == 0 || self.follows(it, "\n")).find_map(title).map(|it| Owner::Named(it.0))
    }

    /// As in `150 MW for unit 1`.
    pub fn owner_after(&self, end: usize) -> Option<Owner<'f>> {
        let after = Some(self.skip(end, ") ] mw")).filter(|&it| self.is(it, "for"))?;
        let at = self.skip(after + 1, "the");
        // In "for unit 1 and 20 to 150 MW for unit 2", the 20 is no unit.
        let list_end = if self.is(at, "units generators plants") { at + MAX_DISTANCE } else { at };
        self.named_owner(at, at..list_end).or(self.is(at, "each both all").then_some(Owner::All))
    }

    /// Whom the statement in `range` is about.
    pub fn owner_of(&self, range: Range<usize>) -> Owner<'f> {
        if let Some(owner) = self.owner_after(range.end) {
            return owner;
        }
        let mut unsaid = Owner::Unsaid;
        for at in (range.start.saturating_sub(MAX_DISTANCE)..range.start).rev() {
            let is_wrapped = || self.is_kind(at.wrapping_sub(1), Kind::Word);
            match self.named(at).and_then(|_| self.named_owner(at, 0..range.start)) {
                Some(owner) => return owner,
                None if self.is(at, "each both all either") => return Owner::All,
                None if self.list[at].is_in_equation => return Owner::Beside,
                None if self.is(at, ". ?") || (self.is(at, "\n") && !is_wrapped()) => break,
                None if self.is(at, "plant station system") && self.follows(at, "the") => unsaid = Owner::Plant,
                None => {}
            }
            if let Some(label) = self.label(at) {
                let by_title = || self.title_above(at).filter(|_| !self.text(label.clone()).contains(char::is_numeric));
                return by_title().unwrap_or(Owner::Labelled(self.text(label)));
            }
        }
        self.title_above(range.start).unwrap_or(unsaid)
    }

    /// Whether a load is said of one generator. In "find P2 for a load of 200 MW" it is not.
    pub fn is_load_of_one(&self, amount: Range<usize>) -> bool {
        let clause = (amount.start.saturating_sub(MAX_CLAUSE_LENGTH)..amount.start).rev();
        let opens_clause =
            |at| self.is(at, "when if with total , ; . ? \n") || (self.is(at, "for") && self.mention(at + 1).is_none());
        let named = clause.take_while(|&at| !opens_clause(at)).find(|&at| self.named(at).is_some());
        let owner = self.owner_after(amount.end).or_else(|| self.named_owner(named?, 0..amount.start));
        matches!(owner, Some(Owner::Named(_)))
    }
}

pub(super) struct Owners<'c, 't> {
    costs: &'c [Cost<'t>],
    by_name: BTreeMap<String, usize>,
}

impl<'c, 't> Owners<'c, 't> {
    pub fn of(costs: &'c [Cost<'t>]) -> Self {
        let mut by_name = BTreeMap::new();
        for (at, cost) in costs.iter().enumerate() {
            let label = cost.label.map(|it| key_of(&simplified(it))).unwrap_or_default();
            let number = label.trim_start_matches(char::is_alphabetic).to_owned();
            let index = [cost.left.index.clone(), number, (at + 1).to_string()].into_iter().find(|it| !it.is_empty());
            index.into_iter().chain([label]).for_each(|name| _ = by_name.entry(name).or_insert(at));
        }
        Self { costs, by_name }
    }

    fn labelled(&self, label: &str) -> Option<usize> {
        let key = key_of(label);
        let number = Some(key.trim_matches(char::is_alphabetic)).filter(|it| !it.is_empty());
        self.by_name.get(&key).or_else(|| self.by_name.get(number?)).copied()
    }

    fn equations_before(&self, claim: &Claim) -> usize {
        self.costs.partition_point(|it| it.tokens.start < claim.number.start)
    }

    /// For each claim, the generators that it is for, unless that is not plain.
    pub fn of_all(&self, claims: &[Claim]) -> Vec<Option<Range<usize>>> {
        let (count, one) = (self.costs.len(), |at: usize| at..at + 1);
        let is_loose = |it: &&Claim| matches!(it.owner, Owner::Unsaid | Owner::Plant | Owner::Labelled(_));
        let places: BTreeSet<_> = claims.iter().filter(is_loose).map(|it| self.equations_before(it)).collect();
        let stand_above = places.len() > 1 && places.contains(&0) && !places.contains(&count);
        let owners = |claim: &Claim| match (claim.owner, self.equations_before(claim)) {
            (Owner::All, _) => Some(0..count),
            (Owner::Listed(listed), _) => (listed == count).then_some(0..count),
            (Owner::Nth(at), _) => Some(one(at)),
            (Owner::Named(index), _) => self.by_name.get(index).copied().map(one),
            (Owner::Labelled(label), _) if label.contains(char::is_numeric) || self.labelled(label).is_some() => {
                self.labelled(label).map(one)
            }
            (Owner::Beside, at) => at.checked_sub(1).map(one),
            (_, at) if stand_above => Some(one(at)),
            (_, 0) => Some(0..count),
            (_, at) if at < count || places.len() > 1 || count == 1 => Some(one(at - 1)),
            _ => Some(0..count),
        };
        claims.iter().map(owners).collect()
    }
}
