//! Worked solutions, which show each step as a student would write it.

mod document;
pub(crate) mod elimination_steps;
mod fragments;
mod grammar;
pub(crate) mod minimisation;
pub(crate) mod pump;
pub(crate) mod steps;
pub(crate) mod trace;
