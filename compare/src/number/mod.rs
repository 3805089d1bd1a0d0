//! Exact numbers, and their decimal forms.

mod bracket;
pub(crate) mod combinatorics;
mod count;
pub(crate) mod decimal;
pub(crate) mod digits;
mod parse;
mod ratio;

pub use count::Count;
pub use parse::NumberError;
pub use ratio::Ratio;
