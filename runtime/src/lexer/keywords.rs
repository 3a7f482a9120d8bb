/// The most bytes in a keyword. A word is compared as one number, with its length and its mode.
const KEY_BYTES: usize = Key::BITS as usize / 8;

static ENTRIES: [(Key, u32, Kind); KEYWORDS.len()] = {
    let mut entries = [(0, 0, Kind::Error); KEYWORDS.len()];
    let mut index = 0;
    while index < KEYWORDS.len() {
        let (mode, text, kind) = KEYWORDS[index];
        entries[index] = (key_of(text), shape_of(mode, text.len()), kind);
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

/// For each length, the bits of that many bytes. The last is for any word too long to be a keyword.
static MASKS: [Key; KEY_BYTES + 2] = {
    let mut masks = [0; KEY_BYTES + 2];
    let mut length = 1;
    while length <= KEY_BYTES {
        masks[length] = Key::MAX >> (8 * (KEY_BYTES - length));
        length += 1;
    }
    masks
};

#[inline(always)]
const fn shape_of(mode: Mode, length: usize) -> u32 {
    ((mode as u32) << 16) | length as u32
}

const fn key_of(text: &[u8]) -> Key {
    let (mut key, mut at) = (0, text.len());
    while at > 0 {
        at -= 1;
        key = (key << 8) | text[at] as Key;
    }
    key
}

#[inline(always)]
#[allow(clippy::unnecessary_cast)]
const fn slot(key: Key, mode: Mode) -> usize {
    let wide = key as u128;
    let folded =
        wide as u64 ^ ((wide >> 64) as u64).rotate_left(13) ^ (mode as u64).rotate_right(21);
    (folded.wrapping_mul(MULTIPLIER) >> (64 - SLOT_BITS)) as usize
}

/// The keyword that a word is, or else `kind`. It does not branch on which.
#[inline(always)]
fn keyword_or(kind: Kind, mode: Mode, bytes: &[u8], start: usize, end: usize) -> Kind {
    let length = (end - start).min(KEY_BYTES + 1);
    let key = match bytes[start..].first_chunk() {
        Some(block) => Key::from_le_bytes(*block) & MASKS[length],
        None => key_of(&bytes[start..end]),
    };
    let (keyword, shape, keyword_kind) = ENTRIES[SLOTS[slot(key, mode)] as usize];
    let differences = (key ^ keyword) | Key::from(shape ^ shape_of(mode, length));
    [kind, keyword_kind][usize::from(differences == 0)]
}
