//! `migrate`: moves a crate to `kleene-regex` and `kleene-lexer`.

use std::path::{Path, PathBuf};
use std::process::Command;

use clap::Args;
use kleene_core::diagnostic::{Diagnostic, Result, counted, printable};
use similar::TextDiff;

use super::session::Session;
use super::{Answer, Outcome};
use crate::files;
use crate::migrate::{Migration, Origin, Remark};

/// Move a crate from regex, lazy-regex or logos, and have its patterns compiled
///
/// It switches the dependency, and puts regex! in place of each Regex::new whose pattern is known. It prints
/// a diff, and then says why each of the other calls is left.
#[derive(Args)]
#[command(after_help = "Example:\n  kleene migrate --write")]
pub(super) struct Migrate {
    /// The folder of a crate or a workspace
    #[arg(default_value = ".")]
    folder: PathBuf,
    /// Change the files, in place of printing a diff
    #[arg(long)]
    write: bool,
    /// Write even if git has changes that are not committed
    #[arg(long, requires = "write")]
    allow_dirty: bool,
    /// Take kleene-regex from this repository [default: from crates.io]
    #[arg(long, value_name = "URL", conflicts_with = "path")]
    git: Option<String>,
    /// Take kleene-regex from this folder, and kleene-lexer from beside it
    #[arg(long, value_name = "DIR")]
    path: Option<PathBuf>,
}

impl Migrate {
    pub fn run(self, session: &Session) -> Outcome {
        let folder = absolute(&self.folder)?;
        let migration = Migration::plan(&folder, &self.origin()?)?;
        let name = |path: &Path| path.strip_prefix(&folder).unwrap_or(path).display().to_string();
        if !self.write {
            let diff = |(path, old, new): (&Path, &str, &str)| {
                let [a, b] = ["a", "b"].map(|side| format!("{side}/{}", name(path)));
                TextDiff::from_lines(old, new).unified_diff().header(&a, &b).to_string()
            };
            session.write(&migration.changes().map(diff).collect::<String>())?;
        } else if self.allow_dirty || migration.changes().next().is_none() {
            migration.write()?;
        } else {
            check_committed(&folder, &migration).and_then(|()| migration.write())?;
        }

        let shown = |Remark { path, line, reason }: &Remark| {
            let (path, line) = (
                self.folder.join(name(path)),
                line.map_or(String::new(), |line| format!(":{line}")),
            );
            printable(&format!(
                "{}{line}: {reason}",
                path.strip_prefix(".").unwrap_or(&path).display()
            ))
        };
        let remarks = migration.obstacles.iter().chain(&migration.left).map(shown);
        session.say(&remarks.chain(self.summary(&migration)).collect::<Vec<_>>().join("\n"));
        Ok(Answer::from(migration.obstacles.is_empty()))
    }

    fn origin(&self) -> Result<Origin> {
        let Some(path) = &self.path else {
            return Ok(self.git.clone().map_or(Origin::Registry, Origin::Git));
        };
        let folder = absolute(path)?;
        if !files::read_source(&folder.join("Cargo.toml"))?
            .text()
            .contains("name = \"kleene-regex\"")
        {
            let error = Diagnostic::error(format!(
                "the package in {} is not `kleene-regex`",
                path.display()
            ));
            return Err(error.help("it is in `drop-in/regex` of kleene's repository"));
        }
        Ok(Origin::Path { folder, is_relative: path.is_relative() })
    }

    fn summary(&self, migration: &Migration) -> Vec<String> {
        let (files, left) = (migration.changes().count(), migration.left.len());
        let [patterns, changed] = [counted(migration.compiled, "pattern"), counted(files, "file")];
        let done = match (files, self.write) {
            (0, _) => "There is nothing to change.".into(),
            (_, true) => format!("Changed {changed}, which compiles {patterns}."),
            (_, false) => {
                format!("With --write, this changes {changed}, which compiles {patterns}.")
            }
        };
        let rest = (left > 0).then(|| {
            format!("The feature `dynamic` is on for the {} above.", counted(left, "place"))
        });
        [done].into_iter().chain(rest).collect()
    }
}

fn absolute(path: &Path) -> Result<PathBuf> {
    path.canonicalize().map_err(|error| files::failure("read", path, &error))
}

/// Refuses unless git could undo the migration, and nothing else with it. Outside git, there is nothing to check.
fn check_committed(folder: &Path, migration: &Migration) -> Result<()> {
    let status = |untracked: &str, paths: Vec<&Path>| {
        let mut git = Command::new("git");
        git.current_dir(folder)
            .args(["--literal-pathspecs", "status", "--short", untracked, "--"])
            .args(paths);
        git.output()
            .map_or(String::new(), |output| String::from_utf8_lossy(&output.stdout).into_owned())
    };
    let changing = migration.changes().map(|(path, ..)| path).collect();
    let listed =
        [status("--untracked-files=no", vec![folder]), status("--untracked-files=all", changing)];
    match listed.iter().find_map(|status| status.lines().next()?.get(3..)) {
        Some(file) => Err(Diagnostic::error(format!("{file} has changes that are not committed"))
            .help("commit or stash them, or give `--allow-dirty`")),
        None => Ok(()),
    }
}
