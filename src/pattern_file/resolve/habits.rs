//! What a lexer rule may hold that means something else in flex, or in the `regex` crate.

use kleene_core::diagnostic::{Diagnostic, Source, Span};

use crate::syntax::file::flex;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Habit {
    /// `^` or `$` without `(?m)`.
    TextAnchor,
    NamedGroup,
    FlexQuotes,
}

impl Habit {
    pub const ALL: [Habit; 3] = [Habit::TextAnchor, Habit::NamedGroup, Habit::FlexQuotes];

    pub fn warning(self, source: &Source, span: Span) -> Diagnostic {
        let written = source.slice(span);
        let (message, help) = match self {
            Habit::TextAnchor => {
                let (edge, explicit) =
                    if written == "^" { ("start", r"\A") } else { ("end", r"\z") };
                (
                    format!("`{written}` is the {edge} of the whole input here, not of a line"),
                    format!("for a line, write `(?m){written}`; for the input, `{explicit}`"),
                )
            }
            Habit::NamedGroup => (
                format!("a lexer does not capture the group `{written}`"),
                format!(
                    "write `regex parts = /…(?<{written}>…)…/;`, use `parts` in the rule, and call `parts::captures` on the token's text"
                ),
            ),
            Habit::FlexQuotes => (
                "between slashes these quotes are characters to match, and quote nothing".into(),
                flex::unquoting(source, span),
            ),
        };
        source.warning(span, message).help(help)
    }
}
