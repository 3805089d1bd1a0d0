//! Points that nothing beats.

use std::collections::BTreeMap;

use crate::{Count, Point, Ratio};

/// The points that no other beats on memory, load and F together, by ascending memory.
/// Equal points do not beat each other.
pub(super) fn frontier(mut points: Vec<Point>) -> Vec<Point> {
    points.retain(|point| !point.is_doubtful());
    points.sort_by(|a, b| a.costs().cmp(&b.costs()));
    // Whatever beats a point now comes before it. Of the points so far, this keeps the least F at
    // each load; F falls as the load rises.
    let mut seen: BTreeMap<&Ratio, &Count> = BTreeMap::new();
    let mut keep = Vec::with_capacity(points.len());
    for equals in points.chunk_by(|a, b| a.costs() == b.costs()) {
        let (_, load, count) = equals[0].costs();
        let is_beaten =
            seen.range::<&Ratio, _>(..=load).next_back().is_some_and(|(_, &least)| least <= count);
        if !is_beaten {
            while let Some((&higher, _)) =
                seen.range::<&Ratio, _>(load..).next().filter(|(_, other)| **other >= count)
            {
                seen.remove(higher);
            }
            seen.insert(load, count);
        }
        keep.resize(keep.len() + equals.len(), !is_beaten);
    }
    let mut keep = keep.into_iter();
    points.retain(|_| keep.next() == Some(true));
    points
}
