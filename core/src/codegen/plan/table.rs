//! A DFA as generated code holds it: a dense table, with the dead state and all of Unicode.

use hashbrown::HashMap;

pub use super::partition::Column;
use super::partition::Partition;
use crate::automata::contexts::ContextId;
use crate::automata::dfa::Dfa;
use crate::automata::{Answer, QuestionId, RuleId, StateId};
use crate::diagnostic::Result;
use crate::index_type;

index_type! {
    /// A state of a [`Table`].
    State
}

impl State {
    pub const DEAD: State = State::new(0);
}

/// All that the DFA does with the characters of one column.
pub struct Class {
    /// The successor of each state.
    pub next: Vec<State>,
    pub behind: ContextId,
    pub ahead: ContextId,
}

pub struct Table {
    pub classes: Vec<Class>,
    pub partition: Partition,
    /// For each entry, the start after each context.
    pub starts: Vec<Vec<State>>,
    /// For each context ahead, the rule that each state accepts.
    pub accept: Vec<Vec<Option<RuleId>>>,
    /// Each state that asks a question, with where no and yes lead.
    pub asks: HashMap<State, (QuestionId, [State; 2])>,
    /// The DFA's state for each of these, from 1 on.
    pub order: Vec<StateId>,
}

impl Table {
    /// A table with as few columns as can be. The DFAs of its questions, which share them, may need all.
    pub fn new(dfa: &Dfa) -> Result<Self> {
        /// A cell here, in the source as it grows, and in the file.
        const BYTES_PER_CELL: usize = 24;
        let partition = match dfa.asks_questions() {
            true => Partition::of_classes(&dfa.alphabet),
            false => Partition::new(&dfa.alphabet, dfa.equivalent_classes()),
        };
        dfa.budget.check_memory((partition.len() + 2) * dfa.len() * BYTES_PER_CELL)?;
        Ok(Table::ranked(dfa, partition, &|_| 0))
    }

    /// A table whose live states are in order of `rank`.
    pub fn ranked(dfa: &Dfa, partition: Partition, rank: &dyn Fn(StateId) -> u8) -> Self {
        let is_live =
            |id: &_| !dfa.edges(*id).is_empty() || dfa.rules(*id).iter().any(Option::is_some);
        let mut order: Vec<_> = dfa.ids().filter(is_live).collect();
        order.sort_by_key(|&id| rank(id));
        let mut numbers = vec![State::DEAD; dfa.len()];
        order.iter().enumerate().for_each(|(at, id)| numbers[id.index()] = State::new(at + 1));

        let class = |sample| Class {
            next: vec![State::DEAD; order.len() + 1],
            behind: dfa.contexts.behind.of(sample),
            ahead: dfa.contexts.ahead.of(sample),
        };
        let mut classes: Vec<Class> =
            partition.samples().take(partition.len()).map(class).collect();
        for &id in &order {
            for edge in dfa.reads_and_answers(id).0 {
                let column = &mut classes[partition.column(edge.class).index()].next;
                column[numbers[id.index()].index()] = numbers[edge.to.index()];
            }
        }
        let accept = |context| {
            [None].into_iter().chain(order.iter().map(|&id| dfa.rule(id, context))).collect()
        };
        let starts =
            |entry: &[StateId]| entry.iter().map(|id| numbers[id.index()]).collect::<Vec<_>>();
        let ask = |&id: &StateId| {
            let question = dfa.question(id)?;
            let next = |answer| {
                dfa.next_on_answer(id, answer).map_or(State::DEAD, |to| numbers[to.index()])
            };
            Some((numbers[id.index()], (question, Answer::both(question).map(next))))
        };
        Table {
            asks: order.iter().filter_map(ask).collect(),
            classes,
            partition,
            starts: dfa.starts.chunks(dfa.contexts.behind.len()).map(starts).collect(),
            accept: dfa.contexts.ahead.ids().map(accept).collect(),
            order,
        }
    }

    /// The number of states, the dead one included.
    pub fn len(&self) -> usize {
        self.accept[0].len()
    }

    pub fn class(&self, column: Column) -> &Class {
        &self.classes[column.index()]
    }

    /// Each column that leads from `state` to a live state, with that state.
    pub fn edges(&self, state: State) -> impl Iterator<Item = (Column, State)> {
        let targets = self.classes.iter().map(move |class| class.next[state.index()]);
        targets
            .enumerate()
            .filter(|&(_, to)| to != State::DEAD)
            .map(|(at, to)| (Column::new(at), to))
    }

    pub fn rule(&self, state: State, ahead: ContextId) -> Option<RuleId> {
        self.accept[ahead.index()][state.index()]
    }
}
