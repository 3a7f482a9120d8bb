//! An NFA as the lists that `runtime/src/nfa/` reads.

use hashbrown::HashMap;
use kleene_runtime::nfa::{Nfa, Step};

use crate::automata::ordered::OrderedNfa;
use crate::automata::{StateId, ordered};
use crate::codegen::plan::lowering::Lowering;
use crate::expr::Side;

impl<'a> Lowering<'a> {
    pub fn nfa(&self, nfa: &OrderedNfa) -> &'a Nfa<'a> {
        let (partition, arena) = (&self.partition, self.arena);
        let (mut numbers, mut labels) = (HashMap::new(), Vec::new());
        let id = |state: StateId| state.index() as u32;
        let step = |&step: &ordered::Step| match step {
            ordered::Step::Read(label, next) => {
                let number = numbers.entry(label).or_insert_with(|| {
                    let classes = nfa.alphabet.classes(label).iter();
                    add_label(
                        &mut labels,
                        classes.map(|&class| partition.column(class).index()).collect(),
                    )
                });
                Step::Read(*number, id(next))
            }
            ordered::Step::Fork(first, second) => Step::Fork(id(first), id(second)),
            ordered::Step::Tag(tag, next) => Step::Note(2 + tag.index() as u32, id(next)),
            ordered::Step::Test(side, condition, next) => {
                let meets = |&(_, class): &(usize, _)| {
                    nfa.meets(condition, nfa.contexts.on(side).of(class))
                };
                let columns =
                    partition.samples().enumerate().filter(meets).map(|(column, _)| column);
                let label = add_label(&mut labels, columns.collect());
                if side == Side::Behind {
                    Step::Behind(label, id(next))
                } else {
                    Step::Ahead(label, id(next))
                }
            }
            ordered::Step::Ask(answer, next) => {
                Step::Ask(answer.question.index() as u32, answer.holds, id(next))
            }
            ordered::Step::Accept => Step::Accept,
        };
        let steps = arena.list(nfa.steps.iter().map(step));
        arena.value(Nfa {
            classes: self.classes,
            steps,
            readers: steps.iter().filter(|step| matches!(step, Step::Read(..))).count(),
            labels: arena.list(labels.iter().map(|(skipped, words)| (*skipped, arena.copy(words)))),
            entries: arena.list(nfa.entries.iter().map(|state| state.index())),
        })
    }
}

/// Adds a bit for each of `columns`, after a number of words that have none, and returns the label's number.
fn add_label(labels: &mut Vec<(usize, Vec<u64>)>, columns: Vec<usize>) -> u32 {
    let (skipped, mut words) = (columns.iter().min().map_or(0, |first| first / 64), Vec::new());
    for column in columns {
        words.resize(words.len().max(column / 64 - skipped + 1), 0);
        words[column / 64 - skipped] |= 1 << (column % 64);
    }
    labels.push((skipped, words));
    labels.len() as u32 - 1
}
