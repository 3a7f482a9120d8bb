//! Runs an item without compiling it: the same plans and the same run-time, on tables in memory.

#[cfg(any(test, feature = "cli"))]
mod behind;
mod lending;
pub(crate) mod lexer;
mod moves;
mod probing;
pub(crate) mod search;
mod tables;
pub(crate) mod whole;
