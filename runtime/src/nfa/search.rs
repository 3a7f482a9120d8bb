//! Finds a match by following every thread at once, oldest and best first.
//!
//! The threads that read on past a match and failed are kept, as a DFA's failed runs are. They go
//! ahead of the next scan's threads, and any of those that meets one of them is dropped.

use super::super::oracle::Oracle;
use super::super::search::forwards::Forwards;
use super::super::search::{Goal, Memory, Preference, Scan, Searcher, Task};
use super::{Around, Nfa, Step};

/// The start of a thread that is known to fail.
const FAILED: usize = usize::MAX;
/// Reading this many bytes twice costs less than keeping failed threads.
const SHORT_OVERSHOOT: usize = 32;

/// The finder for a pattern whose DFA is too large.
pub struct Simulation<'a> {
    pub nfa: &'a Nfa<'a>,
    pub preference: Preference,
    /// A DFA that ignores priorities, and so finds only where the earliest match ends, if that one fits.
    pub earliest: Option<Forwards<'a>>,
}

impl Simulation<'_> {
    pub const fn scratch_words(&self) -> usize {
        2 + 2 * self.nfa.steps.len() + 5 * self.nfa.readers
    }

    /// Tries the quickest way first: the DFA, then any bit-parallel NFA, and at last the threads.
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
        let mut task = Task { start, earliest_end: None, preference: self.preference, goal };
        if let Some(earliest) = &self.earliest {
            match earliest.scan(searcher, oracle, memory, bytes, start, goal) {
                Scan::Found(span) if goal != Goal::Existence => task.earliest_end = Some(span.end),
                scan => return scan,
            }
        }
        match searcher.scan_in_parallel(memory, bytes, task) {
            Some(scan) => scan,
            None => by_threads(self, searcher, oracle, memory, bytes, start, goal),
        }
    }
}

/// The threads at one position: the states that read, each with where its thread started.
struct Threads<'a> {
    pairs: &'a mut [usize],
    length: usize,
    /// The start of the best thread that accepts here.
    accepted: Option<usize>,
}

impl Threads<'_> {
    #[inline(always)]
    fn iter(&self) -> impl Iterator<Item = (usize, usize)> + '_ {
        self.pairs[..self.length].chunks_exact(2).map(|pair| (pair[0], pair[1]))
    }

    /// Whether any of them might yet match. The failed ones come first.
    #[inline(always)]
    fn have_hope(&self) -> bool {
        self.length > 0 && self.pairs[self.length - 1] != FAILED
    }
}

struct Closure<'a, O> {
    nfa: &'a Nfa<'a>,
    oracle: &'a mut O,
    preference: Preference,
    /// A state has been visited at this position if its entry equals `epoch`.
    seen: &'a mut [usize],
    epoch: &'a mut usize,
    stack: &'a mut [usize],
    at: usize,
    around: Around,
}

impl<O: Oracle> Closure<'_, O> {
    #[inline(always)]
    fn begin(&mut self, threads: &mut Threads, at: usize, around: Around) {
        if *self.epoch == usize::MAX {
            self.seen.fill(0);
            *self.epoch = 0;
        }
        *self.epoch += 1;
        (self.at, self.around, threads.length, threads.accepted) = (at, around, 0, None);
    }

    /// Adds the threads that `state` leads to without reading, unless a better one has accepted.
    #[inline(always)]
    fn add(&mut self, threads: &mut Threads, mut state: usize, start: usize) {
        if threads.accepted.is_some_and(|best| self.preference == Preference::First || best < start)
        {
            return;
        }
        let mut depth = 0;
        loop {
            if ::core::mem::replace(&mut self.seen[state], *self.epoch) != *self.epoch {
                match self.nfa.steps[state] {
                    Step::Read(..) => {
                        threads.pairs[threads.length..][..2].copy_from_slice(&[state, start]);
                        threads.length += 2;
                    }
                    Step::Fork(first, second) => {
                        (self.stack[depth], state) = (second as usize, first as usize);
                        depth += 1;
                        continue;
                    }
                    Step::Accept => {
                        threads.accepted = Some(start);
                        depth = if self.preference == Preference::First { 0 } else { depth };
                    }
                    step => {
                        if let Some(next) = self.nfa.pass(step, self.oracle, self.at, self.around) {
                            state = next;
                            continue;
                        }
                    }
                }
            }
            if depth == 0 {
                return;
            }
            depth -= 1;
            state = self.stack[depth];
        }
    }
}

#[inline]
fn by_threads<S: Searcher>(
    &Simulation { nfa, preference, .. }: &Simulation,
    searcher: &S,
    oracle: &mut impl Oracle,
    memory: &mut Memory<S>,
    bytes: &[u8],
    start: usize,
    goal: Goal,
) -> Scan {
    let is_anchored = memory.is_anchored;
    let scratch = memory.scratch.get_or_insert_with(|| searcher.scratch()).as_mut();
    let [epoch, failed_count, scratch @ ..] = scratch else { return Scan::Unsettled };
    let (seen, scratch) = scratch.split_at_mut(nfa.steps.len());
    let (stack, scratch) = scratch.split_at_mut(nfa.steps.len());
    let (failed, scratch) = scratch.split_at_mut(nfa.readers);
    let lists = scratch.split_at_mut(2 * nfa.readers);
    let [mut threads, mut next] =
        [lists.0, lists.1].map(|pairs| Threads { pairs, length: 0, accepted: None });
    let mut closure =
        Closure { nfa, oracle, preference, seen, epoch, stack, at: 0, around: (0, 0) };

    let failed_at = memory.failed_at.take();
    let (mut at, mut found) = (failed_at.unwrap_or(start), None);
    closure.begin(&mut threads, at, nfa.around(bytes, at));
    for &state in failed.iter().take(failed_at.map_or(0, |_| *failed_count)) {
        closure.add(&mut threads, state, FAILED);
    }
    let (mut class, mut length) = nfa.classes.peek(bytes, at);
    let mut inherits_failures = false;
    loop {
        if at < start && threads.length == 0 {
            (at, (class, length)) = (start, nfa.classes.peek(bytes, start));
            closure.begin(&mut threads, at, nfa.around(bytes, at));
        }
        // With no thread of its own left, a scan ends, and the search skips ahead.
        let is_over = at > start && !threads.have_hope() && threads.accepted.is_none();
        if at == start || (at > start && found.is_none() && !is_over && !is_anchored) {
            closure.add(&mut threads, 0, at);
        }
        // Unless a match comes later, the next scan begins here at the soonest.
        let may_resume_here = if is_anchored { at == start } else { is_over && found.is_none() };
        if threads.accepted.is_some() || may_resume_here {
            found = threads.accepted.map(|from| from..at);
            inherits_failures = threads.iter().next().is_some_and(|(_, from)| from == FAILED);
            failed.iter_mut().zip(threads.iter()).for_each(|(slot, (state, _))| *slot = state);
            *failed_count = threads.length / 2;
        }
        if is_over || length == 0 || (goal == Goal::Existence && found.is_some()) {
            break;
        }
        at += length;
        let read = class;
        (class, length) = nfa.classes.peek(bytes, at);
        closure.begin(&mut next, at, (read, class));
        for (state, from) in threads.iter() {
            match nfa.steps[state] {
                Step::Read(label, to) if nfa.reads(label, read) => {
                    closure.add(&mut next, to as usize, from);
                }
                _ => {}
            }
        }
        ::core::mem::swap(&mut threads, &mut next);
    }
    if goal == Goal::Settled && length == 0 {
        return Scan::Unsettled;
    }
    let resume = if is_anchored { start } else { at };
    let end = found.as_ref().map_or(resume, |found| found.end);
    memory.failed_at = (inherits_failures || at - end > SHORT_OVERSHOOT).then_some(end);
    found.map_or(Scan::Failed(resume), Scan::Found)
}
