//! The definitions as checks. Nothing here is shared with the constructions.

mod placement;
mod residues;
mod violation;

pub(crate) use placement::pda;
pub(crate) use residues::{flatten, packing, rectangle};
pub use violation::{Position, Violation};
