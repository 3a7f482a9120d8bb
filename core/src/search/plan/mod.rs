//! Chooses how patterns and sets run, and lowers that to flat data.

mod nfa;
mod parallel;
mod tagged;

pub mod layers;
pub mod pattern;
pub mod search;
pub mod set;
pub mod whole;
pub mod windows;
