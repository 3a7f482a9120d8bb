//! What a token's first bytes tell. A jump to one of dozens of places is often mispredicted, so the
//! commonest tokens are picked out by simple tests ahead of it.

use super::skip::members;

pub struct Shortcuts<Kind> {
    pub starts_blanks: [bool; 256],
    pub starts_word: [bool; 256],
    /// For a byte that is a token by itself, its kind and a bit that stands for it.
    singles: [(u32, Kind); 256],
    /// The bits of the single bytes that this one would make into a longer token.
    extends: [u32; 256],
    can_extend: bool,
}

type Ranges = &'static [(u8, u8)];

impl<Kind: Copy> Shortcuts<Kind> {
    /// Stands for a byte that is not a token by itself.
    const NOT_SINGLE: u32 = 1;

    /// `singles` lists each kind's bytes, and the bytes that can follow them in a longer token.
    /// `filler` is any kind.
    pub const fn new(
        filler: Kind,
        blanks: Ranges,
        word: Ranges,
        singles: &[(Kind, Ranges, Ranges)],
    ) -> Self {
        let mut new = Shortcuts {
            starts_blanks: members(blanks, true),
            starts_word: members(word, true),
            singles: [(Self::NOT_SINGLE, filler); 256],
            extends: [Self::NOT_SINGLE; 256],
            can_extend: false,
        };
        let (mut index, mut last_bit) = (0, Self::NOT_SINGLE);
        while index < singles.len() {
            let (kind, firsts, seconds) = singles[index];
            let bit = if seconds.is_empty() { 0 } else { last_bit << 1 };
            let (firsts, seconds, mut byte) = (members(firsts, true), members(seconds, true), 0);
            while byte < 256 {
                if firsts[byte] {
                    new.singles[byte] = (bit, kind);
                }
                if seconds[byte] {
                    (new.extends[byte], last_bit) = (new.extends[byte] | bit, bit);
                }
                byte += 1;
            }
            new.can_extend |= bit != 0;
            index += 1;
        }
        new
    }

    /// The kind of the token at `at`, if it is one byte long.
    #[inline(always)]
    pub fn single(&self, bytes: &[u8], at: usize) -> Option<Kind> {
        let (bit, kind) = self.singles[bytes[at] as usize];
        let extends = if self.can_extend { self.extends[*bytes.get(at + 1)? as usize] } else { !0 };
        (bit & extends == 0).then_some(kind)
    }
}
