//! A walk in which a place is a shift, and one number holds the successors of all the states.
//!
//! Ten live states take six bits each. The dead state is 63: the top bit is set, so a signed shift
//! by 63 gives 63 again.

use super::super::table::{DEAD, Table};
use super::Walk;

pub struct Shifts<const CLASSES: usize> {
    of_class: [i64; CLASSES],
    of_byte: [i64; 256],
}

const fn shift_of(state: usize) -> i64 {
    if state == DEAD { 63 } else { 6 * (state as i64 - 1) }
}

impl<const CLASSES: usize> Shifts<CLASSES> {
    pub const fn new(table: &Table) -> Self {
        let (mut of_class, mut class, states) = ([i64::MIN; CLASSES], 0, table.states());
        while class < CLASSES {
            let (column, mut state) = (table.next.list[class], 1);
            while state < states {
                of_class[class] |= shift_of(column[state] as usize) << (6 * (state - 1));
                state += 1;
            }
            class += 1;
        }
        Shifts { of_class, of_byte: table.classes.by_byte(&of_class) }
    }
}

impl<const CLASSES: usize> Walk for Shifts<CLASSES> {
    /// Only the low six bits count.
    type Place = i64;

    #[inline(always)]
    fn place(&self, state: usize) -> i64 {
        shift_of(state)
    }

    #[inline(always)]
    fn state(&self, place: i64) -> usize {
        ((place & 63) as usize / 6 + 1) % 11
    }

    #[inline(always)]
    fn read_class(&self, place: i64, class: usize) -> i64 {
        self.of_class[class] >> (place & 63)
    }

    #[inline(always)]
    fn read_byte(&self, place: i64, byte: u8) -> i64 {
        self.of_byte[byte as usize] >> (place & 63)
    }

    #[inline(always)]
    fn is_dead(&self, place: i64) -> bool {
        place & 63 == 63
    }
}
