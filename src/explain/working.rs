//! The arithmetic of a worked solution: a round's equation, quotas and cut.

use serde::Serialize;
use tsify::Tsify;

use crate::instance::{Brewery, Id};
use crate::number::{Exact, Fraction};
use crate::timeline::{Finish, Focus, State};

/// A sum with more terms than this is given by its total.
pub(super) const MAX_TERMS: usize = 8;
/// A larger group's quotas are not listed.
const MAX_SHARES: usize = 200;

/// Numbers and formulas are as they are to be printed.
#[derive(Debug, Serialize, Tsify)]
pub(crate) struct Working {
    /// Each line follows from the one before. Empty, if no vessel is at the level.
    equation: Vec<String>,
    /// What is left for the flat pans at the level, if there are any.
    remainder: Option<String>,
    shares: Vec<Share>,
    /// If the round splits: the choked side's quotas, added up, and its stores' capacities.
    cut: Option<[String; 2]>,
}

#[derive(Debug, Serialize, Tsify)]
struct Share {
    brewery: Id,
    quota: String,
    standing: QuotaStanding,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
enum QuotaStanding {
    AtLevel,
    /// Linear, at the level's very price.
    Tied,
    AtCap,
    AtMinimum,
    Dry,
}

fn standing_of(brewery: &Brewery, quota: &Fraction, level: &Fraction) -> QuotaStanding {
    let is_at_level =
        brewery.min < brewery.c && brewery.limit_at(quota).is_none_or(|limit| brewery.marginal_cost(&limit) == *level);
    match is_at_level {
        true if brewery.a.is_zero() => QuotaStanding::Tied,
        true => QuotaStanding::AtLevel,
        false if *quota == Fraction::from(&brewery.c) => QuotaStanding::AtCap,
        false if quota.is_zero() => QuotaStanding::Dry,
        false => QuotaStanding::AtMinimum,
    }
}

/// What a brewery adds to its group's volume.
enum Term<'s> {
    Rising(&'s Brewery),
    Held(&'s Fraction),
}

/// If any number is rounded, the sign between the sides says so for all.
fn equate(left: &str, right: &str) -> String {
    let sign = if left.contains('≈') || right.contains('≈') { '≈' } else { '=' };
    format!("{} {sign} {}", left.replace('≈', ""), right.replace('≈', ""))
}

fn bracketed(number: String) -> String {
    if number.contains('/') { format!("({number})") } else { number }
}

fn twice(a: &Exact) -> Fraction {
    &Fraction::from(a) + &Fraction::from(a)
}

impl Finish {
    /// `state` is at a round's deciding step. An idle round has no working.
    pub fn working(&self, state: &State) -> Option<Working> {
        let lane = state.lanes.iter().find(|lane| lane.is_current)?;
        let level = lane.level.as_ref()?;
        let mut members = self.brewery_order[lane.breweries.clone()].to_vec();
        members.sort_unstable();
        let breweries = self.instance().breweries();
        let standings: Vec<_> = members.iter().map(|&i| standing_of(&breweries[i], &state.quotas[i], level)).collect();
        let quotas_of = |some: &[usize]| some.iter().map(|&i| state.quotas[i].clone()).collect::<Vec<_>>();

        let (equation, remainder) = if standings.contains(&QuotaStanding::Tied) {
            let others = standings.iter().zip(quotas_of(&members)).filter(|(it, _)| **it != QuotaStanding::Tied);
            let taken: Fraction = others.map(|(_, quota)| quota).sum();
            let [volume, less, left] =
                [&lane.volume, &taken, &(&lane.volume - &taken)].map(|it| self.notation.write_at_length(it));
            (Vec::new(), Some(if taken.is_zero() { left } else { equate(&format!("{volume} − {less}"), &left) }))
        } else {
            let term = |(&i, &standing): (&usize, &QuotaStanding)| match standing {
                QuotaStanding::AtLevel => Some(Term::Rising(&breweries[i])),
                _ => (!state.quotas[i].is_zero()).then_some(Term::Held(&state.quotas[i])),
            };
            let terms: Vec<_> = members.iter().zip(&standings).filter_map(term).collect();
            (self.equation(&terms, &lane.volume, level), None)
        };
        let share = |(&i, &standing): (&usize, &QuotaStanding)| Share {
            brewery: Id(i),
            quota: self.notation.write_at_length(&state.quotas[i]),
            standing,
        };
        let listed = if members.len() <= MAX_SHARES { members.len() } else { 0 };
        let cut = match &state.focus {
            Focus::Choked(choked) => {
                let mut senders = self.brewery_order[choked.breweries.clone()].to_vec();
                senders.sort_unstable();
                let stores = self.store_order[choked.stores.clone()].iter();
                let capacities = stores.map(|&j| Fraction::from(&self.instance().stores()[j].d)).collect();
                Some([quotas_of(&senders), capacities].map(|terms| self.added_up(terms)))
            }
            _ => None,
        };
        Some(Working {
            equation,
            remainder,
            shares: members.iter().zip(&standings).take(listed).map(share).collect(),
            cut,
        })
    }

    fn equation(&self, terms: &[Term], volume: &Fraction, level: &Fraction) -> Vec<String> {
        let (write, one) = (|value: &Fraction| self.notation.write_at_length(value), Fraction::from(&Exact::from(1)));
        let (mut widths, mut held) = (Vec::new(), Fraction::default());
        for term in terms {
            match term {
                Term::Rising(brewery) => widths.push(&one / &twice(&brewery.a)),
                Term::Held(amount) => held.add_in_place(amount),
            }
        }
        if widths.is_empty() {
            return Vec::new();
        }
        let spell = |term: &Term| match term {
            Term::Rising(Brewery { a, b, .. }) if b.is_zero() => format!("λ/{}", bracketed(write(&twice(a)))),
            Term::Rising(Brewery { a, b, .. }) => format!("(λ − {})/{}", write(&b.into()), bracketed(write(&twice(a)))),
            Term::Held(amount) => write(amount),
        };
        let made = match terms.len() {
            ..=MAX_TERMS => terms.iter().map(spell).collect::<Vec<_>>().join(" + "),
            _ if held.is_zero() => "Σ (λ − b)/2a".to_owned(),
            _ => format!("Σ (λ − b)/2a + {}", write(&held)),
        };
        let mut lines = vec![equate(&made, &write(volume))];
        let (is_one_term, width) = (widths.len() == 1, widths.into_iter().sum::<Fraction>());
        if !is_one_term && width != one {
            lines.push(equate(&format!("{}·λ", bracketed(write(&width))), &write(&(&width * level))));
        }
        lines.push(equate("λ", &write(level)));
        lines
    }

    /// Such as `3 + 1/2 = 7/2`.
    fn added_up(&self, mut terms: Vec<Fraction>) -> String {
        terms.retain(|term| !term.is_zero());
        let total = self.notation.write_at_length(&terms.iter().cloned().sum());
        if !(2..=MAX_TERMS).contains(&terms.len()) {
            return total;
        }
        let written: Vec<String> = terms.iter().map(|term| self.notation.write_at_length(term)).collect();
        equate(&written.join(" + "), &total)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::timeline;

    fn first_round(text: &str) -> Working {
        let mut timeline = timeline(&text.parse().unwrap());
        let run = timeline.run("steps").unwrap();
        let (state, _) = run.show(run.course().chapters[0].decided_at.unwrap(), false);
        timeline.finish.working(&state).unwrap()
    }

    #[test]
    fn a_round_shows_its_equation_and_its_cut() {
        let working = first_round("4 2  1 0 5  2 0 5  1 2 9  1 0 1  2 6  1 0  1 0  0 1  0 1");
        assert_eq!(working.equation, ["λ/2 + λ/4 + (λ − 2)/2 + 1 = 8", "(5/4)·λ = 8", "λ = 32/5"]);
        assert_eq!(working.cut.unwrap(), ["16/5 + 8/5 = 24/5", "2"]);
        assert_eq!(working.shares[3].standing, QuotaStanding::AtCap);
    }

    #[test]
    fn flat_pans_at_the_level_take_the_remainder() {
        let working = first_round("3 1  0 4 2  0 4 4  1 0 4  5  1 1 1");
        assert_eq!((working.equation.len(), working.remainder.as_deref()), (0, Some("5 − 2 = 3")));
        assert_eq!(working.shares.iter().map(|it| &it.quota).collect::<Vec<_>>(), ["1", "2", "2"]);
    }
}
