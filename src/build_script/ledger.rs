//! The record, kept beside the outputs, of which file each came from.
//!
//! An output is stale when its input has gone, not when this `Build` no longer makes it: a script may
//! run several into one folder. It is removed only while it is still exactly what was written.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Component, Path, PathBuf};

use kleene_core::diagnostic::Result;
use kleene_core::syntax::quoted::{quote, unescape};

use crate::files;

const NAME: &str = ".kleene-outputs";

/// Every path is relative to `folder`, so that a project can be moved.
pub(super) struct Ledger<'a> {
    folder: &'a Path,
    entries: BTreeMap<String, Entry>,
}

struct Entry {
    input: String,
    checksum: u64,
}

impl<'a> Ledger<'a> {
    /// A line that cannot be read is forgotten, which at worst leaves a file in place.
    pub fn open(folder: &'a Path) -> Self {
        let entry = |line: &str| {
            let [output, input, checksum] = *line.split('\t').collect::<Vec<_>>() else {
                return None;
            };
            let path = |quoted: &str| unescape(quoted.strip_prefix('"')?.strip_suffix('"')?).ok();
            Some((path(output)?, Entry { input: path(input)?, checksum: checksum.parse().ok()? }))
        };
        let text = fs::read_to_string(folder.join(NAME)).unwrap_or_default();
        Ledger { folder, entries: text.lines().filter_map(entry).collect() }
    }

    pub fn remove_stale(&mut self) -> Result<()> {
        for (output, entry) in std::mem::take(&mut self.entries) {
            if self.folder.join(&entry.input).try_exists().unwrap_or(true) {
                self.entries.insert(output, entry);
                continue;
            }
            let is_inside =
                Path::new(&output).components().all(|it| matches!(it, Component::Normal(_)));
            let path = self.folder.join(output);
            if is_inside && fs::read(&path).is_ok_and(|bytes| checksum(&bytes) == entry.checksum) {
                fs::remove_file(&path).map_err(|error| files::failure("remove", &path, &error))?;
            }
        }
        Ok(())
    }

    pub fn record(&mut self, output: &Path, input: &Path, contents: &str) {
        let input = route(self.folder, input).and_then(|path| Some(path.to_str()?.to_owned()));
        if let Some((output, input)) = output.to_str().zip(input) {
            let checksum = checksum(contents.as_bytes());
            self.entries.insert(output.into(), Entry { input, checksum });
        }
    }

    pub fn save(&self) -> Result<()> {
        let path = self.folder.join(NAME);
        if self.entries.is_empty() && !path.exists() {
            return Ok(());
        }
        let line = |(output, entry): (&String, &Entry)| {
            format!("{}\t{}\t{}\n", quote(output), quote(&entry.input), entry.checksum)
        };
        files::replace(&path, self.entries.iter().map(line).collect::<String>())
    }
}

/// The path from a folder to a file. If the file is a link, that is the link and not its target.
fn route(from: &Path, file: &Path) -> Option<PathBuf> {
    let from = fs::canonicalize(from).ok()?;
    let to =
        fs::canonicalize(std::path::absolute(file).ok()?.parent()?).ok()?.join(file.file_name()?);
    let shared = from.components().zip(to.components()).take_while(|(a, b)| a == b).count();
    let up = from.components().skip(shared).map(|_| Component::ParentDir);
    Some(up.chain(to.components().skip(shared)).collect())
}

/// FNV-1a. The standard library's hashers may change from one release to the next.
fn checksum(bytes: &[u8]) -> u64 {
    let step = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3);
    bytes.iter().fold(0xCBF2_9CE4_8422_2325, step)
}
