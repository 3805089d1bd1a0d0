//! Designs whose entries are Σ ±c_i·x_i, with c_i in 1..=m_i and mixed-radix weights x_i.

use crate::error::require;
use crate::size::{self, Extent, MAX_RESIDUE_CELLS};
use crate::{BuildError, Modulus, Nhsdp, Nhslr};

/// The integer matrix AXB: a row for each choice of signs, a column for each choice of c.
pub(super) struct SignedSums<'a> {
    m: &'a [u64],
    weights: Vec<i128>,
    /// The product of all the radices.
    pub(super) span: u64,
    pub(super) height: usize,
    pub(super) width: usize,
}

impl<'a> SignedSums<'a> {
    /// Digit i has radix `spacing`·m_i + 1, and the radices must multiply to at most v.
    pub(super) fn new(modulus: Modulus, m: &'a [u64], spacing: u64) -> Result<Self, BuildError> {
        require(!m.contains(&0), "every m_i >= 1")?;
        let mut weights = Vec::new();
        let mut span = 1u64;
        for &size in m {
            weights.push(span.into());
            let radix = size.checked_mul(spacing).and_then(|r| r.checked_add(1));
            let next = radix.and_then(|r| r.checked_mul(span)).filter(|&s| s <= modulus.get());
            span = next.ok_or_else(|| {
                let factor = if spacing == 1 { "m_i + 1" } else { "2m_i + 1" };
                BuildError::Constraint(format!("v >= the product of the ({factor})"))
            })?;
        }
        let (height, width) = size::shape(
            Extent::power(2, m.len() as u64),
            Extent::product(m.iter().copied()),
            MAX_RESIDUE_CELLS,
        )?;
        Ok(Self { m, weights, span, height, width })
    }

    /// Rows and columns are in lexicographic order with −1 before 1, as in Example 2.
    pub(super) fn entry(&self, row: usize, column: usize) -> i128 {
        let (mut signs, mut digits, mut sum) = (row, column as u64, 0);
        for (size, weight) in self.m.iter().zip(&self.weights).rev() {
            let term = i128::from(digits % size + 1) * weight;
            sum += if signs % 2 == 1 { term } else { -term };
            signs /= 2;
            digits /= size;
        }
        sum
    }
}

/// Construction 2: the (v, 2^n, ∏m_i) rectangle D = AXB, for any odd v ≥ ∏(m_i + 1).
pub fn rectangle(modulus: Modulus, m: &[u64]) -> Result<Nhslr, BuildError> {
    let sums = SignedSums::new(modulus, m, 1)?;
    let cells = itertools::iproduct!(0..sums.height, 0..sums.width)
        .map(|(row, column)| modulus.reduce(sums.entry(row, column)));
    Ok(Nhslr::from_cells(modulus, sums.width, cells.collect()))
}

/// CWWC's (v, 2^n, ∏m_i) packing, for any odd v ≥ ∏(2m_i + 1).
pub fn packing(modulus: Modulus, m: &[u64]) -> Result<Nhsdp, BuildError> {
    let sums = SignedSums::new(modulus, m, 2)?;
    let cells = itertools::iproduct!(0..sums.width, 0..sums.height)
        .map(|(block, signs)| modulus.reduce(sums.entry(signs, block)));
    Ok(Nhsdp::from_cells(modulus, sums.height, cells.collect()))
}
