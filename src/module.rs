//! An item that is ready to be written as Rust.

use kleene_core::codegen::{File, Options};
use kleene_core::diagnostic::Result;
use kleene_core::lexer::CompiledLexer;
use kleene_core::room::Room;
use kleene_core::search::pattern::CompiledPattern;
use kleene_core::search::set::CompiledSet;

pub(crate) struct Module {
    pub name: String,
    pub doc: Vec<String>,
    pub automaton: Automaton,
}

pub(crate) enum Automaton {
    Pattern(Box<CompiledPattern>),
    Set(Box<CompiledSet>),
    Lexer(Box<CompiledLexer>),
}

impl Automaton {
    pub fn charge_to(&self, room: &mut Room) {
        match self {
            Automaton::Pattern(pattern) => room.add_pattern(pattern),
            Automaton::Set(set) => room.add_compiled_set(set),
            Automaton::Lexer(lexer) => room.add_compiled_lexer(lexer),
        }
    }
}

/// The source of one `pub mod` for each module. `origin` says where they came from.
pub(crate) fn generate(origin: &str, modules: &[Module], options: Options) -> Result<String> {
    let names: Vec<&str> = modules.iter().map(|module| &module.name[..]).collect();
    let mut file = File::new(origin, &names, options);
    for Module { name, doc, automaton } in modules {
        match automaton {
            Automaton::Pattern(pattern) => file.add_pattern(name, doc, pattern)?,
            Automaton::Set(set) => file.add_set(name, doc, set)?,
            Automaton::Lexer(lexer) => file.add_lexer(name, doc, lexer)?,
        }
    }
    Ok(file.finish())
}
