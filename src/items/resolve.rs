//! From the syntax of a pattern file to its items and tests.

use std::collections::BTreeMap;

use super::terms::{Lowering, Meaning};
use super::{Body, Item, Pattern, PatternFile, Role, Test, names};
use crate::diagnostic::{Result, Source, Span};
use crate::limits::Limits;
use crate::syntax::file::token::Keyword;
use crate::syntax::file::{self, ast};

impl PatternFile {
    /// Reads a file. All that is wrong with it, short of compiling it, is in its `diagnostics`.
    pub fn read(source: &Source, limits: Limits) -> Self {
        let mut diagnostics = Vec::new();
        let file = file::parse(source, &mut diagnostics);
        let mut lowering = Lowering::new(source, &file, diagnostics);
        lowering.declare_names();

        let mut items: Vec<Item> =
            file.definitions.iter().filter_map(|it| lowering.pattern(it)).collect();
        for lexer in &file.lexers {
            let body = lowering.lexer(lexer, limits).map(Body::Lexer);
            items.extend(body.map(|body| lowering.item(lexer.name, lexer.span, body)));
        }
        items.sort_by_key(|item| item.span.start);

        let indices =
            items.iter().enumerate().rev().map(|(at, item)| (&item.name[..], at)).collect();
        let tests = file.tests.iter().flat_map(|test| lowering.tests(test, &indices)).collect();
        let Lowering { builder, diagnostics, .. } = lowering;
        PatternFile { source: source.clone(), items, tests, diagnostics, builder, limits }
    }
}

impl Lowering<'_> {
    fn declare_names(&mut self) {
        let definitions = self.file.definitions.iter();
        let mut all: Vec<(Span, Meaning, bool)> = definitions
            .map(|it| (it.name, Meaning::Term(it.body), it.role != Role::Let))
            .chain(self.file.lexers.iter().map(|lexer| (lexer.name, Meaning::Lexer, true)))
            .collect();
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
        let doc = file::comment_above(self.source, span);
        Item { name: self.source.slice(name).to_owned(), doc, span, body }
    }

    fn pattern(&mut self, definition: &ast::Definition) -> Option<Item> {
        let (role, body) = (definition.role, definition.body?);
        let root = self.lower(body)?;
        let symbols = self.alphabets.get(&body).cloned();
        let pattern = Pattern { role, root, span: self.term(body).span, symbols };
        Some(self.item(definition.name, definition.span, Body::Pattern(pattern)))
    }

    fn tests(&mut self, test: &ast::Test, items: &BTreeMap<&str, usize>) -> Vec<Test> {
        let (name, verdict) = (self.source.slice(test.name), self.source.slice(test.verdict));
        if !self.names.contains_key(name) {
            self.diagnostics.push(self.unknown(test.name));
        }
        if !matches!(verdict, "accepts" | "rejects") {
            let message = format!("expected `accepts` or `rejects`, found `{verdict}`");
            self.diagnostics.push(self.source.error(test.verdict, message));
            return Vec::new();
        }
        let test_of = |&span: &Span| {
            let word = self.report(self.literal(span))?;
            Some(Test { item: *items.get(name)?, accepts: verdict == "accepts", word, span })
        };
        test.words.iter().filter_map(test_of).collect()
    }
}
