//! A graph as Graphviz would draw it, with only the attributes that tell what an automaton is.

use std::rc::Rc;

use crate::diagnostic::Span;
use crate::formats::blueprint::STEPS_PER_LABEL_BYTE;
use crate::syntax::programmer::class_bytes;

const KEPT: [&str; 12] = [
    "label",
    "xlabel",
    "taillabel",
    "headlabel",
    "texlbl",
    "shape",
    "style",
    "peripheries",
    "color",
    "width",
    "dir",
    "key",
];

#[derive(Clone, Default)]
pub(super) struct Attributes([Option<Rc<str>>; KEPT.len()]);

impl Attributes {
    pub fn set(&mut self, name: &str, value: &str) {
        if let Some(slot) = KEPT.iter().position(|kept| *kept == name) {
            self.0[slot] = Some(value.into());
        }
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.0[KEPT.iter().position(|kept| *kept == name)?].as_deref()
    }

    pub fn update(&mut self, newer: &Attributes) {
        for (old, new) in self.0.iter_mut().zip(&newer.0).filter(|(_, new)| new.is_some()) {
            old.clone_from(new);
        }
    }

    /// The length of all the values, which bounds the work of any question about a node.
    pub fn bytes(&self) -> usize {
        self.0.iter().flatten().map(|value| value.len()).sum()
    }

    fn is_one_of(&self, name: &str, values: &[&str]) -> bool {
        self.get(name)
            .is_some_and(|it| values.iter().any(|value| it.trim().eq_ignore_ascii_case(value)))
    }

    fn has_style(&self, style: &str) -> bool {
        self.get("style").is_some_and(|styles| styles.contains(style))
    }

    fn number(&self, name: &str) -> Option<f64> {
        self.get(name)?.trim().parse().ok()
    }

    pub fn is_invisible(&self) -> bool {
        self.has_style("invis")
    }

    /// Whether a node shows no text.
    pub fn is_speck(&self) -> bool {
        self.is_invisible()
            || self.is_one_of("shape", &["point"])
            || self.is_faint() && self.is_one_of("label", &[""])
    }

    /// Whether a node is drawn without the outline of a state.
    pub fn is_faint(&self) -> bool {
        self.is_invisible()
            || self.is_one_of("shape", &["point", "none", "plaintext", "plain"])
            || self.is_one_of("color", &["white", "transparent", "none", "#ffffff"])
            || [self.number("width"), self.number("peripheries")].contains(&Some(0.0))
    }

    pub fn is_double(&self) -> bool {
        let is_doubled = self.is_one_of("shape", &["doublecircle", "doubleoctagon"]);
        self.number("peripheries").map_or(is_doubled, |rings| rings >= 2.0)
            || self.has_style("accepting")
    }

    /// The style with which dot2tex has TikZ draw a start arrow.
    pub fn is_initial(&self) -> bool {
        self.has_style("initial")
    }

    /// The text beside an edge, wherever along it that stands.
    pub fn edge_label(&self) -> Option<&Rc<str>> {
        self.0[..5].iter().flatten().find(|label| !label.trim().is_empty())
    }
}

pub(super) struct Node {
    pub id: String,
    pub attributes: Attributes,
    /// Where it is first named.
    pub span: Span,
    /// Where it is listed under a default double circle, too late for that to apply.
    pub doubled_late: Option<Span>,
}

pub(super) struct Edge {
    pub from: usize,
    pub to: usize,
    pub attributes: Attributes,
    pub span: Span,
}

#[derive(Default)]
pub(super) struct Graph {
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    /// Where a statement first replaces the label of an edge, though it looks like one more edge.
    pub relabelled: Option<Span>,
    /// The offset of whatever follows the closing brace.
    pub end: usize,
}

impl Graph {
    /// The work of reading each node, and then each edge. An attribute is stored once, but is read
    /// again for everything that inherits it.
    pub fn costs(&self) -> impl Iterator<Item = usize> {
        let of_node = |node: &Node| {
            let ids = node.attributes.get("label").unwrap_or_default().matches(r"\N").count();
            ids.saturating_mul(node.id.len()).saturating_add(node.attributes.bytes())
        };
        let of_edge = |edge: &Edge| {
            let label = edge.attributes.edge_label().map_or("", |label| label);
            let looks = edge.attributes.bytes() + self.nodes[edge.from].attributes.bytes();
            let reading = label.len().saturating_mul(STEPS_PER_LABEL_BYTE);
            reading.saturating_add(looks).saturating_add(class_bytes(label))
        };
        self.nodes.iter().map(of_node).chain(self.edges.iter().map(of_edge))
    }
}
