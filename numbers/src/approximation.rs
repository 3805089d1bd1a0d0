//! The nearest fraction above a number, among those with small terms.

use dashu_base::DivRem;

use crate::{Ratio, UBig};

/// The least fraction that is at least `share` ≤ 1 and has a denominator of at most `limit`.
pub fn round_up(share: &Ratio, limit: u64) -> (u64, u64) {
    round_up_within(share.numerator(), share.denominator().clone(), [0, 1], limit)
}

/// The least p/q that is at least top/bottom and has p·w + q·w' ≤ `limit`, which neither weight may
/// pass. It is a convergent of the continued fraction, or the last step towards one, or else 1/0.
pub fn round_up_within(mut top: UBig, mut bottom: UBig, weights: [u64; 2], limit: u64) -> (u64, u64) {
    let size = |(p, q): (u64, u64)| p * weights[0] + q * weights[1];
    let (mut before, mut last, mut is_last_above) = ((0, 1), (1, 0), true);
    while !bottom.is_zero() {
        let room = (limit - size(before)).checked_div(size(last)).unwrap_or(u64::MAX);
        let (term, rest) = top.div_rem(&bottom);
        let times = u64::try_from(&term).map_or(room, |term| term.min(room));
        let next = (before.0 + times * last.0, before.1 + times * last.1);
        if UBig::from(times) < term {
            return if is_last_above { last } else { next };
        }
        (top, bottom) = (bottom, rest);
        (before, last, is_last_above) = (last, next, !is_last_above);
    }
    last
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_up_finds_the_least_fraction() {
        for (bottom, top, limit) in
            itertools::iproduct!(1..40u64, 0..40u64, 1..20u64).filter(|(b, t, _)| t <= b)
        {
            let least = (1..=limit).map(|rows| Ratio::new((top * rows).div_ceil(bottom), rows)).min();
            let (missing, rows) = round_up(&Ratio::new(top, bottom), limit);
            assert_eq!(Some(Ratio::new(missing, rows)), least);
        }
    }
}
