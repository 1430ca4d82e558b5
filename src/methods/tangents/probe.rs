//! One maximum flow at one level, and the line that its minimum cut gives.

use crate::instance::{Instance, Model, Ramp};
use crate::network::Router;
use crate::number::{Fraction, Signed, Whole};
use crate::plan::Point;

/// The levels from one brewery's start to the next. Both ends are ranks in the model's prices.
#[derive(Clone, Copy, Default)]
pub(super) struct Stretch {
    pub from: usize,
    pub to: usize,
}

/// What a brewery wants, and so adds to a cut in which it is not choked.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Term {
    /// It is not open in this stretch, so it makes its minimum, which is mostly 0.
    Minimum,
    /// (λ − b) / 2a.
    Rising,
    Cap,
}

/// A cut's capacity as λ varies: `(λ · width + steady − floors) / slopes`, in the model's units.
#[derive(Default)]
pub(super) struct Tangent {
    pub width: Whole,
    steady: Whole,
    floors: Whole,
}

pub(super) struct Probe {
    /// The level, and the flow there.
    pub point: Point,
    pub tangent: Tangent,
    /// None for a choked brewery, whose stores count in its place.
    pub terms: Vec<Option<Term>>,
    pub choked_stores: Vec<bool>,
}

pub(super) struct Prober {
    pub model: Model,
    router: Router,
    slopes: Whole,
    /// `slopes` over each brewery's own. It is 0 for a linear one.
    widths: Vec<Whole>,
}

/// What each brewery wants at one level.
struct Wants {
    terms: Vec<Term>,
    parts: Vec<Whole>,
    /// Parts in one of the model's volume units.
    scale: Whole,
}

impl Prober {
    pub fn new(instance: &Instance) -> Self {
        let model = Model::new(instance);
        let slopes = model.common_slope();
        let width_of = |ramp: &Ramp| if ramp.is_linear() { Whole::ZERO } else { &slopes / &ramp.slope };
        Self { widths: model.ramps.iter().map(width_of).collect(), router: Router::new(instance), slopes, model }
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

    /// With no stretch, nobody is open.
    fn wants(&self, stretch: Option<Stretch>, level: &Fraction) -> Wants {
        let price = &level.parts * &self.model.instance.units().per_price;
        let prices_reached = self.model.prices.partition_point(|it| it * &level.scale <= price);
        let scale = &self.slopes * &level.scale;
        let each = self.model.ramps.iter().zip(&self.widths).map(|(ramp, width)| {
            if stretch.is_none_or(|it| ramp.start_rank > it.from) {
                (Term::Minimum, &ramp.min * &scale)
            } else if ramp.lid_rank < prices_reached {
                (Term::Cap, &ramp.cap * &scale)
            } else {
                (Term::Rising, (&price - &ramp.floor * &level.scale) * width)
            }
        });
        let (terms, parts) = each.unzip();
        Wants { terms, parts, scale }
    }

    fn route(&mut self, wants: &Wants) {
        self.router.open_all(&self.model, &wants.scale, |i, quota| quota.clone_from(&wants.parts[i]));
        while self.router.augment(&self.model) {}
    }

    pub fn probe(&mut self, stretch: Stretch, level: Fraction) -> Probe {
        let wants = self.wants(Some(stretch), &level);
        self.route(&wants);
        let stored = wants.parts.iter().sum::<Whole>() - self.router.total_unsent();
        let point = Point { level, volume: self.litres(stored, &wants.scale) };

        let terms =
            wants.terms.iter().enumerate().map(|(i, &term)| (!self.router.is_brewery_choked(i)).then_some(term));
        let terms: Vec<_> = terms.collect();
        let choked_stores: Vec<_> = (0..self.model.capacities.len()).map(|j| self.router.is_store_choked(j)).collect();
        Probe { point, tangent: self.tangent(&terms, &choked_stores), terms, choked_stores }
    }

    fn tangent(&self, terms: &[Option<Term>], choked_stores: &[bool]) -> Tangent {
        let steady = self.model.capacities.iter().zip(choked_stores).filter(|(_, is)| **is).map(|(d, _)| d).sum();
        let mut line = Tangent { steady, ..Tangent::default() };
        for ((term, ramp), width) in terms.iter().zip(&self.model.ramps).zip(&self.widths) {
            match term {
                None => {}
                Some(Term::Minimum) => line.steady += &ramp.min,
                Some(Term::Cap) => line.steady += &ramp.cap,
                Some(Term::Rising) => {
                    line.width += width;
                    line.floors += width * &ramp.floor;
                }
            }
        }
        line.steady *= &self.slopes;
        line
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

    /// The flows of the latest probe, which was at this level.
    pub fn flows(&self, level: &Fraction) -> impl Iterator<Item = (usize, Fraction)> {
        let scale = &self.slopes * &level.scale;
        self.router.flows().map(move |(path, parts)| (path, self.litres(parts, &scale)))
    }

    /// Routes an earlier probe again, and gives what each brewery wanted.
    pub fn repeat(&mut self, stretch: Option<Stretch>, level: &Fraction) -> Vec<Fraction> {
        let wants = self.wants(stretch, level);
        self.route(&wants);
        wants.parts.into_iter().map(|parts| self.litres(parts, &wants.scale)).collect()
    }

    fn litres(&self, parts: Whole, scale: &Whole) -> Fraction {
        Fraction::new(parts, scale * &self.model.instance.units().per_litre)
    }
}
