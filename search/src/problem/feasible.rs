//! Every width that some choice of the m_i reaches, and not only the largest.

use std::collections::HashMap;

use super::{Family, Solution};

/// For each n and each width b that `v` admits, the preferred solution; by n, then descending b.
///
/// This tries every ascending choice of factors: some 30,000 at v = 2000, and 4 million at 10^5.
pub fn all_widths(family: Family, v: u64) -> Vec<Solution> {
    let mut found = HashMap::new();
    extend(family, v, &mut Vec::new(), &mut found);
    let mut solutions: Vec<Solution> = found.into_values().collect();
    solutions.sort_unstable_by_key(|solution| (solution.n(), std::cmp::Reverse(solution.width)));
    solutions
}

fn extend(
    family: Family,
    capacity: u64,
    factors: &mut Vec<u64>,
    found: &mut HashMap<(usize, u64), Solution>,
) {
    let least = factors.last().copied().unwrap_or(family.least_factor());
    let (product, width) =
        factors.iter().fold((1, 1), |(product, width), factor| (product * factor, width * (factor - 1)));
    for factor in (least..=capacity).step_by(family.spacing() as usize) {
        factors.push(factor);
        let key = (factors.len(), width * (factor - 1));
        // Choices come in lexicographic order, so only a smaller product displaces an earlier one.
        if found.get(&key).is_none_or(|known| product * factor < known.product) {
            found.insert(key, Solution::from_factors(family, factors));
        }
        extend(family, capacity / factor, factors, found);
        factors.pop();
    }
}
