//! The best mixture under a cap on F, which need not be on the convex hull.
//!
//! Two points at distances d₁ and d₂ from the memory mix to a load of at most L exactly when
//! (R₁ − L)/d₁ + (R₂ − L)/d₂ ≤ 0. So once one mixture is known, each point is judged alone.

use std::cmp::Ordering;

use super::{QueryError, within_limit};
use crate::recipe::{Mixture, Part};
use crate::{Count, Point, Ratio};

const MAX_PAIRS: u64 = 25_000_000;

/// Loads and distances are floats of exact numbers, each off by at most 2^−52 of itself. A pair is
/// passed over only if it would fail even against a load that is larger by this factor, which
/// dwarfs those errors. Exact numbers decide among the rest.
pub(super) const MARGIN: f64 = 1.0 + 1e-12;

/// A point as the memory aimed at sees it.
pub(super) struct Side<'a> {
    point: &'a Point,
    pub(super) load: f64,
    pub(super) distance: f64,
    pub(super) place: Ordering,
    /// F, and F times the distance times the memory's denominator, if both are whole and small.
    small: Option<(u64, u64)>,
}

impl<'a> Side<'a> {
    pub(super) fn new(point: &'a Point, memory: &Ratio) -> Self {
        let parts = |ratio: &Ratio| {
            Some((u32::try_from(ratio.signed().numerator()).ok()?, u32::try_from(ratio.denominator()).ok()?))
        };
        let (distance, place, small) = match parts(&point.memory).zip(parts(memory)) {
            Some(((a, b), (c, d))) => {
                let [a, b, c, d] = [a, b, c, d].map(u64::from);
                let apart = (a * d).abs_diff(c * b);
                let packets = point.subpacketization.to_u128().and_then(|rows| u64::try_from(rows).ok());
                let small = packets
                    .filter(|&rows| rows.is_multiple_of(b))
                    .and_then(|rows| Some((rows, apart.checked_mul(rows / b)?)));
                (apart as f64 / (b * d) as f64, (a * d).cmp(&(c * b)), small)
            }
            None => (
                memory.max(&point.memory).saturating_sub(memory.min(&point.memory)).to_f64(),
                point.memory.cmp(memory),
                None,
            ),
        };
        Self { point, load: point.load.to_f64(), distance, place, small }
    }

    fn slope(&self, load: f64) -> f64 {
        (self.load - load * MARGIN) / self.distance
    }

    /// Whether the mixture's F is certainly past the cap, by a sum far quicker than making it.
    fn overflows(&self, other: &Self, cap: &Count) -> bool {
        self.small.zip(other.small).zip(cap.to_u128()).is_some_and(
            |(((rows, gap), (other_rows, other_gap)), cap)| {
                let [rows, gap, other_rows, other_gap] = [rows, gap, other_rows, other_gap].map(u128::from);
                let weighted = (other_gap * rows).saturating_add(gap * other_rows);
                // F is this over the greatest common divisor of the gaps, which no remainder of
                // Euclid's algorithm is below. So a step or two settles most pairs.
                let (mut larger, mut smaller) = (gap.max(other_gap) as u64, gap.min(other_gap) as u64);
                while smaller > 0 && weighted <= cap.saturating_mul(smaller.into()) {
                    (larger, smaller) = (smaller, larger % smaller);
                }
                smaller > 0
            },
        )
    }
}

/// Whether parts with these slopes certainly mix to more than the load that the slopes are for.
pub(super) fn fails(slope: f64, other: f64) -> bool {
    slope + other > 0.0
}

/// The mixture with exactly this memory, the least load and then the least F, if one has less load than `to_beat`.
pub(super) fn best_pair<'a>(
    points: impl Iterator<Item = &'a Point>,
    memory: &Ratio,
    cap: &Count,
    to_beat: Option<&Ratio>,
) -> Result<Option<Mixture<'a>>, QueryError> {
    let sides = points.map(|point| Side::new(point, memory)).filter(|side| side.place.is_ne());
    let (mut lows, mut highs): (Vec<_>, Vec<_>) = sides.partition(|side| side.place.is_lt());
    let largest = || lows.iter().chain(&highs).map(|side| side.load).fold(0.0, f64::max);
    let mut load = to_beat.map_or_else(largest, Ratio::to_f64);
    // The most promising first, so that the load to beat falls early.
    lows.sort_by(|a, b| a.slope(load).total_cmp(&b.slope(load)));
    let (mut best, mut tried, mut is_thinned): (Option<(Ratio, Mixture)>, _, _) = (None, 0, false);
    for (place, low) in lows.iter().enumerate() {
        if !std::mem::replace(&mut is_thinned, true) {
            let least = lows[place..].iter().map(|low| low.slope(load)).fold(f64::INFINITY, f64::min);
            highs.retain(|high| !fails(least, high.slope(load)));
            highs.sort_by(|a, b| a.slope(load).total_cmp(&b.slope(load)));
        }
        let slope = low.slope(load);
        for high in &highs[..highs.partition_point(|high| !fails(slope, high.slope(load)))] {
            tried += 1;
            if low.overflows(high, cap) || fails(low.slope(load), high.slope(load)) {
                continue;
            }
            let mixture = Mixture::new(&Part::new(low.point, memory), &Part::new(high.point, memory));
            let exact = mixture.load();
            let is_best =
                best.as_ref().is_none_or(|(least, old)| (&exact, &mixture.packets) < (least, &old.packets));
            if is_best && mixture.packets <= *cap && to_beat.is_none_or(|load| exact < *load) {
                (load, is_thinned) = (exact.to_f64(), false);
                best = Some((exact, mixture));
            }
        }
        within_limit("the number of pairs to mix under the cap on F", tried, MAX_PAIRS)?;
    }
    Ok(best.map(|(_, mixture)| mixture))
}
