//! The project's results as rows. Scripts rely on these column names and their order.

use nhslr_search::catalogue::Record;
use nhslr_search::problem::Sweep;

use super::{Cell, Column, Rows};
use crate::{Count, Point, Ratio, Scheme, uncoded_optimum};

const POINT_COLUMNS: [Column; 12] = [
    Column::number("K"),
    Column::text("scheme"),
    Column::text("parameters"),
    Column::number("design_users"),
    Column::number("memory_ratio"),
    Column::number("load"),
    Column::number("subpacketization"),
    Column::number("log10_subpacketization"),
    Column::number("gain"),
    Column::text("note"),
    Column::number("uncoded_optimum"),
    Column::number("ratio_to_optimum"),
];
const BOUND_COLUMNS: usize = 2;

/// Points as rows.
pub struct PointRows<'a> {
    points: &'a [Point],
    has_bounds: bool,
}

impl<'a> PointRows<'a> {
    /// With `bounds`, each row ends with the uncoded-placement optimum and its ratio to that.
    pub fn new(points: &'a [Point], bounds: bool) -> Self {
        Self { points, has_bounds: bounds }
    }

    /// The columns of such rows.
    pub fn columns(bounds: bool) -> &'static [Column] {
        &POINT_COLUMNS[..POINT_COLUMNS.len() - if bounds { 0 } else { BOUND_COLUMNS }]
    }
}

impl Rows for PointRows<'_> {
    fn for_each(&self, visit: &mut dyn FnMut(&[Cell])) {
        let mut parameters = String::new();
        for point in self.points {
            parameters.clear();
            point.write_parameters(&mut parameters);
            let gain = point.gain();
            let optimum = self.has_bounds.then(|| uncoded_optimum(point.users, &point.memory));
            let ratio = optimum
                .as_ref()
                .filter(|optimum| !optimum.0.is_zero())
                .map(|optimum| Ratio(&point.load.0 / &optimum.0));
            let [gain, optimum, ratio] =
                [&gain, &optimum, &ratio].map(|value| value.as_ref().map_or(Cell::Empty, Cell::Ratio));
            let cells = [
                Cell::Integer(point.users),
                Cell::Text(point.name()),
                Cell::Text(&parameters),
                Cell::Integer(point.design_users),
                Cell::Ratio(&point.memory),
                Cell::Ratio(&point.load),
                Cell::Count(&point.subpacketization),
                Cell::Real(point.subpacketization.log10()),
                gain,
                Cell::Text(point.note()),
                optimum,
                ratio,
            ];
            visit(&cells[..Self::columns(self.has_bounds).len()]);
        }
    }
}

/// The columns for a [`Sweep`].
pub const SWEEP_COLUMNS: &[Column] = &[
    Column::number("K"),
    Column::number("v"),
    Column::number("n"),
    Column::text("m"),
    Column::number("b"),
    Column::number("closed_form_b"),
    Column::number("gain"),
    Column::number("memory_ratio"),
    Column::number("load"),
    Column::number("subpacketization"),
];

impl Rows for Sweep {
    fn for_each(&self, visit: &mut dyn FnMut(&[Cell])) {
        self.for_each_row(|row| {
            let (n, b) = (row.optimum.n(), row.optimum.width());
            visit(&[
                Cell::Integer(row.users),
                Cell::Integer(row.v),
                Cell::Integer(n.into()),
                Cell::Factors(row.optimum.m()),
                Cell::Integer(b),
                Cell::Integer(row.closed_form_width),
                Cell::Integer(1 << n),
                Cell::Fraction(row.v - b, row.v),
                Cell::Fraction(b, 1 << n),
                Cell::Count(&Count::new(row.subpacketization)),
            ]);
        });
    }
}

/// The columns for a slice of [`Record`]s.
pub const RECORD_COLUMNS: &[Column] = &[
    Column::number("v"),
    Column::number("g"),
    Column::number("b"),
    Column::number("upper_bound"),
    Column::number("construction_b"),
    Column::text("recipe"),
];

impl Rows for [Record] {
    fn for_each(&self, visit: &mut dyn FnMut(&[Cell])) {
        for record in self {
            let numbers = [
                record.modulus().get(),
                record.height(),
                record.width(),
                record.upper_bound(),
                record.construction_width(),
            ];
            let [v, g, b, bound, construction] = numbers.map(Cell::Integer);
            visit(&[v, g, b, bound, construction, Cell::Text(&record.recipe())]);
        }
    }
}

/// The columns of [`SchemeRows`].
pub const SCHEME_COLUMNS: &[Column] = &[
    Column::text("scheme"),
    Column::text("parameters"),
    Column::text("backed_by"),
    Column::text("example"),
    Column::text("constraints"),
    Column::text("source"),
];

/// A row that describes each scheme.
pub struct SchemeRows;

impl Rows for SchemeRows {
    fn for_each(&self, visit: &mut dyn FnMut(&[Cell])) {
        for scheme in Scheme::all() {
            let (keys, backing) =
                (scheme.keys().join(" "), if scheme.has_array() { "array" } else { "formula" });
            visit(
                &[scheme.name(), &keys, backing, scheme.example(), scheme.constraints(), scheme.source()]
                    .map(Cell::Text),
            );
        }
    }
}
