//! Keeps the time for all the matches in a text linear.
//!
//! A scan may read far past its last match before it fails, and the next scan may read the same
//! text again: `a|a+b` does so on a long run of `a`. Such a scan is a *failed run*. A later scan that
//! comes to the same state at the same place is bound to fail too, and can stop.
//!
//! Marking every state at every place would take memory in proportion to the text. Stepping all the
//! failed runs beside each scan would not, but `(a{1000})+b|a` has a thousand of them, and so a million
//! steps for each byte. So scans mark their states only at a few *checkpoints*, each sixteen times as
//! far ahead as the last. A scan that has joined a failed run goes on to the next checkpoint, which
//! costs it a constant factor. As the scans move on, so do the checkpoints, and their marks are walked
//! along with them. For each byte, all that takes a number of steps in proportion to the DFA's states.

use super::oracle::Oracle;
use super::table::{DEAD, NO_RULE, Table};

const BITS: usize = usize::BITS as usize;
/// The last of them is at least 128 MiB ahead.
const CHECKPOINTS: usize = 7;
/// The fewest bytes to the first checkpoint, and how many times as many to each one after it.
const NEAREST: usize = 8;
const RATIO: usize = 16;
/// The place of a checkpoint that would be past the end of the text.
const NOWHERE: usize = usize::MAX;

/// The words of scratch space for the failed runs of a DFA. They start as zeros.
pub const fn scratch_words(states: usize) -> usize {
    1 + CHECKPOINTS + (CHECKPOINTS + 1) * states.div_ceil(BITS)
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
pub fn run(
    table: &Table,
    oracle: &mut impl Oracle,
    bytes: &[u8],
    start: usize,
    state: usize,
) -> Run {
    run_until(table, oracle, bytes, start, state, |_, _| false)
}

/// The same, unless `stops` first. That is told the place and the state that each step leads to.
#[inline(always)]
fn run_until(
    table: &Table,
    oracle: &mut impl Oracle,
    bytes: &[u8],
    start: usize,
    state: usize,
    mut stops: impl FnMut(usize, usize) -> bool,
) -> Run {
    let mut run = Run { accepted: DEAD, end: start, state, stop: start };
    loop {
        let (class, length) = table.classes.peek(bytes, run.stop);
        if table.rule(run.state, class) != NO_RULE {
            (run.accepted, run.end) = (run.state, run.stop);
        }
        let next = table.next(run.state, class);
        if next == DEAD || length == 0 {
            match table.answer(oracle, run.state, run.stop) {
                DEAD => return run,
                answered => run.state = answered,
            }
        } else if stops(run.stop + length, next) {
            return run;
        } else {
            (run.state, run.stop) = (next, run.stop + length);
        }
    }
}

/// Runs from `state` at `start` until it dies or is seen to have joined a failed run. `scratch` holds
/// the marks of the earlier runs on this text.
#[cold]
pub fn run_among_failures(
    table: &Table,
    oracle: &mut impl Oracle,
    scratch: &mut [usize],
    bytes: &[u8],
    start: usize,
    state: usize,
) -> Run {
    let (last_end, scratch) = scratch.split_at_mut(1);
    let (places, scratch) = scratch.split_at_mut(CHECKPOINTS);
    let (room, marks) = scratch.split_at_mut(table.states().div_ceil(BITS));
    // A mark means failure only past its own run's match, and after a trailing context, a scan starts
    // inside the last match.
    let from = start.max(last_end[0]);
    let mut distance = NEAREST;
    for (place, marks) in places.iter_mut().zip(marks.chunks_exact_mut(room.len())) {
        if *place < from.saturating_add(distance) {
            let wanted = from.saturating_add(distance).saturating_add(distance);
            *place = move_checkpoint(table, oracle, bytes, *place, wanted, marks, room);
        }
        distance = distance.saturating_mul(RATIO);
    }
    let mut passed = 0;
    let run = run_until(table, oracle, bytes, start, state, |at, state| {
        if places.get(passed) != Some(&at) {
            return false;
        }
        let (word, bit) = (&mut marks[passed * room.len() + state / BITS], 1 << (state % BITS));
        passed += 1;
        ::core::mem::replace(word, *word | bit) & bit != 0
    });
    last_end[0] = from.max(run.end);
    run
}

/// Walks the marked states from `place` to the first character from `wanted` on, and says where that is.
fn move_checkpoint(
    table: &Table,
    oracle: &mut impl Oracle,
    bytes: &[u8],
    place: usize,
    wanted: usize,
    marks: &mut [usize],
    room: &mut [usize],
) -> usize {
    let starts_character = |&at: &usize| table.classes.starts_character(bytes[at]);
    let Some(target) = (wanted..bytes.len()).find(starts_character) else { return NOWHERE };
    room.copy_from_slice(marks);
    marks.fill(0);
    for (word, mut bits) in room.iter().copied().enumerate() {
        while bits != 0 {
            let (mut state, mut at) = (BITS * word + bits.trailing_zeros() as usize, place);
            while at < target && state != DEAD {
                let (class, length) = table.classes.at(bytes, at);
                (state, at) = (table.next(table.settle(oracle, state, at), class), at + length);
            }
            marks[state / BITS] |= usize::from(state != DEAD) << (state % BITS);
            bits &= bits - 1;
        }
    }
    target
}
