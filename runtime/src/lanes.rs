//! Tests on many bytes at once.

use ::core::ops::{BitAnd, BitOr};

/// One byte, or a vector of them. A test gives all ones where it passes, and zero elsewhere.
pub trait Lanes: Copy + BitAnd<Output = Self> + BitOr<Output = Self> {
    fn is(self, byte: u8) -> Self;

    /// The range wraps round if `low` is above `high`.
    fn within(self, low: u8, high: u8) -> Self;

    /// Sets the bit in which upper and lower case differ.
    fn folded(self) -> Self;
}

impl Lanes for u8 {
    #[inline(always)]
    fn is(self, byte: u8) -> u8 {
        0u8.wrapping_sub(u8::from(self == byte))
    }

    #[inline(always)]
    fn within(self, low: u8, high: u8) -> u8 {
        0u8.wrapping_sub(u8::from(self.wrapping_sub(low) <= high.wrapping_sub(low)))
    }

    #[inline(always)]
    fn folded(self) -> u8 {
        self | 0x20
    }
}

/// Whether a flag is set. With no early exit, that takes a few vector instructions.
#[inline(always)]
pub fn any<const N: usize>(flags: &[u8; N]) -> bool {
    flags.iter().fold(0, |any, flag| any | flag) != 0
}

/// The [`bits`] of flags that are seldom set.
#[inline(always)]
pub fn passed<const N: usize>(flags: &[u8; N]) -> u64 {
    if any(flags) { bits(flags) } else { 0 }
}

/// A bit for each flag, which is all ones or zero.
#[inline(always)]
pub fn bits<const N: usize>(flags: &[u8; N]) -> u64 {
    let mut bits = 0;
    for (index, eight) in flags.chunks_exact(8).enumerate() {
        let word = eight.first_chunk().map_or(0, |&bytes| u64::from_le_bytes(bytes));
        // Each byte keeps a bit of its own, and multiplying adds them all up in the top byte.
        let byte = (word & 0x8040_2010_0804_0201).wrapping_mul(0x0101_0101_0101_0101) >> 56;
        bits |= byte << (8 * index);
    }
    bits
}
