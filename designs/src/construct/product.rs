//! Products of rectangles: a row for each pair of rows, a column for each pair of columns.

use super::signed_sums::SignedSums;
use crate::error::require;
use crate::size::{self, Extent, MAX_RESIDUE_CELLS};
use crate::{BuildError, Modulus, Nhslr};

/// The (v₁v₂, g₁g₂, b₁b₂) rectangle with entries v₂·D + E, from `high` = D and `low` = E.
///
/// Reduced mod v₂, a clash would be a clash of E unless it stays within one cell of E, and then
/// it is v₂ times a clash of D. The moduli need not be coprime.
pub fn product(high: &Nhslr, low: &Nhslr) -> Result<Nhslr, BuildError> {
    let v = high.modulus().get().checked_mul(low.modulus().get());
    let v = v.ok_or_else(|| BuildError::Constraint("a modulus below 2^64".to_owned()))?;
    let rows: Vec<&[u64]> = high.rows().collect();
    let high_entry = |row: usize, column: usize| rows[row][column].into();
    combine(Modulus::new(v)?, (high.height(), high.width()), high_entry, low)
}

/// The product of a (w, g, b) rectangle with Construction 2 on `m`, over any odd v ≥ w(P + 1),
/// where P = ∏(m_i + 1). Unlike [`product`], it does not need w to divide v.
///
/// Lift each entry of `low` to the even integer in 0..2w, and add w times the integer matrix AXB.
/// All half-sums are then integers. Take the difference between an entry and another entry or a
/// half-sum of its row. It is not 0, by the argument for [`product`]. Its two parts are below 2w
/// and at most w(P − 1) in size, so it is below v, and is not 0 mod v either.
///
/// With `m` empty, the single row 0..P stands for AXB, with the largest P that v allows.
pub fn stretched_product(modulus: Modulus, m: &[u64], low: &Nhslr) -> Result<Nhslr, BuildError> {
    let sums = SignedSums::new(modulus, m, 1)?;
    let room = modulus.get() / low.modulus().get();
    require(sums.span < room, "v >= w(P + 1)")?;
    if m.is_empty() {
        return combine(modulus, (1, room as usize - 1), |_, column| column as i128, low);
    }
    combine(modulus, (sums.height, sums.width), |row, column| sums.entry(row, column), low)
}

fn combine(
    modulus: Modulus,
    (high_rows, high_columns): (usize, usize),
    high_entry: impl Fn(usize, usize) -> i128,
    low: &Nhslr,
) -> Result<Nhslr, BuildError> {
    let (height, width) = size::shape(
        Extent::product([high_rows as u64, low.height() as u64]),
        Extent::product([high_columns as u64, low.width() as u64]),
        MAX_RESIDUE_CELLS,
    )?;
    let w = i128::from(low.modulus().get());
    // The plain product holds for any lift of E, so both products use the even one.
    let even_lift = |&entry: &u64| i128::from(entry) + w * i128::from(entry % 2);
    let mut cells = Vec::with_capacity(height * width);
    for (row, low_row, column) in itertools::iproduct!(0..high_rows, low.rows(), 0..high_columns) {
        let offset = w * high_entry(row, column);
        cells.extend(low_row.iter().map(|entry| modulus.reduce(offset + even_lift(entry))));
    }
    Ok(Nhslr::from_cells(modulus, width, cells))
}
