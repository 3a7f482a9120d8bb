//! The way in for `kleene-macros`, which requires this very version. It is no part of the API.
//!
//! The macros read Rust syntax. From here on their patterns are items like those of a pattern file.

mod judge;
mod lexer;
mod linked;
mod pattern;
mod priority;
mod sheet;

pub use judge::Rule;
pub use lexer::{Lexer, lexer};
pub use linked::{Linked, common_unicode, linked, linked_set};
pub use pattern::Pattern;

use crate::expr::Encoding;
use crate::items::pattern::CompiledPattern;
use crate::items::{Automaton, Module, Role};
use crate::rust::{self, Api};
use sheet::Sheet;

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
    let sheet = Sheet::new([(pattern.origin, pattern.as_regex(false))], "add `, bytes` after it");
    let compile = || {
        let compiled = CompiledPattern::of_expr(&sheet.expr(options.encoding())?, Role::Regex)?;
        let api = if as_value { Api::Macro } else { Api::Module };
        generate(Automaton::Pattern(Box::new(compiled)), options, api)
    };
    let source = compile().map_err(|error| vec![sheet.problem(&error)])?;
    Ok(Generated { source, warnings: Vec::new() })
}

fn generate(automaton: Automaton, options: Options, api: Api) -> crate::diagnostic::Result<String> {
    let module = Module { name: MODULE.into(), doc: Vec::new(), automaton };
    let options = rust::Options { simd: options.simd, api, ..Default::default() };
    rust::generate("a macro", &[module], options)
}
