//! Simulates an NFA, for a pattern whose DFA is too large. Each character costs at most one step
//! for each state, and the memory is fixed by the NFA alone.

pub mod groups;
pub mod search;
pub mod whole;

use super::classes::Classes;
use super::oracle::Oracle;

/// What a state does, and the states that come next.
#[derive(Clone, Copy)]
pub enum Step {
    /// Reads a character of this label.
    Read(u32, u32),
    /// Prefers the first.
    Fork(u32, u32),
    /// Notes the position in this slot.
    Note(u32, u32),
    /// Goes on if the character behind the position, or the one ahead, is of this label.
    Behind(u32, u32),
    Ahead(u32, u32),
    /// Goes on if this question has this answer.
    Ask(u32, bool, u32),
    Accept,
}

pub struct Nfa<'a> {
    pub classes: Classes<'a>,
    pub steps: &'a [Step],
    /// How many of them read.
    pub readers: usize,
    /// For each label, a bit for each class in it, after a number of words with none.
    pub labels: &'a [(usize, &'a [u64])],
    /// The state that each entry starts in.
    pub entries: &'a [usize],
}

/// The classes behind a position and ahead of it.
type Around = (usize, usize);

impl Nfa<'_> {
    #[inline(always)]
    const fn reads(&self, label: u32, class: usize) -> bool {
        let (skipped, words) = self.labels[label as usize];
        let word = (class / 64).wrapping_sub(skipped);
        word < words.len() && (words[word] >> (class % 64)) & 1 == 1
    }

    /// Where a step that neither reads nor forks leads from `at`, unless it is barred there.
    #[inline(always)]
    fn pass(
        &self,
        step: Step,
        oracle: &mut impl Oracle,
        at: usize,
        around: Around,
    ) -> Option<usize> {
        let (is_open, next) = match step {
            Step::Note(_, next) => (true, next),
            Step::Behind(label, next) => (self.reads(label, around.0), next),
            Step::Ahead(label, next) => (self.reads(label, around.1), next),
            Step::Ask(question, answer, next) => {
                (oracle.holds(question as usize, at) == answer, next)
            }
            Step::Read(..) | Step::Fork(..) | Step::Accept => (false, 0),
        };
        is_open.then_some(next as usize)
    }

    #[inline(always)]
    const fn around(&self, bytes: &[u8], at: usize) -> Around {
        (self.classes.before(bytes, at).0, self.classes.peek(bytes, at).0)
    }
}
