//! Takes over from the windows where a text is full of them.
//!
//! Windows are chosen with no sight of the text. `[A-Z].*zzz` looks for `zzz`, and a run of `z` then has a
//! window at every byte. But every match needs other bytes too, and one of those may be far off.

use super::super::scanner::skip;

/// A search that skips less than this gains little by skipping.
const SHORT_SKIP: usize = 256;
/// After a look that was in vain, the bytes to the next one.
const PAUSE: usize = 4 << 10;

/// Every match has a byte in one of these ranges, at most this many bytes after its start.
pub struct Required<'a>(pub &'a [(u8, u8)], pub usize);

/// Whether it is worth a look, once windows have led from `from` only as far as `start`.
#[inline(always)]
pub fn is_worth_a_look(bytes: &[u8], from: usize, start: usize) -> bool {
    start - from < SHORT_SKIP && start + 2 * SHORT_SKIP < bytes.len()
}

/// The first place from `start` on where a match could start, and where to look again at the soonest.
/// That is past all that this look has read, which keeps the time linear.
#[cold]
pub fn look(required: &[Required], bytes: &[u8], start: usize) -> (usize, usize) {
    let mut furthest = start;
    for &Required(ranges, reach) in required {
        let found = first_in(ranges, bytes, start);
        let first_start =
            if found == bytes.len() { found + 1 } else { found.saturating_sub(reach) };
        furthest = furthest.max(found);
        if first_start > start + SHORT_SKIP {
            return (first_start, furthest);
        }
    }
    (start, furthest + PAUSE)
}

/// The first place from `start` on whose byte is in one of the ranges, or else the end.
fn first_in(ranges: &[(u8, u8)], bytes: &[u8], start: usize) -> usize {
    const LONG_BLOCK: usize = 512;
    // The least of many bytes takes one vector instruction for each load.
    let holds = |block: &[u8; LONG_BLOCK], &(low, high): &(u8, u8)| {
        block.iter().fold(u8::MAX, |least, byte| least.min(byte.wrapping_sub(low))) <= high - low
    };
    let is_clear = |block: &&[u8; LONG_BLOCK]| !ranges.iter().any(|range| holds(block, range));
    let near = bytes.len().min(start + 64);
    let found = skip(ranges, &bytes[..near], start);
    if found < near {
        return found;
    }
    let clear_blocks = bytes[near..].as_chunks().0.iter().take_while(is_clear).count();
    skip(ranges, bytes, near + LONG_BLOCK * clear_blocks)
}
