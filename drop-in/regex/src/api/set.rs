//! Several patterns, looked for in one pass.

use alloc::string::String;
use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use kleene_runtime::linked::Words;
use kleene_runtime::set::Set;

use super::super::Haystack;
use super::bytes_of;
use super::captures::Captures;
use super::matches::Match;
use crate::set::{CompiledSet, SetEngine, SetSearch, WORD};

/// Tells in one pass which of several patterns match. [`regex_set!`](crate::regex_set!) makes one.
#[derive(Clone)]
pub struct RegexSet(pub(super) SetEngine);

impl RegexSet {
    #[doc(hidden)]
    pub const fn __compiled(set: &'static CompiledSet) -> Self {
        RegexSet(SetEngine::Compiled(set))
    }

    /// A set that has no pattern, and so matches nothing.
    pub fn empty() -> RegexSet {
        static EMPTY: CompiledSet = CompiledSet::new(&Set::EMPTY, &[]);
        RegexSet::__compiled(&EMPTY)
    }

    /// Whether any pattern matches.
    #[inline]
    pub fn is_match(&self, haystack: &Haystack) -> bool {
        self.is_match_at(haystack, 0)
    }

    /// Whether any pattern matches from `start` on. Anchors and boundaries see the whole haystack.
    #[inline]
    pub fn is_match_at(&self, haystack: &Haystack, start: usize) -> bool {
        self.0.is_match(bytes_of(haystack), start)
    }

    /// Which patterns match.
    #[inline]
    pub fn matches(&self, haystack: &Haystack) -> SetMatches {
        self.matches_at(haystack, 0)
    }

    /// Which patterns match from `start` on. Anchors and boundaries see the whole haystack.
    pub fn matches_at(&self, haystack: &Haystack, start: usize) -> SetMatches {
        let mut words = Words::zeroed(self.len().div_ceil(WORD));
        self.0.mark_matches(bytes_of(haystack), start, &mut words);
        SetMatches { words, len: self.len() }
    }

    /// The lowest-numbered pattern that matches anywhere, and the groups of its first match.
    ///
    /// The `regex` crate has no such method.
    pub fn first<'h>(&self, haystack: &'h Haystack) -> Option<(usize, Captures<'h>)> {
        let (number, groups, slots) = self.0.first(bytes_of(haystack))?;
        Some((number, Captures { haystack, groups, slots }))
    }

    /// The number that [`first`](Self::first) gives.
    #[doc(hidden)]
    pub fn __first_number(&self, haystack: &Haystack) -> Option<usize> {
        self.0.first_member(bytes_of(haystack))
    }

    /// Each successive match of the patterns joined by `|`, with the number of its pattern.
    ///
    /// The `regex` crate has no such method.
    pub fn find_iter<'r, 'h>(&'r self, haystack: &'h Haystack) -> SetFindIter<'r, 'h> {
        SetFindIter { haystack, search: self.0.search(bytes_of(haystack)) }
    }

    /// The number of patterns.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there is no pattern.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The patterns as they were written.
    pub fn patterns(&self) -> &[String] {
        self.0.patterns()
    }
}

impl Default for RegexSet {
    fn default() -> Self {
        RegexSet::empty()
    }
}

impl fmt::Debug for RegexSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "RegexSet({:?})", self.patterns())
    }
}

/// An iterator of matches, each with the number of its pattern, from [`RegexSet::find_iter`].
pub struct SetFindIter<'r, 'h> {
    haystack: &'h Haystack,
    search: SetSearch<'r, 'h>,
}

impl<'h> Iterator for SetFindIter<'_, 'h> {
    type Item = (usize, Match<'h>);

    fn next(&mut self) -> Option<Self::Item> {
        let (number, span) = self.search.next_match()?;
        Some((number, Match::new(self.haystack, span)))
    }
}

impl FusedIterator for SetFindIter<'_, '_> {}

impl fmt::Debug for SetFindIter<'_, '_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SetFindIter").finish_non_exhaustive()
    }
}

/// Which patterns of a set match. Iterating gives their numbers, lowest first.
#[derive(Clone)]
pub struct SetMatches {
    words: Words,
    len: usize,
}

/// As the `regex` crate writes it.
impl fmt::Debug for SetMatches {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        #[derive(Debug)]
        #[expect(dead_code, reason = "it is only written out")]
        struct PatternSet {
            len: usize,
            which: alloc::vec::Vec<bool>,
        }

        let which = (0..self.len).map(|number| self.matched(number)).collect();
        f.debug_tuple("SetMatches").field(&PatternSet { len: self.iter().count(), which }).finish()
    }
}

#[allow(clippy::len_without_is_empty, reason = "it would be taken for `!matched_any()`")]
impl SetMatches {
    /// Whether at least one matches.
    pub fn matched_any(&self) -> bool {
        self.words.iter().any(|&word| word != 0)
    }

    /// Whether every one matches.
    pub fn matched_all(&self) -> bool {
        self.iter().count() == self.len
    }

    /// Whether the pattern with this number matches.
    #[inline]
    pub fn matched(&self, number: usize) -> bool {
        self.words.get(number / WORD).is_some_and(|word| (word >> (number % WORD)) & 1 == 1)
    }

    /// The number of patterns in the set, whether or not they match.
    pub fn len(&self) -> usize {
        self.len
    }

    /// The numbers of those that match.
    pub fn iter(&self) -> SetMatchesIter<'_> {
        SetMatchesIter { matches: self, numbers: 0..self.len() }
    }
}

impl<'a> IntoIterator for &'a SetMatches {
    type Item = usize;
    type IntoIter = SetMatchesIter<'a>;

    fn into_iter(self) -> SetMatchesIter<'a> {
        self.iter()
    }
}

impl IntoIterator for SetMatches {
    type Item = usize;
    type IntoIter = SetMatchesIntoIter;

    fn into_iter(self) -> SetMatchesIntoIter {
        SetMatchesIntoIter { numbers: 0..self.len(), matches: self }
    }
}

/// An iterator of the numbers of the patterns that match, from [`SetMatches::iter`].
#[derive(Clone, Debug)]
pub struct SetMatchesIter<'a> {
    matches: &'a SetMatches,
    numbers: Range<usize>,
}

/// An iterator of the numbers of the patterns that match, which owns its [`SetMatches`].
#[derive(Debug)]
pub struct SetMatchesIntoIter {
    matches: SetMatches,
    numbers: Range<usize>,
}

macro_rules! iterators {
    ($($Iterator:ty),*) => {$(
        impl Iterator for $Iterator {
            type Item = usize;

            fn next(&mut self) -> Option<usize> {
                while !self.numbers.is_empty() {
                    let from = self.numbers.start;
                    let later = self.matches.words[from / WORD] >> (from % WORD);
                    let passed = if later == 0 { WORD - from % WORD - 1 } else { later.trailing_zeros() as usize };
                    if let (Some(number), 1..) = (self.numbers.nth(passed), later) {
                        return Some(number);
                    }
                }
                None
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                (0, Some(self.numbers.len()))
            }
        }

        impl DoubleEndedIterator for $Iterator {
            fn next_back(&mut self) -> Option<usize> {
                self.numbers.rfind(|&number| self.matches.matched(number))
            }
        }

        impl FusedIterator for $Iterator {}
    )*};
}

iterators!(SetMatchesIter<'_>, SetMatchesIntoIter);
