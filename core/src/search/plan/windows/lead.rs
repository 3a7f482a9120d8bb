//! What can come between the start of a match and its window.

use kleene_runtime::search;

use crate::codegen::byte_set::ByteSet;
use crate::codegen::plan::arena::Arena;
use crate::codegen::plan::frequency::Frequencies;

/// At run time each is a bit of a byte, which has room for two leads in a row.
const MOST_STRETCHES: usize = 4;
/// The most bytes that are expected in one.
const LONG: f64 = 200.0;

/// Some bytes of a set: `\w+\s+` has two stretches, and is taken for `\w*\s*`.
#[derive(Clone, Copy)]
struct Stretch {
    bytes: ByteSet,
    /// The most characters, unless there can be any number.
    most: Option<usize>,
    /// Where it begins, as a place on the path that the cuts are on.
    place: usize,
}

#[derive(Clone, Default)]
pub struct Lead(Vec<Stretch>);

impl Lead {
    pub fn is_empty(&self) -> bool {
        self.stretches().next().is_none()
    }

    /// What the run-time backs up by, given the `fewest` bytes in it.
    pub fn lowered<'a>(&self, arena: &'a Arena, fewest: usize) -> search::Lead<'a> {
        let mut members = [0; 256];
        for (bit, stretch) in self.stretches().rev().enumerate() {
            stretch.bytes.bytes().for_each(|byte| members[usize::from(byte)] |= 1 << bit);
        }
        let lengths = self.stretches().rev().map(|stretch| stretch.most.unwrap_or(usize::MAX));
        search::Lead { members: arena.value(members), lengths: arena.list(lengths), fewest }
    }

    /// Every byte that can be in it.
    pub(super) fn bytes(&self) -> ByteSet {
        self.stretches().fold(ByteSet::default(), |all, stretch| all | stretch.bytes)
    }

    /// The most bytes in it, unless there can be any number.
    pub(super) fn most_bytes(&self) -> Option<usize> {
        let ascii = ByteSet::range(0, 0x7F);
        let width = |bytes: ByteSet| if bytes | ascii == ascii { 1 } else { char::MAX.len_utf8() };
        self.stretches().map(|stretch| Some(stretch.most? * width(stretch.bytes))).sum()
    }

    /// This lead, and then another.
    pub(super) fn then(&self, later: &Lead) -> Lead {
        Lead([&self.0[..], &later.0].concat())
    }

    /// A lead that allows all that either does. Their stretches are lined up from the last.
    pub(super) fn or(&self, other: &Lead) -> Lead {
        let mut stretches: Vec<_> = self.stretches().rev().copied().collect();
        for (index, theirs) in other.stretches().rev().enumerate() {
            match stretches.get_mut(index) {
                Some(ours) => {
                    ours.bytes = ours.bytes | theirs.bytes;
                    ours.most = ours.most.zip(theirs.most).map(|(a, b)| a.max(b));
                }
                None => stretches.push(*theirs),
            }
        }
        stretches.reverse();
        Lead(stretches)
    }

    /// Its stretches that can have any length.
    pub(super) fn unbounded(&self) -> Lead {
        Lead(self.stretches().filter(|stretch| stretch.most.is_none()).copied().collect())
    }

    pub(super) fn expected_length(&self, frequencies: &Frequencies) -> f64 {
        let length = |stretch: &Stretch| {
            let run = 1.0 / (1.0 - frequencies.share(stretch.bytes)).max(1.0 / LONG);
            stretch.most.map_or(run, |most| run.min(most as f64))
        };
        self.stretches().map(length).sum()
    }

    /// Begins a stretch, at a place that every match passes.
    pub(super) fn begin(&mut self, place: usize) {
        match self.0[..] {
            [.., last] if last.bytes.is_empty() => return,
            [.., before, last] if before.bytes == last.bytes => self.join(self.0.len() - 1),
            _ if self.0.len() == MOST_STRETCHES => self.join(1),
            _ => {}
        }
        self.0.push(Stretch { bytes: ByteSet::default(), most: Some(0), place });
    }

    pub(super) fn read(&mut self, bytes: ByteSet, most: Option<usize>) {
        self.0.push(Stretch { bytes, most, place: 0 });
        self.join(self.0.len() - 1);
    }

    /// Notes an edge back to `place`. The stretches from there on can then come in any order.
    pub(super) fn go_back_to(&mut self, place: usize) {
        while self.0.last().is_some_and(|last| last.place > place) {
            self.join(self.0.len() - 1);
        }
    }

    /// Makes a stretch part of the one before it.
    fn join(&mut self, index: usize) {
        let (later, earlier) = (self.0.remove(index), &mut self.0[index - 1]);
        earlier.bytes = earlier.bytes | later.bytes;
        earlier.most = earlier.most.zip(later.most).map(|(a, b)| a + b);
    }

    fn stretches(&self) -> impl DoubleEndedIterator<Item = &Stretch> {
        self.0.iter().filter(|stretch| !stretch.bytes.is_empty())
    }
}
