//! Writing a file so that a failure leaves the old one whole.

use std::fs::{self, File, Metadata};
use std::io::{self, BufRead, BufReader, Cursor, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

use kleene_core::diagnostic::Result;

use super::destination::{Destination, folder_of};
use super::failure;

/// Gives `path` these contents. A file that already has them is not touched, nor is its folder.
pub(crate) fn replace(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    let contents = contents.as_ref();
    let write = || match Destination::of(path)? {
        Destination::Stream(mut stream) => stream.write_all(contents),
        Destination::File(target) => install(&target, &mut Cursor::new(contents)),
    };
    write().map_err(|error| failure("write", path, &error))
}

/// Gives an ordinary file new contents, unless it has them. It keeps its owner, permissions and other names.
pub(crate) fn install(target: &Path, contents: &mut (impl Read + Seek)) -> io::Result<()> {
    let length = contents.seek(SeekFrom::End(0))?;
    contents.rewind()?;
    if holds(target, length, &mut *contents) {
        return Ok(());
    }
    let Some(mut old) = open_existing(target)? else {
        let (mut new, name) = create_temporary(folder_of(target), false)?;
        fill(&mut new, contents)?;
        return fs::rename(&name.0, target);
    };
    if let Ok((mut new, name)) = create_temporary(folder_of(target), true)
        && imitate(&new, &old.metadata()?).is_ok()
    {
        fill(&mut new, contents)?;
        // A rename fails on a file that is mounted by itself, as in a container.
        if fs::rename(&name.0, target).is_ok() {
            return Ok(());
        }
    }
    overwrite(&mut old, contents, length)
}

fn fill(new: &mut File, contents: &mut (impl Read + Seek)) -> io::Result<()> {
    contents.rewind()?;
    io::copy(contents, new)?;
    new.sync_all()
}

/// The name of a temporary file. Dropping this removes the name.
pub(crate) struct TemporaryName(PathBuf);

impl Drop for TemporaryName {
    fn drop(&mut self) {
        _ = fs::remove_file(&self.0);
    }
}

/// The superuser could write to a read-only file, so the permissions are checked as well.
pub(crate) fn open_existing(path: &Path) -> io::Result<Option<File>> {
    match fs::metadata(path) {
        Ok(found) if found.permissions().readonly() => Err(io::Error::other("it is read-only")),
        Ok(_) => File::options().write(true).open(path).map(Some),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        Err(error) => Err(error),
    }
}

pub(crate) fn create_temporary(
    folder: &Path,
    is_private: bool,
) -> io::Result<(File, TemporaryName)> {
    static CREATED: AtomicUsize = AtomicUsize::new(0);
    let mut options = File::options();
    options.read(true).write(true).create_new(true);
    if is_private {
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    }
    loop {
        let number = CREATED.fetch_add(1, Ordering::Relaxed);
        let path = folder.join(format!(".kleene-{}-{number}.tmp", std::process::id()));
        match options.open(&path) {
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {}
            opened => return Ok((opened?, TemporaryName(path))),
        }
    }
}

/// Makes `new` able to take the place of `old`.
fn imitate(new: &File, old: &Metadata) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        if old.nlink() > 1 {
            return Err(io::Error::other("its other names would keep the old contents"));
        }
        let fresh = new.metadata()?;
        if (fresh.uid(), fresh.gid()) != (old.uid(), old.gid()) {
            fchown(new, Some(old.uid()), Some(old.gid()))?;
        }
    }
    new.set_permissions(old.permissions())
}

/// Copies `new` into `old`. The part past the old end goes first, so a full disk spoils nothing.
fn overwrite(old: &mut File, new: &mut (impl Read + Seek), length: u64) -> io::Result<()> {
    let shared = old.metadata()?.len().min(length);
    let mut copy = |old: &mut File, from: u64, to: u64| {
        old.seek(SeekFrom::Start(from))?;
        new.seek(SeekFrom::Start(from))?;
        io::copy(&mut new.take(to - from), old)
    };
    if shared < length {
        copy(old, shared, length).inspect_err(|_| drop(old.set_len(shared)))?;
    }
    copy(old, 0, shared)?;
    old.set_len(length)?;
    old.sync_all()
}

/// Whether the file at `path` is exactly the `length` bytes of `contents`.
fn holds(path: &Path, length: u64, mut contents: impl Read) -> bool {
    let mut compare = || {
        let (mut file, mut piece) = (BufReader::new(File::open(path)?), Vec::new());
        loop {
            let old = file.fill_buf()?;
            piece.resize(old.len(), 0);
            contents.read_exact(&mut piece)?;
            if old.is_empty() || old != piece {
                return Ok::<_, io::Error>(old.is_empty());
            }
            file.consume(piece.len());
        }
    };
    fs::metadata(path).is_ok_and(|old| old.len() == length) && compare().unwrap_or(false)
}
