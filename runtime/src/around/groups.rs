//! Fills in the groups inside look-arounds.
//!
//! The path of a match does not go into a look-around. It only *marks* each group there, by noting as
//! that group's start the place where it passed. The body is then read again from that place.
//!
//! A look-around that is repeated may set a group on one turn and not on the next, and the earlier value
//! then stands. So there each mark has a question of its own: whether the group takes part at that place.

use ::core::ops::Range;

use super::super::oracle::{Notebook, Oracle};
use super::super::search::groups::UNSET;
use super::Answers;

/// A group, and a look-around that it is in.
pub struct Mark {
    pub group: usize,
    pub question: usize,
    /// The automaton's entries for what holds the look-around, and for its body. The whole pattern's is 0.
    pub outside: usize,
    pub inside: usize,
}

/// An automaton that fills in groups, with an entry for the body of each look-around that has any.
pub trait Filler: Copy {
    type Slots: AsMut<[usize]>;

    /// The questions about them are numbered after those about look-arounds.
    fn marks(&self) -> &[Mark];

    /// The groups and the marks on the best path from an entry that reads exactly `span`.
    fn fill_from(
        self,
        oracle: &mut impl Oracle,
        entry: usize,
        bytes: &[u8],
        span: Range<usize>,
    ) -> Self::Slots;
}

/// All the groups of the match that `span` is.
pub fn fill<F: Filler>(
    filler: F,
    answers: &mut Answers<impl Notebook>,
    span: Range<usize>,
) -> F::Slots {
    Filling { filler, answers }.groups(0, span)
}

struct Filling<'b, 'a, F, N> {
    filler: F,
    answers: &'b mut Answers<'a, N>,
}

impl<F: Filler, N: Notebook> Filling<'_, '_, F, N> {
    fn groups(&mut self, entry: usize, span: Range<usize>) -> F::Slots {
        let filler = self.filler;
        let mut slots = filler.fill_from(self, entry, self.answers.bytes, span);
        // The groups of one look-around are listed together, and were mostly marked at one place.
        let mut last_read = None;
        for mark in filler.marks().iter().filter(|mark| mark.outside == entry) {
            let group = 2 * mark.group..2 * mark.group + 2;
            let at = slots.as_mut()[group.start];
            if at != UNSET {
                last_read.take_if(|(read, _)| *read != (mark.inside, at));
                let (_, inside) =
                    last_read.get_or_insert_with(|| ((mark.inside, at), self.inside(mark, at)));
                slots.as_mut()[group.clone()].copy_from_slice(&inside.as_mut()[group]);
            }
        }
        slots
    }

    /// The groups of a look-around that holds at `at`.
    fn inside(&mut self, mark: &Mark, at: usize) -> F::Slots {
        let far_end = self.answers.run(&self.answers.looks[mark.question], at, false).unwrap_or(at);
        self.groups(mark.inside, at.min(far_end)..at.max(far_end))
    }
}

impl<F: Filler, N: Notebook> Oracle for Filling<'_, '_, F, N> {
    fn holds(&mut self, question: usize, at: usize) -> bool {
        let (filler, looks) = (self.filler, self.answers.looks.len());
        let Some(mark) = question.checked_sub(looks).map(|number| &filler.marks()[number]) else {
            return self.answers.holds(question, at);
        };
        self.inside(mark, at).as_mut()[2 * mark.group + 1] != UNSET
    }
}
