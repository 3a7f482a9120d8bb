/// The first and one past the last of the next starts worth trying: only the very first.
#[inline]
fn candidates(_: &[u8], from: usize) -> Option<(usize, usize)> {
    (from == 0).then_some((0, 1))
}
