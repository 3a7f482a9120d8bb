//! `check` and `rust`: compiling whole pattern files.

use std::path::Path;

use clap::Args;
use kleene_core::codegen;
use kleene_core::codegen::names;
use kleene_core::diagnostic::{Diagnostic, counted, printable};
use kleene_core::search::pattern::CompiledPattern;

use super::operand::{Operand, Purpose, pattern_file};
use super::session::Session;
use super::{Answer, Outcome};
use crate::files;
use crate::module::{Automaton, Module};
use crate::pattern_file::{PatternFile, Role};
use crate::report::Error;
use crate::stages::Definition;
use crate::stages::plain::plain_modules;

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
        let source = session.read_source(path)?;
        let file_name = printable(source.name());
        let file = PatternFile::read(&source, session.limits).only(name)?;
        let (items, tests) = (counted(file.items.len(), "item"), counted(file.tests.len(), "test"));
        let mut results = String::new();
        let checked = file.check(|item, test, passed| {
            let result = if passed { "ok    " } else { "FAILED" };
            results += &format!("{result} {} {test}\n", item.name);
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

/// Print Rust source that needs no dependency
#[derive(Args)]
#[command(after_help = "Examples:
  kleene rust calc.kleene -o src/calc.rs
  kleene rust calc.kleene -o src/calc.rs --check
  kleene rust '(0+1)*01' --plain
  kleene rust '/\\d+/' --name number --search
  kleene rust '/(?<key>\\w+)=(.*)/' --name setting --regex")]
#[command(mut_arg("regex", |bare| bare.long(None)))]
pub(super) struct Rust {
    #[command(flatten)]
    operand: Operand,
    /// The name of the module [default: the item's own, or else pattern]
    #[arg(long)]
    name: Option<String>,
    /// Add is_match, find and find_iter to each pattern
    #[arg(long)]
    search: bool,
    /// Add the regex crate's methods and groups to each pattern, which needs no slashes
    #[arg(long = "regex")]
    as_regex: bool,
    /// Add vector code for x86-64 and ARM, with the safe code as its fallback
    #[arg(long)]
    simd: bool,
    /// Write only accepts, as a person would: an enum of the states, and one match
    #[arg(long, conflicts_with_all = ["search", "as_regex", "simd"])]
    plain: bool,
    /// Write nothing, and exit with 1 if the file named by -o is not up to date
    #[arg(long)]
    check: bool,
}

impl Rust {
    pub fn run(mut self, session: &Session) -> Outcome {
        check_extension(session)?;
        // Everywhere else `--regex` is the long form of `-E`. It is here too, wherever that can be meant.
        let Operand { text, reading } = &mut self.operand;
        let is_slashed = text.len() > 1 && text.starts_with('/') && text.ends_with('/');
        let is_file = pattern_file(text).is_some_and(|(path, _)| path.is_file())
            || Path::new(text).is_file() && reading.is_file(text);
        reading.regex |= self.as_regex && !is_file && (self.search || !is_slashed);
        if let Some(objection) = self.name.as_deref().and_then(names::objection) {
            return Err(Diagnostic::error(objection).into());
        }
        let source =
            if self.plain { self.plain_source(session)? } else { self.tuned_source(session)? };
        if !self.check {
            session.write(&source)?;
            return Ok(Answer::Yes);
        }
        let path =
            session.output().ok_or_else(|| Diagnostic::error("`--check` needs `-o FILE`"))?;
        // Git may have checked the file out with CRLF.
        let is_current = files::read_source(path).is_ok_and(|old| old.text() == source);
        if !is_current {
            let stale = Diagnostic::error(format!("{} is not up to date", path.display()));
            session.report(&[stale.help("run the same command without `--check`")]);
        }
        Ok(is_current.into())
    }

    fn tuned_source(&self, session: &Session) -> Result<String, Error> {
        let (origin, mut modules) = self.modules(session)?;
        self.check_name_has_one_item(modules.len())?;
        if let Some(name) = &self.name {
            modules[0].name.clone_from(name);
        }
        let options = codegen::Options { simd: self.simd, ..Default::default() };
        Ok(crate::module::generate(&origin, &modules, options)?)
    }

    fn plain_source(&self, session: &Session) -> Result<String, Error> {
        let hint =
            |error: Diagnostic| error.help("leave out `--plain`, for code that is made for speed");
        let Some(file) = self.pattern_file(session)? else {
            let language = self.operand.load(session, Purpose::Strings)?;
            return Ok(language
                .plain_rust(self.name.as_deref().unwrap_or("pattern"))
                .map_err(hint)?);
        };
        let file = file.valid()?;
        let modules = plain_modules(&file, self.name.as_deref()).map_err(hint)?;
        self.check_name_has_one_item(modules.len())?;
        session.report(&file.check(|_, _, _| ())?.warnings);
        Ok(modules.join("\n"))
    }

    fn check_name_has_one_item(&self, items: usize) -> Result<(), Diagnostic> {
        if self.name.is_some() && items != 1 {
            let error = Diagnostic::error("`--name` needs exactly one item");
            return Err(error.help("choose one, as in `rules.kleene:name`"));
        }
        Ok(())
    }

    /// The operand with only the item that it names, if it is a pattern file.
    fn pattern_file(&self, session: &Session) -> Result<Option<PatternFile>, Error> {
        let Operand { text, reading } = &self.operand;
        let Some((path, item)) = pattern_file(text).filter(|_| reading.is_file(text)) else {
            return Ok(None);
        };
        let source = files::read_source(path)?;
        PatternFile::read_as(&source, session.limits, reading.encoding()).only(item).map(Some)
    }

    /// Where the code comes from, and its modules.
    fn modules(&self, session: &Session) -> Result<(String, Vec<Module>), Error> {
        let Operand { text, reading } = &self.operand;
        let role = match (self.search, self.as_regex) {
            (true, _) => Role::Search,
            (_, true) => Role::Regex,
            _ => Role::Pattern,
        };
        if let Some(mut file) = self.pattern_file(session)? {
            let origin = files::name_of(Path::new(file.source.name()));
            file.promote_patterns(role);
            let checked = file.check(|_, _, _| ())?;
            session.report(&checked.warnings);
            return Ok((origin, checked.modules));
        }
        let language = self
            .operand
            .load(session, if self.search { Purpose::Searching } else { Purpose::Strings })?;
        let automaton = Automaton::Pattern(Box::new(match &language.definition {
            Definition::Automaton(nfa) if role != Role::Regex => {
                CompiledPattern::of_nfa(nfa, role.preference())?
            }
            _ => CompiledPattern::of_expr(language.ordered_expr()?, role.preference())?,
        }));
        let origin = if reading.is_file(text) {
            files::name_of(Path::new(text))
        } else {
            "its command line".into()
        };
        Ok((origin, vec![Module { name: "pattern".into(), doc: Vec::new(), automaton }]))
    }
}

/// Refuses to write Rust to a file that is named for another language. Any unknown name will do.
fn check_extension(session: &Session) -> Result<(), Diagnostic> {
    const OTHER_LANGUAGES: &str =
        "c h cc cpp cxx hh hpp cs d go hs java js mjs ts kt ml php py rb swift zig l kleene";
    match session.output_extension() {
        Some(extension) if OTHER_LANGUAGES.split(' ').any(|other| other == extension) => {
            Err(Diagnostic::error(format!("this command writes Rust, not a `.{extension}` file"))
                .help("name the file with `.rs`; for another language, `kleene table --format json` gives the DFA"))
        }
        _ => Ok(()),
    }
}
