/// How much of `block` belongs to the run. This is the module's only `unsafe`.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[allow(unsafe_code)]
#[inline(always)]
fn run_length<const INSIDE: bool, const N: usize>(
    block: &[u8; 16],
    ranges: [(u8, u8); N],
) -> usize {
    use ::core::arch::x86_64::*;
    // SAFETY: the target has SSE2, and the one load reads exactly the 16 bytes of `block`.
    let inside = unsafe {
        let lanes = _mm_loadu_si128(block.as_ptr().cast());
        let mut inside = _mm_setzero_si128();
        for (low, high) in ranges {
            // Moves the range to the bottom of the signed bytes, where one comparison tests it.
            let moved = _mm_add_epi8(lanes, _mm_set1_epi8(0x80u8.wrapping_sub(low) as i8));
            let within =
                _mm_cmplt_epi8(moved, _mm_set1_epi8((high - low).wrapping_add(0x81) as i8));
            inside = _mm_or_si128(inside, within);
        }
        _mm_movemask_epi8(inside)
    };
    (if INSIDE { !inside } else { inside | 0x10000 }).trailing_zeros() as usize
}
