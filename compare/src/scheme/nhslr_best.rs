//! Theorem 1 on the widest rectangle in the catalogue.

use std::cell::RefCell;

use nhslr_designs::{Design, Modulus};
use nhslr_search::catalogue::{self, Catalogue, CatalogueError, Lookup, Record};

use super::arguments::Arguments;
use super::{Formulas, Listing, Points, Scheme, SchemeError};
use crate::{Count, Point, Ratio};

pub(crate) static SCHEME: Scheme = Scheme {
    name: "nhslr-best",
    label: "NHSLR best known",
    keys: &["v", "g"],
    other_keys: &["K"],
    example: "v=75 g=8",
    constraints: "v odd, 2 <= g <= v; K may stand for v",
    source: "arXiv 2601.10505, Theorem 1, on the catalogue of best known rectangles",
    formulas: Formulas {
        users: "v",
        memory: r"1-\frac{b}{v}",
        load: r"\frac{b}{g}",
        subpacketization: "gv",
        constraints: r"\text{a } (v,g,b) \text{ NHSLR}",
    },
    evaluate,
    listing: Listing { max_users: catalogue::MAX_V, ..Listing::dense(all, |v, _| corners(v)).odd() },
    build: Some(|[v, g, ..], _| Ok(Design::Nhslr(record(Modulus::new(v)?, g)?.build()?))),
};

thread_local! {
    /// Nearby moduli share most of their work.
    static LOOKUP: RefCell<Lookup<'static>> = RefCell::new(Catalogue::shipped().lookup(u64::MAX));
}

fn record(modulus: Modulus, g: u64) -> Result<Record, CatalogueError> {
    LOOKUP.with_borrow_mut(|lookup| lookup.record(modulus, g))
}

fn evaluate(arguments: &Arguments) -> Result<Point, SchemeError> {
    let (modulus, users) = arguments.modulus_and_users()?;
    Ok(point(&record(modulus, arguments.required("g")?)?).serving(users))
}

fn all(v: u64) -> Points<'static> {
    points(v, 2..=v)
}

/// The points at which one more row would cost width. Any other has the memory of one of these,
/// with more load and a smaller F.
pub(crate) fn corners(v: u64) -> Points<'static> {
    let heights = LOOKUP.with_borrow_mut(|lookup| lookup.corner_heights(Modulus::for_users(v)));
    points(v, heights.unwrap_or_default().into_iter())
}

fn points(v: u64, heights: impl Iterator<Item = u64> + 'static) -> Points<'static> {
    Box::new(heights.map_while(move |g| record(Modulus::for_users(v), g).ok()).map(|record| point(&record)))
}

fn point(record: &Record) -> Point {
    let (v, g, b) = (record.modulus().get(), record.height(), record.width());
    Point::new(&SCHEME, &[v, g], v, Ratio::new(v - b, v), Ratio::new(b, g), Count::from(g * v))
        .with_note(record.recipe())
}
