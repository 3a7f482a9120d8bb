//! The pieces of TeX: commands, words, and groups in brackets.

use kleene_core::diagnostic::{Diagnostic, Result, Source, Span, printable, shortened};

use crate::formats::notes::lines;

/// The characters of `text` that no backslash escapes, and that no braces enclose, with their offsets.
pub(super) fn outside_braces(text: &str) -> impl Iterator<Item = (usize, char)> {
    let (mut depth, mut is_escaped) = (0usize, false);
    text.char_indices().filter(move |&(_, c)| {
        let was_outside = depth == 0;
        match c {
            _ if std::mem::take(&mut is_escaped) => return false,
            '\\' => is_escaped = true,
            '{' => depth += 1,
            '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        was_outside
    })
}

/// The source with blanks in place of its comments.
pub(super) fn uncommented(source: &Source) -> Source {
    source.without(lines(source.text()).filter_map(|(span, line)| {
        let mut is_escaped = false;
        let percent = line.find(|c| {
            let is_comment = c == '%' && !is_escaped;
            is_escaped = c == '\\' && !is_escaped;
            is_comment
        })?;
        Some(Span::new(span.end - line.len() + percent, span.end))
    }))
}

pub(super) struct Scanner<'a> {
    pub source: &'a Source,
    rest: &'a str,
    end: usize,
}

impl<'a> Scanner<'a> {
    pub fn new(source: &'a Source, span: Span) -> Self {
        Scanner { source, rest: source.slice(span).trim_start(), end: span.end }
    }

    /// A scanner of its own for the next `count` characters.
    pub fn ahead(&self, count: usize) -> Self {
        let length = self.rest.chars().take(count).map(char::len_utf8).sum::<usize>();
        Scanner::new(self.source, Span::new(self.offset(), self.offset() + length))
    }

    pub fn offset(&self) -> usize {
        self.end - self.rest.len()
    }

    /// From `start` to here, or to the end of that line.
    pub fn span_from(&self, start: usize) -> Span {
        let passed = &self.source.text()[start..self.offset()];
        Span::new(start, start + passed.lines().next().unwrap_or_default().trim_end().len())
    }

    pub fn is_finished(&self) -> bool {
        self.rest.is_empty()
    }

    fn advance(&mut self, length: usize) -> &'a str {
        let (passed, rest) = self.rest.split_at(length);
        self.rest = rest.trim_start();
        passed
    }

    /// Passes over a sign or a word, if it is next.
    pub fn take(&mut self, piece: &str) -> bool {
        let is_letter = |c: char| c.is_ascii_alphabetic();
        let is_next = (self.rest.strip_prefix(piece))
            .is_some_and(|after| !piece.ends_with(is_letter) || !after.starts_with(is_letter));
        is_next.then(|| self.advance(piece.len())).is_some()
    }

    /// The name of the next command, after passing over it and everything before it.
    pub fn skip_to_command(&mut self) -> Option<&'a str> {
        self.advance(self.rest.find('\\')?);
        self.command()
    }

    /// The name of a command, if one is next.
    pub fn command(&mut self) -> Option<&'a str> {
        let name = self.rest.strip_prefix('\\')?;
        let length = name.bytes().take_while(u8::is_ascii_alphabetic).count();
        Some(&self.advance(1 + length)[1..])
    }

    /// What is between `open` and its closing bracket, if `open` is next.
    pub fn group(&mut self, open: char) -> Result<Option<&'a str>> {
        let Some(inside) = self.rest.strip_prefix(open) else { return Ok(None) };
        let close = match open {
            '[' => ']',
            '(' => ')',
            _ => '}',
        };
        // Only round brackets nest without braces, as in `($(p)+(1,0)$)`.
        let mut depth = 1;
        let closes = |&(_, c): &(usize, char)| {
            depth += i64::from(c == '(' && open == '(') - i64::from(c == close);
            depth == 0
        };
        let here = Span::new(self.offset(), self.offset() + 1);
        let unclosed = || self.source.error(here, format!("this `{open}` is never closed"));
        let (length, _) = outside_braces(inside).find(closes).ok_or_else(unclosed)?;
        self.advance(length + 2);
        Ok(Some(&inside[..length]))
    }

    pub fn required_group(&mut self, open: char) -> Result<&'a str> {
        self.group(open)?.ok_or_else(|| self.unexpected(&format!("`{open}`")))
    }

    pub fn unexpected(&self, wanted: &str) -> Diagnostic {
        let is_word = |c: char| c.is_alphanumeric() || c == '\\';
        let first = self.rest.chars().next().map_or(0, char::len_utf8);
        let length = self.rest.find(|c| !is_word(c)).unwrap_or(self.rest.len()).max(first);
        let found = match &self.rest[..length] {
            "" => "the picture ends".into(),
            found => format!("found `{}`", printable(&shortened(found))),
        };
        let span = Span::new(self.offset(), self.offset() + length);
        refusal(self.source, span, &format!("expected {wanted}, but {found}"))
    }
}

pub(super) fn refusal(source: &Source, span: Span, reason: &str) -> Diagnostic {
    source.error(span, format!("this TikZ picture cannot be read: {reason}")).note(
        "only `\\node[state] (p) {…};` and arrows between such nodes are followed, with no loops, and \
         no macros that draw or take arguments",
    )
}
