//! The limits, as a user sets them.

use kleene_core::limits;

/// Bounds on the size of an automaton. Past them, compiling stops with an error.
///
/// ```
/// use kleene::{Expr, Limits};
///
/// let expr = Expr::textbook("(a+b)*a(a+b)^{9}")?;
/// assert!(expr.with_limits(Limits::new().max_states(100)).compile().is_err());
/// # Ok::<(), kleene::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Limits(pub(crate) limits::Limits);

impl Limits {
    /// The defaults: 2,000,000 DFA states, and 1 GiB for one automaton.
    pub const fn new() -> Self {
        Limits(limits::Limits::new())
    }

    /// Sets the most states that a DFA may have before it is minimised.
    #[must_use]
    pub const fn max_states(mut self, states: usize) -> Self {
        self.0.states = states;
        self
    }

    /// Sets the most bytes that building one automaton may take.
    #[must_use]
    pub const fn max_memory(mut self, bytes: usize) -> Self {
        self.0.memory = bytes;
        self
    }
}
