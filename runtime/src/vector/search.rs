//! Looks for windows with the widest vectors that the processor has.

use super::super::search::windows::{self, Block, Probes};
use super::Vector;

#[cfg(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
))]
#[inline]
pub fn next<P: Probes>(bytes: &[u8], from: usize) -> Option<(usize, u64)> {
    if windows::is_short_and_clear::<P>(bytes, from) {
        return None;
    }
    #[cfg(target_arch = "x86_64")]
    let from = match in_wide_blocks::<P>(bytes, from) {
        Ok(found) => return Some(found),
        Err(rest) => rest,
    };
    windows::next_by(
        bytes,
        from,
        P::SHORTEST,
        #[inline(always)]
        |block| test_block::<P, super::Narrow>(block),
    )
}

#[cfg(not(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
)))]
pub use windows::next;

/// Code for AVX2 cannot be inlined, so it pays only over a long way. It is called once for each window,
/// and with the end of the text left to others, it has no registers to save.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[inline(always)]
fn in_wide_blocks<P: Probes>(bytes: &[u8], from: usize) -> Result<(usize, u64), usize> {
    extern crate std;

    #[target_feature(enable = "avx2")]
    fn avx2<P: Probes>(bytes: &[u8], from: usize) -> Result<(usize, u64), usize> {
        windows::in_blocks(
            bytes,
            from,
            #[inline(always)]
            |block| test_block::<P, super::x86::Avx2>(block),
        )
    }

    let is_far = !P::ARE_DENSE && bytes.len().saturating_sub(from) >= 2 * size_of::<Block>();
    if is_far && std::is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2.
        return unsafe { avx2::<P>(bytes, from) };
    }
    Err(from)
}

#[inline(always)]
fn test_block<P: Probes, V: Vector>(block: &Block) -> u64 {
    let mut passed = [V::load(block); 4];
    let passed = &mut passed[..64 / V::LANES];
    for (index, vector) in passed.iter_mut().enumerate() {
        *vector = P::test(
            #[inline(always)]
            |offset| V::load(&block[index * V::LANES + offset..]),
        );
    }
    let (mut any, mut bits) = (passed[0], 0);
    for &vector in &passed[1..] {
        any = any | vector;
    }
    if any.any() {
        windows::expect_no_window::<P>();
        for (index, vector) in passed.iter().enumerate() {
            bits |= vector.bits() << (index * V::LANES);
        }
    }
    bits
}
