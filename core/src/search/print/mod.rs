//! Writes the plans of patterns and sets out as Rust.

mod finder;
mod groups;
pub(super) mod linked;
mod parallel;
mod pattern;
mod search;
mod set;
mod tabled;
mod tagged;
mod whole;
