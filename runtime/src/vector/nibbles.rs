//! Looks for the windows of several alternatives at once, by the method that Hyperscan calls Teddy.
//!
//! The alternatives are in eight buckets. A shuffle looks up each half of each byte in a table of the
//! buckets that allow it there. A window passes if some bucket is left after all its look-ups.

use super::super::search::windows::{Block, WINDOW, in_blocks};
use super::Shuffle;

/// An offset in the window, and the buckets for each low half and each high half of the byte there.
pub struct Nibbles(pub usize, pub [[u8; 16]; 2]);

/// The next whole block that has a window, or else where it stopped looking. That is at once, if the
/// processor has no shuffle.
#[inline]
#[allow(unused_variables, unreachable_code, reason = "it depends on the processor")]
pub fn next<const N: usize>(
    tests: &[Nibbles; N],
    bytes: &[u8],
    from: usize,
) -> Result<(usize, u64), usize> {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    {
        extern crate std;

        #[target_feature(enable = "avx2")]
        fn avx2<const N: usize>(
            tests: &[Nibbles; N],
            bytes: &[u8],
            from: usize,
        ) -> Result<(usize, u64), usize> {
            next_with::<super::x86::Avx2, N>(tests, bytes, from)
        }

        if from + size_of::<Block>() <= bytes.len() && std::is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has AVX2.
            return unsafe { avx2(tests, bytes, from) };
        }
    }
    #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
    return next_with::<super::Narrow, N>(tests, bytes, from);
    Err(from)
}

#[inline(always)]
fn next_with<V: Shuffle, const N: usize>(
    tests: &[Nibbles; N],
    bytes: &[u8],
    from: usize,
) -> Result<(usize, u64), usize> {
    in_blocks(
        bytes,
        from,
        #[inline(always)]
        |block| {
            let mut failed = 0;
            for lane in (0..64).step_by(V::LANES) {
                let mut buckets = None;
                for Nibbles(offset, tables) in tests {
                    let allowing = V::load(&block[lane + WINDOW.min(*offset)..]).look_up(tables);
                    buckets = Some(match buckets {
                        Some(left) => allowing & left,
                        None => allowing,
                    });
                }
                if let Some(buckets) = buckets {
                    failed |= V::is(buckets, 0).bits() << lane;
                }
            }
            !failed
        },
    )
}
