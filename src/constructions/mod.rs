//! What a textbook does with automata, and a compiler has no need of.

pub(crate) mod compare;
pub(crate) mod thompson;
pub(crate) mod unify;
