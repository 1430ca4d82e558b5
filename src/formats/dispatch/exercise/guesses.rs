//! Tells what the text ties down from what the reader has only placed. All is a guess, unless the words around it say
//! whose it is and nothing more.

use std::collections::BTreeSet;
use std::ops::Range;

use super::costs::Cost;
use super::left_side::GENERATORS;
use super::owners::{Claim, Owner, Property};
use super::tokens::{Kind, Tokens};
use crate::formats::dispatch::records::setting::DEMANDS;
use crate::formats::source::error::excerpt_of;

/// Words that join a name, a limit and a number, and change nothing.
const GLUE: &str = "the a an of for is are be has have and to from with at by on in its can must run runs output outputs \
                    power mw fuel cost costs price per than no not where respectively hour h hr 的 出 力 其 中 式";
/// Words that speak of generators without naming one.
const STAND_INS: &str = "it its they their one other others both each either rest former latter";
const COUNTS: [&str; 9] =
    ["two 两", "three 三", "four 四", "five 五", "six 六", "seven 七", "eight 八", "nine 九", "ten 十"];
/// Numbers in words that change another number.
pub(super) const FACTORS: &str = "half twice double doubled halved quarter 半 倍";
const QUESTIONS: &str = "find determine calculate compute obtain solve what how 求 试 问 如";
/// How far a sentence is followed, and how much of it is quoted, in tokens to either side.
const REACH: usize = 60;
const QUOTED: (usize, usize) = (12, 5);

/// The properties that follow every one of the equations, as in a table's rows. After only some, they may be for more.
pub(super) fn said_beside_each(claims: &[Claim], owners: &[Option<Range<usize>>], count: usize) -> Vec<Property> {
    let is_beside_each = |property: &Property| {
        let said =
            claims.iter().zip(owners).filter(|(claim, _)| (claim.owner, claim.property) == (Owner::Beside, *property));
        said.filter_map(|(_, owners)| Some(owners.as_ref()?.start)).collect::<BTreeSet<_>>().len() == count
    };
    [Property::Minimum, Property::Maximum, Property::Price].into_iter().filter(is_beside_each).collect()
}

impl<'t> Tokens<'_, 't> {
    fn ends_sentence(&self, at: usize) -> bool {
        self.list[at].is_in_equation || self.is(at, ". ? \n")
    }

    /// As far as it goes on around some tokens, within so many before and after them.
    fn sentence_around(&self, range: &Range<usize>, (before, after): (usize, usize)) -> Range<usize> {
        let earlier = (range.start.saturating_sub(before)..range.start).rev().take_while(|&at| !self.ends_sentence(at));
        let later = (range.end..self.list.len()).take(after).take_while(|&at| !self.ends_sentence(at));
        range.start - earlier.count()..range.end + later.count()
    }

    pub fn words_around(&self, range: &Range<usize>) -> String {
        excerpt_of(self.origin(self.sentence_around(range, QUOTED)), 100)
    }

    /// Whether a token is read already, or is a word that the reader knows to add nothing.
    fn is_plain(&self, at: usize) -> bool {
        let is_word = self.is_kind(at, Kind::Word) || self.is(at, "%");
        !is_word
            || self.is(at, GLUE)
            || self.is(at, GENERATORS)
            || self.has_topic(at)
            || self.key(at).len() == 1 && !self.is(at, "%")
    }

    /// Whether the text itself says whose a limit or a price is. `count` is how many generators there are.
    pub fn is_tied(&self, claim: &Claim, count: usize, in_rows: &[Property]) -> bool {
        let is_plain = |at| self.is_plain(at) || self.is_name(at);
        let is_said_plainly = || self.sentence_around(&claim.number, (REACH, REACH)).all(is_plain);
        match claim.owner {
            _ if claim.is_by_symbol => true,
            Owner::Named(_) | Owner::Listed(_) => is_said_plainly(),
            Owner::Beside if in_rows.contains(&claim.property) => is_said_plainly(),
            Owner::Labelled(label) if label.contains(char::is_numeric) || self.names.contains(label) => {
                is_said_plainly()
            }
            _ => count == 1 && is_said_plainly(),
        }
    }

    /// "The first" and "the second" go by order.
    fn is_name(&self, at: usize) -> bool {
        self.names.contains(self.key(at)) || (self.mention(at).is_some() && self.key(at).contains(char::is_numeric))
    }

    /// Whether a sentence calls a number the demand, and says no more of it.
    pub fn is_called_demand(&self, number: &Range<usize>) -> bool {
        let sentence = self.sentence_around(number, (REACH, REACH));
        let clause = (sentence.start..number.start).rev().take_while(|&at| !self.is(at, ", ; for when if"));
        let is_changed = clause.clone().any(|at| self.is(at, "each not"));
        let between = clause.take_while(|&at| !self.is(at, DEMANDS));
        let rest = (number.end..sentence.end).take_while(|&at| !self.is(at, ", ;") || self.is(at + 2, "of"));
        let is_named_before = (sentence.start..number.start).any(|at| self.is(at, DEMANDS));
        let adds_nothing = |at: usize| {
            (self.is_plain(at) || self.is_count(at).is_some() || self.is(at, "equal equals")) && !self.is(at, "per 不")
        };
        sentence.clone().any(|at| self.is(at, DEMANDS))
            && !is_changed
            && between.filter(|_| is_named_before).chain(rest).all(adds_nothing)
    }

    /// Whether unused words may qualify what is read beside them, as "(two such units)" does. What follows a statement
    /// may, unless it asks a question, and so may a clause of its own that names a generator.
    pub fn may_qualify(&self, stretch: Range<usize>, is_trailing: bool) -> bool {
        let clauses = self.list[stretch.clone()]
            .split(|token| token.key == ",")
            .scan(stretch.start, |start, clause| Some(std::mem::replace(start, *start + clause.len() + 1)..*start - 1));
        let mut statements = clauses.take_while(|clause| !self.is(self.skip(clause.start, "and"), QUESTIONS));
        statements.any(|clause| {
            let is_about_one =
                clause.end < stretch.end && clause.clone().any(|at| self.is_name(at) || self.mention(at).is_some());
            (is_trailing || is_about_one) && !clause.clone().all(|at| self.is_plain(at))
        })
    }

    /// Whether an equation that names no generator is said to be some generators', who may then be several.
    pub fn may_be_shared(&self, cost: &Cost) -> bool {
        let mut sentence = self.sentence_around(&cost.tokens, (REACH, REACH));
        cost.is_anonymous
            && cost.label.is_none()
            && sentence.any(|at| self.is(at, STAND_INS) || self.is(at, "all units generators plants"))
    }

    fn is_count(&self, at: usize) -> Option<usize> {
        COUNTS.iter().position(|word| self.is(at, word)).map(|rank| rank + 2).or_else(|| self.key(at).parse().ok())
    }

    /// Whether some words count the generators otherwise than the equations do.
    pub fn miscounts(&self, mut stretch: Range<usize>, count: usize) -> bool {
        let counts_them = |at: usize| (at + 1..at + 4).any(|noun| self.is(noun, "units generators plants 台"));
        stretch.any(|at| {
            self.is_count(at).is_some_and(|said| said != count) && counts_them(at) && !self.follows(at, GENERATORS)
        })
    }

    pub fn speaks_of_the_problem(&self, mut sentence: Range<usize>) -> bool {
        sentence.any(|at| {
            self.is(at, GENERATORS)
                || self.is(at, STAND_INS)
                || self.is_name(at)
                || self.output(at).is_some()
                || self.has_topic(at)
        })
    }
}
