//! Runs an item without compiling it: the same plans and the same run-time, on tables in memory.

#[cfg(any(test, feature = "cli"))]
mod behind;
pub(crate) mod lexer;
#[cfg(feature = "formats")]
mod reading;
#[cfg(feature = "formats")]
pub(crate) mod search;
pub(crate) mod set;
pub(crate) mod whole;
