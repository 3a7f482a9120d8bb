//! Fills in the groups of a known match, by following every thread with slots of its own.
//!
//! With many groups and many threads, those slots would take the square of the pattern's size. So the
//! match is then read several times, each time for some of the slots.

use ::core::ops::Range;

use super::super::oracle::Oracle;
use super::{Around, Nfa, Step};

/// The words of scratch space for a pattern with this many slots.
pub const fn words(steps: usize, readers: usize, slots: usize) -> usize {
    3 * steps + 2 * readers * (1 + slots_at_once(readers, slots))
}

const fn slots_at_once(readers: usize, slots: usize) -> usize {
    /// The slots of all the threads take no more words than this, unless each has only the fewest.
    const MOST_WORDS: u32 = 1 << 16;
    const FEWEST: usize = 16;
    let share = (MOST_WORDS / (readers as u32 + 1)) as usize;
    let share = if share > FEWEST { share } else { FEWEST };
    if slots < share { slots } else { share }
}

/// On the stack, marks a state that is still to be tried. Otherwise an entry restores a slot.
const TRY: usize = usize::MAX;

/// The threads at one position, best first: each is a state that reads, and then its slots.
struct Threads<'a> {
    words: &'a mut [usize],
    length: usize,
}

struct Closure<'a, O> {
    nfa: &'a Nfa<'a>,
    oracle: &'a mut O,
    /// The only place where a thread may accept.
    end: usize,
    /// A state has been visited at a position if its entry is one more than that.
    seen: &'a mut [usize],
    stack: &'a mut [usize],
    /// The number of the first slot that is being filled in.
    first_slot: usize,
}

impl<O: Oracle> Closure<'_, O> {
    /// Adds the threads that `state` leads to without reading. If one accepts, this stops there,
    /// with its slots in `slots`.
    #[inline]
    fn add(
        &mut self,
        threads: &mut Threads,
        mut state: usize,
        slots: &mut [usize],
        at: usize,
        around: Around,
    ) -> bool {
        let mut depth = 0;
        loop {
            while ::core::mem::replace(&mut self.seen[state], at + 1) != at + 1 {
                let (entry, next) = match self.nfa.steps[state] {
                    Step::Accept if at == self.end => return true,
                    Step::Read(..) => {
                        threads.words[threads.length] = state;
                        threads.words[threads.length + 1..][..slots.len()].copy_from_slice(slots);
                        threads.length += 1 + slots.len();
                        break;
                    }
                    Step::Fork(first, second) => ([TRY, second as usize], first),
                    Step::Note(slot, next) => {
                        let slot = (slot as usize).wrapping_sub(self.first_slot);
                        let Some(position) = slots.get_mut(slot) else {
                            state = next as usize;
                            continue;
                        };
                        ([slot, ::core::mem::replace(position, at)], next)
                    }
                    step => {
                        state = self.nfa.pass(step, self.oracle, at, around).unwrap_or(state);
                        continue;
                    }
                };
                self.stack[depth..][..2].copy_from_slice(&entry);
                (depth, state) = (depth + 2, next as usize);
            }
            let Some(below) = depth.checked_sub(2) else { return false };
            depth = below;
            match (self.stack[depth], self.stack[depth + 1]) {
                (TRY, other) => state = other,
                (slot, old) => slots[slot] = old,
            }
        }
    }
}

/// Fills in the groups on the best path from an entry that reads exactly `span`, and says whether there
/// is such a path. `slots` must be unset.
#[inline]
pub fn fill(
    nfa: &Nfa,
    oracle: &mut impl Oracle,
    entry: usize,
    scratch: &mut [usize],
    slots: &mut [usize],
    bytes: &[u8],
    span: Range<usize>,
) -> bool {
    let (seen, scratch) = scratch.split_at_mut(nfa.steps.len());
    let (stack, lists) = scratch.split_at_mut(2 * nfa.steps.len());
    let mut closure = Closure { nfa, oracle, end: span.end, seen, stack, first_slot: 0 };
    for slots in slots.chunks_mut(slots_at_once(nfa.readers, slots.len())) {
        if !fill_some(&mut closure, nfa.entries[entry], lists, slots, bytes, span.start) {
            return false;
        }
        closure.first_slot += slots.len();
    }
    (slots[0], slots[1]) = (span.start, span.end);
    true
}

#[inline]
fn fill_some(
    closure: &mut Closure<impl Oracle>,
    start: usize,
    lists: &mut [usize],
    slots: &mut [usize],
    bytes: &[u8],
    mut at: usize,
) -> bool {
    let (nfa, lists) = (closure.nfa, lists.split_at_mut(lists.len() / 2));
    let [mut threads, mut next] = [lists.0, lists.1].map(|words| Threads { words, length: 0 });
    closure.seen.fill(0);
    if closure.add(&mut threads, start, slots, at, nfa.around(bytes, at)) {
        return true;
    }
    while at < closure.end && threads.length > 0 {
        let (class, length) = nfa.classes.at(bytes, at);
        (at, next.length) = (at + length, 0);
        let around = (class, nfa.classes.peek(bytes, at).0);
        for thread in threads.words[..threads.length].chunks_exact_mut(1 + slots.len()) {
            let Step::Read(label, to) = nfa.steps[thread[0]] else { continue };
            if nfa.reads(label, class)
                && closure.add(&mut next, to as usize, &mut thread[1..], at, around)
            {
                slots.copy_from_slice(&thread[1..]);
                return true;
            }
        }
        ::core::mem::swap(&mut threads, &mut next);
    }
    false
}
