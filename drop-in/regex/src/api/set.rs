//! Several patterns, looked for in one pass.

use alloc::string::String;
use alloc::sync::Arc;
use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use regex_automata::{PatternID, PatternSet, meta};

use super::super::Haystack;
use super::bytes_of;
use crate::dynamic::input;

/// Tells in one pass which of several patterns match.
#[derive(Clone)]
pub struct RegexSet {
    pub(super) regex: meta::Regex,
    pub(super) patterns: Arc<[String]>,
}

impl RegexSet {
    /// Whether any pattern matches.
    #[inline]
    pub fn is_match(&self, haystack: &Haystack) -> bool {
        self.is_match_at(haystack, 0)
    }

    /// Whether any pattern matches from `start` on. Anchors and boundaries see the whole haystack.
    #[inline]
    pub fn is_match_at(&self, haystack: &Haystack, start: usize) -> bool {
        self.regex.is_match(input(bytes_of(haystack), start))
    }

    /// Which patterns match.
    #[inline]
    pub fn matches(&self, haystack: &Haystack) -> SetMatches {
        self.matches_at(haystack, 0)
    }

    /// Which patterns match from `start` on. Anchors and boundaries see the whole haystack.
    pub fn matches_at(&self, haystack: &Haystack, start: usize) -> SetMatches {
        let mut matched = PatternSet::new(self.len());
        self.regex.which_overlapping_matches(&input(bytes_of(haystack), start), &mut matched);
        SetMatches(matched)
    }

    /// The number of patterns.
    pub fn len(&self) -> usize {
        self.patterns.len()
    }

    /// Whether there is no pattern.
    pub fn is_empty(&self) -> bool {
        self.patterns.is_empty()
    }

    /// The patterns as they were written.
    pub fn patterns(&self) -> &[String] {
        &self.patterns
    }
}

impl fmt::Debug for RegexSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "RegexSet({:?})", self.patterns)
    }
}

/// Which patterns of a set match. Iterating gives their numbers, lowest first.
#[derive(Clone, Debug)]
pub struct SetMatches(PatternSet);

#[allow(clippy::len_without_is_empty, reason = "it would be taken for `!matched_any()`")]
impl SetMatches {
    /// Whether at least one matches.
    pub fn matched_any(&self) -> bool {
        !self.0.is_empty()
    }

    /// Whether every one matches.
    pub fn matched_all(&self) -> bool {
        self.0.is_full()
    }

    /// Whether the pattern with this number matches.
    pub fn matched(&self, number: usize) -> bool {
        PatternID::new(number).is_ok_and(|pattern| self.0.contains(pattern))
    }

    /// The number of patterns in the set, whether or not they match.
    pub fn len(&self) -> usize {
        self.0.capacity()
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
                self.numbers.find(|&number| self.matches.matched(number))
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
