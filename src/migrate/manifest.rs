//! Changes the dependencies in a `Cargo.toml`, and keeps its comments and its layout.

use std::path::{Path, PathBuf};

use kleene_core::diagnostic::{Diagnostic, Result};
use toml_edit::{Array, DocumentMut, InlineTable, Item, TableLike, Value};

use super::workspace::{Dependency, LEXER};

const TABLES: [&str; 5] = [
    "dependencies",
    "dev-dependencies",
    "dev_dependencies",
    "build-dependencies",
    "build_dependencies",
];
const DYNAMIC: &str = "dynamic";

/// Where our packages come from.
pub(crate) enum Origin {
    Registry,
    Git(String),
    /// The folder of `kleene-regex`, and whether to write it as seen from each manifest.
    Path {
        folder: PathBuf,
        is_relative: bool,
    },
}

pub(super) struct Manifest {
    path: PathBuf,
    document: DocumentMut,
    has_byte_order_mark: bool,
    has_returns: bool,
}

impl Manifest {
    pub fn parse(path: &Path, text: &str) -> Result<Self> {
        let document = text.trim_start_matches('\u{FEFF}').parse();
        Ok(Manifest {
            path: path.into(),
            document: document
                .map_err(|error| Diagnostic::error(format!("{}: {error}", path.display())))?,
            has_byte_order_mark: text.starts_with('\u{FEFF}'),
            has_returns: text.contains("\r\n"),
        })
    }

    pub fn text(&self) -> String {
        let text = self.document.to_string().replace("\r\n", "\n");
        let mark = if self.has_byte_order_mark { "\u{FEFF}" } else { "" };
        mark.to_owned() + &text.replace('\n', if self.has_returns { "\r\n" } else { "\n" })
    }

    /// Each of the package's tables of dependencies, for any target.
    fn tables(&mut self) -> Vec<&mut dyn TableLike> {
        let mut tables = Vec::new();
        for (key, item) in self.document.iter_mut() {
            if TABLES.contains(&key.get()) {
                tables.extend(item.as_table_like_mut());
            } else if let Some(targets) = item.as_table_like_mut().filter(|_| key == "target") {
                let targets =
                    targets.iter_mut().filter_map(|(_, target)| target.as_table_like_mut());
                tables.extend(
                    targets
                        .flat_map(|target| target.iter_mut())
                        .filter_map(|(_, it)| it.as_table_like_mut()),
                );
            }
        }
        tables
    }

    fn entries(&mut self, key: &str) -> Vec<&mut Item> {
        self.tables().into_iter().filter_map(|table| table.get_mut(key)).collect()
    }

    /// Points a dependency at our package, and says whether the workspace's entry is left to change.
    pub fn switch(&mut self, dependency: &Dependency, ours: &str, origin: &Origin) -> bool {
        let (source, mut inherits) = (self.source(ours, origin), false);
        for entry in self.entries(dependency.key()) {
            match entry.as_table_like().is_some_and(|fields| fields.contains_key("workspace")) {
                true => inherits = true,
                false => switch(entry, ours, &source),
            }
        }
        inherits
    }

    pub fn switch_in_workspace(&mut self, dependency: &Dependency, ours: &str, origin: &Origin) {
        let source = self.source(ours, origin);
        let keys = ["workspace", "dependencies", dependency.key()];
        let entry = keys.iter().try_fold(self.document.as_item_mut(), |item, key| {
            item.as_table_like_mut()?.get_mut(key)
        });
        entry.into_iter().for_each(|entry| switch(entry, ours, &source));
    }

    /// The key and the value that say where a package of ours is.
    fn source(&self, ours: &str, origin: &Origin) -> (&'static str, String) {
        match origin {
            Origin::Registry => (
                "version",
                concat!(env!("CARGO_PKG_VERSION_MAJOR"), ".", env!("CARGO_PKG_VERSION_MINOR"))
                    .into(),
            ),
            Origin::Git(url) => ("git", url.clone()),
            Origin::Path { folder, is_relative } => {
                let folder =
                    if ours == LEXER { folder.with_file_name("lexer") } else { folder.clone() };
                let relative = pathdiff::diff_paths(&folder, self.path.with_file_name(""))
                    .filter(|_| *is_relative);
                (
                    "path",
                    relative
                        .unwrap_or(folder)
                        .to_string_lossy()
                        .replace(std::path::MAIN_SEPARATOR, "/"),
                )
            }
        }
    }

    /// Drops the dependency `key`. Each table that had it has `kept` in its place.
    pub fn merge(&mut self, key: &str, kept: &str) -> Result<()> {
        let is_optional = |entry: &mut Item| {
            entry.as_table_like().is_some_and(|fields| fields.contains_key("optional"))
        };
        let features = self.document.get("features").map(Item::to_string).unwrap_or_default();
        if features.contains(&format!("\"{key}/"))
            || [key, kept].iter().any(|key| self.entries(key).into_iter().any(is_optional))
        {
            let message = format!(
                "`{key}` and `{kept}` would become one dependency, but features choose between them"
            );
            return Err(Diagnostic::error(message)
                .help(format!("make them one in {}, and run this again", self.path.display())));
        }
        let Some(entry) = self.entries(kept).pop().cloned() else { return Ok(()) };
        for table in self.tables() {
            if table.remove(key).is_some() && !table.contains_key(kept) {
                table.insert(kept, entry.clone());
            }
        }
        Ok(())
    }

    pub fn set_dynamic(&mut self, key: &str, is_needed: bool) {
        for entry in self.entries(key) {
            let Some(fields) = entry.as_table_like_mut() else { continue };
            let mut features =
                fields.get("features").and_then(Item::as_array).cloned().unwrap_or_else(Array::new);
            let is_on = features.iter().any(|feature| feature.as_str() == Some(DYNAMIC));
            match (is_on, is_needed) {
                (false, true) => {
                    // In a list with a line for each, it gets a line too.
                    let spacing =
                        features.iter().last().and_then(|last| last.decor().prefix()?.as_str());
                    let line = spacing
                        .and_then(|spacing| Some(spacing[spacing.rfind('\n')?..].to_owned()));
                    match line {
                        Some(line) => {
                            features.push_formatted(Value::from(DYNAMIC).decorated(line, ""))
                        }
                        None => features.push(DYNAMIC),
                    }
                }
                (true, false) => features.retain(|feature| feature.as_str() != Some(DYNAMIC)),
                _ => continue,
            }
            _ = if features.is_empty() {
                fields.remove("features")
            } else {
                set(fields, "features", features.into())
            };
            entry.as_inline_table_mut().into_iter().for_each(InlineTable::fmt);
        }
    }
}

fn switch(entry: &mut Item, ours: &str, (key, source): &(&str, String)) {
    if let Item::Value(value @ Value::String(_)) = entry {
        let decor = value.decor().clone();
        *value = InlineTable::new().into();
        *value.decor_mut() = decor;
    }
    let Some(fields) = entry.as_table_like_mut() else { return };
    set(fields, "package", ours.into());
    set(fields, key, source.into());
    fields.remove("registry");
    if *key != "version" {
        fields.remove("version");
    }
    if let Some(table) = entry.as_inline_table_mut() {
        let rank = |name: &str| {
            ["package", key].iter().position(|&first| first == name).unwrap_or(usize::MAX)
        };
        table.sort_values_by(|a, _, b, _| rank(a).cmp(&rank(b)));
        table.fmt();
    }
}

/// Sets a field, and keeps any comments around it. It returns the old value.
fn set(fields: &mut dyn TableLike, key: &str, mut value: Value) -> Option<Item> {
    let Some(old) = fields.get_mut(key) else { return fields.insert(key, value.into()) };
    old.as_value().into_iter().for_each(|old| *value.decor_mut() = old.decor().clone());
    Some(std::mem::replace(old, value.into()))
}
