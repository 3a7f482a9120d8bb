//! What the macros of searches and of lexers share.
//!
//! The macros read Rust syntax. From here on their patterns are items like those of a pattern file.

pub(crate) mod literals;
pub(crate) mod pattern;

pub use pattern::Pattern;

use crate::codegen::{self, Api, File};
use crate::expr::Encoding;

/// The name of the one public module in the source that is generated.
pub const MODULE: &str = "automaton";

/// The macro's own number for a place in its input.
pub type Origin = usize;

/// An error or a warning.
#[derive(Debug)]
pub struct Problem {
    /// `None` if the whole input is to blame.
    pub origin: Option<Origin>,
    /// It may have several lines.
    pub message: String,
}

/// What the back end wrote.
#[derive(Debug)]
pub struct Generated {
    pub source: String,
    /// What is allowed, but cannot have been meant.
    pub warnings: Vec<Problem>,
    /// For each pattern of `kleene-regex`, the name of each group from 0 on. It is empty if there is none.
    pub group_names: Vec<Vec<String>>,
}

/// What can be chosen for either macro.
#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// Whether the input is `[u8]`.
    pub bytes: bool,
    /// Whether to add vector code.
    pub simd: bool,
}

impl Options {
    pub(crate) fn encoding(self) -> Encoding {
        if self.bytes { Encoding::Bytes } else { Encoding::Text }
    }

    /// The file for [`MODULE`].
    pub(crate) fn file(self, api: Api) -> File {
        File::new(
            "a macro",
            &[MODULE],
            codegen::Options { simd: self.simd, api, ..Default::default() },
        )
    }
}
