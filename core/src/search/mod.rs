//! Patterns and sets: the automata that run them, their plans, their Rust, and what their macros expand to.

pub mod expansion;
pub mod pattern;
pub mod plan;
pub mod positions;
mod print;
mod room;
pub mod set;

pub use print::linked::Static;
