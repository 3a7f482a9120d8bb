//! Tests a text that arrives in pieces.

use ::core::fmt::Debug;
use ::core::str::from_utf8;

/// A pattern that can be tested on whole characters, a few at a time.
pub trait Whole {
    type Progress: Clone + Debug;
    const READS_BYTES: bool;

    fn start() -> Self::Progress;

    fn read(progress: &mut Self::Progress, bytes: &[u8]);

    fn accepts(progress: &Self::Progress) -> bool;

    /// Whether a text that is all here matches.
    #[inline]
    fn accepts_all(bytes: &[u8]) -> bool {
        let mut progress = Self::start();
        Self::read(&mut progress, bytes);
        Self::accepts(&progress)
    }
}

/// Tests a text that arrives in pieces, which may split a character.
#[derive(Clone, Debug)]
pub struct Matcher<W: Whole> {
    /// `None` once the text has turned out not to be UTF-8.
    progress: Option<W::Progress>,
    /// The first bytes of a character whose last have yet to come.
    held: [u8; 4],
    held_length: usize,
}

impl<W: Whole> Default for Matcher<W> {
    fn default() -> Self {
        Self::new()
    }
}

impl<W: Whole> Matcher<W> {
    /// A matcher that has read nothing.
    #[must_use]
    pub fn new() -> Self {
        Matcher { progress: Some(W::start()), held: [0; 4], held_length: 0 }
    }

    /// Reads the next piece of the text.
    pub fn feed(&mut self, mut piece: &[u8]) {
        while let (Some((&byte, rest)), 1..) = (piece.split_first(), self.held_length) {
            let (mut character, length) = (self.held, self.held_length + 1);
            character[length - 1] = byte;
            self.read(&character[..length]);
            piece = rest;
        }
        if !piece.is_empty() {
            self.read(piece);
        }
    }

    /// Whether the whole of the text so far matches.
    #[must_use]
    pub fn accepts(&self) -> bool {
        self.held_length == 0 && self.progress.as_ref().is_some_and(W::accepts)
    }

    /// Reads from the start of a character, and holds any part of one at the end.
    fn read(&mut self, bytes: &[u8]) {
        let error = if W::READS_BYTES { None } else { from_utf8(bytes).err() };
        if error.is_some_and(|error| error.error_len().is_some()) {
            (self.progress, self.held_length) = (None, 0);
        }
        let Some(progress) = &mut self.progress else { return };
        let (whole, part) = bytes.split_at(error.map_or(bytes.len(), |error| error.valid_up_to()));
        W::read(progress, whole);
        self.held[..part.len()].copy_from_slice(part);
        self.held_length = part.len();
    }
}
