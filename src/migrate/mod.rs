//! Works out the edits that move a workspace from `regex`, lazy-regex and logos to our crates.
//!
//! For each package, `patterns` is the driver. `calls` finds what makes a pattern at run time, and learns its text from `constants`,
//! `macro_rules` or `tables`. `rewrite` and `lazy_static` put macros in its place, `imports` tidies up, and
//! `manifest` switches the dependency. Whatever is not plainly safe to change is left, with a reason.

mod calls;
mod code;
mod constants;
mod edits;
mod hidden_calls;
mod imports;
mod lazy_static;
mod macro_rules;
mod manifest;
mod names;
mod patterns;
mod program;
mod rewrite;
mod tables;
mod workspace;

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::fs;
use std::path::{Path, PathBuf};

use code::Code;
use edits::Edits;
use kleene_core::diagnostic::{Diagnostic, Result};
use manifest::Manifest;
pub(crate) use manifest::Origin;
use program::Program;
use workspace::{Dependency, LEXER, Package, REGEX, Workspace};

use crate::files;

/// `syn` recurses as deeply as the code is nested.
const STACK_BYTES: usize = 256 << 20;

#[derive(Default)]
pub(crate) struct Migration {
    /// The text of each file that was read, before and after.
    texts: BTreeMap<PathBuf, [String; 2]>,
    /// How many patterns are now compiled that were not.
    pub compiled: usize,
    /// The calls that still need `dynamic`.
    pub left: Vec<Remark>,
    /// The dependencies that cannot be switched.
    pub obstacles: Vec<Remark>,
}

pub(crate) struct Remark {
    pub path: PathBuf,
    pub line: Option<usize>,
    pub reason: String,
}

impl Migration {
    /// Reads the packages in `folder`, which has no link or `..` in its path. It writes nothing.
    pub fn plan(folder: &Path, origin: &Origin) -> Result<Self> {
        std::thread::scope(|scope| {
            let worker = std::thread::Builder::new().stack_size(STACK_BYTES);
            let worker = worker.spawn_scoped(scope, || {
                Self::of_workspace(&Workspace::of(folder)?, folder, origin)
            });
            let worker = worker.map_err(|error| files::failure("read", folder, &error))?;
            worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        })
    }

    /// Each file that changes, with its old text and its new.
    pub fn changes(&self) -> impl Iterator<Item = (&Path, &str, &str)> {
        self.texts
            .iter()
            .filter(|(_, [old, new])| old != new)
            .map(|(path, [old, new])| (&**path, &**old, &**new))
    }

    /// Writes every change, or if one fails, puts back those before it.
    pub fn write(&self) -> Result<()> {
        for (written, (path, _, new)) in self.changes().enumerate() {
            if let Err(error) = files::replace(path, new) {
                let undone =
                    self.changes().take(written).map(|(path, old, _)| files::replace(path, old));
                let failures: Vec<_> = undone.filter_map(Result::err).collect();
                let error = if failures.is_empty() {
                    error.note("no file has been changed")
                } else {
                    error
                };
                return Err(failures
                    .into_iter()
                    .fold(error, |error, failure| error.note(failure.message)));
            }
        }
        Ok(())
    }

    fn of_workspace(workspace: &Workspace, folder: &Path, origin: &Origin) -> Result<Self> {
        let mut migration = Migration::default();
        for ours in [REGEX, LEXER] {
            // Values pass between the packages, so all of them switch or none does.
            let obstacle = |it: &Package| {
                Some(Remark { path: it.manifest.clone(), line: None, reason: it.obstacle(ours)? })
            };
            let obstacles: Vec<_> = workspace.packages.iter().filter_map(obstacle).collect();
            for package in workspace.packages.iter().filter(|_| obstacles.is_empty()) {
                migration.switch(package, ours, &workspace.root, folder, origin)?;
                if ours == REGEX {
                    migration.compile_patterns(package)?;
                }
            }
            migration.obstacles.extend(obstacles);
        }
        migration.left.sort_by(|a, b| (&a.path, a.line).cmp(&(&b.path, b.line)));
        Ok(migration)
    }

    fn switch(
        &mut self,
        package: &Package,
        ours: &str,
        root: &Path,
        folder: &Path,
        origin: &Origin,
    ) -> Result<()> {
        let kept = package.regex_crate().filter(|_| ours == REGEX);
        let stays =
            |dependency: &&Dependency| kept.is_none_or(|kept| kept.key() == dependency.key());
        for dependency in package.replaced_by(ours).filter(|it| !it.is_ours()).filter(stays) {
            let switch = |manifest: &mut Manifest| Ok(manifest.switch(dependency, ours, origin));
            let is_inherited = self.edit_manifest(&package.manifest, switch)?;
            if !is_inherited {
                continue;
            } else if root != folder {
                let message = format!(
                    "`{}` is inherited from a workspace, whose other members may use it",
                    dependency.key()
                );
                return Err(Diagnostic::error(message).help(format!("migrate {}", root.display())));
            }
            self.edit_manifest(&root.join("Cargo.toml"), |manifest| {
                manifest.switch_in_workspace(dependency, ours, origin);
                Ok(())
            })?;
        }
        Ok(())
    }

    fn compile_patterns(&mut self, package: &Package) -> Result<()> {
        let Some(regex_crate) = package.regex_crate() else { return Ok(()) };
        let (home, left_before) = (regex_crate.identifier(), self.left.len());
        let (code, unparsed) = self.read(package)?;
        let mut edits = Edits::new(&code);
        let (compiled, left) =
            Program::new(&code, package, &home, &unparsed).compile_patterns(&mut edits);
        self.compiled += compiled;
        self.left.extend(left);

        // Removing one import may leave another with no use.
        let mut dropped_names = std::mem::take(&mut edits.dropped_names);
        let mut edited = edits.apply();
        loop {
            let code = self.record(edited)?;
            let mut edits = Edits::new(&code);
            Program::new(&code, package, &home, &unparsed)
                .remove_unused_imports(&dropped_names, &mut edits);
            if edits.is_empty() {
                break;
            }
            dropped_names.extend(edits.dropped_names.drain());
            edited = edits.apply();
        }

        // Someone who has switched by hand may know of a need for `dynamic` that cannot be seen.
        let needs_dynamic = self.left.len() > left_before;
        self.edit_manifest(&package.manifest, |manifest| {
            if needs_dynamic || compiled > 0 {
                manifest.set_dynamic(regex_crate.key(), needs_dynamic);
            }
            let mut others =
                package.replaced_by(REGEX).filter(|other| other.key() != regex_crate.key());
            others.try_for_each(|other| manifest.merge(other.key(), regex_crate.key()))
        })
    }

    /// The code of a package, and the text of any files that do not parse.
    fn read(&mut self, package: &Package) -> Result<(Code, String)> {
        let (mut code, mut unparsed) = (Code::default(), String::new());
        for path in package.sources()? {
            match self.text(&path).map(|text| (code.add(path.clone(), text), text)) {
                Ok((Ok(()), _)) => {}
                Ok((Err((line, why)), text)) => {
                    unparsed += text;
                    self.left.push(Remark {
                        path,
                        line: Some(line),
                        reason: format!("this does not parse: {why}"),
                    });
                }
                Err(error) => self.left.push(Remark { path, line: None, reason: error.message }),
            }
        }
        Ok((code, unparsed))
    }

    /// Keeps the new text of each file, and reads it again.
    fn record(&mut self, edited: Vec<(PathBuf, String)>) -> Result<Code> {
        let mut code = Code::default();
        for (path, text) in edited {
            if let Err((line, why)) = code.add(path.clone(), &text) {
                let message =
                    format!("after the edits, {}:{line} would not parse: {why}", path.display());
                return Err(Diagnostic::error(message)
                    .note("this is a fault in kleene, and nothing has been written"));
            }
            *self.text(&path)? = text;
        }
        Ok(code)
    }

    /// A file with the edits so far. It is read as it is, so that its line ends and any byte-order mark stay.
    fn text(&mut self, path: &Path) -> Result<&mut String> {
        let texts = match self.texts.entry(path.into()) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(unread) => {
                let text = fs::read_to_string(path)
                    .map_err(|error| files::failure("read", path, &error))?;
                unread.insert([text.clone(), text])
            }
        };
        Ok(&mut texts[1])
    }

    fn edit_manifest<T>(
        &mut self,
        path: &Path,
        edit: impl FnOnce(&mut Manifest) -> Result<T>,
    ) -> Result<T> {
        let text = self.text(path)?;
        let mut manifest = Manifest::parse(path, text)?;
        let (before, outcome) = (manifest.text(), edit(&mut manifest)?);
        // Writing a manifest out may tidy it, which is no reason to change it.
        if manifest.text() != before {
            *text = manifest.text();
        }
        Ok(outcome)
    }
}
