//! Finds the best path through a stretch of text, and so its groups, without ever going back.
//!
//! The first pass reads backwards, and notes at each place the *live* states: those from which a match
//! can still be reached. The second walks forwards, and always takes the first way into a live state.
//! The method is from Grathwohl, Henglein, Nielsen and Rasmussen, "Two-Pass Greedy Regular Expression
//! Parsing" (2013).
//!
//! The notes for a long stretch would not fit on the stack. So it is read backwards once for a few
//! checkpoints, and the parts between them are then treated alike, one after the other.

use ::core::ops::Range;

use super::{ANYWHERE, END, Parallel, START, Way, step};

/// The most bytes whose live states are held at once, and the parts that a longer stretch is cut into.
const HELD: usize = 256;
const PARTS: usize = 16;
/// A match can end anywhere, and a later one can always be looked for.
const ALWAYS_LIVE: u64 = (1 << END) | (1 << START);

/// Fills in the groups of the match that `span` is. `slots` must be unset.
#[inline]
pub fn fill<const WORDS: usize>(
    nfa: impl Parallel<WORDS>,
    slots: &mut [usize],
    bytes: &[u8],
    span: Range<usize>,
) {
    best_path(nfa, slots, bytes, span, [0; WORDS]);
}

/// Follows the best path from the start of `span`, taking the states `beyond` to be live at its end.
/// It says whether that reaches a match within `span`. Slots that `slots` has no room for are left out.
#[inline]
pub fn best_path<const WORDS: usize>(
    nfa: impl Parallel<WORDS>,
    slots: &mut [usize],
    bytes: &[u8],
    span: Range<usize>,
    mut beyond: [u64; WORDS],
) -> bool {
    beyond[0] |= ALWAYS_LIVE;
    let (end, notes) = (span.end, &mut [[0; WORDS]; HELD]);
    let mut walk = Walk { nfa, bytes, slots, notes, first_way: 0 };
    walk.through(span, beyond) || {
        let tables = nfa.tables();
        let (behind, ahead) = (tables.classes.before(bytes, end), tables.classes.peek(bytes, end));
        take_way(nfa, walk.slots, walk.first_way, end, &beyond, tables.between(behind.0, ahead.0))
            .is_none()
    }
}

struct Walk<'a, P, const WORDS: usize> {
    nfa: P,
    bytes: &'a [u8],
    slots: &'a mut [usize],
    notes: &'a mut [[u64; WORDS]; HELD],
    /// Stands for the state that the walk is in.
    first_way: usize,
}

impl<P: Parallel<WORDS>, const WORDS: usize> Walk<'_, P, WORDS> {
    /// Walks up to the end of `span`, where `last` are live, and says whether a match ended before that.
    fn through(&mut self, span: Range<usize>, last: [u64; WORDS]) -> bool {
        if span.len() > HELD {
            return self.through_parts(span, last);
        }
        let Walk { nfa, bytes, slots, notes, first_way } = self;
        read_backwards(*nfa, bytes, span.clone(), last, |at, live| notes[at % HELD] = live);
        let tables = nfa.tables();
        let (mut at, mut behind) = (span.start, tables.classes.before(bytes, span.start).0);
        let mut way = *first_way;
        while at < span.end {
            let (class, length) = tables.classes.at(bytes, at);
            let around = tables.between(behind, class);
            let Some(next) = take_way(*nfa, slots, way, at, &notes[at % HELD], around) else {
                return true;
            };
            (way, behind, at) = (next, class, at + length);
        }
        *first_way = way;
        false
    }

    #[inline(never)]
    fn through_parts(&mut self, span: Range<usize>, last: [u64; WORDS]) -> bool {
        let mut ends = [(span.end, last); PARTS];
        for part in (1..PARTS).rev() {
            let (start, (end, live)) = (span.start + span.len() / PARTS * part, ends[part]);
            ends[part - 1] = read_backwards(self.nfa, self.bytes, start..end, live, |_, _| ());
        }
        let mut start = span.start;
        ends.iter()
            .any(|&(end, live)| self.through(::core::mem::replace(&mut start, end)..end, live))
    }
}

/// Tells `note` the live states at each place, back to the character that holds the start of `span`.
/// It returns the last of those places, with its states.
#[inline(always)]
fn read_backwards<const WORDS: usize>(
    nfa: impl Parallel<WORDS>,
    bytes: &[u8],
    span: Range<usize>,
    mut live: [u64; WORDS],
    mut note: impl FnMut(usize, [u64; WORDS]),
) -> (usize, [u64; WORDS]) {
    let tables = nfa.tables();
    let (mut at, mut ahead) = (span.end, tables.classes.peek(bytes, span.end).0);
    while at > span.start {
        let (class, length) = tables.classes.before(bytes, at);
        live = tables.reading(step(nfa, live, tables.between(class, ahead), true), class);
        live[0] |= ALWAYS_LIVE;
        (ahead, at) = (class, at - length);
        note(at, live);
    }
    (at, live)
}

/// Takes the first way from `first_way` on that enters a live state. It returns the first way out of
/// that state, unless the match has ended.
#[inline(always)]
fn take_way<const WORDS: usize>(
    nfa: impl Parallel<WORDS>,
    slots: &mut [usize],
    first_way: usize,
    at: usize,
    live: &[u64; WORDS],
    around: u64,
) -> Option<usize> {
    let tables = nfa.tables();
    let is_open = |&&Way(to, _, when, _): &&Way| {
        let word = if WORDS == 1 { 0 } else { usize::from(to / 64) };
        (live[word] >> (to % 64)) & 1 == 1 && (around == ANYWHERE || when & around != 0)
    };
    // The walk is in a live state, so one of its own ways is open.
    let &Way(to, next, _, noted) = tables.ways[first_way..].iter().find(is_open)?;
    for &slot in noted {
        if let Some(slot) = slots.get_mut(slot as usize) {
            *slot = at;
        }
    }
    (usize::from(to) != END).then_some(usize::from(next))
}
