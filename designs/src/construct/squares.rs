//! Construction 1 and Lemma 2: cyclic Latin squares, kept on some orbits and starred elsewhere.

use crate::size::{self, Extent, MAX_PDA_CELLS};
use crate::{BuildError, Modulus, Pda};

/// Stacks one v × v square for each item of `squares`, which lists that square's orbits by class.
/// Cell (f, k) holds the pair (f + k mod v, j) where k − f is an orbit of class j.
pub(crate) fn stack_squares<'a>(
    modulus: Modulus,
    squares: &[impl Iterator<Item = &'a [u64]> + Clone],
) -> Result<Pda, BuildError> {
    let height = Extent::product([modulus.get(), squares.len() as u64]);
    let (rows, v) = size::shape(height, modulus.get(), MAX_PDA_CELLS)?;
    let mut cells = size::zeroed(rows * v)?;
    let wrap = |sum: usize| if sum >= v { sum - v } else { sum };
    for (square, classes) in cells.chunks_exact_mut(v * v).zip(squares) {
        for (f, row) in square.chunks_exact_mut(v).enumerate() {
            for (class, orbits) in classes.clone().enumerate() {
                for &orbit in orbits {
                    let k = wrap(f + orbit as usize);
                    row[k] = (class * v + wrap(f + k) + 1) as u32;
                }
            }
        }
    }
    Ok(Pda::from_cells(v, cells))
}
