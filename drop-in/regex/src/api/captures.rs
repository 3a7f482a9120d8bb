//! The groups of a match.

use core::convert::Infallible;
use core::fmt;
use core::iter::FusedIterator;
use core::ops::{Index, Range};
use core::slice;

use kleene_runtime::template::{Reference, expand};

use super::super::{Haystack, Owned, append, shown};
use super::matches::Match;
use crate::engine::{Engine, Groups, Search, Slots, span};

/// The groups of one match. Group 0 is the whole of it, and the rest are numbered by their `(`.
///
/// Indexing by a number or a name gives a group's text, and panics if the group took no part.
pub struct Captures<'h> {
    pub(super) haystack: &'h Haystack,
    pub(super) groups: Groups,
    pub(super) slots: Slots,
}

#[allow(clippy::len_without_is_empty, reason = "there is always group 0")]
impl<'h> Captures<'h> {
    /// A group by its number, if it took part.
    #[inline]
    pub fn get(&self, number: usize) -> Option<Match<'h>> {
        Some(Match::new(self.haystack, self.slots.get(number)?))
    }

    /// The whole match.
    #[inline]
    pub fn get_match(&self) -> Match<'h> {
        self.get(0).expect("group 0 always takes part")
    }

    /// A group by its name, if it took part.
    #[inline]
    pub fn name(&self, name: &str) -> Option<Match<'h>> {
        self.get(self.groups.number(name)?)
    }

    /// The text of the whole match, and of each other group that took part.
    ///
    /// # Panics
    ///
    /// Unless exactly `N` such groups take part in every match of the pattern.
    pub fn extract<const N: usize>(&self) -> (&'h Haystack, [&'h Haystack; N]) {
        let count = self.groups.taking_part().expect("not every match has as many groups") - 1;
        assert!(count == N, "every match has {count} groups, and not {N}");
        let mut texts = self.iter().flatten().map(<&Haystack>::from);
        let mut next = || texts.next().expect("the groups have been counted");
        (next(), core::array::from_fn(|_| next()))
    }

    /// Appends `template` to `result`, with a group's text for each `$1`, `$name` or `${name}`.
    ///
    /// A name runs on as far as it can, so write `${1}a` and not `$1a`. A group that is missing or
    /// took no part is empty, and `$$` is a dollar.
    pub fn expand(&self, template: &Haystack, result: &mut Owned) {
        let group = |reference: Reference| match reference {
            Reference::Number(number) => self.get(number).map(Into::into),
            Reference::Name(name) => self.name(name).map(Into::into),
        };
        let Ok(()) = expand(template, group, |piece| {
            append(result, piece);
            Ok::<(), Infallible>(())
        });
    }

    /// Every group in order, with `None` for one that took no part.
    #[inline]
    pub fn iter<'c>(&'c self) -> SubCaptureMatches<'c, 'h> {
        SubCaptureMatches { haystack: self.haystack, pairs: self.slots.pairs().iter() }
    }

    /// The number of groups, whether or not they took part.
    #[inline]
    pub fn len(&self) -> usize {
        self.slots.pairs().len()
    }
}

impl Index<usize> for Captures<'_> {
    type Output = Haystack;

    #[inline]
    #[track_caller]
    fn index(&self, number: usize) -> &Haystack {
        let Some(group) = self.get(number) else { panic!("no group at index '{number}'") };
        group.into()
    }
}

impl Index<&str> for Captures<'_> {
    type Output = Haystack;

    #[inline]
    #[track_caller]
    fn index(&self, name: &str) -> &Haystack {
        let Some(group) = self.name(name) else { panic!("no group named '{name}'") };
        group.into()
    }
}

/// As in `Captures({0: 0..2/"ab", 1/"name": None})`.
impl fmt::Debug for Captures<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let key = |number: usize| {
            Written(move |f: &mut fmt::Formatter<'_>| match self.groups.name(number) {
                Some(name) => write!(f, "{number}/{name:?}"),
                None => write!(f, "{number}"),
            })
        };
        let value = |number: usize| {
            Written(move |f: &mut fmt::Formatter<'_>| match self.get(number) {
                Some(group) => write!(f, "{:?}/{:?}", group.range(), shown(group.into())),
                None => f.write_str("None"),
            })
        };
        let entries = || (0..self.len()).map(|number| (key(number), value(number)));
        let map = Written(|f: &mut fmt::Formatter<'_>| f.debug_map().entries(entries()).finish());
        f.debug_tuple("Captures").field(&map).finish()
    }
}

/// Shows as whatever its function writes.
struct Written<F>(F);

impl<F: Fn(&mut fmt::Formatter<'_>) -> fmt::Result> fmt::Debug for Written<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}

/// An iterator of the groups of one match, from [`Captures::iter`].
#[derive(Clone, Debug)]
pub struct SubCaptureMatches<'c, 'h> {
    haystack: &'h Haystack,
    pairs: slice::Iter<'c, [usize; 2]>,
}

impl<'h> Iterator for SubCaptureMatches<'_, 'h> {
    type Item = Option<Match<'h>>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Some(span(self.pairs.next()?).map(|span| Match::new(self.haystack, span)))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.pairs.size_hint()
    }
}

impl ExactSizeIterator for SubCaptureMatches<'_, '_> {}

impl FusedIterator for SubCaptureMatches<'_, '_> {}

/// An iterator of the groups of each match, from [`captures_iter`](super::Regex::captures_iter).
#[derive(Debug)]
pub struct CaptureMatches<'r, 'h> {
    pub(super) engine: &'r Engine,
    pub(super) haystack: &'h Haystack,
    pub(super) search: Search<'r, 'h>,
}

impl<'h> Iterator for CaptureMatches<'_, 'h> {
    type Item = Captures<'h>;

    #[inline(always)]
    fn next(&mut self) -> Option<Captures<'h>> {
        let slots = self.search.next_slots()?;
        Some(Captures { haystack: self.haystack, groups: self.engine.groups(), slots })
    }
}

impl FusedIterator for CaptureMatches<'_, '_> {}

/// An iterator of a pattern's groups by name, from [`capture_names`](super::Regex::capture_names).
#[derive(Clone, Debug)]
pub struct CaptureNames<'r> {
    pub(super) engine: &'r Engine,
    pub(super) numbers: Range<usize>,
}

impl<'r> Iterator for CaptureNames<'r> {
    type Item = Option<&'r str>;

    fn next(&mut self) -> Option<Self::Item> {
        Some(self.engine.group_name(self.numbers.next()?))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.numbers.size_hint()
    }
}

impl ExactSizeIterator for CaptureNames<'_> {}

impl FusedIterator for CaptureNames<'_> {}

/// The offsets of each group, which [`captures_read`](super::Regex::captures_read) fills in.
#[derive(Clone, Debug)]
pub struct CaptureLocations(pub(super) Slots);

#[allow(clippy::len_without_is_empty, reason = "there is always group 0")]
impl CaptureLocations {
    /// The start and the end of a group, if it took part in the last match.
    #[inline]
    pub fn get(&self, number: usize) -> Option<(usize, usize)> {
        self.0.get(number).map(|span| (span.start, span.end))
    }

    /// The number of groups, whether or not they took part.
    #[inline]
    pub fn len(&self) -> usize {
        self.0.pairs().len()
    }
}

impl<'h> Captures<'h> {
    /// The text of a group, which is empty if it took no part.
    #[doc(hidden)]
    #[inline]
    pub fn __text(&self, group: usize) -> &'h Haystack {
        self.get(group).map_or(&self.haystack[..0], Match::__text)
    }
}
