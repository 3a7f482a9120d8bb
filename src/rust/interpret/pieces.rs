//! Finds all the matches in a text that comes in pieces, for `kleene find`.

use std::ops::Range;

use kleene_runtime::around::{self, Answers};
use kleene_runtime::search::groups::UNSET;
use kleene_runtime::search::{Goal, Position, Search};
#[cfg(any(test, feature = "cli"))]
use kleene_runtime::set::merge::Merge;

pub(crate) use super::lending::Interpreter;
use super::lending::{Lent, Planned};
pub(crate) use super::search::Notes;
use super::search::Reading;
#[cfg(any(test, feature = "cli"))]
use super::set::SetInterpreter;
use crate::automata::ordered::OrderedNfa;
use crate::expr::Encoding;
use crate::items::pattern::Searching;
use crate::rust::Options;
use crate::rust::plan::pattern::LinkedPlan;

/// Calls `work` with an interpreter, which borrows tables that live only as long as the call.
pub(crate) fn with_interpreter<T>(
    searching: &Searching,
    nfa: &OrderedNfa,
    work: impl FnOnce(&Interpreter) -> T,
) -> T {
    let plan = LinkedPlan::new(searching, nfa, Options::default());
    work(&Lent::new(&Planned::new(&plan)).interpreter())
}

/// What a search remembers from one piece of a text to the next.
#[derive(Clone, Copy, Default)]
pub(crate) struct Progress {
    /// The bytes of the next piece at which no match starts.
    passed: usize,
    /// Whether a match ended where the next piece begins.
    has_just_matched: bool,
}

impl Progress {
    /// Where to go on in a piece whose undecided text begins at `start`.
    fn position(self, start: usize) -> Position {
        let mut position = Position::new(start + self.passed);
        position.last_end = self.has_just_matched.then_some(start);
        position
    }

    /// Notes where a search stopped, which is at `least` or later, and returns where the next piece must start.
    fn record(
        &mut self,
        encoding: Encoding,
        bytes: &[u8],
        position: &Position,
        least: usize,
    ) -> usize {
        // A search that has run out of starts stands past the end, where the next piece has some.
        let at = position.at.min(bytes.len()).max(least);
        let is_boundary =
            |&at: &usize| bytes.get(at).is_none_or(|&it| encoding.starts_character(it));
        let decided = (0..=at.min(bytes.len())).rfind(is_boundary).unwrap_or(0);
        *self =
            Progress { passed: at - decided, has_just_matched: position.last_end == Some(decided) };
        decided
    }
}

impl Interpreter<'_> {
    /// Gives `take` each match from `start` on. Unless the text `has_ended`, it stops before the
    /// first that more text could change, and returns where the next piece must start.
    pub fn each_match<E>(
        &self,
        bytes: &[u8],
        start: usize,
        has_ended: bool,
        progress: &mut Progress,
        mut take: impl FnMut(Range<usize>, &mut Notes) -> Result<(), E>,
    ) -> Result<usize, E> {
        let mut search = Search::new(Reading { interpreter: self, has_ended }, start);
        search.position = progress.position(start);
        let goal = if has_ended { Goal::Match } else { Goal::Settled };
        let mut least = search.position.at;
        while let Some(found) = search.next(bytes, goal) {
            least = search.position.at;
            take(found, &mut search.notes)?;
        }
        let encoding = if self.classes.reads_bytes() { Encoding::Bytes } else { Encoding::Text };
        Ok(progress.record(encoding, bytes, &search.position, least))
    }

    /// The first place that a look-behind could read, once all before `at` is decided.
    #[cfg(any(test, feature = "cli"))]
    pub fn furthest_behind(&self, bytes: &[u8], at: usize) -> usize {
        super::behind::furthest(&self.looks, bytes, at)
    }

    /// The groups of a match, from 0 on.
    pub fn groups(
        &self,
        bytes: &[u8],
        found: Range<usize>,
        notes: &mut Notes,
    ) -> Vec<Option<Range<usize>>> {
        let slots = around::groups::fill(self, &mut Answers::new(&self.looks, bytes, notes), found);
        let group = |ends: &[usize]| (ends[1] != UNSET).then(|| ends[0]..ends[1]);
        slots[..self.slots].chunks(2).map(group).collect()
    }
}

#[cfg(any(test, feature = "cli"))]
impl<'a> SetInterpreter<'a> {
    pub fn member(&self, member: usize) -> &Interpreter<'a> {
        &self.patterns[member]
    }

    /// As [`Interpreter::each_match`], with each match's member.
    pub fn each_match<E>(
        &self,
        bytes: &[u8],
        start: usize,
        has_ended: bool,
        progress: &mut Progress,
        mut take: impl FnMut(usize, Range<usize>) -> Result<(), E>,
    ) -> Result<usize, E> {
        let (set, mut merge) = (self.set(has_ended), Merge::new(progress.position(start)));
        let goal = if has_ended { Goal::Match } else { Goal::Settled };
        let mut least = merge.search.position.at;
        while let Some((member, found)) = merge.next(&set, bytes, goal) {
            least = merge.search.position.at;
            take(member, found)?;
        }
        Ok(progress.record(
            self.plan.compiled.set.all.encoding,
            bytes,
            &merge.search.position,
            least,
        ))
    }

    /// The first place that any member's look-behind could read, once all before `at` is decided.
    pub fn furthest_behind(&self, bytes: &[u8], at: usize) -> usize {
        self.patterns.iter().map(|pattern| pattern.furthest_behind(bytes, at)).fold(at, usize::min)
    }
}
