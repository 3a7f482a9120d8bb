//! Collects a lexer's kinds of token from the statements that name them.

use hashbrown::HashMap;
use kleene_core::codegen::names;
use kleene_core::diagnostic::{Result, Span};
use kleene_core::lexer::{ERROR_KIND, Kind, KindId};
use kleene_core::syntax::quoted::unescape;

use super::terms::Lowering;
use crate::syntax::file::ast::{self, Body};

pub(super) struct Kinds<'a> {
    pub all: Vec<Kind>,
    pub ids: HashMap<&'a str, KindId>,
}

impl<'a> Lowering<'a> {
    pub(super) fn kinds(&mut self, lexer: &'a ast::Lexer) -> Kinds<'a> {
        let source = self.source;
        let written = lexer.statements().filter_map(|it| Some(source.slice(it.kind?.name)));
        let mut kinds = Kinds { all: Vec::new(), ids: HashMap::new() };
        for name in written.filter(|&name| name != ERROR_KIND).chain([ERROR_KIND]) {
            kinds.ids.entry(name).or_insert_with(|| {
                kinds.all.push(Kind { name: name.into(), ..Kind::default() });
                KindId::new(kinds.all.len() - 1)
            });
        }
        for statement in lexer.statements() {
            let Some(written) = statement.kind else { continue };
            let kind = &mut kinds.all[kinds.ids[source.slice(written.name)].index()];
            let described = self.describe(kind, written, statement);
            self.report(described);
        }
        kinds
    }

    /// Adds to `kind` what one statement says of it.
    fn describe(&mut self, kind: &mut Kind, written: ast::Kind, by: &ast::Statement) -> Result<()> {
        let is_reserved = kind.name == ERROR_KIND && matches!(by.body, Body::Rule(_));
        let reserved = || format!("`{ERROR_KIND}` is the token for text that no rule matches");
        if let Some(objection) = names::objection(&kind.name).or(is_reserved.then(reserved)) {
            return Err(self
                .source
                .error(written.name, objection)
                .help("give this token another name"));
        }
        if kind.doc.is_empty() {
            kind.doc = self.doc(by.span);
        }
        for attribute in self.rust_attributes(by.span) {
            if !kind.attributes.contains(&attribute) {
                kind.attributes.push(attribute);
            }
        }
        written.display.map_or(Ok(()), |display| self.set_display(kind, display, by))
    }

    fn set_display(&mut self, kind: &mut Kind, span: Span, by: &ast::Statement) -> Result<()> {
        let (name, inside) = (&kind.name, span.inside());
        let text =
            unescape(self.source.slice(inside)).map_err(|it| it.report(self.source, inside))?;
        let is_wordless = !text.contains(|c: char| c.is_alphanumeric() || c == '`');
        if is_wordless && matches!(by.body, Body::Declaration) {
            let message = format!("this says how `{name}` displays, and matches nothing");
            let help = format!("to match it, write `{name} = {};`", self.source.slice(span));
            self.diagnostics.push(self.source.warning(span, message).help(help));
        }
        match kind.display.get_or_insert_with(|| text.clone()) {
            first if *first == text => Ok(()),
            first => {
                Err(self.source.error(span, format!("`{name}` already displays as {first:?}")))
            }
        }
    }
}
