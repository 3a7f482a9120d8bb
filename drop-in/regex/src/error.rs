//! Why a pattern that was given at run time cannot be used.

use alloc::string::String;
use core::fmt;

/// Why a pattern that was given at run time cannot be used.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// It cannot be read. The message shows where.
    Syntax(String),
    /// Its automaton would take more than this many bytes.
    CompiledTooBig(usize),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::Syntax(message) => f.pad(message),
            Error::CompiledTooBig(limit) => {
                write!(f, "the compiled pattern exceeds the size limit of {limit} bytes")
            }
        }
    }
}

/// `unwrap` shows this, so a message keeps its lines, and stands between two rules.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::Syntax(message) => write!(f, "Syntax(\n{0:~<79}\n{message}\n{0:~<79}\n)", ""),
            Error::CompiledTooBig(limit) => f.debug_tuple("CompiledTooBig").field(limit).finish(),
        }
    }
}

impl core::error::Error for Error {}
