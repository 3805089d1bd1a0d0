use std::collections::HashMap;

use nhslr_search::Counts;
use nhslr_search::problem::{Family, Rows, Solution, Sweep, all_optima, closed_form};

use crate::on_threads;

type Line = (u64, Solution, u64);

fn swept(family: Family, users: &Counts, n: Option<&Counts>, rows: Rows) -> Vec<Line> {
    let mut lines = Vec::new();
    for block in Sweep::batches(family, users, n, rows).flatten() {
        block.for_each_row(|row| lines.push((row.users, row.optimum.clone(), row.closed_form_width)));
    }
    lines
}

fn point_by_point(family: Family, users: &Counts, n: Option<&Counts>, rows: Rows) -> Vec<Line> {
    let (mut lines, mut widths) = (Vec::new(), HashMap::new());
    for (users, each) in itertools::iproduct!(users.iter(), 1..64u32) {
        let Some(closed) =
            closed_form(family, users | 1, each).filter(|_| n.is_none_or(|n| n.contains(each.into())))
        else {
            continue;
        };
        let mut optima = all_optima(family, users | 1, each);
        optima.truncate(if rows.all_optima { usize::MAX } else { 1 });
        if widths.insert(each, optima[0].width()) < Some(optima[0].width()) || !rows.steps_only {
            lines.extend(optima.into_iter().map(|optimum| (users, optimum, closed.width())));
        }
    }
    lines
}

#[test]
fn sweeps_equal_solving_each_point() {
    let cases = [
        ("1..1500", None),
        ("7..40000:31,40001", Some("2..4")),
        ("10^12..10^12+600", Some("1,2,3,39")),
        ("2^64-4..2^64-1", Some("1,2,40,63")),
        ("10..2^64-1:2^63", Some("2")),
    ];
    for ((users, n), family, flags) in itertools::iproduct!(cases, [Family::Nhslr, Family::Cwwc], 0..4) {
        let (users, n): (Counts, Option<Counts>) = (users.parse().unwrap(), n.map(|n| n.parse().unwrap()));
        let mut rows = Rows::default();
        (rows.all_optima, rows.steps_only) = (flags & 1 == 1, flags & 2 == 2);
        let lines = on_threads(1 + flags, || swept(family, &users, n.as_ref(), rows));
        assert!(lines == point_by_point(family, &users, n.as_ref(), rows), "{users:?} {family:?} {rows:?}");
    }
}
