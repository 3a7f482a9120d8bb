#![doc = include_str!("README.md")]
#![forbid(unsafe_code)]
// Features leave out whole modules. What only those call is then unused, but the command uses everything.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

// Our own derive reads the same enums of tokens, and spares a build script the building of logos.
#[cfg(not(feature = "grammars"))]
extern crate kleene_lexer as logos;

// In the order that data flows through them.
mod files;

mod syntax;

mod module;

mod pattern_file;

mod constructions;

mod interpret;

#[cfg(feature = "playground")]
mod stages;

#[cfg(feature = "formats")]
mod view;

#[cfg(feature = "formats")]
mod formats;

#[cfg(feature = "formats")]
mod diagram;

#[cfg(feature = "course")]
mod course;

mod report;

// The ways in.
mod api;
mod build_script;
#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "cli")]
mod migrate;
#[cfg(feature = "playground")]
mod playground;

#[cfg(test)]
mod engine_tests;

pub use api::limits::Limits;
pub use api::{Dfa, Expr, Nfa};
pub use build_script::Build;
/// The `kleene` command. It is here only for `main`, and is no part of the library's API.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run as run_command;
pub use constructions::thompson::Construction;
#[cfg(feature = "formats")]
pub use formats::Format;
pub use report::Error;
#[cfg(feature = "course")]
pub use {
    api::course::{NfaBuilder, State, Transition, WordCount},
    constructions::compare::Counterexample,
    view::notation::Notation,
};

#[cfg(all(doctest, feature = "course"))]
#[doc = include_str!("../docs/library.md")]
struct LibraryPage;

#[doc(hidden)]
pub mod unstable;
