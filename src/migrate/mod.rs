//! Works out the edits that move a workspace from `regex`, lazy-regex and logos to our crates.
//!
//! For each package, `calls` finds what makes a pattern at run time, and learns its text from `constants`,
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
use workspace::{LEXER, Package, REGEX, Workspace};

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
        for dependency in package.replaced_by(ours).filter(|dependency| !dependency.is_ours()) {
            let kept = package
                .regex_crate()
                .filter(|kept| ours == REGEX && kept.key() != dependency.key());
            if kept.is_some()
                || !self.edit_manifest(&package.manifest, |it| {
                    Ok(it.switch(dependency, ours, origin))
                })?
            {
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
        let mut code = Code::default();
        for path in package.sources()? {
            let failure = match self.text(&path) {
                Ok(text) => code
                    .add(path.clone(), text)
                    .err()
                    .map(|(line, why)| (Some(line), format!("this does not parse: {why}"))),
                Err(error) => Some((None, error.message)),
            };
            self.left.extend(failure.map(|(line, reason)| Remark { path, line, reason }));
        }
        let mut edits = Edits::new(&code);
        let is_all_known = self.left.len() == left_before;
        let (compiled, left) =
            Program::new(&code, package, &home, is_all_known).compile_patterns(&mut edits);
        self.compiled += compiled;
        self.left.extend(left);

        // Removing one import may leave another with no use.
        let dropped_names = std::mem::take(&mut edits.dropped_names);
        let mut edited = edits.apply();
        loop {
            let mut code = Code::default();
            for (path, text) in edited {
                code.add(path.clone(), &text).map_err(|(line, why)| {
                    let error = Diagnostic::error(format!(
                        "the edits to {} would not parse, at line {line}: {why}",
                        path.display()
                    ));
                    error.note("this is a fault in kleene, and nothing has been written")
                })?;
                self.texts.entry(path).and_modify(|[_, new]| *new = text);
            }
            let mut edits = Edits::new(&code);
            Program::new(&code, package, &home, is_all_known)
                .remove_unused_imports(&dropped_names, &mut edits);
            if edits.is_empty() {
                break;
            }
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
