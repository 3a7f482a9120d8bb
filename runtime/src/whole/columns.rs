//! A walk in which a place is an offset in a column, in bytes. The column is found apart from the
//! place and the offset needs no scaling, so a step waits for one plain load and nothing else.

use super::super::table::Table;
use super::Walk;

/// A column of `BYTES` bytes has one for each state if that is 256, which needs no bounds check,
/// and otherwise two.
pub struct Columns<'a, const BYTES: usize> {
    of_class: &'a [[u8; BYTES]],
    of_byte: [&'a [u8; BYTES]; 256],
}

impl<'a, const BYTES: usize> Columns<'a, BYTES> {
    const CELL: usize = if BYTES == 256 { 1 } else { 2 };

    /// The compiler runs this, and is slow at calls, so it reads the table's bytes itself.
    pub const fn cells<const CLASSES: usize>(table: &Table) -> [[u8; BYTES]; CLASSES] {
        let (mut columns, mut class, states) = ([[0; BYTES]; CLASSES], 0, table.states());
        while class < CLASSES {
            let (column, next, mut state) = (&mut columns[class], table.next.list[class], 0);
            while state < states {
                if BYTES == 256 {
                    column[state] = next[state];
                } else {
                    let (low, high) = (next[2 * state], next[2 * state + 1]);
                    column[2 * state] = low << 1;
                    column[2 * state + 1] = (high << 1) | (low >> 7);
                }
                state += 1;
            }
            class += 1;
        }
        columns
    }

    pub const fn new<const CLASSES: usize>(
        table: &Table,
        of_class: &'a [[u8; BYTES]; CLASSES],
    ) -> Self {
        let (mut columns, mut class) = ([&of_class[0]; CLASSES], 0);
        while class < CLASSES {
            columns[class] = &of_class[class];
            class += 1;
        }
        Columns { of_class, of_byte: table.classes.by_byte(&columns) }
    }

    #[inline(always)]
    fn read(column: &[u8; BYTES], place: usize) -> usize {
        match column[place..place + Self::CELL] {
            [low, high] => usize::from(u16::from_le_bytes([low, high])),
            _ => usize::from(column[place]),
        }
    }
}

impl<const BYTES: usize> Walk for Columns<'_, BYTES> {
    type Place = usize;

    #[inline(always)]
    fn place(&self, state: usize) -> usize {
        state * Self::CELL
    }

    #[inline(always)]
    fn state(&self, place: usize) -> usize {
        place / Self::CELL
    }

    #[inline(always)]
    fn read_class(&self, place: usize, class: usize) -> usize {
        Self::read(&self.of_class[class], place)
    }

    #[inline(always)]
    fn read_byte(&self, place: usize, byte: u8) -> usize {
        Self::read(self.of_byte[byte as usize], place)
    }
}
