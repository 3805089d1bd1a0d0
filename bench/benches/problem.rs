//! The solver and the search alone, for tuning. `scripts/benchmark.py` times whole commands.

use std::hint::black_box;
use std::sync::atomic::AtomicBool;

use criterion::Criterion;
use nhslr_designs::{Modulus, construct};
use nhslr_search::discover::{Budget, Options, widen};
use nhslr_search::problem::{Family, solve};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut criterion = Criterion::default().sample_size(20).configure_from_args();
    for n in [2, 3, 6, 12] {
        criterion.bench_function(&format!("solve 2^64 - 1, n = {n}"), |timer| {
            timer.iter(|| solve(Family::Nhslr, black_box(u64::MAX), n));
        });
    }
    let start = construct::rectangle(Modulus::new(49)?, &[2, 3, 3])?;
    criterion.bench_function("widen (49, 8), 10^7 moves", |timer| {
        timer.iter(|| {
            widen(&start, &Options::new(Budget::Moves(10_000_000)), &AtomicBool::new(false), |_, _| ())
        });
    });
    criterion.final_summary();
    Ok(())
}
