/// The class and the length of the character at `at`, or `NO_CHAR` and 0 at the end.
#[inline]
fn peek(bytes: &[u8], at: usize) -> (Class, usize) {
    if at < bytes.len() { class_at(bytes, at) } else { (NO_CHAR, 0) }
}

/// The rule and the end of the longest match from `state` at `at`, and how far it had to read.
#[inline]
fn longest(bytes: &[u8], mut at: usize, mut state: State) -> (Rule, usize, usize) {
    let (mut found, mut end) = (NO_RULE, at);
    loop {
        let (class, length) = peek(bytes, at);
        if rule(state, class) != NO_RULE {
            (found, end) = (rule(state, class), at);
        }
        state = NEXT[class as usize][state as usize];
        if state == DEAD || length == 0 {
            return (found, end, at);
        }
        at += length;
    }
}
