//! A macro's patterns as one source, and the way back from a place in that to a literal.

use super::{Origin, Problem};
use crate::diagnostic::{Diagnostic, Result, Setting, Source, Span, printable};
use crate::expr::{Encoding, Expr};
use crate::syntax::programmer;

/// The most characters that are shown on each side of the start of a fault.
const WINDOW: usize = 40;

pub(crate) struct Literals {
    pub source: Source,
    patterns: Vec<(Origin, Span)>,
    /// How this macro is told to match bytes.
    way_to_bytes: &'static str,
}

impl Literals {
    pub fn new(
        patterns: impl IntoIterator<Item = (Origin, String)>,
        way_to_bytes: &'static str,
    ) -> Self {
        let (mut text, mut spans) = (String::new(), Vec::new());
        for (origin, pattern) in patterns {
            spans.push((origin, Span::new(text.len(), text.len() + pattern.len())));
            text.extend([&pattern[..], "\n"]);
        }
        Literals { source: Source::new("<macro>", text), patterns: spans, way_to_bytes }
    }

    pub fn span(&self, index: usize) -> Span {
        self.patterns[index].1
    }

    pub fn whole(&self) -> Span {
        Span::new(0, self.source.text().len())
    }

    /// What the first pattern means.
    pub fn expr(&self, encoding: Encoding) -> Result<Expr> {
        programmer::expr(&self.source, self.span(0), encoding)
    }

    /// A macro can point only at a whole literal, so the message shows the place inside it.
    pub fn problem(&self, diagnostic: &Diagnostic) -> Problem {
        let fault = diagnostic.span().unwrap_or(self.whole());
        let holds =
            |(_, span): &&(Origin, Span)| span.start <= fault.start && fault.end <= span.end;
        let pattern = self.patterns.iter().find(holds);
        // Of the settings that advice can be about, a macro has only one.
        let diagnostic = diagnostic.clone().reworded(|setting, _| {
            (setting == Setting::Bytes)
                .then(|| format!("help: to match bytes, {}", self.way_to_bytes))
        });
        let mut lines: Vec<String> = diagnostic.parts().map(String::from).collect();
        let underlined = pattern.filter(|it| it.1 != fault).map(|it| self.underlined(it.1, fault));
        lines.splice(1..1, underlined);
        Problem { origin: pattern.map(|it| it.0), message: lines.join("\n") }
    }

    pub fn problems(&self, diagnostics: &[Diagnostic]) -> Vec<Problem> {
        diagnostics.iter().map(|diagnostic| self.problem(diagnostic)).collect()
    }

    /// The part of a pattern around a fault, and a line that marks it.
    fn underlined(&self, pattern: Span, fault: Span) -> String {
        let text = self.source.text();
        let before = text[pattern.start..fault.start].rsplit('\n').next().unwrap_or_default();
        let rest = text[fault.start..pattern.end].split('\n').next().unwrap_or_default();
        let skipped = before.chars().count().saturating_sub(WINDOW);
        let mut head = String::from(if skipped > 0 { "…" } else { "" });
        head += &printable(&before.chars().skip(skipped).collect::<String>());
        let tail: String = rest.chars().take(WINDOW).collect();
        let marked = printable(&tail[..tail.len().min(fault.range().len())]);
        let more = if tail.len() < rest.len() { "…" } else { "" };
        let [gap, width] = [&head, &marked].map(|it| it.chars().count());
        let marks = " ".repeat(gap) + &"^".repeat(width.max(1));
        format!("    {head}{}{more}\n    {marks}", printable(&tail))
    }
}
