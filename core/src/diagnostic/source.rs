//! Named texts, and places in them.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use codespan_reporting::files::SimpleFile;

use super::Diagnostic;

/// A range of bytes in a [`Source`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Span { start, end }
    }

    /// From the start of this span to the end of `last`.
    pub fn to(self, last: Span) -> Self {
        Span::new(self.start, last.end)
    }

    /// The empty span just after this one.
    pub fn after(self) -> Self {
        Span::new(self.end, self.end)
    }

    /// The span without its one-byte delimiters.
    pub fn inside(self) -> Self {
        Span::new(self.start + 1, self.end - 1)
    }

    pub fn range(self) -> Range<usize> {
        self.start..self.end
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Self {
        Span::new(range.start, range.end)
    }
}

/// A file or an argument, as the user wrote it. Cloning shares the text.
#[derive(Clone)]
pub struct Source {
    pub file: Arc<SimpleFile<String, String>>,
    /// What readers see, if parts of the file are hidden from them. Diagnostics show the file.
    masked: Option<Arc<String>>,
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Source { file: Arc::new(SimpleFile::new(name.into(), text.into())), masked: None }
    }

    /// The same file with blanks in place of some spans, so that every place stays where it is.
    pub fn without(&self, hidden: impl IntoIterator<Item = Span>) -> Source {
        let mut text = self.text().to_owned();
        for span in hidden {
            let blank = |byte: u8| if byte == b'\n' { '\n' } else { ' ' };
            let blanks: String = text[span.range()].bytes().map(blank).collect();
            text.replace_range(span.range(), &blanks);
        }
        Source { file: self.file.clone(), masked: Some(Arc::new(text)) }
    }

    /// The same file with one blank line in place of all before `span`, and nothing after it.
    pub fn only(&self, span: Span) -> Source {
        let mut text = " ".repeat(span.start.saturating_sub(1));
        text.extend([if span.start > 0 { "\n" } else { "" }, self.slice(span)]);
        Source { file: self.file.clone(), masked: Some(Arc::new(text)) }
    }

    pub fn name(&self) -> &str {
        self.file.name()
    }

    pub fn text(&self) -> &str {
        self.masked.as_deref().unwrap_or(self.file.source())
    }

    /// The text with nothing hidden, as diagnostics show it.
    pub fn whole_text(&self) -> &str {
        self.file.source()
    }

    pub fn slice(&self, span: Span) -> &str {
        &self.text()[span.range()]
    }

    /// The span of everything but the white space at either end.
    pub fn trimmed(&self) -> Span {
        self.trim(Span::new(0, self.text().len()))
    }

    pub fn trim(&self, span: Span) -> Span {
        let start = span.end - self.slice(span).trim_start().len();
        Span::new(start, start + self.slice(span).trim().len())
    }

    pub fn place(&self, span: Span) -> Place {
        Place { source: self.clone(), span }
    }

    pub fn error(&self, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(message).at(self, span)
    }

    pub fn warning(&self, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic::warning(message).at(self, span)
    }
}

impl fmt::Debug for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// A span together with its source.
#[derive(Clone, Debug)]
pub struct Place {
    pub source: Source,
    pub span: Span,
}

impl Place {
    pub fn text(&self) -> &str {
        self.source.slice(self.span)
    }

    pub fn error(&self, message: impl Into<String>) -> Diagnostic {
        self.source.error(self.span, message)
    }

    pub fn warning(&self, message: impl Into<String>) -> Diagnostic {
        self.source.warning(self.span, message)
    }
}
