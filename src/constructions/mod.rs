//! What a textbook does with automata, and a compiler has no need of.

#[cfg(feature = "formats")]
pub(crate) mod compare;
pub(crate) mod thompson;
#[cfg(feature = "formats")]
pub(crate) mod unify;
