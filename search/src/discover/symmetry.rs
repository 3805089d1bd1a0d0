//! Symmetries that shrink the search.
//!
//! Multiplying a rectangle by a unit of Z_v and permuting its rows gives a rectangle. Such a map
//! may be asked to fix every column, so that some rows are multiples of others (Construction 2 has
//! this with −1), or to permute the columns, so that one column stands for its whole orbit
//! (Theorem 2 has this with a cycle of the rows). Both kinds can hold at once.

use num_integer::Integer;
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{Rng, RngExt};

/// Sends value x of base row i to `multiplier`·x in base row `rows[i]`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Map {
    pub(super) multiplier: usize,
    pub(super) rows: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Symmetry {
    pub(super) v: usize,
    /// The rows that are searched. Each stands in the rectangle once for each of `copies`.
    pub(super) base_rows: usize,
    /// A group of multipliers, 1 first.
    pub(super) copies: Vec<usize>,
    /// The group that permutes the columns, identity first.
    pub(super) group: Vec<Map>,
}

impl Symmetry {
    pub(super) fn none(v: usize, height: usize) -> Self {
        Self {
            v,
            base_rows: height,
            copies: vec![1],
            group: vec![Map { multiplier: 1, rows: (0..height).collect() }],
        }
    }

    /// A random symmetry for at least `height` rows, with column orbits of at most `max_orbit`.
    pub(super) fn random(v: usize, height: usize, max_orbit: usize, rng: &mut impl Rng) -> Self {
        let copies = if rng.random() { powers(random_unit(v, height, rng), v) } else { vec![1] };
        // One spare row may be dropped; more would waste too much width.
        let copies = if height.next_multiple_of(copies.len()) > height + 1 { vec![1] } else { copies };
        let mut symmetry = Self { copies, ..Self::none(v, 0) };
        symmetry.base_rows = height.div_ceil(symmetry.copies.len());
        symmetry.group = Self::none(v, symmetry.base_rows).group;
        let mut generators = Vec::new();
        for _ in 0..rng.random_range(1..=4) {
            let multiplier = if rng.random_ratio(1, 4) { 1 } else { random_unit(v, max_orbit, rng) };
            generators.push(Map { multiplier, rows: random_cycles(symmetry.base_rows, rng) });
            match symmetry.closure(&generators, max_orbit) {
                Some(group) => symmetry.group = group,
                None => drop(generators.pop()),
            }
            if symmetry.group.len() > 1 && rng.random() {
                break;
            }
        }
        symmetry
    }

    /// The group that `generators` make, unless it has more than `max_size` maps.
    fn closure(&self, generators: &[Map], max_size: usize) -> Option<Vec<Map>> {
        let mut group = vec![self.group[0].clone()];
        let mut next = 0;
        while let Some(map) = group.get(next).cloned() {
            for generator in generators {
                let product = Map {
                    multiplier: map.multiplier * generator.multiplier % self.v,
                    rows: map.rows.iter().map(|&row| generator.rows[row]).collect(),
                };
                if !group.contains(&product) {
                    group.push(product);
                }
            }
            if group.len() > max_size {
                return None;
            }
            next += 1;
        }
        Some(group)
    }

    /// All the columns that one base column stands for.
    pub(super) fn orbit(&self, base: &[usize]) -> impl Iterator<Item = Vec<usize>> {
        self.group.iter().map(move |map| {
            let mut image = vec![0; self.base_rows];
            for (&value, &row) in base.iter().zip(&map.rows) {
                image[row] = value * map.multiplier % self.v;
            }
            image.iter().flat_map(|value| self.copies.iter().map(move |copy| value * copy % self.v)).collect()
        })
    }
}

fn powers(unit: usize, v: usize) -> Vec<usize> {
    std::iter::successors(Some(1), |power| Some(power * unit % v).filter(|&next| next != 1)).collect()
}

/// A unit of order at most `max_order`. Small orders are likelier: they constrain the least.
fn random_unit(v: usize, max_order: usize, rng: &mut impl Rng) -> usize {
    let unit = std::iter::repeat_with(|| rng.random_range(1..v)).find(|unit| unit.gcd(&v) == 1).unwrap_or(1);
    let powers = powers(unit, v);
    let orders: Vec<usize> = (2..=max_order).filter(|&order| powers.len().is_multiple_of(order)).collect();
    match orders.choose_weighted(rng, |order| max_order / order) {
        Ok(order) => powers[powers.len() / order],
        Err(_) => v - 1,
    }
}

/// A permutation with as many cycles of one length as fit.
fn random_cycles(rows: usize, rng: &mut impl Rng) -> Vec<usize> {
    let lengths: Vec<usize> = (1..=rows).filter(|length| rows % length <= 1).collect();
    let length = lengths.choose(rng).copied().unwrap_or(1);
    let mut order: Vec<usize> = (0..rows).collect();
    order.shuffle(rng);
    let mut permutation: Vec<usize> = (0..rows).collect();
    for cycle in order.chunks_exact(length) {
        for (place, &row) in cycle.iter().enumerate() {
            permutation[row] = cycle[(place + 1) % length];
        }
    }
    permutation
}
