/// A keyword as it is compared: its bytes as one number, its length and mode, and its kind.
static ENTRIES: [(u128, u32, Kind); KEYWORDS.len()] = {
    let mut entries = [(0, 0, Kind::Error); KEYWORDS.len()];
    let mut index = 0;
    while index < KEYWORDS.len() {
        let (mode, text, kind) = KEYWORDS[index];
        entries[index] = (key_of(text.as_bytes()), ((mode << 16) | text.len()) as u32, kind);
        index += 1;
    }
    entries
};

/// The entry that each slot may be. No two keywords share a slot.
static SLOTS: [Slot; 1 << SLOT_BITS] = {
    let mut slots = [0; 1 << SLOT_BITS];
    let mut index = 0;
    while index < KEYWORDS.len() {
        slots[slot(ENTRIES[index].0, KEYWORDS[index].0)] = index as Slot;
        index += 1;
    }
    slots
};

/// For each length up to 16, the bits of that many bytes. No keyword has 17.
static MASKS: [u128; 18] = {
    let mut masks = [0; 18];
    let mut length = 1;
    while length <= 16 {
        masks[length] = u128::MAX >> (128 - 8 * length);
        length += 1;
    }
    masks
};

const fn key_of(text: &[u8]) -> u128 {
    let (mut key, mut at) = (0, text.len());
    while at > 0 {
        at -= 1;
        key = (key << 8) | text[at] as u128;
    }
    key
}

#[inline]
const fn slot(key: u128, mode: usize) -> usize {
    let folded = key as u64 ^ ((key >> 64) as u64).rotate_left(13) ^ (mode as u64).rotate_right(21);
    (folded.wrapping_mul(MULTIPLIER) >> (64 - SLOT_BITS)) as usize
}

/// The keyword that a word is, or else `kind`. It does not branch on which.
#[inline]
fn keyword_or(kind: Kind, mode: usize, bytes: &[u8], start: usize, end: usize) -> Kind {
    let length = (end - start).min(17);
    let key = match bytes[start..].first_chunk() {
        Some(block) => u128::from_le_bytes(*block) & MASKS[length],
        None => key_of(&bytes[start..end]),
    };
    let (keyword, shape, keyword_kind) = ENTRIES[SLOTS[slot(key, mode)] as usize];
    let differences = (key ^ keyword) | u128::from(shape ^ ((mode << 16) | length) as u32);
    [kind, keyword_kind][usize::from(differences == 0)]
}
