//! From the syntax of a `set` block to its members.

use hashbrown::HashMap;
use kleene_core::diagnostic::Span;
use kleene_core::limits::Limits;
use kleene_core::search::set::{Set, WrittenMember};

use super::attributes::Lint;
use super::terms::Lowering;
use crate::syntax::file::ast::{self, Shape};

impl Lowering<'_> {
    /// The set, unless any member has an error. Every member is read, so that an error in one hides no other.
    pub(super) fn set(&mut self, syntax: &ast::Set, limits: Limits) -> Option<Set> {
        self.builder.encoding = syntax.encoding;
        let (set_allows, mut names) = (self.allows(syntax.span, Lint::Unreachable), HashMap::new());
        let member = |member: &ast::SetMember| {
            let allows_hiding = self.allows(member.span, Lint::Unreachable) || set_allows;
            let root = self.lower(member.body?);
            self.warn_of_lost_semicolon(member);
            let name = member.name.map(|span| self.source.slice(span));
            if let Some((span, name)) = member.name.zip(name)
                && let Some(first) = names.insert(name, span)
            {
                let error = self.source.error(span, format!("two members are named `{name}`"));
                return self.report(Err(error.also(first, "first used here")));
            }
            Some(WrittenMember {
                name: name.map(String::from),
                root: root?,
                span: member.span,
                allows_hiding,
            })
        };
        let members = syntax
            .members
            .iter()
            .map(member)
            .collect::<Vec<_>>()
            .into_iter()
            .collect::<Option<_>>()?;
        let set = Set::new(members, &mut self.builder, self.source.place(syntax.span), limits);
        self.report(set)
    }

    /// Two members with no `;` between them would read as one that is both in a row.
    fn warn_of_lost_semicolon(&mut self, member: &ast::SetMember) {
        let Some(Shape::Concat(parts)) = member.body.map(|body| &self.term(body).shape) else {
            return;
        };
        let indentation = |span: Span| {
            let before = &self.source.text()[..span.start];
            let line_start = before.trim_end_matches([' ', '\t']);
            line_start.ends_with('\n').then_some(before.len() - line_start.len())
        };
        let is_level = |pair: &&[ast::TermId]| {
            indentation(self.term(pair[1]).span)
                .is_some_and(|own| Some(own) == indentation(member.span))
        };
        if let Some(pair) = parts.windows(2).find(is_level) {
            let warning = self.source.warning(
                self.term(pair[0]).span.after(),
                "with no `;` here, the next line is more of this member",
            );
            self.diagnostics
                .push(warning.help("add the `;`, or if that is meant, indent the next line"));
        }
    }
}
