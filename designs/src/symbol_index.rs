use crate::Pda;
use crate::pda::STAR;

/// The cells of each symbol of an array, gathered by one counting sort.
pub(crate) struct SymbolIndex {
    users: u32,
    /// Symbol s owns `cells[ends[s - 1]..ends[s]]`.
    ends: Vec<u32>,
    cells: Vec<u32>,
}

impl SymbolIndex {
    pub(crate) fn new(pda: &Pda) -> Self {
        let mut ends = vec![0u32; pda.symbols() + 1];
        for &symbol in pda.cells().iter().filter(|&&cell| cell != STAR) {
            ends[symbol as usize] += 1;
        }
        // Counts become starts, and filling moves each start to its end.
        let mut total = 0;
        for end in &mut ends {
            total += std::mem::replace(end, total);
        }
        let mut cells = vec![0; total as usize];
        for (&symbol, cell) in pda.cells().iter().zip(0..).filter(|(cell, _)| **cell != STAR) {
            let end = &mut ends[symbol as usize];
            cells[*end as usize] = cell;
            *end += 1;
        }
        Self { users: pda.users() as u32, ends, cells }
    }

    /// The (row, column) pairs that hold `symbol`, in reading order.
    pub(crate) fn cells(&self, symbol: usize) -> impl Iterator<Item = (usize, usize)> {
        self.cells[self.ends[symbol - 1] as usize..self.ends[symbol] as usize]
            .iter()
            .map(|cell| ((cell / self.users) as usize, (cell % self.users) as usize))
    }
}
