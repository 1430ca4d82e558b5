//! Makes a failing instance smaller for as long as it keeps failing, but keeps wine in it where that is cheap.

use serde::Serialize;

use super::host::{Host, Termination};
use super::setback::Setback;
use super::trial::{Finding, Patience, Tester, Trial};
use super::trim::Trim;
use crate::instance::{Brewery, Draft, Instance, Path, Store};
use crate::methods::solve;
use crate::number::Exact;
use crate::plan::Solution;

/// How the shrinking ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Shrinking {
    /// No brewery, store or path can go, and no value can drop by one, be halved, or be 0 or 1.
    Minimal,
    OutOfTime,
    Interrupted,
    /// It never began, because the program would fail on any instance: it prints nothing, or expects other input.
    Pointless,
}

/// How badly an instance shows a fault. A zero looks like the cause, even where any small value would fail.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Dryness {
    None,
    ZeroCap,
    NoWine,
}

impl Dryness {
    fn of(solution: &Solution) -> Self {
        if solution.volume().is_zero() {
            Self::NoWine
        } else if solution.instance.breweries().iter().any(|it| it.c.is_zero()) {
            Self::ZeroCap
        } else {
            Self::None
        }
    }
}

/// The smallest failure that is found before `deadline`, and why the search ended. There is none if `first` was a
/// time-out that does not happen again, as when the machine has been asleep.
pub(super) async fn shrink<H: Host>(
    tester: &mut Tester<'_, H>,
    first: &Finding,
    deadline: f64,
) -> Result<Option<(Finding, Shrinking)>, H::Error> {
    let (best, shrinking) = shrink_with(tester, first, deadline, Patience::Short).await?;
    if best.run.ending != Termination::TimedOut {
        return Ok(Some((best, shrinking)));
    }
    // A time-out is reported only if it happens again, and with the whole of the program's time.
    if let Trial::Failed(confirmed) = tester.try_out(&best.solution.instance, Patience::Full).await? {
        return Ok(Some((confirmed, shrinking)));
    }
    match tester.try_out(&first.solution.instance, Patience::Full).await? {
        Trial::Failed(again) => shrink_with(tester, &again, deadline, Patience::Full).await.map(Some),
        Trial::Passed(_) => Ok(None),
        Trial::Void => Ok(Some((first.clone(), Shrinking::Interrupted))),
    }
}

async fn shrink_with<H: Host>(
    tester: &mut Tester<'_, H>,
    first: &Finding,
    deadline: f64,
    patience: Patience,
) -> Result<(Finding, Shrinking), H::Error> {
    let mut search = Search { tester, best: first.clone(), deadline, patience, stopped: None };
    search.trim(Dryness::NoWine).await?;
    while search.refill().await? {
        search.trim(Dryness::of(&search.best.solution)).await?;
    }
    Ok((search.best, search.stopped.unwrap_or(Shrinking::Minimal)))
}

struct Search<'t, 'h, H> {
    tester: &'t mut Tester<'h, H>,
    best: Finding,
    deadline: f64,
    patience: Patience,
    stopped: Option<Shrinking>,
}

impl<H: Host> Search<'_, '_, H> {
    fn draft(&self) -> &Draft {
        self.best.solution.instance.lists()
    }

    /// Takes the draft for the best, if the program fails on it and its dryness will do.
    async fn adopt(&mut self, draft: Draft, will_do: impl Fn(Dryness) -> bool) -> Result<bool, H::Error> {
        if self.tester.host.now() > self.deadline {
            self.stopped.get_or_insert(Shrinking::OutOfTime);
        }
        let instance = Instance::new(draft).map_err(Setback::from)?;
        // Solving takes less time than running the program does.
        if self.stopped.is_some() || !(will_do(Dryness::NoWine) || will_do(Dryness::of(&solve(&instance)))) {
            return Ok(false);
        }
        let Trial::Failed(finding) = self.tester.try_out(&instance, self.patience).await? else {
            self.stopped = self.tester.is_interrupted.then_some(Shrinking::Interrupted);
            return Ok(false);
        };
        self.best = finding;
        Ok(true)
    }

    async fn trim(&mut self, driest: Dryness) -> Result<(), H::Error> {
        let mut trims = Trim::all(self.draft());
        // Going round the list, not back to its start, spares retrying what has just been refused.
        let (mut next, mut refused_in_a_row) = (0, 0);
        while refused_in_a_row < trims.len() && self.stopped.is_none() {
            next %= trims.len();
            if self.adopt(trims[next].apply(self.draft()), |it| it <= driest).await? {
                let count_before = trims.len();
                (trims, refused_in_a_row) = (Trim::all(self.draft()), 0);
                next = next.saturating_sub(count_before.saturating_sub(trims.len()));
            } else {
                (next, refused_in_a_row) = (next + 1, refused_in_a_row + 1);
            }
        }
        Ok(())
    }

    /// Looks nearby for a failure that is less dry, and tells whether there is one.
    async fn refill(&mut self) -> Result<bool, H::Error> {
        let dryness = Dryness::of(&self.best.solution);
        for draft in refills(self.draft()) {
            if self.adopt(draft, |it| it < dryness).await? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// A draft with more wine in it. The caps and the stores grow by several steps, since a fault may need either to be the
/// tighter, first on its own paths and then on all. Failing that, it gains a brewery with a store of its own.
fn refills(draft: &Draft) -> Vec<Draft> {
    let (n, m) = (draft.breweries.len(), draft.stores.len());
    let all_paths: Vec<_> = (0..n).flat_map(|brewery| (0..m).map(move |store| Path { brewery, store })).collect();
    let raise = |value: &mut Exact, by: usize| *value = (value.to_integer().unwrap_or(0) + by as u64).into();
    let mut drafts = Vec::new();
    for paths in [&draft.paths, &all_paths] {
        for (cap_step, room_step) in [(1, 0), (0, 1), (1, 1), (1, n), (1, 2 * n), (m, 1), (2 * m, 1), (2, 2)] {
            let mut fuller = Draft { paths: paths.clone(), ..draft.clone() };
            fuller.breweries.iter_mut().for_each(|it| raise(&mut it.c, cap_step));
            fuller.stores.iter_mut().for_each(|it| raise(&mut it.d, room_step));
            if !drafts.contains(&fuller) {
                drafts.push(fuller);
            }
        }
    }
    let mut wider = draft.clone();
    wider.breweries.push(Brewery { a: 1.into(), c: 1.into(), ..Brewery::default() });
    wider.stores.push(Store { d: 1.into(), name: None });
    wider.paths.push(Path { brewery: n, store: m });
    drafts.push(wider);
    drafts
}
