use std::ops::RangeInclusive;

use nhslr_designs::Modulus;

use crate::{Point, Ratio};

pub(crate) type Points<'a> = Box<dyn Iterator<Item = Point> + 'a>;

/// How a scheme lists its points.
#[derive(Debug)]
pub(crate) struct Listing {
    /// Every point with 0 < M/N < 1 whose design has exactly this many users.
    pub(super) all: fn(u64) -> Points<'static>,
    /// For a scheme with some K points at each K: a few that include the best within a memory.
    pub(super) shortlist: Option<fn(u64, &Ratio) -> Points<'static>>,
    /// For a scheme with free m_i: a point for every width, where `all` has only the optima.
    pub(crate) any_m: Option<fn(u64) -> Points<'static>>,
    pub(super) max_users: u64,
    /// Whether designs exist for odd K only, so that an even K takes a virtual user (Remark 1).
    pub(crate) is_odd: bool,
    /// Whether the points at one K form one curve, and not several families.
    pub(crate) is_curve: bool,
}

/// Which of a scheme's points are wanted for some K.
#[derive(Clone, Copy, Default)]
pub(crate) struct Scope<'a> {
    pub(crate) virtual_users: u64,
    pub(crate) any_m: bool,
    /// Points that cannot be the best within this memory may be left out.
    pub(crate) best_within: Option<&'a Ratio>,
}

impl Listing {
    /// A scheme with few points at each K.
    pub(super) const fn sparse(all: fn(u64) -> Points<'static>) -> Self {
        Self { all, shortlist: None, any_m: None, max_users: u64::MAX, is_odd: false, is_curve: false }
    }

    /// A scheme with K points or more at each K.
    pub(super) const fn dense(
        all: fn(u64) -> Points<'static>,
        shortlist: fn(u64, &Ratio) -> Points<'static>,
    ) -> Self {
        Self { shortlist: Some(shortlist), max_users: 1_000_000, ..Self::sparse(all) }
    }

    pub(super) const fn odd(self) -> Self {
        Self { is_odd: true, ..self }
    }

    pub(super) const fn with_any_m(self, any_m: fn(u64) -> Points<'static>) -> Self {
        Self { any_m: Some(any_m), ..self }
    }

    pub(super) const fn curve(self) -> Self {
        Self { is_curve: true, ..self }
    }

    pub(crate) fn is_dense(&self) -> bool {
        self.shortlist.is_some()
    }

    /// The design sizes that serve `users` with at most `spare` virtual ones.
    pub(crate) fn sizes(&self, users: u64, spare: u64) -> RangeInclusive<u64> {
        let least = if self.is_odd { Modulus::for_users(users).get() } else { users };
        least..=least.max(users.saturating_add(spare))
    }

    pub(crate) fn points<'a>(&'a self, users: u64, scope: Scope<'a>) -> Points<'a> {
        let sizes = self.sizes(users, scope.virtual_users).step_by(1 + usize::from(self.is_odd));
        let all = self.any_m.filter(|_| scope.any_m).unwrap_or(self.all);
        let designs = sizes.flat_map(move |size| match self.shortlist.zip(scope.best_within) {
            Some((shortlist, memory)) => shortlist(size, memory),
            None => all(size),
        });
        Box::new(designs.map(move |point| point.serving(users)))
    }
}
