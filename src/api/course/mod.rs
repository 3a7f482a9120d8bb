//! What the feature `course` adds to the library.

mod builder;
mod operations;
mod questions;
mod states;

pub use builder::NfaBuilder;
pub use questions::WordCount;
pub use states::{State, Transition};
