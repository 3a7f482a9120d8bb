//! Reads automata from Graphviz source.
//!
//! The parser is our own. Of the crates for DOT, one is under the GPL, and the others give no places
//! for errors and refuse lists such as `3, 4 [shape=doublecircle]`, which Graphviz itself takes.

mod graph;
mod parse;
mod read;
mod token;

pub(super) use read::attempts;
