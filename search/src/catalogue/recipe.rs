//! How a record is built: a product of blocks, times one last factor that adapts to the modulus.

use std::fmt;
use std::sync::Arc;

use itertools::Itertools;
use nhslr_designs::{BuildError, Modulus, Nhslr, construct};

use crate::problem::Solution;

/// A factor with a modulus of its own.
#[derive(Clone, Debug)]
pub(super) enum Block {
    Witness(Arc<Nhslr>),
    /// The (q, q, 1) rectangle: all of Z_q in one column.
    Column(u64),
}

impl Block {
    /// v, g and b.
    pub(super) fn size(&self) -> [u64; 3] {
        match self {
            Self::Witness(witness) => {
                [witness.modulus().get(), witness.height() as u64, witness.width() as u64]
            }
            Self::Column(q) => [*q, *q, 1],
        }
    }

    fn build(&self) -> Result<Nhslr, BuildError> {
        match self {
            Self::Witness(witness) => Ok(Nhslr::clone(witness)),
            Self::Column(q) => construct::column(Modulus::new(*q)?),
        }
    }
}

#[derive(Debug)]
pub(super) enum Recipe {
    Construction(Solution),
    /// The (u, 1, u) rectangle: all of Z_u in one row.
    Row(u64),
    Times(Block, Arc<Recipe>),
}

/// A recipe laid out for one modulus.
pub(super) struct Plan<'a> {
    modulus: Modulus,
    blocks: Vec<&'a Block>,
    /// The m_i of Construction 2; none for a single row.
    m: &'a [u64],
    /// The v, g and b of the last factor.
    last: [u64; 3],
    /// Whether the blocks' moduli do not divide the whole.
    is_stretched: bool,
}

impl<'a> Plan<'a> {
    pub(super) fn new(modulus: Modulus, mut recipe: &'a Recipe) -> Self {
        let mut blocks = Vec::new();
        let (m, mut last) = loop {
            match recipe {
                Recipe::Construction(optimum) => {
                    break (optimum.m(), [optimum.product(), 1 << optimum.n(), optimum.width()]);
                }
                Recipe::Row(length) => break (&[][..], [*length, 1, *length]),
                Recipe::Times(block, rest) => {
                    blocks.push(block);
                    recipe = rest;
                }
            }
        };
        let blocks_modulus: u64 = blocks.iter().map(|block| block.size()[0]).product();
        let is_stretched = !modulus.get().is_multiple_of(blocks_modulus);
        if !is_stretched {
            last[0] = modulus.get() / blocks_modulus;
        }
        Self { modulus, blocks, m, last, is_stretched }
    }

    pub(super) fn build(&self) -> Result<Nhslr, BuildError> {
        let unit = construct::column(Modulus::new(1)?)?;
        let core =
            self.blocks.iter().try_fold(unit, |core, block| construct::product(&core, &block.build()?))?;
        if self.is_stretched {
            return construct::stretched_product(self.modulus, self.m, &core);
        }
        let modulus = Modulus::new(self.last[0])?;
        let last =
            if self.m.is_empty() { construct::row(modulus) } else { construct::rectangle(modulus, self.m) };
        construct::product(&core, &last?)
    }
}

impl fmt::Display for Plan<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let last = (self.is_stretched || self.last[0] > 1).then_some(self.last);
        let factors = self.blocks.iter().map(|block| block.size()).chain(last);
        let factors = factors.format_with(" x ", |[v, g, b], show| show(&format_args!("({v},{g},{b})")));
        match (&self.blocks[..], last) {
            ([], _) => write!(f, "Construction 2 with m={}", self.m.iter().format("x")),
            ([Block::Witness(_)], None) => write!(f, "witness {factors}"),
            ([Block::Column(_)], None) => write!(f, "one column {factors}"),
            _ if self.is_stretched => write!(f, "{factors} stretched to {}", self.modulus),
            _ => write!(f, "{factors}"),
        }
    }
}
