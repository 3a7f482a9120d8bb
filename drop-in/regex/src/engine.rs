//! What is behind a `Regex`: a compiled program, or with `dynamic`, perhaps `regex-automata`.
//!
//! Everything here works on bytes and offsets, and so serves both kinds of haystack.

use core::marker::PhantomData;
use core::ops::Range;

use kleene_runtime::linked::{Paused, Program, Purpose, Words};
use kleene_runtime::regex::checked;
use kleene_runtime::search::groups::UNSET;

#[cfg(feature = "dynamic")]
use crate::dynamic;

#[derive(Clone, Debug)]
pub enum Engine {
    Compiled(&'static Program),
    #[cfg(feature = "dynamic")]
    Dynamic(dynamic::Engine),
}

impl Engine {
    pub fn pattern(&self) -> &str {
        match self {
            Engine::Compiled(program) => program.pattern,
            #[cfg(feature = "dynamic")]
            Engine::Dynamic(engine) => &engine.pattern,
        }
    }

    #[inline]
    pub fn groups(&self) -> Groups {
        match self {
            Engine::Compiled(program) => {
                Groups::Compiled { names: program.names, taking_part: program.groups_taking_part }
            }
            #[cfg(feature = "dynamic")]
            Engine::Dynamic(engine) => Groups::Dynamic(engine.groups.clone()),
        }
    }

    pub fn group_name(&self, number: usize) -> Option<&str> {
        match self {
            Engine::Compiled(program) => program.names[number],
            #[cfg(feature = "dynamic")]
            Engine::Dynamic(engine) => engine.groups.name(number),
        }
    }

    /// Where some match from `start` on ends, as soon as one is known.
    #[inline]
    pub fn earliest_end(&self, bytes: &[u8], start: usize) -> Option<usize> {
        match self {
            Engine::Compiled(program) => {
                let mut search = Paused::new(checked(bytes, start));
                Some(program.find(&mut search, bytes, Purpose::Existence)?.end)
            }
            #[cfg(feature = "dynamic")]
            Engine::Dynamic(engine) => engine.earliest_end(bytes, start),
        }
    }

    #[inline]
    pub fn is_match(&self, bytes: &[u8], start: usize) -> bool {
        match self {
            Engine::Compiled(_) => self.earliest_end(bytes, start).is_some(),
            #[cfg(feature = "dynamic")]
            Engine::Dynamic(engine) => engine.is_match(bytes, start),
        }
    }

    /// A search from `start` on, for one match or for many.
    #[inline]
    pub fn search<'r, 'h>(
        &'r self,
        bytes: &'h [u8],
        start: usize,
        purpose: Purpose,
    ) -> Search<'r, 'h> {
        match self {
            Engine::Compiled(program) => {
                let paused = Paused::new(checked(bytes, start));
                Search::Compiled { program, bytes, purpose, paused, engine: PhantomData }
            }
            #[cfg(feature = "dynamic")]
            Engine::Dynamic(engine) => Search::Dynamic(engine.search(bytes, start)),
        }
    }
}

#[derive(Debug)]
#[allow(clippy::large_enum_variant, reason = "a search allocates nothing")]
pub enum Search<'r, 'h> {
    Compiled {
        program: &'static Program,
        bytes: &'h [u8],
        purpose: Purpose,
        paused: Paused,
        engine: PhantomData<&'r Engine>,
    },
    #[cfg(feature = "dynamic")]
    Dynamic(dynamic::Search<'r, 'h>),
}

impl Search<'_, '_> {
    #[inline]
    pub fn next_match(&mut self) -> Option<Range<usize>> {
        match self {
            Search::Compiled { program, bytes, purpose, paused, .. } => {
                program.find(paused, bytes, *purpose)
            }
            #[cfg(feature = "dynamic")]
            Search::Dynamic(search) => search.next_match(),
        }
    }

    #[inline(always)]
    pub fn next_slots(&mut self) -> Option<Slots> {
        match self {
            Search::Compiled { program, bytes, purpose, paused, .. } => {
                let span = program.find_to_fill(paused, bytes, *purpose)?;
                program.fill(paused, bytes, span).map(Slots)
            }
            #[cfg(feature = "dynamic")]
            Search::Dynamic(search) => search.next_slots().map(Slots),
        }
    }
}

/// The start and the end of each group.
#[derive(Clone, Debug)]
pub struct Slots(pub Words);

impl Slots {
    pub fn unset(groups: usize) -> Self {
        let mut slots = Slots(Words::zeroed(2 * groups));
        slots.assign(None);
        slots
    }

    /// Takes as many groups from `found` as there is room for, and unsets the rest.
    #[inline]
    pub fn assign(&mut self, found: Option<&Slots>) {
        let mut found = found.into_iter().flat_map(|slots| slots.0.iter().copied());
        self.0.fill_with(|| found.next().unwrap_or(UNSET));
    }

    /// The start and the end of each group.
    #[inline]
    pub fn pairs(&self) -> &[[usize; 2]] {
        self.0.as_chunks().0
    }

    /// Where a group stands, if it took part.
    #[inline]
    pub fn get(&self, number: usize) -> Option<Range<usize>> {
        span(self.pairs().get(number)?)
    }
}

/// What a pair of slots holds, unless its group took no part.
#[inline]
pub fn span(&[start, end]: &[usize; 2]) -> Option<Range<usize>> {
    (end != UNSET).then_some(start..end)
}

/// What a pattern says of its groups. It can outlive the `Regex`, as `Captures` can.
#[derive(Clone, Debug)]
pub enum Groups {
    Compiled {
        names: &'static [Option<&'static str>],
        taking_part: Option<usize>,
    },
    #[cfg(feature = "dynamic")]
    Dynamic(dynamic::Groups),
}

impl Groups {
    pub fn count(&self) -> usize {
        match self {
            Groups::Compiled { names, .. } => names.len(),
            #[cfg(feature = "dynamic")]
            Groups::Dynamic(groups) => groups.count(),
        }
    }

    /// How many take part in a match, if that is always the same.
    pub fn taking_part(&self) -> Option<usize> {
        match self {
            Groups::Compiled { taking_part, .. } => *taking_part,
            #[cfg(feature = "dynamic")]
            Groups::Dynamic(groups) => groups.taking_part,
        }
    }

    pub fn name(&self, number: usize) -> Option<&str> {
        match self {
            Groups::Compiled { names, .. } => names[number],
            #[cfg(feature = "dynamic")]
            Groups::Dynamic(groups) => groups.name(number),
        }
    }

    #[inline]
    pub fn number(&self, name: &str) -> Option<usize> {
        match self {
            Groups::Compiled { names, .. } => names.iter().position(|&known| known == Some(name)),
            #[cfg(feature = "dynamic")]
            Groups::Dynamic(groups) => groups.number(name),
        }
    }
}
