//! What a LaTeX figure needs, and a picture as LaTeX source.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use nhslr_tables::latex_needs;

use crate::scene::{Anchor, Point, Scene, Shape};
use crate::{Colour, escape_latex};

const ALSO_NEEDS: &str = "% Also needs ";
const MORE_MEMORY: &str = "LuaLaTeX, since it may be too large for the memory of pdfLaTeX";
/// Of pdfTeX's five million words, LaTeX and pgfplots take nearly two, and the document needs some.
const MAX_WORDS: usize = 2_400_000;
/// As measured, with the copy that LaTeX makes of a page.
const WORDS_FOR_A_RULE: usize = 22;
const WORDS_FOR_A_LABEL: usize = 70;

/// By colour: opposite corners of rectangles, and how far each reaches past them.
type Layer = BTreeMap<Colour, Vec<([Point; 2], f64)>>;

/// What the source of a figure says that it needs beyond pdfLaTeX and its usual package.
pub fn unusual_latex_needs(source: &[u8]) -> impl Iterator<Item = &str> {
    let comments = source.split(|&byte| byte == b'\n').take_while(|line| line.starts_with(b"%"));
    comments.filter_map(|line| str::from_utf8(line).ok()?.strip_prefix(ALSO_NEEDS)?.strip_suffix('.'))
}

/// `body`, which takes about so many `words` of TeX's memory, under comments that say what it needs.
/// Escaping leaves a character that pdfLaTeX lacks as it is, so the body itself tells.
pub(crate) fn with_needs(package: &str, words: usize, body: &str) -> String {
    let unusual: BTreeSet<&str> =
        latex_needs(body).chain((words > MAX_WORDS).then_some(MORE_MEMORY)).collect();
    let comments: String = unusual.iter().map(|need| format!("{ALSO_NEEDS}{need}.\n")).collect();
    format!("% Needs \\usepackage{{{package}}}.\n{comments}{body}")
}

/// A scene of upright rectangles, rules and centred text as one box. A TikZ path for each would
/// take ten times the memory.
pub(crate) fn boxes(scene: &Scene) -> String {
    // A change of colour is costly too. Fills do not overlap, so they are grouped by colour.
    let (mut fills, mut lines, mut labels) = (Layer::new(), Layer::new(), Vec::new());
    for shape in &scene.shapes {
        match shape {
            Shape::Fill(corners, colour) => {
                fills.entry(*colour).or_default().push(([corners[0], corners[2]], 0.0));
            }
            Shape::Line(points, colour, width) => {
                let segments = points.array_windows().map(|&ends| (ends, width / 2.0));
                lines.entry(*colour).or_default().extend(segments);
            }
            Shape::Text(text, at, size, anchor) => {
                assert!(*anchor == Anchor::Middle);
                labels.push((text, at, size));
            }
        }
    }
    let rules: usize = fills.values().chain(lines.values()).map(Vec::len).sum();
    let words = WORDS_FOR_A_RULE * rules + WORDS_FOR_A_LABEL * labels.len();

    let mut body = format!(
        r"\leavevmode\vbox to {height:.2}bp{{\hbox to {width:.2}bp{{%
\def\Rule#1,#2,#3,#4;{{\kern#1bp\vrule width#2bp height-#3bp depth#4bp\relax}}%
\def\Text#1,#2;#3{{\kern#1bp\lower#2bp\hbox to 0pt{{\hss#3\hss}}}}%
",
        height = scene.height,
        width = scene.width
    );
    // Each item moves on from the last. Places are rounded first, so that errors do not add up.
    let mut cursor = 0.0;
    let mut move_to = |x: f64| {
        let x = (100.0 * x).round() / 100.0;
        x - std::mem::replace(&mut cursor, x)
    };
    // Writing to a string cannot fail.
    for (Colour(red, green, blue), rules) in fills.into_iter().chain(lines) {
        let _ = writeln!(body, r"{{\color[RGB]{{{red},{green},{blue}}}%");
        for ([a, b], reach) in rules {
            let (skip, width) = (move_to(a.0.min(b.0) - reach), move_to(a.0.max(b.0) + reach));
            let (top, bottom) = (a.1.min(b.1) - reach, a.1.max(b.1) + reach);
            let _ = writeln!(body, r"\Rule{skip:.2},{width:.2},{top:.2},{bottom:.2};%");
        }
        body += "}%\n";
    }
    for run in labels.chunk_by(|a, b| a.2 == b.2) {
        let _ = writeln!(body, r"\fontsize{{{0:.1}}}{{{0:.1}}}\selectfont", run[0].2);
        for &(text, &(x, y), size) in run {
            let _ =
                writeln!(body, r"\Text{:.2},{:.2};{{{}}}%", move_to(x), y + 0.25 * size, escape_latex(text));
        }
    }
    with_needs("xcolor", words, &(body + "\\hss}\\vss}%\n"))
}
