//! One type for every compiled pattern, for programs that link this crate.
//!
//! A pattern's engine is a type of its own, so that its tables and its direct code are constants to the
//! optimiser. A [`Program`] hides that type behind two functions, which are called once for each match.

extern crate alloc;

use alloc::vec::Vec;
use core::ops::Range;

use super::search::groups::Capturer;
use super::search::{Goal, Position, Search, Searcher};
pub use super::words::Words;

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
            find: find::<Engine>,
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
}

/// A search between one match and the next.
#[derive(Debug)]
pub struct Paused {
    position: Position,
    wasted: usize,
    failed_at: Option<usize>,
    scratch: Option<Words>,
    notes: Vec<usize>,
}

impl Paused {
    #[inline]
    pub fn new(start: usize) -> Self {
        Paused {
            position: Position::new(start),
            wasted: 0,
            failed_at: None,
            scratch: None,
            notes: Vec::new(),
        }
    }
}

fn find<S: Searcher<Scratch: Keep, Notes: Swap> + Default>(
    paused: &mut Paused,
    bytes: &[u8],
    purpose: Purpose,
) -> Option<Range<usize>> {
    let mut search = Search::new(S::default(), 0);
    search.position = paused.position;
    search.notes.swap_with(&mut paused.notes);
    if S::Scratch::IS_USED {
        search.memory.wasted = paused.wasted;
        if S::Scratch::is_worth_keeping(paused.failed_at) {
            search.memory.failed_at = paused.failed_at;
            search.memory.scratch = paused.scratch.as_mut().map(Keep::restore);
        }
    }
    let goal = if purpose == Purpose::Existence { Goal::Existence } else { Goal::Match };
    let Some(found) = search.next(bytes, goal) else {
        paused.position.at = bytes.len() + 1;
        return None;
    };
    let Search { position, memory, mut notes, .. } = search;
    notes.swap_with(&mut paused.notes);
    paused.position = position;
    if S::Scratch::IS_USED && purpose == Purpose::OneOfMany {
        (paused.wasted, paused.failed_at) = (memory.wasted, memory.failed_at);
        if S::Scratch::is_worth_keeping(memory.failed_at) {
            memory.scratch.into_iter().for_each(|scratch| scratch.save(&mut paused.scratch));
        }
    }
    Some(found)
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
    fn swap_with(&mut self, kept: &mut Vec<usize>);
}

impl Swap for () {
    #[inline(always)]
    fn swap_with(&mut self, _: &mut Vec<usize>) {}
}

impl Swap for Vec<usize> {
    #[inline(always)]
    fn swap_with(&mut self, kept: &mut Vec<usize>) {
        core::mem::swap(self, kept);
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

impl Keep for Vec<usize> {
    const IS_USED: bool = true;

    fn is_worth_keeping(_: Option<usize>) -> bool {
        true
    }

    fn save(self, kept: &mut Option<Words>) {
        *kept = Some(Words::Many(self));
    }

    fn restore(kept: &mut Words) -> Self {
        match kept {
            Words::Many(words) => core::mem::take(words),
            Words::Few(..) => kept.to_vec(),
        }
    }
}
