//! Languages as plain Rust, which is for reading rather than for speed.

use kleene_core::diagnostic::Result;

use super::{Definition, Language};
use crate::formats::plain_rust;
use crate::pattern_file::{Body, PatternFile, Role};
use crate::view::Stage;

impl Language {
    /// Its minimal DFA, as a module of this name.
    pub fn plain_rust(&self, module: &str) -> Result<String> {
        plain_rust::write(&self.view(Stage::Min, None)?, self.encoding(), module)
    }
}

/// A module for each `pattern` of a file, under its own name or under `name`. Any other item that
/// makes a module does more than test a whole text, and is refused.
pub(crate) fn plain_modules(file: &PatternFile, name: Option<&str>) -> Result<Vec<String>> {
    let mut modules = Vec::new();
    for item in &file.items {
        match &item.body {
            Body::Pattern(pattern) if pattern.role == Role::Let => {}
            Body::Pattern(pattern) if pattern.role == Role::Pattern => {
                let language = Language::new(
                    item.name.clone(),
                    Definition::Expression(file.expr(pattern, false)?),
                );
                modules.push(language.plain_rust(name.unwrap_or(&item.name))?);
            }
            _ => {
                let message = format!(
                    "`{}` is a {} item, and only a pattern has a plain form",
                    item.name,
                    item.keyword()
                );
                return Err(file.source.error(item.span, message));
            }
        }
    }
    Ok(modules)
}
