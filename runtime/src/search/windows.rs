//! Looks for *windows*: a few bytes, at fixed distances, that every match must have.
//!
//! The same test is made at 64 places with no early exit and no table, so the compiler turns it into
//! vector code for whatever processor it is building for.

use super::super::lanes::{Lanes, any, bits};

/// The most bytes that a window spans.
pub const WINDOW: usize = 24;

/// With fewer places left than this, it is quicker to try them than to test them.
const FEW_LANES: usize = 4;

/// The bytes of 64 windows.
pub type Block = [u8; 64 + WINDOW];

/// The test for a pattern's windows.
pub trait Probes {
    /// The fewest bytes from the start of a window to the end of its match.
    const SHORTEST: usize;
    /// The bytes from the start of a window to the last that is tested.
    const WIDTH: usize;
    /// Whether most blocks are likely to have a window.
    const ARE_DENSE: bool;

    /// `at` gives the bytes at an offset in the window.
    fn test<L: Lanes>(at: impl Fn(usize) -> L) -> L;
}

/// The next block that has a window, from `from` on, and a bit for each that it has.
#[inline]
pub fn next<P: Probes>(bytes: &[u8], from: usize) -> Option<(usize, u64)> {
    if is_short_and_clear::<P>(bytes, from) {
        return None;
    }
    next_by(
        bytes,
        from,
        P::SHORTEST,
        #[inline(always)]
        |block| test_block::<P>(block),
    )
}

/// The same as `next` gives, for windows that start this many bytes `behind` their matches.
#[inline(always)]
pub fn after(
    behind: usize,
    from: usize,
    next: impl FnOnce(usize) -> Option<(usize, u64)>,
) -> Option<(usize, u64)> {
    next(from.saturating_sub(behind)).map(|(block, windows)| (block + behind, windows))
}

/// Whether the rest is less than a block, and plainly has no window. That is so of most lines, and
/// telling it in place is quicker than padding them.
#[inline(always)]
pub fn is_short_and_clear<P: Probes>(bytes: &[u8], from: usize) -> bool {
    let rest = bytes.get(from..).unwrap_or_default();
    let has_window = |at: usize| {
        let (windows, mut passes) = (&rest[at..][..15 + P::WIDTH], false);
        for lane in 0..16 {
            passes |= P::test(
                #[inline(always)]
                |offset| windows[lane + offset],
            ) != 0;
        }
        passes
    };
    if rest.len() < 15 + P::WIDTH || rest.len() >= size_of::<Block>() || P::SHORTEST < P::WIDTH {
        return rest.len() < P::SHORTEST;
    }
    let (mut at, last) = (0, rest.len() - (15 + P::WIDTH));
    while rest.len() >= P::SHORTEST && !has_window(at.min(last)) {
        if at >= last {
            return true;
        }
        at += 16;
    }
    rest.len() < P::SHORTEST
}

#[inline(always)]
fn test_block<P: Probes>(block: &Block) -> u64 {
    let mut flags = [0; 64];
    for (lane, flag) in flags.iter_mut().enumerate() {
        *flag = P::test(
            #[inline(always)]
            |offset| block[lane + offset],
        );
    }
    if !any(&flags) {
        return 0;
    }
    expect_no_window::<P>();
    bits(&flags)
}

/// Has the compiler lay out the loop over blocks in one piece, with what follows a window apart from it.
#[inline(always)]
pub fn expect_no_window<P: Probes>() {
    #[cold]
    fn seldom() {}

    if !P::ARE_DENSE {
        seldom();
    }
}

/// The next whole block that has a window, or else where whole blocks run out.
#[inline(always)]
pub fn in_blocks(
    bytes: &[u8],
    mut from: usize,
    test: impl Fn(&Block) -> u64,
) -> Result<(usize, u64), usize> {
    while let Some(block) = bytes.get(from..).ok_or(from)?.first_chunk() {
        match test(block) {
            0 => from += 64,
            windows => return Ok((from, windows)),
        }
    }
    Err(from)
}

/// As [`next`], by any test of a block. The last few places of a text may pass untested.
#[inline(always)]
pub fn next_by(
    bytes: &[u8],
    from: usize,
    shortest: usize,
    test: impl Fn(&Block) -> u64 + Copy,
) -> Option<(usize, u64)> {
    let mut from = match in_blocks(bytes, from, test) {
        Ok(found) => return Some(found),
        Err(rest) => rest,
    };
    while from + shortest <= bytes.len() {
        let last_lane = (bytes.len() - shortest - from).min(63);
        let mut windows = u64::MAX >> (63 - last_lane);
        if last_lane >= FEW_LANES {
            let mut padded: Block = [0; 64 + WINDOW];
            padded[..bytes.len() - from].copy_from_slice(&bytes[from..]);
            windows &= test(&padded);
        }
        if windows != 0 {
            return Some((from, windows));
        }
        from += 64;
    }
    None
}
