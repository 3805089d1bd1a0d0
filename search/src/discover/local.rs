//! The local search as rounds of independent attempts.
//!
//! An attempt depends only on its seed and on the state at the start of its round, and results are
//! merged in order, so the outcome is the same on any number of threads.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

use nhslr_designs::Nhslr;
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;
use rayon::prelude::*;

use super::attempt::{Attempt, Progress};
use super::{Budget, DiscoverError, Options, Outcome, check_cell, verified};
use crate::catalogue::upper_bound;

/// Rounds start small, so that early gains spread at once, and grow to keep many cores busy.
const ATTEMPTS_IN_ROUND: std::ops::RangeInclusive<u64> = 8..=128;
const MOVES_IN_ATTEMPT: std::ops::RangeInclusive<u64> = 200_000..=30_000_000;
const PROMISING_KEPT: usize = 24;

/// Searches for a wider rectangle with the v and g of `start`, on all threads.
///
/// Setting `stop` ends the search early with the best so far. `report` gets the best width and
/// the moves made after each round.
pub fn widen(
    start: &Nhslr,
    options: &Options,
    stop: &AtomicBool,
    mut report: impl FnMut(usize, u64),
) -> Result<Outcome, DiscoverError> {
    let (v, height) = (start.modulus().get(), start.height());
    check_cell(v, height as u64)?;
    let bound = upper_bound(v, height as u64);
    let target = options.target.map_or(bound, |target| target.min(bound));
    let (time, max_moves) = match options.budget {
        Budget::Time(time) => (Some(time), u64::MAX),
        Budget::Moves(moves) => (None, moves),
    };
    let began = Instant::now();
    let should_stop = || stop.load(Ordering::Relaxed) || time.is_some_and(|time| began.elapsed() >= time);

    let best = (0..start.width()).map(|j| start.rows().map(|row| row[j] as usize).collect()).collect();
    let mut progress = Progress { v: v as usize, height, best, promising: Vec::new() };
    let mut seeds = Xoshiro256PlusPlus::seed_from_u64(options.seed);
    let (mut moves, mut round_size) = (0, *ATTEMPTS_IN_ROUND.start());
    while (progress.best.len() as u64) < target && moves < max_moves && !should_stop() {
        let count = ((max_moves - moves) / MOVES_IN_ATTEMPT.start()).clamp(1, round_size);
        let budget = ((max_moves - moves) / count).min(*MOVES_IN_ATTEMPT.end());
        let seeds: Vec<u64> = (0..count).map(|_| seeds.next_u64()).collect();
        let run = |seed| Attempt::run(&progress, seed, budget, &should_stop);
        for attempt in seeds.into_par_iter().with_max_len(1).map(run).collect::<Vec<_>>() {
            // Setting up counts too, so that attempts with no room to move still use the budget up.
            moves += attempt.moves.max(v * height as u64).min(budget);
            merge(&mut progress, attempt);
        }
        round_size = (round_size + 4).min(*ATTEMPTS_IN_ROUND.end());
        report(progress.best.len(), moves);
    }
    let rectangle = verified(start.modulus(), progress.best)?;
    Ok(Outcome { is_optimal: rectangle.width() as u64 >= bound, rectangle, moves })
}

fn merge(progress: &mut Progress, attempt: Attempt) {
    // An equal width replaces the best, so that widening does not keep starting from one dead end.
    if attempt.found.len() >= progress.best.len() {
        progress.best = attempt.found;
    }
    if let Some(symmetry) = attempt.promising.filter(|symmetry| !progress.promising.contains(symmetry)) {
        progress.promising.insert(0, symmetry);
        progress.promising.truncate(PROMISING_KEPT);
    }
}
