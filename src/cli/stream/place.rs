//! Lines and columns.

use std::fmt;

use kleene_core::expr::Encoding;

/// Both count from 1. Columns are in characters, or in bytes if the input is bytes.
#[derive(Clone, Copy)]
pub(in crate::cli) struct Place {
    pub line: u64,
    pub column: u64,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}

/// The place of an offset in a buffer, which only moves forwards.
pub(super) struct Counter {
    encoding: Encoding,
    at: usize,
    place: Place,
}

impl Counter {
    pub fn new(encoding: Encoding) -> Self {
        Counter { encoding, at: 0, place: Place { line: 1, column: 1 } }
    }

    #[inline]
    pub fn move_to(&mut self, buffer: &[u8], to: usize) -> Place {
        /// Over fewer bytes than this, starting a vector search costs more than it saves.
        const FAR: usize = 16;
        let mut passed = &buffer[self.at..to];
        if passed.len() >= FAR
            && let Some(last_break) = memchr::memrchr(b'\n', passed)
        {
            self.place.line += memchr::memchr_iter(b'\n', &passed[..last_break]).count() as u64;
            passed = &passed[last_break..];
        }
        let Place { mut line, mut column } = self.place;
        for &byte in passed {
            column += u64::from(self.encoding.starts_character(byte));
            if byte == b'\n' {
                (line, column) = (line + 1, 1);
            }
        }
        (self.at, self.place) = (to, Place { line, column });
        self.place
    }

    /// Follows the buffer in dropping `length` bytes from its front.
    pub fn forget(&mut self, length: usize) {
        self.at -= length;
    }
}
