//! Passes over the bytes on which a lexer's state loops, by vectors.

use super::super::lexer::skip::SelfLoop;

impl<const N: usize> SelfLoop<N> {
    #[cfg(not(any(
        all(target_arch = "x86_64", target_feature = "sse2"),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
    )))]
    #[inline(always)]
    pub fn skip_vectors(&self, bytes: &[u8], at: usize) -> usize {
        if self.members[b' ' as usize] {
            self.skip_text(bytes, at)
        } else {
            self.skip_word(bytes, at)
        }
    }

    /// Sixteen bytes at a time. That needs no check of the processor, and so can be inlined.
    #[cfg(any(
        all(target_arch = "x86_64", target_feature = "sse2"),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
    ))]
    #[inline(always)]
    pub fn skip_vectors(&self, bytes: &[u8], mut at: usize) -> usize {
        use super::{Narrow, Vector};
        while let Some(block) = bytes[at..].first_chunk::<16>() {
            let listed = self.listed(Narrow::load(block)).bits() as u16;
            let stops = if self.inside { !listed } else { listed };
            if stops != 0 {
                return at + stops.trailing_zeros() as usize;
            }
            at += 16;
        }
        self.skip_bytewise(bytes, at)
    }
}
