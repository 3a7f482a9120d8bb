//! Builds expressions bottom-up, and measures them before anything expands them.

use std::collections::BTreeSet;

use hashbrown::HashMap;

use super::{Annotation, Assertion, Count, Encoding, Expr, Node, NodeId, Side, utf8};
use crate::charset::CharSet;
use crate::diagnostic::{Diagnostic, Result, Setting, Source, Span, grouped};
use crate::limits::{Budget, Limits, MAX_EXPANSION, MAX_NESTING, too_deep};

/// What is known about a node and everything below it.
#[derive(Clone, Copy, Default)]
struct Measure {
    /// NFA states, once repetitions and names are written out.
    size: usize,
    /// Repetitions and complements stacked on one another.
    depth: usize,
    /// The innermost part that passes a limit.
    excess: Option<Span>,
    lazy: Option<Span>,
}

/// The nodes of every expression in one source. Equal leaves are stored once.
pub struct ExprBuilder {
    source: Source,
    nodes: Vec<Node>,
    measures: Vec<Measure>,
    annotations: HashMap<NodeId, Annotation>,
    leaves: HashMap<Node, NodeId>,
    ascii: [Option<NodeId>; 128],
    /// The UTF-8 of each class so far.
    spellings: HashMap<CharSet, NodeId>,
    /// What the nodes that are made from now on will read.
    pub encoding: Encoding,
    pub class_names: BTreeSet<String>,
}

impl ExprBuilder {
    pub fn new(source: &Source) -> Self {
        ExprBuilder {
            source: source.clone(),
            nodes: Vec::new(),
            measures: Vec::new(),
            annotations: HashMap::new(),
            leaves: HashMap::new(),
            ascii: [None; 128],
            spellings: HashMap::new(),
            encoding: Encoding::Text,
            class_names: BTreeSet::new(),
        }
    }

    pub fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id.index()]
    }

    /// How many NFA states a node expands to.
    pub fn size(&self, id: NodeId) -> usize {
        self.measures[id.index()].size
    }

    /// The one word of a node, if it is written as that word.
    pub fn literal_word(&self, id: NodeId) -> Option<String> {
        let char_of = |id: &NodeId| match self.node(*id) {
            Node::Symbol(chars) => chars.only(),
            _ => None,
        };
        match self.node(id) {
            Node::Concat(parts) => parts.iter().map(char_of).collect(),
            _ => char_of(&id).map(String::from),
        }
    }

    pub fn epsilon(&mut self) -> NodeId {
        self.leaf(Node::Epsilon)
    }

    /// One step of an automaton. Over bytes, `chars` stand for bytes.
    pub fn symbol(&mut self, chars: CharSet) -> NodeId {
        self.leaf(Node::Symbol(chars))
    }

    /// Any one of `chars`. Over bytes, that is its UTF-8.
    pub fn set(&mut self, chars: CharSet) -> NodeId {
        if self.encoding == Encoding::Text || chars.first_from('\u{80}').is_none() {
            return self.symbol(chars);
        }
        let spelling = self.spellings.get(&chars).copied();
        let spelling = spelling.unwrap_or_else(|| utf8::spell(&chars, self));
        self.spellings.insert(chars, spelling);
        // Each use has a root of its own, which a group may annotate.
        self.push(self.node(spelling).clone(), Span::default())
    }

    pub fn char(&mut self, c: char) -> NodeId {
        if let Some(&Some(id)) = self.ascii.get(c as usize) {
            return id;
        }
        let id = self.set(CharSet::single(c));
        if let Some(slot) = self.ascii.get_mut(c as usize) {
            *slot = Some(id);
        }
        id
    }

    /// Exactly this input, which over text must be UTF-8.
    pub fn literal(&mut self, input: &[u8], span: Span) -> NodeId {
        let word = self.encoding.decode(input);
        let step =
            |c: char| if c.is_ascii() { self.char(c) } else { self.symbol(CharSet::single(c)) };
        let steps: Vec<_> = word.chars().map(step).collect();
        self.concat(steps, span)
    }

    /// Over bytes, `chars` stand for bytes.
    pub fn assert(&mut self, side: Side, chars: CharSet, at_edge: bool) -> NodeId {
        let chars = chars.intersection(&self.encoding.universe());
        self.leaf(Node::Assert(Assertion { side, chars, at_edge }))
    }

    pub fn concat(&mut self, parts: Vec<NodeId>, span: Span) -> NodeId {
        match parts[..] {
            [] => self.epsilon(),
            [only] => only,
            _ => self.push(Node::Concat(parts), span),
        }
    }

    pub fn union(&mut self, parts: Vec<NodeId>, span: Span) -> NodeId {
        match parts[..] {
            [] => self.set(CharSet::default()),
            [only] => only,
            _ => self.push(Node::Union(parts), span),
        }
    }

    pub fn repeat(&mut self, body: NodeId, count: Count, span: Span) -> NodeId {
        self.push(Node::Repeat(body, count), span)
    }

    /// Any input that `body` does not match.
    pub fn all_but(&mut self, body: NodeId, span: Span) -> NodeId {
        let any = self.symbol(self.encoding.universe());
        let everything = self.repeat(any, Count::STAR, span);
        self.push(Node::Complement([everything, body]), span)
    }

    /// The words over `alphabet` that `body` does not match.
    pub fn complement(&mut self, body: NodeId, alphabet: CharSet, span: Span) -> NodeId {
        let any = self.set(alphabet);
        let everything = self.repeat(any, Count::STAR, span);
        self.push(Node::Complement([everything, body]), span)
    }

    /// The text up to and including the first match of `end`: `Σ* end − Σ* end Σ⁺`.
    pub fn until(&mut self, end: NodeId, span: Span) -> NodeId {
        let any = self.symbol(self.encoding.universe());
        let before = self.repeat(any, Count::STAR, span);
        let after = self.repeat(any, Count::PLUS, span);
        let reached = self.concat(vec![before, end], span);
        let passed = self.concat(vec![reached, after], span);
        self.push(Node::Difference([reached, passed]), span)
    }

    pub fn push(&mut self, node: Node, span: Span) -> NodeId {
        let mut measure = Measure::default();
        for child in node.children() {
            let below = &self.measures[child.index()];
            measure.size = measure.size.saturating_add(below.size);
            measure.depth = measure.depth.max(below.depth);
            measure.excess = measure.excess.or(below.excess);
            measure.lazy = measure.lazy.or(below.lazy);
        }
        if let Node::Repeat(_, count) = node {
            measure.size = measure.size.saturating_mul(count.max.unwrap_or(count.min).max(1) as _);
        }
        // Whether a look-around holds does not depend on which of its matches is preferred.
        measure.lazy = measure.lazy.filter(|_| !matches!(node, Node::Look(_)));
        measure.size = measure.size.max(1);
        measure.depth += usize::from(matches!(node, Node::Repeat(..) | Node::Complement(_)));
        if measure.size > MAX_EXPANSION || measure.depth > MAX_DEPTH {
            measure.excess = measure.excess.or(Some(span));
        }
        self.nodes.push(node);
        self.measures.push(measure);
        NodeId::new(self.nodes.len() - 1)
    }

    fn leaf(&mut self, node: Node) -> NodeId {
        if let Some(&id) = self.leaves.get(&node) {
            return id;
        }
        let id = self.push(node.clone(), Span::default());
        self.leaves.insert(node, id);
        id
    }

    /// Records that the repetition `id` was written as a lazy one, at `span`.
    pub fn mark_lazy(&mut self, id: NodeId, span: Span) {
        self.measures[id.index()].lazy = Some(span);
        self.annotations.entry(id).or_default().is_lazy = true;
    }

    /// Annotates a node that nothing uses yet, and returns it. A shared leaf is copied first.
    pub fn annotate(&mut self, mut id: NodeId, edit: impl FnOnce(&mut Annotation)) -> NodeId {
        if self.node(id).children().is_empty() && !self.annotations.contains_key(&id) {
            id = self.push(self.node(id).clone(), Span::default());
        }
        edit(self.annotations.entry(id).or_default());
        id
    }

    /// Whether a group is around just this node.
    pub(super) fn is_captured(&self, id: NodeId) -> bool {
        self.annotations.get(&id).is_some_and(|annotation| !annotation.captures.is_empty())
    }

    /// Refuses a lazy repetition, for uses where the longest match would ignore it.
    pub fn check_greedy(&self, id: NodeId) -> Result<()> {
        let Some(span) = self.measures[id.index()].lazy else { return Ok(()) };
        Err(self
            .source
            .error(span, "a lazy repetition cannot stop early, because the longest match wins")
            .help("a `regex` item and `find --first` have lazy repetitions, as the `regex` crate does")
            .help("to stop at a terminator, use `until` in a pattern file: `\"<\" until \">\"`").about(Setting::PatternFile)
            .help("or leave the terminator out of what repeats: `/<[^>]*>/`"))
    }

    /// Refuses a node that is too large or too deep.
    pub fn check_size(&self, id: NodeId) -> Result<()> {
        let measure = self.measures[id.index()];
        match measure.excess {
            None => Ok(()),
            Some(span) if measure.size > MAX_EXPANSION => Err(self.too_large(span)),
            Some(span) => Err(self.source.error(span, too_deep())),
        }
    }

    fn too_large(&self, span: Span) -> Diagnostic {
        let limit = grouped(MAX_EXPANSION);
        self.source.error(span, format!("this expands past the limit of {limit} NFA states"))
    }

    /// The expression with these roots, which was written at `span`.
    pub fn finish(&self, roots: &[NodeId], span: Span, limits: Limits) -> Result<Expr> {
        roots.iter().try_for_each(|&root| self.check_size(root))?;
        let size: usize = roots.iter().map(|root| self.measures[root.index()].size).sum();
        if size > MAX_EXPANSION {
            return Err(self.too_large(span));
        }
        let (used, renumbered) = self.nodes_below(roots);
        let renumber = |id: &NodeId| renumbered[id.index()];
        let copy = |&id: &NodeId| {
            let mut node = self.node(id).clone();
            node.children_mut().iter_mut().for_each(|child| *child = renumber(child));
            node
        };
        let annotation = |id: &NodeId| Some((renumber(id), self.annotations.get(id)?.clone()));
        Ok(Expr {
            nodes: used.iter().map(copy).collect(),
            roots: roots.iter().map(renumber).collect(),
            annotations: used.iter().filter_map(annotation).collect(),
            encoding: self.encoding,
            symbols: None,
            class_names: self.class_names.iter().cloned().collect(),
            warnings: Vec::new(),
            budget: Budget { limits, place: self.source.place(span) },
        })
    }

    /// The nodes below `roots` in order, and each node's place among them.
    fn nodes_below(&self, roots: &[NodeId]) -> (Vec<NodeId>, Vec<NodeId>) {
        let mut seen = vec![false; self.nodes.len()];
        let (mut used, mut pending) = (Vec::new(), roots.to_vec());
        while let Some(id) = pending.pop() {
            if !std::mem::replace(&mut seen[id.index()], true) {
                used.push(id);
                pending.extend(self.node(id).children().iter().filter(|c| !seen[c.index()]));
            }
        }
        used.sort_unstable();
        let mut renumbered = vec![NodeId::default(); self.nodes.len()];
        used.iter().enumerate().for_each(|(at, id)| renumbered[id.index()] = NodeId::new(at));
        (used, renumbered)
    }
}

/// The innermost of 1,000 starred groups may hold a star of its own.
const MAX_DEPTH: usize = MAX_NESTING + 1;
