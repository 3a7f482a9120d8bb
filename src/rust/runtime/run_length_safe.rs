/// How much of `block` belongs to the run.
#[inline(always)]
fn run_length<const INSIDE: bool, const N: usize>(
    block: &[u8; 16],
    ranges: [(u8, u8); N],
) -> usize {
    let mut stops = [0; 16];
    for (stop, &byte) in stops.iter_mut().zip(block) {
        *stop = if is_in(byte, ranges) == INSIDE { 0 } else { 0xFF };
    }
    u128::from_le_bytes(stops).trailing_zeros() as usize / 8
}
