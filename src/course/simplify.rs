//! Builds expressions and simplifies them on the way, so that state elimination gives readable ones.

use hashbrown::HashMap;
use kleene_core::charset::CharSet;
use kleene_core::expr::{Count, Node, NodeId};

/// How far factoring looks inside what it has just factored.
const FACTORING_DEPTH: usize = 6;

#[derive(Clone, Copy)]
pub(super) struct Facts {
    /// About how many characters it takes to write.
    pub length: usize,
    pub depth: usize,
    nullable: bool,
}

/// Equal expressions get equal ids, so comparing two costs nothing.
#[derive(Default)]
pub(super) struct Simplifier {
    pub nodes: Vec<Node>,
    facts: Vec<Facts>,
    ids: HashMap<Node, NodeId>,
    /// Whether a union of symbols may become one class, as it can in programmer syntax.
    pub merges_symbols: bool,
    pub work: usize,
}

impl Simplifier {
    pub fn facts(&self, id: NodeId) -> Facts {
        self.facts[id.index()]
    }

    pub fn epsilon(&mut self) -> NodeId {
        self.intern(Node::Epsilon)
    }

    pub fn symbol(&mut self, chars: CharSet) -> NodeId {
        self.intern(Node::Symbol(chars))
    }

    /// `(r* ∪ s?)*` is `(r ∪ s)*`, and so is `(r* s*)*`.
    pub fn star(&mut self, body: NodeId) -> NodeId {
        let mut pending = vec![body];
        let mut cores = Vec::new();
        while let Some(id) = pending.pop() {
            match &self.nodes[id.index()] {
                Node::Epsilon => {}
                Node::Repeat(inner, _) => pending.push(*inner),
                Node::Union(parts) => pending.extend(parts.iter().rev()),
                Node::Concat(parts) if self.facts(id).nullable => {
                    pending.extend(parts.iter().rev())
                }
                _ => cores.push(id),
            }
        }
        match cores.into_iter().reduce(|all, next| self.union(all, next)) {
            Some(core) => self.intern(Node::Repeat(core, Count::STAR)),
            None => self.epsilon(),
        }
    }

    pub fn concat(&mut self, parts: &[NodeId]) -> NodeId {
        let mut factors: Vec<NodeId> = Vec::new();
        for &part in parts {
            // Each part is simple already, so only where two meet is there anything to merge.
            let mut next = self.factors(part);
            while self.merge_across(&mut factors, &mut next) {}
            factors.append(&mut next);
        }
        self.sequence(&factors)
    }

    /// Merges a repetition at the join with its neighbour: `r r*` is `r⁺`, and `r* r?` is `r*`.
    fn merge_across(&mut self, left: &mut Vec<NodeId>, right: &mut Vec<NodeId>) -> bool {
        let (Some(&last), Some(&first)) = (left.last(), right.first()) else { return false };
        let [(a, a_count), (b, b_count)] = [last, first].map(|id| self.repetition(id));
        let min = a_count.min + b_count.min;
        let (body, min, from_left, from_right) = match () {
            () if a == b && min <= 1 && a_count.max.and(b_count.max).is_none() => (a, min, 1, 1),
            () if b_count == Count::STAR && left.ends_with(&self.factors(b)) => {
                (b, 1, self.factors(b).len(), 1)
            }
            () if a_count == Count::STAR && right.starts_with(&self.factors(a)) => {
                (a, 1, 1, self.factors(a).len())
            }
            () => return false,
        };
        left.truncate(left.len() - from_left);
        let merged = self.intern(Node::Repeat(body, Count { min, max: None }));
        right.splice(..from_right, [merged]);
        true
    }

    pub fn union(&mut self, a: NodeId, b: NodeId) -> NodeId {
        self.factored_union(a, b, FACTORING_DEPTH)
    }

    fn factored_union(&mut self, a: NodeId, b: NodeId, depth: usize) -> NodeId {
        let ((mut all, a_optional), (new, b_optional)) =
            (self.alternatives(a), self.alternatives(b));
        for mut next in new {
            let mut at = 0;
            while let Some(&old) = all.get(at) {
                match self.merge_alternatives(old, next, depth) {
                    Some(merged) => {
                        all.remove(at);
                        (next, at) = (merged, 0);
                    }
                    None => at += 1,
                }
            }
            all.push(next);
        }
        all.sort_by_key(|&id| (self.facts(id).length, id));
        let whole = match all[..] {
            [] => return self.epsilon(),
            [only] => only,
            _ => self.intern(Node::Union(all)),
        };
        match self.repetition(whole) {
            _ if !(a_optional || b_optional) || self.facts(whole).nullable => whole,
            (body, Count::PLUS) => self.intern(Node::Repeat(body, Count::STAR)),
            _ => self.intern(Node::Repeat(whole, Count::OPTIONAL)),
        }
    }

    /// One expression for two alternatives, if they have anything in common: `ab ∪ ac` is `a(b ∪ c)`.
    fn merge_alternatives(&mut self, a: NodeId, b: NodeId, depth: usize) -> Option<NodeId> {
        self.work += 1;
        if let (Node::Symbol(x), Node::Symbol(y)) = (&self.nodes[a.index()], &self.nodes[b.index()])
        {
            let both = (a == b || self.merges_symbols).then(|| x.union(y))?;
            return Some(self.symbol(both));
        }
        let [(x, x_count), (y, y_count)] = [a, b].map(|id| self.repetition(id));
        if x == y {
            let count =
                Count { min: x_count.min.min(y_count.min), max: x_count.max.and(y_count.max) };
            return Some(if a == b { a } else { self.intern(Node::Repeat(x, count)) });
        }
        let ends = |id: &NodeId| {
            self.factors_of(id).first().copied().zip(self.factors_of(id).last().copied())
        };
        let ((a_first, a_last), (b_first, b_last)) = ends(&a).zip(ends(&b))?;
        if depth == 0 || (a_first != b_first && a_last != b_last) {
            return None;
        }
        let (a, b) = (self.factors(a), self.factors(b));
        let front = a.iter().zip(&b).take_while(|(x, y)| x == y).count();
        let back = a[front..]
            .iter()
            .rev()
            .zip(b[front..].iter().rev())
            .take_while(|(x, y)| x == y)
            .count();
        let [a_middle, b_middle] = [&a, &b].map(|all| self.sequence(&all[front..all.len() - back]));
        let middle = self.factored_union(a_middle, b_middle, depth - 1);
        let [prefix, suffix] = [&a[..front], &a[a.len() - back..]].map(|part| self.sequence(part));
        Some(self.concat(&[prefix, middle, suffix]))
    }

    /// The alternatives of an expression apart from ε, and whether ε is one too.
    fn alternatives(&self, id: NodeId) -> (Vec<NodeId>, bool) {
        match self.nodes[id.index()] {
            Node::Epsilon => (Vec::new(), true),
            Node::Repeat(body, Count::OPTIONAL) => (self.alternatives(body).0, true),
            Node::Union(ref parts) => (parts.clone(), false),
            _ => (vec![id], false),
        }
    }

    fn repetition(&self, id: NodeId) -> (NodeId, Count) {
        match self.nodes[id.index()] {
            Node::Repeat(body, count) => (body, count),
            _ => (id, Count::exactly(1)),
        }
    }

    fn factors(&self, id: NodeId) -> Vec<NodeId> {
        self.factors_of(&id).to_vec()
    }

    fn factors_of<'a>(&'a self, id: &'a NodeId) -> &'a [NodeId] {
        match &self.nodes[id.index()] {
            Node::Epsilon => &[],
            Node::Concat(parts) => parts,
            _ => std::slice::from_ref(id),
        }
    }

    fn sequence(&mut self, factors: &[NodeId]) -> NodeId {
        match factors {
            [] => self.epsilon(),
            [only] => *only,
            _ => self.intern(Node::Concat(factors.to_vec())),
        }
    }

    fn intern(&mut self, node: Node) -> NodeId {
        self.work += 16 + node.children().len();
        if let Some(&id) = self.ids.get(&node) {
            return id;
        }
        let parts = || node.children().iter().map(|&child| self.facts(child));
        let (own_length, nullable) = match &node {
            Node::Epsilon => (0, true),
            Node::Concat(_) => (0, parts().all(|part| part.nullable)),
            Node::Union(all) => (all.len() + 1, parts().any(|part| part.nullable)),
            Node::Repeat(body, count) => {
                let brackets = matches!(self.nodes[body.index()], Node::Concat(_));
                (1 + 2 * usize::from(brackets), count.min == 0 || self.facts(*body).nullable)
            }
            _ => (1, false),
        };
        let length = parts().fold(own_length, |sum: usize, part| sum.saturating_add(part.length));
        let nests = usize::from(!matches!(node, Node::Concat(_)));
        let depth = parts().map(|part| part.depth + nests).max().unwrap_or(0);
        self.facts.push(Facts { length, depth, nullable });
        self.nodes.push(node.clone());
        *self.ids.entry(node).or_insert(NodeId::new(self.nodes.len() - 1))
    }
}
