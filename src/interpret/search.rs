//! Finds all the matches in a text that comes in pieces, for `kleene find`.

use std::ops::Range;

use kleene_core::automata::ordered::OrderedNfa;
use kleene_core::codegen::Options;
use kleene_core::codegen::plan::arena::Arena;
use kleene_core::expr::Encoding;
use kleene_core::search::pattern::Searching;
use kleene_core::search::plan::search::SearchPlan;
use kleene_runtime::search::groups::UNSET;
use kleene_runtime::search::{Goal, Position, Search};
use kleene_runtime::set::merge::Merge;
use kleene_runtime::tabled::Pattern;

use super::reading::{Reading, has_groups};
use super::set::SetInterpreter;

/// What the oracle keeps while it has the same text.
pub(crate) type Notes = Vec<usize>;

pub(crate) struct Interpreter<'a>(&'a Pattern<'a>);

/// Calls `work` with an interpreter, which borrows tables that live only as long as the call.
pub(crate) fn with_interpreter<T>(
    searching: &Searching,
    nfa: &OrderedNfa,
    work: impl FnOnce(&Interpreter) -> T,
) -> T {
    work(&Interpreter(
        &SearchPlan::new(&Arena::default(), searching, nfa, Options::default()).pattern,
    ))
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
        reads_bytes: bool,
        bytes: &[u8],
        position: &Position,
        least: usize,
    ) -> usize {
        let encoding = if reads_bytes { Encoding::Bytes } else { Encoding::Text };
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
        let needs_next_character = has_groups(self.0);
        let reading = Reading { pattern: self.0, has_ended, needs_next_character };
        let mut search = Search::new(reading, start);
        search.position = progress.position(start);
        let goal = if has_ended { Goal::Match } else { Goal::Settled };
        let mut least = search.position.at;
        while let Some(found) = search.next(bytes, goal) {
            least = search.position.at;
            take(found, &mut search.notes)?;
        }
        Ok(progress.record(self.0.classes.reads_bytes(), bytes, &search.position, least))
    }

    /// The first place that a look-behind could read, once all before `at` is decided.
    pub fn furthest_behind(&self, bytes: &[u8], at: usize) -> usize {
        super::behind::furthest(self.0.looks, bytes, at)
    }

    /// The groups of a match, from 0 on.
    pub fn groups(
        &self,
        bytes: &[u8],
        found: Range<usize>,
        notes: &mut Notes,
    ) -> Vec<Option<Range<usize>>> {
        let slots = self.0.groups(notes, bytes, found);
        let group = |ends: &[usize]| (ends[1] != UNSET).then(|| ends[0]..ends[1]);
        slots[..2 * self.0.names.len()].chunks(2).map(group).collect()
    }
}

impl<'a> SetInterpreter<'a> {
    pub fn member(&self, member: usize) -> Interpreter<'a> {
        Interpreter(&self.0.members[member])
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
        // Where the members are searched for as one pattern, a team tells whose each match is.
        let team_looks_ahead = self.0.teams.iter().any(|team| team.scanner.table.looks_ahead());
        let any_has_groups = self.0.members.iter().any(has_groups);
        let needs_next_character = team_looks_ahead || any_has_groups;
        let reading = |pattern| Reading { pattern, has_ended, needs_next_character };
        let mut merge = Merge::new(&self.0, reading, progress.position(start));
        let goal = if has_ended { Goal::Match } else { Goal::Settled };
        let mut least = merge.position.at;
        while let Some((member, found)) = merge.next(bytes, goal) {
            least = merge.position.at;
            take(member, found)?;
        }
        Ok(progress.record(self.0.reads_bytes, bytes, &merge.position, least))
    }

    /// The first place that any member's look-behind could read, once all before `at` is decided.
    pub fn furthest_behind(&self, bytes: &[u8], at: usize) -> usize {
        self.0
            .members
            .iter()
            .map(|member| Interpreter(member).furthest_behind(bytes, at))
            .fold(at, usize::min)
    }
}
