//! Line charts: panels stacked over one x axis, with one legend below them, clear of the data.

mod axis;
mod draw;
mod layout;
mod path;
mod pgfplots;

pub use axis::Axis;

use crate::export::export;
use crate::{Format, Page, PlotError, Style};
use layout::Layout;

/// The points of one series in one panel. Points that are not finite are left out.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Trace {
    /// Points joined in this order. Where they crowd, only some get a marker.
    pub line: Vec<(f64, f64)>,
    /// Points that stand alone.
    pub dots: Vec<(f64, f64)>,
}

impl Trace {
    /// A line, and no dots.
    pub fn line(line: Vec<(f64, f64)>) -> Self {
        Self { line, dots: Vec::new() }
    }

    fn points(&self) -> impl Iterator<Item = (f64, f64)> + Clone {
        self.line.iter().chain(&self.dots).copied().filter(|(x, y)| x.is_finite() && y.is_finite())
    }
}

/// One entry of the legend, and what it stands for.
#[derive(Clone, Debug)]
pub struct Series {
    name: String,
    style: Style,
    traces: Vec<Trace>,
}

impl Series {
    /// `traces` holds one trace for each panel, from the top; it may stop short.
    pub fn new(name: impl Into<String>, style: Style, traces: Vec<Trace>) -> Self {
        Self { name: name.into(), style, traces }
    }

    fn has_line(&self) -> bool {
        self.traces.iter().any(|trace| trace.line.len() > 1)
    }
}

/// A chart.
#[derive(Clone, Debug)]
pub struct Chart {
    x: Axis,
    panels: Vec<Axis>,
    series: Vec<Series>,
}

impl Chart {
    /// An empty chart with one panel for each y axis.
    pub fn new(x: Axis, panels: Vec<Axis>) -> Self {
        Self { x, panels, series: Vec::new() }
    }

    /// Adds a series. Earlier ones are drawn on top of later ones.
    pub fn push(&mut self, series: Series) {
        self.series.push(series);
    }

    /// The bytes of the figure's file.
    pub fn render(&self, page: &Page, format: Format) -> Result<Vec<u8>, PlotError> {
        page.check()?;
        let (layout, mut scene) = Layout::new(self, page)?;
        if format == Format::Tex {
            return Ok(pgfplots::source(self, &layout, page).into_bytes());
        }
        draw::chart(self, &layout, &mut scene);
        export(&scene, format, page.dpi)
    }
}
