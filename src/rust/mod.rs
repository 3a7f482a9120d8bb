//! The Rust back end. [`plan`] chooses a strategy from each automaton's shape, as data; [`print`]
//! writes that data out beside the source of `kleene-runtime`, and [`interpret`] runs it.

mod byte_set;
pub(crate) mod interpret;
mod plan;
mod print;
#[cfg(test)]
mod tests;

use crate::diagnostic::Result;
use crate::items::Module;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Options {
    /// Whether to add vector code for x86-64 and ARM.
    pub simd: bool,
    /// Whether to plan nothing but table walks. Tests use it to compare strategies.
    pub tables_only: bool,
    /// Whether a lexer has `reach`, from which a derived one takes the spans of its errors.
    pub has_reach: bool,
}

/// The source of one `pub mod` for each module. `origin` says where they came from.
pub(crate) fn generate(origin: &str, modules: &[Module], options: Options) -> Result<String> {
    let mut code = print::header(origin);
    let mut shared = print::shared::Shared::new(modules);
    for module in modules {
        print::module(&mut code, &mut shared, module, &plan::plan(&module.automaton, options)?);
    }
    shared.print(&mut code);
    Ok(code.finish())
}
