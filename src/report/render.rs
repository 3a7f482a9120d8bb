//! Diagnostics as text, by way of `codespan-reporting`.

use std::ops::Range;

use codespan_reporting::diagnostic::{self as codespan, Label};
use codespan_reporting::files::{self, Files};
use codespan_reporting::term;
use kleene_core::diagnostic::{Diagnostic, Severity, Source, Span, spell_out};

/// A line longer than this many bytes is shown as a window around the problem.
const LONGEST_LINE: usize = 300;
/// The characters shown on each side of a problem in such a line.
const WINDOW: usize = 40;

/// Whether a terminal could take `c` for a command.
fn is_command(c: char) -> bool {
    c.is_control() && !matches!(c, '\n' | '\t')
}

/// `text` as a terminal can safely be given it.
fn inert(text: &str) -> String {
    spell_out(text, is_command)
}

pub(crate) fn plain(problem: &Diagnostic) -> String {
    let (excerpt, report) = prepare(problem);
    match term::emit_into_string(&term::Config::default(), &excerpt, &report) {
        Ok(text) => text.trim_end().to_owned(),
        Err(_) => problem.message.clone(),
    }
}

/// The message on one line, after the number of the line that it is about.
pub(crate) fn brief(problem: &Diagnostic) -> String {
    let place = problem.source.as_ref().zip(problem.labels.first());
    match place.and_then(|(source, (span, _))| source.file.line_index((), span.start).ok()) {
        Some(line) => {
            format!("line {}: {}", line + 1, kleene_core::diagnostic::printable(&problem.message))
        }
        None => kleene_core::diagnostic::printable(&problem.message),
    }
}

/// The text of [`plain`], with ANSI colours.
#[cfg(feature = "cli")]
pub(crate) fn coloured(problem: &Diagnostic) -> String {
    let (excerpt, report) = prepare(problem);
    let mut out = term::termcolor::Ansi::new(Vec::new());
    match term::emit_to_write_style(&mut out, &term::Config::default(), &excerpt, &report) {
        Ok(()) => String::from_utf8_lossy(&out.into_inner()).trim_end().to_owned(),
        Err(_) => problem.message.clone(),
    }
}

fn prepare(problem: &Diagnostic) -> (Excerpt, codespan::Diagnostic<()>) {
    let source = problem.source.clone().unwrap_or_else(|| Source::new("", ""));
    let name = inert(source.name());
    let mut labels = problem.labels.clone();
    let mut excerpt = Excerpt { source, name, lines_before: 0, column: None };
    let too_long = |at| excerpt.line_around(at).len() > LONGEST_LINE;
    let is_too_long = labels.iter().any(|(span, _)| too_long(span.start) || too_long(span.end));
    if is_too_long || excerpt.has_commands(&labels) {
        labels.truncate(1);
        (excerpt, labels[0].0) = excerpt.window(labels[0].0);
    }
    let labels = labels.into_iter().enumerate().map(|(index, (span, text))| {
        let style = if index == 0 { Label::primary } else { Label::secondary };
        style((), span.range()).with_message(inert(&text))
    });
    let report = match problem.severity {
        Severity::Error => codespan::Diagnostic::error(),
        Severity::Warning => codespan::Diagnostic::warning(),
    };
    let notes: Vec<_> = problem.notes.iter().map(|(_, note)| inert(note)).collect();
    let report = report.with_message(inert(&problem.message)).with_notes(notes);
    (excerpt, report.with_labels(labels.collect()))
}

/// Part of a source, which reports the line and column numbers of the whole.
struct Excerpt {
    source: Source,
    name: String,
    lines_before: usize,
    /// The column of the problem in the whole, if its line is not shown as it was written.
    column: Option<usize>,
}

impl Excerpt {
    fn line_around(&self, offset: usize) -> Range<usize> {
        self.line_index((), offset).and_then(|line| self.line_range((), line)).unwrap_or_default()
    }

    /// Whether a line from the first label to the last has a terminal's command in it.
    fn has_commands(&self, labels: &[(Span, String)]) -> bool {
        let start = labels.iter().map(|(span, _)| self.line_around(span.start).start).min();
        let end = labels.iter().map(|(span, _)| self.line_around(span.end).end).max();
        let lines = &self.source.whole_text()[start.unwrap_or(0)..end.unwrap_or(0)];
        lines.lines().any(|line| line.contains(is_command))
    }

    /// The few characters around the start of `span`, and where the span lies in them.
    fn window(&self, span: Span) -> (Excerpt, Span) {
        let (text, line) = (self.source.whole_text(), self.line_around(span.start));
        let head = &text[line.start..span.start];
        let tail = text[span.start..line.end].trim_end_matches(['\r', '\n']);
        let skipped = head.chars().count().saturating_sub(WINDOW);
        let before: String = head.chars().skip(skipped).collect();
        let mut shown = inert(&before);
        if skipped > 0 {
            shown.insert(0, '…');
        }
        let start = shown.len();
        let after: String = tail.chars().take(WINDOW).collect();
        let marked = inert(after.get(..span.range().len()).unwrap_or(&after));
        let inside = Span::new(start, start + marked.len());
        shown += &inert(&after);
        if after.len() < tail.len() {
            shown.push('…');
        }
        let excerpt = Excerpt {
            source: Source::new("", shown),
            name: self.name.clone(),
            lines_before: self.line_index((), span.start).unwrap_or_default(),
            column: Some(head.chars().count() + 1),
        };
        (excerpt, inside)
    }
}

impl<'a> Files<'a> for Excerpt {
    type FileId = ();
    type Name = &'a str;
    type Source = &'a str;

    fn name(&'a self, (): ()) -> Result<&'a str, files::Error> {
        Ok(&self.name)
    }

    fn source(&'a self, (): ()) -> Result<&'a str, files::Error> {
        Ok(self.source.whole_text())
    }

    fn line_index(&'a self, (): (), offset: usize) -> Result<usize, files::Error> {
        self.source.file.line_index((), offset)
    }

    fn line_range(&'a self, (): (), line: usize) -> Result<Range<usize>, files::Error> {
        self.source.file.line_range((), line)
    }

    fn line_number(&'a self, (): (), line: usize) -> Result<usize, files::Error> {
        Ok(self.lines_before + line + 1)
    }

    fn column_number(&'a self, (): (), line: usize, offset: usize) -> Result<usize, files::Error> {
        self.column.map_or_else(|| self.source.file.column_number((), line, offset), Ok)
    }
}
