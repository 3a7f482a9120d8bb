/// Whether the whole of `text` matches, for use in constants. At run time `accepts` is faster.
#[must_use]
pub const fn accepts_const(text: &str) -> bool {
    let (bytes, mut at, mut state) = (text.as_bytes(), 0, START);
    while at < bytes.len() && state != DEAD {
        let (class, length) = class_at(bytes, at);
        state = NEXT[class as usize][state as usize];
        at += length;
    }
    rule(state, NO_CHAR) != NO_RULE
}
