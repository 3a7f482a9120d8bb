//! The closure operations, as the library offers them.

use super::closure;
use crate::automata::dfa::{Dfa, Edge, Origin};
use crate::automata::nfa::Nfa;
use crate::automata::product::{Operation, product};
use crate::automata::subset::{Keep, determinize};
use crate::automata::unify::unify;
use crate::automata::{RuleId, StateId};
use crate::diagnostic::{Error, Result};
use crate::index::Rows;

/// Each of these gives a minimal DFA, over the symbols of both operands.
impl Dfa {
    /// The words of either.
    ///
    /// # Errors
    ///
    /// If the product automaton passes the [`Limits`](crate::Limits) of `self`.
    pub fn union(&self, other: &Dfa) -> Result<Dfa, Error> {
        Ok(self.paired_with(other, Operation::Union)?)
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
        Ok(self.paired_with(other, Operation::Intersection)?)
    }

    /// The words of `self` that are not words of `other`.
    ///
    /// # Errors
    ///
    /// As for [`Dfa::union`].
    pub fn difference(&self, other: &Dfa) -> Result<Dfa, Error> {
        Ok(self.paired_with(other, Operation::Difference)?)
    }

    /// The words over its alphabet that it rejects. For programmer syntax, that is all of Unicode.
    ///
    /// # Errors
    ///
    /// As for [`Dfa::union`].
    pub fn complement(&self) -> Result<Dfa, Error> {
        Ok(self.inverted()?.minimize())
    }

    fn paired_with(&self, other: &Dfa, operation: Operation) -> Result<Dfa> {
        let sides = unify([self.to_nfa(), other.to_nfa()])?;
        let [left, right] = sides.map(|side| determinize(&side, Keep::Significant));
        Ok(product(&left?, &right?, operation)?.minimize())
    }

    /// Σ* minus this, which is its complete DFA with acceptance turned round.
    pub(super) fn inverted(&self) -> Result<Dfa> {
        let (only, mut loops) = (StateId::new(0), Rows::default());
        self.alphabet.ids().for_each(|class| loops.push(Edge { class, to: only }));
        loops.close_row();
        let everything =
            self.with_states(vec![only], loops, vec![Some(RuleId::default())], Origin::Minimal);
        product(&everything, self, Operation::Difference)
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
        Ok(closure::union(&unify([self.clone(), other.clone()])?))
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
        Ok(closure::concat(&unify([self.clone(), other.clone()])?))
    }

    /// Any number of its words, one after another.
    #[must_use]
    pub fn star(&self) -> Nfa {
        closure::star(self)
    }

    /// Its words, each backwards.
    #[must_use]
    pub fn reverse(&self) -> Nfa {
        closure::reverse(self)
    }
}

/// The same states and transitions, without the dead state.
impl From<&Dfa> for Nfa {
    fn from(dfa: &Dfa) -> Nfa {
        dfa.to_nfa()
    }
}
