//! Lexers that are derived from a token enum, and make its values by calling its callbacks.

pub mod embedded;
pub mod filter;
#[doc(hidden)]
pub mod outcome;

use super::lexer::Lexer;
#[doc(hidden)]
pub use super::lexer::Lexicon;
use super::lexer::scan::Failures;
use super::runs;
use super::table::{DEAD, Table};

/// Where a token stands in the source, in bytes.
pub type Span = ::core::ops::Range<usize>;

/// The lexicon of a token enum.
#[doc(hidden)]
pub trait Automaton: Lexicon + Default {
    /// For each class, a bit for each byte from 0xC0 on that one of its characters starts with.
    const FIRST_BYTES: &'static [u64];
}

/// How far a lexer has come. It names no automaton, so a `Lexer` can be generic over its enum alone.
#[doc(hidden)]
#[derive(Clone)]
pub struct Progress<Scratch> {
    /// Those of the current token.
    pub start: usize,
    pub end: usize,
    pub is_partial: bool,
    failures: Option<Failures<Scratch>>,
}

impl<Scratch> Progress<Scratch> {
    #[inline]
    pub fn new(Span { start, end }: Span, is_partial: bool) -> Self {
        Progress { start, end, is_partial, failures: None }
    }

    /// Makes the current token the first from `start` on.
    // Inlined, the lexer lives in its caller's registers. Unoptimised, that would only slow rustc down.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn scan<A: Automaton<Scratch = Scratch>>(&mut self, bytes: &[u8]) -> Option<A::Kind> {
        if self.failures.is_none() {
            let mut lexer = self.lexer::<A>(bytes);
            if let Some((kind, start, end)) = lexer.next_directly() {
                (self.start, self.end) = (start, end);
                return Some(kind);
            }
            (self.start, self.end) = (lexer.at, lexer.at);
            if lexer.at == bytes.len() {
                return None;
            }
        }
        // Lending `self` out would keep it out of registers.
        let mut lent = Progress { failures: self.failures.take(), ..*self };
        let kind = lent.scan_by_table::<A>(bytes);
        (self.start, self.end, self.failures) = (lent.start, lent.end, lent.failures);
        kind
    }

    #[cold]
    #[inline(never)]
    fn scan_by_table<A: Automaton<Scratch = Scratch>>(&mut self, bytes: &[u8]) -> Option<A::Kind> {
        let mut lexer = self.lexer::<A>(bytes);
        lexer.failures = self.failures.take();
        let token = lexer.next_by_table();
        (self.start, self.end) = token.as_ref().map_or((lexer.at, lexer.at), |it| (it.1, it.2));
        self.failures = lexer.failures;
        token.map(|(kind, ..)| kind)
    }

    #[inline(always)]
    fn lexer<'a, A: Automaton>(&self, bytes: &'a [u8]) -> Lexer<'a, A> {
        let mut lexer = Lexer::new(A::default(), bytes);
        (lexer.at, lexer.is_partial) = (self.start, self.is_partial);
        lexer
    }

    /// Makes an error take in all that was read in the hope of a match.
    #[inline(always)]
    pub fn widen<A: Automaton>(&mut self, bytes: &[u8]) {
        self.end = self.end.max(reach(A::default().table(), A::FIRST_BYTES, bytes, self.start));
    }
}

/// How far the rules read from `start` before they give up. As in logos, that takes in a character
/// whose first byte could have gone on.
#[cold]
fn reach(table: &Table, first_bytes: &[u64], bytes: &[u8], start: usize) -> usize {
    let run = runs::run(table, &mut (), bytes, start, table.start(0, bytes, start));
    let Some(&first @ 0xC0..) = bytes.get(run.stop) else { return run.stop };
    let could_go_on = |(class, first_bytes): (usize, &u64)| {
        (first_bytes >> (first - 0xC0)) & 1 == 1 && table.next(run.state, class) != DEAD
    };
    let is_begun = first_bytes.iter().enumerate().any(could_go_on);
    run.stop + if is_begun { table.classes.at(bytes, run.stop).1 } else { 0 }
}
