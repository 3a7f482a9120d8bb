//! The types of a `regex` item, which follow those of the `regex` crate.

pub mod api;
pub mod captures;
pub mod pieces;
pub mod replace;
pub mod split;
pub mod value;

use ::core::fmt::{self, Debug};
use ::core::iter::FusedIterator;
use ::core::ops::Range;

use self::pieces::DebugPieces;
use super::search::groups::Capturer;
use super::search::{Goal, Search};
use super::text::Text;

/// The engine of a `regex` item.
pub trait Regex: Capturer + Default + Debug + 'static {
    type Text: DebugPieces + ?Sized;
}

/// A match, or the part of one that a group took.
#[derive(PartialEq, Eq)]
pub struct Match<'a, T: ?Sized> {
    text: &'a T,
    start: usize,
    end: usize,
}

/// The match that `span` is.
#[inline]
pub fn found<T: ?Sized>(text: &T, Range { start, end }: Range<usize>) -> Match<'_, T> {
    Match { text, start, end }
}

impl<'a, T: Text + ?Sized> Match<'a, T> {
    /// The offset of its first byte.
    #[inline]
    #[must_use]
    pub fn start(&self) -> usize {
        self.start
    }

    /// The offset just past its last byte.
    #[inline]
    #[must_use]
    pub fn end(&self) -> usize {
        self.end
    }

    /// Both offsets.
    #[inline]
    #[must_use]
    pub fn range(&self) -> Range<usize> {
        self.start..self.end
    }

    /// Its length in bytes.
    #[inline]
    #[must_use]
    pub fn len(&self) -> usize {
        self.end - self.start
    }

    /// Whether it has no bytes.
    #[inline]
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.start == self.end
    }

    #[inline]
    fn text(self) -> &'a T {
        &self.text[self.range()]
    }
}

impl<'a> Match<'a, str> {
    /// Its text.
    #[inline]
    #[must_use]
    pub fn as_str(&self) -> &'a str {
        self.text()
    }
}

impl<'a> Match<'a, [u8]> {
    /// Its bytes.
    #[inline]
    #[must_use]
    pub fn as_bytes(&self) -> &'a [u8] {
        self.text()
    }
}

impl<T: ?Sized> Copy for Match<'_, T> {}

impl<T: ?Sized> Clone for Match<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Text + ?Sized> Debug for Match<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        ::core::write!(f, "{:?}/{:?}", self.range(), self.text())
    }
}

impl<'a> From<Match<'a, str>> for &'a str {
    fn from(found: Match<'a, str>) -> Self {
        found.text()
    }
}

impl<T: Text + ?Sized> From<Match<'_, T>> for Range<usize> {
    fn from(found: Match<'_, T>) -> Self {
        found.range()
    }
}

/// An iterator of matches.
#[derive(Debug)]
#[must_use]
pub struct Matches<'a, R: Regex> {
    text: &'a R::Text,
    search: Search<R>,
}

#[inline]
pub fn matches<R: Regex>(text: &R::Text, start: usize) -> Matches<'_, R> {
    Matches { text, search: Search::new(R::default(), checked(text.as_ref(), start)) }
}

#[inline]
pub fn is_match<R: Regex>(text: &R::Text, start: usize) -> bool {
    super::search::is_match(R::default(), text.as_ref(), checked(text.as_ref(), start))
}

/// `start`, which as in the `regex` crate must not be far past the end.
#[inline]
pub fn checked(bytes: &[u8], start: usize) -> usize {
    ::core::assert!(start <= bytes.len() + 1, "the start is past the end of the text");
    start
}

impl<'a, R: Regex> Iterator for Matches<'a, R> {
    type Item = Match<'a, R::Text>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Some(found(self.text, self.search.next(self.text.as_ref(), Goal::Match)?))
    }
}

impl<R: Regex> FusedIterator for Matches<'_, R> {}

impl<R: Regex> Clone for Matches<'_, R> {
    fn clone(&self) -> Self {
        Matches { text: self.text, search: self.search.clone() }
    }
}
