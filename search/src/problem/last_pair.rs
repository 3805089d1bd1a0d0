//! The last two factors, found by their sum as in Fermat's factoring method.
//!
//! (x − 1)(y − 1) = xy − s + 1 with s = x + y. So for each sum only the most balanced pair with
//! xy ≤ C matters, and no pair with that sum or a larger one is worth more than C − s + 1.

use super::Family;

/// Calls `found(x, y)`, with least ≤ x ≤ y and xy ≤ `capacity`, for pairs with (x − 1)(y − 1) ≥
/// `needed`. Every best pair is among them, and none is worth less than the one before.
#[inline]
pub(super) fn search(
    family: Family,
    capacity: u64,
    least: u64,
    mut needed: u64,
    mut found: impl FnMut(u64, u64),
) {
    // Most calls end here: even a balanced pair with the largest useful sum is worth too little.
    let slack = u128::from(capacity.saturating_sub(needed).saturating_sub(1));
    if slack * slack / 4 < needed.into() {
        return;
    }
    // The pair (r, r) fits, and beats every pair with a smaller sum.
    let mut sum = 2 * family.round_down(floor_sqrt(capacity));
    while sum - 1 <= capacity.saturating_sub(needed) {
        // xy ≤ C exactly when (y − x)² ≥ s² − 4C.
        let excess = (u128::from(sum) * u128::from(sum)).saturating_sub(4 * u128::from(capacity));
        let x = (sum - ceil_sqrt(excess)) / 2;
        if x < least {
            // Past the balanced sums, x only falls as the sum grows.
            return;
        }
        let x = family.round_down(x);
        let value = (x - 1) * (sum - x - 1);
        if value >= needed {
            needed = value;
            found(x, sum - x);
        }
        sum += family.spacing();
    }
}

/// The float only guesses: it is within 1 of the root, and the integer tests settle it.
pub(super) fn floor_sqrt(n: u64) -> u64 {
    let guess = ((n as f64).sqrt() as u32) as u64;
    let root = guess - u64::from(guess * guess > n);
    root + u64::from(n - root * root > 2 * root)
}

fn ceil_sqrt(n: u128) -> u64 {
    let root = u64::try_from(n).map_or_else(|_| n.isqrt() as u64, floor_sqrt);
    root + u64::from(u128::from(root) * u128::from(root) < n)
}

#[cfg(test)]
mod tests {
    #[test]
    fn roots_are_exact_on_both_sides_of_a_square() {
        for root in [1, 2, 94_906_267, 1 << 31, u64::from(u32::MAX)] {
            for n in [root * root - 1, root * root, root * root + 2 * root] {
                assert_eq!(super::floor_sqrt(n), n.isqrt());
            }
        }
    }
}
