//! Colours, markers and dashes. Each of the first 21 styles has a marker of its own, so series
//! stay apart in greyscale.

use std::f64::consts::TAU;

use crate::scene::Point;

/// Red, green and blue, from 0 to 255.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colour(pub u8, pub u8, pub u8);

impl Colour {
    /// Black.
    pub const BLACK: Self = Self(0, 0, 0);
    /// A red for lines.
    pub const RED: Self = Self(204, 31, 38);
    /// A blue for lines.
    pub const BLUE: Self = Self(20, 80, 190);
    /// A green for lines.
    pub const GREEN: Self = Self(24, 148, 72);
    pub(crate) const WHITE: Self = Self(255, 255, 255);
    pub(crate) const GUIDE: Self = Self(224, 224, 224);

    /// As an xcolor expression in braces.
    pub(crate) fn to_latex(self) -> String {
        format!("{{rgb,255:red,{};green,{};blue,{}}}", self.0, self.1, self.2)
    }
}

const PALETTE: [Colour; 10] = [
    Colour::RED,
    Colour::BLUE,
    Colour::GREEN,
    Colour(226, 128, 0),
    Colour(126, 58, 168),
    Colour(0, 148, 166),
    Colour(134, 82, 44),
    Colour(214, 74, 160),
    Colour(90, 90, 90),
    Colour(140, 140, 0),
];

/// Lengths on and off in turn, in points.
const DASHES: [&[f64]; 4] = [&[], &[3.5, 1.5], &[1.0, 1.2], &[4.0, 1.2, 1.0, 1.2]];

/// Corners, turn from upright, radius in points, and the share of it that the notches between
/// corners keep: 1 for a polygon, 0 for bare spokes.
const OUTLINES: [(u32, f64, f64, f64); 12] = [
    (20, 0.0, 1.9, 1.0),
    (4, 0.125, 2.5, 1.0),
    (3, 0.0, 2.5, 1.0),
    (4, 0.0, 2.4, 1.0),
    (3, 0.5, 2.5, 1.0),
    (5, 0.0, 2.7, 0.45),
    (3, 0.25, 2.5, 1.0),
    (3, 0.75, 2.5, 1.0),
    (5, 0.0, 2.2, 1.0),
    (4, 0.125, 2.4, 0.0),
    (4, 0.0, 2.4, 0.0),
    (6, 0.0, 2.3, 0.0),
];
const FILLABLE: usize = 9;

/// How one series looks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Style {
    pub(crate) colour: Colour,
    pub(crate) dashes: &'static [f64],
    pub(crate) marker: Option<Marker>,
}

impl Style {
    /// A plain black line without markers, for a bound or a baseline.
    pub const REFERENCE: Self = Self { colour: Colour::BLACK, dashes: &[], marker: None };

    /// One of a sequence of styles. No two of the first 84 look alike in greyscale.
    pub fn nth(index: usize) -> Self {
        let marker = Marker(index % (OUTLINES.len() + FILLABLE));
        Self {
            colour: PALETTE[index % PALETTE.len()],
            dashes: DASHES[index % DASHES.len()],
            marker: Some(marker),
        }
    }

    /// The same marker and dashes in another colour.
    #[must_use]
    pub fn in_colour(self, colour: Colour) -> Self {
        Self { colour, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Marker(pub(crate) usize);

impl Marker {
    /// Open markers come first: where points coincide, each stays visible.
    pub(crate) fn is_filled(self) -> bool {
        self.0 >= OUTLINES.len()
    }

    /// The outline around (0, 0), in points, with y upward.
    pub(crate) fn outline(self) -> Vec<Point> {
        let (corners, turn, radius, notch) = OUTLINES[self.0 % OUTLINES.len()];
        let radius = if self.is_filled() { 0.75 * radius } else { radius };
        let vertex = |half_step: u32| {
            let (sin, cos) = (TAU * (turn + f64::from(half_step) / f64::from(2 * corners))).sin_cos();
            let reach = if half_step % 2 == 1 { radius * notch } else { radius };
            (reach * sin, reach * cos)
        };
        (0..2 * corners).step_by(if notch < 1.0 { 1 } else { 2 }).map(vertex).collect()
    }
}
