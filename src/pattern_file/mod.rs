//! What a pattern file means: its patterns, sets, lexers and tests.

pub(crate) mod check;
pub(crate) mod conflicts;
pub(crate) mod resolve;

use std::fmt;

use kleene_core::automata::engines::Preference;
use kleene_core::charset::CharSet;
use kleene_core::diagnostic::{Diagnostic, Result, Source, Span, listed, shortened};
use kleene_core::expr::{Encoding, Expr, ExprBuilder, NodeId};
use kleene_core::lexer::Lexer;
use kleene_core::limits::Limits;
use kleene_core::search::pattern::CompiledPattern;
use kleene_core::search::set::Set;
use kleene_core::syntax::quoted::excerpt;

use crate::report::Error;
pub(crate) use crate::syntax::file::ast::Role;

/// A pattern file with its names resolved. Items with errors are left out.
pub(crate) struct PatternFile {
    pub source: Source,
    /// In the order they were written.
    pub items: Vec<Item>,
    pub tests: Vec<Test>,
    pub diagnostics: Vec<Diagnostic>,
    builder: ExprBuilder,
    pub limits: Limits,
}

pub(crate) struct Item {
    pub name: String,
    /// The lines of the comment above it.
    pub doc: Vec<String>,
    pub span: Span,
    pub body: Body,
}

impl Item {
    /// The keyword that declares it.
    pub fn keyword(&self) -> &'static str {
        match &self.body {
            Body::Pattern(pattern) => match pattern.role {
                Role::Let => "let",
                Role::Pattern => "pattern",
                Role::Search => "search",
                Role::Regex => "regex",
            },
            Body::Set(_) => "set",
            Body::Lexer(_) => "lexer",
        }
    }

    pub fn encoding(&self) -> Encoding {
        match &self.body {
            Body::Pattern(pattern) => pattern.encoding,
            Body::Set(set) => set.all.encoding,
            Body::Lexer(lexer) => lexer.expr.encoding,
        }
    }
}

pub(crate) enum Body {
    Pattern(Pattern),
    Set(Box<Set>),
    Lexer(Box<Lexer>),
}

/// An item that is one expression: a `let`, `pattern`, `search` or `regex`.
pub(crate) struct Pattern {
    pub role: Role,
    pub encoding: Encoding,
    root: NodeId,
    /// Where its expression stands.
    span: Span,
    /// The alphabet, if the pattern is nothing but a textbook expression.
    symbols: Option<CharSet>,
}

impl Role {
    /// How it is searched for, if it can be.
    pub fn preference(self) -> Option<Preference> {
        match self {
            Role::Let | Role::Pattern => None,
            Role::Search => Some(Preference::Longest),
            Role::Regex => Some(Preference::First),
        }
    }
}

/// What an item must make of one word.
pub(crate) struct Test {
    pub item: usize,
    pub claim: Claim,
    /// UTF-8, unless the item is over bytes.
    pub word: Vec<u8>,
    pub span: Span,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Claim {
    Accepts,
    Rejects,
    /// The names of its tokens, or of the members that match.
    Gives(Vec<String>),
}

/// As it is written after the item's name.
impl fmt::Display for Test {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let word = excerpt(&self.word);
        match &self.claim {
            Claim::Accepts => write!(f, "accepts {word}"),
            Claim::Rejects => write!(f, "rejects {word}"),
            Claim::Gives(kinds) => {
                f.write_str(format!("{word} gives {}", shortened(&kinds.join(" "))).trim_end())
            }
        }
    }
}

impl PatternFile {
    /// The file, unless it has errors.
    pub fn valid(mut self) -> Result<Self, Error> {
        self.diagnostics = Error::unless_warnings(self.diagnostics)?;
        Ok(self)
    }

    /// The file with just the item called `name` and its tests, or the whole file without a name.
    pub fn only(self, name: Option<&str>) -> Result<Self, Error> {
        let Some(name) = name else { return Ok(self) };
        let mut file = self.valid()?;
        file.select(Some(name), |_| true)?;
        file.tests.retain(|test| file.items[test.item].name == name);
        file.tests.iter_mut().for_each(|test| test.item = 0);
        file.items.retain(|item| item.name == name);
        // A `let` that is asked for by name is compiled like any pattern.
        if let Body::Pattern(Pattern { role: role @ Role::Let, .. }) = &mut file.items[0].body {
            *role = Role::Pattern;
        }
        Ok(file)
    }

    /// The item called `name`; or without a name, the only item that `suits` the purpose.
    pub fn select(&self, name: Option<&str>, suits: impl Fn(&Item) -> bool) -> Result<&Item> {
        let file = self.source.name();
        if let Some(name) = name {
            let missing = || Diagnostic::error(format!("{file} has no item named `{name}`"));
            let names = self.items.iter().map(|item| &item.name[..]);
            let item = self.items.iter().find(|item| item.name == name);
            return item.ok_or_else(|| missing().suggest(name, names));
        }
        let is_let = |item: &Item| matches!(&item.body, Body::Pattern(it) if it.role == Role::Let);
        let candidates: Vec<&Item> =
            self.items.iter().filter(|it| suits(it) && !is_let(it)).collect();
        match candidates[..] {
            [only] => Ok(only),
            [] => Err(Diagnostic::error(format!("{file} has no item that this command can use"))),
            [first, ..] => {
                let names: Vec<_> =
                    candidates.iter().take(20).map(|it| format!("`{}`", it.name)).collect();
                Err(Diagnostic::error(format!(
                    "{file} has several items: {}",
                    listed(&names, "and")
                ))
                .help(format!("choose one, as in `{file}:{}`", first.name)))
            }
        }
    }

    /// Gives every `pattern` this role.
    pub fn promote_patterns(&mut self, promoted: Role) {
        for item in &mut self.items {
            if let Body::Pattern(Pattern { role: role @ Role::Pattern, .. }) = &mut item.body {
                *role = promoted;
            }
        }
    }

    /// The expression of a pattern. For `searching` it may have no lazy repetition.
    pub fn expr(&self, pattern: &Pattern, searching: bool) -> Result<Expr> {
        if searching {
            self.builder.check_greedy(pattern.root)?;
        }
        let expr = self.builder.finish(&[pattern.root], pattern.span, self.limits)?;
        Ok(Expr { symbols: pattern.symbols.clone(), encoding: pattern.encoding, ..expr })
    }

    pub fn compile_pattern(&self, pattern: &Pattern) -> Result<CompiledPattern> {
        CompiledPattern::of_expr(
            &self.expr(pattern, pattern.role == Role::Search)?,
            pattern.role.preference(),
        )
    }
}
