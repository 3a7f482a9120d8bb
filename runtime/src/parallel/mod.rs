//! Runs a small NFA whose DFA is too large, with a bit for each state and all of them stepped at once.
//!
//! The NFA is the *position automaton*: it has a state for each place in the pattern that reads, and no
//! ε-moves. Its states are numbered in the order of the pattern, so one shift of a word takes a whole
//! chain such as `.{1,60}` a step on. The same moves, turned round, step it backwards.

pub mod search;
pub mod two_pass;

use super::classes::Classes;

/// The state that accepts, and the one that a match starts in. Neither reads.
pub const END: usize = 0;
pub const START: usize = 1;
/// The most words in a set of states.
pub const MOST_WORDS: usize = 16;
/// The most contexts that assertions can tell apart, on either side of a place.
pub const MOST_CONTEXTS: usize = 8;

/// A bit for each pair of contexts, behind and ahead.
pub type Surroundings = u64;
pub const ANYWHERE: Surroundings = u64::MAX;

/// Some edges between the states of two words.
#[derive(Clone, Copy)]
pub struct Move {
    /// The number of a word, and bits of it.
    pub from: (usize, u64),
    pub to: (usize, u64),
    /// Each source leads to the bit that is this far to its left, or else to all the targets.
    pub rotation: Option<u32>,
    pub when: Surroundings,
}

/// An edge: the state that it enters, the first of that state's own ways, where it can be taken, and
/// the slots that note the place.
#[derive(Clone, Copy)]
pub struct Way<'a>(pub u16, pub u16, pub Surroundings, pub &'a [u32]);

/// Ways from a byte string, which rustc reads far more quickly than a list. Each is three numbers of two bytes,
/// lowest first. The third is a place in `rest`, which has its last two fields.
pub const fn ways<'a, const N: usize>(
    bytes: &[u8],
    rest: &[(Surroundings, &'a [u32])],
) -> [Way<'a>; N] {
    let (mut ways, mut at) = ([Way(0, 0, 0, &[]); N], 0);
    let numbers: &[[u8; 6]] = bytes.as_chunks().0;
    while at < N {
        let [a, b, c, d, e, f] = numbers[at];
        let (when, slots) = rest[e as usize | ((f as usize) << 8)];
        ways[at] = Way(a as u16 | ((b as u16) << 8), c as u16 | ((d as u16) << 8), when, slots);
        at += 1;
    }
    ways
}

pub struct Tables<'a, const WORDS: usize> {
    pub classes: Classes<'a>,
    /// For each class, the states that read it.
    pub readers: &'a [[u64; WORDS]],
    /// For each class, its context when it is behind and when it is ahead. With no assertions, empty.
    pub contexts: &'a [(u8, u8)],
    /// The ways out of each state, best first. Those of [`START`] come first, and end with one that
    /// passes over a character.
    pub ways: &'a [Way<'a>],
}

/// A position automaton. In generated code its moves are constants, and so become a few instructions each.
pub trait Parallel<const WORDS: usize>: Copy {
    /// Whether its moves are read from a list. It then pays to pass over those that no state takes.
    const LISTS_MOVES: bool = false;

    fn tables(&self) -> &Tables<'_, WORDS>;

    fn each_move(&self, take: impl FnMut(Move));
}

impl<const WORDS: usize> Tables<'_, WORDS> {
    #[inline(always)]
    fn between(&self, behind: usize, ahead: usize) -> Surroundings {
        if self.contexts.is_empty() {
            return ANYWHERE;
        }
        1 << (MOST_CONTEXTS as u8 * self.contexts[behind].0 + self.contexts[ahead].1)
    }

    /// Those of `states` that read `class`.
    #[inline(always)]
    fn reading(&self, mut states: [u64; WORDS], class: usize) -> [u64; WORDS] {
        for (word, readers) in states.iter_mut().zip(&self.readers[class]) {
            *word &= readers;
        }
        states
    }
}

impl Move {
    #[inline(always)]
    fn reversed(self) -> Move {
        let rotation = self.rotation.map(|distance| (64 - distance) % 64);
        Move { from: self.to, to: self.from, rotation, when: self.when }
    }

    #[inline(always)]
    fn apply(self, states: &[u64], around: Surroundings, reached: &mut [u64]) {
        let holds = self.when == ANYWHERE || self.when & around != 0;
        let sources = states[self.from.0] & if holds { self.from.1 } else { 0 };
        reached[self.to.0] |= match self.rotation {
            Some(distance) => sources.rotate_left(distance),
            None if sources != 0 => self.to.1,
            None => 0,
        };
    }
}

/// The states that an edge leads to from `states`, or going backwards, that have an edge to them.
#[inline(always)]
fn step<P: Parallel<WORDS>, const WORDS: usize>(
    nfa: P,
    states: [u64; WORDS],
    around: Surroundings,
    is_backwards: bool,
) -> [u64; WORDS] {
    let mut reached = [0; WORDS];
    nfa.each_move(
        #[inline(always)]
        |edges| {
            let edges = if is_backwards { edges.reversed() } else { edges };
            if !P::LISTS_MOVES || states[edges.from.0] & edges.from.1 != 0 {
                edges.apply(&states, around, &mut reached);
            }
        },
    );
    reached
}

/// Reads forwards from `start` until no state is left, or if `is_searching`, until a match from there or
/// from any later place ends. It gives the last end that it saw, and where it stopped.
#[inline(always)]
fn read_forwards<const WORDS: usize>(
    nfa: impl Parallel<WORDS>,
    bytes: &[u8],
    start: usize,
    is_searching: bool,
) -> (Option<usize>, usize) {
    let tables = nfa.tables();
    let (mut at, mut behind, mut end) = (start, tables.classes.before(bytes, start).0, None);
    let mut states = [0; WORDS];
    states[0] = 1 << START;
    loop {
        let (class, length) = tables.classes.peek(bytes, at);
        let reached = step(nfa, states, tables.between(behind, class), false);
        if reached[0] & (1 << END) != 0 {
            end = Some(at);
            if is_searching {
                return (end, at);
            }
        }
        (states, behind, at) = (tables.reading(reached, class), class, at + length);
        if states.iter().fold(0, |any, word| any | word) == 0 {
            return (end, at);
        }
        states[0] |= u64::from(is_searching) << START;
    }
}
