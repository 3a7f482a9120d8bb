//! Explicit vectors: all of the `unsafe`. Each kind has `load`, `bits` and the tests of
//! [`Lanes`]. No pointer outlives one load from a checked array.

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
pub mod neon;
pub mod nibbles;
pub mod search;
pub mod skip;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub mod x86;

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
pub use neon::Neon as Narrow;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub use x86::Sse2 as Narrow;

use super::lanes::Lanes;

/// `Narrow` is the kind with 16 lanes, which needs no check of the processor.
pub trait Vector: Lanes {
    const LANES: usize;

    /// The first bytes. There must be enough.
    fn load(bytes: &[u8]) -> Self;

    /// A bit for each lane that passed a test.
    fn bits(self) -> u64;

    /// Whether any lane passed.
    #[inline(always)]
    fn any(self) -> bool {
        self.bits() != 0
    }
}

/// A kind that has a byte shuffle.
pub trait Shuffle: Vector {
    /// For each lane, the bits that the entries for its low half and its high half both have.
    fn look_up(self, tables: &[[u8; 16]; 2]) -> Self;
}
