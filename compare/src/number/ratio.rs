use std::fmt;

use dashu_int::UBig;
use dashu_ratio::RBig;

/// An exact fraction, never negative. It prints as `3/7`, and parses from `3/7`, `0.4`, `4e-1` or `40%`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ratio(pub(crate) RBig);

impl Ratio {
    pub(crate) const ZERO: Self = Self(RBig::ZERO);
    pub(crate) const ONE: Self = Self(RBig::ONE);

    pub(crate) fn new(numerator: impl Into<UBig>, denominator: impl Into<UBig>) -> Self {
        Self(RBig::from_parts(numerator.into().into(), denominator.into()))
    }

    /// 1 − self, for a ratio of at most 1.
    pub(crate) fn complement(&self) -> Self {
        Self(RBig::ONE - &self.0)
    }

    /// ⌊self · whole⌋, for a ratio of at most 1.
    pub(crate) fn share_of(&self, whole: u64) -> u64 {
        u64::try_from((&self.0 * RBig::from(whole)).floor()).unwrap_or(whole)
    }

    /// The nearest float, for drawing.
    pub fn to_f64(&self) -> f64 {
        self.0.to_f64().value()
    }
}

impl From<u64> for Ratio {
    fn from(whole: u64) -> Self {
        Self(whole.into())
    }
}

impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
