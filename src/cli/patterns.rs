//! `check` and `rust`: compiling whole pattern files.

use std::path::Path;

use clap::Args;

use super::operand::pattern_file;
use super::session::Session;
use super::{Answer, Outcome};
use crate::diagnostic::{Diagnostic, counted, shortened};
use crate::files;
use crate::items::PatternFile;

/// Report every problem in a pattern file, and run its tests
#[derive(Args)]
#[command(after_help = "Example:\n  kleene check calc.kleene --deny-warnings")]
pub(super) struct Check {
    /// A pattern file, as rules.kleene or rules.kleene:name
    file: String,
    /// Fail if there is any warning
    #[arg(long)]
    deny_warnings: bool,
}

impl Check {
    pub fn run(self, session: &Session) -> Outcome {
        let (path, name) = pattern_file(&self.file).unwrap_or((Path::new(&self.file), None));
        let (file_name, bytes) = session.read(Some(path))?;
        let file =
            PatternFile::read(&files::decode(&file_name, &bytes)?, session.limits).only(name)?;
        let (items, tests) = (counted(file.items.len(), "item"), counted(file.tests.len(), "test"));
        let mut results = String::new();
        let checked = file.check(|item, test, passed| {
            let (result, verdict) = (
                if passed { "ok    " } else { "FAILED" },
                if test.accepts { "accepts" } else { "rejects" },
            );
            results += &format!("{result} {} {verdict} {:?}\n", item.name, shortened(&test.word));
        });
        if checked.is_err() && session.output().is_none() {
            session.write(&results)?;
        }
        let checked = checked?;
        session.report(&checked.warnings);
        let warnings = counted(checked.warnings.len(), "warning");
        if self.deny_warnings && !checked.warnings.is_empty() {
            return Err(Diagnostic::error(format!(
                "{file_name} has {warnings}, and `--deny-warnings` was given"
            ))
            .into());
        }
        session.write(&format!("{results}{file_name}: {items}, {tests} passed, {warnings}\n"))?;
        Ok(Answer::Yes)
    }
}
