//! What the shape of an expression shows, without any automaton.

use super::{Encoding, Expr, Node, NodeId};
use crate::charset::CharSet;

/// The characters that `expr` matches, if it is written as nothing but single characters.
pub fn single_characters(expr: &Expr) -> Option<CharSet> {
    let mut sets: Vec<CharSet> = Vec::new();
    for node in &expr.nodes {
        let set = |id: &NodeId| &sets[id.index()];
        sets.push(match node {
            Node::Symbol(chars) => chars.clone(),
            Node::Union(parts) => CharSet::union_of(parts.iter().map(set)),
            Node::Intersection([a, b]) => set(a).intersection(set(b)),
            Node::Difference([a, b]) => set(a).difference(set(b)),
            _ => return None,
        });
    }
    sets.pop()
}

/// For each node, the length in bytes that all its matches plainly have, if there is one.
pub fn fixed_lengths(expr: &Expr) -> Vec<Option<usize>> {
    let mut lengths: Vec<Option<usize>> = Vec::with_capacity(expr.nodes.len());
    for node in &expr.nodes {
        let length = |id: &NodeId| lengths[id.index()];
        lengths.push(match node {
            Node::Epsilon | Node::Assert(_) | Node::Look(_) => Some(0),
            Node::Symbol(_) if expr.encoding == Encoding::Bytes => Some(1),
            Node::Symbol(chars) => {
                let ends = chars.ranges().flat_map(|range| [*range.start(), *range.end()]);
                common(ends.map(|c| Some(c.len_utf8())))
            }
            Node::Concat(parts) => parts.iter().map(length).sum(),
            Node::Union(parts) => common(parts.iter().map(length)),
            Node::Repeat(body, count) => {
                let times = count.max.filter(|&max| max == count.min);
                length(body).zip(times).map(|(length, times)| length * times as usize)
            }
            Node::Intersection([a, b]) => length(a).or(length(b)),
            Node::Difference([kept, _]) | Node::Complement([kept, _]) => length(kept),
        });
    }
    lengths
}

fn common(mut lengths: impl Iterator<Item = Option<usize>>) -> Option<usize> {
    lengths.next()?.filter(|&first| lengths.all(|other| other == Some(first)))
}
