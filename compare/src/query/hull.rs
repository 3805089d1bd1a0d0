use crate::Point;
use crate::ordered::Ordered;

/// Those of `points` that none of `all`, which includes them, beats on memory, load and F together.
#[cfg(feature = "figures")]
pub(crate) fn unbeaten<'a>(mut points: Vec<&'a Point>, all: &[&Point]) -> Vec<&'a Point> {
    let frontier = super::frontier::frontier(all.iter().copied().cloned().collect());
    let costs: std::collections::BTreeSet<_> = frontier.iter().map(Point::costs).collect();
    points.retain(|point| costs.contains(&point.costs()));
    points
}

/// The points along which memory sharing gives the least load, by ascending memory; and the others.
/// Points in the middle of a straight stretch are kept, since near neighbours mix at a smaller F.
pub(crate) fn lower_hull(points: Vec<&Point>) -> (Vec<&Point>, Vec<&Point>) {
    let slope = |from: &Point, to: &Point| {
        (to.load.signed() - from.load.signed()) / (to.memory.signed() - from.memory.signed())
    };
    let (mut hull, mut others): (Vec<&Point>, _) = (Vec::new(), Vec::new());
    for point in points.ordered_by(|a, b| a.costs().cmp(&b.costs())) {
        if hull.last().is_some_and(|last| point.load >= last.load) {
            others.push(point);
            continue;
        }
        while matches!(hull[..], [.., before, last] if slope(before, last) > slope(last, point)) {
            others.extend(hull.pop());
        }
        hull.push(point);
    }
    (hull, others)
}
