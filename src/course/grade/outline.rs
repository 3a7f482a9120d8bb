//! A value that two automata share exactly when their languages are equal.

use kleene_core::automata::StateId;
use kleene_core::automata::nfa::Nfa;
use kleene_core::charset::CharSet;

/// An answer whose DFA is larger than this is grouped with no other.
const MOST_STATES: usize = 10_000;
/// Nor is one whose sets of characters take more than this, since every outline is kept to the end.
const MOST_BYTES: usize = 4 << 20;

/// The minimal DFA with nothing left of its alphabet. States are numbered as they are first reached,
/// and each has its acceptance, and the characters that lead to each other state.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Outline(Vec<(bool, Vec<(CharSet, usize)>)>);

impl Outline {
    pub fn of(mut nfa: Nfa) -> Option<Outline> {
        nfa.budget.limits.states = nfa.budget.limits.states.min(MOST_STATES);
        let dfa = nfa.minimal().ok()?;
        let (mut order, mut numbers) = (vec![dfa.start()], vec![None; dfa.len()]);
        numbers[dfa.start().index()] = Some(0);
        let (mut states, mut bytes) = (Vec::new(), 0);
        while let Some(&state) = order.get(states.len()) {
            let mut edges = dfa.edges(state).to_vec();
            edges.sort_by_key(|edge| edge.to);
            let mut moves: Vec<(CharSet, StateId)> = Vec::new();
            for group in edges.chunk_by(|a, b| a.to == b.to) {
                moves.push((
                    CharSet::union_of(group.iter().map(|edge| dfa.alphabet.chars(edge.class))),
                    group[0].to,
                ));
            }
            bytes += moves.iter().map(|(chars, _)| size_of_val(chars.boundaries())).sum::<usize>();
            if bytes > MOST_BYTES.min(dfa.budget.limits.memory) {
                return None;
            }
            moves.sort();
            let number = |(chars, to): (CharSet, StateId)| {
                let number = numbers[to.index()].get_or_insert_with(|| {
                    order.push(to);
                    order.len() - 1
                });
                (chars, *number)
            };
            states.push((dfa.is_accepting(state), moves.into_iter().map(number).collect()));
        }
        Some(Outline(states))
    }
}
