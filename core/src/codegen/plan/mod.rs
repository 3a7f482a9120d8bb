//! Automata as the flat data that the run-time reads, whatever item they are for. Nothing here writes any Rust.

pub mod arena;
pub mod branches;
pub mod frequency;
pub mod looks;
pub mod lowering;
pub mod palette;
pub mod partition;
mod scanner;
pub mod table;
