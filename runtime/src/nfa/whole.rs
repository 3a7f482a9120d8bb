//! Whether a whole text matches, keeping the states as sets of bits. The NFA must ask no question.

use super::{Nfa, Step};

/// A simulation part of the way through a text. `WORDS` hold a bit for each state.
#[derive(Clone, Debug)]
pub struct Simulation<const WORDS: usize> {
    /// The states that the last character led to, and its class.
    states: [u64; WORDS],
    behind: usize,
}

impl<const WORDS: usize> Simulation<WORDS> {
    pub const fn new(nfa: &Nfa) -> Self {
        let mut states = [0; WORDS];
        states[0] = 1;
        Simulation { states, behind: nfa.classes.edge }
    }

    pub const fn accepts_all(nfa: &Nfa, bytes: &[u8]) -> bool {
        accepts_all(nfa, &mut [0; WORDS], [&mut [0; WORDS], &mut [0; WORDS]], bytes)
    }

    pub const fn read(&mut self, nfa: &Nfa, bytes: &[u8]) {
        let room: Room = [&mut [0; WORDS], &mut [0; WORDS]];
        self.behind = read(nfa, &mut self.states, room, self.behind, bytes);
    }

    pub const fn accepts(&self, nfa: &Nfa) -> bool {
        let room: Room = [&mut [0; WORDS], &mut [0; WORDS]];
        step(nfa, &mut { self.states }, room, self.behind, nfa.classes.edge).accepted
    }
}

/// Two more sets of states to work in.
type Room<'a> = [&'a mut [u64]; 2];

/// Whether the whole of a text matches. `states` must be empty.
#[inline(always)]
pub const fn accepts_all(
    nfa: &Nfa,
    states: &mut [u64],
    [reached, done]: Room,
    bytes: &[u8],
) -> bool {
    states[0] = 1;
    let behind = read(nfa, states, [reached, done], nfa.classes.edge, bytes);
    step(nfa, states, [reached, done], behind, nfa.classes.edge).accepted
}

/// Moves `states` over a text, or until none is left, and returns the last class read.
#[inline(always)]
const fn read(
    nfa: &Nfa,
    states: &mut [u64],
    [reached, done]: Room,
    mut behind: usize,
    bytes: &[u8],
) -> usize {
    let (mut at, mut is_alive) = (0, true);
    while at < bytes.len() && is_alive {
        let (class, length) = nfa.classes.at(bytes, at);
        is_alive = step(nfa, states, [reached, done], behind, class).is_alive;
        (behind, at) = (class, at + length);
    }
    behind
}

struct Stepped {
    /// Whether the states accepted before the character.
    accepted: bool,
    is_alive: bool,
}

/// Moves `states` over a character of `class`.
#[inline(always)]
const fn step(
    nfa: &Nfa,
    states: &mut [u64],
    [reached, done]: Room,
    behind: usize,
    class: usize,
) -> Stepped {
    let mut word = states.len();
    while word > 0 {
        word -= 1;
        (reached[word], done[word], states[word]) = (states[word], 0, 0);
    }
    let mut stepped = Stepped { accepted: false, is_alive: false };
    while word < states.len() {
        let pending = reached[word] & !done[word];
        if pending == 0 {
            word += 1;
            continue;
        }
        done[word] |= 1 << pending.trailing_zeros();
        let (first, second) = match nfa.steps[64 * word + pending.trailing_zeros() as usize] {
            Step::Fork(first, second) => (first as usize, second as usize),
            Step::Note(_, next) => (next as usize, next as usize),
            Step::Behind(label, next) if nfa.reads(label, behind) => (next as usize, next as usize),
            Step::Ahead(label, next) if nfa.reads(label, class) => (next as usize, next as usize),
            Step::Read(label, next) if nfa.reads(label, class) => {
                states[next as usize / 64] |= 1 << (next % 64);
                stepped.is_alive = true;
                continue;
            }
            step => {
                stepped.accepted |= ::core::matches!(step, Step::Accept);
                continue;
            }
        };
        reached[first / 64] |= 1 << (first % 64);
        reached[second / 64] |= 1 << (second % 64);
        let lowest = if first < second { first / 64 } else { second / 64 };
        word = if lowest < word { lowest } else { word };
    }
    stepped
}
