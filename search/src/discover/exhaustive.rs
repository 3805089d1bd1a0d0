//! Complete search for tiny v, cell by cell down the columns.
//!
//! Shifting, scaling by a unit and permuting rows or columns all keep a rectangle a rectangle. So
//! the first column may be taken as 0, then a divisor of v, then ascending; and the first row as
//! ascending. A row of width b has room for only v − b different half-sums, which is the main cut.

use std::sync::atomic::{AtomicBool, Ordering};

use itertools::Itertools;
use nhslr_designs::Nhslr;
use rayon::prelude::*;

use super::{DiscoverError, MAX_EXHAUSTIVE_V, Outcome, check_within, verified};

/// Finds the widest rectangle with the v and g of `start`, and proves that none is wider.
/// If `stop` is set first, the outcome has the best so far and no proof.
pub fn exhaust(start: &Nhslr, stop: &AtomicBool) -> Result<Outcome, DiscoverError> {
    let (v, height) = (start.modulus().get() as usize, start.height());
    check_within(v as u64, height as u64, MAX_EXHAUSTIVE_V)?;
    let mut rectangle = start.clone();
    while let Some(columns) = find(v, height, rectangle.width() + 1, stop) {
        rectangle = verified(start.modulus(), columns)?;
    }
    Ok(Outcome { rectangle, is_optimal: !stop.load(Ordering::Relaxed), moves: 0 })
}

fn find(v: usize, height: usize, width: usize, stop: &AtomicBool) -> Option<Vec<Vec<usize>>> {
    let first_columns: Vec<Vec<usize>> = (1..v)
        .filter(|&divisor| v.is_multiple_of(divisor))
        .flat_map(|divisor| {
            let rest = (1..v).filter(move |&value| value != divisor).combinations(height - 2);
            rest.map(move |rest| [vec![0, divisor], rest].concat())
        })
        .collect();
    first_columns.into_par_iter().with_max_len(1).find_map_first(|first_column| {
        let half_sum_bits = (0..2 * v).map(|sum| 1 << (sum * v.div_ceil(2) % v)).collect();
        let mut search = Search { v, height, width, half_sum_bits, cells: Vec::new(), stop };
        let mut sets = Sets::default();
        for value in first_column {
            sets = search.place(sets, value)?;
            search.cells.push(value);
        }
        search.complete(sets).then(|| search.cells.chunks(height).map(<[usize]>::to_vec).collect())
    })
}

/// Each row's entries and half-sums, a bit for each residue.
#[derive(Clone, Copy, Default)]
struct Sets {
    entries: [u32; MAX_EXHAUSTIVE_V as usize],
    half_sums: [u32; MAX_EXHAUSTIVE_V as usize],
}

struct Search<'a> {
    v: usize,
    height: usize,
    width: usize,
    /// The half-sum of x and y as a bit, at x + y.
    half_sum_bits: Vec<u32>,
    /// The cells so far, column by column.
    cells: Vec<usize>,
    stop: &'a AtomicBool,
}

impl Search<'_> {
    fn complete(&mut self, sets: Sets) -> bool {
        let (column, row) = (self.cells.len() / self.height, self.cells.len() % self.height);
        if column == self.width {
            return true;
        }
        let mut free = !(sets.entries[row] | sets.half_sums[row]) & ((1 << self.v) - 1);
        let mut still_needed = 1;
        if row == 0 {
            free &= u32::MAX << self.cells[self.cells.len() - self.height];
            still_needed = (self.width - column) as u32;
        }
        while free.count_ones() >= still_needed && !self.stop.load(Ordering::Relaxed) {
            let value = free.trailing_zeros() as usize;
            free &= free - 1;
            if let Some(sets) = self.place(sets, value) {
                self.cells.push(value);
                if self.complete(sets) {
                    return true;
                }
                self.cells.pop();
            }
        }
        false
    }

    /// The sets after `value` fills the next cell, unless that rules out a rectangle.
    fn place(&self, mut sets: Sets, value: usize) -> Option<Sets> {
        let row = self.cells.len() % self.height;
        sets.entries[row] |= 1 << value;
        for (other, above) in self.cells[self.cells.len() - row..].iter().enumerate() {
            let half_sum = self.half_sum_bits[value + above];
            for row in [row, other] {
                sets.half_sums[row] |= half_sum;
                if sets.entries[row] & half_sum != 0
                    || sets.half_sums[row].count_ones() as usize + self.width > self.v
                {
                    return None;
                }
            }
        }
        Some(sets)
    }
}
