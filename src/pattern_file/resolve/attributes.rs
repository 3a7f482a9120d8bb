//! What stands above a statement: its comment, Rust attributes, and `#[allow(…)]` for our warnings.

use kleene_core::diagnostic::{Diagnostic, Span};
use kleene_core::lexer::DERIVED;

use super::terms::Lowering;
use crate::syntax::file::{attribute, comment_above};

/// A warning that can be turned off.
#[derive(Clone, Copy)]
pub(super) enum Lint {
    Overlap,
    Unreachable,
}

impl Lint {
    const NAMES: [&str; 2] = ["overlap", "unreachable"];
}

impl<'a> Lowering<'a> {
    fn attributes(&self, statement: Span) -> &'a [Span] {
        self.file.attributes.get(&statement.start).map_or(&[], Vec::as_slice)
    }

    pub(super) fn doc(&self, statement: Span) -> Vec<String> {
        comment_above(self.source, statement, self.attributes(statement))
    }

    pub(super) fn allows(&mut self, statement: Span, lint: Lint) -> bool {
        let (source, name) = (self.source, Lint::NAMES[lint as usize]);
        let names_lint = |span: &&Span| matches!(attribute::call(source.slice(**span)), Some(("allow", all)) if all.contains(&name));
        let found: Vec<_> = self.attributes(statement).iter().filter(names_lint).collect();
        self.used_attributes.extend(found.iter().map(|span| span.start));
        !found.is_empty()
    }

    /// The attributes that go into generated code, without our own lints.
    pub(super) fn rust_attributes(&mut self, statement: Span) -> Vec<String> {
        let mut attributes = Vec::new();
        for &span in self.attributes(statement) {
            let text = self.source.slice(span);
            let for_rust = match attribute::call(text) {
                Some(("allow", mut lints)) => {
                    lints.retain(|lint| !Lint::NAMES.contains(lint));
                    let names_one = lints.iter().any(|lint| !lint.contains('='));
                    names_one.then(|| format!("#[allow({})]", lints.join(", ")))
                }
                _ => Some(text.to_owned()),
            };
            self.used_attributes.extend(for_rust.is_some().then_some(span.start));
            attributes.extend(for_rust);
        }
        attributes
    }

    pub(super) fn warn_of_unused_attributes(&mut self) {
        // An item with an error may not have been read as far as its attributes.
        if self.diagnostics.iter().any(Diagnostic::is_error) {
            return;
        }
        let spans = self.file.attributes.values().flatten();
        for &span in spans.filter(|span| !self.used_attributes.contains(&span.start)) {
            let warning = (self.source.warning(span, "this attribute has no effect here"))
                .note("Rust attributes go on a lexer, or on a rule that names a token")
                .help("to make it a comment, put a space after the `#`");
            self.diagnostics.push(warning);
        }
    }
}

/// An attribute for `Kind`, less any trait that would be derived twice.
pub(super) fn without_derived(written: &str) -> Option<String> {
    let Some(("derive", mut traits)) = attribute::call(written) else {
        return Some(written.into());
    };
    let is_derived = |path: &str| match path.trim_start_matches("::").split_once("::") {
        Some(("core" | "std", rest)) => {
            rest.rsplit("::").next().is_some_and(|it| DERIVED.contains(&it))
        }
        _ => DERIVED.contains(&path),
    };
    traits.retain(|path| !is_derived(path));
    (!traits.is_empty()).then(|| format!("#[derive({})]", traits.join(", ")))
}
