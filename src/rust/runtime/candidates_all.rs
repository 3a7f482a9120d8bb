/// The first and one past the last of the next starts worth trying: all of them.
#[inline]
fn candidates(bytes: &[u8], from: usize) -> Option<(usize, usize)> {
    (from <= bytes.len()).then_some((from, bytes.len() + 1))
}
