//! `grade`: a folder of submissions against a key.

use std::fs;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use kleene_core::diagnostic::{Diagnostic, Result, Source};
use serde::Serialize;

use super::operand::{Purpose, Reading, without_part};
use super::session::Session;
use super::{Outcome, arguments};
use crate::course::form::Form;
use crate::course::grade::{Gradebook, Mark, Verdict};
use crate::diagram::draw::{Caller, Drawing, Medium};
use crate::formats::Choice;
use crate::stages::{Definition, Language};
use crate::view::Stage;
use crate::{files, report};

/// Check many submissions against a key
///
/// Each file gets a verdict: correct, wrong, wrong-form or unreadable. The exit status is 0 only if
/// all are correct.
#[derive(Args)]
#[command(after_help = "Examples:
  kleene grade '(0+1)*01' submissions
  kleene grade key.jff submissions --require complete -o marks.csv
  kleene grade key.tex:2 submissions --part 2 -o report.html")]
pub(super) struct Grade {
    /// The language that was asked for
    #[arg(value_parser = arguments::text)]
    key: String,
    /// Files, and folders to search. Hidden files in a folder are passed over
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// The form that an answer must have. Give several with commas
    #[arg(long, value_enum, value_name = "FORM", value_delimiter = ',')]
    require: Vec<Form>,
    /// Which automaton to take from each file, counting from 1, where files hold several
    #[arg(long, value_name = "N")]
    part: Option<NonZeroUsize>,
    /// [default: by the extension of the output file, or else text]
    #[arg(long, value_enum)]
    format: Option<Sheet>,
    /// Start CSV with a byte-order mark for Excel [default: only in a file with more than ASCII]
    #[arg(long)]
    bom: bool,
    #[command(flatten)]
    reading: Reading,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Sheet {
    /// A line for each file, and the wrong answers that are equal
    Text,
    /// For a spreadsheet
    Csv,
    /// A list of {file, verdict, witness, accepted_by, problems}
    Json,
    /// A page with a drawing of each submission
    Html,
}

#[derive(Serialize)]
struct Record<'a> {
    file: &'a str,
    verdict: &'a str,
    witness: Option<&'a str>,
    accepted_by: Option<&'a str>,
    problems: &'a [String],
}

impl Grade {
    pub fn run(self, session: &Session) -> Outcome {
        let sheet = self.format.unwrap_or(match session.output_extension().as_deref() {
            Some("csv") => Sheet::Csv,
            Some("json") => Sheet::Json,
            Some("html" | "htm") => Sheet::Html,
            _ => Sheet::Text,
        });
        let is_file = self.reading.is_file(&self.key);
        let key = self.reading.fetch(session, &self.key, is_file, Purpose::Strings)?.by_content();
        let advice = Some("choose one for every file, as in `--part 2`".into());
        let choice = Choice { format: self.reading.from, part: self.part, advice };
        let options = self.reading.options(session, Purpose::Strings);
        let mut book = Gradebook::new(&key.read_alone(session)?, &self.require, choice, options)?;
        let own = [Some(Path::new(without_part(&self.key).0)), session.output()];
        let own = Vec::from_iter(
            own.into_iter().flatten().filter_map(|path| fs::canonicalize(path).ok()),
        );
        for path in self.paths.iter().flat_map(|root| submissions(root, &own)) {
            let language = book.grade(path.display().to_string(), read(session, &path));
            if let Some((language, mark)) =
                language.zip(book.marks.last_mut()).filter(|_| sheet == Sheet::Html)
            {
                mark.picture =
                    Some(draw(session, &language).map_err(|error| report::brief(&error)));
            }
        }
        if book.marks.is_empty() {
            return Err(Diagnostic::error(format!(
                "there is no file to grade in {}",
                self.paths[0].display()
            ))
            .into());
        }
        match sheet {
            Sheet::Text => session.write(&book.to_text()?)?,
            Sheet::Csv => session.write_csv(book.to_csv()?, self.bom)?,
            Sheet::Json => session.write_json(&Vec::from_iter(book.marks.iter().map(record)))?,
            Sheet::Html => session.write(&book.to_html())?,
        }
        Ok(book.marks.iter().all(|mark| mark.verdict == Verdict::Correct).into())
    }
}

fn record(mark: &Mark) -> Record<'_> {
    let (witness, accepted_by) = (mark.witness(), mark.accepted_by());
    Record {
        file: &mark.file,
        verdict: mark.verdict.name(),
        witness,
        accepted_by,
        problems: &mark.problems,
    }
}

/// The files at or below `root`, in order, other than the key and the report, which are `own`. A
/// folder that cannot be listed, or has nothing in it, stands for itself and gets a verdict.
fn submissions(root: &Path, own: &[PathBuf]) -> Vec<PathBuf> {
    const CLUTTER: [&str; 3] = ["__MACOSX", "Thumbs.db", "desktop.ini"];
    let is_submission = |path: &PathBuf| {
        let name = files::name_of(path);
        let is_own = || {
            own.iter().any(|it| {
                it.ends_with(&name) && fs::canonicalize(path).is_ok_and(|path| path == *it)
            })
        };
        !name.starts_with('.') && !CLUTTER.contains(&&name[..]) && !is_own()
    };
    let (mut found, mut pending) = (Vec::new(), vec![root.to_owned()]);
    while let Some(path) = pending.pop() {
        // A link to a folder may lead back to where it is.
        let entries = fs::read_dir(&path).ok().filter(|_| path == root || !path.is_symlink());
        let mut inside = Vec::from_iter(
            entries.into_iter().flatten().flatten().map(|entry| entry.path()).filter(is_submission),
        );
        if inside.is_empty() && !(path == root && fs::read_dir(root).is_ok()) {
            found.push(path);
        }
        inside.sort_by(|a, b| b.cmp(a));
        pending.extend(inside);
    }
    found
}

/// Opening a pipe or a device could wait for ever.
fn read(session: &Session, path: &Path) -> Result<Source> {
    let refusal = match fs::metadata(path) {
        Ok(found) if found.is_dir() && path.is_symlink() => {
            "this is a link to a folder, which is not followed"
        }
        Ok(found) if found.is_dir() => {
            fs::read_dir(path).map_err(|error| files::failure("read", path, &error))?;
            "this folder has no submission in it"
        }
        Ok(found) if !found.is_file() => "this is a pipe or a device, not a file",
        _ => return session.read_source(path),
    };
    Err(Diagnostic::error(refusal))
}

/// An automaton as it was given, and an expression as its minimal DFA.
fn draw(session: &Session, language: &Language) -> Result<String> {
    let is_given = matches!(language.definition, Definition::Automaton(_));
    let view = language.view(if is_given { Stage::Nfa } else { Stage::Min }, None)?;
    let drawing = Drawing::new(Medium::Svg, Caller::Command("grade"));
    Drawing { max_states: session.max_draw, ..drawing }.view(&view, &mut Vec::new())
}
