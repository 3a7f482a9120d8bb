//! The functions and types of a `set` item's module.

#![allow(unused_macros, unused_imports, reason = "only generated code calls it")]

use ::core::fmt::{self, Debug};
use ::core::iter::FusedIterator;
use ::core::marker::PhantomData;

use super::super::heap;
use super::super::regex::captures::{self, Captures, Layout};
use super::super::regex::{self, Match};
use super::super::search::Goal;
use super::super::search::groups::UNSET;
use super::super::text::Text;
use super::Set;
use super::merge;

macro_rules! set_api {
    ($runtime:ident, $set:path, $Text:ty, $slots:literal) => {
        use $runtime::set::api;

        /// Whether any member matches anywhere in `text`.
        #[must_use]
        pub fn is_match(text: &$Text) -> bool {
            $set.is_match(text.as_ref(), 0)
        }

        /// Which members match anywhere in `text`.
        #[must_use]
        pub fn matches(text: &$Text) -> SetMatches {
            api::matches($set, text.as_ref())
        }

        /// The lowest-numbered member that matches anywhere in `text`, and the groups of its first match.
        #[must_use]
        pub fn first(text: &$Text) -> Option<(usize, Captures<'_>)> {
            api::first($set, text)
        }

        /// Each successive match of the members joined by `|`, with the number of its member.
        pub fn find_iter(
            text: &$Text,
        ) -> impl ::core::iter::FusedIterator<Item = (usize, Match<'_>)> {
            api::find_iter($set, text)
        }

        /// Which members match, with `iter()`, `matched(member)`, `matched_any()` and `matched_all()`.
        pub type SetMatches = api::SetMatches<LEN, { LEN.div_ceil(64) }>;
        /// A match or a group, with `start()`, `end()`, `range()`, and `as_str()` or `as_bytes()`.
        pub type Match<'a> = $runtime::regex::Match<'a, $Text>;
        /// The groups of one member's match, with `get(1)`, `name("a")`, `iter()`, `extract()` and `[…]`.
        pub type Captures<'a> =
            $runtime::regex::captures::Captures<'a, api::OfAnyMember<$Text, $slots>>;
    };
}

pub(crate) use set_api;

/// Which of the `LEN` members of a set match.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SetMatches<const LEN: usize, const WORDS: usize>([u64; WORDS]);

#[inline(always)]
pub fn matches<const LEN: usize, const WORDS: usize>(
    set: &Set<'static>,
    bytes: &[u8],
) -> SetMatches<LEN, WORDS> {
    let mut words = [0; WORDS];
    set.each_match(bytes, 0, |member| words[member / 64] |= 1 << (member % 64));
    SetMatches(words)
}

#[allow(clippy::len_without_is_empty, reason = "it would be taken for `!matched_any()`")]
impl<const LEN: usize, const WORDS: usize> SetMatches<LEN, WORDS> {
    /// Whether the member with this number matches.
    #[inline]
    #[must_use]
    pub fn matched(&self, member: usize) -> bool {
        self.0.get(member / 64).is_some_and(|word| (word >> (member % 64)) & 1 == 1)
    }

    /// Whether at least one matches.
    #[inline]
    #[must_use]
    pub fn matched_any(&self) -> bool {
        self.0 != [0; WORDS]
    }

    /// Whether every one matches.
    #[must_use]
    pub fn matched_all(&self) -> bool {
        self.iter().len() == LEN
    }

    /// The number of members, whether or not they match.
    #[must_use]
    pub fn len(&self) -> usize {
        LEN
    }

    /// The numbers of those that match, lowest first.
    #[inline]
    pub fn iter(&self) -> Numbers<WORDS> {
        Numbers(self.0)
    }
}

impl<const LEN: usize, const WORDS: usize> Debug for SetMatches<LEN, WORDS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self).finish()
    }
}

impl<const LEN: usize, const WORDS: usize> IntoIterator for SetMatches<LEN, WORDS> {
    type Item = usize;
    type IntoIter = Numbers<WORDS>;

    fn into_iter(self) -> Numbers<WORDS> {
        self.iter()
    }
}

impl<const LEN: usize, const WORDS: usize> IntoIterator for &SetMatches<LEN, WORDS> {
    type Item = usize;
    type IntoIter = Numbers<WORDS>;

    fn into_iter(self) -> Numbers<WORDS> {
        self.iter()
    }
}

/// An iterator of the numbers of the members that match.
#[derive(Clone, Debug)]
#[must_use]
pub struct Numbers<const WORDS: usize>([u64; WORDS]);

impl<const WORDS: usize> Iterator for Numbers<WORDS> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        let (index, word) = self.0.iter_mut().enumerate().find(|(_, word)| **word != 0)?;
        let bit = word.trailing_zeros();
        *word ^= 1 << bit;
        Some(64 * index + bit as usize)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let count = self.0.iter().map(|word| word.count_ones() as usize).sum();
        (count, Some(count))
    }
}

impl<const WORDS: usize> DoubleEndedIterator for Numbers<WORDS> {
    fn next_back(&mut self) -> Option<usize> {
        let (index, word) = self.0.iter_mut().enumerate().rfind(|(_, word)| **word != 0)?;
        let bit = word.ilog2();
        *word ^= 1 << bit;
        Some(64 * index + bit as usize)
    }
}

impl<const WORDS: usize> ExactSizeIterator for Numbers<WORDS> {}

impl<const WORDS: usize> FusedIterator for Numbers<WORDS> {}

/// The groups of a member of a set in which none has more than `SLOTS` slots.
pub struct OfAnyMember<T: ?Sized, const SLOTS: usize>(PhantomData<T>);

impl<T: Text + ?Sized, const SLOTS: usize> Layout for OfAnyMember<T, SLOTS> {
    type Text = T;
    type Filled = (&'static [Option<&'static str>], [usize; SLOTS]);

    #[inline(always)]
    fn parts((names, slots): &Self::Filled) -> (&'static [Option<&'static str>], &[usize]) {
        (names, slots)
    }
}

#[inline(always)]
pub fn first<'a, T: Text + ?Sized, const SLOTS: usize>(
    set: &Set<'static>,
    text: &'a T,
) -> Option<(usize, Captures<'a, OfAnyMember<T, SLOTS>>)> {
    let (member, span) = set.first(text.as_ref())?;
    let (pattern, mut slots) = (&set.members[member], [UNSET; SLOTS]);
    let (groups, count) =
        (pattern.groups(&mut heap::Words::new(), text.as_ref(), span), 2 * pattern.names.len());
    slots[..count].copy_from_slice(&groups[..count]);
    Some((member, captures::new(text, (pattern.names, slots))))
}

#[inline(always)]
pub fn find_iter<'a, T: Text + ?Sized>(
    set: &'static Set<'static>,
    text: &'a T,
) -> impl FusedIterator<Item = (usize, Match<'a, T>)> {
    let mut merge = merge::whole(set);
    let next = move || merge.next(text.as_ref(), Goal::Match);
    ::core::iter::from_fn(next).map(|(member, span)| (member, regex::found(text, span))).fuse()
}
