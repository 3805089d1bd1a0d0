//! Maddah-Ali and Niesen: the least load under uncoded placement, at exponential F.

use nhslr_designs::{Design, construct};

use super::arguments::Arguments;
use super::error::require;
use super::per_user::largest_t;
use super::{Formulas, Listing, Points, Scheme, SchemeError};
use crate::{Count, Point, Ratio};

pub(crate) static SCHEME: Scheme = Scheme {
    name: "mn",
    label: "MN",
    keys: &["K", "t"],
    other_keys: &[],
    example: "K=10 t=3",
    constraints: "0 <= t <= K",
    source: "Maddah-Ali and Niesen, as in arXiv 2601.10505, Table I",
    formulas: Formulas {
        users: "K",
        memory: r"\frac{t}{K}",
        load: r"\frac{K-t}{t+1}",
        subpacketization: r"\binom{K}{t}",
        constraints: r"t \le K",
    },
    evaluate,
    listing: Listing::dense(all, shortlist).curve(),
    build: Some(|[users, t, ..], _| Ok(Design::Pda(construct::mn(users, t)?))),
};

fn evaluate(arguments: &Arguments) -> Result<Point, SchemeError> {
    let [users, t] = arguments.all()?;
    require(users >= 1 && t <= users, "K >= 1 and t <= K")?;
    Ok(point(users, t, Count::binomial(users, t).ok_or(SchemeError::TooManyDigits)?))
}

fn all(users: u64) -> Points<'static> {
    Box::new((1..users).zip(Count::binomial_row(users)).map(move |(t, count)| point(users, t, count)))
}

fn shortlist(users: u64, memory: &Ratio) -> Points<'static> {
    Box::new(
        largest_t(users, memory).and_then(|t| Some(point(users, t, Count::binomial(users, t)?))).into_iter(),
    )
}

pub(crate) fn load(users: u64, t: u64) -> Ratio {
    Ratio::new(users - t, u128::from(t) + 1)
}

fn point(users: u64, t: u64, subpacketization: Count) -> Point {
    Point::new(&SCHEME, &[users, t], users, Ratio::new(t, users), load(users, t), subpacketization)
}
