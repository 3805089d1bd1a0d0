use rayon::prelude::*;

use crate::error::require;
use crate::size::{self, MAX_PDA_CELLS};
use crate::{BuildError, Violation, verify};

/// The stored form of a star. Symbols are 1..=S.
pub(crate) const STAR: u32 = 0;

/// A (K, F, Z, S) placement delivery array (Definition 1): F rows of packets, K columns of users.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pda {
    users: usize,
    symbols: usize,
    cells: Vec<u32>,
}

impl Pda {
    /// Takes cells row by row, and closes any gaps in the numbering of their symbols.
    pub(crate) fn from_cells(users: usize, cells: Vec<u32>) -> Self {
        Self::with_old_numbers(users, cells).0
    }

    /// [`Self::from_cells`], and the number that each symbol had.
    pub(crate) fn with_old_numbers(users: usize, mut cells: Vec<u32>) -> (Self, Vec<u32>) {
        let symbols = distinct_symbols(&cells);
        renumber(&mut cells, &symbols);
        (Self { users, symbols: symbols.len(), cells }, symbols)
    }

    /// K, the number of columns.
    pub fn users(&self) -> usize {
        self.users
    }

    /// F, the number of rows.
    pub fn packets(&self) -> usize {
        self.cells.len() / self.users
    }

    /// Z, the number of stars in each column.
    pub fn stars(&self) -> usize {
        self.rows().filter(|row| row[0] == STAR).count()
    }

    /// S, the number of distinct symbols.
    pub fn symbols(&self) -> usize {
        self.symbols
    }

    /// The symbol (from 1) at a row and column (from 0), or `None` for a star.
    ///
    /// # Panics
    /// If the cell is outside the array.
    pub fn get(&self, packet: usize, user: usize) -> Option<u32> {
        let cell = self.cells[packet * self.users..][..self.users][user];
        (cell != STAR).then_some(cell)
    }

    /// Checks C1 to C3 afresh, with code that no construction uses.
    pub fn verify(&self) -> Result<(), Violation> {
        verify::pda(self)
    }

    /// The conjugate (K, S, S − F + Z, F) PDA of Lemma 3: rows and symbols trade places.
    pub fn conjugate(&self) -> Result<Self, BuildError> {
        require(self.symbols > 0, "a PDA with at least one symbol")?;
        let (rows, users) = size::shape(self.symbols, self.users, MAX_PDA_CELLS)?;
        let mut cells = size::zeroed(rows * users)?;
        for (row, packet) in self.rows().zip(1..) {
            for (user, &symbol) in row.iter().enumerate().filter(|(_, cell)| **cell != STAR) {
                cells[(symbol as usize - 1) * users + user] = packet;
            }
        }
        Ok(Self::from_cells(users, cells))
    }

    /// The PDA for the first `users` users: the other columns were virtual (Remark 1).
    pub fn keep_users(mut self, users: usize) -> Result<Self, BuildError> {
        require((1..=self.users).contains(&users), "between 1 and K users")?;
        if users == self.users {
            return Ok(self);
        }
        let packets = self.packets();
        for packet in 1..packets {
            let start = packet * self.users;
            self.cells.copy_within(start..start + users, packet * users);
        }
        self.cells.truncate(packets * users);
        Ok(Self::from_cells(users, self.cells))
    }

    pub(crate) fn rows(&self) -> std::slice::ChunksExact<'_, u32> {
        self.cells.chunks_exact(self.users)
    }

    pub(crate) fn cells(&self) -> &[u32] {
        &self.cells
    }
}

/// The distinct symbols of `cells`, ascending.
fn distinct_symbols(cells: &[u32]) -> Vec<u32> {
    let largest = cells.iter().copied().max().unwrap_or(STAR) as usize;
    if largest > cells.len() {
        // A table by symbol would outgrow the array.
        let mut symbols: Vec<u32> = cells.iter().copied().filter(|&cell| cell != STAR).collect();
        symbols.sort_unstable();
        symbols.dedup();
        return symbols;
    }
    let mut used = vec![false; largest + 1];
    for &cell in cells {
        used[cell as usize] = true;
    }
    (1..=largest as u32).filter(|&symbol| used[symbol as usize]).collect()
}

/// Maps the ascending `symbols` onto 1..=S.
fn renumber(cells: &mut [u32], symbols: &[u32]) {
    let largest = symbols.last().map_or(0, |&last| last as usize);
    if largest > cells.len() {
        cells.iter_mut().for_each(|cell| *cell = symbols.partition_point(|symbol| symbol <= cell) as u32);
    } else if largest > symbols.len() {
        let mut numbers = vec![STAR; largest + 1];
        symbols.iter().zip(1..).for_each(|(&symbol, number)| numbers[symbol as usize] = number);
        cells.par_iter_mut().for_each(|cell| *cell = numbers[*cell as usize]);
    }
}
