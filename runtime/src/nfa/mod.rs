//! Simulates an NFA, for a pattern whose DFA is too large. Each character costs at most one step
//! for each state, and the memory is fixed by the NFA alone.

pub mod groups;
pub mod search;
pub mod whole;

use super::classes::Classes;

/// What a state does, and the states that come next. State 0 is the start.
#[derive(Clone, Copy)]
pub enum Step {
    /// Reads a character of this label.
    Read(u32, u32),
    /// Prefers the first.
    Fork(u32, u32),
    /// Notes the position in this slot.
    Note(u32, u32),
    /// Goes on if the position has one of these bits among its surroundings.
    Test(u32, u32),
    Accept,
}

pub struct Nfa<'a> {
    pub classes: Classes<'a>,
    pub steps: &'a [Step],
    /// How many of them read.
    pub readers: usize,
    /// For each label, a bit for each class in it, after a number of words with none.
    pub labels: &'a [(usize, &'a [u64])],
    /// For each class, its bit when it is behind a position, and when it is ahead.
    pub surroundings: &'a [(u32, u32)],
}

impl Nfa<'_> {
    #[inline(always)]
    const fn reads(&self, label: u32, class: usize) -> bool {
        let (skipped, words) = self.labels[label as usize];
        let word = (class / 64).wrapping_sub(skipped);
        word < words.len() && (words[word] >> (class % 64)) & 1 == 1
    }

    #[inline(always)]
    const fn between(&self, behind: usize, ahead: usize) -> u32 {
        self.surroundings[behind].0 | self.surroundings[ahead].1
    }

    #[inline(always)]
    const fn around(&self, bytes: &[u8], at: usize) -> u32 {
        self.between(self.classes.before(bytes, at).0, self.classes.peek(bytes, at).0)
    }
}
