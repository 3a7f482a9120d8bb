//! Fills in the groups of a known match, by following every thread with slots of its own.
//!
//! With many groups and many threads, those slots would take the square of the pattern's size. So the
//! match is then read several times, each time for some of the slots.

use ::core::ops::Range;

use super::{Nfa, Step};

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

struct Closure<'a> {
    nfa: &'a Nfa<'a>,
    /// A state has been visited at a position if its entry is one more than that.
    seen: &'a mut [usize],
    stack: &'a mut [usize],
    /// The number of the first slot that is being filled in.
    first_slot: usize,
}

impl Closure<'_> {
    /// Adds the threads that `state` leads to without reading. If one accepts, this stops there,
    /// with its slots in `slots`.
    #[inline]
    fn add(
        &mut self,
        threads: &mut Threads,
        mut state: usize,
        slots: &mut [usize],
        at: usize,
        around: u32,
    ) -> bool {
        let mut depth = 0;
        loop {
            while ::core::mem::replace(&mut self.seen[state], at + 1) != at + 1 {
                let (entry, next) = match self.nfa.steps[state] {
                    Step::Accept => return true,
                    Step::Read(..) => {
                        threads.words[threads.length] = state;
                        threads.words[threads.length + 1..][..slots.len()].copy_from_slice(slots);
                        threads.length += 1 + slots.len();
                        break;
                    }
                    Step::Test(bits, next) => {
                        state = if bits & around == 0 { state } else { next as usize };
                        continue;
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

/// `slots` must be unset.
#[inline]
pub fn fill(
    nfa: &Nfa,
    scratch: &mut [usize],
    slots: &mut [usize],
    bytes: &[u8],
    span: Range<usize>,
) {
    let at_once = slots_at_once(nfa.readers, slots.len());
    for (pass, slots) in slots.chunks_mut(at_once).enumerate() {
        fill_some(nfa, scratch, pass * at_once, slots, bytes, span.clone());
    }
    (slots[0], slots[1]) = (span.start, span.end);
}

#[inline]
fn fill_some(
    nfa: &Nfa,
    scratch: &mut [usize],
    first_slot: usize,
    slots: &mut [usize],
    bytes: &[u8],
    span: Range<usize>,
) {
    let (seen, scratch) = scratch.split_at_mut(nfa.steps.len());
    seen.fill(0);
    let (stack, scratch) = scratch.split_at_mut(2 * nfa.steps.len());
    let lists = scratch.split_at_mut(scratch.len() / 2);
    let [mut threads, mut next] = [lists.0, lists.1].map(|words| Threads { words, length: 0 });
    let (mut closure, mut at) = (Closure { nfa, seen, stack, first_slot }, span.start);
    closure.add(&mut threads, 0, slots, at, nfa.around(bytes, at));
    while at < span.end {
        let (class, length) = nfa.classes.at(bytes, at);
        (at, next.length) = (at + length, 0);
        let around = nfa.between(class, nfa.classes.peek(bytes, at).0);
        for thread in threads.words[..threads.length].chunks_exact_mut(1 + slots.len()) {
            let Step::Read(label, to) = nfa.steps[thread[0]] else { continue };
            if nfa.reads(label, class)
                && closure.add(&mut next, to as usize, &mut thread[1..], at, around)
            {
                slots.copy_from_slice(&thread[1..]);
                break;
            }
        }
        ::core::mem::swap(&mut threads, &mut next);
    }
}
