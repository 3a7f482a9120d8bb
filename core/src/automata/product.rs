//! The product construction: two DFAs over one alphabet, run side by side.

use hashbrown::HashMap;

use super::alphabet::ClassId;
use super::dfa::{Dfa, Edge, Origin};
use super::{Answer, RuleId, StateId};
use crate::diagnostic::Result;
use crate::index::Rows;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Union,
    Intersection,
    Difference,
}

impl Operation {
    fn accepts(self, [left, right]: [bool; 2]) -> bool {
        match self {
            Operation::Union => left || right,
            Operation::Intersection => left && right,
            Operation::Difference => left && !right,
        }
    }

    /// Whether a pair could ever accept, given which of its sides are still alive.
    fn is_hopeful(self, [left, right]: [bool; 2]) -> bool {
        self.accepts([left, right]) || self.accepts([left, false])
    }
}

/// A state of each DFA, or `None` for its dead state.
pub type Pair = [Option<StateId>; 2];

/// The reachable pairs, leaving out those in which a side that `operation` needs has died.
pub fn product(left: &Dfa, right: &Dfa, operation: Operation) -> Result<Dfa> {
    explore([left, right], operation, |pair| operation.is_hopeful(pair.map(|side| side.is_some())))
}

/// Every reachable pair but the one in which both sides have died, as a textbook draws it.
pub fn full_product(left: &Dfa, right: &Dfa, operation: Operation) -> Result<Dfa> {
    explore([left, right], operation, |_| true)
}

fn explore(sides: [&Dfa; 2], operation: Operation, keep: impl Fn(Pair) -> bool) -> Result<Dfa> {
    let [left, right] = sides;
    let mut ids: HashMap<Pair, StateId> = HashMap::new();
    let mut number = |pair: Pair, pairs: &mut Vec<Pair>| {
        *ids.entry(pair).or_insert_with(|| {
            pairs.push(pair);
            StateId::new(pairs.len() - 1)
        })
    };
    let mut pairs = Vec::new();
    let starts = left.starts.iter().zip(&right.starts);
    let starts: Vec<_> = starts.map(|(&a, &b)| number([Some(a), Some(b)], &mut pairs)).collect();
    let (mut edges, mut accept) = (Rows::default(), Vec::new());
    while let Some(&pair) = pairs.get(edges.len()) {
        // A pair neither reads nor accepts until both its sides have their answers.
        let question = [0, 1].into_iter().find_map(|side| sides[side].question(pair[side]?));
        let mut add = |class, next: Pair| {
            if next != [None, None] && keep(next) {
                edges.push(Edge { class, to: number(next, &mut pairs) });
            }
        };
        if let Some(question) = question {
            for answer in Answer::both(question) {
                let answered = |side: usize| match pair[side]? {
                    state if sides[side].question(state) == Some(question) => {
                        sides[side].next_on_answer(state, answer)
                    }
                    state => Some(state),
                };
                add(left.alphabet.class_of_answer(answer), [0, 1].map(answered));
            }
        } else {
            let rows =
                [0, 1].map(|side| pair[side].map_or(&[][..], |state| sides[side].edges(state)));
            merge_edges(rows).for_each(|(class, next)| add(class, next));
        }
        edges.close_row();
        accept.extend(left.contexts.ahead.ids().map(|context| {
            let accepts = |side: usize| pair[side].and_then(|s| sides[side].rule(s, context));
            let accepts = operation.accepts([0, 1].map(|side| accepts(side).is_some()));
            (accepts && question.is_none()).then(RuleId::default)
        }));
        left.budget.check_states(pairs.len())?;
        left.budget.check_memory(Dfa::footprint(
            2 * pairs.len(),
            edges.items().len(),
            &left.contexts,
        ))?;
    }
    Ok(left.with_states(starts, edges, accept, Origin::Pairs(pairs)))
}

/// Each class that either row has an edge for, in order, with where it leads on both sides.
pub fn merge_edges(mut rows: [&[Edge]; 2]) -> impl Iterator<Item = (ClassId, Pair)> {
    std::iter::from_fn(move || {
        let class = rows.iter().filter_map(|row| row.first()).map(|edge| edge.class).min()?;
        let next = rows.each_mut().map(|row| {
            let (edge, rest) = row.split_first().filter(|(edge, _)| edge.class == class)?;
            *row = rest;
            Some(edge.to)
        });
        Some((class, next))
    })
}
