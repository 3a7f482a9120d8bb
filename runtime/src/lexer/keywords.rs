//! Looks keywords up by a perfect hash, once the DFA has lexed them as words.

/// The most bytes in a keyword.
pub const LONGEST: usize = 16;

/// A word is compared as `KEY` numbers of eight bytes, with its length and its mode.
pub struct Keywords<Kind, const KEY: usize, const COUNT: usize, const SLOTS: usize> {
    multiplier: u64,
    /// The key, the [`shape`] and the kind of each keyword.
    entries: [([u64; KEY], u32, Kind); COUNT],
    /// The entry that each slot may be. No two keywords share a slot.
    slots: [u16; SLOTS],
    /// For each length, the bits of that many bytes. They are all 0 for a word that is too long.
    masks: [[u64; KEY]; LONGEST + 2],
}

impl<Kind: Copy, const KEY: usize, const COUNT: usize, const SLOTS: usize>
    Keywords<Kind, KEY, COUNT, SLOTS>
{
    /// `keywords` has the mode, the text and the kind of each.
    pub const fn new(multiplier: u64, keywords: [(usize, &[u8], Kind); COUNT]) -> Self {
        let mut new = Keywords {
            multiplier,
            entries: [([0; KEY], 0, keywords[0].2); COUNT],
            slots: [0; SLOTS],
            masks: [[0; KEY]; LONGEST + 2],
        };
        let mut index = 0;
        while index < COUNT {
            let (mode, text, kind) = keywords[index];
            new.entries[index] = (key_of(text), shape(mode, text.len()), kind);
            new.slots[slot(new.entries[index].0, mode, multiplier, SLOTS)] = index as u16;
            index += 1;
        }
        let mut length = 1;
        while length <= 8 * KEY {
            new.masks[length] = key_of([u8::MAX; LONGEST].split_at(length).0);
            length += 1;
        }
        new
    }

    /// The keyword that a word is, or else `kind`. It does not branch on which.
    #[inline(always)]
    pub fn or(&self, kind: Kind, mode: usize, bytes: &[u8], start: usize, end: usize) -> Kind {
        let length = (end - start).min(8 * KEY + 1);
        let mut key = self.masks[length];
        match bytes[start..].get(..8 * KEY) {
            Some(block) => {
                for (word, &eight) in key.iter_mut().zip(block.as_chunks().0) {
                    *word &= u64::from_le_bytes(eight);
                }
            }
            None => key = key_of(&bytes[start..end]),
        }
        let entry = self.slots[slot(key, mode, self.multiplier, SLOTS)];
        let (keyword, keyword_shape, keyword_kind) = self.entries[usize::from(entry)];
        let differences = (key[0] ^ keyword[0])
            | (key[KEY - 1] ^ keyword[KEY - 1])
            | u64::from(keyword_shape ^ shape(mode, length));
        [kind, keyword_kind][usize::from(differences == 0)]
    }
}

#[inline(always)]
const fn shape(mode: usize, length: usize) -> u32 {
    ((mode as u32) << 16) | length as u32
}

/// The bytes of `text`, first in the lowest place, and then zeros.
#[inline]
pub const fn key_of<const KEY: usize>(text: &[u8]) -> [u64; KEY] {
    let (mut key, mut at) = (0u128, text.len());
    while at > 0 {
        at -= 1;
        key = (key << 8) | text[at] as u128;
    }
    let mut words = [(key >> 64) as u64; KEY];
    words[0] = key as u64;
    words
}

/// The slot of a word, among a power of two of them. A second number of zeros makes no difference.
#[inline(always)]
pub const fn slot<const KEY: usize>(
    key: [u64; KEY],
    mode: usize,
    multiplier: u64,
    slots: usize,
) -> usize {
    let high = if KEY > 1 { key[KEY - 1] } else { 0 };
    let folded = key[0] ^ high.rotate_left(13) ^ (mode as u64).rotate_right(21);
    (folded.wrapping_mul(multiplier) >> (64 - slots.trailing_zeros())) as usize
}
