//! Parallel maps that share one compiled loop. Rayon compiles some 10 KB for each closure that it is
//! given, and the jobs here are too long to gain by that.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

/// Jobs differ much in length, so there are at least this many pieces for threads to take.
const PIECES: usize = 512;

/// The results in the order of the items.
pub(crate) fn map<T: Send, R: Send>(
    items: impl IntoIterator<Item = T>,
    job: impl Fn(T) -> R + Sync,
) -> Vec<R> {
    let slots: Vec<_> = items.into_iter().map(|item| Mutex::new((Some(item), None))).collect();
    for_each_place(slots.len(), &|place| {
        let (item, result) = &mut *slots[place].lock().unwrap_or_else(PoisonError::into_inner);
        *result = item.take().map(&job);
    });
    slots.into_iter().filter_map(|slot| slot.into_inner().unwrap_or_else(PoisonError::into_inner).1).collect()
}

/// The error is that of the first item that fails. Later items may not be tried.
pub(crate) fn try_map<T: Send, R: Send, E: Send>(
    items: impl IntoIterator<Item = T>,
    job: impl Fn(T) -> Result<R, E> + Sync,
) -> Result<Vec<R>, E> {
    let failed = AtomicUsize::new(usize::MAX);
    let results = map(items.into_iter().enumerate(), |(place, item)| {
        let result = (place < failed.load(Ordering::Relaxed)).then(|| job(item));
        if let Some(Err(_)) = result {
            failed.fetch_min(place, Ordering::Relaxed);
        }
        result
    });
    results.into_iter().flatten().collect()
}

fn for_each_place(count: usize, job: &(dyn Fn(usize) + Sync)) {
    (0..count).into_par_iter().with_max_len(count.div_ceil(PIECES).max(1)).for_each(job);
}
