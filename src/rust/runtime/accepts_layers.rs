/// Whether the whole of `text` matches.
#[inline]
#[must_use]
pub fn accepts(text: &str) -> bool {
    let bytes = text.as_bytes();
    if (SHORTEST..=POSITIONS.len()).contains(&bytes.len()) {
        // A state is a shift, and 63 is dead. Each number holds the successors of a whole layer.
        let (mut state, mut at) = (0, 0);
        while at < bytes.len() {
            state = BYTE_LAYERS[POSITIONS[at] as usize][bytes[at] as usize] >> (state & 63);
            at += 1;
        }
        if (ACCEPTING[bytes.len()] >> (state & 63)) & 1 == 1 {
            return true;
        }
    }
    READS_BEYOND_ASCII
        && bytes.len() <= 4 * POSITIONS.len()
        && !bytes.is_ascii()
        && accepts_const(text)
}

/// The layers by byte. A byte beyond ASCII leads every state to 63.
static BYTE_LAYERS: [[i64; 256]; LAYERS.len()] = {
    let mut layers = [[-1; 256]; LAYERS.len()];
    let mut cell = 0;
    while cell < 128 * LAYERS.len() {
        let (layer, byte) = (cell / 128, cell % 128);
        layers[layer][byte] = LAYERS[layer][ASCII_CLASSES[byte] as usize] as i64;
        cell += 1;
    }
    layers
};
