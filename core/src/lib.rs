#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]
#![allow(
    rustdoc::private_intra_doc_links,
    reason = "its documentation is for those who work on it"
)]
#![cfg_attr(not(all(feature = "lexers", feature = "search")), allow(dead_code))]
#![allow(clippy::len_without_is_empty, reason = "an automaton or an alphabet is never asked that")]

// In the order that data flows through them.
pub mod syntax;

pub mod expr;

pub mod automata;

pub mod codegen;

pub mod expansion;

// What is particular to each kind of item, from its automata to its macro.
#[cfg(feature = "lexers")]
pub mod lexer;
#[cfg(feature = "search")]
pub mod search;

// Used throughout.
pub mod charset;
pub mod diagnostic;
pub mod index;
pub mod limits;
pub mod room;
