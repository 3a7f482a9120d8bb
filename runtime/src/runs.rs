//! Keeps the time for all the matches in a text linear.
//!
//! A scan may read far past its last match before it fails, and the next scan may read the same
//! text again: `a|a+b` does so on a long run of `a`. So a long scan that failed is kept as a *failed
//! run*, and stepped alongside later scans. A scan that comes to the same state at the same place is
//! bound to fail too, and stops.

use super::table::{DEAD, NO_RULE, Table};

const BITS: usize = usize::BITS as usize;

/// The words of scratch space for the failed runs of a DFA.
pub const fn scratch_words(states: usize) -> usize {
    3 * states.div_ceil(BITS)
}

/// How a run of a DFA ended.
#[derive(Clone, Copy)]
pub struct Run {
    /// The last state that accepted, or `DEAD`, and where it was.
    pub accepted: usize,
    pub end: usize,
    /// The last live state, and where it was.
    pub state: usize,
    pub stop: usize,
}

/// Runs from `state` at `start` until it dies.
#[inline(always)]
pub fn run(table: &Table, bytes: &[u8], start: usize, state: usize) -> Run {
    run_until(table, bytes, start, state, |_, _, _| false)
}

/// The same, unless `stops` first. That is told each place, its class and the next state.
#[inline(always)]
fn run_until(
    table: &Table,
    bytes: &[u8],
    start: usize,
    state: usize,
    mut stops: impl FnMut(usize, usize, usize) -> bool,
) -> Run {
    let mut run = Run { accepted: DEAD, end: start, state, stop: start };
    loop {
        let (class, length) = table.classes.peek(bytes, run.stop);
        if table.rule(run.state, class) != NO_RULE {
            (run.accepted, run.end) = (run.state, run.stop);
        }
        let next = table.next(run.state, class);
        if next == DEAD || length == 0 || stops(run.stop, class, next) {
            return run;
        }
        (run.state, run.stop) = (next, run.stop + length);
    }
}

/// The failed runs, as their states at one place.
pub struct FailedRuns<'a> {
    pub table: &'a Table<'a>,
    /// The place, or `None` while there are no runs.
    pub at: &'a mut Option<usize>,
    /// Three sets of states: the runs, a copy that keeps pace with a scan, and room to step either.
    pub scratch: &'a mut [usize],
}

impl FailedRuns<'_> {
    /// Runs from `state` at `start` until it dies or meets a failed run.
    #[cold]
    pub fn run_alongside(&mut self, bytes: &[u8], start: usize, state: usize) -> Run {
        self.catch_up(bytes, start);
        let (table, [failed, alongside, room]) = (self.table, thirds(self.scratch));
        alongside.copy_from_slice(failed);
        // After a trailing context, a scan can start behind the runs.
        run_until(table, bytes, start, state, |at, class, next| {
            self.at.is_some_and(|level| level <= at)
                && step(table, alongside, room, class)
                && (alongside[next / BITS] >> (next % BITS)) & 1 == 1
        })
    }

    /// Adds the part of a run after its last match, or else all of it, from the state `first`.
    #[cold]
    pub fn add(&mut self, bytes: &[u8], first: usize, run: Run) {
        self.catch_up(bytes, run.end);
        let level = *self.at.get_or_insert(run.end);
        let state = if run.accepted == DEAD { first } else { run.accepted };
        let state = self.table.walk(state, &bytes[run.end..level]);
        self.scratch[state / BITS] |= usize::from(state != DEAD) << (state % BITS);
    }

    fn catch_up(&mut self, bytes: &[u8], to: usize) {
        let [failed, _, room] = thirds(self.scratch);
        while let Some(at) = self.at.filter(|&at| at < to) {
            let (class, length) = self.table.classes.at(bytes, at);
            *self.at = step(self.table, failed, room, class).then_some(at + length);
        }
    }
}

fn thirds(scratch: &mut [usize]) -> [&mut [usize]; 3] {
    let (first, rest) = scratch.split_at_mut(scratch.len() / 3);
    let (second, third) = rest.split_at_mut(first.len());
    [first, second, third]
}

/// Steps each of `states`, and says whether any lives.
fn step(table: &Table, states: &mut [usize], room: &mut [usize], class: usize) -> bool {
    room.fill(0);
    for (word, mut bits) in states.iter().copied().enumerate() {
        while bits != 0 {
            let next = table.next(BITS * word + bits.trailing_zeros() as usize, class);
            room[next / BITS] |= usize::from(next != DEAD) << (next % BITS);
            bits &= bits - 1;
        }
    }
    states.copy_from_slice(room);
    states.iter().any(|&bits| bits != 0)
}
