//! From the syntax of a pattern file to its items and tests.

mod attributes;
mod claims;
mod habits;
mod kinds;
mod lexers;
mod modes;
mod rules;
mod sets;
mod terms;

use kleene_core::codegen::names;
use kleene_core::diagnostic::{Result, Source, Span};
use kleene_core::expr::Encoding;
use kleene_core::limits::Limits;
use kleene_core::room::Room;
use terms::{Lowering, Meaning};

use super::{Body, Item, Pattern, PatternFile, Role};
use crate::syntax::file::token::Keyword;
use crate::syntax::file::{self, ast};

impl PatternFile {
    /// Reads a file. All that is wrong with it, short of compiling it, is in its `diagnostics`.
    pub fn read(source: &Source, limits: Limits) -> Self {
        Self::read_as(source, limits, Encoding::Text)
    }

    /// The same, with `encoding` for each item that does not say `bytes`.
    pub fn read_as(source: &Source, limits: Limits, encoding: Encoding) -> Self {
        let mut diagnostics = Vec::new();
        let mut file = file::parse(source, limits, &mut diagnostics);
        if encoding == Encoding::Bytes {
            file.definitions.iter_mut().for_each(|it| it.encoding = encoding);
            file.sets.iter_mut().for_each(|it| it.encoding = encoding);
            file.lexers.iter_mut().for_each(|it| it.encoding = encoding);
        }
        let mut lowering = Lowering::new(source, &file, diagnostics);
        lowering.declare_names();

        let (lets, patterns): (Vec<_>, Vec<_>) =
            file.definitions.iter().partition(|it| it.role == Role::Let);
        let mut items: Vec<Item> = patterns.iter().filter_map(|it| lowering.pattern(it)).collect();
        let mut room = Room::default();
        for lexer in &file.lexers {
            if lowering.report(room.check(limits, source.place(lexer.name))).is_none() {
                break;
            }
            let lowered = lowering.lexer(lexer, limits).inspect(|lowered| room.add_lexer(lowered));
            let body = lowered.map(Box::new).map(Body::Lexer);
            items.extend(body.map(|body| lowering.item(lexer.name, lexer.span, body)));
        }
        for set in &file.sets {
            if lowering.report(room.check(limits, source.place(set.name))).is_none() {
                break;
            }
            let body = lowering
                .set(set, limits)
                .inspect(|lowered| room.add_set(lowered))
                .map(Box::new)
                .map(Body::Set);
            items.extend(body.map(|body| lowering.item(set.name, set.span, body)));
        }
        // These come last, because a `let` that only items over bytes use is over bytes too.
        let (byte_lets, other_lets): (Vec<_>, Vec<_>) =
            lets.into_iter().partition(|it| it.encoding == Encoding::Bytes);
        items.extend(byte_lets.into_iter().chain(other_lets).filter_map(|it| lowering.pattern(it)));
        items.sort_by_key(|item| item.span.start);

        let indices =
            items.iter().enumerate().rev().map(|(at, item)| (&item.name[..], at)).collect();
        let tests: Vec<_> =
            file.tests.iter().flat_map(|test| lowering.tests(test, &items, &indices)).collect();
        drop(indices);
        lowering.warn_of_unused_attributes();
        let Lowering { builder, diagnostics, .. } = lowering;
        PatternFile { source: source.clone(), items, tests, diagnostics, builder, limits }
    }
}

impl Lowering<'_> {
    fn declare_names(&mut self) {
        let definitions = self.file.definitions.iter();
        let mut all: Vec<(Span, Meaning, bool)> = definitions
            .map(|it| (it.name, Meaning::Term(it.body, it.encoding), it.role != Role::Let))
            .chain(self.file.lexers.iter().map(|lexer| (lexer.name, Meaning::Block("lexer"), true)))
            .chain(self.file.sets.iter().map(|set| (set.name, Meaning::Block("set"), true)))
            .collect();
        let statements = self.file.lexers.iter().flat_map(ast::Lexer::statements);
        let regexes = self.file.definitions.iter().filter(|item| item.role == Role::Regex);
        self.regex_bodies = regexes.filter_map(|item| item.body).collect();
        self.token_names.extend(statements.filter_map(|it| Some(self.source.slice(it.kind?.name))));
        all.sort_by_key(|(name, ..)| name.start);
        for (span, meaning, is_module) in all {
            let declared = self.declare(span, meaning, is_module);
            self.report(declared);
        }
    }

    fn declare(&mut self, span: Span, meaning: Meaning, is_module: bool) -> Result<()> {
        let name = self.source.slice(span);
        let &mut (first, _) = self.names.entry(name).or_insert((span, meaning));
        if first != span {
            let error = self.source.error(span, format!("`{name}` is defined twice"));
            return Err(error.also(first, "first defined here"));
        }
        if Keyword::of(name).is_some_and(Keyword::is_reserved) {
            return Err(self
                .source
                .error(span, format!("`{name}` is a keyword, and cannot be a name")));
        }
        match names::objection(name).filter(|_| is_module) {
            Some(objection) => Err(self.source.error(span, objection)),
            None => Ok(()),
        }
    }

    fn item(&self, name: Span, span: Span, body: Body) -> Item {
        Item { name: self.source.slice(name).to_owned(), doc: self.doc(span), span, body }
    }

    fn pattern(&mut self, definition: &ast::Definition) -> Option<Item> {
        let (role, body) = (definition.role, definition.body?);
        let follows_users = role == Role::Let && self.is_only_bytes(body);
        let encoding = if follows_users { Encoding::Bytes } else { definition.encoding };
        self.builder.encoding = encoding;
        let root = self.lower(body)?;
        let symbols = self.alphabets.get(&body).filter(|_| encoding == Encoding::Text).cloned();
        let pattern = Pattern { role, encoding, root, span: self.term(body).span, symbols };
        Some(self.item(definition.name, definition.span, Body::Pattern(pattern)))
    }
}
