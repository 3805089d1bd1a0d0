//! Memory sharing: one point serves a share of each file, and another the rest.
//!
//! Packets are of one size, as the paper defines F. So with shares p/q and (q − p)/q, F is the
//! least number whose two shares are multiples of F₁ and F₂. That can be far more than F₁ + F₂.

use dashu_base::{Gcd, UnsignedAbs};
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::{QueryError, lower_hull, within_limit};
use crate::point::Origin;
use crate::{Count, Point, Ratio};

/// With a cap on F, the best pair need not be on the convex hull, and pairs are tried one by one.
const MAX_PAIRS: u64 = 25_000_000;

/// The mixture with exactly this memory and the least load, if one has F within `cap` and less
/// load than `to_beat`. `points` are one scheme's; caching nothing or everything is open to all.
pub(super) fn best_mixture(
    points: &[Point],
    memory: &Ratio,
    cap: Option<&Count>,
    to_beat: Option<&Ratio>,
) -> Result<Option<Point>, QueryError> {
    let Some(first) = points.first() else { return Ok(None) };
    let ends = [
        trivial(first, "no cache", Ratio::ZERO, first.users.into()),
        trivial(first, "full cache", Ratio::ONE, Ratio::ZERO),
    ];
    if let Some(end) = ends.iter().find(|end| end.memory == *memory) {
        return Ok(to_beat.is_none_or(|load| end.load < *load).then(|| end.clone()));
    }
    let all = || points.iter().chain(&ends);
    let hull = lower_hull(all().collect()).0;
    let above = hull.partition_point(|point| point.memory < *memory);
    if above == hull.len() {
        return Ok(None);
    }
    let is_better = |mixture: &Mixture| to_beat.is_none_or(|load| mixture.load < load.0);
    let fits = |mixture: &Mixture| cap.is_none_or(|cap| Count::new(mixture.subpacketization()) <= *cap);
    let on_hull = Mixture::new(hull[above - 1], hull[above], memory);
    if !is_better(&on_hull) {
        return Ok(None);
    } else if hull[above].memory != *memory && fits(&on_hull) {
        return Ok(Some(on_hull.into_point(first, memory)));
    }

    let (lows, highs): (Vec<_>, Vec<_>) =
        all().filter(|point| point.memory != *memory).partition(|point| point.memory < *memory);
    within_limit(
        "the number of pairs to mix under the cap on F",
        lows.len() as u128 * highs.len() as u128,
        MAX_PAIRS,
    )?;
    let mut best: Option<Mixture> = None;
    for (low, high) in itertools::iproduct!(lows, highs) {
        let mixture = Mixture::new(low, high, memory);
        if best.as_ref().is_none_or(|best| mixture.load < best.load) && is_better(&mixture) && fits(&mixture)
        {
            best = Some(mixture);
        }
    }
    Ok(best.map(|mixture| mixture.into_point(first, memory)))
}

fn described(like: &Point, parameters: String) -> Origin {
    Origin::Described { scheme: like.scheme(), name: like.name().into(), parameters: parameters.into() }
}

fn trivial(like: &Point, parameters: &str, memory: Ratio, load: Ratio) -> Point {
    let (origin, users) = (described(like, parameters.to_owned()), like.users);
    Point { origin, users, design_users: users, memory, load, subpacketization: 1.into(), note: "".into() }
}

struct Mixture<'a> {
    low: &'a Point,
    high: &'a Point,
    /// The part of each file that `low` serves.
    share: RBig,
    load: RBig,
}

impl<'a> Mixture<'a> {
    fn new(low: &'a Point, high: &'a Point, memory: &Ratio) -> Self {
        let share = (&high.memory.0 - &memory.0) / (&high.memory.0 - &low.memory.0);
        Self { low, high, load: &high.load.0 + (&low.load.0 - &high.load.0) * &share, share }
    }

    fn subpacketization(&self) -> UBig {
        let (p, q) = (self.share.numerator().unsigned_abs(), self.share.denominator());
        let needs = |point: &Point, parts: &UBig| {
            let packets = point.subpacketization.exact();
            &packets / (&packets).gcd(parts)
        };
        let (a, b) = (needs(self.low, &p), needs(self.high, &(q - &p)));
        q * (&a / (&a).gcd(&b)) * b
    }

    fn into_point(self, like: &Point, memory: &Ratio) -> Point {
        let name = |point: &Point| {
            Some(point.parameters())
                .filter(|text| !text.is_empty())
                .unwrap_or_else(|| format!("M/N={}", point.memory))
        };
        let (share, rest) = (&self.share, RBig::ONE - &self.share);
        Point {
            origin: described(
                like,
                format!("{share} of ({}) + {rest} of ({})", name(self.low), name(self.high)),
            ),
            users: like.users,
            design_users: self.low.design_users.max(self.high.design_users),
            memory: memory.clone(),
            subpacketization: Count::new(self.subpacketization()),
            load: Ratio(self.load),
            note: "memory sharing; F counts packets of one size".into(),
        }
    }
}
