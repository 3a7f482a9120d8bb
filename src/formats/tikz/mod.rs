//! Reads the pictures of TikZ's `automata` library.
//!
//! TeX is a programming language, and this follows only the part that people draw automata with:
//! `\node`, `\path`, `\draw`, scopes, styles, and simple macros in labels. Any other command could add
//! an arrow, so a picture that has one is refused.

mod macros;
mod parse;
mod scan;
mod style;
mod text;

use super::attempt::{Attempt, Page};
use super::drawing::{self, Advice};
use crate::diagnostic::Span;
use parse::parse;
use scan::uncommented;

const BEGIN: &str = r"\begin{tikzpicture}";
const END: &str = r"\end{tikzpicture}";

const ADVICE: Advice = Advice {
    start: r"give it the option `initial`: `\node[state, initial] (q0) {$q_0$};`",
    accepting: "give it the option `accepting`",
};

pub(super) fn attempts(Page { source, budget, .. }: Page) -> Vec<Attempt> {
    if ![BEGIN, r"\node"].iter().any(|sign| source.text().contains(sign)) {
        return Vec::new();
    }
    let source = &uncommented(source);
    let Some(picture) = find(source.text()) else { return Vec::new() };
    let first_line = source.slice(picture).lines().next().unwrap_or_default().trim_end();
    let place = source.place(Span::new(picture.start, picture.start + first_line.len()));
    let outcome = parse(source, picture, budget)
        .and_then(|drawing| drawing::read(&drawing, &place, &ADVICE, budget));
    vec![Attempt::on_block(picture, outcome)]
}

/// The first picture, or the commands of one that were copied without their environment.
fn find(text: &str) -> Option<Span> {
    if let Some(start) = text.find(BEGIN) {
        let end = text[start..].find(END).map_or(text.len(), |at| start + at + END.len());
        return Some(Span::new(start, end));
    }
    let opens_picture = |line: &str| {
        let word =
            line.strip_prefix('\\').and_then(|it| it.split(|c| !char::is_alphabetic(c)).next());
        matches!(word, Some("node" | "foreach" | "path" | "draw" | "tikz"))
    };
    let (first, line) = super::notes::lines(text).find(|(_, line)| opens_picture(line))?;
    let start = first.end - line.len();
    Some(Span::new(start, text[start..].find("\n```").map_or(text.len(), |at| start + at)))
}
