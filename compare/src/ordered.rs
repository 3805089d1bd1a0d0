//! Stable sorts that share one compiled sort, of places. The standard one is compiled afresh for each
//! comparison, which pays only in an inner loop; and it moves the items about, which for points is slow.

use std::cmp::Ordering;
use std::vec::IntoIter;

pub(crate) trait Ordered: IntoIterator + Sized {
    fn ordered_by(self, compare: impl Fn(&Self::Item, &Self::Item) -> Ordering) -> IntoIter<Self::Item> {
        let mut items: Vec<_> = self.into_iter().collect();
        for (a, b) in swaps(items.len(), &|a, b| compare(&items[a], &items[b])) {
            items.swap(a, b);
        }
        items.into_iter()
    }

    fn ordered_by_key<K: Ord>(self, key: impl Fn(&Self::Item) -> K) -> IntoIter<Self::Item> {
        self.ordered_by(|a, b| key(a).cmp(&key(b)))
    }

    fn ordered(self) -> IntoIter<Self::Item>
    where
        Self::Item: Ord,
    {
        self.ordered_by(Ord::cmp)
    }
}

impl<I: IntoIterator> Ordered for I {}

/// The exchanges that put so many items in order.
fn swaps(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<(usize, usize)> {
    let mut sources: Vec<usize> = (0..count).collect();
    sources.sort_by(|&a, &b| compare(a, b));
    let mut swaps = Vec::new();
    for start in 0..count {
        // Round each cycle, every exchange brings one item home.
        let mut place = start;
        loop {
            let source = std::mem::replace(&mut sources[place], place);
            if source == start {
                break;
            }
            swaps.push((place, source));
            place = source;
        }
    }
    swaps
}
