//! Expressions to automata. Nothing here knows about any syntax or output format.
//!
//! [`compile::Compiler`] drives the passes, each of which has a file named for it.

pub mod alphabet;
mod around;
mod assertions;
pub mod backwards;
pub(crate) mod compact;
pub mod compile;
pub mod contexts;
pub mod dfa;
pub mod draft;
pub mod engines;
mod minimize;
pub mod nfa;
pub mod ordered;
mod overshoot;
pub mod parts;
pub mod product;
pub mod questions;
mod resolve;
pub mod simulate;
pub mod subset;
pub mod unanchored;

use crate::index_type;

index_type! {
    /// A state of an NFA or a DFA.
    StateId
}

index_type! {
    /// One of the expressions that share an automaton. When several match, the lowest wins.
    RuleId
}

index_type! {
    /// What an automaton asks where it comes to a look-around: whether its body matches there.
    QuestionId
}

/// A question, and one of its two answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Answer {
    pub question: QuestionId,
    pub holds: bool,
}

impl Answer {
    /// No, and then yes.
    pub fn both(question: QuestionId) -> [Answer; 2] {
        [false, true].map(|holds| Answer { question, holds })
    }

    /// Whether it is among the answers that are `known`, unless its question is not.
    pub fn is_among(self, known: &[Answer]) -> Option<bool> {
        known.iter().find(|other| other.question == self.question).map(|&other| other == self)
    }
}

/// What may surround a match, which decides how assertions turn out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// Nothing: the match is the whole string.
    Whole,
    /// Any text, as when searching or lexing.
    Anywhere,
}
