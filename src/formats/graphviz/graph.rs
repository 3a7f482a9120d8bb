//! A graph as Graphviz would draw it, with only the attributes that tell what an automaton is.

use std::rc::Rc;

use kleene_core::diagnostic::{Span, shortened};
use kleene_core::syntax::programmer::class_bytes;

use crate::formats::blueprint::STEPS_PER_LABEL_BYTE;
use crate::formats::drawing::Tips;
use crate::formats::notes::vocabulary::is_among;

/// The attributes that can tell what an automaton is. The first five can hold an edge's label.
const KEPT: [&str; 16] = [
    "label",
    "xlabel",
    "taillabel",
    "headlabel",
    "texlbl",
    "shape",
    "style",
    "peripheries",
    "color",
    "fillcolor",
    "penwidth",
    "width",
    "dir",
    "arrowhead",
    "arrowtail",
    "key",
];

/// The other attributes of Graphviz and dot2tex that people give to nodes and edges. They only affect looks.
const COSMETIC: &str = "area arrowsize bgcolor class colorscheme comment constraint decorate distortion \
    edgehref edgetarget edgetooltip edgeURL exstyle fixedsize fontcolor fontname fontsize gradientangle group \
    head_lp headclip headhref headport headtarget headtooltip headURL height href id image imagepos imagescale \
    labelangle labeldistance labelfloat labelfontcolor labelfontname labelfontsize labelhref labeljust labelloc \
    labeltarget labeltooltip labelURL layer lblstyle len lhead lp ltail margin minlen nodesep nojustify ordering \
    orientation pin pos rank rankdir ranksep rects regular root samehead sametail samplepoints shapefile \
    showboxes sides size skew sortv splines tail_lp tailclip tailhref tailport tailtarget tailtooltip tailURL \
    target texmode tooltip topath URL vertices weight xlp z _draw_ _ldraw_ _hdraw_ _tdraw_ _hldraw_ _tldraw_";

#[derive(Clone, Default)]
pub(super) struct Attributes {
    kept: [Option<Rc<str>>; KEPT.len()],
    /// Graphviz passes over such an attribute, but its author meant something by it.
    pub unknown_key: Option<Rc<str>>,
}

impl Attributes {
    pub fn set(&mut self, name: &str, value: &str) {
        if let Some(slot) = KEPT.iter().position(|kept| *kept == name) {
            self.kept[slot] = Some(value.into());
        } else if !is_among(COSMETIC, name) {
            self.unknown_key = Some(shortened(name).into());
        }
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.kept[KEPT.iter().position(|kept| *kept == name)?].as_deref()
    }

    pub fn update(&mut self, newer: &Attributes) {
        for (old, new) in self.kept.iter_mut().zip(&newer.kept).filter(|(_, new)| new.is_some()) {
            old.clone_from(new);
        }
        self.unknown_key = newer.unknown_key.clone().or(self.unknown_key.take());
    }

    /// The length of all the values, which bounds the work of any question about a node.
    pub fn bytes(&self) -> usize {
        self.kept.iter().flatten().map(|value| value.len()).sum()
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

    pub fn hides_edge(&self) -> bool {
        self.is_invisible() || self.is_one_of("color", &["transparent", "invis", "none"])
    }

    pub fn tips(&self) -> Tips {
        let shows = |tip: &str| !self.is_one_of(tip, &["none"]);
        Tips {
            at_tail: self.is_one_of("dir", &["back", "both"]) && shows("arrowtail"),
            at_head: !self.is_one_of("dir", &["back", "none"]) && shows("arrowhead"),
        }
    }

    /// All that could make one node stand out from another.
    pub fn style(&self) -> String {
        let parts = ["shape", "style", "color", "fillcolor", "penwidth"];
        parts.map(|name| shortened(self.get(name).unwrap_or_default())).join(",")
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
        self.kept[..5].iter().flatten().find(|label| !label.trim().is_empty())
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
