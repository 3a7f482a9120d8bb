//! What a drawing shows, whether Graphviz, TikZ or Mermaid would draw it, and the automaton in that.

mod read;

use std::rc::Rc;

use kleene_core::diagnostic::{Diagnostic, Result, Source, Span, printable, shortened};
pub(super) use read::{Dialect, attempt};

#[derive(Default)]
pub(super) struct Drawing {
    pub nodes: Vec<Node>,
    /// The arrows that show, each pointing the way that its tip does.
    pub arrows: Vec<Arrow>,
    /// Where the source does not draw what it seems to, and how.
    pub surprises: Vec<(Span, &'static str)>,
}

#[derive(Default)]
pub(super) struct Node {
    pub id: String,
    /// The first line of the text in it.
    pub text: String,
    /// The text beside it.
    pub caption: String,
    /// Whether it is drawn without the outline of a state.
    pub is_faint: bool,
    /// Whether it shows no text, and hardly anything else.
    pub is_speck: bool,
    pub is_double: bool,
    /// Whether it has a start arrow that is part of its style.
    pub is_initial: bool,
    /// Its colours, shape and so on, by which an author may have meant to mark it.
    pub style: String,
    /// A key of its own that we do not know, which could mark it.
    pub unknown_key: Option<String>,
    /// Where it is first named.
    pub span: Span,
}

pub(super) struct Arrow {
    pub from: usize,
    pub to: usize,
    /// Many arrows may inherit one label.
    pub label: Option<Rc<str>>,
    pub span: Span,
}

/// The ends of a line that have an arrow's tip.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Tips {
    pub at_tail: bool,
    pub at_head: bool,
}

impl Tips {
    pub const FORWARD: Tips = Tips { at_tail: false, at_head: true };
}

impl Drawing {
    /// Adds an arrow for each tip. A line with none needs none if it is a loop, or comes from a speck.
    pub fn add(&mut self, arrow: Arrow, tips: Tips, source: &Source) -> Result<()> {
        let Arrow { from, to, span, .. } = arrow;
        let label = arrow.label.filter(|label| !label.trim().is_empty());
        if !tips.at_tail && !tips.at_head && from != to && !self.nodes[from].is_speck {
            return Err(source.error(span, "this line has no arrow, so it has no direction"));
        }
        if tips.at_tail {
            self.arrows.push(Arrow { from: to, to: from, label: label.clone(), span });
        }
        if tips.at_head || !tips.at_tail {
            self.arrows.push(Arrow { from, to, label, span });
        }
        Ok(())
    }
}

/// The error for a key that is not among those which only affect looks.
pub(super) fn unknown_key(source: &Source, span: Span, key: &str) -> Diagnostic {
    let key = printable(&shortened(key));
    let error = source.error(span, format!("`{key}` is not known, and could change the automaton"));
    error.help("if it only affects looks, take it out, or define it in this file")
}

/// The first line of `text` that has something on it.
pub(super) fn first_line(text: &str) -> &str {
    text.lines().map(str::trim).find(|line| !line.is_empty()).unwrap_or_default()
}
