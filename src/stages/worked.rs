//! The DFA that a student minimises by hand.

use hashbrown::HashSet;
use kleene_core::automata::nfa::Nfa;
use kleene_core::diagnostic::Result;

use super::{Definition, Language};
use crate::view::{Stage, View};

/// A complete DFA with every state reachable, and what it took to make a given DFA so.
pub(crate) struct WorkedDfa {
    pub view: View,
    /// The names of the states that were removed.
    pub unreachable: Vec<String>,
    /// The name of the dead state, if one was added.
    pub dead: Option<String>,
}

impl Language {
    /// The automaton as it was given, if that is deterministic already.
    pub fn given_dfa(&self) -> Option<&Nfa> {
        match &self.definition {
            Definition::Automaton(nfa) if nfa.is_deterministic() => Some(nfa),
            _ => None,
        }
    }

    /// A given DFA in its own names and order, or else [`Language::subset_dfa`].
    pub fn worked_dfa(&self) -> Result<WorkedDfa> {
        if self.given_dfa().is_none() {
            return Ok(WorkedDfa { view: self.subset_dfa()?, unreachable: Vec::new(), dead: None });
        }
        let mut view = self.view(Stage::Nfa, None)?.as_dfa();
        let unreachable = view.remove_unreachable();
        let dead = view.add_dead_state(self.budget())?;
        view.caption.clear();
        Ok(WorkedDfa { view: view.titled("DFA", &self.title), unreachable, dead })
    }

    /// The complete DFA of the subset construction. Its states are `A`, `B` and so on, or `D0`, `D1`
    /// and so on if the author has used those letters for other states.
    pub fn subset_dfa(&self) -> Result<View> {
        let mut view = self.view(Stage::Dfa, Some(true))?;
        let Definition::Automaton(nfa) = &self.definition else { return Ok(view) };
        let taken: HashSet<String> = nfa.ids().map(|state| nfa.names.of(state)).collect();
        let mut prefix = String::new();
        while view.states.iter().any(|state| taken.contains(&state.name)) {
            prefix.push('D');
            for (number, state) in view.states.iter_mut().enumerate() {
                state.name = format!("{prefix}{number}");
            }
        }
        Ok(view)
    }
}
