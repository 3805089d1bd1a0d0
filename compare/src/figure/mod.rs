//! Results as charts and pictures, ready for [`nhslr_plots`] to render.

mod array;
mod records;
mod tradeoff;

pub(crate) use array::{pda_grid, rectangle_grid};
pub use array::{pda_picture, rectangle_picture};
pub use records::records_chart;
pub(crate) use tradeoff::Curve;
pub use tradeoff::{Panels, Tradeoff};
