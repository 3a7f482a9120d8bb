#![doc = include_str!("README.md")]
#![forbid(unsafe_code)]

// In the order that data flows through them.
mod syntax;

mod expr;

mod automata;

mod items;

mod rust;

mod check;

#[cfg(feature = "playground")]
mod language;

#[cfg(feature = "formats")]
mod view;

#[cfg(feature = "formats")]
mod formats;

#[cfg(feature = "formats")]
mod diagram;

#[cfg(feature = "course")]
mod course;

// The ways in.
mod api;
mod build_script;
#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "playground")]
mod playground;

// Used throughout.
mod charset;
mod diagnostic;
mod files;
mod index;
mod limits;

#[cfg(feature = "course")]
pub use {
    api::builder::NfaBuilder,
    api::questions::WordCount,
    api::states::{State, Transition},
    automata::compare::Counterexample,
    view::notation::Notation,
};

pub use automata::dfa::Dfa;
pub use automata::nfa::Nfa;
pub use automata::thompson::Construction;
pub use build_script::Build;
/// The `kleene` command. It is here only for `main`, and is no part of the library's API.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run as run_command;
pub use diagnostic::Error;
pub use expr::Expr;
#[cfg(feature = "formats")]
pub use formats::Format;
pub use limits::Limits;

#[cfg(all(doctest, feature = "course"))]
#[doc = include_str!("../docs/library.md")]
struct LibraryPage;

#[doc(hidden)]
pub mod macros;
#[doc(hidden)]
pub mod unstable;
