//! The pieces of a text between its matches.

use super::{Matches, Regex};

/// An iterator of the pieces between matches.
#[derive(Clone, Debug)]
#[must_use]
pub struct Split<'a, R: Regex> {
    matches: Matches<'a, R>,
    /// Where the next piece starts.
    at: usize,
    /// The most pieces still to come.
    limit: usize,
}

#[inline]
pub fn split<R: Regex>(text: &R::Text, limit: usize) -> Split<'_, R> {
    Split { matches: super::matches(text, 0), at: 0, limit }
}

impl<'a, R: Regex> Iterator for Split<'a, R> {
    type Item = &'a R::Text;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.limit = self.limit.checked_sub(1)?;
        let (text, start) = (self.matches.text, self.at);
        let Some(found) = (self.limit > 0).then(|| self.matches.next()).flatten() else {
            self.limit = 0;
            return Some(&text[start..text.as_ref().len()]);
        };
        self.at = found.end;
        Some(&text[start..found.start])
    }
}

impl<R: Regex> ::core::iter::FusedIterator for Split<'_, R> {}
