//! Looks for hundreds of literals in one pass, much as Hyperscan's FDR does.
//!
//! The literals are in the eight buckets of [`buckets`], but each entry is for a *pair* of bytes, which far
//! fewer literals share. Where a bucket fits, a binary search tells which literals are really there.

use super::super::search::buckets::{self, PLACES};
use super::super::search::windows::{Block, next_by};

/// The fewest and the most bytes in a literal.
pub const SHORTEST: usize = 2;
pub const LONGEST: usize = 16;
/// The bit in which upper and lower case differ, in each byte.
const CASE: u128 = u128::MAX / 0xFF * 0x20;
/// Of a pair, the first byte counts but for its case, and the second by its lowest five bits.
const PAIR: usize = 0x1FDF;

/// For each pair, the buckets that cannot have it at each place.
pub type Misfits = [u64; PAIR + 1];

pub struct Literal<'a> {
    /// Its bytes from the top down, and those of their bits that count.
    bits: u128,
    mask: u128,
    /// What the literals are in order of.
    pub key: u128,
    length: usize,
    /// How far back in that order the last one is whose key begins this one's, or 0.
    back: usize,
    /// The numbers that it stands for.
    pub marks: &'a [u32],
}

impl<'a> Literal<'a> {
    /// `either_case` has a bit for each letter that may be in either case.
    pub const fn new(bytes: &[u8], either_case: u16, back: usize, marks: &'a [u32]) -> Self {
        let (mut bits, mut mask, mut at) = ([0; LONGEST], [0; LONGEST], 0);
        while at < bytes.len() {
            (bits[at], mask[at]) =
                (bytes[at], if (either_case >> at) & 1 == 1 { !0x20 } else { !0 });
            at += 1;
        }
        let (bits, mask) = (u128::from_be_bytes(bits), u128::from_be_bytes(mask));
        let key = bits | (CASE << (8 * (LONGEST - bytes.len())));
        Literal { bits, mask, key, length: bytes.len(), back, marks }
    }
}

/// A bucket tests only as many pairs as its shortest literal has. So each length that is short has a bucket
/// to itself, and the others are shared out in order, which puts like literals together.
pub const fn misfits(literals: &[Literal]) -> Misfits {
    const LONG: usize = PLACES + 1;
    const SHORT_BUCKETS: usize = LONG - SHORTEST;
    const fn bucket(literals: &[Literal], index: usize) -> usize {
        match literals[index].length {
            LONG.. => SHORT_BUCKETS + index * (8 - SHORT_BUCKETS) / literals.len(),
            length => length - SHORTEST,
        }
    }
    const fn bit(bucket: usize, place: usize) -> u64 {
        1 << (8 * (PLACES - 1 - place) + bucket)
    }

    let (mut tested, mut place) = (0, 0);
    while place < PLACES {
        // The bucket for two bytes tests one place, the next two, and so on.
        let too_short = if place < SHORT_BUCKETS { place } else { SHORT_BUCKETS };
        tested |= ((0xFF << too_short) & 0xFF) * bit(0, place);
        place += 1;
    }
    let (mut misfits, mut index) = ([tested; PAIR + 1], 0);
    while index < literals.len() {
        let (bytes, mut place) = (literals[index].bits.to_be_bytes(), 0);
        while place < PLACES && place + 1 < literals[index].length {
            misfits[pair(bytes[place], bytes[place + 1])] &= !bit(bucket(literals, index), place);
            place += 1;
        }
        index += 1;
    }
    misfits
}

#[inline(always)]
const fn pair(first: u8, second: u8) -> usize {
    u16::from_le_bytes([first, second]) as usize & PAIR
}

#[derive(Clone, Copy)]
pub struct Filter<'a> {
    pub literals: &'a [Literal<'a>],
    pub misfits: &'a Misfits,
}

impl<'a> Filter<'a> {
    /// The next block in which a literal may start, from `from` on, and a bit for each such place.
    #[inline]
    pub fn next_block(&self, bytes: &[u8], from: usize) -> Option<(usize, u64)> {
        let misfits = self.misfits;
        next_by(
            bytes,
            from,
            SHORTEST,
            #[inline(always)]
            |block: &Block| {
                buckets::test_entries(
                    #[inline(always)]
                    |at| misfits[pair(block[at], block[at + 1])],
                )
            },
        )
    }

    /// Gives `take` the marks of each literal that starts at `at`.
    #[inline]
    pub fn confirm(&self, bytes: &[u8], at: usize, mut take: impl FnMut(&'a [u32])) {
        let text = u128::from_be_bytes(bytes[at..].first_chunk().copied().unwrap_or_else(|| {
            let mut padded = [0; LONGEST];
            padded[..bytes.len() - at].copy_from_slice(&bytes[at..]);
            padded
        }));
        // Every literal that the text begins with also begins the last one that is not past it.
        let mut place =
            self.literals.partition_point(|literal| literal.key <= text | CASE).checked_sub(1);
        while let Some(index) = place {
            let literal = &self.literals[index];
            if (text ^ literal.bits) & literal.mask == 0 {
                take(literal.marks);
            }
            place = (literal.back > 0).then_some(index - literal.back);
        }
    }
}
