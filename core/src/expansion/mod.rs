//! What a macro expands to.
//!
//! The macros read Rust syntax. From here on their patterns are items like those of a pattern file.

mod judge;
mod lexer;
mod linked;
mod literals;
mod pattern;
mod priority;

pub use judge::Rule;
pub use lexer::{Lexer, lexer};
pub use linked::{Linked, common_unicode, linked, linked_set};
use literals::Literals;
pub use pattern::Pattern;

use crate::automata::engines::Preference;
use crate::codegen::{self, Api};
use crate::compiled::pattern::CompiledPattern;
use crate::compiled::{Automaton, Module};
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
    /// [`MODULE`], and what it needs beside it.
    pub source: String,
    /// What is allowed, but cannot have been meant.
    pub warnings: Vec<Problem>,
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
    fn encoding(self) -> Encoding {
        if self.bytes { Encoding::Bytes } else { Encoding::Text }
    }
}

/// The module of a `regex` item, which `as_value` also has `Engine` and the module `value`.
pub fn regex(
    pattern: &Pattern,
    options: Options,
    as_value: bool,
) -> Result<Generated, Vec<Problem>> {
    let literals =
        Literals::new([(pattern.origin, pattern.as_regex(false))], "add `, bytes` after it");
    let compile = || {
        let compiled =
            CompiledPattern::of_expr(&literals.expr(options.encoding())?, Some(Preference::First))?;
        let api = if as_value { Api::Macro } else { Api::Module };
        generate(Automaton::Pattern(Box::new(compiled)), options, api)
    };
    let source = compile().map_err(|error| vec![literals.problem(&error)])?;
    Ok(Generated { source, warnings: Vec::new() })
}

fn generate(automaton: Automaton, options: Options, api: Api) -> crate::diagnostic::Result<String> {
    let module = Module { name: MODULE.into(), doc: Vec::new(), automaton };
    let options = codegen::Options { simd: options.simd, api, ..Default::default() };
    codegen::generate("a macro", &[module], options)
}
