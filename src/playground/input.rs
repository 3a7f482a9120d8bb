//! From the text in a box to the language that it describes.

use kleene_core::diagnostic::{Diagnostic, Result, Source};
use kleene_core::lexer::ModeId;
use kleene_core::limits::Limits;
use kleene_core::search::pattern::CompiledPattern;
use serde::Deserialize;

use super::{MOST_TEXT, check_size};
use crate::constructions::thompson::Construction;
use crate::formats::Choice;
use crate::module::{Automaton, Module};
use crate::pattern_file::{Body, Item, PatternFile, Role, conflicts};
use crate::report::Error;
use crate::stages::plain::plain_modules;
use crate::stages::{Definition, Language};
use crate::syntax::Options;

/// The names of the two boxes in diagnostics, which is how the page knows where to mark one.
pub(super) const FIRST: &str = "input";
pub(super) const SECOND: &str = "other";
/// Each item has the limits to itself, so their number is limited too.
const MOST_ITEMS: usize = 40;

#[derive(Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Book {
    #[default]
    Sipser,
    Hopcroft,
    Dragon,
}

pub(super) struct Input {
    pub language: Language,
    /// In a pattern file, the names of its items, with the default first.
    pub items: Vec<String>,
    file: Option<CompiledFile>,
}

/// A pattern file, and all of its items compiled.
struct CompiledFile {
    source: Source,
    limits: Limits,
    modules: Vec<Module>,
}

impl Input {
    /// If a pattern file has no such `item`, its first lexer or pattern is taken.
    pub fn read(
        name: &str,
        text: &str,
        item: &str,
        options: &Options,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self, Error> {
        check_size("the input", text.len(), MOST_TEXT)?;
        let source = Source::new(name, text);
        if is_pattern_file(text) {
            return Input::of_pattern_file(&source, item, options.limits, warnings);
        }
        let mut language = Language::read(&source, &Choice::default(), options, warnings)?;
        if let Definition::Automaton(_) = language.definition {
            language.title = "the automaton given".into();
        }
        Ok(Input { language, items: Vec::new(), file: None })
    }

    fn of_pattern_file(
        source: &Source,
        wanted: &str,
        limits: Limits,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Self, Error> {
        let file = PatternFile::read(source, limits).valid()?;
        if file.items.len() > MOST_ITEMS {
            let message = format!("the file passes the playground's limit of {MOST_ITEMS} items");
            return Err(Diagnostic::error(message).into());
        }
        let mut items: Vec<&Item> = file.items.iter().collect();
        items.sort_by_key(|item| match &item.body {
            Body::Lexer(_) => 0,
            Body::Set(_) => 1,
            Body::Pattern(pattern) => 1 + usize::from(pattern.role == Role::Let),
        });
        let item = items.iter().find(|item| item.name == wanted).or(items.first());
        let item = item.ok_or_else(|| Diagnostic::error("the file has no pattern or lexer"))?;
        let definition = match &item.body {
            Body::Pattern(pattern) => file.expr(pattern, false).map(Definition::Expression),
            Body::Set(set) => Ok(Definition::Expression(set.joined())),
            Body::Lexer(lexer) => {
                let compiled = conflicts::compile(lexer, &mut Vec::new());
                compiled.map(|compiled| Definition::Lexer(Box::new(compiled), ModeId::MAIN))
            }
        };
        let title = item.name.clone();
        let items = items.iter().map(|item| item.name.clone()).collect();
        // This finds every item's problems, and runs the file's tests.
        let checked = file.check(|_, _, _| ())?;
        warnings.extend(checked.warnings);
        let language = Language::new(title, definition?);
        let file = CompiledFile { source: source.clone(), limits, modules: checked.modules };
        Ok(Input { language, items, file: Some(file) })
    }

    pub fn by(mut self, book: Book) -> Self {
        self.language.book = match book {
            Book::Sipser => Construction::Sipser,
            Book::Hopcroft => Construction::Hopcroft,
            Book::Dragon => Construction::Dragon,
        };
        self
    }

    /// The language as a set of words, which a lexer is not.
    pub fn words(&self, purpose: &str) -> Result<&Language> {
        if let Definition::Lexer(..) = self.language.definition {
            let title = &self.language.title;
            return Err(Diagnostic::error(format!("`{title}` is a lexer, but {purpose}")));
        }
        Ok(&self.language)
    }

    /// What `kleene rust --plain` prints, unless it refuses.
    pub fn plain_rust(&self) -> Option<String> {
        let Some(file) = &self.file else { return self.language.plain_rust("pattern").ok() };
        let modules = plain_modules(&PatternFile::read(&file.source, file.limits), None);
        modules.ok().map(|modules| modules.join("\n"))
    }

    /// What `kleene rust` prints.
    pub fn tuned_rust(&self) -> Result<String> {
        let generate =
            |modules| crate::module::generate("the playground", modules, Default::default());
        if let Some(file) = &self.file {
            return generate(&file.modules);
        }
        let pattern = match &self.language.definition {
            Definition::Expression(expr) => CompiledPattern::of_expr(expr, None)?,
            _ => CompiledPattern::of_nfa(&self.language.quick_nfa()?, None)?,
        };
        let automaton = Automaton::Pattern(Box::new(pattern));
        generate(&[Module { name: "pattern".into(), doc: Vec::new(), automaton }])
    }
}

/// Whether some line starts an item, as `lexer calc {` and `pattern date =` do. The command goes by
/// a file's extension, which pasted text does not have.
fn is_pattern_file(text: &str) -> bool {
    const KEYWORDS: [&str; 6] = ["let", "pattern", "search", "regex", "set", "lexer"];
    text.lines().any(|line| {
        let head = line.split_once(['=', '{']).map_or("", |(head, _)| head);
        let words: Vec<&str> = head.split_whitespace().collect();
        matches!(words[..], [keyword, _] | ["bytes", keyword, _] if KEYWORDS.contains(&keyword))
    })
}
