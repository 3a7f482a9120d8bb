//! What a drawing shows, whether Graphviz, TikZ or Mermaid would draw it, and the automaton in that.

mod read;

use std::rc::Rc;

pub(super) use read::{Advice, read};

use crate::diagnostic::Span;

#[derive(Default)]
pub(super) struct Drawing {
    pub nodes: Vec<Node>,
    /// The arrows that show, each pointing the way that its tip does.
    pub arrows: Vec<Arrow>,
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
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Tips {
    #[default]
    Forward,
    Back,
    Both,
}

impl Drawing {
    pub fn add(&mut self, arrow: Arrow, tips: Tips) {
        let Arrow { from, to, span, .. } = arrow;
        let label = arrow.label.filter(|label| !label.trim().is_empty());
        if tips != Tips::Forward {
            self.arrows.push(Arrow { from: to, to: from, label: label.clone(), span });
        }
        if tips != Tips::Back {
            self.arrows.push(Arrow { from, to, label, span });
        }
    }
}

/// The first line of `text` that has something on it.
pub(super) fn first_line(text: &str) -> &str {
    text.lines().map(str::trim).find(|line| !line.is_empty()).unwrap_or_default()
}
