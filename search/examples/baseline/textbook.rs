//! The baseline: depth-first branch and bound on one thread, one v at a time.
//!
//! Factors ascend, each is tried downward from its integer root, and the real relaxation in `f64`
//! cuts branches with a margin of 10^−13. The tests check the tuned solver against it.

use num_integer::Roots;

/// The preferred optimum's factors m_i + 1, for a feasible n.
pub(crate) fn solve(v: u64, n: u32) -> Vec<u64> {
    let mut search = Search { factors: Vec::new(), best: Vec::new(), best_width: 0 };
    search.extend(n, v, 2, 1);
    search.best
}

struct Search {
    factors: Vec<u64>,
    best: Vec<u64>,
    best_width: u64,
}

impl Search {
    fn extend(&mut self, left: u32, capacity: u64, least: u64, width: u64) {
        if left == 1 {
            if width * (capacity - 1) >= self.best_width {
                self.factors.push(capacity);
                self.offer(width * (capacity - 1));
                self.factors.pop();
            }
            return;
        }
        for factor in (least..=capacity.nth_root(left)).rev() {
            let room = capacity as f64 / factor as f64;
            let rest = match left - 1 {
                1 => room - 1.0,
                rest => (room.powf(1.0 / f64::from(rest)) - 1.0).powi(rest as i32),
            };
            let bound = (width * (factor - 1)) as f64 * rest;
            if bound * (1.0 + 1e-13) < self.best_width as f64 {
                break;
            }
            self.factors.push(factor);
            self.extend(left - 1, capacity / factor, factor, width * (factor - 1));
            self.factors.pop();
        }
    }

    fn offer(&mut self, width: u64) {
        let product = |factors: &[u64]| factors.iter().product::<u64>();
        let preferred = || (product(&self.factors), &self.factors) < (product(&self.best), &self.best);
        if width > self.best_width || (width == self.best_width && preferred()) {
            self.best_width = width;
            self.best.clone_from(&self.factors);
        }
    }
}
