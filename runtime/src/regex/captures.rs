//! The groups of a match.

use ::core::fmt::{self, Debug};
use ::core::iter::FusedIterator;
use ::core::ops::Index;

use super::super::search::groups::{UNSET, next_groups};
use super::super::text::Text;
use super::{Match, Matches, Regex};

/// How the groups of a match are held.
pub trait Layout {
    type Text: Text + ?Sized;
    type Filled: Copy;

    /// The name of each group, and at least two slots for each.
    fn parts(filled: &Self::Filled) -> (&'static [Option<&'static str>], &[usize]);
}

impl<R: Regex> Layout for R {
    type Text = R::Text;
    type Filled = R::Slots;

    #[inline(always)]
    fn parts(slots: &R::Slots) -> (&'static [Option<&'static str>], &[usize]) {
        (R::NAMES, slots.as_ref())
    }
}

/// The groups of one match. Group 0 is the whole of it.
pub struct Captures<'a, R: Layout> {
    text: &'a R::Text,
    filled: R::Filled,
}

#[inline]
pub fn new<R: Layout>(text: &R::Text, filled: R::Filled) -> Captures<'_, R> {
    Captures { text, filled }
}

impl<'a, R: Layout> Captures<'a, R> {
    /// The number of groups, whether or not they took part.
    #[inline]
    #[must_use]
    #[allow(clippy::len_without_is_empty)]
    pub fn len(&self) -> usize {
        R::parts(&self.filled).0.len()
    }

    /// A group by its number, if it took part.
    #[inline]
    #[must_use]
    pub fn get(&self, index: usize) -> Option<Match<'a, R::Text>> {
        let slots = R::parts(&self.filled).1.chunks_exact(2).nth(index)?;
        (slots[1] != UNSET).then_some(Match { text: self.text, start: slots[0], end: slots[1] })
    }

    /// The whole match.
    #[inline]
    #[must_use]
    pub fn get_match(&self) -> Match<'a, R::Text> {
        Match {
            text: self.text,
            start: R::parts(&self.filled).1[0],
            end: R::parts(&self.filled).1[1],
        }
    }

    /// A group by its name, if it took part.
    #[inline]
    #[must_use]
    pub fn name(&self, name: &str) -> Option<Match<'a, R::Text>> {
        self.get(R::parts(&self.filled).0.iter().position(|&known| known == Some(name))?)
    }

    /// Every group, in order.
    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Option<Match<'a, R::Text>>> + Clone + '_ {
        (0..self.len()).map(|index| self.get(index))
    }

    /// The text of the whole match, and of each group that took part.
    ///
    /// # Panics
    ///
    /// Unless exactly `N` groups took part, besides group 0.
    #[must_use]
    pub fn extract<const N: usize>(&self) -> (&'a R::Text, [&'a R::Text; N]) {
        ::core::assert_eq!(
            self.iter().flatten().count(),
            N + 1,
            "a different number of groups took part"
        );
        let whole = self.get_match().text();
        let mut groups = self.iter().flatten().skip(1).map(Match::text);
        (whole, ::core::array::from_fn(|_| groups.next().unwrap_or(whole)))
    }
}

/// The text of a group, if it took part.
#[inline]
pub fn optional<'a, R: Layout>(captures: &Captures<'a, R>, index: usize) -> Option<&'a R::Text> {
    captures.get(index).map(Match::text)
}

/// The text of a group that must have taken part.
#[inline]
pub fn certain<'a, R: Layout>(captures: &Captures<'a, R>, index: usize) -> &'a R::Text {
    optional(captures, index).unwrap_or_else(|| ::core::panic!("no group at index '{index}'"))
}

impl<R: Layout> Index<usize> for Captures<'_, R> {
    type Output = R::Text;

    #[inline]
    fn index(&self, index: usize) -> &R::Text {
        certain(self, index)
    }
}

impl<R: Layout> Index<&str> for Captures<'_, R> {
    type Output = R::Text;

    #[inline]
    fn index(&self, name: &str) -> &R::Text {
        self.name(name).unwrap_or_else(|| ::core::panic!("no group named '{name}'")).text()
    }
}

impl<R: Layout> Copy for Captures<'_, R> {}

impl<R: Layout> Clone for Captures<'_, R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R: Layout> Debug for Captures<'_, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

/// An iterator of the groups of each match.
#[derive(Clone, Debug)]
#[must_use]
pub struct CaptureMatches<'a, R: Regex>(Matches<'a, R>);

#[inline]
pub fn captures<R: Regex>(text: &R::Text, start: usize) -> CaptureMatches<'_, R> {
    CaptureMatches(super::matches(text, start))
}

impl<'a, R: Regex> Iterator for CaptureMatches<'a, R> {
    type Item = Captures<'a, R>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let Matches { text, search } = &mut self.0;
        Some(Captures { text, filled: next_groups(search, text.as_ref())? })
    }
}

impl<R: Regex> FusedIterator for CaptureMatches<'_, R> {}
