//! The closure operations, as the library offers them.

use kleene_core::automata::product::Operation;

use crate::constructions::unify::unify;
use crate::course::closure;
use crate::{Dfa, Error, Nfa};

/// Each of these gives a minimal DFA, over the symbols of both operands.
impl Dfa {
    /// The words of either.
    ///
    /// # Errors
    ///
    /// If the product automaton passes the [`Limits`](crate::Limits) of `self`.
    pub fn union(&self, other: &Dfa) -> Result<Dfa, Error> {
        Ok(Dfa(closure::paired([&self.0, &other.0], Operation::Union)?))
    }

    /// The words of both.
    ///
    /// ```
    /// use kleene::Expr;
    ///
    /// let even = Expr::textbook("(aa)*")?.compile()?;
    /// let thirds = Expr::textbook("(aaa)*")?.compile()?;
    /// assert_eq!(even.intersection(&thirds)?.to_expression()?, "(aaaaaa)*");
    /// # Ok::<(), kleene::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Dfa::union`].
    pub fn intersection(&self, other: &Dfa) -> Result<Dfa, Error> {
        Ok(Dfa(closure::paired([&self.0, &other.0], Operation::Intersection)?))
    }

    /// The words of `self` that are not words of `other`.
    ///
    /// # Errors
    ///
    /// As for [`Dfa::union`].
    pub fn difference(&self, other: &Dfa) -> Result<Dfa, Error> {
        Ok(Dfa(closure::paired([&self.0, &other.0], Operation::Difference)?))
    }

    /// The words over its alphabet that it rejects. For programmer syntax, that is all of Unicode.
    ///
    /// # Errors
    ///
    /// As for [`Dfa::union`].
    pub fn complement(&self) -> Result<Dfa, Error> {
        Ok(Dfa(closure::complement(&self.0)?.minimize()))
    }
}

/// The textbook constructions, which add ε-moves and at most one state. States keep their names,
/// except that the second operand's get a prime if any of them is taken.
impl Nfa {
    /// The words of either.
    ///
    /// # Errors
    ///
    /// If the two alphabets together pass the memory limit.
    pub fn union(&self, other: &Nfa) -> Result<Nfa, Error> {
        Ok(Nfa(closure::union(&unify([self.0.clone(), other.0.clone()])?)))
    }

    /// Each word of `self`, followed by each word of `other`.
    ///
    /// ```
    /// use kleene::{Expr, Nfa};
    ///
    /// let ab = Nfa::from(&Expr::textbook("ab")?.compile()?);
    /// let mirrored = ab.concat(&ab.reverse())?.star();
    /// assert!(mirrored.accepts("abbaabba") && !mirrored.accepts("abab"));
    /// # Ok::<(), kleene::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Nfa::union`].
    pub fn concat(&self, other: &Nfa) -> Result<Nfa, Error> {
        Ok(Nfa(closure::concat(&unify([self.0.clone(), other.0.clone()])?)))
    }

    /// Any number of its words, one after another.
    #[must_use]
    pub fn star(&self) -> Nfa {
        Nfa(closure::star(&self.0))
    }

    /// Its words, each backwards.
    #[must_use]
    pub fn reverse(&self) -> Nfa {
        Nfa(closure::reverse(&self.0))
    }
}

/// The same states and transitions, without the dead state.
impl From<&Dfa> for Nfa {
    fn from(dfa: &Dfa) -> Nfa {
        Nfa(dfa.0.to_nfa())
    }
}
