//! SSE2, which every x86-64 has, and AVX2.

use ::core::arch::x86_64::*;
use ::core::ops::{BitAnd, BitOr};

use super::{Lanes, Shuffle, Vector};

#[derive(Clone, Copy)]
pub struct Sse2(__m128i);

/// Only `search` and `nibbles` load one, after they have checked the processor.
#[derive(Clone, Copy)]
pub(super) struct Avx2(__m256i);

macro_rules! vector {
    ($name:ident[$lanes:literal]: $load:ident, $splat:ident, $and:ident,
     $or:ident, $add:ident, $equal:ident, $greater:ident, $bits:ident) => {
        impl Vector for $name {
            const LANES: usize = $lanes;

            #[inline(always)]
            fn load(bytes: &[u8]) -> Self {
                // SAFETY: this reads exactly the slice, and the processor has the instruction.
                Self(unsafe { $load(bytes[..$lanes].as_ptr().cast()) })
            }

            #[inline(always)]
            fn bits(self) -> u64 {
                // SAFETY: here and below, a vector exists only if the processor has its instructions.
                u64::from(unsafe { $bits(self.0) } as u32)
            }
        }

        impl Lanes for $name {
            #[inline(always)]
            fn is(self, byte: u8) -> Self {
                Self(unsafe { $equal(self.0, $splat(byte as i8)) })
            }

            /// Moves the range to the top of the signed bytes, where one comparison tests it.
            #[inline(always)]
            fn within(self, low: u8, high: u8) -> Self {
                let shift = 0x7Fu8.wrapping_sub(high);
                let below = low.wrapping_add(shift).wrapping_sub(1);
                Self(unsafe { $greater($add(self.0, $splat(shift as i8)), $splat(below as i8)) })
            }

            #[inline(always)]
            fn folded(self) -> Self {
                Self(unsafe { $or(self.0, $splat(0x20)) })
            }
        }

        impl BitAnd for $name {
            type Output = Self;

            #[inline(always)]
            fn bitand(self, other: Self) -> Self {
                Self(unsafe { $and(self.0, other.0) })
            }
        }

        impl BitOr for $name {
            type Output = Self;

            #[inline(always)]
            fn bitor(self, other: Self) -> Self {
                Self(unsafe { $or(self.0, other.0) })
            }
        }
    };
}

vector! {
    Sse2[16]: _mm_loadu_si128, _mm_set1_epi8, _mm_and_si128,
    _mm_or_si128, _mm_add_epi8, _mm_cmpeq_epi8, _mm_cmpgt_epi8, _mm_movemask_epi8
}

vector! {
    Avx2[32]: _mm256_loadu_si256, _mm256_set1_epi8, _mm256_and_si256,
    _mm256_or_si256, _mm256_add_epi8, _mm256_cmpeq_epi8, _mm256_cmpgt_epi8, _mm256_movemask_epi8
}

impl Shuffle for Avx2 {
    #[inline(always)]
    fn look_up(self, [low, high]: &[[u8; 16]; 2]) -> Self {
        // SAFETY: a vector exists only if the processor has its instructions.
        unsafe {
            let low = _mm256_broadcastsi128_si256(Sse2::load(low).0);
            let high = _mm256_broadcastsi128_si256(Sse2::load(high).0);
            let half = Self(_mm256_set1_epi8(0xF));
            let (lows, highs) = (self & half, Self(_mm256_srli_epi16::<4>(self.0)) & half);
            Self(_mm256_shuffle_epi8(low, lows.0)) & Self(_mm256_shuffle_epi8(high, highs.0))
        }
    }
}
