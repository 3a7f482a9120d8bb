//! NEON, on 64-bit ARM.

use ::core::arch::aarch64::*;
use ::core::ops::{BitAnd, BitOr};

use super::{Lanes, Shuffle, Vector};

#[derive(Clone, Copy)]
pub struct Neon(uint8x16_t);

impl Vector for Neon {
    const LANES: usize = 16;

    #[inline(always)]
    fn load(bytes: &[u8]) -> Self {
        // SAFETY: this reads exactly the slice. Here and below, the target has NEON.
        Self(unsafe { vld1q_u8(bytes[..16].as_ptr()) })
    }

    /// Each lane keeps a bit of its own, and each half is added up.
    #[inline(always)]
    fn bits(self) -> u64 {
        let places = Self::load(&[1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128]);
        let kept = (self & places).0;
        let (low, high) = unsafe { (vaddv_u8(vget_low_u8(kept)), vaddv_u8(vget_high_u8(kept))) };
        u64::from(low) | (u64::from(high) << 8)
    }

    #[inline(always)]
    fn any(self) -> bool {
        unsafe { vmaxvq_u8(self.0) != 0 }
    }
}

impl Lanes for Neon {
    #[inline(always)]
    fn is(self, byte: u8) -> Self {
        Self(unsafe { vceqq_u8(self.0, vdupq_n_u8(byte)) })
    }

    #[inline(always)]
    fn within(self, low: u8, high: u8) -> Self {
        let span = high.wrapping_sub(low);
        Self(unsafe { vcleq_u8(vsubq_u8(self.0, vdupq_n_u8(low)), vdupq_n_u8(span)) })
    }

    #[inline(always)]
    fn folded(self) -> Self {
        Self(unsafe { vorrq_u8(self.0, vdupq_n_u8(0x20)) })
    }
}

impl Shuffle for Neon {
    #[inline(always)]
    fn look_up(self, [low, high]: &[[u8; 16]; 2]) -> Self {
        let (low, high) = (Self::load(low).0, Self::load(high).0);
        unsafe {
            let (lows, highs) = (vandq_u8(self.0, vdupq_n_u8(0xF)), vshrq_n_u8::<4>(self.0));
            Self(vqtbl1q_u8(low, lows)) & Self(vqtbl1q_u8(high, highs))
        }
    }
}

impl BitAnd for Neon {
    type Output = Self;

    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self(unsafe { vandq_u8(self.0, other.0) })
    }
}

impl BitOr for Neon {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(unsafe { vorrq_u8(self.0, other.0) })
    }
}
