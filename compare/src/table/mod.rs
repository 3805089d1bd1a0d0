//! One table model, and a small exporter for each format.
//!
//! ```
//! use nhslr_compare::table::{self, Cell, Column, Format};
//!
//! let columns = [Column::text("scheme"), Column::number("load")];
//! let rows = [vec![Cell::Text("=1+1"), Cell::Fraction(3, 7)]];
//! let csv = table::to_string(&columns, &rows[..], Format::Csv, false);
//! assert_eq!(csv, "scheme,load\n'=1+1,0.428571428571\n");
//! ```

mod aligned;
mod cell;
mod csv;
mod json;
mod latex;
mod markdown;
mod verdict;
mod views;
mod writer;

pub use cell::Cell;
pub(crate) use csv::unguard;
pub(crate) use markdown::escape as escape_markdown;
pub use verdict::VerdictRow;
pub use views::{PointRows, RECORD_COLUMNS, SCHEME_COLUMNS, SWEEP_COLUMNS, SchemeRows};
pub use writer::{Writer, to_string};

/// The syntax of a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Aligned text for a terminal.
    Table,
    /// Comma-separated values.
    Csv,
    /// An array of objects.
    Json,
    /// A pipe table.
    Markdown,
    /// A booktabs `tabular`.
    Latex,
}

/// A column's name, and whether it holds text or numbers.
#[derive(Clone, Copy, Debug)]
pub struct Column {
    name: &'static str,
    is_text: bool,
}

impl Column {
    /// A column that is set flush left.
    pub const fn text(name: &'static str) -> Self {
        Self { name, is_text: true }
    }

    /// A column that is set flush right.
    pub const fn number(name: &'static str) -> Self {
        Self { name, is_text: false }
    }
}

/// A run of rows. A [`Writer`] formats several runs in parallel.
pub trait Rows: Sync {
    /// Calls `visit` with the cells of each row in turn.
    fn for_each(&self, visit: &mut dyn FnMut(&[Cell]));
}

impl Rows for [Vec<Cell<'_>>] {
    fn for_each(&self, visit: &mut dyn FnMut(&[Cell])) {
        self.iter().for_each(|row| visit(row));
    }
}

impl<R: Rows + ?Sized> Rows for &R {
    fn for_each(&self, visit: &mut dyn FnMut(&[Cell])) {
        (**self).for_each(visit);
    }
}

/// What an exporter knows of its table.
struct Layout<'a> {
    columns: &'a [Column],
    numbers: cell::NumberStyle,
    /// For aligned text: the width of each column.
    widths: Vec<usize>,
}

/// One format's syntax. Rows are formatted apart from each other, so each starts with `between`,
/// which the writer takes off the first.
struct Exporter {
    header: fn(&Layout, &mut Vec<u8>),
    row: fn(&Layout, &[Cell], &mut Vec<u8>),
    between: &'static str,
    footer: &'static str,
}

/// Writes each item, with `separator` between them.
#[inline(always)]
fn separated<T>(
    out: &mut Vec<u8>,
    separator: &str,
    items: impl IntoIterator<Item = T>,
    mut write: impl FnMut(T, &mut Vec<u8>),
) {
    for (index, item) in items.into_iter().enumerate() {
        if index > 0 {
            out.extend_from_slice(separator.as_bytes());
        }
        write(item, out);
    }
}
