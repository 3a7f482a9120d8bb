//! Finds the pattern files below a folder, and what Cargo should watch to notice a change in them.

use std::fs;
use std::path::{Path, PathBuf};

use kleene_core::diagnostic::Result;

use crate::files;

pub(super) struct Survey {
    /// The paths of the pattern files, relative to the folder. Links to folders are not followed.
    pub found: Vec<PathBuf>,
    pub watched: Vec<PathBuf>,
}

/// Cargo watches all that is below a folder, so one with `target/` in it would change in every build.
/// Such a folder is watched by its parts: the other folders, the pattern files, and the Rust files,
/// one of which must change before a new pattern file can be of use.
pub(super) fn survey(root: &Path) -> Result<Survey> {
    let builds = Builds::new();
    let (mut found, mut parts) = (Vec::new(), Vec::new());
    // The folders that have a build somewhere below them.
    let mut busy: Vec<PathBuf> = Vec::new();
    let mut pending = vec![PathBuf::new()];
    while let Some(relative) = pending.pop() {
        let folder = root.join(&relative);
        let failure = |error| files::failure("read", &folder, &error);
        if builds.is_below(&folder) {
            busy.push(relative.clone());
        }
        for entry in fs::read_dir(&folder).map_err(failure)? {
            let entry = entry.map_err(failure)?;
            let path = relative.join(entry.file_name());
            if builds.is_at(&entry.path()) {
                busy.extend(relative.ancestors().map(Path::to_owned));
            } else if entry.file_name().as_encoded_bytes().starts_with(b".") {
                // Editors keep their lock files and backups under such names.
            } else if entry.file_type().map_err(failure)?.is_dir() {
                parts.push(path.clone());
                pending.push(path);
            } else if has_extension(&path, "kleene") {
                parts.push(path.clone());
                found.push(path);
            } else if has_extension(&path, "rs") {
                parts.push(path);
            }
        }
    }
    let is_busy = |path: &Path| busy.iter().any(|folder| folder == path);
    parts.retain(|part| !is_busy(part) && part.parent().is_some_and(is_busy));
    parts.sort_unstable();
    let parts = parts.iter().map(|part| root.join(part));
    Ok(Survey { found, watched: if busy.is_empty() { vec![root.into()] } else { parts.collect() } })
}

fn has_extension(path: &Path, wanted: &str) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
}

/// Recognises the folders that Cargo builds in.
struct Builds {
    /// The one in use, which has no tag if someone else created it.
    current: Option<PathBuf>,
}

impl Builds {
    fn new() -> Self {
        // `OUT_DIR` is target/debug/build/package/out.
        let out_dir = std::env::var_os("OUT_DIR").and_then(|path| fs::canonicalize(path).ok());
        let target = |out_dir: PathBuf| {
            let build = out_dir.ancestors().find(|folder| folder.ends_with("build"))?;
            Some(build.parent()?.parent()?.to_owned())
        };
        Builds { current: out_dir.and_then(target) }
    }

    fn is_at(&self, path: &Path) -> bool {
        let is_current =
            |target: &PathBuf| fs::canonicalize(path).is_ok_and(|path| path == *target);
        path.join("CACHEDIR.TAG").exists() || self.current.as_ref().is_some_and(is_current)
    }

    fn is_below(&self, folder: &Path) -> bool {
        let both = self.current.as_ref().zip(fs::canonicalize(folder).ok());
        both.is_some_and(|(target, folder)| target.starts_with(folder))
    }
}
