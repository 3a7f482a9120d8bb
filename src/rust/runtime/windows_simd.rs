#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
use next_window_bytewise as next_window;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
use simd::next_window;

/// All of this module's `unsafe`. No pointer is used: vectors are made from checked arrays.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[allow(unsafe_code)]
mod simd {
    extern crate std;

    use ::core::arch::x86_64::*;
    use ::core::mem::transmute;

    use super::{NIBBLES, PROBES, WINDOW, next_window_bytewise};

    #[inline]
    pub(super) fn next_window(bytes: &[u8], from: usize) -> Option<usize> {
        if std::is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has AVX2.
            unsafe { avx2(bytes, from) }
        } else if std::is_x86_feature_detected!("ssse3") {
            // SAFETY: the processor has SSSE3.
            unsafe { ssse3(bytes, from) }
        } else {
            next_window_bytewise(bytes, from)
        }
    }

    /// Defines a search that tests `$lanes` windows at once, two vectors to a turn.
    macro_rules! search {
        ($name:ident, $feature:tt, $vector:ty, $lanes:literal, $splat:ident, $and:ident, $or:ident,
         $equal:ident, $shift:ident, $look_up:ident, $mask:ident) => {
            #[target_feature(enable = $feature)]
            fn $name(bytes: &[u8], mut from: usize) -> Option<usize> {
                let load = |bytes: &[u8]| {
                    let array = bytes.first_chunk().copied().unwrap_or([0; $lanes]);
                    // SAFETY: a vector has the size of the array, and any bytes are a valid vector.
                    unsafe { transmute::<[u8; $lanes], $vector>(array) }
                };
                let (nibble, zero) = ($splat(0xF), $splat(0));
                while let Some(block) = bytes.get(from..)?.first_chunk::<{ 2 * $lanes + WINDOW }>()
                {
                    let (mut failed, mut test) = ([zero; 2], 0);
                    while test < 2 * PROBES.len() {
                        let ((offset, ranges), [by_low, by_high]) =
                            (PROBES[test / 2], &NIBBLES[test / 2]);
                        let lanes = load(&block[test % 2 * $lanes + offset..]);
                        let passed = match *ranges {
                            [(low, high)] if low == high => $equal(lanes, $splat(low as i8)),
                            _ => $and(
                                $look_up(load(by_low), $and(lanes, nibble)),
                                $look_up(load(by_high), $and($shift::<4>(lanes), nibble)),
                            ),
                        };
                        failed[test % 2] = $or(failed[test % 2], $equal(passed, zero));
                        test += 1;
                    }
                    if ($mask($and(failed[0], failed[1])) as u32).trailing_ones() < $lanes {
                        let [first, second] = [$mask(failed[0]) as u32, $mask(failed[1]) as u32];
                        let failed = u64::from(first) | (u64::from(second) << $lanes);
                        return Some(from + failed.trailing_ones() as usize);
                    }
                    from += 2 * $lanes;
                }
                next_window_bytewise(bytes, from)
            }
        };
    }

    search! {
        avx2, "avx2", __m256i, 32, _mm256_set1_epi8, _mm256_and_si256, _mm256_or_si256,
        _mm256_cmpeq_epi8, _mm256_srli_epi16, _mm256_shuffle_epi8, _mm256_movemask_epi8
    }

    search! {
        ssse3, "ssse3", __m128i, 16, _mm_set1_epi8, _mm_and_si128, _mm_or_si128,
        _mm_cmpeq_epi8, _mm_srli_epi16, _mm_shuffle_epi8, _mm_movemask_epi8
    }
}
