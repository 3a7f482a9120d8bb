//! A lexer's table, which takes the tokens that its direct code gives up on.

use super::runs::{FailedRuns, Run};
use super::table::{DEAD, NO_RULE, Table};

/// A text, and the class of the character before it.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub bytes: &'a [u8],
    pub behind: usize,
}

impl Input<'_> {
    /// The class of the character before `at`.
    #[inline(always)]
    pub fn class_before(self, table: &Table, at: usize) -> usize {
        if at == 0 { self.behind } else { table.classes.before(self.bytes, at).0 }
    }

    /// The state to start an entry in at `at`.
    #[inline(always)]
    pub fn start(self, table: &Table, entry: usize, at: usize) -> usize {
        let looks_behind = table.starts[entry].len() > 1;
        table.start_after(entry, if looks_behind { self.class_before(table, at) } else { 0 })
    }
}

/// A lexer's failed runs. `WORDS` is 0 if its DFA never reads far past a match.
#[derive(Clone, Debug)]
pub struct Failures<const WORDS: usize> {
    at: Option<usize>,
    scratch: [usize; WORDS],
}

impl<const WORDS: usize> Failures<WORDS> {
    pub const NONE: Self = Failures { at: None, scratch: [0; WORDS] };

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        WORDS == 0 || self.at.is_none()
    }

    /// Runs from `state` at `start`, and remembers the run if it overshoots by more than `long`.
    #[inline]
    pub fn run(
        &mut self,
        table: &Table,
        bytes: &[u8],
        start: usize,
        state: usize,
        long: usize,
    ) -> Run {
        let mut failed = FailedRuns { table, at: &mut self.at, scratch: &mut self.scratch };
        let run = failed.run_alongside(bytes, start, state);
        if run.stop - run.end > long {
            failed.add(bytes, state, run);
        }
        run
    }
}

/// The rule that `state` accepts at `at`.
#[inline(always)]
pub fn rule_at(table: &Table, bytes: &[u8], state: usize, at: usize) -> usize {
    table.rule(state, if table.looks_ahead() { table.classes.peek(bytes, at).0 } else { 0 })
}

/// The end of the longest token in a match of `token trailing context` from `start` to `end`.
///
/// The token has the entry `entry` of the table, and the context the next. `RUNS` is more than the
/// number of the context's states.
#[inline]
pub fn split<const RUNS: usize>(
    table: &Table,
    input: Input,
    entry: usize,
    start: usize,
    end: usize,
) -> usize {
    let (mut in_token, mut at) = (input.start(table, entry, start), start);
    // A run of the context from each place where the token can end, the latest first.
    let (mut runs, mut count) = ([(DEAD, 0); RUNS], 0);
    loop {
        let (class, length) = table.classes.peek(input.bytes, at);
        if table.rule(in_token, class) != NO_RULE {
            runs.copy_within(..count, 1);
            (runs[0], count) = ((input.start(table, entry + 1, at), at), count + 1);
        }
        if at == end {
            let longest = runs[..count].iter().find(|run| table.rule(run.0, class) != NO_RULE);
            return longest.map_or(end, |run| run.1);
        }
        for index in 0..::core::mem::take(&mut count) {
            // Of two runs that meet, the one that began later stands for both.
            let next = table.next(runs[index].0, class);
            if next != DEAD && runs[..count].iter().all(|run| run.0 != next) {
                (runs[count], count) = ((next, runs[index].1), count + 1);
            }
        }
        (in_token, at) = (table.next(in_token, class), at + length);
    }
}
