//! One maximum flow at one level, and the line that its minimum cut gives.

use super::cuts::{Choked, Cuts};
use super::height::{Height, Passed, Stretch, Term};
use super::tally::{Tally, Tangent};
use crate::instance::{Instance, Model, Ramp};
use crate::network::Router;
use crate::number::{Fraction, Signed, Whole};
use crate::plan::Point;

pub(super) struct Probe {
    /// The level, and the flow there.
    pub point: Point,
    pub tangent: Tangent,
    pub passed: Passed,
    choked: Choked,
}

pub(super) struct Prober {
    pub model: Model,
    router: Router,
    slopes: Whole,
    /// `slopes` over each brewery's own. It is 0 for a linear one.
    widths: Vec<Whole>,
    cuts: Cuts,
    tally: Tally,
    /// How many breweries the probes have routed, each as often as it was.
    #[cfg(test)]
    pub routed: usize,
}

/// What the breweries want at one height.
struct Wants<'w> {
    height: &'w Height,
    /// The level in the model's price units, over its own scale.
    price: Whole,
    /// Parts in one of the model's volume units.
    scale: Whole,
}

impl Wants<'_> {
    fn parts(&self, ramp: &Ramp, width: &Whole) -> Whole {
        match self.height.passed.term(ramp) {
            Term::Minimum => &ramp.min * &self.scale,
            Term::Cap => &ramp.cap * &self.scale,
            Term::Rising => (&self.price - &ramp.floor * &self.height.level.scale) * width,
        }
    }
}

impl Prober {
    pub fn new(instance: &Instance) -> Self {
        let model = Model::new(instance);
        let slopes = model.common_slope();
        let width_of = |ramp: &Ramp| if ramp.is_linear() { Whole::ZERO } else { &slopes / &ramp.slope };
        Self {
            widths: model.ramps.iter().map(width_of).collect(),
            router: Router::new(instance),
            cuts: Cuts::new(&model),
            tally: Tally::new(&model),
            slopes,
            model,
            #[cfg(test)]
            routed: 0,
        }
    }

    pub fn stretches(&self) -> Vec<Stretch> {
        let mut ends: Vec<usize> = self.model.ramps.iter().map(|ramp| ramp.start_rank).collect();
        ends.sort_unstable();
        ends.dedup();
        ends.push(self.model.prices.len() - 1);
        ends.windows(2).map(|ends| Stretch { from: ends[0], to: ends[1] }).collect()
    }

    /// The breweries that open at the start of a stretch.
    pub fn opening(&self, stretch: Stretch) -> impl Iterator<Item = usize> + Clone {
        (0..self.widths.len()).filter(move |&i| self.model.ramps[i].start_rank == stretch.from)
    }

    fn wants<'w>(&self, height: &'w Height) -> Wants<'w> {
        let price = &height.level.parts * &self.model.instance.units().per_price;
        Wants { height, price, scale: &self.slopes * &height.level.scale }
    }

    pub fn probe(&mut self, stretch: Stretch, level: Fraction) -> Probe {
        let height = Height::new(&self.model, Some(stretch), level);
        let choked = self.cut_at(&height);
        let Height { level, passed } = height;
        self.tally.move_to(passed, choked, &self.cuts, &self.model, &self.widths);
        let tangent = self.tally.tangent(&self.slopes);
        // A maximum flow fills its minimum cut.
        Probe { point: Point { volume: self.promise(&tangent, &level), level }, tangent, passed, choked }
    }

    /// The method climbs, so all who are not yet choked would be in doubt at every probe. Cuts halfway to the next
    /// known one come first, and then each brewery is routed only once for each halving.
    fn cut_at(&mut self, height: &Height) -> Choked {
        loop {
            let gap = self.cuts.gap_at(&self.model, height);
            if gap.is_closed() {
                return gap.below;
            }
            let halfway = (!gap.prices.is_empty())
                .then(|| Height::of_price(&self.model, gap.prices.start.midpoint(gap.prices.end)));
            let next = halfway.as_ref().unwrap_or(height);
            let (wants, [breweries, stores]) = (self.wants(next), self.cuts.in_doubt(&gap));
            self.router.open(&self.model, breweries, stores, &wants.scale, |i, quota| {
                *quota = wants.parts(&self.model.ramps[i], &self.widths[i]);
            });
            while self.router.augment(&self.model) {}
            #[cfg(test)]
            (self.routed += breweries.len());
            let choked = self.cuts.add(gap, next.clone(), &self.router);
            if halfway.is_none() {
                return choked;
            }
        }
    }

    /// None for a choked brewery, whose stores count in its place.
    pub fn term(&self, probe: &Probe, brewery: usize) -> Option<Term> {
        let is_choked = self.cuts.breweries.is_among_first(probe.choked.breweries, brewery);
        (!is_choked).then(|| probe.passed.term(&self.model.ramps[brewery]))
    }

    pub fn is_store_choked(&self, probe: &Probe, store: usize) -> bool {
        self.cuts.stores.is_among_first(probe.choked.stores, store)
    }

    /// Where the lines of a lower and a higher probe of one stretch meet, unless they are one line.
    pub fn meeting(&self, lower: &Tangent, higher: &Tangent) -> Option<Point> {
        (lower.width != higher.width).then(|| {
            let gap = &higher.steady + &lower.floors - &higher.floors - &lower.steady;
            let level = Fraction::from(&self.model.marginal_cost(gap, &(&lower.width - &higher.width)).exact());
            Point { volume: self.promise(lower, &level), level }
        })
    }

    /// The line's value at a level within its stretch.
    pub fn promise(&self, line: &Tangent, level: &Fraction) -> Fraction {
        let rise = &level.parts * &self.model.instance.units().per_price * &line.width;
        self.litres(rise + &line.steady * &level.scale - &line.floors * &level.scale, &(&self.slopes * &level.scale))
    }

    /// In litres for each unit of λ.
    pub fn slope(&self, line: &Tangent) -> Fraction {
        self.litres(&line.width * &self.model.instance.units().per_price, &self.slopes)
    }

    pub fn intercept(&self, line: &Tangent) -> Signed {
        let [steady, floors] = [&line.steady, &line.floors].map(|parts| self.litres(parts.clone(), &self.slopes));
        Signed::difference(&steady, &floors)
    }

    /// A maximum flow through the whole network, which a probe has no need of. With no stretch, nobody is open.
    pub fn flows(&mut self, stretch: Option<Stretch>, level: &Fraction) -> impl Iterator<Item = (usize, Fraction)> {
        let height = Height::new(&self.model, stretch, level.clone());
        let wants = self.wants(&height);
        self.router.open_all(&self.model, &wants.scale, |i, quota| {
            *quota = wants.parts(&self.model.ramps[i], &self.widths[i]);
        });
        while self.router.augment(&self.model) {}
        let per_litre = wants.scale * &self.model.instance.units().per_litre;
        self.router.flows().map(move |(path, parts)| (path, Fraction::new(parts, per_litre.clone())))
    }

    /// What each brewery wants.
    #[cfg(feature = "page")]
    pub fn quotas(&self, stretch: Option<Stretch>, level: &Fraction) -> Vec<Fraction> {
        let height = Height::new(&self.model, stretch, level.clone());
        let (wants, each) = (self.wants(&height), self.model.ramps.iter().zip(&self.widths));
        each.map(|(ramp, width)| self.litres(wants.parts(ramp, width), &wants.scale)).collect()
    }

    fn litres(&self, parts: Whole, scale: &Whole) -> Fraction {
        Fraction::new(parts, scale * &self.model.instance.units().per_litre)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::methods::tangents::solver::{Move, Pair, Solver};
    use crate::testing::{case, seeded, tiny_instance_with_minimums};

    fn assert_probes_agree_with_whole_flows(instance: &Instance) {
        let mut solver = Solver::new(instance);
        while let Some(made) = solver.advance() {
            let (Move::ProbeStart(probe) | Move::ProbeEnd(Pair { higher: probe, .. }) | Move::ProbeMeeting(_, probe)) =
                made
            else {
                continue;
            };
            let prober = &mut solver.prober;
            let flows = prober.flows(Some(solver.stretches[solver.stretch]), &probe.point.level);
            assert_eq!(flows.map(|(_, litres)| litres).sum::<Fraction>(), probe.point.volume);
            for i in 0..instance.breweries().len() {
                assert_eq!(prober.term(&probe, i).is_none(), prober.router.is_brewery_choked(i));
            }
            for j in 0..instance.stores().len() {
                assert_eq!(prober.is_store_choked(&probe, j), prober.router.is_store_choked(j));
            }
        }
    }

    proptest! {
        #![proptest_config(seeded(1500))]

        #[test]
        fn a_probe_finds_the_cut_of_the_whole_network(instance in tiny_instance_with_minimums()) {
            assert_probes_agree_with_whole_flows(&instance);
        }
    }

    #[test]
    fn a_probe_finds_the_cut_of_the_whole_network_at_contest_size() {
        for name in ["uniform", "linear", "primes", "ties", "staircase"] {
            assert_probes_agree_with_whole_flows(&case(&format!("contest/{name}")));
        }
    }

    #[test]
    fn a_generator_is_routed_a_few_times_and_not_at_every_probe() {
        let count = 1000;
        // With a stretch for each generator, and with all their corners in one stretch.
        for price_step in [1, 0] {
            let rows: String = (0..count).map(|i| format!("1,{},{}\n", 1 + price_step * i, 1 + i)).collect();
            let mut solver = Solver::new(&format!("c2,c1,Pmax\n{rows}demand = 300000").parse().unwrap());
            assert!(std::iter::from_fn(|| solver.advance()).count() > count);
            assert!(solver.prober.routed < 20 * count, "{}", solver.prober.routed);
        }
    }
}
