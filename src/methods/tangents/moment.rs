//! The facts that a sentence about a step needs.

use serde::Serialize;
use tsify::Tsify;

use super::height::Term;
use super::plot::Teller;
use super::probe::Probe;
use super::solver::{Meeting, Move, Pair};
use crate::instance::Id;
use crate::number::{Exact, Fraction};
use crate::plan::Corner;
use crate::timeline::{Cut, CutLine, ShortList, Summand, Target};

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub(super) enum TangentsMoment {
    Start,
    Stretch {
        from: Exact,
        to: Exact,
        opened: ShortList,
        /// Those whose price is reached too, but whose cap lets them make no more.
        unable: ShortList,
        is_last: bool,
    },
    Probe {
        at: ProbePlace,
        point: Corner,
        line: String,
        stores: ShortList,
        rising: ShortList,
        /// Those of the rising that have no paths. They want nothing yet, or they would be choked.
        pathless: ShortList,
    },
    Jump {
        level: Exact,
        from: Exact,
        to: Exact,
        opened: ShortList,
    },
    Straight {
        from: Corner,
        to: Corner,
        line: String,
        is_one_line: bool,
    },
    /// Several stretches in one move, each of them straight.
    Plain {
        count: usize,
        to: Corner,
    },
    Meet {
        point: Corner,
        lower: String,
        higher: String,
    },
    Corner {
        point: Corner,
        filled: ShortList,
        stopped: ShortList,
        capped: ShortList,
    },
    Miss {
        point: Corner,
        promised: Exact,
        line: String,
    },
    Done {
        volume: Exact,
        cost: Exact,
        probes: usize,
        at_minimums: Option<Exact>,
    },
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(super) enum ProbePlace {
    Start,
    End,
    Meeting,
}

impl Teller<'_> {
    /// `probes` is how many the whole run took.
    pub(super) fn moment(&self, made: &Move, stretch: usize, probes: usize) -> TangentsMoment {
        let (prober, ramps) = (&self.solver.prober, &self.solver.prober.model.ramps);
        let line = |probe: &Probe| self.line_text(probe);
        let opened = prober.opening(self.solver.stretches[stretch]);
        let probed = |at, probe: &Probe| TangentsMoment::Probe {
            at,
            point: probe.point.exact(),
            line: line(probe),
            stores: ShortList::of(self.stores_in_cut(probe)),
            rising: ShortList::of(self.rising(probe)),
            pathless: ShortList::of(self.rising(probe).filter(|&i| prober.model.instance.paths_from(i).is_empty())),
        };
        match made {
            Move::Open => {
                let [from, to] = self.solver.ends(stretch).map(|level| level.exact());
                let (opened, unable): (Vec<_>, Vec<_>) = opened.partition(|&i| ramps[i].cap > ramps[i].min);
                TangentsMoment::Stretch {
                    from,
                    to,
                    opened: ShortList::of(opened),
                    unable: ShortList::of(unable),
                    is_last: stretch + 1 == self.solver.stretches.len(),
                }
            }
            Move::ProbeStart(probe) => probed(ProbePlace::Start, probe),
            Move::ProbeEnd(pair) => probed(ProbePlace::End, &pair.higher),
            Move::ProbeMeeting(_, probe) => probed(ProbePlace::Meeting, probe),
            Move::Jump { from, to } => TangentsMoment::Jump {
                level: to.point.level.exact(),
                from: from.exact(),
                to: to.point.volume.exact(),
                opened: ShortList::of(opened.filter(|&i| ramps[i].is_linear() && ramps[i].cap > ramps[i].min)),
            },
            Move::Straight { pair: Pair { lower, higher }, along } => TangentsMoment::Straight {
                from: lower.point.exact(),
                to: higher.point.exact(),
                line: line(along),
                is_one_line: lower.tangent.width == higher.tangent.width,
            },
            Move::Meet(Meeting { pair, point }) => {
                TangentsMoment::Meet { point: point.exact(), lower: line(&pair.lower), higher: line(&pair.higher) }
            }
            Move::Corner(Meeting { pair: Pair { lower, higher }, point }, _) => TangentsMoment::Corner {
                point: point.exact(),
                filled: ShortList::of(self.stores_in_cut(higher).filter(|&j| !prober.is_store_choked(lower, j))),
                stopped: ShortList::of(self.rising(lower).filter(|&i| prober.term(higher, i).is_none())),
                capped: ShortList::of(self.rising(lower).filter(|&i| prober.term(higher, i) == Some(Term::Cap))),
            },
            Move::Miss(meeting, probe) => TangentsMoment::Miss {
                point: probe.point.exact(),
                promised: meeting.point.volume.exact(),
                line: line(probe),
            },
            Move::Done => {
                let (volume, cost) = self.solver.totals();
                let at_minimums = Some(prober.model.instance.cost_at_minimums().size).filter(|it| !it.is_zero());
                TangentsMoment::Done { volume, cost, probes, at_minimums }
            }
        }
    }

    /// A store that holds nothing adds nothing, and is left out.
    pub(super) fn stores_in_cut(&self, probe: &Probe) -> impl Iterator<Item = usize> {
        let (prober, stores) = (&self.solver.prober, self.solver.prober.model.instance.stores());
        (0..stores.len()).filter(|&j| prober.is_store_choked(probe, j) && !stores[j].d.is_zero())
    }

    fn rising(&self, probe: &Probe) -> impl Iterator<Item = usize> {
        let prober = &self.solver.prober;
        (0..prober.model.ramps.len()).filter(|&i| prober.term(probe, i) == Some(Term::Rising))
    }

    pub(super) fn cut(&self, probe: &Probe) -> Cut {
        let prober = &self.solver.prober;
        let breweries = (0..prober.model.ramps.len()).map(|i| prober.term(probe, i).is_none());
        let stores = (0..prober.model.capacities.len()).map(|j| prober.is_store_choked(probe, j));
        Cut::along(self.cut_line(probe), [breweries.collect(), stores.collect()])
    }

    /// The probe's line, term by term.
    pub(super) fn cut_line(&self, probe: &Probe) -> CutLine {
        let instance = &self.solver.prober.model.instance;
        let steady = |target, amount: &Exact| {
            (!amount.is_zero()).then(|| Summand { target, amount: amount.clone(), divisor: None })
        };
        let stores = self.stores_in_cut(probe).map(|j| steady(Target::Store { id: Id(j) }, &instance.stores()[j].d));
        let breweries = instance.breweries().iter().enumerate().map(|(i, brewery)| {
            let (target, a) = (Target::Brewery { id: Id(i) }, Fraction::from(&brewery.a));
            match self.solver.prober.term(probe, i)? {
                Term::Minimum => steady(target, &brewery.min),
                Term::Cap => steady(target, &brewery.c),
                Term::Rising => Some(Summand { target, amount: brewery.b.clone(), divisor: Some((&a + &a).exact()) }),
            }
        });
        let sum = self.line_text(probe);
        CutLine { level: probe.point.level.exact(), summands: stores.chain(breweries).flatten().collect(), sum }
    }
}
