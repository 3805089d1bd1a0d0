//! A user's own points, from a CSV file as a person or a spreadsheet saved it.
//!
//! ```
//! let text = "My results\n\nScheme;K;M/N;R;F\nmine;75;0,4;3/7;3,56E+09\n";
//! let points = nhslr_compare::user_file::read(text)?;
//! assert_eq!(points[0].memory_ratio().to_string(), "2/5");
//! # Ok::<(), nhslr_compare::user_file::UserFileError>(())
//! ```

mod header;
mod locale;
mod rows;

pub use rows::read;

/// The largest file, in bytes.
pub const MAX_FILE_BYTES: u64 = 256 << 20;
/// The most rows.
pub const MAX_ROWS: usize = 2_000_000;

/// Why a file gives no points. Lines and columns count from 1.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum UserFileError {
    /// No line names all the needed columns.
    #[error(
        "the header lacks {0}; it needs the columns scheme, K, memory_ratio (or M/N), load (or R) and subpacketization (or F)"
    )]
    MissingColumns(String),
    /// There is only a header.
    #[error("there are no rows under the header")]
    Empty,
    /// Past [`MAX_ROWS`].
    #[error("the file is past the limit of {MAX_ROWS} rows; keep the rows that you need")]
    TooManyRows,
    /// A cell is wrong or ambiguous.
    #[error("line {line}, column {column}: {problem}")]
    Cell {
        /// Where its row starts.
        line: usize,
        /// Its place in the row.
        column: usize,
        /// What is wrong, and the way out.
        problem: String,
    },
}

fn records(text: &str, separator: u8) -> impl Iterator<Item = csv::StringRecord> {
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(separator).has_headers(false).flexible(true).trim(csv::Trim::All);
    // Text in memory with rows of any length cannot give an error.
    builder.from_reader(text.as_bytes()).into_records().flatten()
}
