//! Runs an item without compiling it: the same plans and the same run-time, on tables in memory.

#[cfg(feature = "formats")]
mod probing;
#[cfg(feature = "formats")]
pub(crate) mod search;
#[cfg(feature = "formats")]
mod tables;
