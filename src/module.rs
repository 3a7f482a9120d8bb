//! An item that is ready to be written as Rust.

use hashbrown::HashMap;
use kleene_core::automata::engines::Preference;
use kleene_core::codegen::{File, Options, names};
use kleene_core::diagnostic::{Diagnostic, Result};
use kleene_core::lexer::CompiledLexer;
use kleene_core::room::Room;
use kleene_core::search::Static;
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
    fn add_as_module(&self, file: &mut File, name: &str, doc: &[String]) -> Result<()> {
        match self {
            Automaton::Pattern(pattern) => file.add_pattern(name, doc, pattern),
            Automaton::Set(set) => file.add_set(name, doc, set),
            Automaton::Lexer(lexer) => file.add_lexer(name, doc, lexer),
        }
    }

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
    generate_with_statics(origin, modules, options, None)
}

/// The same, but given the name of `kleene-regex`, each `regex` or `set` is a static of that crate's type.
pub(crate) fn generate_with_statics(
    origin: &str,
    modules: &[Module],
    options: Options,
    regex_crate: Option<&str>,
) -> Result<String> {
    let names: Vec<&str> = modules.iter().map(|module| &module.name[..]).collect();
    let (mut file, mut statics) = (File::new(origin, &names, options), HashMap::new());
    let home = regex_crate.map(crate_identifier).transpose()?;
    for Module { name, doc, automaton } in modules {
        let capitals = name.to_ascii_uppercase();
        let item = home.as_deref().map(|home| Static { home, name: &capitals, doc });
        match (automaton, item) {
            (Automaton::Pattern(pattern), Some(item)) if is_regex(pattern) => {
                file.add_linked_regex(&item, pattern)
            }
            (Automaton::Set(set), Some(item)) => file.add_linked_set(&item, set)?,
            (automaton, _) => {
                automaton.add_as_module(&mut file, name, doc)?;
                continue;
            }
        }
        if let Some(earlier) = statics.insert(capitals.clone(), name) {
            let message = format!(
                "`{earlier}` and `{name}` in {origin} would both be the static `{capitals}`"
            );
            return Err(Diagnostic::error(message).help("rename one of them"));
        }
    }
    Ok(file.finish())
}

fn is_regex(pattern: &CompiledPattern) -> bool {
    pattern.searching.as_ref().is_some_and(|searching| searching.preference == Preference::First)
}

/// A dependency's name as Rust spells it.
fn crate_identifier(name: &str) -> Result<String> {
    let identifier = name.replace('-', "_");
    let is_word = identifier.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    if is_word
        && identifier.starts_with(|c: char| !c.is_ascii_digit())
        && !names::is_unusable(&identifier)
    {
        return Ok(names::identifier(&identifier));
    }
    Err(Diagnostic::error(format!("{name:?} is not the name of a crate"))
        .help("give `Build::regex_crate` the name under which Cargo.toml has `kleene-regex`, such as \"regex\""))
}
