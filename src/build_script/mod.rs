//! Compiling pattern files from `build.rs`.

mod folders;
mod ledger;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use kleene_core::codegen;
use kleene_core::diagnostic::{Diagnostic, Result};
use ledger::Ledger;

use crate::module::generate_with_statics;
use crate::pattern_file::PatternFile;
use crate::report::Error;
use crate::{Limits, files, report};

/// Compiles `.kleene` files to Rust from a build script.
///
/// ```no_run
/// // In the `main` of build.rs:
/// kleene::Build::new().file("calc.kleene").run();
/// ```
///
/// That writes `calc.rs` to `OUT_DIR`, with a `pub mod` for each item, ready for
/// `include!(concat!(env!("OUT_DIR"), "/calc.rs"));`. The file's `test` lines run in every build.
#[derive(Clone, Debug, Default)]
#[must_use = "nothing is compiled until `run` or `try_run` is called"]
pub struct Build {
    files: Vec<PathBuf>,
    dirs: Vec<PathBuf>,
    out_dir: Option<PathBuf>,
    limits: Limits,
    options: codegen::Options,
    regex_crate: Option<String>,
}

impl Build {
    /// A build with no files yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a file. `any/where/name.kleene` becomes `name.rs`.
    pub fn file(mut self, path: impl AsRef<Path>) -> Self {
        self.files.push(path.as_ref().into());
        self
    }

    /// Adds every `.kleene` file in a folder or below it. `sub/name.kleene` becomes `sub/name.rs`.
    /// Hidden files and Cargo's `target` folders are passed over.
    pub fn dir(mut self, path: impl AsRef<Path>) -> Self {
        self.dirs.push(path.as_ref().into());
        self
    }

    /// Adds vector code for x86-64, which needs a little `unsafe`, and `std` for searches.
    pub fn simd(mut self, enabled: bool) -> Self {
        self.options.simd = enabled;
        self
    }

    /// Makes each `regex` or `set` item a `pub static` of `kleene-regex`'s `&Regex` or `&RegexSet`, named in
    /// capitals. `name` is what your `Cargo.toml` calls that crate, such as `"regex"`.
    pub fn regex_crate(mut self, name: &str) -> Self {
        self.regex_crate = Some(name.into());
        self
    }

    /// Sets the limits on each automaton.
    pub fn limits(mut self, limits: Limits) -> Self {
        self.limits = limits;
        self
    }

    /// Writes to this folder instead of `OUT_DIR`.
    pub fn out_dir(mut self, path: impl AsRef<Path>) -> Self {
        self.out_dir = Some(path.as_ref().into());
        self
    }

    /// Compiles the files. On an error it prints the diagnostics and exits, which fails the build.
    pub fn run(&self) {
        if let Err(error) = self.try_run() {
            eprintln!("{error}");
            std::process::exit(1);
        }
    }

    /// Compiles the files, and tells Cargo what to watch and of any warnings. An output file is
    /// written only if it would change, and is removed once its pattern file has gone.
    ///
    /// # Errors
    ///
    /// Every error and failed test in every file. The output of such a file is left as it was.
    pub fn try_run(&self) -> Result<(), Error> {
        self.files.iter().for_each(|file| watch(file));
        let unset = || {
            Diagnostic::error("OUT_DIR is not set")
                .help("outside a build script, call `Build::out_dir`")
        };
        let out_dir = self
            .out_dir
            .clone()
            .or(std::env::var_os("OUT_DIR").map(PathBuf::from))
            .ok_or_else(unset)?;
        let mut ledger = Ledger::open(&out_dir);
        ledger.remove_stale()?;
        let mut diagnostics = Vec::new();
        for (output, input) in self.jobs()? {
            match self.compile(&input, &out_dir.join(&output)) {
                Ok(source) => ledger.record(&output, &input, &source),
                Err(error) => diagnostics.extend(error.diagnostics),
            }
        }
        diagnostics.extend(ledger.save().err());
        if diagnostics.is_empty() { Ok(()) } else { Err(Error { diagnostics }) }
    }

    /// Each output's relative path, and its input.
    fn jobs(&self) -> Result<BTreeMap<PathBuf, PathBuf>> {
        let name =
            |path: &PathBuf| (PathBuf::from(path.file_name().unwrap_or_default()), path.clone());
        let mut inputs: Vec<(PathBuf, PathBuf)> = self.files.iter().map(name).collect();
        for dir in &self.dirs {
            let folders::Survey { found, watched } =
                folders::survey(dir).inspect_err(|_| watch(dir))?;
            watched.iter().for_each(|path| watch(path));
            if found.is_empty() {
                watch(dir);
                return Err(Diagnostic::error(format!(
                    "there is no `.kleene` file in {}",
                    dir.display()
                )));
            }
            inputs.extend(found.into_iter().map(|relative| (relative.clone(), dir.join(relative))));
        }
        let mut jobs = BTreeMap::new();
        for (relative, input) in inputs {
            let output = relative.with_extension("rs");
            if let Some(other) =
                jobs.insert(output.clone(), input.clone()).filter(|other| *other != input)
            {
                let [other, input, output] =
                    [other, input, output].map(|path| path.display().to_string());
                return Err(Diagnostic::error(format!(
                    "{other} and {input} would both be written to {output}"
                )));
            }
        }
        if jobs.is_empty() {
            return Err(Diagnostic::error("there is nothing to compile")
                .help("call `Build::file` or `Build::dir`"));
        }
        Ok(jobs)
    }

    /// Writes one output, and returns its text.
    fn compile(&self, input: &Path, output: &Path) -> Result<String, Error> {
        let checked =
            PatternFile::read(&files::read_source(input)?, self.limits.0).check(|_, _, _| ())?;
        for warning in &checked.warnings {
            let text = report::plain(warning);
            text.trim_start_matches("warning: ")
                .lines()
                .for_each(|line| println!("cargo:warning={line}"));
        }
        let (origin, regex_crate) = (files::name_of(input), self.regex_crate.as_deref());
        let source = generate_with_statics(&origin, &checked.modules, self.options, regex_crate)?;
        if let Some(folder) = output.parent() {
            fs::create_dir_all(folder).map_err(|error| files::failure("create", folder, &error))?;
        }
        files::replace(output, &source)?;
        Ok(source)
    }
}

fn watch(path: &Path) {
    println!("cargo:rerun-if-changed={}", path.display());
}
