//! Runs an item without compiling it: the same plans and the same run-time, on tables in memory.

pub(crate) mod lexer;
#[cfg(feature = "formats")]
mod moves;
#[cfg(feature = "formats")]
mod probing;
#[cfg(feature = "formats")]
pub(crate) mod search;
mod tables;
pub(crate) mod whole;
