//! What the latest blocks of a raw input have looked like.
//!
//! A real feed has few categories, few ways to open a record and a narrow range of lengths. That exposes a block which
//! is only a chance pattern. Damage teaches false habits, so old ones are forgotten: a long input is read no worse than
//! a short one.

use crate::blocks::HEADER;

/// Habits last for at least this many blocks, and at most twice as many.
const GENERATION: usize = 2048;

struct Generation {
    /// A bit for each pair of a category and the first octet of a body.
    openings: [u64; 1024],
    distinct: usize,
    /// The longest block of each category.
    longest: [u16; 256],
    blocks: usize,
}

impl Generation {
    const EMPTY: Self = Self { openings: [0; 1024], distinct: 0, longest: [0; 256], blocks: 0 };
}

/// The present generation and the one before it.
pub struct Habits(Box<[Generation; 2]>);

impl Habits {
    pub fn new() -> Self {
        Self(Box::new([Generation::EMPTY; 2]))
    }

    #[inline]
    pub fn note(&mut self, block: &[u8]) {
        if self.0[0].blocks == GENERATION {
            self.age();
        }
        let present = &mut self.0[0];
        present.blocks += 1;
        let longest = &mut present.longest[usize::from(block[0])];
        *longest = (*longest).max(block.len() as u16);
        if let Some((word, bit)) = opening(block) {
            present.distinct += usize::from(present.openings[word] & bit == 0);
            present.openings[word] |= bit;
        }
    }

    #[cold]
    fn age(&mut self) {
        self.0.swap(0, 1);
        self.0[0] = Generation::EMPTY;
    }

    /// The longest recent block of this category, or 0.
    pub fn longest(&self, category: u8) -> usize {
        let [present, past] = &*self.0;
        present.longest[usize::from(category)].max(past.longest[usize::from(category)]).into()
    }

    /// Whether a recent block opened as `bytes` do.
    pub fn is_usual(&self, bytes: &[u8]) -> bool {
        opening(bytes).is_some_and(|(word, bit)| (self.0[0].openings[word] | self.0[1].openings[word]) & bit != 0)
    }

    pub fn is_empty(&self) -> bool {
        self.0[0].blocks == 0
    }

    /// Whether openings repeat so much that a new one is suspicious.
    pub fn are_settled(&self) -> bool {
        self.0.iter().any(|generation| generation.blocks >= 4 * generation.distinct.max(1))
    }
}

fn opening(bytes: &[u8]) -> Option<(usize, u64)> {
    let pair = usize::from(u16::from_be_bytes([*bytes.first()?, *bytes.get(HEADER)?]));
    Some((pair / 64, 1 << (pair % 64)))
}
