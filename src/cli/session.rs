//! The process's standard streams, and the flags that every command shares.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use clap::{Args, ColorChoice};
use indicatif::ProgressBar;
use kleene_core::diagnostic::{Diagnostic, Result, Source, counted, grouped};
use kleene_core::limits::Limits;

use super::arguments;
use super::output_file::OutputFile;
use crate::diagram::draw::MAX_STATES;
use crate::formats::escape;
use crate::{files, report};

/// The name of standard input in diagnostics.
pub(super) const STDIN: &str = "<stdin>";

/// Shown on a terminal once work has gone on for long enough to report.
static PROGRESS: Mutex<Option<ProgressBar>> = Mutex::new(None);

#[derive(Args)]
#[command(next_help_heading = "General options")]
pub(super) struct Settings {
    /// Write to a file instead of standard output. A failure leaves the old file as it was
    #[arg(short, long, global = true, value_name = "FILE", display_order = 100)]
    output: Option<PathBuf>,
    /// The most states in a DFA [default: 2000000]
    #[arg(long, global = true, value_name = "N", value_parser = arguments::count, display_order = 100)]
    max_states: Option<usize>,
    /// The most memory for one automaton, or for undecided input [default: 1GiB]
    #[arg(long, global = true, value_name = "SIZE", value_parser = arguments::size, display_order = 100)]
    max_memory: Option<usize>,
    /// The most states in a drawing
    #[arg(long, global = true, value_name = "N", value_parser = arguments::count, default_value_t = MAX_STATES, display_order = 100)]
    max_draw: usize,
    /// When to colour diagnostics. `auto` honours NO_COLOR
    #[arg(long, global = true, value_name = "WHEN", default_value_t, display_order = 100)]
    color: ColorChoice,
}

pub(super) struct Session {
    pub limits: Limits,
    pub max_draw: usize,
    output: Option<PathBuf>,
    color: anstream::ColorChoice,
}

impl Session {
    pub fn new(settings: Settings) -> Self {
        let defaults = Limits::new();
        let limits = Limits {
            states: settings.max_states.unwrap_or(defaults.states),
            memory: settings.max_memory.unwrap_or(defaults.memory),
            progress: io::stderr().is_terminal().then_some(show_progress),
            ..defaults
        };
        let color = match settings.color {
            ColorChoice::Auto => anstream::ColorChoice::Auto,
            ColorChoice::Always => anstream::ColorChoice::Always,
            ColorChoice::Never => anstream::ColorChoice::Never,
        };
        Session {
            limits,
            max_draw: settings.max_draw,
            output: settings.output.filter(|path| path != Path::new("-")),
            color,
        }
    }

    /// The file named by `-o`.
    pub fn output(&self) -> Option<&Path> {
        self.output.as_deref()
    }

    /// The extension of that file, in lower case.
    pub fn output_extension(&self) -> Option<String> {
        Some(self.output()?.extension()?.to_str()?.to_lowercase())
    }

    /// Opens standard output, or the file named by `-o`, for a result that comes in pieces.
    pub fn open_output(&self) -> Result<Output<'_>> {
        let sink = match self.output() {
            Some(path) => Sink::File(
                OutputFile::open(path).map_err(|error| files::failure("write", path, &error))?,
            ),
            None => Sink::Stdout(io::stdout().lock()),
        };
        let buffer = BufWriter::with_capacity(Output::CAPACITY, sink);
        Ok(Output { buffer, path: self.output(), is_closed: false })
    }

    /// Writes a command's whole result.
    pub fn write(&self, text: &str) -> Result<()> {
        self.write_bytes(text.as_bytes())
    }

    pub fn write_bytes(&self, bytes: &[u8]) -> Result<()> {
        let mut output = self.open_output()?;
        output.write(bytes)?;
        output.finish()
    }

    /// A file gets a byte-order mark if it needs one, and standard output only if that `is_asked_for`.
    pub fn write_csv(&self, csv: String, is_asked_for: bool) -> Result<()> {
        self.write(&match self.output() {
            _ if is_asked_for => format!("\u{FEFF}{csv}"),
            Some(_) => escape::csv_file(csv),
            None => csv,
        })
    }

    pub fn write_json(&self, value: &impl serde::Serialize) -> Result<()> {
        let json =
            serde_json::to_string(value).map_err(|error| Diagnostic::error(error.to_string()))?;
        self.write(&(json + "\n"))
    }

    /// Prints what is no part of the result, and no warning either.
    pub fn say(&self, text: &str) {
        _ = writeln!(io::stderr(), "{text}");
    }

    /// Prints errors and warnings. If even that fails there is nobody left to tell.
    pub fn report(&self, diagnostics: &[Diagnostic]) {
        const MOST_SHOWN: usize = 200;
        clear_progress();
        let mut stderr = anstream::AutoStream::new(io::stderr().lock(), self.color);
        let has_errors = diagnostics.iter().any(Diagnostic::is_error);
        let crowded = has_errors && diagnostics.len() > MOST_SHOWN;
        let shown: Vec<_> =
            diagnostics.iter().filter(|it| it.is_error() || !crowded).take(MOST_SHOWN).collect();
        for diagnostic in &shown {
            _ = writeln!(stderr, "{}\n", report::coloured(diagnostic));
        }
        if shown.len() < diagnostics.len() {
            _ = writeln!(
                stderr,
                "{} not shown",
                counted(diagnostics.len() - shown.len(), "more problem")
            );
        }
    }

    /// A file that describes a language, or standard input for `-`.
    pub fn read_source(&self, path: &Path) -> Result<Source> {
        if path == Path::new("-") {
            files::read_source_from(Path::new(STDIN), io::stdin())
        } else {
            files::read_source(path)
        }
    }
}

/// A command's buffered result. If it is dropped before [`Output::finish`], a file keeps its old
/// contents, while a stream gets all that was written.
pub(super) struct Output<'a> {
    buffer: BufWriter<Sink>,
    path: Option<&'a Path>,
    is_closed: bool,
}

impl Output<'_> {
    const CAPACITY: usize = 64 << 10;

    #[inline]
    pub fn write(&mut self, piece: impl AsRef<[u8]>) -> Result<()> {
        self.attempt(|buffer| buffer.write_all(piece.as_ref()))
    }

    /// What `write!` and `writeln!` call.
    pub fn write_fmt(&mut self, piece: std::fmt::Arguments) -> Result<()> {
        self.attempt(|buffer| buffer.write_fmt(piece))
    }

    /// Hands on what has been written, as a command must before it waits for more input.
    pub fn flush(&mut self) -> Result<()> {
        self.attempt(BufWriter::flush)
    }

    /// Whether the reader has gone, as `head` does. That is no error, and later writes are dropped.
    pub fn is_closed(&self) -> bool {
        self.is_closed
    }

    pub fn finish(mut self) -> Result<()> {
        self.flush()?;
        match self.buffer.into_parts().0 {
            Sink::File(file) => file.commit().map_err(|error| write_failure(self.path, &error)),
            Sink::Stdout(_) => Ok(()),
        }
    }

    #[inline]
    fn attempt(&mut self, act: impl FnOnce(&mut BufWriter<Sink>) -> io::Result<()>) -> Result<()> {
        if self.is_closed() {
            return Ok(());
        }
        match act(&mut self.buffer) {
            Ok(()) => {}
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => self.is_closed = true,
            Err(error) => return Err(write_failure(self.path, &error)),
        }
        Ok(())
    }
}

fn write_failure(path: Option<&Path>, error: &io::Error) -> Diagnostic {
    files::failure("write", path.unwrap_or(Path::new("to standard output")), error)
}

enum Sink {
    Stdout(io::StdoutLock<'static>),
    File(OutputFile),
}

impl Write for Sink {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        clear_progress();
        match self {
            Sink::Stdout(stdout) => stdout.write(bytes),
            Sink::File(output) => output.file.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        clear_progress();
        match self {
            Sink::Stdout(stdout) => stdout.flush(),
            Sink::File(output) => output.file.flush(),
        }
    }
}

fn show_progress(states: usize) {
    let mut progress = PROGRESS.lock().unwrap_or_else(PoisonError::into_inner);
    progress
        .get_or_insert_with(ProgressBar::new_spinner)
        .set_message(format!("{} states", grouped(states)));
}

fn clear_progress() {
    if let Some(bar) = PROGRESS.lock().unwrap_or_else(PoisonError::into_inner).take() {
        bar.finish_and_clear();
    }
}
