//! Figures read back: their size, their text, and what they do with awkward data.

use nhslr_plots::{Axis, Chart, Format, Grid, Page, Picture, PlotError, Series, Style, Tile, Trace};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn chart(name: &str, y: Axis, points: Vec<(f64, f64)>) -> Chart {
    let mut chart = Chart::new(Axis::linear("Time", "t"), vec![y]);
    chart.push(Series::new(name, Style::nth(1), vec![Trace::line(points)]));
    chart
}

fn simple(name: &str) -> Chart {
    chart(name, Axis::log10("Size", "s"), vec![(0.0, 1.0), (1.0, 20.0)])
}

fn text(bytes: Result<Vec<u8>, PlotError>) -> String {
    String::from_utf8_lossy(&bytes.unwrap()).into_owned()
}

#[test]
fn a_png_has_the_size_and_resolution_asked_for() {
    let mut page = Page::default();
    (page.height, page.dpi) = (Some(2.0), 200);
    let bytes = simple("a").render(&page, Format::Png).unwrap();
    let mut reader = png::Decoder::new(&bytes[..]).read_info().unwrap();
    let info = reader.info();
    assert_eq!((info.width, info.height, info.pixel_dims.unwrap().xppu), (700, 400, 7874));
    let mut pixels = vec![0; reader.output_buffer_size()];
    reader.next_frame(&mut pixels).unwrap();
    let is_dark = |pixel: &[u8]| pixel.iter().all(|&channel| channel < 100);
    assert!(pixels.chunks(3 * 700).any(|row| row[..3 * 30].chunks(3).any(is_dark)), "the y label is drawn");
}

#[test]
fn a_pdf_embeds_its_font_at_column_width() {
    let pdf = text(simple("a").render(&Page::default(), Format::Pdf));
    assert!(pdf.contains("/FontFile2") && pdf.contains("/MediaBox [0 0 252 "));
}

#[test]
fn names_stay_text() {
    let figure = simple("<x> a_b & 50%\u{7}");
    assert!(text(figure.render(&Page::default(), Format::Svg)).contains("&lt;x&gt; a_b &amp; 50% "));
    assert!(
        text(figure.render(&Page::default(), Format::Tex))
            .contains(r"\textless{}x\textgreater{} a\_b \& 50\%")
    );
    assert!(figure.render(&Page::default(), Format::Pdf).is_ok());
    assert_eq!(simple("方案").render(&Page::default(), Format::Pdf), Err(PlotError::MissingGlyph('方')));
}

#[test]
fn impossible_figures_are_refused() {
    let render = |chart: Chart| chart.render(&Page::default(), Format::Svg);
    let linear = || Axis::linear("y", "");
    assert_eq!(render(chart("a", linear(), vec![(f64::NAN, 1.0)])), Err(PlotError::NoData));
    let reversed = linear().limited(Some(2.0), Some(1.0));
    assert_eq!(render(chart("a", reversed, vec![(0.0, 1.0)])), Err(PlotError::Range("y".into())));
    let mut page = Page::default();
    page.width = f64::NAN;
    assert_eq!(simple("a").render(&page, Format::Png), Err(PlotError::PageSize));
}

#[test]
fn a_grid_colours_its_classes_and_shows_its_text() {
    let grid = Grid::new(vec![vec![Tile::new("17", Some(0)), Tile::new("*", None), Tile::new("4", Some(0))]]);
    let svg = text(Picture::new(vec![grid]).render(&Page::default(), Format::Svg));
    assert_eq!((svg.matches("<polygon").count(), svg.matches("<text").count()), (2, 3));
    assert!(svg.contains("\n17\n"));
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_floats_give_a_figure_or_an_error(
        points in prop::collection::vec((prop::num::f64::ANY, prop::num::f64::ANY), 0..4),
        limits: (Option<f64>, Option<f64>),
        is_log: bool,
    ) {
        let axis = if is_log { Axis::log10("y", "") } else { Axis::linear("y", "") };
        if let Ok(svg) = chart("a", axis.limited(limits.0, limits.1), points).render(&Page::default(), Format::Svg) {
            let svg = String::from_utf8(svg).unwrap();
            prop_assert!(!svg.contains("NaN") && !svg.contains("inf"));
        }
    }
}
