use std::collections::BTreeMap;

use itertools::Itertools;
use nhslr_search::problem::{Family, Solution, all_optima, all_widths, closed_form, solve};
use proptest::prelude::*;

use crate::{seeded, textbook};

/// Every ascending m whose factors multiply to at most `limit`, by product and then in order.
fn all_tuples(spacing: u64, limit: u64) -> Vec<(u64, Vec<u64>)> {
    let mut tuples = vec![(1, Vec::new())];
    let mut next = 0;
    while let Some((product, m)) = tuples.get(next).cloned() {
        for size in (*m.last().unwrap_or(&1)..).take_while(|size| product * (spacing * size + 1) <= limit) {
            tuples.push((product * (spacing * size + 1), [&m[..], &[size]].concat()));
        }
        next += 1;
    }
    tuples.sort();
    tuples.split_off(1)
}

#[test]
fn every_optimum_up_to_5000_matches_brute_force() {
    for (family, spacing) in [(Family::Nhslr, 1), (Family::Cwwc, 2)] {
        let mut tuples = all_tuples(spacing, 5000).into_iter().peekable();
        let mut best: BTreeMap<u32, (u64, Vec<Vec<u64>>)> = BTreeMap::new();
        for v in 0..=5000 {
            while let Some((_, m)) = tuples.next_if(|tuple| tuple.0 == v) {
                let width = m.iter().map(|size| spacing * size).product();
                let entry = best.entry(m.len() as u32).or_default();
                if width > entry.0 {
                    *entry = (width, vec![m]);
                } else if width == entry.0 {
                    entry.1.push(m);
                }
            }
            for n in 0..=13 {
                let (width, ties) = best.get(&n).cloned().unwrap_or_default();
                let optima = all_optima(family, v, n);
                assert_eq!(
                    optima.iter().map(Solution::m).collect::<Vec<_>>(),
                    ties,
                    "{family:?} v={v} n={n}"
                );
                assert!(optima.iter().all(|optimum| optimum.width() == width));
            }
        }
    }
}

#[test]
fn all_widths_are_those_of_brute_force_each_with_its_preferred_solution() {
    for (family, spacing) in [(Family::Nhslr, 1), (Family::Cwwc, 2)] {
        let key = |m: &Vec<u64>| (m.len(), std::cmp::Reverse(m.iter().product::<u64>()));
        let expected =
            all_tuples(spacing, 1001).into_iter().map(|(_, m)| m).unique_by(key).sorted_by_key(key);
        assert!(all_widths(family, 1001).iter().map(|solution| solution.m().to_vec()).eq(expected));
    }
}

fn assert_matches_textbook(v: u64, n: u32) {
    let factors: Vec<u64> = solve(Family::Nhslr, v, n).unwrap().m().iter().map(|size| size + 1).collect();
    assert_eq!(factors, textbook::solve(v, n), "v={v} n={n}");
}

proptest! {
    #![proptest_config(seeded(4))]

    #[test]
    fn random_64_bit_moduli_match_the_textbook(v in 1u64 << 63..) {
        (1..=63).for_each(|n| assert_matches_textbook(v, n));
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn moduli_of_every_size_match_the_textbook(bits: u64, shift in 12..60u32) {
        let v = bits >> shift | 2;
        (1..=v.ilog2()).for_each(|n| assert_matches_textbook(v, n));
    }
}

#[test]
fn perfect_powers_and_their_neighbours_are_exact() {
    for (root, n) in [(7u64, 3), (2_642_245, 3), (65_535, 4), (4_294_967_295, 2), (3, 40), (1625, 6)] {
        for family in [Family::Nhslr, Family::Cwwc] {
            let v = root.pow(n);
            assert_eq!(solve(family, v, n).unwrap().width(), (root - 1).pow(n));
            assert_eq!(closed_form(family, v, n), solve(family, v, n));
            assert!(solve(family, v - 1, n).is_none_or(|below| below.product() < v));
        }
    }
    assert_eq!(solve(Family::Nhslr, u64::MAX, 1).unwrap().m(), [u64::MAX - 1]);
    assert_eq!(Family::Nhslr.subpacketization(u64::MAX, 63), (1 << 127) - (1 << 63));
}

#[test]
fn independently_computed_optima_are_reproduced() {
    let known: [(u64, &[u64]); 5] = [
        (33, &[1, 3, 3]),
        (75, &[1, 2, 2, 3]),
        (85, &[6, 11]),
        (1_000_003, &[13, 13, 14, 16, 19]),
        (12_345_678_901_234_567_891, &[2_310_279, 2_311_663, 2_311_668]),
    ];
    for (v, m) in known {
        assert_eq!(solve(Family::Nhslr, v, m.len() as u32), Solution::new(Family::Nhslr, v, m));
    }
    let cases = (3..=1001u64).step_by(2).flat_map(|v| (2..=v.ilog2()).map(move |n| (v, n)));
    let width = |solution: Option<Solution>| solution.unwrap().width();
    let gains =
        cases.filter(|&(v, n)| width(solve(Family::Nhslr, v, n)) > width(closed_form(Family::Nhslr, v, n)));
    assert_eq!(gains.count(), 2979);
}
