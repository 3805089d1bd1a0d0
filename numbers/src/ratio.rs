use std::fmt;
use std::ops::{Add, Div, Mul};

use dashu_base::UnsignedAbs;
use dashu_int::UBig;
use dashu_ratio::RBig;

use crate::NumberError;

/// An exact fraction, never negative. It prints and serialises as `3/7`, and parses from `3/7`,
/// `0.4`, `4e-1`, `40%` or any constant [`Expression`](crate::Expression).
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Ratio(pub(crate) RBig);

impl Ratio {
    /// 0.
    pub const ZERO: Self = Self(RBig::ZERO);
    /// 1.
    pub const ONE: Self = Self(RBig::ONE);

    /// The fraction, in lowest terms.
    ///
    /// # Panics
    /// If the denominator is 0.
    pub fn new(numerator: impl Into<UBig>, denominator: impl Into<UBig>) -> Self {
        Self(RBig::from_parts(numerator.into().into(), denominator.into()))
    }

    /// The numerator in lowest terms.
    pub fn numerator(&self) -> UBig {
        self.0.numerator().unsigned_abs()
    }

    /// The denominator in lowest terms.
    pub fn denominator(&self) -> &UBig {
        self.0.denominator()
    }

    /// The same number, for arithmetic that may go below 0.
    pub fn signed(&self) -> &RBig {
        &self.0
    }

    /// Whether this is 0.
    pub fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    /// self − other, or 0 if that is less.
    pub fn saturating_sub(&self, other: &Self) -> Self {
        Self::try_from(&self.0 - &other.0).unwrap_or(Self::ZERO)
    }

    /// 1 − self, or 0 if that is less.
    pub fn complement(&self) -> Self {
        Self::ONE.saturating_sub(self)
    }

    /// ⌊self · whole⌋, for a ratio of at most 1.
    pub fn share_of(&self, whole: u64) -> u64 {
        u64::try_from(self.0.numerator() * whole / self.denominator()).unwrap_or(whole)
    }

    /// The numerator and the denominator, if both fit 32 bits.
    #[doc(hidden)]
    #[inline]
    pub fn small_terms(&self) -> Option<(u32, u32)> {
        Some((self.0.numerator().try_into().ok()?, self.denominator().try_into().ok()?))
    }

    /// The nearest float, for drawing.
    pub fn to_f64(&self) -> f64 {
        match self.small_terms() {
            // Both are exact as floats, so their quotient is the nearest.
            Some((top, bottom)) => f64::from(top) / f64::from(bottom),
            None => self.0.to_f64().value(),
        }
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator for &Ratio {
            type Output = Ratio;

            fn $method(self, other: Self) -> Ratio {
                Ratio((&self.0).$method(&other.0))
            }
        }

        impl $operator<u64> for &Ratio {
            type Output = Ratio;

            fn $method(self, other: u64) -> Ratio {
                Ratio((&self.0).$method(UBig::from(other)))
            }
        }
    )*};
}

operators!(Add add, Mul mul, Div div);

impl From<u64> for Ratio {
    fn from(whole: u64) -> Self {
        Self(whole.into())
    }
}

impl TryFrom<RBig> for Ratio {
    type Error = NumberError;

    fn try_from(number: RBig) -> Result<Self, NumberError> {
        if *number.numerator() < 0.into() { Err(NumberError::Malformed) } else { Ok(Self(number)) }
    }
}

impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl serde::Serialize for Ratio {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
