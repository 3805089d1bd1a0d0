//! Branch and bound over ascending factors.
//!
//! With k factors left and room C for their product, the width can grow by at most
//! (C^(1/k) − 1)^k: ln(e^t − 1) is concave, so equal real factors are best.

use super::{Family, Solution, last_pair};

/// A float cuts a branch only when the bound misses the best width by this relative margin.
///
/// The root r = C^(1/k) is off by at most (ln r + 3)·2^−52: a rounded C, a rounded 1/k and `powf`.
/// As r ≥ 2, raising r − 1 to the k multiplies that by at most 2k. With k·ln r ≤ 45 and k ≤ 63 the
/// bound is off by under 2·10^−13, the few other roundings included. So no tie is ever cut.
const MARGIN: f64 = 1.0 + 1e-12;

/// All optima, in order of preference. `n` must be feasible.
pub(super) fn optima(family: Family, v: u64, n: u32) -> Vec<Solution> {
    if n == 1 {
        return vec![Solution::from_factors(family, &[family.round_down(v)])];
    }
    let mut search =
        Search { family, n: n as usize, factors: [0; 64], best: 1, ties: Vec::with_capacity(4 * n as usize) };
    search.extend(n, v, family.least_factor(), 1, relax(v as f64, n).0);
    let mut optima: Vec<_> =
        search.ties.chunks(search.n).map(|tie| Solution::from_factors(family, tie)).collect();
    optima.sort_unstable();
    optima
}

struct Search {
    family: Family,
    n: usize,
    factors: [u64; 64],
    best: u64,
    /// The factors of each solution of width `best`, end to end.
    ties: Vec<u64>,
}

impl Search {
    /// Chooses `left` ≥ 2 more factors, each at least `least`, with product at most `capacity`.
    /// `width` is what the earlier factors give, and `root` is capacity^(1/left) before rounding.
    fn extend(&mut self, left: u32, capacity: u64, least: u64, width: u64, root: f64) {
        if left == 2 {
            return self.finish(capacity, least, width);
        }
        // With the margin the float is never below the integer root; integers bring it down.
        let mut factor = self.family.round_down((root * MARGIN) as u64);
        while factor >= least && factor.checked_pow(left).is_none_or(|power| power > capacity) {
            factor -= self.family.spacing();
        }
        while factor >= least {
            let (rest_root, rest_width) = relax(capacity as f64 / factor as f64, left - 1);
            let width = width * (factor - 1);
            if width as f64 * rest_width * MARGIN < self.best as f64 {
                // Below the root the bound falls with the factor, so the smaller ones fail too.
                return;
            }
            self.factors[self.n - left as usize] = factor;
            self.extend(left - 1, capacity / factor, factor, width, rest_root);
            factor -= self.family.spacing();
        }
    }

    fn finish(&mut self, capacity: u64, least: u64, width: u64) {
        last_pair::search(self.family, capacity, least, self.best.div_ceil(width), |x, y| {
            let width = width * (x - 1) * (y - 1);
            if width > self.best {
                self.best = width;
                self.ties.clear();
            }
            self.ties.extend(self.factors[..self.n - 2].iter().chain(&[x, y]));
        });
    }
}

/// The best real factor when `k` of them share `room`, and the width that they give.
fn relax(room: f64, k: u32) -> (f64, f64) {
    // Nearly all nodes have k = 2, where `powf` would be most of the work.
    if k == 2 {
        let root = room.sqrt();
        return (root, (root - 1.0) * (root - 1.0));
    }
    let root = room.powf(1.0 / f64::from(k));
    (root, (root - 1.0).powi(k as i32))
}
