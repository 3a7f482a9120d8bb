//! Remembers expansions between runs of rustc.
//!
//! After any edit, rustc expands every macro of the crate again, and macros are not optimised. So each result is
//! kept in a file beside this crate's own library, in the target folder. Whoever can write there could replace the
//! macros anyway. An entry starts with all that it depends on, and counts only if that is the same in full.

use std::hash::{DefaultHasher, Hasher};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::{env, fmt, fs, process};

use kleene_core::expansion::{Generated, Problem};

const FOLDER: &str = "kleene-expansions";
/// Ends each field of an entry. Neither source nor messages have control characters in them.
const END: char = '\u{1E}';
/// The last field, without which an entry has been cut short.
const LAST: &str = "end";

struct Cache {
    folder: PathBuf,
    /// Tells this build of the macros from any other.
    build: String,
}

/// What `compile` gives, which must depend on nothing but `input`. Errors are not remembered.
pub fn remembered<E>(
    input: &dyn fmt::Debug,
    compile: impl FnOnce() -> Result<Generated, E>,
) -> Result<Generated, E> {
    static CACHE: LazyLock<Option<Cache>> = LazyLock::new(Cache::open);
    let Some(Cache { folder, build }) = &*CACHE else { return compile() };
    let (input, mut hasher) = (format!("{input:?}"), DefaultHasher::new());
    hasher.write(input.as_bytes());
    // The name leaves out the build, so that a new one replaces the entries of the old.
    let path = folder.join(format!("{:016x}", hasher.finish()));
    let key = format!("{build}{END}{input}{END}");
    if let Some(known) =
        fs::read_to_string(&path).ok().and_then(|entry| decode(entry.strip_prefix(&key)?))
    {
        return Ok(known);
    }
    let generated = compile()?;
    // A full disk or a read-only folder costs only time.
    _ = store(&path, &(key + &encode(&generated)));
    Ok(generated)
}

impl Cache {
    /// Cargo tells rustc where the libraries are. With no such argument, as in an editor, there is no cache.
    fn open() -> Option<Cache> {
        let arguments = env::args_os().filter_map(|argument| argument.into_string().ok());
        let (mut home, mut builds) = (None, Vec::new());
        for argument in arguments {
            let Some(folder) = argument.trim_start_matches("-L").strip_prefix("dependency=") else {
                continue;
            };
            for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
                let name = entry.file_name().into_string().unwrap_or_default();
                if name.ends_with(env::consts::DLL_SUFFIX) && name.contains("kleene_macros-") {
                    let metadata = entry.metadata().ok()?;
                    builds.push(format!(
                        "{name} {} {:?}",
                        metadata.len(),
                        metadata.modified().ok()?
                    ));
                    home.get_or_insert_with(|| PathBuf::from(folder));
                }
            }
        }
        // Which of them is running is not known, so a change in any counts.
        builds.sort();
        Some(Cache { folder: private_folder(&home?)?, build: format!("{builds:?}") })
    }
}

/// Makes our folder in `home`, unless other users could write to it or put another in its place.
fn private_folder(home: &Path) -> Option<PathBuf> {
    let (folder, mut builder) = (home.join(FOLDER), fs::DirBuilder::new());
    builder.recursive(true);
    #[cfg(unix)]
    {
        use std::os::unix::fs::{DirBuilderExt, PermissionsExt};
        let has_none_of = |path: &Path, bits: u32| {
            path.symlink_metadata().is_ok_and(|it| it.permissions().mode() & bits == 0)
        };
        let is_private = has_none_of(&home.join("."), 0o002)
            && builder.mode(0o700).create(&folder).is_ok()
            && has_none_of(&folder, 0o022);
        is_private.then_some(folder)
    }
    #[cfg(not(unix))]
    builder.create(&folder).ok().map(|()| folder)
}

/// Another rustc sees the old entry or the whole of the new one.
fn store(path: &Path, entry: &str) -> io::Result<()> {
    let temporary = path.with_extension(process::id().to_string());
    let mut file = fs::File::create_new(&temporary)?;
    let stored = file.write_all(entry.as_bytes()).and_then(|()| fs::rename(&temporary, path));
    stored.inspect_err(|_| _ = fs::remove_file(&temporary))
}

fn encode(Generated { source, warnings, group_names }: &Generated) -> String {
    let names: String = group_names.iter().map(|names| names.join(",") + "\n").collect();
    let mut entry = format!("{source}{END}{names}{END}");
    for Problem { origin, message } in warnings {
        entry += &format!("{} {message}{END}", origin.map_or(String::new(), |it| it.to_string()));
    }
    entry + LAST
}

fn decode(entry: &str) -> Option<Generated> {
    // A power cut can leave zeros in place of part of a file.
    let fields: Vec<&str> = entry.split(END).collect();
    let ([source, names, warnings @ .., LAST], false) = (&fields[..], entry.contains('\0')) else {
        return None;
    };
    let warning = |field: &&str| {
        let (origin, message) = field.split_once(' ')?;
        Some(Problem { origin: origin.parse().ok(), message: message.into() })
    };
    Some(Generated {
        source: source.to_string(),
        warnings: warnings.iter().map(warning).collect::<Option<_>>()?,
        group_names: names
            .lines()
            .map(|line| line.split(',').map(String::from).collect())
            .collect(),
    })
}
