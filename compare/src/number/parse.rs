//! Numbers from text, exactly: `0.4` is 2/5 and not the nearest float.

use std::str::FromStr;

use dashu_int::UBig;

use super::combinatorics::power;
use super::{Count, Ratio};

/// The most digits, and the largest power of ten, in a ratio.
const MAX_RATIO_DIGITS: u64 = 300;

/// Why a text is not the number that was wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NumberError {
    /// No known form.
    #[error("this is not a number of 0 or more; write it like 12, 0.4, 2/5 or 3.56E+09")]
    Malformed,
    /// A fraction over 0.
    #[error("the denominator is 0")]
    ZeroDenominator,
    /// A count that is 0 or has a fractional part.
    #[error("this must be a whole number of 1 or more")]
    NotCount,
    /// Past the limit on digits.
    #[error("the number is past the limit of {0} digits")]
    TooLong(u64),
}

/// The digits of a decimal, and the power of ten that they are multiplied by.
fn decimal(text: &str, max_digits: u64) -> Result<(UBig, i64), NumberError> {
    let text = text.trim().trim_start_matches('+');
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let exponent = i64::from(exponent.parse::<i32>().map_err(|_| NumberError::Malformed)?);
    let digits = [whole, fraction].concat();
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(NumberError::Malformed);
    } else if digits.len() as u64 + exponent.unsigned_abs() > max_digits {
        return Err(NumberError::TooLong(max_digits));
    }
    Ok((digits.parse().map_err(|_| NumberError::Malformed)?, exponent - fraction.len() as i64))
}

impl FromStr for Ratio {
    type Err = NumberError;

    fn from_str(text: &str) -> Result<Self, NumberError> {
        let (top, bottom) = match text.trim().strip_suffix('%') {
            Some(percent) => (percent, "100"),
            None => text.split_once('/').unwrap_or((text, "1")),
        };
        let ((top, up), (bottom, down)) =
            (decimal(top, MAX_RATIO_DIGITS)?, decimal(bottom, MAX_RATIO_DIGITS)?);
        if bottom.is_zero() {
            return Err(NumberError::ZeroDenominator);
        }
        let ten_to = |exponent: i64| power(10, exponent.max(0) as u64);
        Ok(Self::new(top * ten_to(up - down), bottom * ten_to(down - up)))
    }
}

impl FromStr for Count {
    type Err = NumberError;

    fn from_str(text: &str) -> Result<Self, NumberError> {
        if let Some((base, exponent)) = text.split_once('^') {
            let whole = |part: &str| part.trim().parse::<u64>().map_err(|_| NumberError::Malformed);
            let (base, exponent) = (whole(base)?, whole(exponent)?);
            if base < 2 {
                return (base == 1).then(|| 1.into()).ok_or(NumberError::NotCount);
            }
            return Self::scaled_power(base, exponent)
                .map(|scaled| scaled(1))
                .ok_or(NumberError::TooLong(Self::MAX_DIGITS));
        }
        // Room for the mantissa of the largest count that we write.
        let too_long = |error| {
            if let NumberError::TooLong(_) = error { NumberError::TooLong(Self::MAX_DIGITS) } else { error }
        };
        let (digits, exponent) = decimal(text, Self::MAX_DIGITS + 40).map_err(too_long)?;
        let unit = power(10, exponent.min(0).unsigned_abs());
        if digits.is_zero() || !(&digits % &unit).is_zero() {
            return Err(NumberError::NotCount);
        }
        Ok(Self::scientific(digits / unit, exponent.max(0) as u64))
    }
}
