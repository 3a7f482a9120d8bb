//! A table whose states are in an order that answers a scan's questions without a load.

use ::core::ops::Range;

use super::lanes::{Lanes, any, bits};
use super::oracle::Oracle;
use super::runs::Run;
use super::table::{DEAD, NO_RULE, Table};

pub struct Scanner<'a> {
    pub table: Table<'a>,
    /// No state before this accepts.
    pub first_accepting: usize,
    /// The states that most bytes leave as they are, and for each, the ranges of the other bytes.
    pub idle: Range<usize>,
    pub stops: &'a [&'a [(u8, u8)]],
}

/// Runs a DFA from a place and a state until it dies or the text ends, or if any match `is_enough`,
/// until it accepts. It leaves unchecked whether the state that it stops in accepts.
pub trait Advance {
    fn advance(
        &self,
        registers: &mut [usize],
        bytes: &[u8],
        at: usize,
        state: usize,
        is_enough: bool,
    ) -> Run;
}

impl Advance for Scanner<'_> {
    #[inline(always)]
    fn advance(
        &self,
        _: &mut [usize],
        bytes: &[u8],
        at: usize,
        state: usize,
        is_enough: bool,
    ) -> Run {
        self.advance_by_table(bytes, at, state, is_enough, |_, _, _| ())
    }
}

impl Scanner<'_> {
    /// Runs from `state` at `at`, and on from wherever a question stops it. `advance` takes a place and a state.
    #[inline(always)]
    pub fn run(
        &self,
        oracle: &mut impl Oracle,
        mut at: usize,
        mut state: usize,
        mut advance: impl FnMut(usize, usize) -> Run,
    ) -> Run {
        let (mut accepted, mut end) = (DEAD, at);
        loop {
            let run = advance(at, state);
            if self.table.asks.list.is_empty() {
                return run;
            }
            if run.accepted != DEAD {
                (accepted, end) = (run.accepted, run.end);
            }
            (at, state) = (run.stop, self.table.answer(oracle, run.state, run.stop));
            if state == DEAD {
                return Run { accepted, end, ..run };
            }
        }
    }

    /// Tells `on_edge` the state, the class and the place before each step.
    #[inline(always)]
    pub fn advance_by_table(
        &self,
        bytes: &[u8],
        mut at: usize,
        mut state: usize,
        is_enough: bool,
        mut on_edge: impl FnMut(usize, usize, usize),
    ) -> Run {
        let (mut accepted, mut end) = (DEAD, at);
        while at < bytes.len() {
            let (class, length) = self.table.classes.at(bytes, at);
            let next = self.table.next(state, class);
            if next == DEAD || (is_enough && self.accepts(state, class)) {
                break;
            }
            if self.accepts(state, class) {
                (accepted, end) = (state, at);
            }
            on_edge(state, class, at);
            (state, at) = (next, self.skip_idle(next, bytes, at + length));
        }
        Run { accepted, end, state, stop: at }
    }

    /// Whether a run accepts where it stopped.
    #[inline(always)]
    pub fn accepts_at_stop(&self, run: Run, bytes: &[u8]) -> bool {
        let ahead =
            if self.table.looks_ahead() { self.table.classes.peek(bytes, run.stop).0 } else { 0 };
        self.accepts(run.state, ahead)
    }

    #[inline(always)]
    pub fn accepts(&self, state: usize, ahead: usize) -> bool {
        state >= self.first_accepting
            && (!self.table.looks_ahead() || self.table.rule(state, ahead) != NO_RULE)
    }

    /// Passes over any bytes from `at` on that can change nothing in `state`.
    #[inline(always)]
    pub fn skip_idle(&self, state: usize, bytes: &[u8], at: usize) -> usize {
        if self.idle.contains(&state) {
            skip(self.stops[state - self.idle.start], bytes, at)
        } else {
            at
        }
    }
}

/// The first place from `at` on whose byte is in one of the ranges, or else the end.
#[inline(always)]
pub fn skip(stops: &[(u8, u8)], bytes: &[u8], mut at: usize) -> usize {
    if stops.is_empty() {
        return bytes.len();
    }
    while let Some(block) = bytes[at..].first_chunk::<32>() {
        // With no early exit, the compiler can test the block in vectors.
        let mut flags = [0u8; 32];
        for &(low, high) in stops {
            for (flag, &byte) in flags.iter_mut().zip(block) {
                *flag |= byte.within(low, high);
            }
        }
        if any(&flags) {
            return at + bits(&flags).trailing_zeros() as usize;
        }
        at += 32;
    }
    while at < bytes.len() && stops.iter().all(|&(low, high)| bytes[at].within(low, high) == 0) {
        at += 1;
    }
    at
}
