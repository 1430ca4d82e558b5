//! The supply curve of a finished solution.
//!
//! Up to level λ each brewery makes the lesser of its final amount and what it wants at λ. So the curve needs no flows,
//! only a sweep over the levels where a brewery starts or stops rising.

use std::borrow::Cow;

use super::curve::{Corner, Curve, Point};
use super::group::Settled;
use super::solution::Solution;
use crate::instance::{Model, Ramp};
use crate::number::{Fraction, Whole};

enum Event {
    Starts(usize),
    /// The brewery stops rising, at its lid or at its group's level.
    Stops(usize),
    /// This much more is made for good, by a brewery at its lid or by a group at its level.
    Stays(Whole),
}

impl Solution {
    /// The corners of the supply curve, from level 0 to where the whole volume is first reached.
    pub fn curve(&self) -> Vec<Corner> {
        self.sweep().corners()
    }

    /// The volume is always `steady + (λ · width − floors) / slopes`, so no step needs a gcd.
    pub(crate) fn sweep(&self) -> Curve {
        let (model, units) = (Model::new(&self.instance), self.instance.units());
        let (slopes, has_linear) = (model.common_slope(), model.ramps.iter().any(Ramp::is_linear));
        let (mut steady, mut width, mut floors) = (model.sum_of_minimums(), Whole::ZERO, Whole::ZERO);
        let mut curve = Curve::starting_with(model.litres(&steady));
        for at_level in events(&model, &self.settled).chunk_by(|one, next| one.0 == next.0) {
            let level = &*at_level[0].0;
            let mut reach = |steady: &Whole, width: &Whole, floors: &Whole| {
                let parts =
                    (steady * &slopes) * &level.scale + &level.parts * &units.per_price * width - floors * &level.scale;
                let volume = Fraction::new(parts, &slopes * &level.scale * &units.per_litre);
                curve.reach(Point { volume, level: level.clone() }, width);
            };
            reach(&steady, &width, &floors);
            for (_, event) in at_level {
                match event {
                    Event::Stays(volume) => steady += volume,
                    &Event::Starts(i) | &Event::Stops(i) => {
                        let ramp = &model.ramps[i];
                        let own_width = &slopes / &ramp.slope;
                        let own_floor = &own_width * &ramp.floor;
                        (steady, width, floors) = match event {
                            Event::Starts(_) => (steady - &ramp.min, width + own_width, floors + own_floor),
                            _ => (steady + &ramp.min, width - own_width, floors - own_floor),
                        };
                    }
                }
            }
            // Only a linear brewery makes the curve jump.
            if has_linear && at_level.iter().any(|(_, event)| matches!(event, Event::Stays(_))) {
                reach(&steady, &width, &floors);
            }
        }
        curve.finish();
        curve
    }
}

/// What happens to the breweries that end above their minimums, by rising level.
fn events<'s>(model: &Model, settled: &'s [Settled]) -> Vec<(Cow<'s, Fraction>, Event)> {
    let mut events = Vec::new();
    for quotas in settled.iter().map(|it| &it.quotas) {
        let Some(level) = &quotas.level else { continue };
        let (mut left, scale) = (quotas.group.volume.clone(), &quotas.per_litre / &model.instance.units().per_litre);
        for (i, parts) in quotas.each() {
            let ramp = &model.ramps[i];
            left -= &ramp.min;
            if *parts == &ramp.min * &scale {
                continue;
            }
            let lid = model.price(ramp.lid_rank);
            let is_capped = lid < *level;
            let end = if is_capped { Cow::Owned(lid) } else { Cow::Borrowed(level) };
            if !ramp.is_linear() {
                events.push((Cow::Owned(model.price(ramp.start_rank)), Event::Starts(i)));
                events.push((end.clone(), Event::Stops(i)));
            }
            if is_capped {
                left -= &ramp.cap - &ramp.min;
                events.push((end, Event::Stays(&ramp.cap - &ramp.min)));
            }
        }
        events.push((Cow::Borrowed(level), Event::Stays(left)));
    }
    events.sort_by(|one, other| one.0.cmp(&other.0));
    events
}
