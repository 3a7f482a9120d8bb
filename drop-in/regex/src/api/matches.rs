//! Matches, and the pieces between them.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use super::super::{FIELD, Haystack, shown};
use crate::engine::Search;

/// A match, or the part of one that a group took. Its offsets are in bytes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Match<'h> {
    haystack: &'h Haystack,
    start: usize,
    end: usize,
}

impl<'h> Match<'h> {
    #[inline]
    pub(super) fn new(haystack: &'h Haystack, Range { start, end }: Range<usize>) -> Self {
        Match { haystack, start, end }
    }

    /// The offset of its first byte.
    #[inline]
    pub fn start(&self) -> usize {
        self.start
    }

    /// The offset just past its last byte.
    #[inline]
    pub fn end(&self) -> usize {
        self.end
    }

    /// Both offsets.
    #[inline]
    pub fn range(&self) -> Range<usize> {
        self.start..self.end
    }

    /// Its length in bytes.
    #[inline]
    pub fn len(&self) -> usize {
        self.end - self.start
    }

    /// Whether it has no bytes.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.start == self.end
    }
}

impl fmt::Debug for Match<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Match");
        fields.field("start", &self.start).field("end", &self.end);
        fields.field(FIELD, &shown((*self).into())).finish()
    }
}

impl<'h> From<Match<'h>> for &'h Haystack {
    #[inline]
    fn from(found: Match<'h>) -> Self {
        &found.haystack[found.range()]
    }
}

impl From<Match<'_>> for Range<usize> {
    #[inline]
    fn from(found: Match<'_>) -> Self {
        found.range()
    }
}

/// An iterator of the matches in a haystack, from [`find_iter`](super::Regex::find_iter).
#[derive(Debug)]
pub struct Matches<'r, 'h> {
    pub(super) haystack: &'h Haystack,
    pub(super) search: Search<'r, 'h>,
}

impl<'h> Iterator for Matches<'_, 'h> {
    type Item = Match<'h>;

    #[inline]
    fn next(&mut self) -> Option<Match<'h>> {
        Some(Match::new(self.haystack, self.search.next_match()?))
    }
}

impl FusedIterator for Matches<'_, '_> {}

/// An iterator of the pieces between matches, from [`split`](super::Regex::split).
#[derive(Debug)]
pub struct Split<'r, 'h> {
    pub(super) matches: Matches<'r, 'h>,
    /// Where the next piece starts, unless the last has been given.
    pub(super) at: Option<usize>,
}

impl<'h> Split<'_, 'h> {
    /// All the rest, as the last piece.
    fn rest(&mut self) -> Option<&'h Haystack> {
        Some(&self.matches.haystack[self.at.take()?..])
    }
}

impl<'h> Iterator for Split<'_, 'h> {
    type Item = &'h Haystack;

    #[inline]
    fn next(&mut self) -> Option<&'h Haystack> {
        let Some(found) = self.matches.next() else { return self.rest() };
        Some(&found.haystack[self.at.replace(found.end)?..found.start])
    }
}

impl FusedIterator for Split<'_, '_> {}

/// An iterator of at most so many pieces between matches, from [`splitn`](super::Regex::splitn).
#[derive(Debug)]
pub struct SplitN<'r, 'h> {
    pub(super) split: Split<'r, 'h>,
    /// The most pieces still to come.
    pub(super) limit: usize,
}

impl<'h> Iterator for SplitN<'_, 'h> {
    type Item = &'h Haystack;

    #[inline]
    fn next(&mut self) -> Option<&'h Haystack> {
        self.limit = self.limit.checked_sub(1)?;
        if self.limit == 0 { self.split.rest() } else { self.split.next() }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.limit))
    }
}

impl FusedIterator for SplitN<'_, '_> {}

impl<'h> Match<'h> {
    /// `as_str` or `as_bytes`, whichever it has.
    #[doc(hidden)]
    #[inline]
    pub fn __text(self) -> &'h Haystack {
        self.into()
    }
}
