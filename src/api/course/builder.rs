//! Building an automaton state by state.

use hashbrown::HashMap;
use kleene_core::automata::StateId;
use kleene_core::charset::CharSet;
use kleene_core::diagnostic::{Diagnostic, Source, Span};
use kleene_core::limits::Budget;

use crate::formats::blueprint::Blueprint;
use crate::syntax::Options;
use crate::{Error, Limits, Nfa};

/// Builds an [`Nfa`]. A state comes into being when it is first named.
///
/// ```
/// let mut builder = kleene::NfaBuilder::new();
/// builder.start("even").accept("even");
/// builder.transition("even", 'a', "odd").transition("odd", 'a', "even");
/// let dfa = builder.build()?.determinize()?;
/// assert!(dfa.accepts("aaaa") && !dfa.accepts("a"));
/// # Ok::<(), kleene::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct NfaBuilder {
    blueprint: Blueprint,
    ids: HashMap<String, StateId>,
    limits: Limits,
}

impl NfaBuilder {
    /// A builder with no states yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Makes a state a start. If there are several, a new start gets an ε-move to each.
    pub fn start(&mut self, state: &str) -> &mut Self {
        let id = self.id(state);
        self.blueprint.starts.push(id);
        self
    }

    /// Makes a state accepting.
    pub fn accept(&mut self, state: &str) -> &mut Self {
        let id = self.id(state);
        self.blueprint.accepting.push(id);
        self
    }

    /// Adds a transition on one symbol.
    pub fn transition(&mut self, from: &str, symbol: char, to: &str) -> &mut Self {
        let (from, to) = (self.id(from), self.id(to));
        self.blueprint.path(from, &[CharSet::single(symbol)], to);
        self
    }

    /// Adds an ε-move.
    pub fn epsilon(&mut self, from: &str, to: &str) -> &mut Self {
        let (from, to) = (self.id(from), self.id(to));
        self.blueprint.edge(from, None, to);
        self
    }

    /// Adds symbols to the alphabet, even if no transition reads them. That matters to a complement.
    pub fn symbols(&mut self, symbols: &str) -> &mut Self {
        symbols.chars().for_each(|symbol| _ = self.blueprint.symbol(CharSet::single(symbol)));
        self
    }

    /// Sets the limits on this automaton, and on every one built from it.
    pub fn limits(&mut self, limits: Limits) -> &mut Self {
        self.limits = limits;
        self
    }

    /// The automaton so far.
    ///
    /// # Errors
    ///
    /// If it has no start state, or passes the [`Limits`].
    pub fn build(&self) -> Result<Nfa, Error> {
        if self.blueprint.starts.is_empty() {
            let error = Diagnostic::error("the automaton has no start state");
            return Err(error.help("call `NfaBuilder::start`").into());
        }
        let place = Source::new("<NfaBuilder>", "").place(Span::default());
        let budget = Budget { limits: self.limits.0, place };
        Ok(Nfa(self.blueprint.clone().finish(&budget, &Options::default(), &mut Vec::new())?.0))
    }

    fn id(&mut self, name: &str) -> StateId {
        *self.ids.entry_ref(name).or_insert_with(|| self.blueprint.state(name.into(), false))
    }
}
