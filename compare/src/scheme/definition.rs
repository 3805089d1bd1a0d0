use itertools::Itertools;
use nhslr_designs::Design;

use super::arguments::Arguments;
use super::error::require;
use super::{Listing, REGISTRY, SchemeError, Scope};
use crate::Point;
use crate::point::Origin;

/// Builds from a point's parameter values and its m_i.
type Builder = fn([u64; 4], &[u64]) -> Result<Design, SchemeError>;

/// A family of coded caching schemes, with parameters.
#[derive(Debug)]
pub struct Scheme {
    pub(super) name: &'static str,
    /// The name in a legend or a printed table.
    pub(crate) label: &'static str,
    /// The parameters that name a point: at most four.
    pub(super) keys: &'static [&'static str],
    /// Further parameters that may stand for some of those.
    pub(super) other_keys: &'static [&'static str],
    pub(super) example: &'static str,
    pub(super) constraints: &'static str,
    pub(super) source: &'static str,
    pub(crate) formulas: Formulas,
    pub(super) evaluate: fn(&Arguments) -> Result<Point, SchemeError>,
    pub(crate) listing: Listing,
    pub(super) build: Option<Builder>,
}

/// The scheme's row of Table I, as LaTeX mathematics.
#[derive(Debug)]
pub(crate) struct Formulas {
    pub(crate) users: &'static str,
    pub(crate) memory: &'static str,
    pub(crate) load: &'static str,
    pub(crate) subpacketization: &'static str,
    pub(crate) constraints: &'static str,
}

impl Scheme {
    /// Every scheme.
    pub fn all() -> &'static [&'static Self] {
        REGISTRY
    }

    /// The scheme with this name, in any case. The error suggests the nearest name.
    pub fn find(name: &str) -> Result<&'static Self, SchemeError> {
        let wanted = name.trim().to_lowercase();
        if let Some(scheme) = REGISTRY.iter().find(|scheme| scheme.name == wanted) {
            return Ok(scheme);
        }
        let names = || REGISTRY.iter().map(|scheme| scheme.name);
        let distance = |known: &&str| strsim::damerau_levenshtein(known, &wanted);
        let nearest = names().min_set_by_key(distance);
        let advice = if distance(&nearest[0]) <= wanted.len().div_ceil(3) {
            format!("did you mean `{}`?", nearest.join("` or `"))
        } else {
            format!("the schemes are {}", names().join(", "))
        };
        Err(SchemeError::Unknown { name: name.to_owned(), advice })
    }

    /// The name on the command line.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The parameters that name a point, with Table I's letters.
    pub fn keys(&self) -> &'static [&'static str] {
        self.keys
    }

    /// Valid parameters, such as `v=513 n=4`.
    pub fn example(&self) -> &'static str {
        self.example
    }

    /// What the parameters must satisfy.
    pub fn constraints(&self) -> &'static str {
        self.constraints
    }

    /// Where the formulas come from.
    pub fn source(&self) -> &'static str {
        self.source
    }

    /// Whether [`Self::build`] works, so that the formulas are tested against real arrays.
    pub fn has_array(&self) -> bool {
        self.build.is_some()
    }

    /// The largest K for [`Self::points`].
    pub fn max_users(&self) -> u64 {
        self.listing.max_users
    }

    /// The point named by `key=value` words.
    pub fn evaluate(&'static self, words: &[impl AsRef<str>]) -> Result<Point, SchemeError> {
        (self.evaluate)(&Arguments::parse(self, words)?)
    }

    /// Every point for this many users with 0 < M/N < 1.
    pub fn points(&'static self, users: u64) -> Result<impl Iterator<Item = Point>, SchemeError> {
        require(users >= 1, "K >= 1")?;
        if *self.listing.sizes(users, 0).end() > self.max_users() {
            return Err(SchemeError::TooManyToList(self.name.to_owned(), self.max_users()));
        }
        Ok(self.listing.points(users, Scope::default()))
    }

    /// The point named by `words` and the design behind it, virtual users included.
    pub fn build(&'static self, words: &[impl AsRef<str>]) -> Result<(Point, Design), SchemeError> {
        let point = self.evaluate(words)?;
        let (Some(build), Origin::Formula { values, m, .. }) = (self.build, &point.origin) else {
            let built = REGISTRY.iter().filter(|scheme| scheme.has_array()).map(|scheme| scheme.name);
            return Err(SchemeError::NoArray(self.name, built.format(", ").to_string()));
        };
        let design = build(*values, m)?;
        Ok((point, design))
    }

    /// The place in the registry.
    pub(crate) fn index(&self) -> usize {
        REGISTRY.iter().position(|&scheme| scheme == self).unwrap_or(0)
    }
}

impl PartialEq for Scheme {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Scheme {}
