//! The file that `-o` names.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

#[cfg(unix)]
use nix::sys::signal::{SigSet, SigmaskHow};

use crate::files::destination::{Destination, folder_of};
use crate::files::output::{create_temporary, install, open_existing};

/// A file being written in pieces. An ordinary file changes only on [`OutputFile::commit`]. A
/// descriptor, device or pipe is written straight through.
pub(super) struct OutputFile {
    /// The stream, or a file that has no name, and so is gone however the process ends.
    pub file: File,
    /// The ordinary file that it stands in for.
    target: Option<PathBuf>,
}

impl OutputFile {
    pub fn open(path: &Path) -> io::Result<Self> {
        let target = match Destination::of(path)? {
            Destination::Stream(file) => return Ok(OutputFile { file, target: None }),
            Destination::File(target) => target,
        };
        let exists = open_existing(&target)?.is_some();
        let (file, _removed) = match create_temporary(folder_of(&target), true) {
            // The folder is read-only, but the file is not.
            Err(_) if exists => create_temporary(&std::env::temp_dir(), true)?,
            created => created?,
        };
        Ok(OutputFile { file, target: Some(target) })
    }

    /// Puts what was written in place of the old file. An interrupt waits until that is done, so that
    /// it leaves neither a temporary file nor half of the new contents.
    pub fn commit(mut self) -> io::Result<()> {
        let Some(target) = &self.target else { return Ok(()) };
        #[cfg(unix)]
        let usual_mask = SigSet::all().thread_swap_mask(SigmaskHow::SIG_BLOCK)?;
        let outcome = install(target, &mut self.file);
        #[cfg(unix)]
        usual_mask.thread_set_mask()?;
        outcome
    }
}
