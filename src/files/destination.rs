//! What an output path leads to, once its links are followed.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

pub(crate) enum Destination {
    /// A descriptor, a device or a pipe, already open. A rename would destroy it, or the file
    /// behind it.
    Stream(File),
    /// An ordinary file, which need not exist yet. Its path is not a link.
    File(PathBuf),
}

impl Destination {
    /// Links are followed one at a time. `fs::canonicalize` fails on a dangling one, and goes
    /// straight through `/dev/stdout` to the log that the shell is appending to.
    pub fn of(path: &Path) -> io::Result<Destination> {
        const MOST_LINKS: usize = 40;
        let mut path = path.to_owned();
        for _ in 0..MOST_LINKS {
            #[cfg(unix)]
            if let Some(descriptor) = descriptor(&path) {
                return descriptor.map(Destination::Stream);
            }
            match fs::symlink_metadata(&path) {
                Ok(found) if found.is_symlink() => {
                    path = folder_of(&path).join(fs::read_link(&path)?);
                }
                Ok(found) if !found.is_file() => {
                    return File::options().write(true).open(&path).map(Destination::Stream);
                }
                _ => return Ok(Destination::File(path)),
            }
        }
        Err(io::Error::other("its links go round in a circle"))
    }
}

pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."))
}

/// Opens `path` if it names a file descriptor.
#[cfg(unix)]
fn descriptor(path: &Path) -> Option<io::Result<File>> {
    use std::os::fd::AsFd;

    let number: u32 = path.file_name()?.to_str()?.parse().ok()?;
    let folder = fs::canonicalize(folder_of(path)).ok()?;
    let is_ours = folder == Path::new("/dev/fd")
        || fs::canonicalize("/proc/self").is_ok_and(|process| folder.starts_with(process));
    if !folder.ends_with("fd") || !(is_ours || folder.starts_with("/proc")) {
        return None;
    }
    // A duplicate shares its position with the shell. Opening the path again would not.
    Some(match number {
        1 if is_ours => io::stdout().as_fd().try_clone_to_owned().map(File::from),
        2 if is_ours => io::stderr().as_fd().try_clone_to_owned().map(File::from),
        _ if fs::symlink_metadata(path).is_ok_and(|link| link.permissions().readonly()) => {
            Err(io::Error::other("it is open only for reading"))
        }
        _ => File::options().append(true).open(path),
    })
}
