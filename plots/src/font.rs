//! The built-in font, and the measures of text set in it.

use std::sync::{Arc, LazyLock};

use resvg::usvg::fontdb::{Database, Source};
use ttf_parser::Face;

/// Verdana has nearly the same widths, for viewers of an SVG who lack the font.
pub(crate) const FAMILY: &str = "DejaVu Sans, Verdana, sans-serif";

static FACE: LazyLock<Face<'static>> =
    LazyLock::new(|| Face::parse(dejavu::sans::regular(), 0).expect("the built-in font is valid"));

pub(crate) static DATABASE: LazyLock<Arc<Database>> = LazyLock::new(|| {
    let mut database = Database::new();
    database.load_font_source(Source::Binary(Arc::new(dejavu::sans::regular())));
    Arc::new(database)
});

pub(crate) fn has_glyph(c: char) -> bool {
    FACE.glyph_index(c).is_some()
}

pub(crate) fn width(text: &str, size: f64) -> f64 {
    let em = FACE.units_per_em();
    let advance = |c| FACE.glyph_index(c).and_then(|glyph| FACE.glyph_hor_advance(glyph)).unwrap_or(em);
    text.chars().map(|c| f64::from(advance(c))).sum::<f64>() * size / f64::from(em)
}

/// Breaks `text` at spaces into lines of at most `room`. A longer word is broken too.
pub(crate) fn wrap(text: &str, size: f64, room: f64) -> Vec<String> {
    let mut lines = Vec::new();
    let mut line = String::new();
    for c in text.trim().chars() {
        if width(&format!("{line}{c}"), size) > room && !line.is_empty() && c != ' ' {
            let rest = line.split_off(line.rfind(' ').map_or(line.len(), |space| space + 1));
            lines.push(std::mem::replace(&mut line, rest).trim_end().to_owned());
        }
        line.push(c);
    }
    lines.push(line);
    lines
}
