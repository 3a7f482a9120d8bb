//! A table of shifts for each position of a short format, such as a date or a UUID.

use super::super::table::Table;

pub struct Layers<'a> {
    /// For each distinct layer and each byte, the successors of the layer's states.
    pub shifts: &'a [[i64; 256]],
    /// Which layer reads each position.
    pub positions: &'a [u8],
    /// For each length, a bit for each state that accepts there.
    pub accepting: &'a [u64],
    pub shortest: usize,
    /// Whether any word has a character beyond ASCII. The layers leave those to the table.
    pub reads_beyond_ascii: bool,
}

/// Spreads layers by class out by byte. A byte that begins a longer character leads to 63, or dead.
pub const fn by_byte<const N: usize>(table: &Table, layers: [&[u64]; N]) -> [[i64; 256]; N] {
    let (mut shifts, mut layer, of_byte) = ([[-1; 256]; N], 0, table.classes.of_byte);
    while layer < N {
        let (by_byte, by_class, mut byte, known) =
            (&mut shifts[layer], layers[layer], 0, of_byte.len());
        while byte < known {
            by_byte[byte] = by_class[of_byte[byte] as usize] as i64;
            byte += 1;
        }
        layer += 1;
    }
    shifts
}

impl Layers<'_> {
    #[inline(always)]
    pub fn accepts(&self, table: &Table, bytes: &[u8]) -> bool {
        if (self.shortest..=self.positions.len()).contains(&bytes.len()) {
            let (mut place, mut at) = (0, 0);
            while at < bytes.len() {
                place =
                    self.shifts[self.positions[at] as usize][bytes[at] as usize] >> (place & 63);
                at += 1;
            }
            if (self.accepting[bytes.len()] >> (place & 63)) & 1 == 1 {
                return true;
            }
        }
        self.reads_beyond_ascii
            && bytes.len() <= 4 * self.positions.len()
            && !bytes.is_ascii()
            && table.accepts(bytes)
    }
}
