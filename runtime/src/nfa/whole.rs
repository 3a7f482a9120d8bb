//! Whether a whole text matches, keeping the states as sets of bits.

use super::{Nfa, Step};

/// A simulation part of the way through a text. `WORDS` hold a bit for each state.
#[derive(Clone, Debug)]
pub struct Simulation<const WORDS: usize> {
    /// The states that the last character led to, and its class.
    states: [u64; WORDS],
    behind: usize,
    is_alive: bool,
}

impl<const WORDS: usize> Simulation<WORDS> {
    pub const fn new(nfa: &Nfa) -> Self {
        let mut states = [0; WORDS];
        states[0] = 1;
        Simulation { states, behind: nfa.classes.edge, is_alive: true }
    }

    pub const fn accepts_all(nfa: &Nfa, bytes: &[u8]) -> bool {
        let mut simulation = Self::new(nfa);
        simulation.read(nfa, bytes);
        simulation.accepts(nfa)
    }

    pub const fn read(&mut self, nfa: &Nfa, bytes: &[u8]) {
        let mut at = 0;
        while at < bytes.len() && self.is_alive {
            let (class, length) = nfa.classes.at(bytes, at);
            (*self, at) = (self.step(nfa, class).0, at + length);
        }
    }

    pub const fn accepts(&self, nfa: &Nfa) -> bool {
        self.step(nfa, nfa.classes.edge).1
    }

    /// The simulation after a character of `class`, and whether it accepts before that.
    const fn step(&self, nfa: &Nfa, class: usize) -> (Self, bool) {
        let around = nfa.between(self.behind, class);
        let mut after = Simulation { states: [0; WORDS], behind: class, is_alive: false };
        let (mut reached, mut done, mut word, mut accepts) = (self.states, [0; WORDS], 0, false);
        while word < WORDS {
            let pending = reached[word] & !done[word];
            if pending == 0 {
                word += 1;
                continue;
            }
            done[word] |= 1 << pending.trailing_zeros();
            let (first, second) = match nfa.steps[64 * word + pending.trailing_zeros() as usize] {
                Step::Fork(first, second) => (first as usize, second as usize),
                Step::Note(_, next) => (next as usize, next as usize),
                Step::Test(bits, next) if bits & around != 0 => (next as usize, next as usize),
                Step::Read(label, next) if nfa.reads(label, class) => {
                    after.states[next as usize / 64] |= 1 << (next % 64);
                    after.is_alive = true;
                    continue;
                }
                step => {
                    accepts |= matches!(step, Step::Accept);
                    continue;
                }
            };
            reached[first / 64] |= 1 << (first % 64);
            reached[second / 64] |= 1 << (second % 64);
            let lowest = if first < second { first / 64 } else { second / 64 };
            word = if lowest < word { lowest } else { word };
        }
        (after, accepts)
    }
}
