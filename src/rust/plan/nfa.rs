//! An NFA as the lists that `runtime/src/nfa/` reads.

use super::partition::Partition;
use crate::automata::StateId;
use crate::automata::alphabet::LabelId;
use crate::automata::ordered::{self, OrderedNfa};
use crate::collect::CollectVec;
use crate::expr::Side;
use crate::sorted::SortedMap;
use kleene_runtime::nfa::Step;

/// The bits for what lies ahead come after those for what lies behind.
const AHEAD: u32 = 16;

pub(in crate::rust) struct NfaRows {
    pub steps: Vec<Step>,
    pub readers: usize,
    pub labels: Vec<(usize, Vec<u64>)>,
    pub surroundings: Vec<(u32, u32)>,
}

impl NfaRows {
    pub fn new(nfa: &OrderedNfa, partition: &Partition) -> Self {
        let (mut numbers, mut labels) = (SortedMap::new(), Vec::new());
        let id = |state: StateId| state.index() as u32;
        let step = |&step: &ordered::Step| match step {
            ordered::Step::Read(label, next) => {
                let number = numbers.entry(label).or_insert_with(|| {
                    labels.push(columns(nfa, partition, label));
                    labels.len() as u32 - 1
                });
                Step::Read(*number, id(next))
            }
            ordered::Step::Fork(first, second) => Step::Fork(id(first), id(second)),
            ordered::Step::Tag(tag, next) => Step::Note(2 + tag.index() as u32, id(next)),
            ordered::Step::Test(Side::Behind, contexts, next) => Step::Test(contexts.0, id(next)),
            ordered::Step::Test(Side::Ahead, contexts, next) => {
                Step::Test(contexts.0 << AHEAD, id(next))
            }
            ordered::Step::Accept => Step::Accept,
        };
        let steps = nfa.steps.iter().map(step).collect_vec();
        let bit = |side, class| 1 << nfa.contexts.on(side).of(class).index();
        let bits = |class| (bit(Side::Behind, class), bit(Side::Ahead, class) << AHEAD);
        let readers = steps.iter().filter(|step| matches!(step, Step::Read(..))).count();
        NfaRows {
            steps,
            readers,
            labels,
            surroundings: partition.samples().map(bits).collect_vec(),
        }
    }
}

/// A bit for each column of a label, after a number of words that have none.
fn columns(nfa: &OrderedNfa, partition: &Partition, label: LabelId) -> (usize, Vec<u64>) {
    let columns = nfa.alphabet.classes(label).iter().map(|&class| partition.column(class).index());
    let (skipped, mut words) = (columns.clone().min().unwrap_or(0) / 64, Vec::new());
    for column in columns {
        words.resize(words.len().max(column / 64 - skipped + 1), 0);
        words[column / 64 - skipped] |= 1 << (column % 64);
    }
    (skipped, words)
}
