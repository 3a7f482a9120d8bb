/// The state to start in at `at`, which depends on the character before.
#[inline]
fn start_state(entry: usize, bytes: &[u8], at: usize) -> State {
    let before = bytes[..at].iter().rposition(|byte| byte & 0xC0 != 0x80);
    let class = before.map_or(NO_CHAR, |before| class_at(bytes, before).0);
    STARTS[entry][BEHIND[class as usize] as usize]
}
