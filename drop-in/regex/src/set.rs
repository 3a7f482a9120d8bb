//! What is behind a `RegexSet`: a compiled set, or with `dynamic`, perhaps `regex-automata`.
//!
//! Everything here works on bytes and offsets, and so serves both kinds of haystack.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::marker::PhantomData;
use core::ops::Range;

use kleene_runtime::regex::checked;
use kleene_runtime::search::Goal;
use kleene_runtime::set::Set;
use kleene_runtime::set::merge;
use kleene_runtime::words::Words;
use once_cell::race::OnceBox;

#[cfg(feature = "dynamic")]
use crate::dynamic;
use crate::engine::{Groups, Slots};

/// A pattern, and how many groups take part in a match, if that is always the same.
type Written = (&'static str, Option<usize>);

/// What `regex_set!` makes.
pub struct CompiledSet {
    set: &'static Set<'static>,
    written: &'static [Written],
    /// The `regex` crate gives these as `String`s, which no constant can hold.
    patterns: OnceBox<Vec<String>>,
}

impl CompiledSet {
    /// No pattern is copied until they are asked for.
    pub const fn new(set: &'static Set<'static>, written: &'static [Written]) -> Self {
        CompiledSet { set, written, patterns: OnceBox::new() }
    }
}

#[derive(Clone)]
pub enum SetEngine {
    Compiled(&'static CompiledSet),
    #[cfg(feature = "dynamic")]
    Dynamic(dynamic::Set),
}

impl SetEngine {
    #[inline]
    pub fn len(&self) -> usize {
        match self {
            SetEngine::Compiled(compiled) => compiled.set.members.len(),
            #[cfg(feature = "dynamic")]
            SetEngine::Dynamic(set) => set.patterns().len(),
        }
    }

    pub fn patterns(&self) -> &[String] {
        match self {
            SetEngine::Compiled(CompiledSet { written, patterns, .. }) => {
                patterns.get_or_init(|| {
                    Box::new(written.iter().map(|&(pattern, _)| pattern.into()).collect())
                })
            }
            #[cfg(feature = "dynamic")]
            SetEngine::Dynamic(set) => set.patterns(),
        }
    }

    pub fn is_match(&self, bytes: &[u8], start: usize) -> bool {
        match self {
            SetEngine::Compiled(compiled) => compiled.set.is_match(bytes, checked(bytes, start)),
            #[cfg(feature = "dynamic")]
            SetEngine::Dynamic(set) => set.is_match(bytes, start),
        }
    }

    /// Sets the bit of each pattern that matches from `start` on.
    pub fn mark_matches(&self, bytes: &[u8], start: usize, words: &mut [usize]) {
        let mark = |member: usize| words[member / WORD] |= 1 << (member % WORD);
        match self {
            SetEngine::Compiled(compiled) => {
                compiled.set.each_match(bytes, checked(bytes, start), mark)
            }
            #[cfg(feature = "dynamic")]
            SetEngine::Dynamic(set) => {
                set.matches(bytes, start).iter().map(|it| it.as_usize()).for_each(mark)
            }
        }
    }

    pub fn first_member(&self, bytes: &[u8]) -> Option<usize> {
        match self {
            SetEngine::Compiled(compiled) => compiled.set.first_member(bytes),
            #[cfg(feature = "dynamic")]
            SetEngine::Dynamic(set) => Some(set.matches(bytes, 0).iter().next()?.as_usize()),
        }
    }

    /// The lowest pattern that matches, and the groups of its first match.
    pub fn first(&self, bytes: &[u8]) -> Option<(usize, Groups, Slots)> {
        match self {
            SetEngine::Compiled(CompiledSet { set, written, .. }) => {
                let (member, span) = set.first(bytes)?;
                let (pattern, (_, taking_part)) = (&set.members[member], written[member]);
                let slots = Words::of(
                    &pattern.groups(&mut Vec::new(), bytes, span)[..2 * pattern.names.len()],
                );
                Some((member, Groups::Compiled { names: pattern.names, taking_part }, Slots(slots)))
            }
            #[cfg(feature = "dynamic")]
            SetEngine::Dynamic(set) => {
                let member = self.first_member(bytes)?;
                let engine = set.member(member);
                Some((
                    member,
                    Groups::Dynamic(engine.groups.clone()),
                    Slots(engine.search(bytes, 0).next_slots()?),
                ))
            }
        }
    }

    pub fn search<'r, 'h>(&'r self, bytes: &'h [u8]) -> SetSearch<'r, 'h> {
        match self {
            SetEngine::Compiled(compiled) => SetSearch::Compiled {
                bytes,
                merge: merge::whole(compiled.set),
                engine: PhantomData,
            },
            #[cfg(feature = "dynamic")]
            SetEngine::Dynamic(set) => SetSearch::Dynamic(set.joined().find_iter(bytes)),
        }
    }
}

/// The bits in a word of [`SetEngine::mark_matches`].
pub const WORD: usize = usize::BITS as usize;

#[allow(clippy::large_enum_variant, reason = "the search of a small set allocates nothing")]
pub enum SetSearch<'r, 'h> {
    Compiled {
        bytes: &'h [u8],
        merge: merge::Whole<'static>,
        engine: PhantomData<&'r SetEngine>,
    },
    #[cfg(feature = "dynamic")]
    Dynamic(regex_automata::meta::FindMatches<'r, 'h>),
}

impl SetSearch<'_, '_> {
    pub fn next_match(&mut self) -> Option<(usize, Range<usize>)> {
        match self {
            SetSearch::Compiled { bytes, merge, .. } => merge.next(bytes, Goal::Match),
            #[cfg(feature = "dynamic")]
            SetSearch::Dynamic(matches) => {
                matches.next().map(|found| (found.pattern().as_usize(), found.range()))
            }
        }
    }
}
