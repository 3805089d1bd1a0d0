//! Array files: one form to write, and the many forms that researchers have to read.
//!
//! ```
//! use nhslr_designs::{Design, file};
//!
//! let pasted = r"\begin{pmatrix} \ast & 1 \\ 1 & \ast \end{pmatrix}";
//! let reading = file::read(pasted, &file::ReadOptions::default())?;
//! let Ok(Design::Pda(pda)) = reading.verdict else { panic!("this is the MN PDA for K = 2") };
//! assert_eq!((pda.users(), pda.stars(), pda.symbols()), (2, 1, 1));
//! # Ok::<(), file::ReadError>(())
//! ```

mod brackets;
mod cell;
mod error;
mod header;
mod latex;
mod plain;
mod read;
mod rows;
mod text;
mod write;

pub use error::{CellProblem, ReadError};
pub use header::is_header;
pub use read::{Kind, ReadOptions, Reading, read};
pub use text::{read_text, read_text_file};
pub use write::{Style, write};

/// The largest array file, in bytes. It holds any array that can be built.
pub const MAX_FILE_BYTES: u64 = 2 << 30;
