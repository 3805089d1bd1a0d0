//! The two rectangles that exist for free. They matter as factors in a product.

use crate::size::{self, MAX_RESIDUE_CELLS};
use crate::{BuildError, Modulus, Nhslr};

/// The (v, 1, v) rectangle: one row has no half-sums to avoid.
pub fn row(modulus: Modulus) -> Result<Nhslr, BuildError> {
    all_residues(modulus, modulus.get())
}

/// The (v, v, 1) rectangle: the half-sum of two different residues is neither of them.
pub fn column(modulus: Modulus) -> Result<Nhslr, BuildError> {
    all_residues(modulus, 1)
}

fn all_residues(modulus: Modulus, width: u64) -> Result<Nhslr, BuildError> {
    let (_, width) = size::shape(modulus.get() / width, width, MAX_RESIDUE_CELLS)?;
    Ok(Nhslr::from_cells(modulus, width, (0..modulus.get()).collect()))
}
