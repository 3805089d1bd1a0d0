//! Where the parts of a chart go, in points from the top left.

use super::Chart;
use super::axis::Scale;
use super::path::Visible;
use crate::page::POINTS_PER_INCH;
use crate::scene::{MARGIN, Point, Scene};
use crate::{Page, PlotError, font};

pub(super) const LABEL_SIZE: f64 = 8.0;
pub(super) const TEXT_SIZE: f64 = 7.0;
pub(super) const TEXT_GAP: f64 = 3.0;
pub(super) const LEGEND_LINE: f64 = 9.5;
pub(super) const LEGEND_KEY: f64 = 18.0;
const LEGEND_GAP: f64 = 9.0;
const PANEL_GAP: f64 = 7.0;
const X_AXIS_HEIGHT: f64 = 26.0;
const MIN_PANEL_SIDE: f64 = 30.0;

pub(super) struct Layout {
    pub(super) x: Scale,
    pub(super) left: f64,
    /// The width and height of each panel.
    pub(super) size: Point,
    pub(super) panels: Vec<Panel>,
    pub(super) legend: Legend,
    pub(super) legend_top: f64,
}

pub(super) struct Panel {
    pub(super) y: Scale,
    pub(super) bottom: f64,
    /// One for each series.
    pub(super) traces: Vec<Option<Visible>>,
}

pub(super) struct Legend {
    pub(super) columns: usize,
    pub(super) width: f64,
    height: f64,
    /// For each series: its top left corner within the legend, and the lines of its name.
    pub(super) entries: Vec<(Point, Vec<String>)>,
}

impl Layout {
    /// The layout, and a scene of the right size that holds the title.
    pub(super) fn new(chart: &Chart, page: &Page) -> Result<(Self, Scene), PlotError> {
        let points = |panel: usize| {
            chart
                .series
                .iter()
                .filter_map(move |series| series.traces.get(panel))
                .flat_map(|trace| trace.points())
        };
        let all_points = || (0..chart.panels.len()).flat_map(points);
        all_points().next().ok_or(PlotError::NoData)?;

        let mut scene = Scene::new(page.width * POINTS_PER_INCH, page.title.as_deref());
        let legend = Legend::new(chart, scene.width - 2.0 * MARGIN);
        let (top, count) = (scene.height + TEXT_SIZE / 2.0, chart.panels.len() as f64);
        let fixed = top + (count - 1.0) * PANEL_GAP + X_AXIS_HEIGHT + legend.height + MARGIN;
        let natural = scene.width * if count > 1.0 { 0.46 } else { 0.58 };
        let height = page.height.map_or(natural, |total| (total * POINTS_PER_INCH - fixed) / count);
        scene.height = fixed + count * height;

        // A y axis fits only the points that the x axis shows.
        let shown = chart.x.fit(all_points().map(|point| point.0), 3.0)?;
        let fit = |(panel, axis): (usize, &super::Axis)| {
            let in_view = points(panel).filter(|point| (shown.low..=shown.high).contains(&point.0));
            axis.fit(in_view.map(|point| point.1), height / 16.0)
        };
        let ys: Vec<Scale> = chart.panels.iter().enumerate().map(fit).collect::<Result<_, _>>()?;
        let left =
            MARGIN + 1.3 * LABEL_SIZE + ys.iter().map(widest_tick).fold(0.0, f64::max) + 2.0 * TEXT_GAP;
        let room = scene.width - left - MARGIN;
        let x = chart.x.fit(all_points().map(|point| point.0), room / (1.3 * widest_tick(&shown) + 14.0))?;
        let overhang = |tick: &super::axis::Tick| {
            font::width(&tick.label(), TEXT_SIZE) / 2.0 - room * (1.0 - x.fraction(tick.value))
        };
        let size = (room - x.ticks.last().map_or(0.0, overhang).max(0.0), height);
        if size.0.min(size.1) < MIN_PANEL_SIDE {
            return Err(PlotError::NoRoom);
        }

        let panel = |(index, y): (usize, Scale)| {
            let visible = |series: &super::Series| {
                series.traces.get(index).map(|trace| Visible::new(trace, &x, &y, size))
            };
            Panel {
                traces: chart.series.iter().map(visible).collect(),
                bottom: top + height + index as f64 * (height + PANEL_GAP),
                y,
            }
        };
        let panels = ys.into_iter().enumerate().map(panel).collect();
        let legend_top = scene.height - MARGIN - legend.height;
        Ok((Self { x, left, size, panels, legend, legend_top }, scene))
    }
}

fn widest_tick(scale: &Scale) -> f64 {
    scale.ticks.iter().map(|tick| font::width(&tick.label(), TEXT_SIZE)).fold(0.0, f64::max)
}

impl Legend {
    /// Fills rows from the left, with the fewest rows that fit in `room`.
    fn new(chart: &Chart, room: f64) -> Self {
        const MAX_COLUMNS: usize = 8;
        let key = LEGEND_KEY + TEXT_GAP;
        let names: Vec<Vec<String>> =
            chart.series.iter().map(|series| font::wrap(&series.name, TEXT_SIZE, room - key)).collect();
        let column_widths = |columns: usize| -> Vec<f64> {
            let lines = |column| names.iter().skip(column).step_by(columns).flatten();
            (0..columns)
                .map(|column| {
                    key + lines(column).map(|line| font::width(line, TEXT_SIZE)).fold(0.0, f64::max)
                })
                .collect()
        };
        let total = |widths: &[f64]| widths.iter().map(|width| width + LEGEND_GAP).sum::<f64>();
        let fitting = (1..=names.len().min(MAX_COLUMNS))
            .filter(|&columns| total(&column_widths(columns)) - LEGEND_GAP <= room);
        let columns = fitting.min_by_key(|&columns| names.len().div_ceil(columns)).unwrap_or(1);
        let widths = column_widths(columns);

        let (mut entries, mut height) = (Vec::new(), 0.0);
        for row in names.chunks(columns) {
            entries.extend(
                row.iter()
                    .enumerate()
                    .map(|(column, name)| ((total(&widths[..column]), height), name.clone())),
            );
            height += LEGEND_LINE * row.iter().map(Vec::len).max().unwrap_or(1) as f64;
        }
        Self { columns, width: total(&widths) - LEGEND_GAP, height, entries }
    }
}
