//! From the parts of an expression to an NFA that has only what its scope allows.

use std::sync::Arc;

use super::draft::Draft;
use super::nfa::Nfa;
use super::parts::{Entry, Parts};
use super::{RuleId, Scope, around, assertions, compact};
use crate::diagnostic::Result;
use crate::expr::NodeId;
use crate::limits::Budget;

impl Parts<'_> {
    /// The smallest NFA that is quick to build.
    pub fn nfa(&self, entries: &[Entry], scope: Scope) -> Result<Nfa> {
        self.finish(compact::construct(self, entries)?, scope, &self.expr.budget)
    }

    /// The NFA of one node. `budget` bounds the removal of its questions, and what is made from it.
    pub fn nfa_within(&self, node: NodeId, scope: Scope, budget: &Budget) -> Result<Nfa> {
        self.finish(compact::construct(self, &[vec![(RuleId::default(), node)]])?, scope, budget)
    }

    /// Turns a draft into an NFA without assertions, and for whole strings, without questions.
    pub fn finish(&self, draft: Draft, scope: Scope, budget: &Budget) -> Result<Nfa> {
        let contexts = match scope {
            Scope::Whole => Arc::default(),
            Scope::Anywhere => self.contexts.clone(),
        };
        let mut nfa = draft.finish(&self.alphabet, contexts, &self.expr.budget);
        if !draft.guards.is_empty() || !nfa.contexts.are_trivial() {
            nfa = assertions::resolve(&nfa, &draft.guards, &self.contexts, scope)?;
        }
        nfa.budget = budget.clone();
        if scope == Scope::Whole && !nfa.asks.is_empty() {
            nfa = around::resolve(&nfa, &self.questions, &self.contexts)?;
        }
        Ok(nfa)
    }
}
