//! Finds where a match ends with one DFA, and if need be where it starts with another.

use super::super::oracle::Oracle;
use super::super::runs::{Run, run_among_failures};
use super::super::scanner::Scanner;
use super::super::table::{DEAD, Table};
use super::backwards::leftmost_start;
use super::{Goal, Memory, Scan, Searcher};

/// The rule of a match that starts where its scan did.
const FROM_THE_START: usize = 1;

pub struct Forwards<'a> {
    pub scanner: Scanner<'a>,
    /// Whether the table follows only the start that it was given, rather than all later ones too.
    pub restarts: bool,
    /// Finds the start of a match that does not start where its scan did.
    pub backwards: Option<Table<'a>>,
    /// A scan that reads further than this past its match has been round a loop, if any can.
    pub long_overshoot: Option<usize>,
}

impl Forwards<'_> {
    #[inline(always)]
    pub fn scan<S: Searcher>(
        &self,
        searcher: &S,
        oracle: &mut impl Oracle,
        memory: &mut Memory<S>,
        bytes: &[u8],
        start: usize,
        goal: Goal,
    ) -> Scan {
        let first = self.scanner.table.start(0, bytes, start);
        let run = match memory.failed_at {
            Some(furthest) if self.long_overshoot.is_some() => {
                // Lending out a copy lets the compiler keep the rest of a search in registers.
                let mut scratch = memory.scratch.take().unwrap_or_else(|| searcher.scratch());
                let run = run_among_failures(
                    &self.scanner.table,
                    oracle,
                    scratch.as_mut(),
                    bytes,
                    start,
                    first,
                );
                memory.scratch = Some(scratch);
                memory.failed_at = (run.end < furthest).then_some(furthest);
                run
            }
            _ => self.run(searcher, oracle, bytes, start, first, goal),
        };
        if goal == Goal::Settled && run.stop == bytes.len() {
            let is_settled = run.accepted != DEAD && self.scanner.table.is_final(run.state);
            if !is_settled {
                return Scan::Unsettled;
            }
        }
        if run.accepted == DEAD && !self.restarts {
            return Scan::Failed(run.stop);
        }
        if self.long_overshoot.is_some_and(|long| run.stop - run.end > long) {
            memory.wasted = memory.wasted.saturating_add(run.stop - run.end);
            if memory.has_wasted_much(run.end) {
                memory.failed_at = memory.failed_at.max(Some(run.stop));
            }
        }
        match &self.backwards {
            _ if run.accepted == DEAD => Scan::Failed(start),
            Some(backwards) if goal != Goal::Existence && !self.began_with_scan(bytes, run) => {
                Scan::Found(
                    leftmost_start(backwards, bytes, start..run.end, Goal::Match).unwrap_or(start)
                        ..run.end,
                )
            }
            _ => Scan::Found(start..run.end),
        }
    }

    #[inline(always)]
    fn run(
        &self,
        searcher: &impl Searcher,
        oracle: &mut impl Oracle,
        bytes: &[u8],
        start: usize,
        state: usize,
        goal: Goal,
    ) -> Run {
        let run = self.scanner.run(
            oracle,
            start,
            state,
            #[inline(always)]
            |at, state| searcher.advance(&self.scanner, bytes, at, state, goal == Goal::Existence),
        );
        match self.scanner.accepts_at_stop(run, bytes) {
            true => Run { accepted: run.state, end: run.stop, ..run },
            false => run,
        }
    }

    #[inline(always)]
    fn began_with_scan(&self, bytes: &[u8], run: Run) -> bool {
        self.scanner.table.rule_at(run.accepted, bytes, run.end) == FROM_THE_START
    }
}
