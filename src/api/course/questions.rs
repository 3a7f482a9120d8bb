//! What can be asked about the language of an automaton.

use std::fmt;

use num_bigint::BigUint;

use crate::constructions::compare::{Relation, counterexample};
use crate::course::count::{self, Size};
use crate::course::{eliminate, words};
use crate::{Counterexample, Dfa, Error, Nfa, Notation};

impl Nfa {
    /// `None` if the two languages are equal. Otherwise it is the shortest word that only one has,
    /// and of those the first in alphabetical order. Only the states on the way to it are built.
    ///
    /// # Errors
    ///
    /// If the search passes the [`Limits`](crate::Limits) of `self`.
    pub fn distinguish(&self, other: &Nfa) -> Result<Option<Counterexample>, Error> {
        Ok(counterexample([self.0.clone(), other.0.clone()], Relation::Equal)?)
    }

    /// `None` if `other` has every word of `self`, and otherwise the first word that it lacks.
    ///
    /// # Errors
    ///
    /// As for [`Nfa::distinguish`].
    pub fn word_not_in(&self, other: &Nfa) -> Result<Option<String>, Error> {
        Ok(counterexample([self.0.clone(), other.0.clone()], Relation::Subset)?
            .map(|found| found.word))
    }

    /// An expression for its language, by state elimination. That is in textbook syntax if its symbols
    /// were named, and otherwise in programmer syntax between slashes.
    ///
    /// # Errors
    ///
    /// If the expression would pass 1,000,000 characters.
    pub fn to_expression(&self) -> Result<String, Error> {
        Ok(eliminate::expression(&self.0, None)?)
    }

    /// The same in a book's signs, with only union, concatenation and star.
    ///
    /// ```
    /// let nfa = kleene::Nfa::parse("S -> aA | ε \n A -> b")?;
    /// assert_eq!(nfa.to_expression_in(kleene::Notation::Linz)?, "ab+λ");
    /// # Ok::<(), kleene::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Nfa::to_expression`], or if it reads a class too large to write as a union.
    pub fn to_expression_in(&self, notation: Notation) -> Result<String, Error> {
        Ok(eliminate::expression(&self.0, Some(notation))?)
    }
}

impl Dfa {
    /// `None` if the two languages are equal, and otherwise the first word that only one has.
    ///
    /// ```
    /// use kleene::Expr;
    ///
    /// let key = Expr::textbook("(0+1)*1")?.compile()?;
    /// let answer = Expr::textbook("(0+1)*11")?.compile()?;
    /// let found = key.distinguish(&answer)?.expect("they differ");
    /// assert_eq!((found.word(), found.is_in_first()), ("1", true));
    /// assert_eq!(answer.word_not_in(&key)?, None);
    /// # Ok::<(), kleene::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Nfa::distinguish`].
    pub fn distinguish(&self, other: &Dfa) -> Result<Option<Counterexample>, Error> {
        Nfa::from(self).distinguish(&Nfa::from(other))
    }

    /// `None` if `other` has every word of `self`, and otherwise the first word that it lacks.
    ///
    /// # Errors
    ///
    /// As for [`Nfa::distinguish`].
    pub fn word_not_in(&self, other: &Dfa) -> Result<Option<String>, Error> {
        Nfa::from(self).word_not_in(&Nfa::from(other))
    }

    /// An expression for its language.
    ///
    /// # Errors
    ///
    /// As for [`Nfa::to_expression`].
    pub fn to_expression(&self) -> Result<String, Error> {
        Nfa::from(self).to_expression()
    }

    /// Its first `limit` words, or all if it has fewer: shortest first, then alphabetically.
    ///
    /// ```
    /// let dfa = kleene::Expr::textbook("(0+1)*01")?.compile()?;
    /// assert_eq!(dfa.words(3)?, ["01", "001", "101"]);
    /// assert_eq!(dfa.counts_by_length(10)?[10].to_u128(), Some(256));
    /// assert_eq!(dfa.word_count()?, None);
    /// # Ok::<(), kleene::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If they pass 32 MiB, or finding them passes the [`Limits`](crate::Limits).
    pub fn words(&self, limit: usize) -> Result<Vec<String>, Error> {
        Ok(words::words(&self.0.minimize(), limit)?)
    }

    /// The number of its words of each length from 0 to `longest`.
    ///
    /// # Errors
    ///
    /// As for [`Dfa::words`].
    pub fn counts_by_length(&self, longest: usize) -> Result<Vec<WordCount>, Error> {
        Ok(count::by_length(&self.0, longest)?.into_iter().map(WordCount).collect())
    }

    /// The number of its words, or `None` if there are infinitely many.
    ///
    /// # Errors
    ///
    /// If the number has too many digits to work out within the [`Limits`](crate::Limits).
    pub fn word_count(&self) -> Result<Option<WordCount>, Error> {
        match count::size(&self.0.minimize()) {
            Size::Infinite => Ok(None),
            Size::Finite { words, .. } => Ok(Some(WordCount(words?))),
        }
    }
}

/// A number of words, with any number of digits. `Display` writes it in decimal.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct WordCount(BigUint);

impl WordCount {
    /// The number, if it fits.
    pub fn to_u128(&self) -> Option<u128> {
        u128::try_from(&self.0).ok()
    }
}

impl fmt::Display for WordCount {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
