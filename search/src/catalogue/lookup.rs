//! The closure of the witnesses under products, by dynamic programming on the modulus.
//!
//! A recipe is a product of blocks with moduli multiplying to W, times a last factor that spans P.
//! It fits v if W divides v and P ≤ v/W (the plain product), or if P + 1 ≤ ⌊v/W⌋ (the stretched
//! one). A product of two such recipes is another, so the best of them are closed under products.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::sync::Arc;

use nhslr_designs::Modulus;

use super::recipe::{Block, Recipe};
use super::{CatalogueError, MAX_V, Record};
use crate::problem::{Family, solve};

/// Single columns up to this modulus are tried in stretched products; in plain ones, all are.
const MAX_STRETCHED_COLUMN: u64 = 63;
/// Past this many remembered moduli the tables start afresh, which bounds a long range's memory.
const MAX_REMEMBERED: usize = 50_000;

/// A rectangle that no other beats on both height and width.
#[derive(Clone, Debug)]
pub(super) struct Corner {
    pub(super) height: u64,
    pub(super) width: u64,
    pub(super) recipe: Arc<Recipe>,
}

/// By ascending height, so by descending width.
type Corners = Arc<[Corner]>;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Room {
    /// A modulus to be met exactly.
    Exact(u64),
    /// ⌊v/W⌋ in a stretched product, for the blocks chosen so far.
    Stretched(u64),
}

/// Answers questions of a catalogue, and remembers the parts that nearby questions share.
pub struct Lookup<'a> {
    witnesses: &'a [Block],
    max_height: u64,
    known: HashMap<Room, Corners>,
}

impl<'a> Lookup<'a> {
    pub(super) fn new(witnesses: &'a [Block], max_height: u64) -> Self {
        Self { witnesses, max_height, known: HashMap::new() }
    }

    /// The record for v and g.
    pub fn record(&mut self, modulus: Modulus, height: u64) -> Result<Record, CatalogueError> {
        let (corners, max) = (self.top_corners(modulus)?, modulus.get().min(self.max_height));
        let corner = corners
            .get(corners.partition_point(|corner| corner.height < height))
            .filter(|_| (2..=max).contains(&height));
        Ok(Record { modulus, height, corner: corner.ok_or(CatalogueError::Height { height, max })?.clone() })
    }

    /// The heights, ascending, at which one more row would cost width.
    pub fn corner_heights(&mut self, modulus: Modulus) -> Result<Vec<u64>, CatalogueError> {
        let corners = self.top_corners(modulus)?;
        Ok(corners
            .iter()
            .map(|corner| corner.height.min(self.max_height))
            .filter(|&height| height >= 2)
            .collect())
    }

    fn top_corners(&mut self, modulus: Modulus) -> Result<Corners, CatalogueError> {
        if modulus.get() > MAX_V {
            return Err(CatalogueError::TooLarge);
        }
        if self.known.len() > MAX_REMEMBERED {
            self.known.clear();
        }
        Ok(self.corners(Room::Exact(modulus.get())))
    }

    fn corners(&mut self, room: Room) -> Corners {
        if let Some(corners) = self.known.get(&room) {
            return corners.clone();
        }
        let alone = self.last_factors(room);
        let products: Vec<(Block, Corners)> =
            self.splits(room).into_iter().map(|(block, rest)| (block, self.corners(rest))).collect();

        let mut candidates: Vec<_> =
            alone.iter().map(|corner| (corner.height, corner.width, None, corner)).collect();
        for (block, rests) in &products {
            let [_, height, width] = block.size();
            // Once the product is tall enough, taller ones are only narrower.
            let useful = rests.partition_point(|rest| height * rest.height < self.max_height) + 1;
            candidates.extend(
                rests
                    .iter()
                    .take(useful)
                    .map(|rest| (height * rest.height, width * rest.width, Some(block), rest)),
            );
        }
        // The sort is stable, so among equals the simplest recipe stays first.
        candidates.sort_by_key(|&(height, width, ..)| Reverse((height.min(self.max_height), width)));
        let mut corners: Vec<Corner> = Vec::new();
        for (height, width, block, rest) in candidates {
            if corners.last().is_none_or(|taller| width > taller.width) {
                let times = |block: &Block| Arc::new(Recipe::Times(block.clone(), rest.recipe.clone()));
                corners.push(Corner {
                    height,
                    width,
                    recipe: block.map_or_else(|| rest.recipe.clone(), times),
                });
            }
        }
        self.known.entry(room).or_insert(corners.into_iter().rev().collect()).clone()
    }

    /// A single row, and Construction 2 for each n.
    fn last_factors(&self, room: Room) -> Vec<Corner> {
        let span = match room {
            Room::Exact(v) => v,
            Room::Stretched(quotient) => quotient - 1,
        };
        let optima = (1..64)
            .take_while(|n| 1 << (n - 1) < self.max_height)
            .map_while(|n| solve(Family::Nhslr, span, n));
        let constructions =
            optima.map(|optimum| (1 << optimum.n(), optimum.width(), Recipe::Construction(optimum)));
        let all = std::iter::once((1, span, Recipe::Row(span))).chain(constructions);
        all.map(|(height, width, recipe)| Corner { height, width, recipe: Arc::new(recipe) }).collect()
    }

    /// Each block that fits, with the room that it leaves.
    fn splits(&self, room: Room) -> Vec<(Block, Room)> {
        let (Room::Exact(size) | Room::Stretched(size)) = room;
        let fitting = self.witnesses.partition_point(|block| block.size()[0] <= size);
        let witnesses = || self.witnesses[..fitting].iter().rev().cloned();
        let quotient = |block: &Block| size / block.size()[0];
        let mut splits = Vec::new();
        if let Room::Exact(v) = room {
            let divisors =
                (1..=v.isqrt()).step_by(2).filter(|&d| v.is_multiple_of(d)).flat_map(|d| [v / d, d]);
            let dividing = witnesses().filter(|block| v.is_multiple_of(block.size()[0]));
            let blocks = dividing.chain(divisors.filter(|&q| q > 1).map(Block::Column));
            splits.extend(blocks.map(|block| (block.clone(), Room::Exact(quotient(&block)))));
        }
        let blocks = witnesses().chain((3..=MAX_STRETCHED_COLUMN).step_by(2).map(Block::Column));
        splits.extend(
            blocks
                .filter(|block| quotient(block) >= 2)
                .map(|block| (block.clone(), Room::Stretched(quotient(&block)))),
        );
        splits
    }
}
