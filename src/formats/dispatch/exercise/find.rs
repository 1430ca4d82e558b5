//! Runs the finders over a text, each on what the earlier ones have left.

use std::collections::BTreeMap;
use std::ops::Range;

use super::costs::{Cost, Fault, unexpected};
use super::fold::Folded;
use super::generators::{Number, assign};
use super::guesses::said_beside_each;
use super::limit_table::LimitTable;
use super::owners::{Claim, Owners};
use super::read::Exercise;
use super::tokens::Tokens;
use crate::formats::dispatch::formulas::numbers::DecimalMarks;
use crate::formats::dispatch::records::lines::{is_comment, logical_lines};
use crate::formats::dispatch::records::setting::{Setting, Subject};
use crate::formats::dispatch::records::sheet::Sheet;
use crate::formats::dispatch::words::{mentions, simplified};
use crate::formats::source::accept::generator_name;
use crate::formats::source::cause::Cause;
use crate::formats::source::doubt::{Doubt, Doubts, Guessed};
use crate::formats::source::error::{excerpt, offset_in};
use crate::formats::source::expected::Expected;
use crate::formats::source::note::Skips;

/// Room for as many equations as there may be generators.
const MAX_BYTES: usize = 8 << 20;

/// The number in a sentence that gives the demand, among some lines of a text.
pub(crate) fn demand_in<'t>(text: &'t str, lines: &[&'t str]) -> Option<&'t str> {
    let mut lines: Vec<_> = lines.iter().copied().filter(|it| !is_comment(it) && text.len() <= MAX_BYTES).collect();
    lines.sort_by_key(|it| it.as_ptr());
    let stated = lines.iter().find_map(|line| demand_setting(line));
    let folded = Folded::of(text, &lines);
    let mut tokens = Tokens::of(&folded)?;
    stated.map(|it| it.value).or_else(|| tokens.take_sentences(0).demand.map(|it| tokens.origin(it)))
}

/// A line such as `demand = 180`, and not a sentence that opens so.
fn demand_setting(line: &str) -> Option<Setting<'_>> {
    let is_bare = |value: &str| !value.contains(char::is_alphabetic) || value.chars().all(|it| it.is_ascii_graphic());
    Setting::about(line, Subject::Demand).filter(|it| is_bare(it.value))
}

/// The costs with the equations that only repeat one left out.
fn distinct<'t>(costs: Vec<Cost<'t>>, faults: &mut Vec<Fault<'t>>) -> Vec<Cost<'t>> {
    let (mut kept, mut by_name) = (Vec::<Cost>::new(), BTreeMap::new());
    for mut cost in costs {
        faults.extend(cost.fault.take());
        let name = Some(cost.left.index.clone()).filter(|it| !it.is_empty()).or_else(|| cost.label.map(simplified));
        match name.map(|name| *by_name.entry(name).or_insert(kept.len())).and_then(|at| kept.get(at)) {
            Some(first) => faults.extend(first.objection_to(&cost)),
            None => kept.push(cost),
        }
    }
    let mut priced = kept.iter().filter(|it| !it.unit.money.is_empty());
    let odd = priced.next().and_then(|first| priced.find(|it| it.unit.money != first.unit.money));
    faults.extend(odd.map(|it| unexpected(it.part, Expected::SameMoney)));
    kept
}

/// Reads the formulas, by the decimal marks that they show.
fn read_costs<'t>(costs: &mut [Cost<'t>], lines: &[&'t str]) -> DecimalMarks {
    let mut decimal_marks = DecimalMarks::default();
    costs.iter().for_each(|it| decimal_marks.observe(&it.formula));
    let is_title = |words: &&str| mentions("incremental marginal 微增 边际", &words.to_lowercase());
    let mut above = lines.iter().map_while(|line| line.get(..offset_in(line, costs[0].part)));
    // A damaged cost may only look straight, and the question below it often asks for the incremental cost.
    let below = || lines.iter().copied().find(is_title).filter(|_| costs.iter().all(|it| it.fault.is_none()));
    let title = above.find(is_title).or_else(below);
    let title = title.filter(|_| costs.iter().all(|it| !it.left.is_slope));
    costs.iter_mut().for_each(|it| it.read(decimal_marks, title));
    decimal_marks
}

fn name_of(costs: &[Cost], at: usize) -> String {
    generator_name(costs.get(at).and_then(Cost::name).as_deref(), at)
}

fn guess<'t>(doubts: &mut Doubts<'t>, part: &'t str, what: Guessed, who: Option<String>, words: String) {
    doubts.guessed.push(part);
    doubts.add(part, |line| Doubt::Placed { line, what, who, words });
}

impl<'t> Tokens<'_, 't> {
    fn doubt_claim(
        &self,
        doubts: &mut Doubts<'t>,
        claim: &Claim,
        part: &'t str,
        costs: &[Cost<'t>],
        owners: Range<usize>,
    ) {
        let what = [Guessed::Minimum, Guessed::Maximum, Guessed::Price][claim.property as usize];
        // A price has no cell of its own, and is part of the costs.
        let priced = costs.get(owners.clone()).filter(|_| what == Guessed::Price && doubts.guessed.len() < costs.len());
        doubts.guessed.extend(priced.into_iter().flatten().map(|cost| cost.part));
        let words = if claim.number.is_empty() { excerpt(part) } else { self.words_around(&claim.number) };
        guess(doubts, part, what, (owners.len() == 1).then(|| name_of(costs, owners.start)), words);
    }

    fn number(&self, range: Range<usize>) -> Number<'t> {
        Number { part: self.origin(range.clone()), text: self.text(range).to_owned() }
    }

    fn take_costs(&mut self) -> Vec<Cost<'t>> {
        let mut numbers_outputs = false;
        self.take_equations(|tokens, equation| {
            let cost = Cost::of(tokens, equation, numbers_outputs);
            numbers_outputs |= !cost.left.index.is_empty();
            cost
        })
    }
}

impl<'t> Exercise<'t> {
    /// Returns `None` for a text that has no equation with numbers in it. `sheet` is what it has by way of a table.
    pub fn find(text: &'t str, sheet: Option<&Sheet<'t>>) -> Option<Self> {
        let may_have_equations = text.len() <= MAX_BYTES && text.contains(['=', '＝', ':', '：']);
        let table = may_have_equations.then_some(sheet)?.and_then(LimitTable::of);
        let mut lines =
            table.as_ref().map_or_else(|| logical_lines(text).ok(), |it| Some(it.sheet.side_lines.clone()))?;
        lines.sort_by_key(|it| it.as_ptr());
        let (mut skips, mut doubts, mut faults) = (Skips::default(), Doubts::new(text), Vec::new());
        let settings: Vec<_> = lines.iter().filter_map(|line| demand_setting(line)).collect();
        lines.iter().filter(|line| is_comment(line)).for_each(|line| skips.add(text, line.trim()));
        lines.retain(|line| !is_comment(line) && demand_setting(line).is_none());
        let folded = Folded::of(text, &lines);
        let mut tokens = Tokens::of(&folded)?;

        let mut costs = tokens.take_costs();
        // An equation with letters for coefficients is a table's cost line, and is read with the table.
        costs.iter().find(|it| it.fault.is_none() || !it.left.index.is_empty() || sheet.is_none())?;
        let mut decimal_marks = read_costs(&mut costs, &lines);
        let costs = distinct(costs, &mut faults);
        let (mut claims, garbled) = tokens.take_limits();
        let balance = tokens.take_balance(costs.iter().map(|it| &it.left.index[..]).collect());
        let fuel = costs.iter().map(|it| &it.unit.money[..]).find(|it| !it.is_empty());
        claims.extend(tokens.take_prices(fuel, costs.len()));
        let said = tokens.take_sentences(costs.len());
        faults.extend(garbled.map(|it| unexpected(tokens.origin(it), Expected::Limits)));
        faults.extend(tokens.weigh_leftovers(costs.len(), &mut skips, &mut doubts));

        let odd_table = table.as_ref().map(|it| it.sheet).filter(|it| it.rows.len() != costs.len());
        faults
            .extend(odd_table.map(|it| (it.opening, Cause::BlockLength { count: costs.len(), found: it.rows.len() })));
        let in_text = claims.into_iter().chain(said.claims).map(|it| (tokens.number(it.number.clone()), it));
        let in_table = table.iter().flat_map(LimitTable::claims).map(|(claim, number)| (number, claim));
        let (numbers, claims): (Vec<_>, Vec<_>) = in_text.chain(in_table).unzip();
        numbers.iter().for_each(|it| decimal_marks.observe(&it.text));
        let owners = Owners::of(&costs).of_all(&claims);
        let in_rows = said_beside_each(&claims, &owners, costs.len());
        for ((claim, number), owners) in claims.iter().zip(&numbers).zip(&owners) {
            if let Some(owners) = owners.clone().filter(|_| !tokens.is_tied(claim, costs.len(), &in_rows)) {
                tokens.doubt_claim(&mut doubts, claim, number.part, &costs, owners);
            }
        }
        for (at, cost) in costs.iter().enumerate().filter(|(_, cost)| tokens.may_be_shared(cost)) {
            guess(&mut doubts, cost.part, Guessed::Cost, Some(name_of(&costs, at)), tokens.words_around(&cost.tokens));
        }
        let generators = assign(costs, &claims, &numbers, &owners, &mut faults);

        faults.extend(settings.get(1).map(|it| unexpected(it.line, Expected::SingleLine)));
        let setting = settings.into_iter().next();
        if let Some(said) =
            said.demand.as_ref().filter(|said| setting.is_none() && balance.is_none() && !tokens.is_called_demand(said))
        {
            guess(&mut doubts, tokens.origin(said.clone()), Guessed::Demand, None, tokens.words_around(said));
        }
        let mut demands = balance.into_iter().chain(said.demand).map(|it| tokens.number(it));
        let demand = setting.is_none().then(|| demands.next()).flatten();
        let taken = demand.as_ref().map(|it| &it.text[..]).or(setting.as_ref().map(|it| it.value));
        demands.filter(|it| Some(&it.text[..]) != taken).for_each(|it| doubts.leave_out(it.part, None));
        decimal_marks.observe(taken.unwrap_or(""));
        let (demand, notes, fault) = (demand.map(|it| it.part), skips.into_notes(), faults.into_iter().next());
        Some(Self { text, generators, setting, demand, decimal_marks, notes, doubts, fault })
    }
}
