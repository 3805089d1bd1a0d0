//! Figures 2 and 3: Example 1's rectangle on its way to a PDA, and the cells of one symbol.

use std::num::NonZeroUsize;

use nhslr_designs::{Modulus, Nhslr, Pda};
use nhslr_plots::{Grid, Page, Picture, Tile};

use super::{Failure, File, images};
use crate::figure::{pda_grid, rectangle_grid};

const V: usize = 7;
/// The pair (c, j) = (1, 1), which Figure 3 follows.
const FOLLOWED_SYMBOL: u32 = 2;
/// IEEEtran's `\textwidth` in inches.
const TWO_COLUMNS_WIDE: f64 = 516.0 / 72.27;

pub(super) const EXAMPLE_ONE: [[u64; 4]; 3] = [[1, 2, 3, 4], [2, 1, 4, 6], [4, 5, 2, 1]];

pub(super) fn example_one() -> Result<Nhslr, Failure> {
    Ok(Nhslr::new(Modulus::new(V as u64)?, &EXAMPLE_ONE)?)
}

/// The (row, column) pairs, from 0, of the symbol that Figure 3 follows.
pub(super) fn followed_cells(pda: &Pda) -> Vec<(usize, usize)> {
    itertools::iproduct!(0..pda.packets(), 0..pda.users())
        .filter(|&(f, k)| pda.get(f, k) == Some(FOLLOWED_SYMBOL))
        .collect()
}

pub(super) fn all() -> Result<Vec<File>, Failure> {
    let rectangle = example_one()?;
    let pda = rectangle.to_pda()?;
    let mut wide = Page::default();
    wide.width = TWO_COLUMNS_WIDE;
    let (steps, subarray) = (steps(&rectangle, &pda), subarray(&pda));
    Ok([
        images("fig2", &|format| steps.render(&wide, format))?,
        images("fig3", &|format| subarray.render(&Page::default(), format))?,
    ]
    .concat())
}

fn captioned(mut grid: Grid, caption: &str, band: usize) -> Grid {
    (grid.caption, grid.band) = (caption.to_owned(), NonZeroUsize::new(band));
    grid
}

fn steps(rectangle: &Nhslr, pda: &Pda) -> Picture {
    let latin_row = |f: usize| (0..V).map(|k| Tile::new(((f + k) % V).to_string(), None)).collect();
    let plain = || pda_grid(pda, V, |_, sum, _| sum.to_string());
    let subscripted = pda_grid(pda, V, |class, sum, _| format!("{sum}{}", ['₁', '₂', '₃', '₄'][class]));
    Picture::new(vec![
        captioned(rectangle_grid(rectangle), "The (7,3,4) NHSLR D", 0),
        captioned(
            Grid::new((0..pda.packets()).map(latin_row).collect()),
            "Step 1: three copies of the Latin square",
            V,
        ),
        captioned(plain(), "Step 2.1: square i keeps the orbits in row i of D", V),
        captioned(plain(), "Step 2.2: the squares stacked into Q", 0),
        captioned(subscripted, "Step 3: subscripts give the (7,21,9,28) PDA", 0),
    ])
}

/// The subarray twice: its entries, and the orbit k − f that each cell lies in.
fn subarray(pda: &Pda) -> Picture {
    let (rows, columns): (Vec<usize>, Vec<usize>) = followed_cells(pda).into_iter().unzip();
    let grid = |caption, text: &dyn Fn(usize, usize) -> String| {
        let tile = |f, k| Tile::new(text(f, k), pda.get(f, k).map(|_| 0));
        let mut grid =
            Grid::new(rows.iter().map(|&f| columns.iter().map(|&k| tile(f, k)).collect()).collect());
        grid.row_labels = rows.iter().map(usize::to_string).collect();
        grid.column_labels = columns.iter().map(usize::to_string).collect();
        captioned(grid, caption, 0)
    };
    Picture::new(vec![
        grid("Rows f and columns k of Q that hold the red 1", &|f, k| {
            pda.get(f, k).map_or("∗".to_owned(), |_| ((f + k) % V).to_string())
        }),
        grid("Their orbits k − f: each star lies on a half-sum", &|f, k| ((k + V - f % V) % V).to_string()),
    ])
}
