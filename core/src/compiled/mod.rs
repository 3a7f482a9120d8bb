//! Patterns, sets and lexers, each with the automata that run it.

pub mod lexer;
pub mod names;
pub mod pattern;
pub mod room;
pub mod set;

use lexer::CompiledLexer;
use pattern::CompiledPattern;
use set::CompiledSet;

/// An item with its automaton: all that the Rust back end needs.
pub struct Module {
    pub name: String,
    pub doc: Vec<String>,
    pub automaton: Automaton,
}

pub enum Automaton {
    Pattern(Box<CompiledPattern>),
    Set(Box<CompiledSet>),
    Lexer(Box<CompiledLexer>),
}
