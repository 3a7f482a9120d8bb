/// Whether the whole of `text` matches.
#[inline]
#[must_use]
pub fn accepts(text: &str) -> bool {
    let (mut rest, mut walk) = (text.as_bytes(), Walk::new());
    while let Some((block, after)) = rest.split_first_chunk::<8>() {
        for &byte in block {
            walk.read_byte(byte);
        }
        if walk.is_dead() {
            return false;
        }
        rest = after;
    }
    for &byte in rest {
        walk.read_byte(byte);
    }
    rule(walk.state(), NO_CHAR) != NO_RULE
}
