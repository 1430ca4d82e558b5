//! The axis of marginal cost. It fits the levels, not the vessels.

use super::dimensions::Dimensions;
use super::number_text::to_digits;

/// When the top level is more than this many times a low one, a linear axis would flatten the low groups.
const MAX_LINEAR_SPREAD: f64 = 14.0;
const FEW_VESSELS: usize = 16;

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Axis {
    bottom: f64,
    top: f64,
    /// If set, the axis is about linear below this and logarithmic above.
    knee: Option<f64>,
}

impl Axis {
    /// From 0 to a round value that is at least `level`.
    pub fn up_to(level: f64) -> Self {
        Self { bottom: 0.0, top: if level > 0.0 { round_up(level) } else { 1.0 }, knee: None }
    }

    pub fn between([bottom, top]: [f64; 2]) -> Self {
        if bottom < top { Self { bottom, top, knee: None } } else { Self::up_to(top) }
    }

    /// This axis if `level` is on it, and otherwise one that reaches `level`.
    pub fn or_reaching(self, level: f64) -> Self {
        if (self.bottom..=self.top).contains(&level) {
            self
        } else {
            Self { bottom: self.bottom.min(level), top: self.top.max(1.1 * level), ..self }
        }
    }

    /// For the vessels alone, whatever they hold: from near the lowest floor to the lids that are not far above the rest.
    pub fn around(levels: &[f64], dimensions: &Dimensions) -> Self {
        let vessels = || dimensions.vessels.iter().filter(|it| it.cap > 0.0);
        let lowest = vessels().map(|it| it.floor).reduce(f64::min).unwrap_or(0.0);
        let mut lids: Vec<f64> = vessels().map(|it| it.lid()).collect();
        lids.sort_by(f64::total_cmp);
        let usual =
            levels.iter().copied().fold(lids.get(lids.len().saturating_sub(1) / 2).copied().unwrap_or(0.0), f64::max);
        let top = lids.into_iter().filter(|lid| lid - lowest <= 4.0 * (usual - lowest)).fold(usual, f64::max);
        let margin = if top > lowest { 0.08 * (top - lowest) } else { 0.5 * top.max(1.0) };
        Self::between([if lowest < 0.2 * top { 0.0 } else { (lowest - margin).max(0.0) }, top + margin / 2.0])
    }

    pub fn fit(levels: &[f64], dimensions: &Dimensions) -> Self {
        let bases = dimensions.vessels.iter().filter(|it| it.min > 0.0).map(|it| it.level_with(it.min));
        // In a crowd, a few dear minimums far above the water should not flatten everyone else.
        let reach = if dimensions.vessels.len() <= FEW_VESSELS {
            f64::INFINITY
        } else {
            1.5 * levels.iter().copied().fold(0.0, f64::max)
        };
        // Only the dearest counts, or a few that cost next to nothing would stretch the axis down to them.
        let base = bases.filter(|&base| base <= reach).fold(0.0, f64::max);
        let mut levels: Vec<f64> = levels.iter().copied().filter(|&level| level > 0.0).collect();
        levels.extend(Some(base).filter(|&base| levels.iter().all(|&level| level < base) && base > 0.0));
        levels.sort_by(f64::total_cmp);
        let lids = dimensions.vessels.iter().map(|vessel| vessel.lid());
        let highest = levels.last().copied().or(lids.clone().reduce(f64::max).filter(|&lid| lid > 0.0)).unwrap_or(1.0);

        let knee = levels.get(levels.len() / 10).copied().filter(|&low| highest > MAX_LINEAR_SPREAD * low);
        if let Some(knee) = knee {
            return Self { bottom: 0.0, top: highest * 1.5, knee: Some(knee / 2.0) };
        }
        let lowest = dimensions.vessels.iter().map(|vessel| vessel.floor).fold(highest, f64::min);
        let bottom = if lowest > 0.6 * highest && lowest < highest { lowest - 0.15 * (highest - lowest) } else { 0.0 };
        // Lids and floors a little above the water are worth the room.
        let is_near = |price: &f64| price - bottom <= 1.8 * (highest - bottom);
        let floors =
            dimensions.vessels.iter().map(|vessel| vessel.floor).filter(is_near).map(|it| it + 0.12 * (it - bottom));
        let top = lids.filter(is_near).chain(floors).fold(highest + 0.15 * (highest - bottom), f64::max);
        Self { bottom, top, knee: None }
    }

    /// `levels` has the level of each brewery's lake. A few low ones are no reason for a logarithmic axis.
    pub fn of_lakes(mut levels: Vec<f64>, dimensions: &Dimensions) -> Self {
        levels.retain(|&level| level > 0.0);
        levels.sort_by(f64::total_cmp);
        let Some(&highest) = levels.last() else { return Self::fit(&[], dimensions) };
        if highest > MAX_LINEAR_SPREAD * levels[levels.len() / 4] {
            return Self::fit(&levels, dimensions);
        }
        let bottom = Self::fit(&[highest], dimensions).bottom.min(levels[0]);
        // The usual lake gets some sky, where the ragged amounts before a pour can be seen.
        let height = (1.1 * (highest - bottom)).max(1.45 * (levels[levels.len() / 2] - bottom));
        Self::between([bottom, bottom + height])
    }

    /// For lakes at a probe. It grows by round steps, so that it mostly keeps still.
    pub fn of_probe(level: f64, dimensions: &Dimensions) -> Self {
        let mut floors: Vec<f64> = dimensions.vessels.iter().map(|vessel| vessel.floor).collect();
        let middle = floors.len() / 2;
        Self::up_to((1.2 * level).max(*floors.select_nth_unstable_by(middle, f64::total_cmp).1))
    }

    pub fn is_linear(&self) -> bool {
        self.knee.is_none()
    }

    /// 0 at the bottom and 1 at the top.
    pub fn height_of(&self, level: f64) -> f64 {
        match self.knee {
            Some(knee) => (level / knee).ln_1p() / (self.top / knee).ln_1p(),
            None => (level - self.bottom) / (self.top - self.bottom),
        }
    }

    pub fn level_at(&self, height: f64) -> f64 {
        match self.knee {
            Some(knee) => (height * (self.top / knee).ln_1p()).exp_m1() * knee,
            None => self.bottom + height * (self.top - self.bottom),
        }
    }

    /// Round values, about `count` of them.
    pub fn ticks(&self, count: f64) -> Vec<f64> {
        if let Some(knee) = self.knee {
            let decades = (knee.log10().floor() as i32..=self.top.log10() as i32).map(|power| 10f64.powi(power));
            let ticks = decades.flat_map(|decade| [decade, 3.0 * decade]).filter(|&it| it >= knee && it <= self.top);
            return [0.0].into_iter().chain(ticks).collect();
        }
        even_ticks([self.bottom, self.top], count)
    }
}

/// Rounds to 1, 2 or 5 times a power of ten.
fn round_up(value: f64) -> f64 {
    let decade = 10f64.powi(value.log10().floor() as i32);
    [1.0, 2.0, 5.0].into_iter().map(|it| it * decade).find(|&it| it >= value).unwrap_or(10.0 * decade)
}

pub(crate) fn even_ticks([low, high]: [f64; 2], count: f64) -> Vec<f64> {
    let step = round_up((high - low) / count);
    let first = (low / step).ceil();
    (0..=count as u32).map(|k| (first + f64::from(k)) * step).filter(|&tick| tick <= high).collect()
}

pub(crate) fn tick_text(value: f64) -> String {
    let tidy = |value: f64| to_digits(value, 12);
    let short = match value {
        0.0 | 0.001..1000.0 => return tidy(value).to_string(),
        1000.0..1e6 => format!("{}k", tidy(value / 1e3)),
        1e6..1e9 => format!("{}M", tidy(value / 1e6)),
        _ => return format!("{:e}", tidy(value)),
    };
    [tidy(value).to_string(), short].into_iter().min_by_key(String::len).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn minimums_that_cost_next_to_nothing_leave_the_axis_linear() {
        let instance = "c2,c1,Pmin,Pmax\n0,0.001,5,9\n1,30,1,20\ndemand = 19".parse().unwrap();
        assert!(Axis::fit(&[50.0], &Dimensions::of(&crate::testing::timeline(&instance).finish)).is_linear());
    }
}
