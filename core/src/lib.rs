#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]
#![allow(clippy::len_without_is_empty, reason = "an automaton or an alphabet is never asked that")]

// In the order that data flows through them.
pub mod syntax;

pub mod expr;

pub mod automata;

pub mod compiled;

pub mod codegen;

pub mod expansion;

// Used throughout.
pub mod charset;
pub mod diagnostic;
pub mod index;
pub mod limits;
