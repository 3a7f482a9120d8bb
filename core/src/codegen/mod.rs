//! The Rust back end. [`plan`] chooses a strategy from each automaton's shape, as data; [`print`]
//! writes that data out beside the source of `kleene-runtime`.

pub mod byte_set;
pub mod plan;
mod print;

use plan::arena::Arena;
use plan::pattern::PatternPlan;
use plan::search::SearchPlan;
use plan::set::SetPlan;
pub use print::common_unicode;

use crate::automata::ordered::OrderedNfa;
use crate::compiled::Module;
use crate::compiled::pattern::Searching;
use crate::compiled::set::CompiledSet;
use crate::diagnostic::Result;

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// Whether to add vector code for x86-64 and ARM.
    pub simd: bool,
    /// Whether to plan nothing but table walks. Tests use it to compare strategies.
    pub tables_only: bool,
    /// Whether a set's text will come in pieces, and so cannot be read from its end.
    pub in_pieces: bool,
    pub api: Api,
}

/// What a module offers.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Api {
    /// The functions and types that the manual lists.
    #[default]
    Module,
    /// What `kleene-macros` builds on. A `regex` also has `Engine` and the module `value`. A lexer has
    /// only `Engine`, `Kind` and the module `derived`.
    Macro,
    /// The same for a drop-in crate, which links the run-time. A `regex` has only `Engine`, and a
    /// lexer takes `runtime` and `scratch` from the module around it.
    Linked,
}

/// The source of one `pub mod` for each module. `origin` says where they came from.
pub fn generate(origin: &str, modules: &[Module], options: Options) -> Result<String> {
    let mut code = print::header(origin);
    let mut shared = print::shared::Shared::new(modules, options);
    for module in modules {
        print::module(
            &mut code,
            &mut shared,
            module,
            &plan::plan(&Arena::default(), &module.automaton, options)?,
        );
    }
    shared.print(&mut code);
    Ok(code.finish())
}

/// Each job of a pattern's module, and how its safe code does it.
pub fn methods(
    pattern: &crate::compiled::pattern::CompiledPattern,
) -> Result<Vec<(&'static str, String)>> {
    Ok(PatternPlan::new(&Arena::default(), pattern, Options::default())?.methods())
}

/// The same for a set.
pub fn set_methods(set: &CompiledSet) -> Result<Vec<(&'static str, String)>> {
    Ok(SetPlan::new(&Arena::default(), set, Options::default())?.methods())
}

/// The source of a `SET` for `kleene-regex`. `written` has each member's text, and how many of its groups
/// take part in a match, if that is always the same.
pub fn generate_linked_set(set: &CompiledSet, written: &[(&str, Option<usize>)]) -> Result<String> {
    Ok(print::linked_set(&SetPlan::new(&Arena::default(), set, Options::default())?, written))
}

/// The source of an `Engine` for `kleene-regex`.
pub fn generate_linked(searching: &Searching, nfa: &OrderedNfa, simd: bool) -> String {
    let (arena, options) =
        (Arena::default(), Options { simd, api: Api::Linked, ..Options::default() });
    print::linked(&SearchPlan::new(&arena, searching, nfa, options), options)
}
