//! Runs an item without compiling it: the same plans and the same run-time, on tables in memory.

#[cfg(any(test, feature = "cli"))]
mod behind;
mod lending;
pub(crate) mod lexer;
mod moves;
#[cfg(feature = "formats")]
pub(crate) mod pieces;
mod probing;
mod search;
pub(crate) mod set;
mod tables;
pub(crate) mod whole;
