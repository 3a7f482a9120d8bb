//! Looks for the first five bytes of many words at once, where testing for each would take too long.
//!
//! The words are in eight buckets. A byte's entry has a byte for each of the five places, the last
//! place lowest, with a bit for each bucket that cannot have it there. Shifting lines up the entries
//! of successive bytes.

use super::super::lanes::{Lanes, bits};
use super::windows::Block;

pub const PLACES: usize = 5;

/// A bit for each window whose bytes all suit one bucket.
#[inline(always)]
pub fn test_block(misfits: &[u64; 256], block: &Block) -> u64 {
    let entries =
        |four: &[u8]| (0..4).fold(0, |all, at| all | (misfits[usize::from(four[at])] << (8 * at)));
    let (mut lanes, mut ruled_out, mut everywhere) = ([0; 64], entries(block), u32::MAX);
    for (lanes, four) in lanes.chunks_exact_mut(4).zip(block[4..].chunks_exact(4)) {
        ruled_out = (ruled_out >> 32) | entries(four);
        lanes.copy_from_slice(&(ruled_out as u32).to_le_bytes());
        everywhere &= ruled_out as u32;
    }
    if everywhere == u32::MAX {
        return 0;
    }
    for lane in &mut lanes {
        *lane = lane.is(u8::MAX);
    }
    !bits(&lanes)
}
