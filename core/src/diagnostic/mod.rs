//! Errors and warnings as data. The command and the macros each have their own way to show them.

mod source;

use std::fmt;

pub use source::{Place, Source, Span};

pub type Result<T, E = Diagnostic> = std::result::Result<T, E>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Warning,
    Error,
}

/// What a piece of advice tells its reader to use. The advice is worded for the command and for pattern
/// files. A macro or the playground may have other words for the same setting, or lack it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    Alphabet,
    Bytes,
    Limits,
    /// Any other flag of the command.
    Flag,
    PatternFile,
    /// The slashes that make an operand programmer syntax.
    Slashes,
}

/// One problem: what is wrong, where, and what to do about it.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub severity: Severity,
    pub message: String,
    pub source: Option<Source>,
    /// The first label is the place of the problem; the others are related places.
    pub labels: Vec<(Span, String)>,
    pub notes: Vec<(Option<Setting>, String)>,
    /// Whether the work was stopped at a limit, rather than found to be wrong.
    pub is_limit: bool,
}

impl Diagnostic {
    pub fn error(message: impl Into<String>) -> Self {
        Diagnostic {
            severity: Severity::Error,
            message: message.into(),
            source: None,
            labels: Vec::new(),
            notes: Vec::new(),
            is_limit: false,
        }
    }

    pub fn warning(message: impl Into<String>) -> Self {
        Diagnostic { severity: Severity::Warning, ..Self::error(message) }
    }

    pub fn at(mut self, source: &Source, span: Span) -> Self {
        self.source = Some(source.clone());
        self.labels = vec![(span, String::new())];
        self
    }

    /// Writes `text` under the place of the problem.
    pub fn label(mut self, text: impl Into<String>) -> Self {
        if let Some((_, label)) = self.labels.first_mut() {
            *label = text.into();
        }
        self
    }

    /// Points at a related place in the same source.
    pub fn also(mut self, span: Span, text: impl Into<String>) -> Self {
        self.labels.push((span, text.into()));
        self
    }

    pub fn note(mut self, text: impl Into<String>) -> Self {
        self.notes.push((None, text.into()));
        self
    }

    pub fn help(self, text: impl fmt::Display) -> Self {
        self.note(format!("help: {text}"))
    }

    /// Says that the last note or help is about `setting`.
    pub fn about(mut self, setting: Setting) -> Self {
        if let Some((subject, _)) = self.notes.last_mut() {
            *subject = Some(setting);
        }
        self
    }

    /// Adds a "did you mean" if one of `known` is close to `misspelt`.
    pub fn suggest<'a>(self, misspelt: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        self.suggest_among(misspelt, &mut known.into_iter())
    }

    fn suggest_among(self, misspelt: &str, known: &mut dyn Iterator<Item = &str>) -> Self {
        const LONGEST_COMPARED: usize = 100;
        let lower = misspelt.to_lowercase();
        let nearest = known
            .filter(|name| name.len().max(lower.len()) <= LONGEST_COMPARED)
            .map(|name| (strsim::osa_distance(&lower, &name.to_lowercase()), name))
            .filter(|&(distance, _)| distance <= lower.len().div_ceil(3) && distance < lower.len())
            .min();
        match nearest {
            Some((_, name)) => self.help(format!("did you mean `{name}`?")),
            None => self,
        }
    }

    /// The same problem, where the work can go on without what failed.
    pub fn into_warning(self) -> Self {
        Diagnostic { severity: Severity::Warning, ..self }
    }

    pub fn place(&self) -> Option<Place> {
        Some(self.source.as_ref()?.place(self.labels.first()?.0))
    }

    /// Puts what `reword` gives in place of each note that is about a setting.
    pub fn reworded(mut self, reword: impl Fn(Setting, String) -> Option<String>) -> Self {
        let note = |(subject, text)| match subject {
            Some(setting) => Some((subject, reword(setting, text)?)),
            None => Some((None, text)),
        };
        self.notes = self.notes.into_iter().filter_map(note).collect();
        self
    }

    /// The place of the problem, if it has one.
    pub fn span(&self) -> Option<Span> {
        self.labels.first().map(|&(span, _)| span)
    }

    /// The message, and then each note.
    pub fn parts(&self) -> impl Iterator<Item = &str> {
        [&self.message[..]].into_iter().chain(self.notes.iter().map(|(_, text)| &text[..]))
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

/// `1234567` as `1,234,567`.
pub fn grouped(number: usize) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

/// `1 state`, `2 states`.
pub fn counted(number: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(number), if number == 1 { "" } else { "s" })
}

/// `a, b or c`, with the given last conjunction.
pub fn listed<S: AsRef<str>>(items: &[S], conjunction: &str) -> String {
    let items: Vec<_> = items.iter().map(S::as_ref).collect();
    match items.split_last() {
        Some((last, rest @ [_, ..])) => format!("{} {conjunction} {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// `text` with its control and invisible characters spelt out, so that it stays on one line.
pub fn printable(text: &str) -> String {
    spell_out(text, |c| {
        c.is_control()
            || matches!(c, '\u{AD}' | '\u{200B}' | '\u{2028}'..='\u{202E}' | '\u{2060}'..='\u{2069}')
    })
}

/// `text` with an escape in place of each hidden character.
pub fn spell_out(text: &str, is_hidden: impl Fn(char) -> bool) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        if is_hidden(c) { out.extend(c.escape_default()) } else { out.push(c) }
    }
    out
}

/// The start of `text`, cut to a length that fits in a message.
pub fn shortened(text: &str) -> String {
    const LONGEST: usize = 200;
    match text.char_indices().nth(LONGEST) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text.to_owned(),
    }
}
