//! A laid-out chart as pgfplots source, with the same ticks, markers and size as the other formats.

use super::axis::Scale;
use super::draw::{LINE_WIDTH, MARKER_LINE_WIDTH};
use super::layout::{Layout, Panel};
use super::{Chart, Series};
use crate::scene::Point;
use crate::{Page, Style, escape_latex};

pub(super) fn source(chart: &Chart, layout: &Layout, page: &Page) -> String {
    let mut lines = vec![
        r"% Needs \usepackage{pgfplots}. A logarithmic axis holds the log10 of its values.".to_owned(),
        r"\begin{tikzpicture}[font=\footnotesize]".to_owned(),
        r"\pgfplotsset{compat=1.16}".to_owned(),
    ];
    lines.extend(chart.series.iter().enumerate().flat_map(|(index, series)| declare(index, series.style)));
    for (index, panel) in layout.panels.iter().enumerate() {
        lines
            .push(format!("\\begin{{axis}}[\n  {}]", axis_options(chart, layout, page, index).join(",\n  ")));
        if index + 1 == layout.panels.len() {
            lines.extend(chart.series.iter().enumerate().map(legend_entry));
        }
        lines.extend(plots(layout, panel));
        lines.push(r"\end{axis}".to_owned());
    }
    lines.join("\n") + "\n\\end{tikzpicture}%\n"
}

/// The styles `line N` and `dots N` of series N, and its marker.
fn declare(index: usize, style: Style) -> Vec<String> {
    let colour = style.colour.to_latex();
    let dashes: Vec<String> =
        style.dashes.chunks(2).map(|pair| format!("on {}pt off {}pt", pair[0], pair[1])).collect();
    let dashes =
        if dashes.is_empty() { "solid".to_owned() } else { format!("dash pattern={}", dashes.join(" ")) };
    let mut lines = vec![format!(
        r"\pgfplotsset{{line {index}/.style={{color={colour}, line width={LINE_WIDTH}pt, line join=round, {dashes}}}}}"
    )];
    let mut mark = "mark=none".to_owned();
    if let Some(marker) = style.marker {
        let step = |(place, (x, y)): (usize, Point)| {
            format!(
                r"\pgfpath{}to{{\pgfqpoint{{{x:.2}pt}}{{{y:.2}pt}}}}",
                if place == 0 { "move" } else { "line" }
            )
        };
        let path: String = marker.outline().into_iter().enumerate().map(step).collect();
        let paint = if marker.is_filled() { "fillstroke" } else { "stroke" };
        lines.push(format!(
            r"\pgfdeclareplotmark{{shape{}}}{{{path}\pgfpathclose\pgfusepathq{paint}}}",
            marker.0
        ));
        mark = format!(
            "mark=shape{}, mark options={{solid, line width={MARKER_LINE_WIDTH}pt, line join=round}}",
            marker.0
        );
    }
    lines.push(format!(r"\pgfplotsset{{dots {index}/.style={{color={colour}, {mark}}}}}"));
    lines
}

fn axis_options(chart: &Chart, layout: &Layout, page: &Page, index: usize) -> Vec<String> {
    let (panel, is_last) = (&layout.panels[index], index + 1 == layout.panels.len());
    let (width, height) = layout.size;
    let mut options = vec![
        format!(
            "scale only axis, width={width:.1}pt, height={height:.1}pt, at={{(0pt,{:.1}pt)}}",
            -panel.bottom
        ),
        "grid=major, major grid style={black!12}, tick pos=left, scaled ticks=false, clip mode=individual"
            .to_owned(),
        r"tick label style={font=\scriptsize}".to_owned(),
        scale_options('x', &layout.x, is_last),
        scale_options('y', &panel.y, true),
        format!("ylabel={{{}}}", chart.panels[index].latex_label()),
        format!(
            "ylabel style={{at={{(0,0.5)}}, xshift=0pt, yshift={:.1}pt, anchor=north, inner sep=0pt}}",
            layout.left - 3.0
        ),
    ];
    if let Some(title) = page.title.as_ref().filter(|_| index == 0) {
        options.push(format!(
            "title={{{}}}, title style={{text width={:.1}pt, align=center, yshift=-4pt}}",
            escape_latex(title),
            width - 8.0
        ));
    }
    if is_last {
        let centre = (width / 2.0).min(width - layout.legend.width / 2.0) / width;
        options.push(format!("xlabel={{{}}}", chart.x.latex_label()));
        options.push(format!("legend columns={}, legend cell align=left", layout.legend.columns));
        options.push(format!(r"legend style={{at={{({centre:.3},0)}}, anchor=north, yshift=-28pt, draw=none, font=\scriptsize, inner sep=0pt, column sep=2pt}}"));
    }
    options
}

fn scale_options(axis: char, scale: &Scale, is_labelled: bool) -> String {
    let ticks: Vec<String> = scale.ticks.iter().map(|tick| number(tick.value)).collect();
    let minor: Vec<String> = scale.minor_ticks.iter().map(|&tick| number(tick)).collect();
    let labels: Vec<String> = scale
        .ticks
        .iter()
        .filter(|_| is_labelled)
        .map(|tick| format!("{{{}}}", tick.latex_label()))
        .collect();
    let (low, high) = (number(scale.low), number(scale.high));
    let (ticks, minor, labels) = (ticks.join(","), minor.join(","), labels.join(","));
    format!(
        "{axis}min={low}, {axis}max={high}, {axis}tick={{{ticks}}}, minor {axis}tick={{{minor}}}, {axis}ticklabels={{{labels}}}"
    )
}

fn legend_entry((index, series): (usize, &Series)) -> String {
    let line = if series.has_line() { format!("line {index}") } else { "only marks".to_owned() };
    format!(r"\addlegendimage{{{line}, dots {index}}}\addlegendentry{{{}}}", escape_latex(&series.name))
}

fn plots(layout: &Layout, panel: &Panel) -> Vec<String> {
    let plot = |style: String, points: &[Point]| {
        let pair = |&(x, y): &Point| {
            format!(
                "({},{})",
                number(layout.x.value(x / layout.size.0)),
                number(panel.y.value(y / layout.size.1))
            )
        };
        // TeX reads lines of limited length.
        let rows: Vec<String> = points.chunks(6).map(|row| row.iter().map(pair).collect()).collect();
        format!("\\addplot[{style}, forget plot] coordinates {{\n{}}};", rows.join("\n"))
    };
    let mut plots = Vec::new();
    for (index, trace) in panel.traces.iter().enumerate().rev() {
        let Some(trace) = trace else { continue };
        plots.extend(trace.lines.iter().map(|line| plot(format!("line {index}"), line)));
        plots.extend(
            (!trace.markers.is_empty()).then(|| plot(format!("dots {index}, only marks"), &trace.markers)),
        );
    }
    plots
}

/// Ten significant digits, without trailing zeros.
fn number(value: f64) -> String {
    let rounded: f64 = format!("{value:.9e}").parse().unwrap_or(value);
    if (1e-4..1e4).contains(&rounded.abs()) || rounded == 0.0 {
        format!("{rounded}")
    } else {
        format!("{rounded:e}")
    }
}
