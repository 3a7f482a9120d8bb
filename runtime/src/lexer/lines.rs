//! Lines and columns.

use ::core::cell::Cell;

use super::super::classes::Classes;

/// Counts lines and columns on from the last offset that was asked about.
#[derive(Clone, Debug)]
pub struct Lines(Cell<(usize, usize, usize)>);

impl Default for Lines {
    #[inline]
    fn default() -> Self {
        Lines(Cell::new((0, 1, 1)))
    }
}

impl Lines {
    /// Both count from 1. Columns are in characters, or in bytes if the classes read bytes.
    #[inline]
    pub fn line_column(&self, classes: &Classes, bytes: &[u8], offset: usize) -> (usize, usize) {
        let (from, mut line, mut column) =
            Some(self.0.get()).filter(|last| last.0 <= offset).unwrap_or((0, 1, 1));
        for &byte in &bytes[from..offset] {
            let width = usize::from(classes.starts_character(byte));
            (line, column) = if byte == b'\n' { (line + 1, 1) } else { (line, column + width) };
        }
        self.0.set((offset, line, column));
        (line, column)
    }
}
