//! Arrays as coloured grids.

use nhslr_designs::{Modulus, Nhslr, Pda};
use nhslr_plots::{Grid, Picture, PlotError, Tile};

/// A PDA that comes from Z_v is coloured by orbit class: the column of the rectangle, or the block
/// of the packing, that owns each symbol. Without a modulus each symbol has its own colour.
pub fn pda_picture(pda: &Pda, modulus: Option<Modulus>) -> Result<Picture, PlotError> {
    check_size(pda.packets() * pda.users())?;
    let v = modulus.map(|modulus| modulus.get() as usize);
    let mut grid = pda_grid(pda, v.unwrap_or(1), |_, _, symbol| symbol.to_string());
    grid.band =
        v.and_then(|v| v.try_into().ok()).filter(|band| pda.packets().is_multiple_of(usize::from(*band)));
    Ok(Picture::new(vec![grid]))
}

/// A rectangle, with each column in the colour that its orbits have in the PDA.
pub fn rectangle_picture(rectangle: &Nhslr) -> Result<Picture, PlotError> {
    check_size(rectangle.height() * rectangle.width())?;
    Ok(Picture::new(vec![rectangle_grid(rectangle)]))
}

pub(crate) fn rectangle_grid(rectangle: &Nhslr) -> Grid {
    let tiles = |row: &[u64]| {
        row.iter().enumerate().map(|(column, entry)| Tile::new(entry.to_string(), Some(column))).collect()
    };
    Grid::new(rectangle.rows().map(tiles).collect())
}

/// Symbols come in classes of `class_size`. `text` gets a symbol's class, its place there, and itself.
pub(crate) fn pda_grid(pda: &Pda, class_size: usize, text: impl Fn(usize, usize, u32) -> String) -> Grid {
    let tile = |symbol: u32| {
        let (class, place) = ((symbol as usize - 1) / class_size, (symbol as usize - 1) % class_size);
        Tile::new(text(class, place, symbol), Some(class))
    };
    let row = |packet| {
        (0..pda.users())
            .map(|user| pda.get(packet, user).map_or_else(|| Tile::new("∗", None), tile))
            .collect()
    };
    Grid::new((0..pda.packets()).map(row).collect())
}

fn check_size(cells: usize) -> Result<(), PlotError> {
    if cells > Picture::MAX_TILES { Err(PlotError::TooManyTiles(cells)) } else { Ok(()) }
}
