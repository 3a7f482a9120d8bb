/// For each byte, a bit for each probe that it passes, and the top bit if it is in `BEFORE`.
static PASSES: [u32; 256] = {
    let mut passes = [0; 256];
    let mut set = 0;
    while set <= PROBES.len() {
        let (ranges, bit) = if set < PROBES.len() { (PROBES[set].1, set) } else { (BEFORE, 31) };
        let mut range = 0;
        while range < ranges.len() {
            let mut byte = ranges[range].0 as usize;
            while byte <= ranges[range].1 as usize {
                passes[byte] |= 1 << bit;
                byte += 1;
            }
            range += 1;
        }
        set += 1;
    }
    passes
};

/// The first and one past the last of the next starts worth trying: the next window that passes
/// every probe, and the bytes before it that could be part of the same match.
#[inline]
fn candidates(bytes: &[u8], from: usize) -> Option<(usize, usize)> {
    let window = next_window(bytes, from)?;
    let is_before = |byte: &&u8| !BEFORE.is_empty() && PASSES[**byte as usize] >> 31 == 1;
    Some((window - bytes[from..window].iter().rev().take_while(is_before).count(), window + 1))
}

#[inline]
fn passes(window: &[u8]) -> bool {
    let test = |(bit, &(offset, _)): (usize, &(usize, _))| PASSES[window[offset] as usize] >> bit;
    PROBES.iter().enumerate().map(test).fold(1, |all, next| all & next) == 1
}

#[inline]
fn next_window_bytewise(bytes: &[u8], from: usize) -> Option<usize> {
    Some(from + bytes.get(from..)?.windows(WINDOW).position(passes)?)
}
