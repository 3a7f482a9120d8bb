//! Runs an item without compiling it: the same plans and the same run-time, on tables in memory.

mod behind;
pub(crate) mod lexer;
mod reading;
pub(crate) mod search;
pub(crate) mod set;
pub(crate) mod whole;
