//! Constructions. Each refuses an array past the size limit before it allocates.

mod hamming;
mod lines;
mod product;
mod signed_sums;
mod squares;
mod subset_rank;
mod subsets;

pub use hamming::wccls;
pub use lines::{column, row};
pub use product::{product, stretched_product};
pub use signed_sums::{packing, rectangle};
pub(crate) use squares::stack_squares;
pub use subsets::{mn, ytcc};
