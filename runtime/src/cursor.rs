//! What the direct code of a small DFA calls.

use super::classes::Classes;
use super::runs::Run;
use super::scanner::Scanner;
use super::table::DEAD;

/// A run in direct code, which keeps the state itself.
pub struct Cursor<'a> {
    classes: &'a Classes<'a>,
    bytes: &'a [u8],
    pub at: usize,
    /// A bit for the class of the next character, or 0 at the end; and its length.
    next: (u64, usize),
    /// The last state that accepted, and where.
    accepted: (usize, usize),
}

impl<'a> Cursor<'a> {
    #[inline(always)]
    pub fn new(classes: &'a Classes<'a>, bytes: &'a [u8], at: usize) -> Self {
        Cursor { classes, bytes, at, next: (0, 0), accepted: (DEAD, at) }
    }

    /// Looks at the next character, and says whether its class is one of these.
    #[inline(always)]
    pub fn look(&mut self, classes: u64) -> bool {
        if self.at >= self.bytes.len() {
            self.next = (0, 0);
            return false;
        }
        // Tested apart from longer characters, a byte's class can become a comparison of the byte.
        if let Some(&class) = self.classes.of_byte.get(usize::from(self.bytes[self.at])) {
            self.next = (1 << class, 1);
            return self.sees(classes);
        }
        let (class, length) = self.classes.at(self.bytes, self.at);
        self.next = (1 << class, length);
        self.sees(classes)
    }

    /// The same, of the character that it has looked at.
    #[inline(always)]
    pub fn sees(&self, classes: u64) -> bool {
        self.next.0 & classes != 0
    }

    #[inline(always)]
    pub fn accept(&mut self, state: usize) {
        self.accepted = (state, self.at);
    }

    #[inline(always)]
    pub fn step(&mut self) {
        self.at += self.next.1;
    }

    #[inline(always)]
    pub fn skip(&mut self, scanner: &Scanner, state: usize) {
        self.at = scanner.skip_idle(state, self.bytes, self.at + self.next.1);
    }

    #[inline(always)]
    pub fn stop(self, state: usize) -> Run {
        Run { accepted: self.accepted.0, end: self.accepted.1, state, stop: self.at }
    }
}
