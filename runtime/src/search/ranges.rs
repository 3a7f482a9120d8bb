//! The iterator of a `search` item.

use ::core::ops::Range;

use super::{Goal, Search, Searcher};

/// An iterator of matches, as ranges of bytes.
#[derive(Clone, Debug)]
#[must_use]
pub struct Ranges<'a, S: Searcher>(&'a [u8], Search<S>);

#[inline]
pub fn ranges<S: Searcher>(searcher: S, bytes: &[u8]) -> Ranges<'_, S> {
    Ranges(bytes, Search::new(searcher, 0))
}

impl<S: Searcher> Iterator for Ranges<'_, S> {
    type Item = Range<usize>;

    #[inline]
    fn next(&mut self) -> Option<Range<usize>> {
        self.1.next(self.0, Goal::Match)
    }
}

impl<S: Searcher> ::core::iter::FusedIterator for Ranges<'_, S> {}
