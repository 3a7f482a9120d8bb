//! Expressions to automata. Nothing here knows about any syntax or output format.
//!
//! [`compile::Compiler`] drives the passes, each of which has a file named for it.

pub(crate) mod alphabet;
mod assertions;
pub(crate) mod backwards;
mod compact;
pub(crate) mod compile;
pub(crate) mod contexts;
pub(crate) mod dfa;
pub(crate) mod draft;
pub(crate) mod engines;
mod minimize;
pub(crate) mod nfa;
pub(crate) mod ordered;
mod overshoot;
pub(crate) mod parts;
pub(crate) mod product;
pub(crate) mod simulate;
pub(crate) mod subset;
pub(crate) mod thompson;
pub(crate) mod unanchored;

use crate::index::index_type;

index_type! {
    /// A state of an NFA or a DFA.
    StateId
}

index_type! {
    /// One of the expressions that share an automaton. When several match, the lowest wins.
    RuleId
}

/// What may surround a match, which decides how assertions turn out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Scope {
    /// Nothing: the match is the whole string.
    Whole,
    /// Any text, as when searching or lexing.
    Anywhere,
}
