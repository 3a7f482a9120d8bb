//! Makes a DFA that reads backwards from the end of a match, and accepts wherever it could start.

use std::sync::Arc;

use super::contexts::Contexts;
use super::dfa::Dfa;
use super::draft::Draft;
use super::nfa::Accept;
use super::{RuleId, StateId};
use crate::diagnostic::Result;

/// What lies ahead of a match is behind the result's start, and the other way round.
pub fn backwards(dfa: &Dfa) -> Result<Dfa> {
    let Contexts { behind, ahead } = &*dfa.contexts;
    let mut draft = Draft::default();
    draft.states = dfa.len();
    for from in dfa.ids() {
        for edge in dfa.edges(from) {
            draft.copy_edge(&dfa.alphabet, edge.to, edge.class, from);
        }
    }
    for context in ahead.ids() {
        let start = draft.state();
        draft.starts.push(start);
        let ends = dfa.ids().filter(|&state| dfa.rule(state, context).is_some());
        ends.for_each(|end: StateId| draft.epsilon(start, end));
    }
    for context in behind.ids() {
        let end = draft.state();
        draft.epsilon(dfa.start_after(0, context), end);
        draft.accepts.push((end, Accept { rule: RuleId::default(), before: Some(context) }));
    }
    let swapped = Arc::new(Contexts { behind: ahead.clone(), ahead: behind.clone() });
    draft.finish(&dfa.alphabet, swapped, &dfa.budget).minimal()
}
