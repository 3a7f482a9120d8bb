//! Reads the pictures of TikZ's `automata` library.
//!
//! TeX is a programming language, and this follows only the part that people draw automata with:
//! `\node`, `\path`, `\draw`, scopes, styles, and simple macros in labels. Any other command could add
//! an arrow, and any key that is not in `keys.rs` could turn or mark one, so a picture that has either is refused.

mod keys;
mod macros;
mod parse;
mod scan;
mod style;
mod text;

use kleene_core::diagnostic::Span;
use parse::Parser;
use scan::uncommented;

use super::attempt::{Attempts, Page};
use super::drawing::{self, Dialect};
use super::notes::{is_fence, lines};

const BEGIN: &str = r"\begin{tikzpicture}";
const END: &str = r"\end{tikzpicture}";

const DIALECT: Dialect = Dialect {
    start: r"give it the option `initial`: `\node[state, initial] (q0) {$q_0$};`",
    accepting: "give it the option `accepting`",
    signs: &["state", "initial", "accepting", "double", "loop", r"\draw [black] ("],
    ours: ">={Stealth[round]}, initial text=, double distance=1.5pt,",
};

pub(super) fn attempts(page: Page) -> Attempts {
    if ![BEGIN, r"\node"].iter().any(|sign| page.source.text().contains(sign)) {
        return Ok(Vec::new());
    }
    let page = Page { source: &uncommented(page.source), ..page };
    let (mut parser, mut end) = (Parser::new(page.source, page.budget), 0);
    let attempt = |picture: Span| {
        parser.read_settings(Span::new(std::mem::replace(&mut end, picture.end), picture.start))?;
        Ok(drawing::attempt(page, picture, parser.read_picture(picture), &DIALECT))
    };
    page.gather(pictures(page.source.text()).into_iter().map(attempt))
}

/// Each picture, or the commands of each that was copied without its environment.
fn pictures(text: &str) -> Vec<Span> {
    let opens_picture = |line: &str| {
        let word =
            line.strip_prefix('\\').and_then(|it| it.split(|c| !char::is_alphabetic(c)).next());
        matches!(word, Some("node" | "foreach" | "path" | "draw" | "tikz"))
    };
    let has_environments = text.contains(BEGIN);
    let next = |from: usize| {
        if has_environments {
            let start = from + text[from..].find(BEGIN)?;
            let end = text[start..].find(END).map_or(text.len(), |at| start + at + END.len());
            return Some(Span::new(start, end));
        }
        let mut rest = lines(&text[from..]);
        let (first, line) = rest.find(|(_, line)| opens_picture(line))?;
        let fence = rest.find(|(_, line)| is_fence(line));
        Some(Span::new(
            from + first.end - line.len(),
            fence.map_or(text.len(), |it| from + it.0.start),
        ))
    };
    std::iter::successors(next(0), |last| next(last.end)).collect()
}
