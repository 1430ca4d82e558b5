//! Whether a solution's exact numbers fit the integers that contest programs use.

use crate::number::Fraction;
use crate::plan::Solution;

/// The widest signed integer, of 64 or 128 bits, that cannot hold a term of some level or of the cost, even reduced.
pub(crate) fn overflow_risk(solution: &Solution) -> Option<u32> {
    let levels = solution.settled.iter().filter_map(|it| it.quotas.level.as_ref()).map(Fraction::exact);
    let longest =
        levels.chain([solution.cost().clone()]).map(|it| it.numerator().max(it.denominator()).bits()).max()?;
    // One bit is the sign's.
    [128, 64].into_iter().find(|&width| longest >= u64::from(width))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::methods::solve;
    use crate::testing::case;

    fn risk(text: String) -> Option<u32> {
        overflow_risk(&solve(&text.parse().unwrap()))
    }

    #[test]
    fn the_cost_must_fit_beside_the_sign_bit() {
        let costing = |b: u128, litres: u128| risk(format!("1 1 0 {b} {litres} {litres} 1"));
        assert_eq!(costing(i64::MAX as u128, 1), None);
        assert_eq!(costing(1 << 32, 1 << 31), Some(64));
        assert_eq!(costing((1 << 64) - 1, 1 << 63), Some(64));
        assert_eq!(costing(1 << 64, 1 << 63), Some(128));
    }

    #[test]
    fn levels_and_denominators_count_too() {
        // The cost is a, and the level is twice that.
        assert_eq!(risk(format!("1 1 {} 0 2 1 1", 1u64 << 62)), Some(64));
        assert_eq!(risk(format!("1 1 0 1/{} 1 1 1", 1u64 << 63)), Some(64));
        assert_eq!(overflow_risk(&solve(&case("contest/sample"))), None);
        assert_eq!(overflow_risk(&solve(&case("contest/primes"))), Some(128));
    }
}
