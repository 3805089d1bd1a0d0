//! Collects cells into rows of one length, whatever syntax they came in.

use super::cell::{Cell, CellReader, excerpt};
use super::{CellProblem, ReadError};

/// Turns a cell into its stored form, or says what is wrong with it.
pub(super) trait Store<T>: Fn(Cell) -> Result<T, CellProblem> {}
impl<T, F: Fn(Cell) -> Result<T, CellProblem>> Store<T> for F {}

/// Receives cells in reading order.
pub(super) trait Sink {
    fn reader(&self) -> CellReader<'_>;
    fn push(&mut self, cell: Cell, line: usize) -> Result<(), ReadError>;
    /// The error for the next cell of the current row.
    fn refuse(&self, line: usize, problem: CellProblem) -> ReadError;
    /// Does nothing after an empty row.
    fn end_row(&mut self, line: usize) -> Result<(), ReadError>;

    fn push_token(&mut self, token: &str, line: usize) -> Result<(), ReadError> {
        match self.reader().read(token) {
            Some(cell) => self.push(cell, line),
            None if token.trim().is_empty() => Err(self.refuse(line, CellProblem::Blank)),
            None => Err(self.refuse(line, CellProblem::Text(excerpt(token.trim())))),
        }
    }
}

pub(super) struct Rows<'a, T, S> {
    reader: CellReader<'a>,
    store: S,
    limit: usize,
    row_start: usize,
    width: Option<usize>,
    cells: Vec<T>,
}

impl<'a, T, S: Store<T>> Rows<'a, T, S> {
    pub(super) fn new(reader: CellReader<'a>, limit: usize, store: S) -> Self {
        Self { reader, store, limit, row_start: 0, width: None, cells: Vec::new() }
    }

    /// The row length and all the cells.
    pub(super) fn finish(self) -> Result<(usize, Vec<T>), ReadError> {
        Ok((self.width.ok_or(ReadError::Empty)?, self.cells))
    }
}

impl<T, S: Store<T>> Sink for Rows<'_, T, S> {
    fn reader(&self) -> CellReader<'_> {
        self.reader
    }

    #[inline]
    fn push(&mut self, cell: Cell, line: usize) -> Result<(), ReadError> {
        if self.cells.len() == self.limit {
            return Err(ReadError::TooLarge { limit: self.limit as u64, unit: "cells" });
        }
        let stored = (self.store)(cell).map_err(|problem| self.refuse(line, problem))?;
        self.cells.try_reserve(1).map_err(std::io::Error::from)?;
        self.cells.push(stored);
        Ok(())
    }

    fn refuse(&self, line: usize, problem: CellProblem) -> ReadError {
        ReadError::Cell { line, cell: self.cells.len() - self.row_start + 1, problem }
    }

    fn end_row(&mut self, line: usize) -> Result<(), ReadError> {
        let cells = self.cells.len() - self.row_start;
        self.row_start = self.cells.len();
        if cells == 0 {
            return Ok(());
        }
        let expected = *self.width.get_or_insert(cells);
        if cells == expected { Ok(()) } else { Err(ReadError::Ragged { line, cells, expected }) }
    }
}
