//! The bytes that can follow a state of an NFA, at each distance. Assertions and look-arounds are taken to hold.

use hashbrown::{HashMap, HashSet};
use kleene_runtime::search::windows::WINDOW;
use regex_syntax::utf8::Utf8Sequences;

use crate::automata::alphabet::{Alphabet, LabelId};
use crate::automata::ordered::{OrderedNfa, Step};
use crate::automata::{Answer, StateId};
use crate::codegen::byte_set::ByteSet;
use crate::expr::{Encoding, Side};

/// The most states visited for one pattern. After that, every closure is taken to hold the end.
const MOST_WORK: usize = 4_000_000;

/// The bytes at each offset, for as far as no match can end.
pub(super) type Window = Vec<ByteSet>;

/// For each length that a label's characters have, the bytes at each position.
type Spellings = Vec<Vec<ByteSet>>;

pub(super) struct Explorer<'a> {
    nfa: &'a OrderedNfa,
    spellings: HashMap<LabelId, Spellings>,
    /// A state is in the current closure if its entry equals `epoch`.
    seen: Vec<usize>,
    epoch: usize,
    work: usize,
}

impl<'a> Explorer<'a> {
    pub fn new(nfa: &'a OrderedNfa) -> Self {
        Explorer { nfa, spellings: HashMap::new(), seen: vec![0; nfa.len()], epoch: 0, work: 0 }
    }

    /// The states that read next after `seeds`, unless a match could end first.
    pub fn readers(&mut self, seeds: &[StateId]) -> Option<Vec<StateId>> {
        let (mut readers, mut pending) = (Vec::new(), seeds.to_vec());
        self.epoch += 1;
        while let Some(state) = pending.pop() {
            self.work += 1;
            match self.nfa.step(state) {
                _ if self.work > MOST_WORK => return None,
                _ if std::mem::replace(&mut self.seen[state.index()], self.epoch) == self.epoch => {
                }
                Step::Read(..) => readers.push(state),
                Step::Accept => return None,
                step => pending.extend(step.successors()),
            }
        }
        Some(readers)
    }

    pub fn first_bytes(&mut self, state: StateId) -> ByteSet {
        let Some(readers) = self.readers(&[state]) else { return ByteSet::range(0, u8::MAX) };
        let mut bytes = ByteSet::default();
        for reader in readers {
            let Step::Read(label, _) = self.nfa.step(reader) else { continue };
            self.spellings(label).iter().for_each(|spelling| bytes = bytes | spelling[0]);
        }
        bytes
    }

    /// Every byte of a label's characters.
    pub fn all_bytes(&mut self, label: LabelId) -> ByteSet {
        self.spellings(label).iter().flatten().fold(ByteSet::default(), |all, &more| all | more)
    }

    /// It is empty only if none of `first` can read anything.
    pub fn window(&mut self, first: &[StateId]) -> Window {
        let mut sets = [ByteSet::default(); WINDOW + 4];
        let mut reached: Vec<Vec<StateId>> = vec![Vec::new(); WINDOW + 4];
        let (mut length, mut readers) = (0, Some(first.to_vec()));
        while let Some(here) = readers.filter(|_| length < WINDOW) {
            for reader in here {
                let Step::Read(label, next) = self.nfa.step(reader) else { continue };
                for spelling in self.spellings(label) {
                    sets[length..]
                        .iter_mut()
                        .zip(spelling)
                        .for_each(|(set, &more)| *set = *set | more);
                    reached[length + spelling.len()].push(next);
                }
            }
            length += 1;
            readers = self.readers(&reached[length]);
        }
        sets[..length].iter().copied().take_while(|set| !set.is_empty()).collect()
    }

    /// The last bytes before every match, as far as a look-behind at its start tells them.
    pub fn window_behind(&mut self) -> Window {
        let (nfa, mut state) = (self.nfa, OrderedNfa::START);
        let dfa = loop {
            state = match nfa.step(state) {
                Step::Ask(Answer { question, holds: true }, _)
                    if nfa
                        .questions
                        .get(question.index())
                        .is_some_and(|it| it.side == Side::Behind) =>
                {
                    break &nfa.questions[question.index()].dfa;
                }
                Step::Tag(_, next) | Step::Test(.., next) | Step::Ask(_, next) => next,
                _ => return Window::new(),
            };
        };
        let only_reads = |&state: &StateId| {
            dfa.question(state).is_none() && dfa.rules(state).iter().all(Option::is_none)
        };
        let (mut states, mut backwards) =
            (HashSet::<_>::from_iter(dfa.starts.iter().copied()), Window::new());
        while backwards.len() < WINDOW / 2 && states.iter().all(only_reads) {
            let edges: Vec<_> = states.iter().flat_map(|&state| dfa.edges(state)).collect();
            let spellings: Vec<_> = edges
                .iter()
                .flat_map(|edge| self.spellings(Alphabet::label_of_class(edge.class)).clone())
                .collect();
            // Past characters of different lengths, no byte is at a fixed distance.
            let shortest = spellings.iter().map(Vec::len).min().unwrap_or(0);
            let from_the_end = |distance: usize| {
                spellings.iter().fold(ByteSet::default(), |all, it| all | it[it.len() - distance])
            };
            backwards.extend((1..=shortest).map(from_the_end));
            if shortest == 0 || spellings.iter().any(|spelling| spelling.len() != shortest) {
                break;
            }
            states = edges.iter().map(|edge| edge.to).collect();
        }
        backwards.into_iter().rev().collect()
    }

    fn spellings(&mut self, label: LabelId) -> &Spellings {
        let alphabet = &self.nfa.alphabet;
        self.spellings.entry(label).or_insert_with(|| {
            let mut by_length: Spellings =
                (1..=4).map(|length| vec![ByteSet::default(); length]).collect();
            for range in
                alphabet.classes(label).iter().flat_map(|&class| alphabet.chars(class).ranges())
            {
                let (first, last) = range.into_inner();
                if alphabet.universe.encoding() == Encoding::Bytes {
                    by_length[0][0] = by_length[0][0] | ByteSet::range(first as u8, last as u8);
                    continue;
                }
                for sequence in Utf8Sequences::new(first, last) {
                    for (set, bytes) in by_length[sequence.len() - 1].iter_mut().zip(&sequence) {
                        *set = *set | ByteSet::range(bytes.start, bytes.end);
                    }
                }
            }
            by_length.retain(|spelling| !spelling[0].is_empty());
            by_length
        })
    }
}
