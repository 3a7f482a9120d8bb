//! One type for every compiled pattern, for programs that link this crate, and for the members of a set.
//!
//! A pattern's engine is a type of its own, so that its tables and its direct code are constants to the
//! optimiser. A [`Program`] hides that type behind two functions, which are called once for each match.

use ::core::ops::{Deref, DerefMut, Range};

use super::heap;
use super::search::groups::Capturer;
use super::search::{Goal, Position, Search, Searcher};

/// A compiled pattern.
#[derive(Debug)]
pub struct Program {
    pub pattern: &'static str,
    /// From group 0 on.
    pub names: &'static [Option<&'static str>],
    /// How many groups take part in a match, if that is always the same.
    pub groups_taking_part: Option<usize>,
    find: fn(&mut Paused, &[u8], Purpose) -> Option<Range<usize>>,
    fill: fn(&mut Paused, &[u8], Range<usize>) -> Option<Words>,
    finds_as_it_fills: bool,
}

/// What a match is looked for as.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Purpose {
    /// Any match will do. It ends as soon as it is known to be one, and its start is not worked out.
    Existence,
    /// The only one that is wanted, so nothing need be kept for another.
    Only,
    OneOfMany,
}

impl Program {
    pub const fn of<Engine: Capturer<Scratch: Keep, Notes: Swap> + Default>(
        pattern: &'static str,
        groups_taking_part: Option<usize>,
    ) -> Self {
        Program {
            pattern,
            names: Engine::NAMES,
            groups_taking_part,
            find: |paused, bytes, purpose| paused.find(Engine::default(), bytes, purpose),
            fill: fill::<Engine>,
            finds_as_it_fills: Engine::FINDS_AS_IT_FILLS,
        }
    }

    #[inline]
    pub fn find(
        &self,
        search: &mut Paused,
        bytes: &[u8],
        purpose: Purpose,
    ) -> Option<Range<usize>> {
        (self.find)(search, bytes, purpose)
    }

    /// The next match, or if the engine finds as it fills, the stretch that may hold it.
    #[inline]
    pub fn find_to_fill(
        &self,
        search: &mut Paused,
        bytes: &[u8],
        purpose: Purpose,
    ) -> Option<Range<usize>> {
        match self.finds_as_it_fills {
            true => search.position.take_only_start(bytes),
            false => self.find(search, bytes, purpose),
        }
    }

    /// Two slots for each name, if there is a match in what [`Program::find_to_fill`] gave.
    #[inline]
    pub fn fill(&self, search: &mut Paused, bytes: &[u8], span: Range<usize>) -> Option<Words> {
        (self.fill)(search, bytes, span)
    }

    /// The same, for the match that [`Program::find`] gave.
    #[inline]
    pub fn fill_match(&self, bytes: &[u8], span: Range<usize>) -> Option<Words> {
        self.fill(
            &mut Paused::new(0),
            bytes,
            if self.finds_as_it_fills { 0..bytes.len() } else { span },
        )
    }
}

/// A search between one match and the next.
#[derive(Debug)]
pub struct Paused {
    pub position: Position,
    wasted: usize,
    failed_at: Option<usize>,
    scratch: Option<Words>,
    notes: heap::Words,
}

impl Paused {
    #[inline]
    pub fn new(start: usize) -> Self {
        Paused {
            position: Position::new(start),
            wasted: 0,
            failed_at: None,
            scratch: None,
            notes: heap::Words::new(),
        }
    }

    /// Goes on with the search. What it learns is lost unless it is then saved.
    #[inline(always)]
    pub fn resume<S: Searcher<Scratch: Keep, Notes: Swap>>(&mut self, searcher: S) -> Search<S> {
        let mut search = Search::new(searcher, 0);
        search.position = self.position;
        search.notes.swap_with(&mut self.notes);
        if S::Scratch::IS_USED {
            search.memory.wasted = self.wasted;
            if S::Scratch::is_worth_keeping(self.failed_at) {
                search.memory.failed_at = self.failed_at;
                search.memory.scratch = self.scratch.as_mut().map(Keep::restore);
            }
        }
        search
    }

    #[inline(always)]
    pub fn save<S: Searcher<Scratch: Keep, Notes: Swap>>(
        &mut self,
        search: Search<S>,
        purpose: Purpose,
    ) {
        let Search { position, memory, mut notes, .. } = search;
        notes.swap_with(&mut self.notes);
        self.position = position;
        if S::Scratch::IS_USED && purpose == Purpose::OneOfMany {
            (self.wasted, self.failed_at) = (memory.wasted, memory.failed_at);
            if S::Scratch::is_worth_keeping(memory.failed_at) {
                memory.scratch.into_iter().for_each(|scratch| scratch.save(&mut self.scratch));
            }
        }
    }

    /// The next match.
    #[inline(always)]
    pub fn find<S: Searcher<Scratch: Keep, Notes: Swap>>(
        &mut self,
        searcher: S,
        bytes: &[u8],
        purpose: Purpose,
    ) -> Option<Range<usize>> {
        let mut search = self.resume(searcher);
        let goal = if purpose == Purpose::Existence { Goal::Existence } else { Goal::Match };
        let Some(found) = search.next(bytes, goal) else {
            self.position.at = bytes.len() + 1;
            return None;
        };
        self.save(search, purpose);
        Some(found)
    }
}

fn fill<C: Capturer<Notes: Swap> + Default>(
    paused: &mut Paused,
    bytes: &[u8],
    span: Range<usize>,
) -> Option<Words> {
    let span = Some(span).filter(|_| C::default().starts().suit(bytes))?;
    let mut notes = C::Notes::default();
    notes.swap_with(&mut paused.notes);
    let slots = C::fill(&mut notes, bytes, span);
    notes.swap_with(&mut paused.notes);
    Some(Words::of(slots?.as_ref()))
}

/// An oracle's notes, which can wait in a [`Paused`] search.
pub trait Swap {
    fn swap_with(&mut self, kept: &mut heap::Words);
}

impl Swap for () {
    #[inline(always)]
    fn swap_with(&mut self, _: &mut heap::Words) {}
}

impl Swap for heap::Words {
    #[inline(always)]
    fn swap_with(&mut self, kept: &mut heap::Words) {
        ::core::mem::swap(self, kept);
    }
}

/// Scratch space that can wait in a [`Paused`] search.
pub trait Keep {
    const IS_USED: bool;

    fn is_worth_keeping(failed_at: Option<usize>) -> bool;

    fn save(self, kept: &mut Option<Words>);

    fn restore(kept: &mut Words) -> Self;
}

/// Space on the stack is made afresh for each match, unless it holds failed runs.
impl<const N: usize> Keep for [usize; N] {
    const IS_USED: bool = N > 0;

    #[inline(always)]
    fn is_worth_keeping(failed_at: Option<usize>) -> bool {
        failed_at.is_some()
    }

    #[cold]
    fn save(self, kept: &mut Option<Words>) {
        kept.get_or_insert_with(|| Words::zeroed(N)).copy_from_slice(&self);
    }

    #[cold]
    fn restore(kept: &mut Words) -> Self {
        let mut scratch = [0; N];
        scratch.copy_from_slice(kept);
        scratch
    }
}

impl Keep for heap::Words {
    const IS_USED: bool = true;

    fn is_worth_keeping(_: Option<usize>) -> bool {
        true
    }

    fn save(self, kept: &mut Option<Words>) {
        *kept = Some(Words::Many(self));
    }

    fn restore(kept: &mut Words) -> Self {
        match kept {
            Words::Many(words) => ::core::mem::take(words),
            Words::Few(..) => kept.to_vec(),
        }
    }
}

/// The most words that need no heap: the slots of 15 groups and the whole match.
const FEW: usize = 32;

/// A number of words that is known only at run time.
#[derive(Clone, Debug)]
#[allow(clippy::large_enum_variant, reason = "the large one is there to spare the heap")]
pub enum Words {
    Few(usize, [usize; FEW]),
    Many(heap::Words),
}

impl Words {
    #[inline(always)]
    fn of(words: &[usize]) -> Self {
        let mut few = [0; FEW];
        let Some(front) = few.get_mut(..words.len()) else { return Words::Many(words.to_vec()) };
        front.copy_from_slice(words);
        Words::Few(words.len(), few)
    }

    #[inline]
    pub fn zeroed(count: usize) -> Self {
        if count <= FEW { Words::Few(count, [0; FEW]) } else { Words::Many(heap::zeroed(count)) }
    }
}

impl Deref for Words {
    type Target = [usize];

    #[inline]
    fn deref(&self) -> &[usize] {
        match self {
            Words::Few(count, words) => &words[..*count],
            Words::Many(words) => words,
        }
    }
}

impl DerefMut for Words {
    #[inline]
    fn deref_mut(&mut self) -> &mut [usize] {
        match self {
            Words::Few(count, words) => &mut words[..*count],
            Words::Many(words) => words,
        }
    }
}
