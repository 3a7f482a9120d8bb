//! Compiles regular expressions to minimal DFAs, and writes them as tables, diagrams and Rust.
//!
//! The API follows the pipeline. An [`Expr`] becomes an [`Nfa`] by Thompson's construction, the
//! subset construction makes that a [`Dfa`], and the DFA is minimised:
//!
//! ```
//! use kleene::{Construction, Expr};
//!
//! let expr = Expr::textbook("(0+1)*01")?;
//! let nfa = expr.to_nfa(Construction::Sipser)?;
//! let dfa = nfa.determinize()?;
//! let minimal = dfa.minimize();
//! assert_eq!([nfa.state_count(), dfa.state_count(), minimal.state_count()], [10, 4, 3]);
//! assert!(minimal.accepts("1101"));
//! # Ok::<(), kleene::Error>(())
//! ```
//!
//! [`Expr::compile`] reaches the same minimal DFA by a faster route, and [`Build`] compiles
//! pattern files to Rust from a build script.
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | none | the compiler and the Rust back end, which is all that a build script needs |
//! | `formats` | tables, DOT, automaton files and `petgraph` graphs |
//! | `course` | closure operations, comparison, expressions, words, counts, and building and walking automata |
//! | `draw` | SVG and the other pictures that need a layout |
//! | `paint` | PNG and PDF for the command, and the fonts that they are set in |
//! | `playground` | what the playground's page calls, with `course` and `paint` |
//! | `cli` (default) | the `kleene` command, and all of the above |
//! | `grammars` (default) | nothing, but kleene's own parsers are made afresh rather than taken as shipped |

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
mod collect;
mod diagnostic;
mod files;
mod index;
mod limits;
mod sorted;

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
