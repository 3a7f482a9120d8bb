/// The offset of the first byte from `at` on that ends a run of `ranges`, or of the end. The run is
/// of the bytes in the ranges if `INSIDE`, and of all other bytes if not.
#[inline(always)]
fn skip<const INSIDE: bool, const N: usize>(
    bytes: &[u8],
    mut at: usize,
    ranges: [(u8, u8); N],
) -> usize {
    while let Some(block) = bytes.get(at..).and_then(<[u8]>::first_chunk) {
        let length = run_length::<INSIDE, N>(block, ranges);
        if length < 16 {
            return at + length;
        }
        at += 16;
    }
    while at < bytes.len() && is_in(bytes[at], ranges) == INSIDE {
        at += 1;
    }
    at
}

#[inline(always)]
fn is_in<const N: usize>(byte: u8, ranges: [(u8, u8); N]) -> bool {
    ranges.iter().fold(false, |found, &(low, high)| found | (byte.wrapping_sub(low) <= high - low))
}
